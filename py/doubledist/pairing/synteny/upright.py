"""A genome turned *upright*: the same, however its assembly happens to be written down.

Which end of a chromosome comes first, and how the chromosomes are named and ordered, says nothing
of its history. But the search for blocks goes from left to right, and where two choices are as good
it takes the first. So it is given each chromosome in a direction, and all in an order, that follow
from their genes alone. `orthologs` turns what it finds back.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...formats.placed import STRANDS
from ...model.survey import Locus
from ..annotation import Annotation, Group, Span

_OTHER_STRAND = {strand: "+" if sign == "-" else "-" for strand, sign in STRANDS.items()}


class Upright(NamedTuple):
    """An annotation whose genes are numbered anew. The lists are by the new numbers."""

    annotation: Annotation
    as_read: Annotation
    number_as_read: list[int]
    chromosome_as_read: list[int]
    is_turned: list[bool]

    def reading_order(self, gene: int, position: int) -> tuple[int, int]:
        """A key to sort, as they were read, things at these positions on their genes' rows."""
        return self.chromosome_as_read[gene], -position if self.is_turned[gene] else position


class _Direction(NamedTuple):
    """A chromosome in one direction. These sort as tuples, and the lesser of the two is upright."""

    homologs: list[int]  # how many each gene has; first, so that ids hardly ever decide
    ids: list[tuple[str, str]]  # with the strands
    circular: bool
    is_turned: bool
    number: int  # of the chromosome, as read
    genes: list[int]
    loci: list[Locus]


def upright(
    genomes: Sequence[Annotation], groups: list[Group]
) -> tuple[list[Upright], list[Group]]:
    """The genomes upright, and the groups in their new numbers.

    >>> from doubledist import parse_genomes
    >>> from doubledist.pairing.annotation import families_as_groups, of_genome
    >>> orders = parse_genomes("S = [a b c]  D = [-c -b -a] [b c]")
    >>> (_, d), _ = upright([of_genome(each) for each in orders], families_as_groups(orders))
    >>> [locus.strand + locus.name for locus in d.annotation.loci]
    ['+b', '+c', '+a', '+b', '+c']
    """
    turned = [
        _upright(genome, _count_homologs(genome, groups, which))
        for which, genome in enumerate(genomes)
    ]
    first, second = (_inverse(genome.number_as_read) for genome in turned)
    renumbered: list[Group] = [
        ([first[gene] for gene in one], [second[gene] for gene in other])
        for one, other in groups
        if one and other
    ]
    return turned, renumbered


def _count_homologs(genome: Annotation, groups: list[Group], which: int) -> list[int]:
    """For each of its genes, how many the other genome has in its groups."""
    homologs = [0] * len(genome.loci)
    for group in groups:
        others = len(group[1 - which])
        for gene in group[which]:
            homologs[gene] += others
    return homologs


def _upright(genome: Annotation, homologs: list[int]) -> Upright:
    rows = sorted(
        min(_direction(genome, number, homologs, is_turned) for is_turned in (False, True))
        for number in range(len(genome.chromosomes))
    )
    spans = []
    loci: list[Locus] = []
    for row in rows:
        genes = range(len(loci), len(loci) + len(row.genes))
        spans.append(Span(genome.chromosomes[row.number].name, row.circular, genes))
        loci += row.loci
    return Upright(
        annotation=replace(genome, loci=loci, chromosomes=spans),
        as_read=genome,
        number_as_read=[gene for row in rows for gene in row.genes],
        chromosome_as_read=[row.number for row in rows for _ in row.genes],
        is_turned=[row.is_turned for row in rows for _ in row.genes],
    )


def _direction(genome: Annotation, number: int, homologs: list[int], is_turned: bool) -> _Direction:
    """Genes go by their middles: by their starts, one inside another comes second either way."""
    span = genome.chromosomes[number]
    direction = -1 if is_turned else 1

    def place(gene: int) -> tuple[int, str]:
        locus = genome.loci[gene]
        return direction * (locus.start + locus.end), locus.name

    genes = sorted(span.genes, key=place)
    loci = [genome.loci[gene] for gene in genes]
    if is_turned:
        loci = [_on_other_strand(locus) for locus in loci]
    return _Direction(
        homologs=[homologs[gene] for gene in genes],
        ids=[(locus.name, STRANDS.get(locus.strand, "?")) for locus in loci],
        circular=span.circular,
        is_turned=is_turned,
        number=number,
        genes=genes,
        loci=loci,
    )


def _on_other_strand(locus: Locus) -> Locus:
    name, chromosome, start, end, strand, line = locus
    return Locus(name, chromosome, start, end, _OTHER_STRAND.get(strand, ""), line)


def _inverse(numbers: list[int]) -> list[int]:
    """For each number, where it stands in this permutation."""
    return sorted(range(len(numbers)), key=numbers.__getitem__)
