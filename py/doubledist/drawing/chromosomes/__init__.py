"""Genomes as rows of oriented genes, painted by the ancestral chromosome and its copy."""

from ...graph.breakpoint import BreakpointGraph, Row
from ..shapes import Block, caption, legend, shape, short_names, stack
from .bars import Bars
from .genes import Genes
from .glyphs import arrow, mark
from .tracks import Ancestry, Track

_MOST_LABELLED = 130  # genes of one genome


def chromosomes(
    graph: BreakpointGraph,
    ancestry: Ancestry,
    tracks: list[Track],
    width: float,
    family: int | None,
) -> Block:
    labels = short_names((row.name.rstrip("′″") for track in tracks for row in track.rows), 12)

    def labelled(row: Row) -> Row:
        name = row.name.rstrip("′″")
        return row._replace(name=labels[name] + row.name[len(name) :])

    tracks = [track._replace(rows=list(map(labelled, track.rows))) for track in tracks]
    given = graph, ancestry, tracks, width
    painter = Genes(*given) if is_small(graph) else Bars(*given, family)
    key = [
        (shape("g", "key c0", arrow(0, 2, 28, 14)), "first copy" if graph.copies == 2 else "gene")
    ]
    if graph.copies == 2:
        key.append((shape("g", "key c0 twin", arrow(0, 2, 28, 14)), "second copy"))
    if graph.ghosts:
        key.append((shape("g", "lost", arrow(0, 2, 28, 14)), "lost gene"))
    if painter.shows_breakpoints and any(track.breakpoints for track in tracks):
        key.append((mark(14, 2, 15, "breakpoint"), "breakpoint"))
    if any(track.cuts for track in tracks):
        key.append((mark(14, 2, 15, "cut"), "next cut"))
    parts = [stack([legend(key, width), caption(painter.explanation, width=width)], 4)]
    parts += (stack([caption(t.heading, "heading", width), painter.track(t)], 6) for t in tracks)
    return stack(parts, 20)


def is_small(graph: BreakpointGraph) -> bool:
    return len(graph.s) // 2 <= _MOST_LABELLED
