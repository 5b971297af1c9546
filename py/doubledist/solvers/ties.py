"""Among resolutions that score the same, one that keeps each chromosome of D on one copy.

A local search along S. It switches one square, or the two at the ends of a stretch, where that
costs no score and brings the stretch into agreement with the rest of its chromosome.
"""

from collections import Counter
from dataclasses import replace
from itertools import pairwise

from ..graph import PARALOG
from ..graph.ambiguous import choose, corners, square
from ..graph.copies import Tally, agreement, chromosomes_in_d, first_copy, tally
from .packing.remainder import CROSSED, STRAIGHT, contract
from .packing.switching import gain_of_crossing
from .solution import Solution

_ROUNDS = 6
_WORK = 4_000_000  # squares that the trials may walk, so that the time stays linear


def keep_together(solution: Solution) -> Solution:
    graph = solution.graph
    s, d, surviving = graph.s, graph.d, graph.surviving
    loose = [
        u
        for u in corners(s)
        if all(surviving[v] != d[v] or v in graph.ghosts for v in square(u, s))
    ]
    ties, number = _Ties(solution, loose), {u // 4: q for q, u in enumerate(loose)}
    in_d, first = chromosomes_in_d(graph), 0
    for chromosome in graph.singular.chromosomes:
        entries = first_copy(graph, 4 * first, len(chromosome.genes))
        cuts = [i for i in range(1, len(entries)) if first + i - 1 in number]
        stretches = [tally(entries[i:j], in_d) for i, j in pairwise([0, *cuts, len(entries)])]
        squares = [number[first + i - 1] for i in cuts]
        for _ in range(_ROUNDS):
            if not ties.turn_ends(stretches, squares) + ties.turn_stretches(stretches, squares):
                break
        first += len(entries)

    s = s.copy()
    for u, choice in zip(loose, ties.choices, strict=True):
        if choice == CROSSED:
            choose(s, u, s[u] ^ PARALOG)
    return replace(solution, graph=replace(graph, s=s), trace=None)


class _Ties:
    """Square ``squares[i]`` lies between ``stretches[i]`` and the next."""

    def __init__(self, solution: Solution, loose: list[int]) -> None:
        self._remainder = contract(solution.graph, loose, solution.k)
        self.choices = bytearray([STRAIGHT]) * len(loose)
        self._trials = _WORK // (len(loose) + 1)

    def turn_ends(self, stretches: list[Tally], squares: list[int]) -> int:
        """Exchange the copies of all that lies after a square."""
        before: Tally = Counter()
        turns: list[int] = []
        after, agreed = _sum(stretches), 0
        for i, (stretch, q) in enumerate(zip(stretches, squares, strict=False)):
            sign = (-1) ** len(turns)  # of this stretch, and of `after`, against how they are kept
            after.subtract(stretch)
            agreed += agreement(stretch, after) - sign * agreement(stretch, before)
            before.update({chromosome: sign * count for chromosome, count in stretch.items()})
            if agreed < 0 and self._switch([q]):
                agreed = -agreed
                turns.append(i + 1)
        for start, end in zip(turns[::2], [*turns[1::2], len(stretches)], strict=False):
            stretches[start:end] = map(_turned, stretches[start:end])
        return len(turns)

    def turn_stretches(self, stretches: list[Tally], squares: list[int]) -> int:
        """Exchange the copies between two neighbouring squares."""
        rest, turns = _sum(stretches), 0
        for i, ends in enumerate(pairwise(squares), 1):
            rest.subtract(stretches[i])
            if agreement(stretches[i], rest) < 0 and self._switch(list(ends)):
                stretches[i], turns = _turned(stretches[i]), turns + 1
            rest.update(stretches[i])
        return turns

    def _switch(self, squares: list[int]) -> bool:
        """Switch them all, unless that changes the score."""
        self._trials -= 1
        if self._trials < 0:
            return False
        gain = 0
        for q in squares:
            crossing = gain_of_crossing(self._remainder, self.choices, q)
            gain += crossing if self.choices[q] == STRAIGHT else -crossing
            self.choices[q] ^= STRAIGHT ^ CROSSED
        for q in squares if gain else ():
            self.choices[q] ^= STRAIGHT ^ CROSSED
        return not gain


def _sum(tallies: list[Tally]) -> Tally:
    total: Tally = Counter()
    for each in tallies:
        total.update(each)
    return total


def _turned(stretch: Tally) -> Tally:
    return Counter({chromosome: -count for chromosome, count in stretch.items()})
