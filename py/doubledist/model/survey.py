"""Where the genes of a genome lie: on their chromosomes, and in the file that they came from."""

from bisect import bisect_right
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from .genome import Genome, family


class Locus(NamedTuple):
    """One gene of an annotation, under its own id."""

    name: str
    chromosome: str
    start: int
    end: int
    strand: str = ""  # as it was written
    line: int = 0  # of its file


class Fate(IntEnum):
    """What became of a gene when orthologs were chosen by position."""

    USED = 0
    NO_HOMOLOG = 1  # in the other genome
    TANDEM = 2  # a neighbour stands for its array
    CROWDED = 3  # its family is too large to tell where it comes from
    NO_BLOCK = 4  # it has homologs, but none in a row with enough others


class Synteny(NamedTuple):
    """The collinear blocks that chose the genes of D, by their positions against S."""

    min_block: int
    sizes: Sequence[int]  # of the blocks, in the order of D
    left_out: Sequence[tuple[int, int]] = ()  # homologs in no block, as loci of S and of D


class Survey(NamedTuple):
    """A whole annotation, and which of its genes a genome has kept.

    The genome's gene number i, counted along its chromosomes, lies at ``loci[used[i]]``.
    """

    loci: Sequence[Locus]  # every gene that was read, in order
    used: Sequence[int]
    in_bases: bool  # otherwise positions count genes
    synteny: Synteny | None = None
    fates: Sequence[int] = ()  # a `Fate` for each locus; none where that is not known

    def locus(self, gene: int) -> Locus:
        """Where the genome's gene of this number lies."""
        return self.loci[self.used[gene]]


def counted_in_genes(genome: Genome) -> Survey:
    """The survey of a bare gene order: a gene's position is its rank on its chromosome."""
    loci = [
        Locus(family(gene), chromosome.name or str(number), i, i, "-" if gene[0] == "-" else "+")
        for number, chromosome in enumerate(genome.chromosomes, 1)
        for i, gene in enumerate(chromosome.genes, 1)
    ]
    return Survey(loci, range(len(loci)), in_bases=False)


class Origin(NamedTuple):
    """Where a genome was read, so that an error can point at a gene."""

    source: str
    lines: Sequence[int]
    firsts: Sequence[int]  # for each of the lines, the number of its first gene in the genome

    def line_of(self, gene: int) -> int:
        """The line that holds the genome's gene of this number."""
        return self.lines[bisect_right(self.firsts, gene) - 1]
