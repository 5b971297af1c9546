"""What the search takes as settled. No bound rests on this."""

import math

from ...graph import PARALOG, TELOMERE
from ...graph.breakpoint import BreakpointGraph
from .layers import GUIDE, Layers, layered


def keep_segments(layers: Layers, graph: BreakpointGraph) -> None:
    """The adjacencies of a doubling, but for those at the end of a block on either copy."""
    surviving, d, ghosts = graph.surviving, graph.d, graph.ghosts

    def ends_block(v: int) -> bool:
        return v not in ghosts and (surviving[v] != d[v] or d[v] == TELOMERE)

    for u, v in enumerate(graph.s):
        if u < v | PARALOG and v != TELOMERE and not u & PARALOG and layered(u) in layers.free:
            is_cut = any(map(ends_block, (u, v, u ^ PARALOG, v ^ PARALOG)))
            if not is_cut and not layers.closes_circle(layered(u), layered(v)):
                layers.decide(layered(u), layered(v))


def keep_agreed(layers: Layers) -> None:
    """Where all layers close a cycle. For DCJ two will do: they gain more than the third loses.

    That move may make a circle, which ghosts would favour. So with losses all must agree.
    """
    edge, waiting = layers.edge, sorted(layers.free, reverse=True)
    enough = 2 if layers.k == math.inf and not layers.has_ghosts else len(layers.scored)
    while waiting:
        if (u := waiting.pop()) not in layers.free:
            continue
        partners = [edge[u + layer] >> 2 for layer in layers.scored]
        for layer in 0, 1:
            v = edge[u + layer] ^ layer
            is_agreed = v >= 0 and v >> 2 != u >> 2 and partners.count(v >> 2) >= enough
            if is_agreed and not layers.closes_circle(u, v):
                beside = (edge[(w & ~1) + i] for w in (u, v) for i in range(GUIDE + 1))
                waiting += [w & ~3 for w in beside if w >= 0]
                layers.decide(u, v)
                break
