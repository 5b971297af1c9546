"""S, its doubling and D, painted by where their genes come from."""

from ..drawing.chromosomes import chromosomes, is_small
from ..drawing.chromosomes.tracks import Ancestry, Track, heading, named_rows
from ..drawing.shapes import Block
from ..drawing.vertices import genome_letters
from ..graph.breakpoint import BreakpointGraph
from ..graph.components import breakpoints
from .view import Picture, Request, Subject


def draw(subject: Subject, request: Request) -> Picture:
    best = "its best doubling" if subject.solution.optimal else "its best doubling so far"
    scene = tracks(subject, subject.solution.graph, request, best, marked=True)
    return Picture(scene, f"Chromosomes of {subject.about}")


def tracks(
    subject: Subject, graph: BreakpointGraph, request: Request, doubling: str, marked: bool
) -> Block:
    ancestry, (s, d) = subject.kept(Ancestry, graph), genome_letters(graph)
    broken = set(breakpoints(graph.surviving, graph.d)) if marked else set()
    first = Track(heading(s, graph.singular.name), ancestry.singular, indexed=False)
    last = Track(heading(d, graph.duplicated.name), named_rows(graph.d_rows()), broken)
    shown = [first._replace(breakpoints=broken), last]
    if graph.copies == 2:
        shown = [first, Track(f"S doubled: {doubling}", ancestry.doubling, broken), last]
    if not is_small(graph):  # for real genomes, the painted D is the news
        shown.insert(0, shown.pop()._replace(stacked=True))
    return chromosomes(graph, ancestry, shown, request.width, subject.family)
