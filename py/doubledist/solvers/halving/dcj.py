"""DCJ halving in linear time (after Mixtacki 2008), with no circles where D has none."""

from itertools import compress, repeat
from operator import eq, ne, or_, xor

from ...graph import OTHER_END, PARALOG, TELOMERE
from ...graph.ambiguous import choose
from ...graph.breakpoint import BreakpointGraph
from ...graph.components import breakpoints


def halving(graph: BreakpointGraph, linear: bool) -> list[int]:
    """A doubling that is closest to D. Single genes have no say, and follow their neighbours."""
    d, singles = without_singles(graph)
    s = _symmetric(d)
    if linear:
        _absorb_circles(s, d)
    return with_singles(s, singles)


Singles = list[tuple[int, int, int]]  # each gene's tail, and the neighbours at both its ends


def without_singles(graph: BreakpointGraph) -> tuple[list[int], Singles]:
    """D, where each single gene is left as two chromosomes of its own."""
    d, singles = [*graph.d, TELOMERE], []  # d[TELOMERE] is a spare slot
    for tail in sorted(v ^ PARALOG for v in graph.ghosts if not v & OTHER_END):
        left, right = d[tail], d[tail ^ OTHER_END]
        singles.append((tail, left, right))
        d[left], d[right] = right, left
        d[tail : tail + 4] = [TELOMERE] * 4
    d.pop()
    return d, singles


def with_singles(s: list[int], singles: Singles) -> list[int]:
    """Beside its neighbour in D, a gene adds a 2-cycle and changes nothing else."""
    for tail, left, right in reversed(singles):
        end, neighbour = (tail, left) if left != TELOMERE else (tail ^ OTHER_END, right)
        if neighbour != TELOMERE:
            if (mate := s[neighbour]) != TELOMERE:
                choose(s, end ^ OTHER_END, mate)
            choose(s, end, neighbour)
    return s


def _join(s: list[int], u: int, v: int) -> None:
    """A DCJ. The list ends in a spare slot for `TELOMERE`."""
    p, q = s[u], TELOMERE if v == TELOMERE else s[v]
    s[p], s[q] = q, p
    s[u], s[v] = v, u


def _symmetric(d: list[int]) -> list[int]:
    """Any DCJ that gives an adjacency its twin is on a shortest way."""
    s, odd = [*d, TELOMERE], list[int]()
    for end in 0, OTHER_END:
        own, twins, vertices = d[end::4], d[end + PARALOG :: 4], range(end, len(d), 4)
        unlike = map(ne, map(xor, own, repeat(PARALOG)), twins)
        odd += compress(vertices, map(or_, unlike, map(eq, twins, vertices)))
    for first in odd:
        for u in first, first ^ PARALOG:
            if (v := s[u]) != TELOMERE and v != u ^ PARALOG and s[u ^ PARALOG] != v ^ PARALOG:
                _join(s, u ^ PARALOG, v ^ PARALOG)
    # What is left of an odd cycle is an extremity joined to its twin. One DCJ mends two of them.
    loops = [u for u in odd if s[u] == u ^ PARALOG]
    for u, v in zip(loops[::2], [*loops[1::2], TELOMERE], strict=False):
        _join(s, u, v)
    s.pop()
    return s


def _absorb_circles(s: list[int], d: list[int]) -> None:
    """Making an adjacency of D gains all that the same DCJ on the other copy can lose."""
    owner, count = [0] * (len(s) // 4), 0  # 0 for all linear chromosomes, then each circle
    seen = bytearray(len(owner))
    for start in compress(range(len(s)), map(eq, s, repeat(TELOMERE))):
        while start != TELOMERE and not seen[start >> 2]:
            seen[start >> 2] = 1
            start = s[start ^ OTHER_END]
    v = seen.find(0)
    while v >= 0:
        count, start, v = count + 1, v, 4 * v
        while not seen[v >> 2]:
            seen[v >> 2], owner[v >> 2] = 1, count
            v = s[v ^ OTHER_END]
        v = seen.find(0, start)
    merged = list(range(count + 1))

    def root(v: int) -> int:
        i = 0 if v == TELOMERE else owner[v >> 2]
        while merged[i] != i:
            merged[i] = merged[merged[i]]
            i = merged[i]
        return i

    # A circle is cut open only if D does not lead out of it, so telomeres come last.
    broken = sorted(breakpoints(s, d), key=lambda v: d[v] == TELOMERE) if count else ()
    s.append(TELOMERE)
    for u in broken:
        first, second = sorted((root(u), root(v := d[u])))
        if first != second:
            merged[second] = first
            _join(s, u, v)
            _join(s, u ^ PARALOG, v if v == TELOMERE else v ^ PARALOG)
    s.pop()
