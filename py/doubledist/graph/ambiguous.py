r"""The ambiguous breakpoint graph (the paper's section 3): a doubling of S that can still change.

Square ``f`` is the adjacency that follows family ``f`` in S. Its *corner* u is the vertex
``4f + 1``; the other three are u's paralog u', and v and v' where S enters the next family.

    u ---- v        u   v        The paper draws all four S-edges. Here `s` holds one of the two
                     \ /         resolutions, and the other is implied: it would join each vertex w
                     / \         to ``s[w] ^ PARALOG``. So a square costs no memory, and the graph
    u'---- v'       u'  v'       can be scored at any time.
    a to a          a to b
"""

from collections.abc import Container, Sequence
from dataclasses import replace

from . import PARALOG, TELOMERE
from .breakpoint import BreakpointGraph
from .vertices import VERTICES_PER_FAMILY, corner_after, is_exit, on_copy_a

# Slices of a list of mates, with one vertex of each family.
_AT_CORNERS = slice(corner_after(0), None, VERTICES_PER_FAMILY)
_AT_THEIR_PARALOGS = slice(corner_after(0) ^ PARALOG, None, VERTICES_PER_FAMILY)


def corners(s: list[int]) -> list[int]:
    """One vertex of every square."""
    return [u for u in family_exits(s) if s[u] != TELOMERE]


def family_exits(s: list[int]) -> range:
    """Where S leaves copy a of each family: a corner, or a telomere."""
    return range(len(s))[_AT_CORNERS]


def corner_of(v: int, s: list[int]) -> int:
    """The corner of the square that holds `v`, which must not be an S-telomere."""
    return on_copy_a(v if is_exit(v) else s[v])


def square(u: int, s: list[int]) -> tuple[int, int, int, int]:
    """The vertices around the square with the corner `u`, so that paralogs are opposite."""
    v = on_copy_a(s[u])
    return u, v, u ^ PARALOG, v ^ PARALOG


def s_edges(walk: Sequence[int]) -> list[tuple[int, int]]:
    """The S-edges of a cycle or an even path whose vertices are listed from a D-edge on.

    >>> s_edges([1, 4, 9, 12]), s_edges([0, 4, 1])
    ([(4, 9), (12, 1)], [(4, 1)])
    """
    following = (*walk[2::2], walk[0])  # a path has no use for the last of these
    return list(zip(walk[1::2], following, strict=False))


def choose(s: list[int], u: int, v: int) -> None:
    """Resolve a square by the S-edge uv and its paralogous edge."""
    s[u], s[v] = v, u
    u, v = u ^ PARALOG, v ^ PARALOG
    s[u], s[v] = v, u


def symmetry(u: int, s: list[int], d: list[int], ghosts: Container[int] = ()) -> int:
    """Which symmetry of the paper's section 4.2 `u` and its paralog have, or 0 for none.

    1. A D-edge joins the two.
    2. Both are D-telomeres.
    3. The D-edges of both lead to S-telomeres. A ghost, whose edge has another length, is barred.

    In each case, the two resolutions of their square give the same score.
    """
    mate, paralogs_mate = d[u], d[u ^ PARALOG]
    if mate == TELOMERE or paralogs_mate == TELOMERE:
        return 2 if mate == paralogs_mate else 0
    if paralogs_mate == u:
        return 1
    if s[mate] != TELOMERE or s[paralogs_mate] != TELOMERE:
        return 0
    return 0 if mate in ghosts or paralogs_mate in ghosts else 3


class AmbiguousGraph:
    """A resolution in the making. `s` is a whole doubling at all times, so it can always be scored.

    It starts with every 2-cycle induced and the symmetric squares fixed, which takes linear time
    and is optimal for every k (the paper's sections 4.1 and 4.2).
    """

    def __init__(self, graph: BreakpointGraph) -> None:
        self._graph = graph
        self.s = s = graph.s.copy()
        self.d = d = graph.d
        self.symmetric: list[int] = []  # the corners of the symmetric squares
        self.open: list[int] = []  # the corners of the squares that are left to the solvers
        self.ambiguous = bytearray(len(s))  # 1 at the vertices of squares not yet fixed
        for u in self._induce_two_cycles():
            v = s[u]
            if symmetry(u, s, d, graph.ghosts) or symmetry(v, s, d, graph.ghosts):
                self.symmetric.append(u)
            else:
                self.open.append(u)
                self._mark(u, v, 1)

    def _induce_two_cycles(self) -> list[int]:
        """Resolve each square that can give a 2-cycle, and return the corners of the others.

        This is the one loop over all squares, so it reads its mates from slices, which is faster.
        They are copies, and stay right since resolving one square changes no other.
        """
        s, d = self.s, self.d
        others = []
        for u, v, d_mate, paralogs_d_mate in zip(
            family_exits(s), s[_AT_CORNERS], d[_AT_CORNERS], d[_AT_THEIR_PARALOGS], strict=True
        ):
            if v == d_mate or v == TELOMERE or v ^ PARALOG == paralogs_d_mate:
                continue  # there is a 2-cycle already, or no square
            if v == paralogs_d_mate or v ^ PARALOG == d_mate:
                choose(s, u, v ^ PARALOG)
            else:
                others.append(u)
        return others

    def allows(self, player: Sequence[int]) -> bool:
        """Whether no fixed square rules out this cycle or even path."""
        return all(self.s[u] == v or self.ambiguous[u] for u, v in s_edges(player))

    def induce(self, player: Sequence[int]) -> None:
        """Fix the squares of this cycle or even path, so that it is a component."""
        s = self.s
        for i in range(1, len(player), 2):  # its `s_edges`, without the cost of listing them
            u, v = player[i], player[(i + 1) % len(player)]
            if s[u] != v:
                choose(s, u, v)
            self._mark(u, v, 0)

    def _mark(self, u: int, v: int, flag: int) -> None:
        """Set `ambiguous` for the square of the S-edge uv."""
        marks = self.ambiguous
        marks[u] = marks[v] = marks[u ^ PARALOG] = marks[v ^ PARALOG] = flag

    def resolved(self) -> BreakpointGraph:
        """The breakpoint graph of the resolution as it stands."""
        return replace(self._graph, s=self.s.copy())
