"""Which subgenome each block of D belongs to, by where the blocks lie and by nothing else.

The copies of a shortest history are not the subgenomes: parsimony swaps them in mid-chromosome to
save an operation, which reads as an exchange between homoeologs that never happened.

    assignment   a copy for each block, so that chromosomes of D keep to one copy where they can
    clashes      where two genes of a family get the same copy, that of the smaller block gives way
    retention    how many genes each copy has kept
    spacing      how far apart its genes lie
    ranking      which copies either of those two signs leaves too close to call

That tells the copies of one chromosome of S apart. To make copy 1 the same parent on all of them,
it is the copy that has kept the most genes. With three copies or more it is the one with the widest
spacing instead, if that leaves less open than the retention does.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import groupby, permutations
from typing import NamedTuple

from ...model.genome import Genome, family
from ...model.survey import Survey
from .assignment import Piece, assigned
from .clashes import give_way
from .retention import Retention, in_words
from .spacing import Spacing, intervals, spacing_of


class Subgenomes(NamedTuple):
    """The copy of each gene of D, and what each copy has kept."""

    copy_of: list[int]  # from 0, by the number of the gene in D
    retention: list[Retention]  # by chromosome of S
    spacing: list[Spacing] | None = None  # likewise, if that is what the copies are numbered by

    def in_words(self, singular: str) -> str:
        """A sentence on the retention, and on where the numbers of the copies mean nothing."""
        return in_words(self.retention, singular, self.spacing)


def subgenomes(singular: Genome, duplicated: Genome, survey: Survey, copies: int) -> Subgenomes:
    """Those of a pair with so many copies, whose D has this survey with its blocks.

    >>> from doubledist import parse_genomes
    >>> from doubledist.model.survey import Synteny, counted_in_genes
    >>> s, d = parse_genomes("S = [1 2 3 4 5 6]  D = [1 3 -5 -4] [1 2 3 -6 -5]")
    >>> survey = counted_in_genes(d)._replace(synteny=Synteny(2, sizes=[2, 2, 3, 2]))
    >>> subgenomes(s, d, survey, copies=2).copy_of
    [1, 1, 1, 1, 0, 0, 0, 0, 0]
    """
    assert survey.synteny
    families = list(map(family, duplicated.genes()))
    on_chromosome = _pieces(singular, duplicated, survey.synteny.sizes)
    copy_of = _told_apart(on_chromosome, families, copies)
    blocks = [[piece.genes for piece in own.values()] for own in on_chromosome]

    retention = []
    for number, (chromosome, own) in enumerate(zip(singular.chromosomes, blocks, strict=True), 1):
        kept = Counter(copy_of[gene] for block in own for gene in block)
        order = sorted(range(copies), key=lambda copy: -kept[copy])
        _renumber(copy_of, own, order)
        name, genes = chromosome.name or str(number), len(chromosome.genes)
        retention.append(Retention(name, genes, tuple(kept[copy] for copy in order)))
    if copies == 2 or not survey.in_bases:
        return Subgenomes(copy_of, retention)

    spacing = [
        spacing_of([intervals(each, families, survey) for each in _followed(own, copy_of, copies)])
        for own in blocks
    ]
    return _by_clearer(Subgenomes(copy_of, retention), spacing, blocks)


def _told_apart(
    on_chromosome: list[dict[int, Piece]], families: list[str], copies: int
) -> list[int]:
    """A copy for each gene of D, in which no two of a family agree."""
    genes_of = defaultdict(list)
    for gene, name in enumerate(families):
        genes_of[name].append(gene)
    pieces = {number: piece for own in on_chromosome for number, piece in own.items()}
    piece_of = [number for number in sorted(pieces) for _ in pieces[number].genes]
    for genes in genes_of.values():
        for one, other in permutations(genes, 2):
            if piece_of[one] != piece_of[other]:
                pieces[piece_of[one]].shared[piece_of[other]] += 1

    of_piece = {n: copy for own in on_chromosome for n, copy in assigned(own, copies).items()}
    copy_of = [of_piece[number] for number in piece_of]
    block_of = [pieces[number].genes for number in piece_of]
    give_way(copy_of, [genes_of[name] for name in families], block_of, copies)
    return copy_of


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


def _followed(blocks: list[range], copy_of: list[int], copies: int) -> list[list[int]]:
    """For each copy, its genes that another of it follows in the same block."""
    found: list[list[int]] = [[] for _ in range(copies)]
    for block in blocks:
        for gene in block[:-1]:
            if copy_of[gene] == copy_of[gene + 1]:
                found[copy_of[gene]].append(gene)
    return found


def _by_clearer(found: Subgenomes, spacing: list[Spacing], blocks: list[list[range]]) -> Subgenomes:
    """Numbered by spacing, if that is the clearer. One sign must serve for all chromosomes."""
    lead = sum(
        each.genes * (len(each.close) - len(spaced.close))
        for each, spaced in zip(found.retention, spacing, strict=True)
    )
    if lead <= 0:
        return found
    retention = []
    for each, (order, _), own in zip(found.retention, spacing, blocks, strict=True):
        _renumber(found.copy_of, own, order)
        retention.append(each._replace(kept=tuple(each.kept[copy] for copy in order)))
    return Subgenomes(found.copy_of, retention, spacing)


def _renumber(copy_of: list[int], blocks: list[range], order: list[int]) -> None:
    """In these blocks, call the copies 0, 1 and so on in this order."""
    for block in blocks:
        for gene in block:
            copy_of[gene] = order.index(copy_of[gene])
