"""A shortest history, operation by operation."""

from ...drawing.chromosomes import chromosomes, is_small
from ...drawing.chromosomes.tracks import Ancestry, Track, heading, named_rows
from ...drawing.vertices import genome_letters
from ...graph.breakpoint import BreakpointGraph, read_rows
from ...graph.components import breakpoints
from ...graph.scenario import DCJ, Joints, join, scenario
from ..view import Picture, Request, Step, Subject, clamp, stepped


def draw(subject: Subject, request: Request) -> Picture:
    graph = subject.solution.graph
    history, ancestry = subject.kept(scenario, graph), subject.kept(Ancestry, graph)
    number = clamp(request.step, len(history) + 1)
    mates = graph.surviving.copy()
    for dcj in history[:number]:
        join(mates, dcj.joined)
    coming = history[number] if number < len(history) else None
    start = "The doubled genome" if graph.copies == 2 else "The first genome"
    title = f"After {number:,} of {len(history):,} operations" if number else start
    left = [row for row in read_rows(mates, graph.d_starts) if row.entries[0] not in graph.ghosts]
    rows = named_rows(left) if number else ancestry.doubling
    cuts = {v for joint in coming.cut for v in joint} if coming else set()
    tracks = [Track(title, rows, set(breakpoints(mates, graph.d)), cuts, moves=True, stacked=True)]
    if is_small(graph):
        goal = heading(genome_letters(graph)[1], graph.duplicated.name)
        tracks.append(Track(f"The goal, {goal}", named_rows(graph.d_rows())))
    told = _told(graph, coming, number, len(history), subject.solution.optimal)
    scene = chromosomes(graph, ancestry, tracks, request.width, subject.family)
    return stepped(scene, Step(*told, number, len(history) + 1))


def _told(
    graph: BreakpointGraph, dcj: DCJ | None, number: int, total: int, optimal: bool
) -> tuple[str, str]:
    def listed(joints: Joints) -> str:
        def end(v: int) -> str:
            copy = f"({graph.copy_of(v)})" if graph.copies == 2 else ""
            return graph.name_of(v) + {"h": "ʰ", "t": "ᵗ"}[graph.extremity(v)[-1]] + copy

        return " and ".join(
            "–".join(map(end, joint)) if len(joint) == 2 else f"the telomere {end(joint[0])}"
            for joint in joints
        )

    if dcj is None:
        history = (
            "This is one shortest history of many." if optimal else "A shorter history may exist."
        )
        return "Arrived", f"No breakpoint is left after {total:,} operations. {history}"
    name = f"Next, operation {number + 1:,} of {total:,}: {dcj.kind}"
    return name, f"It replaces {listed(dcj.cut)} by {listed(dcj.joined)}."
