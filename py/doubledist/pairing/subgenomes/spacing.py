"""How far apart the genes of each copy lie, which can tell subgenomes that have lost genes alike.

The parents of a young polyploid often had genomes of different sizes, and each subgenome still has
the spacing of its parent on every chromosome. Two copies are compared only where both have the same
two genes as neighbours, so neither lost genes nor the gene-poor middle of a chromosome count.

    copy 1    a-----b---------c-----d
    copy 2    a---b------c----d          shorter in each of the three intervals
"""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...model.survey import Survey
from .ranking import too_close

# By which a copy must be wider than the next. Chance passes it on one chromosome in some hundreds.
_LEAST_DEVIATIONS = 3
_FEWEST_INTERVALS = 30  # that two copies share: with fewer, the standard deviation is itself unsure

# For two families that are neighbours on one copy: the logarithm of the base pairs between them.
Intervals = dict[frozenset[str], float]


class Spacing(NamedTuple):
    """The copies of one chromosome of S, by how far apart their genes lie."""

    order: list[int]  # the widest first
    close: set[int]  # the places in that order that chance could have exchanged with a neighbour


def intervals(neighbours: Iterable[int], families: Sequence[str], survey: Survey) -> Intervals:
    """From each of these genes of D to the next."""
    found = {}
    for gene in neighbours:
        one, other = survey.locus(gene), survey.locus(gene + 1)
        if length := abs(other.start + other.end - one.start - one.end) / 2:
            found[frozenset(families[gene : gene + 2])] = math.log(length)
    return found


def spacing_of(copies: Sequence[Intervals]) -> Spacing:
    """That of a chromosome whose copies have these intervals."""

    def lead(copy: int) -> float:
        against = (_differences(copies[copy], other) for other in copies)
        return sum(sum(each) / len(each) for each in against if each)

    order = sorted(range(len(copies)), key=lead, reverse=True)
    return Spacing(order, too_close([copies[copy] for copy in order], _is_wider))


def _differences(one: Intervals, other: Intervals) -> list[float]:
    return [length - other[between] for between, length in one.items() if between in other]


def _is_wider(one: Intervals, other: Intervals) -> bool:
    """A paired test: if the two were alike, the sum would have this standard deviation."""
    differences = _differences(one, other)
    deviation = math.hypot(*differences)
    return (
        len(differences) >= _FEWEST_INTERVALS and sum(differences) > _LEAST_DEVIATIONS * deviation
    )
