"""How many genes each subgenome has kept, and whether one has clearly kept more."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...model.words import count, first_few, listed
from .ranking import too_close
from .spacing import Spacing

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
    kept: tuple[int, ...]

    @property
    def shares(self) -> tuple[float, ...]:
        return tuple(each / self.genes for each in self.kept)

    @property
    def close(self) -> set[int]:
        """The copies for which it is open whether they are better retained than a neighbour."""
        return too_close(self.kept, self._is_ahead)

    def _is_ahead(self, first: int, second: int) -> bool:
        # The most genes that can be on just one of the two. With two copies, so many are.
        singles = min(first + second, 2 * self.genes - first - second)
        return first - second > max(
            _LEAST_LEAD * self.genes, _LEAST_DEVIATIONS * math.sqrt(singles)
        )


def in_all(chromosomes: Sequence[Retention]) -> Retention:
    """The sum over these."""
    kept = map(sum, zip(*(each.kept for each in chromosomes), strict=True))
    return Retention("", sum(each.genes for each in chromosomes), tuple(kept))


def in_words(
    chromosomes: Sequence[Retention], singular: str, spacing: Sequence[Spacing] | None = None
) -> str:
    """A sentence on the retention of the copies, and on where it is open which is which.

    Give the `spacing` if the copies are numbered by that.

    >>> in_words([Retention("1", 900, (800, 500)), Retention("2", 100, (70, 66))], "S")
    'copy 1 retains 87% of the genes of S in blocks, and copy 2 retains 57%; too close to call on \
1 of 2 chromosomes (2)'
    """
    whole = in_all(chromosomes)
    first, *others = whole.shares
    *between, last = (f"copy {copy} retains {share:.0%}" for copy, share in enumerate(others, 2))
    clauses = [f"copy 1 retains {first:.0%} of the genes of {singular} in blocks", *between]
    sentence = f"{', '.join(clauses)}, and {last}"

    if spacing:
        sentence += "; they are numbered by the spacing of their genes, from the widest"
    calls = list(zip(chromosomes, (each.close for each in spacing or chromosomes), strict=True))
    calls = [call for call in calls if call[0].genes >= _SCAFFOLD * whole.genes] or calls
    return sentence + _where_open([(each.name, close) for each, close in calls], len(whole.kept))


def _where_open(chromosomes: list[tuple[str, set[int]]], copies: int) -> str:
    """The end of that sentence, for chromosomes with the copies that are too close on each."""
    names = [name for name, close in chromosomes if close]
    if not names:
        return ""
    where = ""
    if len(names) < len(chromosomes):
        some = f"{len(names):,} of {count(len(chromosomes), 'chromosome')}"
        where = f" on {some} ({first_few(names, _MOST_NAMED)})"
    if copies == 2:
        return f"; too close to call{where}"
    which = sorted({str(copy + 1) for _, close in chromosomes for copy in close})
    words = f"; copies {listed(which)} are too close to call{where}"
    if len(chromosomes) > 1:
        words += ", so each need not be of one parent throughout"
    return words
