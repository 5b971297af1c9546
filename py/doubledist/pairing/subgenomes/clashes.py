"""Genes of one family that were given the same copy, of which all but one must give way."""

from collections.abc import Sequence
from itertools import pairwise


def give_way(
    copy_of: list[int], family_of: Sequence[list[int]], block_of: Sequence[range], copies: int
) -> None:
    """Move the gene in the smaller block to a copy that its family lacks.

    For each gene of D, `family_of` has the genes of its family and `block_of` those of its block.
    The genes between two that moved go with them where they can, so that a block is not shredded.
    """

    def is_free(gene: int, copy: int) -> bool:
        return all(copy_of[other] != copy for other in family_of[gene])

    def must_move(gene: int) -> bool:
        for other in family_of[gene]:
            is_clash = other != gene and copy_of[other] == copy_of[gene]
            if is_clash and (len(block_of[gene]), -gene) < (len(block_of[other]), -other):
                return True
        return False

    moving = [gene for gene in range(len(copy_of)) if must_move(gene)]
    target = 0  # the gene before is most often of the same block, so its copy is tried first
    for gene in moving:
        target = next(copy for copy in (target, *range(copies)) if is_free(gene, copy))
        copy_of[gene] = target
    for before, after in pairwise(moving):
        between, target = range(before + 1, after), copy_of[before]
        is_one_stretch = after in block_of[before] and copy_of[after] == target
        if is_one_stretch and all(is_free(gene, target) for gene in between):
            copy_of[between.start : between.stop] = [target] * len(between)
