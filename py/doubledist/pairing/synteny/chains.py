"""Each chromosome of D divided into collinear chains of anchors, in one pass along it.

A *division* is a series of chains of at least N anchors, each ending in D before the next begins.
So a gene of D joins one chain with one of its partners, or none, and of two rival origins for a
stretch of D the better wins. A division scores the sum of its chains, as `scoring` defines them.

Method: dynamic programming. The last link of a division either starts a chain, after a division
of the genes before it, or is reached by one of its `steps`. So for each link, keep the best
division whose last chain ends there. The result is good rather than provably best: only the highest
score is kept, though its chain may never reach N anchors where a longer one would.

Cost: linear in the steps. A circular chromosome takes two passes.
"""

from collections.abc import Container
from typing import NamedTuple

from .anchors import Anchor, Anchors
from .line import ReferenceLine
from .scoring import ChainScoring, strands_of
from .steps import Links, links_along

_DIGITS = 6  # of two scores that are compared, so that rounding errors break no tie
_NONE = -1  # in place of a link's number: the division with no chain


class CollinearChain(NamedTuple):
    """Anchors that follow each other in both genomes."""

    anchors: list[Anchor]  # in the order of D
    backwards: bool  # whether that is against the order of S
    score: float

    def genes_of_s(self) -> list[int]:
        """Its genes of S, in the order of S."""
        genes = [in_s for in_s, _ in self.anchors]
        return genes[::-1] if self.backwards else genes


class Divider:
    """Divides D against S, for any N. The steps are found once."""

    def __init__(self, anchors: Anchors) -> None:
        self.anchors = anchors
        self.line = ReferenceLine(anchors.singular)
        self._links: dict[tuple[int, bool], Links] = {}  # by the first gene, and for N = 1 or not
        self._first: dict[ChainScoring, list[CollinearChain]] = {}
        self._strands = {
            is_single: strands_of(anchors, must_tell=is_single) for is_single in (False, True)
        }

    def chains(self, scoring: ChainScoring) -> list[CollinearChain]:
        """The chains of all chromosomes of D, in its order. Any number may overlap in S."""
        if scoring not in self._first:
            self._first[scoring] = self.chains_without((), scoring)
        return self._first[scoring]

    def chains_without(
        self, without: Container[Anchor], scoring: ChainScoring
    ) -> list[CollinearChain]:
        """Likewise, of all anchors but these."""
        duplicated = self.anchors.duplicated

        def divide(genes: list[int]) -> list[CollinearChain]:
            return _best_division(self._links_along(genes, scoring), scoring, without)

        found = []
        for chromosome in duplicated.annotation.chromosomes:
            genes = [gene for gene in chromosome.genes if gene in duplicated.partners]
            if not genes:
                continue
            chains = divide(genes)
            if chromosome.circular:  # its first gene is arbitrary, and may lie within a chain
                cut = _better_cut(genes, chains)
                turned = divide(genes[cut:] + genes[:cut])
                if _total(turned) > _total(chains):
                    chains = turned
            found += chains
        return found

    def _links_along(self, genes: list[int], scoring: ChainScoring) -> Links:
        is_single = scoring.min_block == 1
        key = genes[0], is_single
        if key not in self._links:
            partners, strands = self.anchors.duplicated.partners, self._strands[is_single]
            self._links[key] = links_along(genes, partners, self.line, strands, with_lone=is_single)
        return self._links[key]


def _better_cut(genes: list[int], chains: list[CollinearChain]) -> int:
    """A rank at which to open a circle of D again, where probably no chain runs through.

    It is an end of the best chain: the one further from the first cut, which may have made the
    other.
    """
    if not chains:
        return len(genes) // 2
    best = max(chains, key=lambda chain: chain.score)
    in_d = [gene for _, gene in best.anchors]
    start = genes.index(in_d[0])
    stop = genes.index(in_d[-1]) + 1
    genes_before, genes_after = start, len(genes) - stop
    return start if genes_before > genes_after else stop


def _total(chains: list[CollinearChain]) -> float:
    return round(sum(chain.score for chain in chains), _DIGITS)


def _best_division(
    links: Links, scoring: ChainScoring, without: Container[Anchor]
) -> list[CollinearChain]:
    """The dynamic programme, for one chromosome of D."""
    # Of the best division that ends with each link:
    score = {_NONE: 0.0}
    length: dict[int, int] = {}  # of its last chain
    before: dict[
        int, int
    ] = {}  # the link before; for a chain's first, the last of the chain before
    best = _NONE  # of the divisions whose last chain is long enough to stop
    settled, gene = _NONE, None  # the best that ends before this gene of D
    for number, (anchor, _, weight, is_opposed, steps) in links.items():
        if anchor in without:
            continue
        if anchor[1] != gene:
            settled, gene = best, anchor[1]
        own, previous = score[settled] - scoring.start, None  # at worst, it starts a chain
        for earlier, cost in steps:
            if earlier in score and score[earlier] - cost > own:
                own, previous = score[earlier] - cost, earlier
        score[number] = own + (weight * scoring.opposed if is_opposed else weight)
        length[number] = 1 if previous is None else length[previous] + 1
        before[number] = settled if previous is None else previous
        if length[number] >= scoring.min_block and score[number] > score[best]:
            best = number

    chains = []
    number = best
    while number != _NONE:
        last = number
        anchors = []
        for _ in range(length[last]):
            anchors.append(links[number].anchor)
            number = before[number]
        chains.append(
            CollinearChain(anchors[::-1], links[last].backwards, score[last] - score[number])
        )
    return chains[::-1]
