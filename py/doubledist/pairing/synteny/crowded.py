"""Anchors for the genes of large families, which their neighbours vouch for.

A gene with very many homologs says little about where it comes from. But if one of them lies beside
the partner of its neighbour, that one is very likely its ortholog. Without such anchors a block of
N genes would often fall short of N.

    S    ... a  x  b ...       a and b are clear anchors, and x is one of a large family
             |  :  |
    D    ... a  x  b ...
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ..annotation import Annotation, Group

_BESIDE = 6  # the most steps to a gene that vouches, among the arrays that have homologs

_Neighbours = dict[int, list[int]]


def vouched_for(
    genomes: Sequence[Annotation],
    heads: Sequence[Mapping[int, int]],
    partners: Sequence[Mapping[int, Sequence[int]]],
    groups: list[Group],
) -> Iterator[tuple[int, int]]:
    """The pairs of homologs that have no partner, and lie beside the two genes of an anchor.

    Each sequence has an entry for S and one for D. Exchanging them gives the same pairs.
    """
    groups_in_s, groups_in_d = (
        _groups_of_unanchored((group[which] for group in groups), heads[which], partners[which])
        for which in (0, 1)
    )
    beside_in_s = _lone_genes_beside(genomes[0], heads[0], groups_in_s)
    beside_in_d = _lone_genes_beside(genomes[1], heads[1], groups_in_d)
    for anchor_in_d, near_in_d in beside_in_d.items():
        for anchor_in_s in partners[1].get(anchor_in_d, ()):
            for in_s in beside_in_s.get(anchor_in_s, ()):
                for in_d in near_in_d:
                    if not groups_in_s[in_s].isdisjoint(groups_in_d[in_d]):
                        yield in_s, in_d


def _groups_of_unanchored(
    groups: Iterable[list[int]], heads: Mapping[int, int], partners: Mapping[int, Sequence[int]]
) -> dict[int, set[int]]:
    """For each array with no partner, the numbers of its groups."""
    groups_of = defaultdict(set)
    for number, genes in enumerate(groups):
        for gene in genes:
            if heads[gene] not in partners:
                groups_of[heads[gene]].add(number)
    return groups_of


def _lone_genes_beside(
    genome: Annotation, heads: Mapping[int, int], groups_of: dict[int, set[int]]
) -> _Neighbours:
    """For each array, those of `groups_of` beside it. A cluster of one family is left out.

    Any order of a cluster's genes matches any other, so it would make false inversions.
    """
    beside: _Neighbours = defaultdict(list)
    for chromosome in genome.chromosomes:
        arrays = [gene for gene in chromosome.genes if heads.get(gene) == gene]
        for rank, gene in enumerate(arrays):
            if gene not in groups_of:
                continue
            near = [*arrays[max(0, rank - _BESIDE) : rank], *arrays[rank + 1 : rank + 1 + _BESIDE]]
            if all(groups_of[gene].isdisjoint(groups_of.get(other, ())) for other in near):
                for other in near:
                    beside[other].append(gene)
    return beside
