"""A phased assembly has each chromosome twice, which would pass for a duplication."""

import re
from collections.abc import Iterator

from ...model.comparison import Comparison
from ...model.copies import COPY_LETTERS

_SECOND = re.compile(r"(?i)(hap(?:lotype)?[-_.]?)[2b](?![0-9a-z])")  # chr1_hap2, HapB.chr1


def of_comparison(comparison: Comparison) -> Iterator[str]:
    """Warn of each genome that has chromosomes whose names differ only in their haplotype.

    An autopolyploid with a haplotype for each of its three or more copies is as it was meant.
    """
    for member in comparison.members:
        names = [chromosome.name for chromosome in member.genome.chromosomes]
        known = set(names)
        for mark in filter(None, map(_SECOND.search, names)):
            if member.copies > 2 and _haplotype(mark, member.copies) in known:
                break
            if (first := _haplotype(mark, 1)) in known:
                yield (
                    f"By their names, {first} and {mark.string} of {member.name} are two "
                    "haplotypes of one chromosome, and each counts as a copy. If that is not "
                    f"meant, leave one out with --exclude '*{mark[0]}*'."
                )
                break


def _haplotype(second: re.Match[str], number: int) -> str:
    """The name that another haplotype of this chromosome would have."""
    letter = COPY_LETTERS[number - 1]
    own = {"2": str(number), "b": letter, "B": letter.upper()}[second[0][-1]]
    return second.string.replace(second[0], second[1] + own)
