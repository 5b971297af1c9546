"""How often the chains of D cover each place of S, and cutting that down to the copies of D.

Chains never overlap in D, but any number of them may in S: an older duplication, say, leaves
further, weaker ones. `within_copies` goes through the chains from the best to the worst, and
each keeps its stretches of at least N anchors where S still has room. With two copies:

    S        ------------------------------
    best     ====================
    second         ========================
    third       .................======        the dots go: too short, or covered twice

An anchor is kept only if fewer kept anchors than `copies` have its gene of S, so no family ends up
with more genes in D than that. The choice is greedy, and need not keep the most genes.

Cost: linear in the genes and the anchors, after sorting the chains.
"""

from collections import Counter
from itertools import pairwise

from .anchors import Anchor
from .chains import CollinearChain
from .line import ReferenceLine


def within_copies(
    chains: list[CollinearChain], line: ReferenceLine, *, min_block: int, copies: int
) -> list[CollinearChain]:
    """The parts of the chains that are kept as blocks, in the order of the chains."""
    cover = [0] * line.size  # by place: how many blocks lie over it
    blocks_of: list[list[CollinearChain]] = [[] for _ in chains]
    best_first = sorted(range(len(chains)), key=lambda number: -chains[number].score)
    for number in best_first:
        chain = chains[number]
        for anchors in _stretches_with_room(chain, line, cover, copies):
            if len(anchors) >= min_block:
                block = chain._replace(anchors=anchors)
                blocks_of[number].append(block)
                for place in _places_under(block, line, min_block):
                    cover[place] += 1
    return [block for blocks in blocks_of for block in blocks]


def _stretches_with_room(
    chain: CollinearChain, line: ReferenceLine, cover: list[int], copies: int
) -> list[list[Anchor]]:
    """A chain's anchors, split at each whose gene of S is full. Some stretches may be empty."""
    stretches: list[list[Anchor]] = [[]]
    visits: Counter[int] = Counter()  # round a circle, one chain can come by a gene again
    for anchor in chain.anchors:
        in_s, _ = anchor
        if cover[line.place[in_s]] + visits[in_s] < copies:
            stretches[-1].append(anchor)
        else:
            stretches.append([])
        visits[in_s] += 1
    return stretches


def _places_under(block: CollinearChain, line: ReferenceLine, min_block: int) -> list[int]:
    """The places of a block's genes of S, and of the short gaps between them.

    The genes of a short gap count as lost from this copy. A gap that could hold a block may be one
    that moved away, and stays open for it.
    """
    genes = block.genes_of_s()
    places = [line.place[gene] for gene in genes]
    for before, after in pairwise(genes):
        gap = line.between(before, after)
        if len(gap) < min_block:
            places += gap
    return places
