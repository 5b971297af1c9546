"""The genes of an ancestor as a table."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..graph.support import in_words
from ..model.comparison import Comparison
from ..model.genome import family
from ..model.survey import Locus
from .tables import GENE_COLUMNS, TableRow, columns_for, gene_cells, loci_in_d

if TYPE_CHECKING:
    from ..solvers.halving import Ancestor


def ancestor_table(comparison: Comparison, ancestor: "Ancestor") -> Iterator[TableRow]:
    """The header, and a row for each gene of the ancestor in order."""
    in_d = loci_in_d(ancestor.graph, comparison.duplicated.without_blocks().positions())
    in_guide: dict[str, Locus] = {}
    if guide := comparison.guide:
        survey = guide.positions()
        in_guide = {family(gene): survey.locus(i) for i, gene in enumerate(guide.genome.genes())}
    support = {each.family: in_words(each) for each in ancestor.supports}

    own_columns = "chromosome", "position", "gene", "orientation", "next_supported_by"
    yield *own_columns, *columns_for(("guide",), GENE_COLUMNS), "copy_1", "copy_2"
    genes = (
        (number, position, gene)
        for number, chromosome in enumerate(ancestor.genome.chromosomes, 1)
        for position, gene in enumerate(chromosome.genes, 1)
    )
    for f, (number, position, gene) in enumerate(genes):
        name = family(gene)
        orientation = "+" if gene == name else "-"
        copies = (in_d[f, copy].name if (f, copy) in in_d else "" for copy in (0, 1))
        own = number, position, name, orientation, support.get(f, "")
        yield *own, *gene_cells(in_guide.get(name)), *copies
