"""The genes of an ancestor as a table."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..graph.firmness import Firmness
from ..graph.support import Support, in_words
from ..model.comparison import Comparison
from ..model.genome import family
from ..model.survey import Locus
from .tables import GENE_COLUMNS, TableRow, columns_for, gene_cells, loci_in_d

if TYPE_CHECKING:
    from ..solvers.halving import BoundedAncestor

_OWN_COLUMNS = "chromosome", "position", "gene", "orientation", "next_supported_by"
_VERDICT_COLUMNS = "next_in_guide", "next_in_one_copy", "next_in_other_copy"
_FIRMNESS_COLUMNS = "next_join", "firm_stretch"


def ancestor_table(comparison: Comparison, found: "BoundedAncestor") -> Iterator[TableRow]:
    """The header, and a row for each gene of the ancestor in order."""
    ancestor = found.ancestor
    in_d = loci_in_d(ancestor.graph, comparison.duplicated.without_blocks().positions())
    in_guide: dict[str, Locus] = {}
    if guide := comparison.guide:
        survey = guide.positions()
        in_guide = {family(gene): survey.locus(i) for i, gene in enumerate(guide.genome.genes())}
    supports = {each.family: each for each in ancestor.supports}
    firmness = _firmness_cells(found.firmness)

    in_inputs = *columns_for(("guide",), GENE_COLUMNS), "copy_1", "copy_2"
    yield *_OWN_COLUMNS, *in_inputs, *_VERDICT_COLUMNS, *_FIRMNESS_COLUMNS
    genes = (
        (number, position, gene)
        for number, chromosome in enumerate(ancestor.genome.chromosomes, 1)
        for position, gene in enumerate(chromosome.genes, 1)
    )
    for f, (number, position, gene) in enumerate(genes):
        name = family(gene)
        orientation = "+" if gene == name else "-"
        copies = (in_d[f, copy].name if (f, copy) in in_d else "" for copy in (0, 1))
        support = supports.get(f)
        own = number, position, name, orientation, in_words(support) if support else ""
        verdicts = _verdict_cells(support, is_guided=guide is not None)
        join, stretch = firmness[f]
        yield (
            *own,
            *gene_cells(in_guide.get(name)),
            *copies,
            *verdicts,
            join if support else "",
            stretch,
        )


def _verdict_cells(support: Support | None, is_guided: bool) -> TableRow:
    if not support:
        return "", "", ""
    return support.verdict_of_guide if is_guided else "", *support.verdicts


def _firmness_cells(firmness: Firmness) -> list[tuple[str, int | str]]:
    """For each gene: what the join after it is, if it has one, and the number of its stretch."""
    genes = list(firmness.genome.genes())
    if not firmness.is_known:
        return [("not compared", "")] * len(genes)
    uncertain = set(firmness.uncertain_joins)
    stretch_of = {gene: n for n, each in enumerate(firmness.stretches, 1) for gene in each.genes}
    return [
        ("uncertain" if f in uncertain else "firm", stretch_of[gene])
        for f, gene in enumerate(genes)
    ]
