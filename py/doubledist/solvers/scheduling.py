"""Sigma_2 with lost genes, in linear time.

An adjacency or telomere of D scores if the doubling has it once the lost genes are deleted. For
that it needs the ghosts that lie in between along S, and two that need the same ghost conflict.
So the best choice is a heaviest set of disjoint intervals.
"""

from collections.abc import Iterator
from typing import NamedTuple

from ..graph import CYCLE_SCORE, OTHER_END, PARALOG, PATH_SCORE, TELOMERE
from ..graph.ambiguous import AmbiguousGraph, choose
from ..graph.breakpoint import BreakpointGraph
from .solution import Trace


class _Interval(NamedTuple):
    """The ghosts at `start` to `end - 1` of a chromosome, between the two vertices of a player."""

    start: int
    end: int
    left: int  # a 0-path has TELOMERE on one side
    right: int


def sigma2_with_losses(graph: BreakpointGraph, ambiguous: AmbiguousGraph) -> Trace:
    first = 0
    for chromosome in graph.singular.chromosomes:
        size = len(chromosome.genes)
        intervals = list(_intervals(graph, first, size, chromosome.circular))
        if chromosome.circular:
            intervals = _cut_open(intervals, size)
        for interval in _heaviest(intervals, size):
            walk = _walk(interval, first, size, chromosome.circular)
            for u, v in zip(walk[::2], walk[1::2], strict=True):
                if u != TELOMERE != v:
                    choose(ambiguous.s, u, v)
        first += size
    return Trace(ambiguous.symmetric, ambiguous.open)


def _intervals(graph: BreakpointGraph, first: int, size: int, circle: bool) -> Iterator[_Interval]:
    """Round a circle, an interval can reach past `size`."""
    d = graph.d
    run = [0] * (2 * size + 1)  # how many ghosts follow each other from each place on
    for i in reversed(range(size + size * circle)):
        run[i] = run[i + 1] + 1 if 4 * (first + i % size) + PARALOG in graph.ghosts else 0
    for v in range(4 * first, 4 * (first + size)):
        i, w = v // 4 - first, d[v]
        if v in graph.ghosts:
            continue
        if w == TELOMERE and not circle:
            found = _Interval(i + 1, size, v, w) if v & OTHER_END else _Interval(0, i, w, v)
        elif v & OTHER_END and not w & OTHER_END and 0 <= (j := w // 4 - first) < size:
            start = (i + 1) % size if circle else i + 1
            found = _Interval(start, start + (j - start) % size if circle else j, v, w)
        else:
            continue
        if 0 < found.end - found.start <= run[found.start]:
            yield found


def _cut_open(intervals: list[_Interval], size: int) -> list[_Interval]:
    """Those on a circle that a best choice is among, counted from a place that none of them spans.

    All weigh the same, so taking the one that ends first, round and round, is best in the long
    run. Where that comes back to a place, it starts a best choice for one turn.
    """
    soonest = [4 * size] * (2 * size + 1)  # the first end of an interval from each place on
    for start, end, *_ in intervals:
        for shift in 0, size:
            soonest[start + shift] = min(soonest[start + shift], end + shift)
    for i in reversed(range(2 * size)):
        soonest[i] = min(soonest[i], soonest[i + 1])
    cut, seen = 0, set()
    while cut not in seen:
        seen.add(cut)
        cut = soonest[cut] % size
    turned = (((x.start - cut) % size, x) for x in intervals)
    moved = (x._replace(start=start, end=start + x.end - x.start) for start, x in turned)
    return [x for x in moved if x.end <= size]


def _heaviest(intervals: list[_Interval], size: int) -> Iterator[_Interval]:
    ending: dict[int, list[_Interval]] = {}
    for interval in intervals:
        ending.setdefault(interval.end, []).append(interval)
    best, last = [0] * (size + 1), {}
    for i in range(1, size + 1):
        best[i] = best[i - 1]
        for interval in ending.get(i, ()):
            weight = PATH_SCORE if TELOMERE in (interval.left, interval.right) else CYCLE_SCORE
            if best[interval.start] + weight > best[i]:
                best[i], last[i] = best[interval.start] + weight, interval
    i = size
    while i:
        if i in last:
            yield last[i]
        i = last[i].start if i in last else i - 1


def _walk(interval: _Interval, first: int, size: int, circle: bool) -> tuple[int, ...]:
    """The S-edges of its player, end to end."""
    start = interval.left // 4 - first + 1 if circle else interval.start
    places = range(start, start + interval.end - interval.start)
    ghosts = (4 * (first + i % size) + PARALOG + end for i in places for end in (0, OTHER_END))
    return interval.left, *ghosts, interval.right
