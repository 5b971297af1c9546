"""Which subgenome each block of D belongs to, by where the blocks lie and by nothing else.

The copies of a shortest history are not the subgenomes: parsimony swaps them in mid-chromosome to
save an operation, which reads as an exchange between homoeologs that never happened.

    assignment   a copy for each block, so that chromosomes of D keep to one copy where they can
    retention    how many genes each copy has kept

Where two blocks that share a gene of S get the same copy, the smaller gives way. On each chromosome
of S, the copy that has kept more genes is the first.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ...model.genome import Genome, family
from .assignment import Piece, assigned
from .retention import Retention

Twins = tuple[int, int]  # the two genes of a family, counted along D


class Subgenomes(NamedTuple):
    """The copy of each gene of D, and what each copy has kept."""

    copy_of: list[int]  # 0 or 1, by the number of the gene in D
    retention: list[Retention]  # by chromosome of S


def subgenomes(singular: Genome, duplicated: Genome, sizes: Sequence[int]) -> Subgenomes:
    """Those of a pair whose D is made of blocks of these sizes.

    >>> from doubledist import parse_genomes
    >>> pair = parse_genomes("S = [1 2 3 4 5 6]  D = [1 3 -5 -4] [1 2 3 -6 -5]")
    >>> subgenomes(*pair, sizes=[2, 2, 3, 2]).copy_of
    [1, 1, 1, 1, 0, 0, 0, 0, 0]
    """
    families = list(map(family, duplicated.genes()))
    twins = list(_twins(families))
    on_chromosome = _pieces(singular, duplicated, sizes)
    pieces = {number: piece for own in on_chromosome for number, piece in own.items()}
    piece_of = [number for number in sorted(pieces) for _ in pieces[number].genes]
    for one, other in twins:
        if piece_of[one] != piece_of[other]:
            pieces[piece_of[one]].shared[piece_of[other]] += 1
            pieces[piece_of[other]].shared[piece_of[one]] += 1

    copies = {number: copy for own in on_chromosome for number, copy in assigned(own).items()}
    copy_of = [copies[number] for number in piece_of]
    _give_way(copy_of, twins, [pieces[number].genes for number in piece_of])

    retention = []
    for number, (chromosome, own) in enumerate(
        zip(singular.chromosomes, on_chromosome, strict=True), 1
    ):
        kept = _with_more_first(copy_of, [gene for piece in own.values() for gene in piece.genes])
        retention.append(Retention(chromosome.name or str(number), len(chromosome.genes), kept))
    return Subgenomes(copy_of, retention)


def _twins(families: list[str]) -> Iterator[Twins]:
    """The two genes of each family that D has twice."""
    first: dict[str, int] = {}
    for gene, name in enumerate(families):
        if first.setdefault(name, gene) != gene:
            yield first[name], gene


def _pieces(singular: Genome, duplicated: Genome, sizes: Sequence[int]) -> list[dict[int, Piece]]:
    """For each chromosome of S its blocks, by their numbers along D."""
    in_s = {
        family(gene): number
        for number, chromosome in enumerate(singular.chromosomes)
        for gene in chromosome.genes
    }
    chromosomes = (
        (in_s[family(gene)], number)
        for number, chromosome in enumerate(duplicated.chromosomes)
        for gene in chromosome.genes
    )
    blocks = (number for number, size in enumerate(sizes) for _ in range(size))
    on_chromosome: list[dict[int, Piece]] = [{} for _ in singular.chromosomes]
    start = 0
    for number, (((of_s, of_d), _), genes) in enumerate(
        groupby(zip(chromosomes, blocks, strict=True))
    ):
        stop = start + len(list(genes))
        on_chromosome[of_s][number] = Piece(range(start, stop), of_d, Counter())
        start = stop
    return on_chromosome


def _give_way(copy_of: list[int], twins: list[Twins], block_of: list[range]) -> None:
    """Where twins have the same copy, move the one in the smaller block to the other.

    The single genes between two that moved go with them, so that the block is not cut into shreds.
    """
    moving = {
        min(pair, key=lambda gene: (len(block_of[gene]), -gene))
        for pair in twins
        if copy_of[pair[0]] == copy_of[pair[1]]
    }
    for before, after in pairwise(sorted(gene for pair in twins for gene in pair)):
        if before in moving and after in moving and after in block_of[before]:
            moving.update(range(before, after))
    for gene in moving:
        copy_of[gene] = 1 - copy_of[gene]


def _with_more_first(copy_of: list[int], genes: list[int]) -> tuple[int, int]:
    """How many of these genes each copy has. If giving way has tipped that, the two are swapped."""
    second = sum(map(copy_of.__getitem__, genes))
    first = len(genes) - second
    if second <= first:
        return first, second
    for gene in genes:
        copy_of[gene] = 1 - copy_of[gene]
    return second, first
