"""The view of S, its doubling and D, coloured by where their genes come from.

The views of graphs take their pictures of chromosomes from here too.
"""

from ..graph.breakpoint import BreakpointGraph, Row
from ..graph.components import breakpoints
from ..model.copies import multiple_name
from .drawing.chromosomes import chromosomes, is_small, strip
from .drawing.chromosomes.fitting import FittedGenomes
from .drawing.chromosomes.tracks import Ancestry, Motion, Track, heading, named_rows
from .drawing.shapes import Box
from .drawing.vertices import doubling_names, genome_letters
from .view import Picture, Request, Subject, clamp

# For chromosomes that stand beside a graph:
_SIDE_WIDTH = 268  # the room that the page keeps for them
_SIDE_GAP = 40
_NARROWEST_TO_SHARE = 2.4 * _SIDE_WIDTH
_MOST_GENES_BESIDE = 12

_MOST_FAMILIES_WITH_D = 4  # with more, the game shows the doubling alone


def draw(subject: Subject, request: Request) -> Picture:
    """The genomes, with the solution's doubling and its breakpoints against D."""
    best = f"its best {multiple_name(subject.unresolved.copies)}"
    if not subject.solution.optimal:
        best += " so far"
    scene, part = _page(subject, subject.solution.graph, request, doubling=best, marked=True)
    return Picture(scene, f"Chromosomes of {subject.about}", part=part)


def tracks(
    subject: Subject, graph: BreakpointGraph, request: Request, doubling: str, marked: bool
) -> Box:
    """S, the graph's doubling of S and D; or just the two genomes of a canonical pair.

    `doubling` says in its heading which doubling it is. Breakpoints get pins if `marked`. Where a
    room of fixed size cannot hold them all, it gets the first page.
    """
    scene, _ = _page(subject, graph, request._replace(page=0), doubling, marked)
    return scene


def _page(
    subject: Subject, graph: BreakpointGraph, request: Request, doubling: str, marked: bool
) -> tuple[Box, tuple[int, int]]:
    """The page of `tracks` that is asked for, with which it is and how many there are."""
    ancestry = subject.kept(Ancestry, graph)
    s, d = genome_letters(graph)
    broken = set(breakpoints(graph.surviving, graph.d)) if marked else set()
    singular = Track(heading(s, graph.singular.name), ancestry.singular, indexed=False)
    duplicated = Track(
        heading(d, graph.duplicated.name), named_rows(graph.d_rows()), breakpoints=broken
    )
    if graph.copies > 1:
        name, _ = doubling_names(graph)
        doubled = Track(f"{name}: {doubling}", ancestry.doubling, breakpoints=broken)
        of_s = [singular, doubled]
    else:
        of_s = [singular._replace(breakpoints=broken)]
    # Of real genomes, D in the colours of S is what there is to see, so it comes first.
    shown = [*of_s, duplicated] if is_small(graph) else [duplicated._replace(stacked=True), *of_s]
    if not request.fit:
        return chromosomes(graph, ancestry, shown, request.width, subject.family), (0, 1)
    fitted = FittedGenomes(graph, ancestry, shown, (request.width, request.height))
    pages = fitted.pages(shown, subject.family)
    page = clamp(request.page or 0, len(pages))
    return pages[page](), (page, len(pages))


def share_width(subject: Subject, request: Request) -> tuple[Request, float]:
    """The request for a graph, and the width that is left for its chromosomes.

    They go below the graph, and both get all of it. But circles are tall, so a few genes with a
    circle among them go beside the graph, if the window is wide enough.
    """
    graph = subject.unresolved
    all_chromosomes = *graph.singular.chromosomes, *graph.duplicated.chromosomes
    has_circles = any(chromosome.circular for chromosome in all_chromosomes)
    has_few_genes = graph.size // 2 <= _MOST_GENES_BESIDE
    if has_circles and has_few_genes and request.width > _NARROWEST_TO_SHARE:
        return request._replace(width=request.width - _SIDE_WIDTH - _SIDE_GAP), _SIDE_WIDTH
    return request, request.width


def linked(subject: Subject, width: float) -> Box:
    """The two genomes as a strip to go with their graph: their genes are joined by its edges."""
    graph = subject.solution.graph
    ancestry = subject.kept(Ancestry, graph)
    first, second = doubling_names(graph)
    shown = [
        Track(first, ancestry.doubling, edges=("s", graph.surviving)),
        Track(second, graph.d_rows(), edges=("d", graph.d)),
    ]
    return strip(graph, ancestry, shown, width)


def played(subject: Subject, width: float, is_steady: bool = False) -> Box:
    """The doubling that a student has made by switching squares, and D if there is room for it.

    The copies are not put in order but keep their lines, so that a switch shows as a swap.
    If `is_steady`, the picture has the same size and places for every doubling.
    """
    graph = subject.solution.graph
    ancestry = Ancestry(graph, ordered=False)
    doubling, motion = ancestry.doubling, Motion()
    if is_steady:
        doubling, motion = _in_steady_rows(ancestry)
    shown = [
        Track(
            "Your doubling",
            doubling,
            stacked=_is_low_when_stacked(doubling),
            edges=("s", graph.s),
            motion=motion,
        )
    ]
    if len(doubling) > 2 or len(graph.genes) > _MOST_FAMILIES_WITH_D:
        return strip(graph, ancestry, shown, width)
    # Stacked, D may fit beside the doubling. Below it, one line takes less height.
    d = Track("D", graph.d_rows(), edges=("d", graph.d))
    ways = d._replace(stacked=_is_low_when_stacked(d.rows)), d
    strips = (strip(graph, ancestry, [*shown, way], width) for way in ways)
    return min(strips, key=lambda each: each.height)


def _in_steady_rows(ancestry: Ancestry) -> tuple[list[Row], Motion]:
    """The doubling with two rows for each chromosome of S, and the room that they may need.

    Where the copies of a circle have joined into one, the second row is empty.
    """
    rows: list[Row] = []
    longest: list[Row] = []
    remaining = iter(ancestry.doubling)
    for chromosome in ancestry.singular:
        first = next(remaining)
        is_joined = len(first.entries) > len(chromosome.entries)
        rows += first, first._replace(entries=[]) if is_joined else next(remaining)
        twice = chromosome._replace(entries=2 * chromosome.entries)
        longest += twice if chromosome.circular else chromosome, chromosome
    apart = [chromosome for chromosome in ancestry.singular for _ in range(2)]
    return rows, Motion(states=[apart, longest], is_cut=False)


def _is_low_when_stacked(rows: list[Row]) -> bool:
    return len(rows) <= 2 and not any(row.circular for row in rows)
