"""What makes a small pair easy or hard by hand. All is measured by trying every resolution."""

from collections.abc import Callable, Iterator
from itertools import product

from ...graph.ambiguous import AmbiguousGraph, corners
from ...graph.breakpoint import BreakpointGraph
from ...graph.components import Kind, score
from ...graph.players import players
from ...graph.switches import with_switches
from ...graph.vertices import family_of

# A resolution, as the cycles and paths that score in it: each with its kind and its vertices.
Scorers = frozenset[tuple[Kind, tuple[int, ...]]]

# "Shortest first" can be read in two ways: with the paths among the cycles, or after them.
_GREEDY_ORDERS: tuple[Callable[[Kind], tuple[int, ...]], ...] = (
    lambda kind: (kind.length,),
    lambda kind: (0 if kind.is_cycle else 1, kind.length),
)


def resolutions(graph: BreakpointGraph) -> Iterator[BreakpointGraph]:
    """The graph under each setting of its squares."""
    with_square = {family_of(corner) for corner in corners(graph.s)}
    settings = ("01" if f in with_square else "0" for f in range(len(graph.genes)))
    return (with_switches(graph, "".join(switches)) for switches in product(*settings))


def greedy_scores(graph: BreakpointGraph, k: float) -> set[int]:
    """Every doubled score that greed can end with, however its ties are broken.

    Greed takes a shortest cycle or path that can still score, and never looks back. So it keeps the
    resolutions that have that one, until those that are left all score by the same components.

    >>> from doubledist import parse_genomes
    >>> from doubledist.graph.breakpoint import breakpoint_graph
    >>> from doubledist.solvers import solve
    >>> graph = breakpoint_graph(*parse_genomes("S = (1 2 3)  D = (2 -1 -1 3 3 2)"), copies=2)
    >>> greedy_scores(graph, k=6), solve(graph, k=6).score
    ({2}, 4)
    """
    every = [_scorers(each, k) for each in resolutions(graph)]
    scores = set()
    for order in _GREEDY_ORDERS:
        pending = [every]
        while pending:
            left = pending.pop()
            undecided = frozenset.union(*left) - frozenset.intersection(*left)
            if not undecided:
                scores.add(sum(kind.score(k) for kind, _ in left[0]))
                continue
            shortest = min(order(kind) for kind, _ in undecided)
            for kind, vertices in undecided:
                if order(kind) == shortest:
                    pending.append([each for each in left if (kind, vertices) in each])
    return scores


def one_greedy_score(graph: BreakpointGraph) -> int:
    """One of the `greedy_scores` for k = 6, in a tenth of their time."""
    ambiguous = AmbiguousGraph(graph)
    for player in sorted(players(ambiguous, 6), key=len):
        if ambiguous.allows(player):
            ambiguous.induce(player)
    return score(ambiguous.resolved().census, 6)


def _scorers(graph: BreakpointGraph, k: float) -> Scorers:
    return frozenset(
        (kind, tuple(component))
        for kind, components in graph.components.items()
        if kind.score(k)
        for component in components
    )
