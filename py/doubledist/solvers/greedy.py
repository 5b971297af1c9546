"""Sigma_4: after the 2-cycles and symmetric squares, every 2-path and 4-cycle is co-optimal."""

from ..graph.ambiguous import AmbiguousGraph
from ..graph.players import players
from .solution import Trace


def sigma4(graph: AmbiguousGraph) -> Trace:
    found = players(graph, 4)
    return Trace(found, [i for i, player in enumerate(found) if graph.induce(player)])
