"""Copies as the paper writes them (1a, 1_b, on to 1f; or 1'), and a minus after its gene (3-).

Names are opaque, and `1a` is as good a family as any. So such labels are taken off only where the
names of two genomes do not match as they are, and mostly do without them.
"""

import re
from collections.abc import Container
from dataclasses import replace
from itertools import chain, islice
from typing import NamedTuple

from ..model.comparison import Located
from ..model.copies import COPY_LETTERS
from ..model.genome import Genome, family, reverse

_ANY_LABEL = re.compile(rf"(?i)[{COPY_LETTERS}ₐ'′″‴’-]( |$)")  # in genes that are joined by spaces
_SAMPLE = 200  # genes at each end of a genome, in which to look for a label first


class _CopyMarks(NamedTuple):
    letter: re.Pattern[str]
    primes: re.Pattern[str]


def _marks(copies: int) -> _CopyMarks:
    """With two copies, 1c is a family of its own. With more, 1D may stand beside 1A and 1B."""
    letters, primes = (COPY_LETTERS, "'′″‴’") if copies > 2 else (COPY_LETTERS[:2], "'′″’")
    return _CopyMarks(
        letter=re.compile(rf"(?<=.)_?[{letters}{letters.upper()}ₐ]$"),
        primes=re.compile(rf"(?<=[^{primes}])[{primes}]+$"),
    )


def without_labels(
    first: Located, second: Located, notes: list[str], copies: int = 2
) -> tuple[Located, Located]:
    """The two genomes, with the labels taken off at most one. If so, `notes` is told.

    >>> from doubledist import parse_genomes
    >>> genomes = map(Located, parse_genomes("S = [1 2]  D = [1a 2a] [-2b 1b]"))
    >>> print(*(each.genome for each in without_labels(*genomes, notes=[])), sep=", ")
    [1 2], [1 2] [-2 1]
    """
    if plain := _plain_names(second.genome, first.genome, _marks(copies)):
        return first, _renamed(second, plain, notes)
    if plain := _plain_names(first.genome, second.genome, _marks(copies)):
        return _renamed(first, plain, notes), second
    return first, second


def _plain_names(genome: Genome, other: Genome, marks: _CopyMarks) -> dict[str, str]:
    """For names that the other genome lacks, the gene of it that they stand for.

    It is empty unless that explains more than half of those names.
    """
    if not _may_have_labels(genome):
        return {}
    names = genome.families().keys()
    known = other.families().keys()
    # A prime may mark one copy alone, as in 1 and 1'. Letters mark all, so no name would match.
    labels = [marks.primes, marks.letter] if names.isdisjoint(known) else [marks.primes]
    unknown = names - known
    plain = {}
    for name in unknown:
        if gene := _known_as(name, labels, known):
            plain[name] = gene
    return plain if len(plain) > len(unknown) / 2 else {}


def _may_have_labels(genome: Genome) -> bool:
    """A quick look at both ends, which spares most large genomes the count of their families."""
    ends = chain(islice(genome.genes(), _SAMPLE), genome.chromosomes[-1].genes[-_SAMPLE:])
    return _ANY_LABEL.search(" ".join(ends)) is not None


def _known_as(name: str, labels: list[re.Pattern[str]], known: Container[str]) -> str | None:
    """The gene of a known family that this name is without its label, if there is one."""
    for label in labels:
        bare = label.sub("", name)
        if bare in known:
            return bare
    if name.endswith("-") and name[:-1] in known:
        return reverse(name[:-1])
    return None


def _renamed(located: Located, plain: dict[str, str], notes: list[str]) -> Located:
    """The genome with these plain names, of which `notes` is given an example."""

    def renamed(gene: str) -> str:
        name = family(gene)
        new = plain.get(name, name)
        return new if gene == name else reverse(new)

    genome = located.genome
    example = min(plain)
    notes.append(
        f"names of {genome.name} are read without their labels: {example} is {plain[example]}"
    )
    chromosomes = tuple(
        replace(chromosome, genes=tuple(map(renamed, chromosome.genes)))
        for chromosome in genome.chromosomes
    )
    return replace(located, genome=replace(genome, chromosomes=chromosomes))
