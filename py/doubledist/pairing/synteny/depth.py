"""How many copies of a place each genome has, by the depth of the chains over it both ways.

A division gives each stretch of D one origin, so it cannot show that S has that stretch twice. So
D is divided again without the anchors that were used, for as long as that finds *peers*: chains
nearly as dense as the first division is in their stretch, of D or of S. Those of an older
duplication are fainter, and lie where both genomes have better ones.

    S    ======= =======        first division:  each copy in D against one of those in S
           |   \\ /   |          second:          against the other
           |   / \\   |
    D    ======= =======        both genomes are covered twice, so this is 2:2 data

A table of best hits has just one of the two for each gene. Where they are equally good, the first
division is then *woven*: it goes to and fro between them.
"""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, groupby, pairwise

from ..annotation import Annotation
from ..fit.ploidy import DEEPEST, Depths, copies_seen
from .chains import CollinearChain, Divider
from .scoring import CONVINCING, ChainScoring

# Of the anchors that the first division has in the same stretch. On simulated tables, an older
# duplication that still has over a third of its pairs stays under this.
_PEER = 0.6
_STRETCH = 3  # times as many genes as D has of a stretch: the most that S has
_PATCH = 50  # anchors: longer chains go to and fro by a few rearrangements too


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
    for depth in range(2, DEEPEST + 1):
        further = divider.chains_without(used, scoring)
        deeper = [*chains, *filter(is_peer, further)]
        over_d_too = _depths_in_d(deeper, duplicated)
        if copies_seen(over_d_too) < depth:
            break
        chains, over_d = deeper, over_d_too
        used.update(anchor for chain in further for anchor in chain.anchors)
    woven = depths_in_s(_woven(first, singular, duplicated), singular)
    return Depths(
        over_s=depths_in_s(chains, singular),
        over_d=over_d,
        best_over_s=depths_in_s(first, singular),
        woven=woven.total() - woven[0],
    )


def _woven(
    chains: list[CollinearChain], singular: Annotation, duplicated: Annotation
) -> Iterator[CollinearChain]:
    """The chains of stretches of D that go to and fro between two far places of S."""

    def goes_on(before: CollinearChain, between: CollinearChain, after: CollinearChain) -> bool:
        """Whether the last takes up the first, about as far on in S as it is in D."""
        (start, start_in_d), (end, end_in_d) = before.anchors[-1], after.anchors[0]
        onward = start - end if before.backwards else end - start
        is_in_line = before.backwards == after.backwards and end in singular.span_of(start).genes
        is_elsewhere = abs(between.anchors[0][0] - start) > _STRETCH * (end_in_d - start_in_d)
        return is_in_line and is_elsewhere and 0 < onward <= _STRETCH * (end_in_d - start_in_d)

    for _, group in groupby(chains, key=lambda chain: duplicated.span_of(chain.anchors[0][1])):
        row = list(group)
        for start in range(len(row) - 3):
            four = row[start : start + 4]
            if goes_on(*four[:3]) and goes_on(*four[1:]):
                yield from (chain for chain in four if len(chain.anchors) <= _PATCH)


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
