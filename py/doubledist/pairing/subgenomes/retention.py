"""How many genes each subgenome has kept, and whether one has clearly kept more."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...model.words import count, first_few

# For one copy to count as the better retained, it must be ahead by both of these.
_LEAST_LEAD = 0.05  # of the chromosome's genes: less can come from a few gaps in an assembly
# Standard deviations, if chance had put each single gene on either copy. Of many chromosomes, one
# would often pass 3.
_LEAST_DEVIATIONS = 4
_SCAFFOLD = 0.005  # of all genes: of a sequence with fewer, nothing is said
_MOST_NAMED = 12  # chromosomes


class Retention(NamedTuple):
    """Of the genes in blocks of one chromosome of S, or of all: how many D has on each copy."""

    name: str
    genes: int
    kept: tuple[int, int]

    @property
    def shares(self) -> tuple[float, float]:
        first, second = self.kept
        return first / self.genes, second / self.genes

    @property
    def is_too_close(self) -> bool:
        """Whether it is open which copy is the better retained."""
        first, second = self.kept
        singles = 2 * self.genes - first - second
        least = max(_LEAST_LEAD * self.genes, _LEAST_DEVIATIONS * math.sqrt(singles))
        return first - second <= least


def in_all(chromosomes: Sequence[Retention]) -> Retention:
    """The sum over these."""
    first, second = map(sum, zip(*(each.kept for each in chromosomes), strict=True))
    return Retention("", sum(each.genes for each in chromosomes), (first, second))


def in_words(chromosomes: Sequence[Retention], singular: str) -> str:
    """A sentence on the retention of both copies, and on where it cannot tell them apart.

    >>> in_words([Retention("1", 900, (800, 500)), Retention("2", 100, (70, 66))], "S")
    'copy 1 retains 87% of the genes of S in blocks, and copy 2 retains 57%; too close to call on \
1 of 2 chromosomes (2)'
    """
    first, second = in_all(chromosomes).shares
    shares = (
        f"copy 1 retains {first:.0%} of the genes of {singular} in blocks, and copy 2 retains "
        f"{second:.0%}"
    )
    least = _SCAFFOLD * in_all(chromosomes).genes
    chromosomes = [each for each in chromosomes if each.genes >= least] or chromosomes
    close = [each.name for each in chromosomes if each.is_too_close]
    if not close:
        return shares
    if len(close) == len(chromosomes):
        return f"{shares}; too close to call"
    where = f"{len(close):,} of {count(len(chromosomes), 'chromosome')}"
    return f"{shares}; too close to call on {where} ({first_few(close, _MOST_NAMED)})"
