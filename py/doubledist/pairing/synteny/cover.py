"""How often the chains of D cover each place of S, and cutting that down to what a doubling has."""

from collections import Counter
from itertools import accumulate, groupby, pairwise

from ..annotation import Annotation
from .chains import Axis, Chain


def limited(chains: list[Chain], axis: Axis, shortest: int, copies: int) -> list[Chain]:
    """The best chains first; the others keep their stretches that S still has room for."""
    cover = [0] * axis.size
    kept: dict[int, list[Chain]] = {}
    for number in sorted(range(len(chains)), key=lambda i: -chains[i].score):
        chain, kept[number] = chains[number], []
        own: Counter[int] = Counter()  # round a circle, one chain can come by again
        fits = []
        for gene, _ in chain.anchors:
            fits.append(cover[axis.place[gene]] + own[gene] < copies)
            own[gene] += 1
        for fit, run in groupby(zip(fits, chain.anchors, strict=True), key=lambda pair: pair[0]):
            anchors = [anchor for _, anchor in run]
            if fit and len(anchors) >= shortest:
                kept[number].append(chain._replace(anchors=anchors))
        for part in kept[number]:
            genes = _along_s(part)
            # A gap that could hold a block may be one that moved away.
            gaps = (axis.between(*pair) for pair in pairwise(genes))
            skipped = (x for gap in gaps if len(gap) < shortest for x in gap)
            for x in *map(axis.place.__getitem__, genes), *skipped:
                cover[x] += 1
    return [part for number in range(len(chains)) for part in kept[number]]


def depths(chains: list[Chain], singular: Annotation) -> Counter[int]:
    """How many genes of S, with or without homologs, lie within each number of chains."""
    changes = [0] * (len(singular.loci) + 1)
    circles = {i: c.genes for c in singular.chromosomes if c.circular for i in c.genes}
    for chain in chains:
        genes = _along_s(chain)
        changes[genes[0]] += 1
        changes[genes[-1] + 1] -= 1
        for before, after in pairwise(genes) if circles else ():
            if after <= before:
                changes[circles[before].start] += 1
                changes[circles[before].stop] -= 1
    return Counter(accumulate(changes[:-1]))


def _along_s(chain: Chain) -> list[int]:
    return [gene for gene, _ in chain.anchors][:: -1 if chain.backwards else 1]
