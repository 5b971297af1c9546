"""Sigma_6 in linear time: a maximum-weight independent set of the intersection graph."""

from ...graph.ambiguous import AmbiguousGraph
from ...graph.players import players, weight
from ..solution import Trace
from .intersection import connected_components, intersection_graph
from .sweep import Sweep


def sigma6(graph: AmbiguousGraph) -> Trace:
    found = players(graph, 6)
    conflicts = intersection_graph(found, graph.d)
    chosen = [i for i, others in enumerate(conflicts) if not others]
    components = connected_components(conflicts)
    chosen += Sweep(conflicts, list(map(weight, found))).best(components)
    for i in chosen:
        graph.induce(found[i])
    return Trace(graph.symmetric, graph.open, found, chosen, conflicts, components)
