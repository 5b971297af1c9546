"""The links of a remainder as the LP and the walks see them: twins together, in *bundles*.

A player that has one link of a bundle could as well have another. So it need not say which, and a
set of players fits if no bundle is used more often than it has links. Without this, a cycle through
ten pairs of twin ghosts would be 1,024 columns of the LP.
"""

from collections import Counter
from typing import NamedTuple

from ..searching.clock import Clock
from .remainder import DEAD, Heading, Remainder

Passage = tuple[int, int, int]  # a junction's lower side, a bundle there, and one on the other side


class Arc(NamedTuple):
    """A way to leave a side: by the first of its vertices that is in this bundle."""

    vertex: int
    bundle: int
    place: int  # the side or the end that it leads to
    length: int


class Bundles:
    """The links that a player could use. The remainder must not change while this is in use."""

    def __init__(self, remainder: Remainder, clock: Clock) -> None:
        self.remainder = remainder
        self.sizes: list[int] = []  # by bundle: how many links it has
        self.first: list[int] = []  # by bundle: a vertex of its first link
        self.of: dict[int, int] = {}  # by vertex: the bundle of its link
        self.arcs: list[list[Arc]] = [[] for _ in remainder.free]  # by side
        link, side = remainder.link, remainder.side
        numbers: dict[tuple[int, Heading], int] = {}
        for v in clock.checking(remainder.open_vertices()):
            if link[v] == DEAD:
                continue
            if v not in self.of:  # sides come in order, so a link is first met at its lower one
                bundle = numbers.setdefault((side[v], remainder.heading(v)), len(self.sizes))
                self._add_link(v, bundle)
            bundle, arcs = self.of[v], self.arcs[side[v]]
            if all(arc.bundle != bundle for arc in arcs):
                arcs.append(Arc(v, bundle, side[link[v]], remainder.length[v]))

    def _add_link(self, v: int, bundle: int) -> None:
        if bundle == len(self.sizes):
            self.sizes.append(0)
            self.first.append(v)
        self.sizes[bundle] += 1
        self.of[v] = bundle
        if self.remainder.link[v] >= 0:
            self.of[self.remainder.link[v]] = bundle

    def can_hold(self, links: list[int]) -> bool:
        """Whether no bundle comes more often among these than it has links."""
        uses = Counter([self.of[v] for v in links])
        return all(times <= self.sizes[bundle] for bundle, times in uses.items())

    def passage(self, u: int, v: int) -> Passage:
        """The S-edge uv, with each vertex standing for its twins too."""
        side = self.remainder.side
        if side[u] > side[v]:
            u, v = v, u
        return side[u], self.of.get(u, DEAD), self.of.get(v, DEAD)
