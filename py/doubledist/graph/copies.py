"""Which of the two copies of its chromosome of S each gene lies on."""

from collections import Counter
from collections.abc import Iterable

from . import OTHER_END, PARALOG
from .breakpoint import BreakpointGraph, Row

Tally = Counter[int]  # by chromosome of D: its genes on the first copy, less those on the second


def chromosomes_in_d(graph: BreakpointGraph) -> list[int]:
    """For each gene, the number of its chromosome in D, or -1 if it is lost."""
    found = [-1] * (len(graph.s) // 2)
    for i, row in enumerate(graph.d_rows()):
        for v in row.entries:
            found[v >> 1] = i
    return found


def first_copy(graph: BreakpointGraph, start: int, size: int) -> list[int]:
    """The vertices at which a doubled chromosome enters `size` genes."""
    entries = [start]
    for _ in range(size - 1):
        entries.append(graph.s[entries[-1] ^ OTHER_END])
    return entries


def tally(entries: Iterable[int], in_d: list[int]) -> Tally:
    """Of a stretch of the first copy, and the same stretch of the second."""
    found: Tally = Counter()
    for v in entries:
        found[in_d[v >> 1]] += 1
        found[in_d[(v ^ PARALOG) >> 1]] -= 1
    del found[-1]
    return found


def agreement(few: Tally, many: Tally) -> int:
    """Positive where the two have the chromosomes of D mostly on the same copies."""
    return sum(count * many[chromosome] for chromosome, count in few.items())


def copies(graph: BreakpointGraph, ordered: bool = True) -> list[tuple[Row, ...]]:
    """For each chromosome of S its copies. They are `ordered` to keep those of D on one."""
    if graph.copies == 1:
        return [(row,) for row in graph.s_rows()]
    in_d, start, firsts = chromosomes_in_d(graph), 0, []
    for chromosome in graph.singular.chromosomes:
        firsts.append(first_copy(graph, start, len(chromosome.genes)))
        start += 4 * len(chromosome.genes)
    so_far: Tally = Counter()
    for entries in sorted(firsts, key=len, reverse=True) if ordered else ():
        own = tally(entries, in_d)
        if (agreement(own, so_far) or own.total()) < 0:  # on a tie, the fuller copy comes first
            entries[:] = (v ^ PARALOG for v in entries)
            so_far.subtract(own)
        else:
            so_far.update(own)
    return [
        tuple(Row([v ^ twin for v in entries], c.circular, c.name) for twin in (0, PARALOG))
        for entries, c in zip(firsts, graph.singular.chromosomes, strict=True)
    ]


def origins(graph: BreakpointGraph, copies: list[tuple[Row, ...]]) -> list[int]:
    """For each gene, twice the number of its chromosome of S, plus 1 on the second copy."""
    found = [0] * (len(graph.s) // 2)
    for i, rows in enumerate(copies):
        for copy, row in enumerate(rows):
            for v in row.entries:
                found[v >> 1] = 2 * i + copy
    return found
