"""Genomes before they have families: the genes in order, and the groups that are homologous.

The genes of an annotation are numbered from 0 along its chromosomes, and the rest of `pairing`
knows them by these numbers.
"""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from ..formats.placed import STRANDS, by_chromosome
from ..formats.tables import GeneTable
from ..model.genome import Genome, family
from ..model.survey import Locus, counted_in_genes

# Homologous genes: for each of a list of genomes, the numbers of those that it has. Groups may
# overlap, as the rows of a table of pairs do.
Group = tuple[list[int], ...]


class Span(NamedTuple):
    """A chromosome, by the numbers of its genes."""

    name: str
    circular: bool
    genes: range


@dataclass(frozen=True)
class Annotation:
    """Every gene that was read of one genome, with its own id and its position."""

    name: str
    source: str  # the file, for errors
    loci: Sequence[Locus]  # by the gene's number
    chromosomes: list[Span]
    in_bases: bool  # otherwise positions count genes

    @property
    def has_strands(self) -> bool:
        """Whether the strand of any gene is known."""
        return any(locus.strand in STRANDS for locus in self.loci)

    def span_of(self, gene: int) -> Span:
        """The chromosome that has this gene."""
        after = bisect_right(self.chromosomes, gene, key=lambda span: span.genes.start)
        return self.chromosomes[after - 1]

    def reversed_genes(self) -> list[bool]:
        """For each gene, whether it is known to lie on the minus strand."""
        return [STRANDS.get(locus.strand) == "-" for locus in self.loci]


def of_table(table: GeneTable) -> Annotation:
    """The annotation of a gene table, with its genes sorted by position."""
    chromosomes = by_chromosome(table.genes.values())
    loci = list(chain.from_iterable(chromosomes.values()))
    spans = _spans(
        (name, name in table.circular, len(genes)) for name, genes in chromosomes.items()
    )
    in_bases = any(locus.start != locus.end for locus in loci)
    return Annotation(table.name, table.text.name, loci, spans, in_bases=in_bases)


def of_genome(genome: Genome) -> Annotation:
    """The annotation of a bare gene order, where the id of a gene is its family."""
    loci = counted_in_genes(genome).loci
    spans = _spans((each.name, each.circular, len(each.genes)) for each in genome.chromosomes)
    return Annotation(genome.name, source="", loci=loci, chromosomes=spans, in_bases=False)


def families_as_groups(genomes: Sequence[Genome]) -> list[Group]:
    """A group for each family of these gene orders.

    >>> from doubledist import parse_genomes
    >>> families_as_groups(parse_genomes("S = [a b]  D = [b -a b]"))
    [([0], [1]), ([1], [0, 2])]
    """
    groups: dict[str, Group] = defaultdict(lambda: tuple([[] for _ in genomes]))
    for which, genome in enumerate(genomes):
        for number, name in enumerate(map(family, genome.genes())):
            groups[name][which].append(number)
    return list(groups.values())


def _spans(chromosomes: Iterable[tuple[str, bool, int]]) -> list[Span]:
    """Number the genes of chromosomes that are given by name, circularity and size."""
    spans = []
    start = 0
    for name, circular, size in chromosomes:
        spans.append(Span(name, circular, range(start, start + size)))
        start += size
    return spans
