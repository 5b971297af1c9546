"""The adjacencies that a search takes as settled, so that it moves only those in doubt.

No bound rests on this. Where the search goes on from an earlier ancestor, `start` is its doubling.
Only adjacencies that it has are then settled, so that the annealer can begin exactly there.
"""

import math

from ...graph import PARALOG, TELOMERE
from ...graph.breakpoint import BreakpointGraph
from ...graph.support import CONTRADICTED
from ...graph.vertices import copy_of, on_copy_a
from .ancestor import Ancestor
from .layers import COPY_A, COPY_B, D_LAYERS, GUIDE, Layers, extremity_of, partner


def keep_segments(layers: Layers, graph: BreakpointGraph, start: list[int] | None) -> None:
    """Settle the adjacencies of the graph's doubling, unless a block ends there on either copy."""
    surviving, d, ghosts = graph.surviving, graph.d, graph.ghosts

    def ends_block(v: int) -> bool:
        return v not in ghosts and (surviving[v] != d[v] or d[v] == TELOMERE)

    for u, v in enumerate(graph.s):
        # Each adjacency is taken once: from copy a of its lesser extremity.
        if v == TELOMERE or copy_of(u) != 0 or u > on_copy_a(v):
            continue
        if not any(map(ends_block, (u, v, u ^ PARALOG, v ^ PARALOG))):
            adjacency = layers.layered[u], layers.layered[v]
            if _may_settle(layers, *adjacency, start):
                layers.decide(*adjacency)


def keep_uncontradicted(layers: Layers, ancestor: Ancestor) -> None:
    """Settle the adjacencies of this ancestor that the guide has, and that no copy contradicts."""
    extremities = list(ancestor.places)
    for support in ancestor.supports:
        if support.guide and CONTRADICTED not in support.verdicts:
            u = layers.layered[extremities[2 * support.family + 1]]
            v = layers.mate_in(ancestor.s, u)
            if not layers.closes_circle(u, v):
                layers.decide(u, v)


def keep_agreed(layers: Layers, start: list[int] | None) -> None:
    """Settle each adjacency that closes a cycle in every scored layer, until none is left.

    For DCJ two layers will do, since they gain more than the third can lose. But that move may
    make a circle, which ghosts would favour. So with losses all must agree.
    """
    is_plain_dcj = layers.k == math.inf and not layers.has_ghosts
    enough = 2 if is_plain_dcj else len(layers.scored)
    waiting = sorted(layers.free, reverse=True)
    while waiting:
        u = waiting.pop()
        if u not in layers.free:
            continue
        neighbours = [extremity_of(layers.edge[u + layer]) for layer in layers.scored]
        for layer in D_LAYERS:
            neighbour = neighbours[layer]
            if neighbour < 0 or neighbour == u or neighbours.count(neighbour) < enough:
                continue
            v = partner(layers.edge[u + layer], layer)  # which closes a cycle in this layer
            if _may_settle(layers, u, v, start):
                waiting += _beside(layers, u) + _beside(layers, neighbour)
                layers.decide(u, v)
                break


def _may_settle(layers: Layers, u: int, v: int, start: list[int] | None) -> bool:
    if start is not None and layers.mate_in(start, u) != v:
        return False
    return not layers.closes_circle(u, v)


def _beside(layers: Layers, u: int) -> list[int]:
    """The extremities whose edges will change when `u` is decided."""
    ends = [layers.edge[u + layer] for layer in (COPY_A, COPY_B, GUIDE)]
    return [extremity_of(v) for v in ends if v >= 0]
