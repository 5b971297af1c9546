"""Which gene of each family of D is its copy a.

`breakpoint_graph` labels in reading order: a family's first gene is a. Any other labelling gives
the same graph, with the vertices of some families exchanged for their paralogs. So it has the same
double distance (the paper's section 2.2), but other squares must be switched to reach it.
"""

from collections.abc import Container
from dataclasses import replace

from ..model.errors import InputError
from . import PARALOG, TELOMERE
from .breakpoint import BreakpointGraph
from .switches import switches, with_switches
from .vertices import family_of


def with_labels(graph: BreakpointGraph, labels: str) -> BreakpointGraph:
    """The graph where the genes of D, in reading order, have these letters. It keeps its switches.

    >>> from doubledist import parse_genomes
    >>> from doubledist.graph.breakpoint import breakpoint_graph
    >>> graph = breakpoint_graph(*parse_genomes("S = [1 2] D = [1 2] [1 -2]"), copies=2)
    >>> graph = with_labels(graph, "abba")
    >>> print(*graph.chromosomes(graph.d_rows()), *graph.chromosomes(graph.s_rows()))
    [1_a 2_b] [1_b -2_a] [1_a 2_a] [1_b 2_b]
    """
    if graph.copies != 2 or graph.ghosts:
        raise InputError("Labels a and b can be chosen only where D has each family twice.")
    genes = _genes_of_d(graph)
    if len(labels) != len(genes):
        raise InputError(f"D has {len(genes)} genes, but the number of labels is {len(labels)}.")
    taken: set[tuple[int, str]] = set()
    swapped: set[int] = set()
    for number, (v, label) in enumerate(zip(genes, labels, strict=True), 1):
        if label not in "ab":
            raise InputError(f"Gene number {number} of D has the label {label!r}. Use a or b.")
        if (family_of(v), label) in taken:
            raise InputError(
                f"Both genes {graph.name_of(v)} of D have the label {label}. One must be a, and "
                "the other b."
            )
        taken.add((family_of(v), label))
        if label != graph.copy_of(v):
            swapped.add(family_of(v))
    return with_switches(_swap(graph, swapped), switches(graph))


def in_reading_order(graph: BreakpointGraph) -> BreakpointGraph:
    """The same doubling under the labels that saved files have; the graph itself if it has them."""
    if graph.copies != 2:  # only two copies can be labelled in another way
        return graph
    first_genes = {family_of(v): v for v in reversed(_genes_of_d(graph))}
    swapped = {family for family, v in first_genes.items() if graph.copy_of(v) == "b"}
    return _swap(graph, swapped) if swapped else graph


def _genes_of_d(graph: BreakpointGraph) -> list[int]:
    """The vertices at which D enters its genes, in reading order."""
    return [v for row in graph.d_rows() for v in row.entries]


def _swap(graph: BreakpointGraph, families: Container[int]) -> BreakpointGraph:
    """Exchange a and b in these families, in both genomes, which changes no component."""

    def renamed(v: int) -> int:
        return v ^ PARALOG if v != TELOMERE and family_of(v) in families else v

    def renamed_mates(mates: list[int]) -> list[int]:
        return [renamed(mates[renamed(v)]) for v in range(len(mates))]

    starts = list(map(renamed, graph.d_starts))
    return replace(graph, s=renamed_mates(graph.s), d=renamed_mates(graph.d), d_starts=starts)
