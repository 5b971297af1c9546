"""The ambiguous breakpoint graph: a doubling of S whose squares can still be switched.

Square ``f`` is the adjacency that follows family ``f`` in S. Its *corner* is the vertex
``4f + 1``; the other three are the corner's paralog and their two mates.
"""

from collections.abc import Container, Sequence
from dataclasses import replace

from . import OTHER_END, PARALOG, TELOMERE
from .breakpoint import BreakpointGraph


def corners(s: list[int]) -> list[int]:
    """One vertex of every square."""
    return [u for u in range(1, len(s), 4) if s[u] != TELOMERE]


def corner_of(v: int, s: list[int]) -> int:
    """The corner of the square that holds `v`, which must not be an S-telomere."""
    return (v if v & OTHER_END else s[v]) & ~PARALOG


def square(u: int, s: list[int]) -> tuple[int, int, int, int]:
    """The vertices around a square, so that paralogs are opposite."""
    v = s[u] & ~PARALOG
    return u, v, u ^ PARALOG, v ^ PARALOG


def s_edges(walk: Sequence[int]) -> list[tuple[int, int]]:
    """Those of a cycle or an even path that is listed from a D-edge."""
    return list(zip(walk[1::2], (*walk[2::2], walk[0]), strict=False))


def choose(s: list[int], u: int, v: int) -> None:
    """Resolve a square by the S-edge uv and its paralogous edge."""
    s[u], s[v] = v, u
    u, v = u ^ PARALOG, v ^ PARALOG
    s[u], s[v] = v, u


def switches(graph: BreakpointGraph) -> str:
    """A resolution as text: for each family, 1 if the square that follows it joins a to b."""
    return "".join("1" if v != TELOMERE and v & PARALOG else "0" for v in graph.s[1::4])


def with_switches(graph: BreakpointGraph, text: str) -> BreakpointGraph:
    """The graph under the resolution that `switches` wrote."""
    s = graph.s.copy()
    for u, switch in zip(range(1, len(s), 4), text, strict=True):
        if s[u] != TELOMERE and (switch == "1") != bool(s[u] & PARALOG):
            choose(s, u, s[u] ^ PARALOG)
    return replace(graph, s=s)


def symmetry(u: int, s: list[int], d: list[int], ghosts: Container[int] = ()) -> int:
    """Which of the paper's three symmetries `u` and its paralog have, or 0 for none."""
    a, b = d[u], d[u ^ PARALOG]
    if a == TELOMERE or b == TELOMERE:
        return 2 if a == b else 0
    if b == u:
        return 1
    return 3 if s[a] == TELOMERE == s[b] and a not in ghosts and b not in ghosts else 0


class AmbiguousGraph:
    """A resolution in the making. `s` is a whole doubling at all times, so it can always be scored.

    It starts with every 2-cycle induced and the symmetric squares fixed, which is optimal for
    every k (the paper's section 4).
    """

    def __init__(self, graph: BreakpointGraph) -> None:
        self._graph = graph
        self.s = graph.s.copy()
        self.d = graph.d
        self.symmetric: list[int] = []  # corners
        self.open: list[int] = []  # corners of the squares that are left to the solvers
        self.ambiguous = bytearray(len(self.s))  # 1 at the vertices of squares not yet fixed
        for u in self._induce_two_cycles():
            v = self.s[u]
            if symmetry(u, self.s, self.d, graph.ghosts) or symmetry(
                v, self.s, self.d, graph.ghosts
            ):
                self.symmetric.append(u)
            else:
                self.open.append(u)
                self._mark(u, v, 1)

    def _induce_two_cycles(self) -> list[int]:
        """Returns the corners of the squares that have no 2-cycle."""
        s, d, others = self.s, self.d, []
        for u, v, a, b in zip(range(1, len(s), 4), s[1::4], d[1::4], d[3::4], strict=True):
            if v == a or v == TELOMERE or v ^ PARALOG == b:
                continue
            if v == b or v ^ PARALOG == a:
                choose(s, u, v ^ PARALOG)
            else:
                others.append(u)
        return others

    def allows(self, player: Sequence[int]) -> bool:
        """Whether no fixed square rules out this cycle or even path."""
        return all(self.s[u] == v or self.ambiguous[u] for u, v in s_edges(player))

    def induce(self, player: Sequence[int]) -> None:
        """Fix its squares."""
        s = self.s
        for i in range(1, len(player), 2):
            u, v = player[i], player[(i + 1) % len(player)]
            if s[u] != v:
                choose(s, u, v)
            self._mark(u, v, 0)

    def _mark(self, u: int, v: int, flag: int) -> None:
        marks = self.ambiguous
        marks[u] = marks[v] = marks[u ^ PARALOG] = marks[v ^ PARALOG] = flag

    def resolved(self) -> BreakpointGraph:
        """The breakpoint graph of the resolution as it stands."""
        return replace(self._graph, s=self.s.copy())
