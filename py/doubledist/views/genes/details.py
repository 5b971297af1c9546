"""What the page's panel tells of a gene. `GeneDetails` in web/types.d.ts has its fields."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise

from ...formats.saved.json_text import Json
from ...model.comparison import Comparison
from ...model.words import count
from ..synteny.atlas import Atlas, PlacedBlock
from .catalogue import Catalogue
from .reasons import stray_homologs, why_left_out
from .search import CataloguedGene, GeneSearch, Matches

_REACH = 2  # the neighbours that are shown on each side
_LONGEST_BARE_NAME = 3  # characters of a chromosome's name, such as 12, 3A or XII
_MOST_OFFERED = 12  # of the genes that match; with more, it is quicker to type on


def mention(search: GeneSearch, gene: CataloguedGene) -> Json:
    """A gene as a button that leads to it."""
    catalogue, number = gene
    return {
        "key": search.key(gene),
        "id": gene.locus.name,
        "name": catalogue.symbol(number),
        "where": f"{catalogue.letter} {gene.locus.chromosome}",
        "isUsed": gene.family is not None,
    }


def offers(search: GeneSearch, matches: Matches) -> list[Json]:
    """The first genes to choose from, each with the name by which it matches."""
    first = zip(matches.genes[:_MOST_OFFERED], matches.names, strict=False)
    return [
        mention(search, gene) | ({} if name == gene.locus.name else {"name": name})
        for gene, name in first
    ]


class GenePanel:
    """Tells of the genes of one solved pair."""

    def __init__(self, comparison: Comparison, search: GeneSearch, atlas: Atlas) -> None:
        self._comparison = comparison
        self._search = search
        self._atlas = atlas

    def details(self, gene: CataloguedGene) -> Json:
        """Its place, why it is left out if it is, and the rows of genes around it and its kin."""
        search = self._search
        if gene.family is not None:
            rows = list(self._rows_of_family(gene.family))
        elif gene.catalogue.is_surveyed(gene.number):
            rows = [self._row(gene.catalogue.letter, gene, self._passed_over_by(gene))]
        else:
            rows = []
        return {
            "gene": mention(search, gene),
            "place": _place(gene),
            "leftOut": why_left_out(self._comparison, search, gene),
            "orthologs": [mention(search, each) for each in self._orthologs(gene)],
            "rows": rows,
            "strays": [mention(search, each) for each in stray_homologs(search, gene)],
        }

    def _orthologs(self, gene: CataloguedGene) -> list[CataloguedGene]:
        """The other genes of its family, unless they all go by the family's name."""
        if gene.family is None:
            return []
        in_d = [_used(self._search.d, each) for _, each in self._atlas.genes_of(gene.family)]
        kin = [_used(self._search.s, gene.family), *in_d]
        have_own_ids = any(each.locus.name != gene.locus.name for each in kin)
        return [each for each in kin if each != gene and have_own_ids]

    def _rows_of_family(self, family: int) -> Iterator[Json]:
        """That of its gene in S, and one for each copy, whether that has kept the gene or not."""
        s, d = self._search.s, self._search.d
        yield self._row("S", _used(s, family), note="")
        in_d = list(self._atlas.genes_of(family))
        copies = self._atlas.graph.copies
        for copy in range(copies):
            heading = "D" if copies == 1 else f"Copy {copy + 1}"
            own = [(placed, gene) for placed, gene in in_d if placed.block.copy == copy]
            for placed, gene in own:
                yield self._row(heading, _used(d, gene), f"In {_in_words(placed)}.")
            if not own:
                yield self._gap(heading, family, copy)

    def _row(self, heading: str, gene: CataloguedGene, note: str) -> Json:
        """A gene between its neighbours."""
        around = _neighbourhood(gene)
        return {
            "heading": f"{heading}, on {_chromosome(gene)}",
            "note": note,
            "genes": [mention(self._search, each) for each in around],
            "at": around.index(gene),
        }

    def _gap(self, heading: str, family: int, copy: int) -> Json:
        """Where a copy would have the gene that it lacks, if one of its blocks passes there."""
        row: Json = {"heading": heading, "note": "No ortholog.", "genes": [], "at": None}
        for placed in self._atlas.blocks:
            families = placed.block.families
            if placed.block.copy != copy or not min(families) < family < max(families):
                continue
            for (one, left), (other, right) in pairwise(placed.pairs()):
                # A block that runs round a circle jumps from its last family to its first.
                is_step = (other < one) == placed.block.backwards
                if is_step and min(one, other) < family < max(one, other):
                    flanks = [_used(self._search.d, gene) for gene in (left, right)]
                    return row | {
                        "heading": f"{heading}, on {_chromosome(flanks[0])}",
                        "note": f"No ortholog. It would lie between these, in {_in_words(placed)}.",
                        "genes": [mention(self._search, gene) for gene in flanks],
                    }
        return row

    def _passed_over_by(self, gene: CataloguedGene) -> str:
        """A sentence on the blocks that have genes on both sides of one that is not used."""
        following = bisect_left(gene.catalogue.survey.used, gene.number)
        is_in_s = gene.catalogue is self._search.s
        blocks = []
        for placed in self._atlas.blocks:
            genes = placed.block.families if is_in_s else placed.block.in_d
            if min(genes) < following <= max(genes):
                blocks.append(_in_words(placed))
        return f"Within {' and '.join(blocks)}." if blocks else "Outside all blocks."


def _used(catalogue: Catalogue, gene: int) -> CataloguedGene:
    """The gene of this number among those that are used."""
    return CataloguedGene(catalogue, catalogue.survey.used[gene])


def _in_words(placed: PlacedBlock) -> str:
    inverted = ", inverted" if placed.block.backwards else ""
    return f"block {placed.number} ({count(placed.genes, 'gene')}{inverted})"


def _chromosome(gene: CataloguedGene) -> str:
    """Such as "chr2", or "chromosome 2" where the name alone would not be understood."""
    name = gene.locus.chromosome
    return name if len(name) > _LONGEST_BARE_NAME else f"chromosome {name}"


def _place(gene: CataloguedGene) -> str:
    """Such as "D, chromosome 2, 1,200 to 3,400 bp, reverse"."""
    catalogue, locus = gene.catalogue, gene.locus
    parts = [catalogue.letter, _chromosome(gene)]
    if catalogue.survey.in_bases:
        parts.append(f"{locus.start:,} to {locus.end:,} bp")
    if locus.strand in ("+", "-"):
        parts.append("forward" if locus.strand == "+" else "reverse")
    return ", ".join(parts)


def _neighbourhood(gene: CataloguedGene) -> list[CataloguedGene]:
    """The gene and the nearest loci of its chromosome, in order. A circle has no ends."""
    catalogue, number = gene
    chromosome, is_circular = catalogue.chromosome_of(number)
    at, size = chromosome.index(number), len(chromosome)
    if is_circular:
        steps = range(-min(_REACH, (size - 1) // 2), min(_REACH, size // 2) + 1)
        numbers = [chromosome[(at + step) % size] for step in steps]
    else:
        numbers = list(chromosome[max(0, at - _REACH) : at + _REACH + 1])
    return [CataloguedGene(catalogue, each) for each in numbers]
