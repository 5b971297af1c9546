"""The graphs that an ancestor is scored on, with the adjacencies that are decided contracted.

Extremity x of R has four vertices: 4x and 4x + 1 in D, 4x + 2 in the guide, and 4x + 3, whose edge
leads to the other end of its piece of R. An adjacency of R links two extremities in every layer.
"""

from copy import copy

from ...graph import CYCLE_SCORE, OTHER_END, PARALOG, PATH_SCORE, TELOMERE
from ...graph.breakpoint import BreakpointGraph

GUIDE, PIECE = 2, 3
END = -2  # where an edge leads that ends in a telomere; like TELOMERE, a spare slot of the lists


def layered(v: int) -> int:
    """A vertex of the breakpoint graph, in D's layers."""
    return v if v == TELOMERE else 4 * (v >> 2 << 1 | v & OTHER_END) + (v >> 1 & 1)


def unlayered(v: int) -> int:
    return v if v == TELOMERE else (v >> 3 << 2) + PARALOG * (v & 1) + (v >> 2 & 1)


class Layers:
    def __init__(self, base: BreakpointGraph, k: float, is_guided: bool) -> None:
        self.k, self.has_ghosts, self.score = k, bool(base.ghosts), 0
        self.scored = (0, 1, GUIDE) if is_guided else (0, 1)
        size = 2 * len(base.d)
        self.edge, self.length = [END] * (size + 2), [0] * (size + 2)
        for v, (in_d, in_guide) in enumerate(zip(base.d, base.s, strict=True)):
            u = layered(v)
            if in_d != TELOMERE:
                self.edge[u], self.length[u] = layered(in_d), -1 if v in base.ghosts else 1
            if not u & 1:
                self.edge[u + PIECE] = (u ^ 4) + PIECE
                if in_guide != TELOMERE:
                    self.edge[u + GUIDE], self.length[u + GUIDE] = layered(in_guide) + GUIDE, 1
        self.free = set(range(0, size, 4))  # extremities, by their first vertices
        self.decided: list[tuple[int, int]] = []

    def fork(self) -> "Layers":
        other = copy(self)
        other.edge, other.length = self.edge.copy(), self.length.copy()
        other.free, other.decided = self.free.copy(), self.decided.copy()
        return other

    def cycle(self, length: int) -> int:
        return CYCLE_SCORE if 0 < length <= self.k else 0

    def path(self, length: int) -> int:
        return PATH_SCORE if not length & 1 and length <= self.k - 2 else 0

    def closes_circle(self, u: int, v: int) -> bool:
        return self.edge[u | PIECE] == v | PIECE

    def decide(self, u: int, v: int) -> None:
        """Join the first vertex of an extremity to one in D, or to `TELOMERE`."""
        edge, length, first = self.edge, self.length, v & ~1
        self.decided.append((u, v))
        self.free -= {u, first}
        for layer in *self.scored, PIECE:
            a, b = u + layer, v ^ layer if layer < GUIDE else first + layer
            p, q, total = edge[a], END, length[a]
            if v != TELOMERE:
                q, total = edge[b], total + 1 + length[b]
            if v != TELOMERE and p == b:
                self.score += self.cycle(length[a] + 1) * (layer != PIECE)
            elif p == q == END:
                self.score += self.path(total) * (layer != PIECE)
            else:
                edge[p], edge[q] = q, p
                length[p] = length[q] = total

    def doubling(self, rest: list[tuple[int, int]]) -> list[int]:
        """In the vertices of the breakpoint graph."""
        s = [TELOMERE] * (len(self.edge) // 2 - 1)
        for u, v in self.decided + rest:
            if v != TELOMERE:
                u, v = unlayered(u), unlayered(v)
                s[u], s[v], s[u ^ PARALOG], s[v ^ PARALOG] = v, u, v ^ PARALOG, u ^ PARALOG
        return s
