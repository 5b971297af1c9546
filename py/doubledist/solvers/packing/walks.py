"""The cheapest player through a given place, under prices on the links."""

import math
from heapq import heappop, heappush
from typing import NamedTuple

from ...graph import PARALOG
from .remainder import CROSSED, DEAD, S_END, STRAIGHT, Remainder

_MOST_SPLITS = 4


class Walk(NamedTuple):
    cost: int
    edges: tuple[tuple[int, int], ...]  # where it enters and leaves each square


class Walks:
    def __init__(self, remainder: Remainder, price: list[int]) -> None:
        # A path ends by entering a square that lies past the last. Set a vertex DEAD to bar it as
        # a way out of its square.
        self._end = len(remainder.link) | PARALOG
        self.link = [self._end if w == S_END else w for w in remainder.link]
        self._price, self._k, self._remainder = price, remainder.k, remainder
        # Each link counts with one S-edge. With no limit on length, a side is reached only once.
        self._length = [(n + 1) * (self._k != math.inf) for n in remainder.length]

    def cheapest_path(self, d_end: int, budget: int) -> Walk | None:
        start = self._price[d_end], self._length[d_end], d_end
        return self._cheapest(start, self._end, budget, self._k - 1)

    def cheapest_cycle(self, side: int, budget: int) -> Walk | None:
        """Of those that leave a square on this side."""
        entry = side ^ STRAIGHT | PARALOG
        return self._cheapest((0, 0, entry), entry, budget, self._k)

    def take_out(self, square: int) -> None:
        """And with it each square that no cycle can pass any more."""
        link, pending = self.link, [square]
        while pending:
            q = pending.pop()
            for v in range(4 * q, 4 * q + 4):
                w, link[v] = link[v], DEAD
                if 0 <= w != self._end:
                    link[w] = DEAD
                    if not 0 <= link[w ^ PARALOG] != self._end:
                        pending.append(w >> 2)

    def _cheapest(
        self, start: tuple[int, int, int], goal: int, budget: int, longest: float
    ) -> Walk | None:
        """A walk within the budget that costs no more than any player does.

        The cheapest walk may use a link in both directions, as no player can. Then the search
        splits, and bars each direction in turn. After a few splits such a walk is accepted: that
        only weakens the bound, and keeps the work polynomial.
        """
        link = self.link
        found: list[tuple[Walk, tuple[int, ...]]] = []
        branches: list[tuple[int, ...]] = [()]
        for _ in range(_MOST_SPLITS + 1):
            for barred in branches:
                saved = [link[v] for v in barred]
                for v in barred:
                    link[v] = DEAD
                if walk := self._search(start, goal, budget, longest):
                    heappush(found, (walk, barred))
                for v, w in zip(barred, saved, strict=True):
                    link[v] = w
            if not found:
                return None
            walk, barred = heappop(found)
            if goal != self._end and all(self._remainder.length[v] < 0 for _, v in walk.edges):
                branches = [(*barred, v) for _, v in walk.edges]  # ghosts alone are no player
                continue
            entries = {u for u, _ in walk.edges}
            twice = next((v for _, v in walk.edges if v in entries), None)
            if twice is None:
                break
            branches = [(*barred, twice), (*barred, link[twice])]
        return walk

    def _search(
        self, start: tuple[int, int, int], goal: int, budget: int, longest: float
    ) -> Walk | None:
        """Dijkstra's, where a side counts again when it is reached by a shorter walk."""
        link, price, length = self.link, self._price, self._length
        # Cost, length, the vertex entered, the vertex left before it, and the step before that.
        heap = [(*start, -1, -1)]
        steps: list[tuple[int, int, int, int, int]] = []
        shortest: dict[int, float] = {self._end: -1} if goal != self._end else {}
        too_long = longest + 1
        while heap:
            step = cost, so_far, u, left, before = heappop(heap)
            side = u | PARALOG
            if side == goal and steps:
                edges = []
                while before >= 0:
                    _, _, entered, earlier, before = steps[before]
                    edges.append((u if before < 0 and goal != self._end else entered, left))
                    left = earlier
                return Walk(cost, tuple(reversed(edges)))
            if shortest.get(side, too_long) <= so_far:
                continue
            if side != goal:
                shortest[side] = so_far
            for v in u ^ STRAIGHT, u ^ CROSSED:
                w = link[v]
                if w >= 0 and (total := cost + price[v]) < budget:
                    longer = so_far + length[v]
                    if longer < shortest.get(w | PARALOG, too_long):
                        heappush(heap, (total, longer, w, v, len(steps)))
            steps.append(step)
        return None
