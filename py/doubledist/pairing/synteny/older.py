"""Small blocks that are left from an older polyploidy, and would count as rearrangements.

An older duplication leaves long, faint diagonals. The true blocks push them aside, except where a
true block has a hole; there a piece of one can pass for a block that moved. A block that is
inverted in place cannot come about like that. So only a small block *far from home*, which lies in
S nowhere near the large blocks around it in D, is doubted. It is left out on either of two signs:

- It is faint: its anchors lie much further apart than usual, in both genomes.
- Its diagonal goes on, through genes that other blocks have taken. That of a true block ends at
  its breakpoints.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, islice, pairwise

from ..annotation import Span
from .anchors import Anchor, Anchors
from .chains import CollinearChain
from .line import ReferenceLine
from .scoring import REACH

_LARGE = 20  # anchors: such a block is trusted, and can be a home
_NEAR = 4 * REACH  # places of S, from a block's home
_FAINT = 3  # times the usual step from one anchor of a block to the next
_GOES_ON = 3  # anchors: stray homologs give one now and then, but hardly three in a row


def left_from_older(
    blocks: Sequence[CollinearChain], anchors: Anchors, line: ReferenceLine, copies: int
) -> set[int]:
    """The numbers of such blocks, among these in the order of D."""
    doubted = list(_far_from_home(blocks, anchors, line))
    if not doubted:
        return set()
    usual = _mean_steps(blocks)
    diagonals = _Diagonals(blocks, anchors, line, copies)

    def is_faint(block: CollinearChain) -> bool:
        steps = zip(_mean_steps([block]), usual, strict=True)
        return all(own > _FAINT * of_all for own, of_all in steps)

    return {n for n in doubted if is_faint(blocks[n]) or diagonals.goes_on(blocks[n])}


def _far_from_home(
    blocks: Sequence[CollinearChain], anchors: Anchors, line: ReferenceLine
) -> Iterator[int]:
    """The small blocks that are near neither the large block before them nor the one after."""

    def is_near(block: CollinearChain, home: CollinearChain) -> bool:
        genes = home.genes_of_s()
        low, high = sorted((line.place[genes[0]], line.place[genes[-1]]))
        return low - _NEAR <= line.place[block.genes_of_s()[0]] <= high + _NEAR

    def chromosome(number: int) -> Span:
        _, in_d = blocks[number].anchors[0]
        return anchors.duplicated.annotation.span_of(in_d)

    for _, on_chromosome in groupby(range(len(blocks)), key=chromosome):
        numbers = list(on_chromosome)
        large = [blocks[n] for n in numbers if len(blocks[n].anchors) >= _LARGE]
        passed = 0  # of the large ones
        for number in numbers:
            if len(blocks[number].anchors) >= _LARGE:
                passed += 1
                continue
            homes = large[max(0, passed - 1) : passed + 1]
            if homes and not any(is_near(blocks[number], home) for home in homes):
                yield number


def _mean_steps(blocks: Iterable[CollinearChain]) -> tuple[float, float]:
    """From one anchor of a block to the next, in S and in D. Every gene counts."""
    steps = [pair for block in blocks for pair in pairwise(block.anchors)]
    count = max(1, len(steps))
    in_s = sum(abs(after[0] - before[0]) for before, after in steps)
    in_d = sum(abs(after[1] - before[1]) for before, after in steps)
    return in_s / count, in_d / count


class _Diagonals:
    """Follows a block's diagonal past its ends."""

    def __init__(
        self, blocks: Sequence[CollinearChain], anchors: Anchors, line: ReferenceLine, copies: int
    ) -> None:
        self._duplicated = anchors.duplicated
        self._place = line.place
        self._used = {anchor for block in blocks for anchor in block.anchors}
        self._taken_in_d = {in_d for _, in_d in self._used}
        orthologs = Counter(in_s for in_s, _ in self._used)
        self._taken_in_s = {in_s for in_s, count in orthologs.items() if count == copies}

    def goes_on(self, block: CollinearChain) -> bool:
        along_s = -1 if block.backwards else 1
        further = 0
        for end, along_d in (block.anchors[0], -1), (block.anchors[-1], 1):
            anchor: Anchor | None = end
            while further < _GOES_ON and anchor:
                anchor = self._next(anchor, along_s * along_d, along_d)
                if anchor:
                    further += 1
        return further == _GOES_ON

    def _next(self, anchor: Anchor, along_s: int, along_d: int) -> Anchor | None:
        """The nearest anchor in these directions that lost one of its genes to another block."""
        from_s, from_d = anchor
        partners, genes = (
            self._duplicated.partners,
            self._duplicated.annotation.span_of(from_d).genes,
        )
        onward = (
            range(from_d + 1, genes.stop) if along_d > 0 else range(from_d - 1, genes.start - 1, -1)
        )
        for in_d in islice(filter(partners.__contains__, onward), REACH):
            for in_s in partners[in_d]:
                is_in_reach = 0 < along_s * (self._place[in_s] - self._place[from_s]) <= REACH
                is_taken = in_d in self._taken_in_d or in_s in self._taken_in_s
                if is_in_reach and is_taken and (in_s, in_d) not in self._used:
                    return in_s, in_d
        return None
