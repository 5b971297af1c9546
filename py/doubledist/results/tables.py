"""A solution's blocks and orthologs as tables."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from ..graph.blocks import blocks
from ..graph.breakpoint import BreakpointGraph
from ..model.comparison import Comparison
from ..model.survey import Locus, Survey

TableRow = tuple[object, ...]

_STARTS_A_FORMULA = "=", "+", "-", "@", '"'
_STRETCH_COLUMNS = "chromosome", "start", "end", "first_gene", "last_gene"
GENE_COLUMNS = "gene", "chromosome", "start"


def line(cells: Iterable[object]) -> str:
    """A row of a TSV. A spreadsheet would run a name like =1+1, so an apostrophe comes first."""
    texts = []
    for cell in cells:
        text = " ".join(str(cell).split())
        is_formula = text.startswith(_STARTS_A_FORMULA) and text not in ("+", "-")
        texts.append(f"'{text}" if is_formula else text)
    return "\t".join(texts) + "\n"


def block_table(comparison: Comparison, graph: BreakpointGraph) -> Iterator[TableRow]:
    """The header, and a row for each block: where it lies in S and in D, and on which copy."""
    s, d = comparison.singular.positions(), comparison.duplicated.positions()
    places = columns_for(("singular", "duplicated"), _STRETCH_COLUMNS)
    yield "block", *places, "orientation", "copy", "genes"
    for number, block in enumerate(blocks(graph, d), 1):
        along_s = block.families[::-1] if block.backwards else block.families
        in_s = _stretch_cells(s.locus(along_s[0]), s.locus(along_s[-1]))
        in_d = _stretch_cells(d.locus(block.in_d[0]), d.locus(block.in_d[-1]))
        orientation = "-" if block.backwards else "+"
        yield number, *in_s, *in_d, orientation, block.copy + 1, len(block.families)


def ortholog_table(comparison: Comparison, graph: BreakpointGraph) -> Iterator[TableRow]:
    """The header, and a row for each gene of S that was read, with its gene in D on each copy."""
    s, in_d = comparison.singular.positions(), loci_in_d(graph, comparison.duplicated.positions())
    family_at = {locus: f for f, locus in enumerate(s.used)}
    copies = range(max(2, graph.copies))  # of two singular genomes, the second is left empty
    yield columns_for(("singular", *(f"copy_{copy + 1}" for copy in copies)), GENE_COLUMNS)
    for i, locus in enumerate(s.loci):
        orthologs = [in_d.get((family_at.get(i, -1), copy)) for copy in copies]
        yield tuple(chain.from_iterable(map(gene_cells, [locus, *orthologs])))


def loci_in_d(graph: BreakpointGraph, d: Survey) -> dict[tuple[int, int], Locus]:
    """Where D has each family, by the family's number and the copy."""
    return {
        (f, block.copy): d.locus(gene)
        for block in blocks(graph, d)
        for f, gene in zip(block.families, block.in_d, strict=True)
    }


def columns_for(genomes: Iterable[str], columns: Iterable[str]) -> TableRow:
    return tuple(f"{genome}_{column}" for genome in genomes for column in columns)


def _stretch_cells(first: Locus, last: Locus) -> TableRow:
    return first.chromosome, first.start, last.end, first.name, last.name


def gene_cells(locus: Locus | None) -> TableRow:
    return (locus.name, locus.chromosome, locus.start) if locus else ("", "", "")


TABLES: dict[str, Callable[[Comparison, BreakpointGraph], Iterator[TableRow]]] = {
    "blocks": block_table,
    "orthologs": ortholog_table,
}
