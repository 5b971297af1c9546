"""What a chain of anchors is worth. The unit is one anchor of clear homology.

    the score of a chain = the weights of its anchors - the genes that it skips - one start

Only genes that have partners count, here and in `chains`: one with none can be in no block, and
says nothing against one. The constants were found by trial.
"""

import math
from typing import NamedTuple

from ..annotation import Annotation
from .anchors import Anchor, Anchors

REACH = 25  # the most steps from one anchor of a chain to the next, in either genome
SKIP_IN_S = 0.05  # the cost of a skipped gene of S: it is ordinary that D has lost one
SKIP_IN_D = 0.12  # and of one of D: a stray gene is less ordinary

_DOUBT = 0.2  # an anchor weighs 1 / p ** this, where its gene of D has p partners
_OPPOSED = 0.5  # the share of its weight that an anchor keeps if its strands oppose its chain

CONVINCING = 5  # so many anchors of clear homology are worth interrupting another chain

_SHARED_ANCHORS = 1  # of an inverted stretch, those that the chain around it can take as its own
_MARGIN = 0.1  # by which a block with just enough anchors wins, where it would tie
_LEAST_START = 0.1  # above 0, or it would pay to cut a chain into pieces
_MANY_GENES = 30  # of an annotation: some of so many would lie on the other strand


class ChainScoring(NamedTuple):
    """The parts of the score that depend on N."""

    min_block: int  # N: the fewest anchors of a chain
    start: float  # the cost of starting a chain
    opposed: float  # what is left of an anchor's weight if its strands oppose its chain


def scoring_for(min_block: int) -> ChainScoring:
    """How to score chains that need `min_block` anchors or more."""
    return ChainScoring(
        min_block=min_block,
        start=_start_cost(min(min_block, CONVINCING)),
        # A block of one gene has no direction but its strands, so there they must agree.
        opposed=_OPPOSED if min_block > 1 else -math.inf,
    )


def anchor_weight(partner_count: int) -> float:
    """The worth of an anchor whose gene of D has so many partners, of which one at most is true."""
    return math.pow(partner_count, -_DOUBT)


def _start_cost(needed: int) -> float:
    """The cost of a start at which a block of `needed` anchors is just worth interrupting another.

    Take an inverted stretch of n genes. It can be a chain of its own, or be passed over:

        1 2 3 -7 -6 -5 -4 8 9
        ----> <---------- -->    n anchors of the stretch, and two more starts
        -------------------->    one anchor of the stretch

    The first wins if n - 2 * start > 1. This leaves out strands and skipped genes, both of which
    count against the second, so a somewhat shorter stretch can win too if N allows it.
    """
    gain = needed - (_SHARED_ANCHORS + _MARGIN)
    return max(_LEAST_START, gain / 2)


class Strands(NamedTuple):
    """For each gene, whether it is reversed."""

    in_s: list[bool]
    in_d: list[bool]

    def are_opposite(self, anchor: Anchor) -> bool:
        in_s, in_d = anchor
        return self.in_s[in_s] != self.in_d[in_d]


def strands_of(anchors: Anchors, *, must_tell: bool) -> Strands | None:
    """None if a genome has none, or if they look filled in and a block can do without them."""
    genomes = [genome.annotation for genome in anchors]
    if not all(genome.has_strands for genome in genomes):
        return None
    strands = Strands(*(genome.reversed_genes() for genome in genomes))
    plain = [each for each, own in zip(genomes, strands, strict=True) if _is_plain(each, own)]
    # One plain gene order is usual: S is often written as 1, 2, 3 and so on.
    look_filled_in = len(plain) == len(genomes) or any(
        genome.in_bases and len(genome.loci) >= _MANY_GENES for genome in plain
    )
    return None if look_filled_in and not must_tell else strands


def _is_plain(genome: Annotation, is_reversed: list[bool]) -> bool:
    """Whether all genes of each chromosome point the same way."""
    return all(
        len(set(is_reversed[span.genes.start : span.genes.stop])) == 1
        for span in genome.chromosomes
    )
