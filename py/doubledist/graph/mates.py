"""The S-edges and the D-edges of a breakpoint graph, from the chromosomes of its genomes.

Every distance starts here, with every gene, so both functions are written for speed. In both,
`stride` is the number of vertices of a family: two for each copy.
"""

from typing import NamedTuple

from ..model.genome import Genome
from . import OTHER_END, TELOMERE


class NumberedGenome(NamedTuple):
    """D, in the vertices of the graph."""

    mates: list[int]
    starts: list[int]  # where each chromosome enters its first gene
    used: list[int]  # by family: how many of its vertices D has, which is two for each gene


def s_mates(singular: Genome, families: int, stride: int) -> list[int]:
    """The S-edges. Those of a doubling join a to a, b to b, and so on.

    The vertices are numbered along S, so an S-edge always spans the same `gap`, from where S leaves
    a gene to where it enters the same copy of the next family. Two slices set all of those edges,
    and only the ends of the chromosomes need mending.
    """
    size = stride * families
    gap = stride - 1
    s = [TELOMERE] * size
    s[0::2] = range(-gap, size - gap, 2)
    s[1::2] = range(1 + gap, size + gap, 2)
    start = 0
    for chromosome in singular.chromosomes:
        span = stride * len(chromosome.genes)
        for first in range(start, start + stride, 2):  # of each copy
            last = first + span - gap
            if chromosome.circular:
                s[first], s[last] = last, first
            else:
                s[first] = s[last] = TELOMERE
        start += span
    return s


def number_genes(duplicated: Genome, genes_of_s: list[str], stride: int) -> NumberedGenome:
    """The D-edges, where the first gene of each family is its copy a.

    To be quick, this checks nothing. A family that S lacks raises LookupError. One with too many
    genes runs into the vertices of the next, and shows in `used`, or raises LookupError too.
    """
    tails = _tails(genes_of_s, stride)
    used = [0] * len(genes_of_s)
    starts = []
    # TELOMERE is -1, so d[TELOMERE] is a spare slot at the end. It catches the first vertex of each
    # chromosome, which saves the inner loop a test.
    d = [TELOMERE] * (stride * len(genes_of_s) + 1)
    for chromosome in duplicated.chromosomes:
        last = TELOMERE  # where the chromosome left the gene before
        for gene in chromosome.genes:
            v = tails[gene[1:]] ^ OTHER_END if gene[0] == "-" else tails[gene]
            family = v // stride
            taken = used[family]
            used[family] = taken + 2
            v += taken  # from copy a to the first copy that is free
            d[last] = v
            d[v] = last
            last = v ^ OTHER_END
        first = d[TELOMERE]
        starts.append(first)
        if chromosome.circular:
            d[last], d[first] = first, last
    d.pop()
    return NumberedGenome(d, starts, used)


def _tails(genes_of_s: list[str], stride: int) -> dict[str, int]:
    """By the name of a family: the vertex at the tail of its copy a."""
    tails = {}
    entries = range(0, stride * len(genes_of_s), stride)
    for v, gene in zip(entries, genes_of_s, strict=True):
        if gene[0] == "-":
            tails[gene[1:]] = v ^ OTHER_END
        else:
            tails[gene] = v
    return tails
