"""From any prices on the links to a proven bound, in whole numbers.

If every player costs at least its weight, no packing outweighs the sum of the prices. The LP only
suggests prices. They are checked here against every player, listed or not, and raised where one is
too cheap, so no floating-point error can make a bound false.

The check is a cheapest-walk search. A walk may use a link in both directions, which can only
weaken the bound, and keeps the search polynomial for every k.
"""

import math
from collections.abc import Iterator
from heapq import heapify, heappop, heappush

from ...graph import CYCLE_SCORE, PARALOG, PATH_SCORE
from .clock import Clock
from .columns import Column
from .remainder import CROSSED, D_END, DEAD, S_END, STRAIGHT, Remainder, vertices

UNIT = 1 << 20  # the price of one point of score

# A walk's cost, its length, the vertex at which it has just entered a square, the vertex at which
# it left the square before, and the number of the walk up to that square (-1 for none).
Walk = tuple[int, int, int, int, int]


def repair(remainder: Remainder, price: list[int], clock: Clock) -> list[Column]:
    """Raise `price` (by vertex) until no player is too cheap. Returns those that were."""
    pricing = _Pricing(remainder, price)
    found = list(pricing.paths())
    # Dear sides first: their searches are short, and each takes a square out of the later ones.
    sides = [v for v in vertices(remainder.open_squares()) if v & PARALOG]
    for side in sorted(sides, key=lambda v: -min(price[v], price[v ^ PARALOG])):
        if max(pricing.link[side], pricing.link[side ^ PARALOG]) >= 0:
            clock.check()
            found += pricing.cycles(side)
    return found


class _Pricing:
    def __init__(self, remainder: Remainder, price: list[int]) -> None:
        self.link = remainder.link[:]
        self._remainder = remainder
        self._price = price
        self._k = remainder.k
        # Each link counts with one S-edge. With no limit on length, a side is reached only once.
        self._length = [(n + 1) * (self._k != math.inf) for n in remainder.length]
        self._walks: list[Walk] = []

    def paths(self) -> Iterator[Column]:
        link, price, length, budget = self.link, self._price, self._length, PATH_SCORE * UNIT
        starts = [v for v in self._remainder.links() if link[v] == S_END]
        heap = [(price[v], length[v], v, -1, -1) for v in starts]
        for cost, so_far, u, _, _ in self._search(heap, budget, goal=None):
            for v in u ^ STRAIGHT, u ^ CROSSED:
                if link[v] == D_END and cost + price[v] < budget and so_far + length[v] < self._k:
                    price[v] = budget - cost
                    yield Column(PATH_SCORE, self._edges(v))

    def cycles(self, side: int) -> Iterator[Column]:
        """Make all cycles through this side's square dear enough, then take the square out."""
        link, price, length, budget = self.link, self._price, self._length, CYCLE_SCORE * UNIT
        exits = [v for v in (side, side ^ PARALOG) if link[v] >= 0]
        while exits:
            heap = [(price[v], length[v], link[v], v, -1) for v in exits if price[v] < budget]
            walk = next(self._search(heap, budget, goal=side ^ STRAIGHT), None)
            if walk is None:
                break
            first = walk
            while first[4] >= 0:
                first = self._walks[first[4]]
            v = first[3]
            price[v] = price[link[v]] = price[v] + budget - walk[0]
            yield Column(CYCLE_SCORE, self._edges(v))
            exits.remove(v)
        self._take_out(side >> 2)

    def _search(self, heap: list[Walk], budget: int, goal: int | None) -> Iterator[Walk]:
        """The walks within the budget, cheapest first, that reach a side shorter than before."""
        link, price, length = self.link, self._price, self._length
        walks = self._walks = []
        shortest: dict[int, float] = {}
        too_long = self._k + 1
        heapify(heap)
        while heap:
            walk = cost, so_far, u, _, _ = heappop(heap)
            side = u | PARALOG
            if shortest.get(side, too_long) <= so_far:
                continue
            shortest[side] = so_far
            number = len(walks)
            walks.append(walk)
            if side == goal or goal is None:
                yield walk
            for v in u ^ STRAIGHT, u ^ CROSSED:
                w = link[v]
                if w >= 0 and (total := cost + price[v]) < budget:
                    longer = so_far + length[v]
                    if longer < shortest.get(w | PARALOG, too_long):
                        heappush(heap, (total, longer, w, v, number))

    def _edges(self, last_exit: int) -> tuple[tuple[int, int], ...]:
        """The S-edges of the walk that the search has just yielded."""
        edges, number, v = [], len(self._walks) - 1, last_exit
        while number >= 0:
            _, _, u, before, number = self._walks[number]
            edges.append((u, v))
            v = before
        return tuple(reversed(edges))

    def _take_out(self, square: int) -> None:
        """And with it each square that no cycle can pass any more."""
        link, pending = self.link, [square]
        while pending:
            q = pending.pop()
            for v in range(4 * q, 4 * q + 4):
                w, link[v] = link[v], DEAD
                if w >= 0:
                    link[w] = DEAD
                    if link[w ^ PARALOG] < 0:
                        pending.append(w >> 2)
