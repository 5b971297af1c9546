"""Signs that a genome is a fragmented assembly, whose pieces count as fissions or fusions."""

import re
from collections import Counter
from typing import NamedTuple

from ...model.comparison import Member
from ...model.genome import count_chromosomes
from .breaks import BREAKS_PER_OPERATION, count_breaks

_NAMED_AS_SCAFFOLD = re.compile(r"(?i)scaf|contig|ctg|unplaced|random|^NW_|^NT_")
_NAMED_AS_CHROMOSOME = re.compile(r"(?i)chr(om|omosome)?[-_.]?\d\d?[a-z]?$")
_LARGE_KARYOTYPE = 40  # sequences: up to so many are believed, if all are named as chromosomes
_SHORT = 0.05  # of the longest chromosome: a shorter one is taken for a scaffold
_SHORT_IF_NAMED = 0.25  # the same, for one that is named as a scaffold
_FAR_TOO_MANY = 2  # times the chromosomes that the other genome leads one to expect
_MUCH = 0.2  # of the distance: where scaffolds cost that much, there is a warning


class _Assembly(NamedTuple):
    name: str
    linear: int  # its linear chromosomes
    pieces: int  # how many of those look like scaffolds


def of_pair(singular: Member, duplicated: Member, *, least_cost: int) -> list[str]:
    """Warn if scaffolds may cause much of the distance, and at least `least_cost` operations.

    A scaffold's loose ends cost about one operation, and those of one of S as much for each copy.
    """
    copies = duplicated.copies
    # Fusions after a duplication often restore the old number of chromosomes: maize has 10, and
    # rice 12. So S may well have as many as D.
    linear_in_d, _ = count_chromosomes(duplicated.genome)
    of_s = _assembly(singular, expected=linear_in_d)
    of_d = _assembly(duplicated, expected=of_s.linear * copies)
    cost = copies * of_s.pieces + of_d.pieces
    if cost < least_cost:
        return []
    # With so many breaks, the scaffolds are surely too small a part.
    enough = BREAKS_PER_OPERATION * cost / _MUCH
    breaks = count_breaks(singular.genome, duplicated.genome, copies, enough=enough)
    rough_distance = cost + breaks / BREAKS_PER_OPERATION
    if cost < _MUCH * rough_distance:
        return []
    listed = " and ".join(
        f"{each.pieces:,} of the {each.linear:,} of {each.name}"
        for each in (of_s, of_d)
        if each.pieces
    )
    return [
        f"Much of the distance may come from scaffolds. Of the chromosomes used, {listed} look "
        "like pieces of a fragmented assembly, and each counts as a fission or fusion."
    ]


def _assembly(member: Member, expected: int) -> _Assembly:
    """Count a genome's scaffolds by their size, their names and their number, and take the most.

    `expected` is how many linear chromosomes it would have if it were like the other genome.
    """
    chromosomes = member.genome.chromosomes
    # A chromosome of which few genes are used is no shorter for that.
    read = Counter(locus.chromosome for locus in member.survey.loci) if member.survey else {}
    sizes = [(each, read.get(each.name, len(each.genes))) for each in chromosomes]
    longest = max(size for _, size in sizes)
    linear = [(each.name, size) for each, size in sizes if not each.circular]
    short = [name for name, size in linear if size < _SHORT * longest]
    named = [
        name
        for name, size in linear
        if _NAMED_AS_SCAFFOLD.search(name) and size < _SHORT_IF_NAMED * longest
    ]
    is_karyotype = len(linear) <= _LARGE_KARYOTYPE and all(
        _NAMED_AS_CHROMOSOME.search(name) for name, _ in linear
    )
    surplus = 0
    if expected > 0 and len(linear) > _FAR_TOO_MANY * expected and not is_karyotype:
        surplus = len(linear) - expected
    return _Assembly(member.name, len(linear), pieces=max(len(short), len(named), surplus))
