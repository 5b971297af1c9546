"""The *remainder*: the S-edges that are still open, and the links between them.

A *junction* is an adjacency of S whose S-edges are not all chosen. It has two *sides*, each with
a vertex for every S-edge that is still open, and a resolution may match the two sides in any way.
With two copies, a junction is the paper's square.

    side 2q      side 2q + 1
    ~~~~ 0 - - - 1 ~~~~          Junction q, with three open S-edges. They are numbered as the
    ~~~~ 2 - - - 3 ~~~~          graph had them, so v and v ^ 1 were mates there. The side
    ~~~~ 4 - - - 5 ~~~~          opposite to x is x ^ 1 too.

All that lies between the junctions is contracted into *links*. A link leaves a vertex by its
D-edge, and runs through chosen S-edges until it meets an open vertex or ends at a telomere. Only
its far end and its length are kept, which is all that the score can depend on. A ghost counts as
length -1, so a link of ghosts alone has the length -1.

Nothing here knows a vertex's copy. Two links that leave a side with the same `heading` are *twins*:
to exchange them changes no score.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Final

from ..searching.scores import cycle_score, path_score

OPEN: Final = -1  # in the place of a mate that is not yet chosen

# A link leads to a vertex, or else to one of these. They are negative, and a vertex never is.
S_END: Final = -1  # it ends at an S-telomere
D_END: Final = -2  # it ends at a D-telomere
DEAD: Final = -3  # no player can use it, so it does not matter where it ends
_ENDS = [DEAD, D_END, S_END]  # at the end of a list, each is found at its own negative index

Heading = tuple[int, int]  # the side or end that a link leads to, and what matters of its length
Join = tuple[int, int]  # two open vertices on opposite sides, to become an S-edge


@dataclass(slots=True)
class Remainder:
    """A resolution in the making. A joined vertex keeps its number, but no link leads to it."""

    k: float
    link: list[int]  # by vertex: where its link leads
    length: list[int]  # by vertex: the number of edges in its link
    mate: list[int]  # by vertex: the other end of its S-edge, or OPEN
    side: list[int]  # by vertex. Each of the three ends counts as a side of its own
    free: list[tuple[int, ...]]  # by side: its open vertices
    banked: int = 0  # the score of the cycles and paths that `join` has closed
    ghost_cycles: bool = False  # whether ghosts alone can close a cycle, which does not score

    @property
    def every_cycle_scores(self) -> bool:
        """If so, the lengths of the links do not matter."""
        return self.k == math.inf and not self.ghost_cycles

    def copy(self) -> "Remainder":
        return replace(
            self, link=self.link[:], length=self.length[:], mate=self.mate[:], free=self.free[:]
        )

    def junctions(self) -> list[int]:
        """Those that have an open S-edge."""
        return [q for q, vertices in enumerate(self.free[::2]) if vertices]

    def open_vertices(self) -> list[int]:
        return [v for vertices in self.free for v in vertices]

    def count_open_edges(self) -> int:
        return self.mate.count(OPEN) // 2

    def opposite(self, v: int) -> tuple[int, ...]:
        """The vertices that v can be joined to."""
        return self.free[self.side[v] ^ 1]

    def heading(self, v: int) -> Heading:
        """All that the score can tell of the link at v."""
        place = self.side[self.link[v]]
        if place == DEAD or self.every_cycle_scores:
            return place, 0
        if self.k == math.inf:  # it only matters whether it is ghosts alone
            return place, min(self.length[v], 0)
        return place, self.length[v]

    def joins_of(self, u: int) -> list[Join]:
        """Every way to join u, with one vertex standing for all its twins."""
        return [(u, v) for v in {self.heading(v): v for v in self.opposite(u)}.values()]

    def join(self, u: int, v: int) -> list[int]:
        """Choose the S-edge uv, and return the junctions that have changed.

        It closes a cycle, or closes a path, or makes one link of two:

            a ~~~~ u --- v ~~~~ b     becomes     a ~~~~~~~~~~~~~~ b
        """
        link, length, side, free, k = self.link, self.length, self.side, self.free, self.k
        self.mate[u], self.mate[v] = v, u
        for w in u, v:
            vertices = free[side[w]]
            i = vertices.index(w)
            free[side[w]] = vertices[:i] + vertices[i + 1 :]
        changed = []
        a, b = link[u], link[v]
        if a == v:
            self.banked += cycle_score(length[u] + 1, k)
        else:
            joined = length[u] + 1 + length[v]
            if {a, b} == {S_END, D_END}:
                self.banked += path_score(joined, k)
            for end, other_end in (a, b), (b, a):
                if end >= 0:
                    link[end] = other_end if joined < k else DEAD
                    length[end] = joined
                    changed.append(side[end] // 2)
        changed.append(side[u] // 2)
        return changed

    def components(self) -> Iterator[list[int]]:
        """The junctions, in groups with no link between them. No player spans two groups."""
        unseen = list(map(bool, self.free[::2]))
        for start in range(len(unseen)):
            if not unseen[start]:
                continue
            unseen[start] = False
            junctions = [start]
            for q in junctions:  # breadth first: the list grows while it is read
                for v in self.free[2 * q] + self.free[2 * q + 1]:
                    place = self.side[self.link[v]]
                    if place >= 0 and unseen[place // 2]:
                        unseen[place // 2] = False
                        junctions.append(place // 2)
            yield junctions

    def extract(self, junctions: list[int]) -> tuple["Remainder", list[int]]:
        """One of the `components` on its own, and the number here of each of its vertices."""
        old: list[int] = []
        for q in junctions:
            for u, v in zip(self.free[2 * q], self.free[2 * q + 1], strict=True):
                old += u, v
        new_number = {v: i for i, v in enumerate(old)} | {end: end for end in _ENDS}
        part = all_open(
            self.k,
            link=[new_number[self.link[v]] for v in old],
            length=[self.length[v] for v in old],
            degrees=[len(self.free[2 * q]) for q in junctions],
            ghost_cycles=self.ghost_cycles,
        )
        return part, old

    def round_down(self, bound: int) -> int:
        """Lower a bound on the score by 1, if no resolution can have a score of that parity.

        For DCJ, each link to an S-telomere ends up in an even path, which scores 1, or with another
        such link in an odd path. A cycle scores 2. So the score still to come is odd exactly when
        the number of those links is.
        """
        if self.k != math.inf:
            return bound
        s_ends = sum(1 for v in self.open_vertices() if self.link[v] == S_END)
        return bound - (bound - self.banked - s_ends) % 2


def all_open(
    k: float, link: list[int], length: list[int], degrees: list[int], ghost_cycles: bool = False
) -> Remainder:
    """A remainder whose junctions have so many S-edges each, with their vertices in a row.

    >>> all_open(6, [DEAD] * 10, [0] * 10, degrees=[2, 3]).free
    [(0, 2), (1, 3), (4, 6, 8), (5, 7, 9)]
    """
    side: list[int] = []
    free: list[tuple[int, ...]] = []
    for q, degree in enumerate(degrees):
        start = len(side)
        side += (2 * q, 2 * q + 1) * degree
        free += tuple(range(start, len(side), 2)), tuple(range(start + 1, len(side), 2))
    mate = [OPEN] * len(link)
    return Remainder(k, link, length, mate, side + _ENDS, free, ghost_cycles=ghost_cycles)
