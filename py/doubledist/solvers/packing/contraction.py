"""From a breakpoint graph to a remainder, and from the remainder's S-edges back to a graph."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ...graph import OTHER_END, TELOMERE
from ...graph.breakpoint import BreakpointGraph
from ...graph.components import breakpoints
from ..searching.clock import Clock
from .remainder import D_END, DEAD, OPEN, S_END, Remainder, all_open
from .switching import switch

_CLOSED = -1  # in the place of the number of a vertex that is not in the remainder

# For each junction, the vertices at which its open S-edges leave the family before it.
OpenEdges = list[list[int]]


class Contracted(NamedTuple):
    """A remainder, and the vertex of the graph for each of its own."""

    remainder: Remainder
    vertices: list[int]


def with_two_cycles(graph: BreakpointGraph) -> tuple[BreakpointGraph, OpenEdges]:
    """The graph with each D-edge that S has too in a 2-cycle, and the S-edges that are left open.

    That is optimal for every k (the paper's section 4.1), also with more copies: to close such a
    cycle only shortens the component that the D-edge would be in.
    """
    s, d = graph.s.copy(), graph.d
    stride = 2 * graph.copies
    broken = [u for u in breakpoints(s, d) if u & OTHER_END and s[u] != TELOMERE]
    for u in broken:
        v, mate = d[u], s[u]
        is_on_other_side = v != TELOMERE and v // stride == mate // stride and not v & OTHER_END
        if is_on_other_side:
            switch(s, u, s[v])
    return replace(graph, s=s), by_junction(graph, [u for u in broken if s[u] != d[u]])


def by_junction(graph: BreakpointGraph, exits: Iterable[int]) -> OpenEdges:
    """These vertices, which are in order, by family. One that is alone has no choice, and goes."""
    stride = 2 * graph.copies
    groups = defaultdict(list)
    for u in exits:
        groups[u // stride].append(u)
    return [group for group in groups.values() if len(group) > 1]


def contract(graph: BreakpointGraph, edges: OpenEdges, k: float, clock: Clock) -> Contracted:
    """The remainder in which these S-edges are open, in linear time.

    The cycles and paths that pass none of them are left out, and so is their score.
    """
    s, d, ghosts = graph.s, graph.d, graph.ghosts
    old = [v for exits in edges for u in exits for v in (u, s[u])]
    new_number = [_CLOSED] * len(s)
    for i, v in enumerate(old):
        new_number[v] = i
    link, length = [], []
    for start in clock.checking(old):
        so_far, end = 0, D_END
        v = d[start]
        while v != TELOMERE:  # v has just been reached by a D-edge
            so_far += -1 if v in ghosts else 1
            if new_number[v] != _CLOSED:
                end = new_number[v]
                break
            if s[v] == TELOMERE:
                end = S_END
                break
            so_far += 1
            v = d[s[v]]
        link.append(end if so_far < k else DEAD)
        length.append(so_far)
    degrees = list(map(len, edges))
    return Contracted(all_open(k, link, length, degrees, _has_lost_circle(graph)), old)


def resolved_by(graph: BreakpointGraph, vertices: list[int], mate: list[int]) -> BreakpointGraph:
    """The graph with the S-edges of its remainder, all of which must be chosen."""
    assert OPEN not in mate
    s = graph.s.copy()
    for v, other in zip(vertices, mate, strict=True):
        s[v] = vertices[other]
    return replace(graph, s=s)


def _has_lost_circle(graph: BreakpointGraph) -> bool:
    """Whether every family of some circle of S has lost a gene, so that ghosts can form a ring."""
    if not graph.ghosts:
        return False
    first = 0
    for chromosome in graph.singular.chromosomes:
        families = range(first, first + len(chromosome.genes))
        last_copies = (graph.vertex(family, graph.copies - 1) for family in families)
        if chromosome.circular and graph.ghosts.issuperset(last_copies):
            return True
        first = families.stop
    return False
