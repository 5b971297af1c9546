"""A phased assembly has each chromosome twice, which would pass for a duplication."""

import re
from collections.abc import Iterator

from ...model.comparison import Comparison

_SECOND = re.compile(r"(?i)(hap(?:lotype)?[-_.]?)[2b](?![0-9a-z])")  # chr1_hap2, HapB.chr1
_FIRST = {"2": "1", "b": "a", "B": "A"}


def of_comparison(comparison: Comparison) -> Iterator[str]:
    """Warn of each genome that has chromosomes whose names differ only in their haplotype."""
    for member in comparison.members:
        names = [chromosome.name for chromosome in member.genome.chromosomes]
        known = set(names)
        for name in names:
            mark = _SECOND.search(name)
            twin = mark and name.replace(mark[0], mark[1] + _FIRST[mark[0][-1]])
            if mark and twin in known:
                yield (
                    f"By their names, {twin} and {name} of {member.name} are two haplotypes of one "
                    "chromosome, and each counts as a copy. If that is not meant, leave one out "
                    f"with --exclude '*{mark[0]}*'."
                )
                break
