"""From groups of homologs to anchors: the pairs of genes that a block could be made of."""

from typing import NamedTuple

from ..annotation import Annotation, Group

MOST_PARTNERS = 20  # with more, a gene says too little about where it comes from
_TANDEM = 2  # homologs this near, counted among genes that have any, are one array


class Anchors(NamedTuple):
    partners: tuple[dict[int, list[int]], ...]  # for each genome, by gene, in order
    homologous: tuple[int, ...]  # how many genes of each genome have a homolog in the other
    folded: tuple[int, ...]  # how many of those a tandem neighbour stands for

    def swapped(self) -> "Anchors":
        return Anchors(self.partners[::-1], self.homologous[::-1], self.folded[::-1])


def anchors(first: Annotation, second: Annotation, groups: list[Group]) -> Anchors:
    groups = [group for group in groups if group[0] and group[1]]
    heads = [_array_heads(genome, groups, side) for side, genome in enumerate((first, second))]
    found: tuple[dict[int, set[int]], ...] = {}, {}
    for group in groups:
        one, other = {heads[0][i] for i in group[0]}, {heads[1][j] for j in group[1]}
        if len(one) <= MOST_PARTNERS >= len(other):
            for partners, own, others in (found[0], one, other), (found[1], other, one):
                for gene in own:
                    partners.setdefault(gene, set()).update(others)
    crowded = [{g for g, others in side.items() if len(others) > MOST_PARTNERS} for side in found]
    partners_of = tuple(
        {
            gene: kept
            for gene in sorted(found[side].keys() - crowded[side])
            if (kept := sorted(found[side][gene] - crowded[1 - side]))
        }
        for side in (0, 1)
    )
    folded = tuple(len(side) - len(set(side.values())) for side in heads)
    return Anchors(partners_of, tuple(map(len, heads)), folded)


def _array_heads(genome: Annotation, groups: list[Group], side: int) -> dict[int, int]:
    """For each gene with a homolog, the first of its tandem array."""
    marks: dict[int, set[int]] = {}  # two genes that share a homolog share a mark
    for group in groups:
        mark = min(group[1 - side])
        for gene in group[side]:
            marks.setdefault(gene, set()).add(mark)
    heads = {}
    for chromosome in genome.chromosomes:
        genes = [gene for gene in chromosome.genes if gene in marks]
        for i, gene in enumerate(genes):
            heads[gene], own = gene, marks[gene]
            for near in genes[max(0, i - _TANDEM) : i]:
                if not own.isdisjoint(marks[near]):
                    heads[gene] = heads[near]
    return heads
