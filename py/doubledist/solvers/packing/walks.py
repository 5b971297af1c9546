"""The cheapest player through a given place, under prices on the bundles of links.

A player that enters a junction on one side leaves it by any vertex of the other. So the sides are
the nodes of a directed graph, whose arcs are the links, and a player is a walk in it. Dijkstra's
algorithm finds a cheapest walk. For finite k it must also be short enough, and a side then counts
again whenever a dearer but shorter walk reaches it: at most k + 1 times.

Not every walk is a player: it may use a link that has no twin in both directions. A few more
searches try to avoid that. If they fail, the walk is accepted all the same. It costs no more than
any player, so a bound that counts it stays true, and the work stays polynomial.
"""

import math
from heapq import heappop, heappush
from typing import NamedTuple

from .bundles import Arc, Bundles
from .players import SEdges, edges_along
from .remainder import D_END, S_END

Prices = list[int]  # by bundle: the price of each of its links

_MOST_SPLITS = 4  # of one search, before a walk that is no player is accepted
_NONE = -1  # in the place of what came before the first arrival


class Walk(NamedTuple):
    cost: int
    edges: SEdges


class _Query(NamedTuple):
    """What is looked for: a walk that starts by one of `starts`, and arrives at `goal`."""

    starts: list[Arc]
    goal: int  # a side, or S_END
    budget: int  # it must cost less than this
    longest: float


# How a walk arrives at a side: its cost, its length, the side, the vertex by which it left the last
# junction, and the number of its arrival there. A plain tuple, for speed.
_Arrival = tuple[int, int, int, int, int]
_Barred = tuple[int, ...]  # vertices by which a walk may not leave their junctions


class WalkFinder:
    """Finds cheapest walks in a remainder, from which the caller takes out what is dealt with."""

    def __init__(self, bundles: Bundles, prices: Prices) -> None:
        self._bundles = bundles
        self._remainder = bundles.remainder
        self._prices = prices
        # By side. No walk ends at a D-telomere: paths are found from there.
        self._arcs = [[arc for arc in arcs if arc.place != D_END] for arcs in bundles.arcs]
        # A link counts together with one S-edge. For DCJ none counts, so each side is reached once.
        self._counts_length = self._remainder.k != math.inf

    def cheapest_path(self, v: int, budget: int) -> Walk | None:
        """The cheapest even path from v, whose link ends at a D-telomere, if under the budget."""
        remainder = self._remainder
        inwards = Arc(v, self._bundles.of[v], remainder.side[v], remainder.length[v])
        longest = remainder.k - 1  # it counts one S-edge more than the path has
        return self._cheapest(_Query([inwards], S_END, budget, longest))

    def cheapest_cycle(self, side: int, budget: int) -> Walk | None:
        """The cheapest cycle that starts by one of the side's `ways_out`, if under the budget."""
        return self._cheapest(_Query(self.ways_out(side), side ^ 1, budget, self._remainder.k))

    def ways_out(self, side: int) -> list[Arc]:
        """Those that a cycle may start by. Where ghosts alone could close one, it takes a gene."""
        shortest = 0 if self._remainder.ghost_cycles else -1
        return [arc for arc in self._arcs[side] if arc.place >= 0 and arc.length >= shortest]

    def leave_out_paths(self) -> None:
        """Let no later walk go to an S-telomere."""
        self._arcs = [[arc for arc in arcs if arc.place >= 0] for arcs in self._arcs]

    def take_out(self, taken: list[Arc]) -> None:
        """Let no later cycle use these bundles, nor any that then lead to a side with no way on."""
        arcs, side = self._arcs, self._remainder.side
        pending = list(taken)
        while pending:
            vertex, bundle, place, _ = pending.pop()
            for end in side[vertex], place:
                if arcs[end]:
                    arcs[end] = [arc for arc in arcs[end] if arc.bundle != bundle]
                    if not arcs[end]:
                        pending += arcs[end ^ 1]

    def _cheapest(self, query: _Query) -> Walk | None:
        """A walk that costs no more than any player that fits the query; None if none is found.

        Where the cheapest walk uses a link both ways, the search is split into two branches that
        each bar one way, and the branch with the cheapest walk goes on. Every player is still
        possible in some branch. When the splits run out, that walk is returned although it is no
        player: no branch has a cheaper one.
        """
        found: list[tuple[Walk, _Barred]] = []  # a heap, with the cheapest walk of each branch
        new_branches: list[_Barred] = [()]
        for _ in range(_MOST_SPLITS + 1):
            for barred in new_branches:
                if walk := self._search(query, barred):
                    heappush(found, (walk, barred))
            if not found:
                return None
            walk, barred = heappop(found)
            new_branches = [(*barred, v) for v in self._overused(walk)]
            if not new_branches:
                break
        return walk

    def _overused(self, walk: Walk) -> list[int]:
        """The two ends of a link that the walk uses both ways. Empty if the walk is a player."""
        entries = {u for u, _ in walk.edges}
        for _, v in walk.edges:
            if v in entries and self._bundles.sizes[self._bundles.of[v]] == 1:
                return [v, self._remainder.link[v]]
        return []

    def _search(self, query: _Query, barred: _Barred) -> Walk | None:
        """Dijkstra's algorithm. Most of the time of a proof is spent in this loop.

        A cycle ends on its first return to the goal. One that goes on from there contains this
        smaller cycle, which is no dearer.
        """
        arcs, prices, counts_length = self._arcs, self._prices, self._counts_length
        goal, budget = query.goal, query.budget
        too_long = query.longest + 1
        shortest: dict[int, float] = {}  # by side: the least length at which it has been reached
        heap: list[_Arrival] = []
        settled: list[_Arrival] = []
        ways, cost, so_far = query.starts, 0, 0
        while True:
            for v, bundle, place, length in ways:
                if (dearer := cost + prices[bundle]) < budget and v not in barred:
                    longer = so_far + length + 1 if counts_length else 0
                    if longer < shortest.get(place, too_long):
                        heappush(heap, (dearer, longer, place, v, len(settled) - 1))
            while True:
                if not heap:
                    return None
                arrival = heappop(heap)
                cost, so_far, side, _, _ = arrival
                if so_far < shortest.get(side, too_long):  # else one came earlier, and no longer
                    break
            if side == goal:
                return Walk(cost, self._edges_up_to(arrival, settled))
            shortest[side] = so_far
            settled.append(arrival)
            ways = arcs[side ^ 1]

    def _edges_up_to(self, last: _Arrival, settled: list[_Arrival]) -> SEdges:
        """The S-edges of the walk that has arrived at its goal, traced back to its start."""
        _, _, goal, v, previous = last
        exits = [v]
        while previous != _NONE:
            _, _, _, v, previous = settled[previous]
            exits.append(v)
        exits.reverse()
        return edges_along(exits, self._remainder.link, is_cycle=goal != S_END)
