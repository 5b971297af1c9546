"""A rough count of the places where D differs from S, for use before anything is solved."""

from itertools import pairwise

from ...model.genome import Genome, count_genes, family

BREAKS_PER_OPERATION = 2  # a DCJ cuts twice, so it makes at most two

# What a family that D has lost on some copies counts, at most, against one that it has kept on all.
# With many copies there are too few of the latter to go by.
_INCOMPLETE = 0.1
_APART = 2  # places


def count_breaks(singular: Genome, duplicated: Genome, copies: int, *, enough: float) -> int:
    """How many neighbours in D are not so in S. Counting stops once there are `enough`.

    Orientation is ignored. So are a few families between the two of which D has fewer than `copies`
    genes, since this copy may have lost them.
    """
    place = _places(singular, _incomplete(singular, duplicated, max(2, copies)))
    breaks = 0
    for chromosome in duplicated.chromosomes:
        for left, right in pairwise(place[family(gene)] for gene in chromosome.genes):
            if breaks >= enough:
                return breaks
            if abs(left - right) >= _APART:
                breaks += 1
    return breaks


def _incomplete(singular: Genome, duplicated: Genome, copies: int) -> dict[str, float]:
    """What each family counts of which D has lost a gene. One that it has only once is nothing."""
    if count_genes(duplicated) == copies * count_genes(singular):  # none has more: spare the count
        return {}
    return {
        name: _INCOMPLETE * (genes - 1) / (copies - 1)
        for name, genes in duplicated.families().items()
        if genes < copies
    }


def _places(singular: Genome, incomplete: dict[str, float]) -> dict[str, float]:
    """For each family, what those up to it along S count together."""
    places = {}
    place = 0.0
    for chromosome in singular.chromosomes:
        for name in map(family, chromosome.genes):
            place += incomplete.get(name, 1)
            places[name] = place
        place += _APART  # so that no family of the next chromosome passes for a neighbour
    return places
