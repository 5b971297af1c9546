"""Which copy of its chromosome of S each gene lies on, in a resolved graph.

These are not the paper's a and b, which only tell the order in which D lists a family's genes. A
copy of a chromosome follows the S-edges of the doubling, and so passes between a and b.

The loops here go over every gene, so for speed they write ``v >> 1`` for `gene_of`.
"""

from collections import Counter
from collections.abc import Iterable
from itertools import permutations
from operator import getitem

from . import OTHER_END
from .breakpoint import BreakpointGraph, Row

Tally = Counter[int]  # of genes, by chromosome of D
_LOST = -1  # the chromosome of a gene that D lacks


def chromosomes_in_d(graph: BreakpointGraph) -> list[int]:
    """For each gene, the number of its chromosome in D, or -1 if it is lost."""
    found = [_LOST] * (len(graph.s) // 2)
    for number, row in enumerate(graph.d_rows()):
        for v in row.entries:
            found[v >> 1] = number
    return found


def read_copy(graph: BreakpointGraph, start: int, size: int) -> list[int]:
    """The vertices at which the doubling enters `size` genes, from `start` on.

    So a circle whose copies run into each other is cut where each begins.
    """
    entries = [start]
    for _ in range(size - 1):
        entries.append(graph.s[entries[-1] ^ OTHER_END])
    return entries


def tally(entries: Iterable[int], in_d: list[int]) -> Tally:
    """Count these genes by their chromosomes in D. The lost ones have none."""
    found = Counter([in_d[v >> 1] for v in entries])
    del found[_LOST]
    return found


def agreement(few: Tally, many: Tally) -> int:
    """Positive where the two have the chromosomes of D mostly on the same copies.

    It is their dot product. Give the smaller tally first: only that one is gone through.
    """
    return sum(count * many[chromosome] for chromosome, count in few.items())


def copies(graph: BreakpointGraph, ordered: bool = True) -> list[tuple[Row, ...]]:
    """For each chromosome of S, its copies; or itself, in a canonical pair.

    Their order makes no difference to the distance. If `ordered`, it is chosen so that a
    chromosome of D tends to lie on first copies only, or on second copies only, and so on.
    """
    if graph.copies == 1:
        return [(row,) for row in graph.s_rows()]
    found = []
    family = 0
    for chromosome in graph.singular.chromosomes:
        size = len(chromosome.genes)
        entries = [read_copy(graph, start, size) for start in graph.side(graph.vertex(family))]
        found.append([Row(each, chromosome.circular, chromosome.name) for each in entries])
        family += size
    if ordered:
        _order(found, chromosomes_in_d(graph))
    return list(map(tuple, found))


def _order(chromosomes: list[list[Row]], in_d: list[int]) -> None:
    """Longest chromosome first, give the copies of each the places that agree with those before."""
    so_far: list[Tally] = [Counter() for _ in chromosomes[0]]  # by place
    for rows in sorted(chromosomes, key=lambda rows: len(rows[0].entries), reverse=True):
        own = [tally(row.entries, in_d) for row in rows]
        # Where nothing else tells, the copy that has kept more genes comes first.
        by_size = sorted(range(len(rows)), key=lambda copy: -own[copy].total())
        order = best_order([[agreement(own[copy], seen) for seen in so_far] for copy in by_size])
        for seen, rank in zip(so_far, order, strict=True):
            seen.update(own[by_size[rank]])
        rows[:] = [rows[by_size[rank]] for rank in order]


def best_order(worth: list[list[int]]) -> tuple[int, ...]:
    """The item for each place, where ``worth[item][place]`` adds up to most. Ties change nothing.

    There are six items at most, so all orders can be tried.

    >>> best_order([[0, 5, 0], [0, 0, 0], [1, 0, 0]]), best_order([[0, 0], [0, 0]])
    ((2, 0, 1), (0, 1))
    """
    if not any(map(any, worth)):
        return tuple(range(len(worth)))
    by_place = list(zip(*worth, strict=True))
    return max(
        permutations(range(len(worth))), key=lambda order: sum(map(getitem, by_place, order))
    )


def origins(graph: BreakpointGraph, copies: list[tuple[Row, ...]]) -> list[int]:
    """For each gene, its chromosome of S and its copy, as ``graph.copies * chromosome + copy``."""
    found = [0] * (len(graph.s) // 2)
    for number, rows in enumerate(copies):
        for copy, row in enumerate(rows):
            origin = graph.copies * number + copy
            for v in row.entries:
                found[v >> 1] = origin
    return found
