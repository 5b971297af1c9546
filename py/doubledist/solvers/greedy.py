"""Sigma_2 and sigma_4. The graph has its 2-cycles, and any 2-path or 4-cycle is co-optimal."""

from ..graph.ambiguous import AmbiguousGraph
from ..graph.players import players
from .solution import Trace


def sigma2(graph: AmbiguousGraph) -> Trace:
    return Trace(graph.symmetric, graph.open)


def sigma4(graph: AmbiguousGraph) -> Trace:
    found = players(graph, 4)
    chosen = []
    for i, player in enumerate(found):
        if graph.allows(player):
            graph.induce(player)
            chosen.append(i)
    return Trace(graph.symmetric, graph.open, found, chosen)
