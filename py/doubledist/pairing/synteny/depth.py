"""How many copies of a place each genome has, by the depth of the chains over it both ways.

A division gives each stretch of D one origin, so it cannot show that S has that stretch twice. So
D is divided again without the anchors that were used, for as long as that finds *peers*: chains
nearly as dense as the first division is in their stretch, of D or of S. Those of an older
duplication are fainter, and lie where both genomes have better ones.

    S    ======= =======        first division:  each copy in D against one of those in S
           |   \\ /   |          second:          against the other
           |   / \\   |
    D    ======= =======        both genomes are covered twice, so this is 2:2 data
"""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise

from ..annotation import Annotation
from ..fit.ploidy import MOST_COPIES, Depths, copies_seen
from .chains import CollinearChain, Divider
from .scoring import CONVINCING, ChainScoring

# Of the anchors that the first division has in the same stretch. On simulated tables, an older
# duplication that still has over a third of its pairs stays under this.
_PEER = 0.6


def depths_both_ways(divider: Divider, scoring: ChainScoring) -> Depths:
    """The depths over S and over D, of the first division and its peers."""
    singular, duplicated = (genome.annotation for genome in divider.anchors)
    first = divider.chains(scoring)
    used = {anchor for chain in first for anchor in chain.anchors}
    first_in_s = sorted(in_s for in_s, _ in used)
    first_in_d = sorted(in_d for _, in_d in used)

    def is_peer(chain: CollinearChain) -> bool:
        in_s, in_d = zip(chain.anchors[0], chain.anchors[-1], strict=True)
        rivals = min(_count_between(first_in_s, *in_s), _count_between(first_in_d, *in_d))
        return len(chain.anchors) >= max(CONVINCING, _PEER * rivals)

    chains, over_d = first, _depths_in_d(first, duplicated)
    for depth in range(2, MOST_COPIES + 1):
        further = divider.chains_without(used, scoring)
        deeper = [*chains, *filter(is_peer, further)]
        over_d_too = _depths_in_d(deeper, duplicated)
        if copies_seen(over_d_too) < depth:
            break
        chains, over_d = deeper, over_d_too
        used.update(anchor for chain in further for anchor in chain.anchors)
    return Depths(
        over_s=depths_in_s(chains, singular),
        over_d=over_d,
        best_over_s=depths_in_s(first, singular),
    )


def _count_between(genes: list[int], one: int, other: int) -> int:
    """How many of these sorted genes lie from the one to the other."""
    return bisect_right(genes, max(one, other)) - bisect_left(genes, min(one, other))


def depths_in_s(chains: Iterable[CollinearChain], singular: Annotation) -> Counter[int]:
    """For each number of chains, how many genes of S lie within that many, homologous or not."""
    return _depths((chain.genes_of_s() for chain in chains), singular)


def _depths_in_d(chains: Iterable[CollinearChain], duplicated: Annotation) -> Counter[int]:
    return _depths(([in_d for _, in_d in chain.anchors] for chain in chains), duplicated)


def _depths(stretches: Iterable[Sequence[int]], genome: Annotation) -> Counter[int]:
    """Each stretch is given by some of its genes, in the order of this genome."""
    changes = [0] * (len(genome.loci) + 1)  # by gene: its depth less that of the gene before
    for genes in stretches:
        changes[genes[0]] += 1
        changes[genes[-1] + 1] -= 1
        chromosome = genome.span_of(genes[0])
        if chromosome.circular:
            turns = sum(1 for before, after in pairwise(genes) if after <= before)
            # At each turn the chain leaves by the circle's end, and comes back in at its start.
            changes[chromosome.genes.stop] -= turns
            changes[chromosome.genes.start] += turns
    return Counter(accumulate(changes[:-1]))
