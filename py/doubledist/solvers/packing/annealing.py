"""Good resolutions of a remainder, by simulated annealing that leans towards the LP's choices.

It starts from the LP's solution, rounded: first the joins that are sure, then the most used. A
*sweep* then offers one switch to each two S-edges of a junction. The chance that it is made grows
with what it gains, and with how much more the LP uses the new S-edges than the old. This finds
witnesses and proves nothing. Each offer costs one `gain_of_switch`.
"""

import math
from itertools import combinations
from random import Random
from typing import NamedTuple

from ...graph import CYCLE_SCORE
from ..searching.clock import Clock
from ..searching.cooling import Cooling
from .reduction import completed, joined
from .relaxation import Flows
from .remainder import Join, Remainder
from .switching import gain_of_switch, switch

# These three were found by trial.
COOLING = Cooling(hot=0.45, cold=0.25)
_NEUTRAL_CHANCE = 0.8  # of a switch that gains nothing, where the LP has no preference
_EXTRA_FLOW = 0.05  # added to that of every choice, so that those the LP does not use stay possible

_MOST_GAIN = 2 * CYCLE_SCORE  # a switch makes or breaks two cycles at most
_OFFERS_PER_CHECK = 16  # of the clock; each of them can walk the whole remainder


class ScoredMates(NamedTuple):
    """A mate for every vertex of a remainder, and all that it banks with them."""

    score: int
    mate: list[int]


class SwitchAnnealer:
    """Holds a resolution that wanders, and in `best` the best one that it has been."""

    def __init__(
        self, remainder: Remainder, sure: list[Join], flows: Flows, random: Random, clock: Clock
    ) -> None:
        self._remainder = remainder
        self._flows = flows
        self._random = random
        self._clock = clock
        self._pairs = [pair for side in remainder.free[::2] for pair in combinations(side, 2)]
        most_used_first = sorted(flows, key=flows.__getitem__, reverse=True)
        start = completed(joined(remainder, sure, clock), most_used_first, clock)
        self._score = start.banked
        self._mate = start.mate
        self.best = ScoredMates(self._score, self._mate.copy())

    def sweep(self, temperature: float) -> None:
        """Offer each pair of S-edges one switch."""
        remainder, mate, flows = self._remainder, self._mate, self._flows
        random = self._random.random
        gains = range(-_MOST_GAIN, _MOST_GAIN + 1)
        chance = {gain: _NEUTRAL_CHANCE * math.exp(gain / temperature) for gain in gains}
        for i, (u, v) in enumerate(self._pairs):
            if i % _OFFERS_PER_CHECK == 0:
                self._clock.check()
            a, b = mate[u], mate[v]
            now = flows[u, a] + flows[v, b] + _EXTRA_FLOW
            then = flows[u, b] + flows[v, a] + _EXTRA_FLOW
            gain = gain_of_switch(remainder, mate, u, v)
            if random() < chance[gain] * then / now:
                switch(mate, u, v)
                self._score += gain
                if self._score > self.best.score:
                    self.best = ScoredMates(self._score, mate.copy())
