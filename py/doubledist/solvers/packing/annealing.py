"""Good resolutions, by switching one square at a time with a lean towards the LP's choices.

This finds witnesses and proves nothing. The seed is fixed, so the same input gives the same answer.
"""

import math
from collections.abc import Iterator
from functools import lru_cache
from random import Random

from .clock import Clock
from .relaxation import Flows
from .remainder import CROSSED, DEAD, STRAIGHT, Remainder

_HOT, _COLD = 0.45, 0.25  # in points of score
_DOUBT = 0.05  # the flow that a choice is credited with when the LP does not use it


def rounded(remainder: Remainder, flows: Flows) -> Remainder:
    """The LP's choices, the clearest first."""
    lean = {q: flow[STRAIGHT] - flow[CROSSED] for q, flow in flows.items()}
    order = sorted(lean, key=lambda q: -abs(lean[q]))
    return remainder.complete((q, STRAIGHT if lean[q] >= 0 else CROSSED) for q in order)


def anneal(
    remainder: Remainder, start: Remainder, flows: Flows, sweeps: int, random: Random, clock: Clock
) -> Iterator[tuple[int, bytearray]]:
    """At first and after each sweep, the best score so far and its choices."""
    choices, score = start.choices[:], start.banked
    best = score, choices[:]
    yield best
    odds = {q: (flow[CROSSED] + _DOUBT) / (flow[STRAIGHT] + _DOUBT) for q, flow in flows.items()}
    for sweep in range(sweeps):
        heat = _HOT + (_COLD - _HOT) * sweep / sweeps
        chance = {gain: 0.8 * math.exp(gain / heat) for gain in range(-4, 5)}
        for i, (q, lean) in enumerate(odds.items()):
            if i % 16 == 0:
                clock.check()
            gain = _gain_of_crossing(remainder, choices, q)
            if choices[q] == CROSSED:
                gain, lean = -gain, 1 / lean
            if random.random() < chance[gain] * lean:
                choices[q] ^= STRAIGHT ^ CROSSED
                score += gain
                if score > best[0]:
                    best = score, choices[:]
        yield best


def _gain_of_crossing(remainder: Remainder, choices: bytearray, q: int) -> int:
    """Contract all other squares as they are chosen, and compare the two choices for this one."""
    link, length, k = remainder.link, remainder.length, remainder.k
    ends, lengths = [], []
    for v in range(4 * q, 4 * q + 4):
        w, edges = link[v], 0
        if k == math.inf:
            while w >= 0 and w >> 2 != q:
                w = link[w ^ choices[w >> 2]]
            if w >= 0:  # a cycle to gain or to lose, whatever the other two vertices do
                return _LOOP_GAIN[v ^ w]
        else:
            edges = length[v]
            while w >= 0 and w >> 2 != q and edges < k:
                v = w ^ choices[w >> 2]
                w, edges = link[v], edges + 1 + length[v]
        ends.append(DEAD if edges >= k else w if w < 0 else w & 3)
        lengths.append(0 if ends[-1] == DEAD else edges)
    return _compare(k, tuple(ends), tuple(lengths))


_LOOP_GAIN = {STRAIGHT: -2, CROSSED: 2, STRAIGHT ^ CROSSED: 0}


@lru_cache(maxsize=1 << 16)
def _compare(k: float, ends: tuple[int, ...], lengths: tuple[int, ...]) -> int:
    square = Remainder(k, list(ends), list(lengths), bytearray(1))
    return square.complete([(0, CROSSED)]).banked - square.complete([(0, STRAIGHT)]).banked
