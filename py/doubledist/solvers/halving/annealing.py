"""Simulated annealing on the adjacencies of R that are in doubt.

It proves nothing. It is seeded, so the same rounds give the same ancestor. Where R must be linear,
circles are allowed on the way, at a price, and only an R without them can be the best so far.
A move takes time linear in the cycles and paths that it touches, or in k if that is less. The count
of circles can add a walk along a whole chromosome.
"""

import math
import time
from collections.abc import Callable
from random import Random
from typing import NamedTuple

from ..searching.clock import Clock, OutOfTime
from ..searching.cooling import Cooling
from .layers import COPY_B, GUIDE, PIECE, Layers, extremity_of
from .moves import MovingAncestor

# All of these were found by trial. Temperatures and prices are in doubled scores.
_COOLING = Cooling(hot=0.45, cold=0.27)
_CIRCLE_PRICE = 1.5
_FINAL_CIRCLE_PRICE = 8  # so high that a round nearly always ends on a linear R
_FINAL_STRETCH = 0.9  # the share of a round after which that price holds
_SWITCH_SHARE = 0.1  # of the moves
_BATCH = 2000  # moves at one temperature, unless the round is short or the input is large
_FEWEST_BATCHES = 10  # in a round

# A move for DCJ can walk through the whole graph. So the clock is read after as many moves as
# could pass this many extremities, which takes a fraction of a second.
_WALKED_PER_CHECK = 1_000_000
_SECONDS_BETWEEN_RECORDS = 2.0  # within one batch of a large input
# A move's layer comes from the later digits of the random number that chose its kind.
_LATER_DIGITS = 3000


class _Record(NamedTuple):
    """The best R so far: its score, counted from the start, and the mates of its extremities."""

    score: int
    mates: list[int]


class Annealer:
    """Moves the free extremities of the layers, from the doubling `start` if there is one.

    That doubling must have all the adjacencies that are decided, and no circle if `linear`. Of
    two with the same score it keeps the first, or the one whose mates `tie_break` values more.
    """

    def __init__(
        self,
        layers: Layers,
        linear: bool,
        start: list[int] | None = None,
        *,
        seed: int = 0,
        tie_break: Callable[[list[int]], int] | None = None,
    ) -> None:
        self._tie_break = tie_break
        self._best_worth = 0
        self._layers = layers
        self._free = sorted(layers.free)
        self._random = Random(seed).random
        if start is None:
            adjacencies = _first_guess(layers, self._free, linear)
        else:
            adjacencies = [(u, v) for u in self._free if (v := layers.mate_in(start, u)) > u]
        self._ancestor = MovingAncestor(layers, adjacencies, linear, self._random)
        self._best = self._record()
        # A record takes time linear in the input. For a large one, not every move can have it.
        self._is_large = len(self._free) >= _BATCH

    @property
    def best_score(self) -> int:
        """By how much the best R so far scores more than the first."""
        return self._best.score

    def doubling(self) -> list[int]:
        """That of the best R so far."""
        return self._layers.doubling(list(zip(self._free, self._best.mates, strict=True)))

    def cool(self, moves: int, clock: Clock, enough: float) -> None:
        """One round of so many moves, from hot to cold. It ends early at a score of `enough`."""
        if not self._free:
            return
        batch = min(moves // _FEWEST_BATCHES, max(_BATCH, len(self._free)))
        for done in range(batch, moves + 1, batch):
            price = _CIRCLE_PRICE if done < _FINAL_STRETCH * moves else _FINAL_CIRCLE_PRICE
            try:
                self._run_batch(batch, _COOLING.temperature(done, moves), price, clock)
            except OutOfTime:  # unlike Ctrl-C, it never comes in the middle of a move
                self._keep_if_best()
                raise
            self._keep_if_best()
            if self.best_score >= enough:
                return

    def _run_batch(self, moves: int, temperature: float, circle_price: float, clock: Clock) -> None:
        between_checks = math.ceil(_WALKED_PER_CHECK / len(self._free))
        next_record = time.monotonic() + _SECONDS_BETWEEN_RECORDS
        for done in range(0, moves, between_checks):
            if self._is_large and time.monotonic() >= next_record:  # for reports and for Ctrl-C
                self._keep_if_best()
                next_record = time.monotonic() + _SECONDS_BETWEEN_RECORDS
            clock.check()
            self._wander(min(between_checks, moves - done), temperature, circle_price)

    def _wander(self, moves: int, temperature: float, circle_price: float) -> None:
        """Propose and score so many moves, and undo those that lose too much."""
        ancestor, free, random = self._ancestor, self._free, self._random
        extremities, scored_layers = len(free), len(self._layers.scored)
        for _ in range(moves):
            u = free[math.floor(random() * extremities)]
            # A move that loses x reaches this with the chance exp(-x / temperature).
            least = temperature * math.log(1.0 - random())
            dice = random()
            if dice < _SWITCH_SHARE:
                if not ancestor.switch(u, least):
                    ancestor.undo()
                continue  # its gain is recorded with the next join, or at the end of the batch
            v = ancestor.propose(u, math.floor(dice * _LATER_DIGITS) % scored_layers)
            if v is None:
                continue
            if not ancestor.join(u, v, least, circle_price):
                ancestor.undo()
            elif not self._is_large:
                self._keep_if_best()

    def _keep_if_best(self) -> None:
        ancestor = self._ancestor
        if ancestor.score < self._best.score or ancestor.circles:
            return
        worth = self._tie_break(ancestor.s) if self._tie_break else 0
        if ancestor.score > self._best.score or worth > self._best_worth:
            self._best, self._best_worth = self._record(), worth

    def _record(self) -> _Record:
        s = self._ancestor.s
        return _Record(self._ancestor.score, [s[u] for u in self._free])


def _first_guess(layers: Layers, free: list[int], linear: bool) -> list[tuple[int, int]]:
    """Adjacencies as the guide has them, or else copy b in D, as far as they fit together."""
    layer = GUIDE if GUIDE in layers.scored else COPY_B
    other_end = {u: extremity_of(layers.edge[u + PIECE]) for u in free}  # of its piece
    joined: set[int] = set()
    adjacencies = []
    for u in free:
        v = extremity_of(layers.edge[u + layer])
        if v < 0 or v == u or u in joined or v in joined:
            continue
        if linear and other_end[u] == v:
            continue
        left, right = other_end[u], other_end[v]
        other_end[left], other_end[right] = right, left
        joined.update((u, v))
        adjacencies.append((u, v))
    return adjacencies
