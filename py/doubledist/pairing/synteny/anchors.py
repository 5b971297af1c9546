"""From groups of homologs to anchors: the pairs of genes that a block could be made of.

Each gene of a group in one genome, with each in the other, is an anchor, and the two are
*partners*. Two kinds of gene would mislead the search for blocks, and are dealt with first:

- A tandem array grew in one place, so it marks that place once. Its first gene stands for it.
- A gene with very many partners says little about where it comes from. It is *crowded*, and used
  only where its neighbours vouch for one of them.

So a gene is in a bounded number of anchors, and the anchors are linear in the genes. Apart from
sorting, finding them takes time linear in the size of the groups.
"""

from collections.abc import Iterable
from typing import NamedTuple

from ...model.survey import Fate
from ..annotation import Annotation, Group
from .crowded import vouched_for

MOST_PARTNERS = 20  # found by trial
_TANDEM_REACH = 2  # the most steps between two genes of an array, among genes that have homologs

Anchor = tuple[int, int]  # a gene of S and a gene of D
Partners = dict[int, list[int]]  # for each gene in an anchor, those of the other genome, in order


class AnchoredGenome(NamedTuple):
    """One genome's end of the anchors, and its tandem arrays."""

    annotation: Annotation
    partners: Partners
    heads: dict[int, int]  # for each gene with a homolog, the gene that stands for its array

    def fate(self, gene: int) -> Fate:
        """Why this gene is not used, if it is not."""
        if gene not in self.heads:
            return Fate.NO_HOMOLOG
        if self.heads[gene] != gene:
            return Fate.TANDEM
        return Fate.NO_BLOCK if gene in self.partners else Fate.CROWDED


class Anchors(NamedTuple):
    """The anchors between S, as the reference, and D, which is to be divided into blocks."""

    singular: AnchoredGenome
    duplicated: AnchoredGenome

    def swapped(self) -> "Anchors":
        """The same anchors, with the other genome as S."""
        return Anchors(singular=self.duplicated, duplicated=self.singular)


def find_anchors(singular: Annotation, duplicated: Annotation, groups: list[Group]) -> Anchors:
    """The anchors of two genomes. They are the same whichever of the two is taken for S.

    Here the genes 1 and 2 of D are a tandem array:

    >>> from doubledist import parse_genomes
    >>> from doubledist.pairing.annotation import families_as_groups, of_genome
    >>> genomes = parse_genomes("S = [a b]  D = [a b b] [a]")
    >>> anchors = find_anchors(*map(of_genome, genomes), families_as_groups(genomes))
    >>> anchors.singular.partners, anchors.duplicated.fate(2).name
    ({0: [0, 3], 1: [1]}, 'TANDEM')
    """
    shared = [group for group in groups if all(group)]
    heads_in_s = _array_heads(singular, shared)
    heads_in_d = _array_heads(duplicated, ((in_d, in_s) for in_s, in_d in shared))

    partners_of_s: dict[int, set[int]] = {}
    partners_of_d: dict[int, set[int]] = {}
    for genes_of_s, genes_of_d in shared:
        arrays_in_s = {heads_in_s[gene] for gene in genes_of_s}
        arrays_in_d = {heads_in_d[gene] for gene in genes_of_d}
        if len(arrays_in_s) > MOST_PARTNERS or len(arrays_in_d) > MOST_PARTNERS:
            continue  # before its pairs are listed, which would take quadratic time
        for gene in arrays_in_s:
            partners_of_s.setdefault(gene, set()).update(arrays_in_d)
        for gene in arrays_in_d:
            partners_of_d.setdefault(gene, set()).update(arrays_in_s)

    clear = _uncrowded(partners_of_s, partners_of_d), _uncrowded(partners_of_d, partners_of_s)
    of_s, of_d = clear
    for in_s, in_d in sorted(
        set(vouched_for((singular, duplicated), (heads_in_s, heads_in_d), clear, shared))
    ):
        of_s.setdefault(in_s, []).append(in_d)
        of_d.setdefault(in_d, []).append(in_s)
    return Anchors(
        AnchoredGenome(singular, of_s, heads_in_s), AnchoredGenome(duplicated, of_d, heads_in_d)
    )


def _array_heads(genome: Annotation, groups: Iterable[Group]) -> dict[int, int]:
    """For each gene with a homolog, the first gene of its tandem array, which may be itself.

    Each group is given with this genome's genes first. A gene joins the array of a gene shortly
    before it if the two share a *mark*, the first homolog in one of their groups. Comparing the
    groups themselves would find no array in a table of pairs, where each gene has its own row.
    """
    marks: dict[int, set[int]] = {}
    for genes, homologs in groups:
        mark = min(homologs)
        for gene in genes:
            marks.setdefault(gene, set()).add(mark)

    heads = {}
    for chromosome in genome.chromosomes:
        genes = [gene for gene in chromosome.genes if gene in marks]
        for rank, gene in enumerate(genes):
            heads[gene] = gene
            for neighbour in genes[max(0, rank - _TANDEM_REACH) : rank]:
                if not marks[gene].isdisjoint(marks[neighbour]):
                    heads[gene] = heads[neighbour]
    return heads


def _uncrowded(own: dict[int, set[int]], theirs: dict[int, set[int]]) -> Partners:
    """One genome's partners, without the genes of either genome that have too many.

    A gene can gather that many from several small groups.
    """
    crowded_partners = {gene for gene, partners in theirs.items() if len(partners) > MOST_PARTNERS}
    kept = {}
    for gene in sorted(own):
        partners = own[gene] - crowded_partners
        if partners and len(own[gene]) <= MOST_PARTNERS:
            kept[gene] = sorted(partners)
    return kept
