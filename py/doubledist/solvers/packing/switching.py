"""What the switch of one square would gain."""

import math
from functools import lru_cache

from .remainder import CROSSED, DEAD, STRAIGHT, Remainder


def gain_of_crossing(remainder: Remainder, choices: bytearray, q: int) -> int:
    """Contract all other squares as they are chosen, and compare the two choices for this one."""
    link, length, k = remainder.link, remainder.length, remainder.k
    ends, lengths = [], []
    for v in range(4 * q, 4 * q + 4):
        w, edges = link[v], 0
        if k == math.inf and not remainder.ghost_cycles:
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
