"""Reading a table that has a row for each gene, once its columns are known."""

import re
from collections.abc import Iterator

from ...model.survey import Locus
from ..placed import STRANDS
from ..text import Text
from . import alternates, pieces
from .cells import Cells, Titles, delimiter_of, first_rows, is_no_row, split
from .columns.layout import SIGNS, Layout
from .positions import reader_for
from .table import GeneTable, claim, placed_name

_NO_FAMILY = "", "NA"
_BUSCO_REGION = re.compile(r":\d+-\d+(\|[-+])?$")  # after a chromosome: chr1:100-900|+


def read(text: Text, layout: Layout) -> list[GeneTable]:
    """A table for each genome. Without a column of genomes there is one, named after the file."""
    if layout.format == "table":
        text.note(f"the columns are read as {layout}")
    genome_at = layout.columns.get("genome")
    family_at = layout.columns.get("family")
    tables: dict[str, GeneTable] = {}
    for gene, cells in _genes(text, layout):
        genome = "" if genome_at is None else cells[genome_at]
        if genome not in tables:
            tables[genome] = GeneTable(text, genome or text.stem)
        table = tables[genome]
        if layout.format == "agora":
            gene = _with_first_name(table, gene, cells[layout.columns["id"] :])
        table.add(gene)
        for column in layout.other_ids:
            if column < len(cells) and cells[column]:
                claim(table.aliases, cells[column], gene.name)
        at = layout.symbol_at
        if at is not None and at < len(cells) and cells[at] not in ("", gene.name):
            table.add_symbol(cells[at], gene.name)
        if family_at is not None and cells[family_at] not in _NO_FAMILY:
            table.families[gene.name] = cells[family_at]
    for table in tables.values():
        pieces.join(table)
        alternates.set_aside(table)
    return list(tables.values())


def _with_first_name(table: GeneTable, gene: Locus, cells: Cells) -> Locus:
    """A gene of AGORA has several names. In an ancestor, where genes are counted and not measured,
    all but the first are those of its descendants."""
    name, *others = " ".join(cells).split()
    if gene.end - gene.start > 1:
        for other in others:
            claim(table.aliases, other, name)
    elif others:
        table.descendants[name] = " ".join(others)
    return gene._replace(name=name)


def _genes(text: Text, layout: Layout) -> Iterator[tuple[Locus, Cells]]:
    """The gene of each row, with the row's cells."""
    delimiter = delimiter_of(text)
    titles = Titles(text, f"a gene table with the columns {layout}", layout.positions)
    reader = RowReader(text, layout)
    not_found = 0
    for number, line in text.numbered():
        if is_no_row(line) or line == layout.header:
            continue
        cells = split(line, delimiter)
        if layout.format == "busco" and cells[1:2] == ["Missing"]:
            not_found += 1
        elif gene := reader.gene(cells, number):
            titles.left = 0
            yield gene, cells
        else:
            titles.skip(number, line, cells)
    if not_found:
        text.note(f"genes that BUSCO did not find: {not_found:,}")


class RowReader:
    """Takes a gene out of the cells that a layout names."""

    def __init__(self, text: Text, layout: Layout) -> None:
        self._text = text
        self.layout = layout
        columns = layout.columns
        self._start_at = columns.get("start")
        self._end_at = columns.get("end", self._start_at)
        self._strand_at = columns.get("strand")
        sample = [cell for cells in first_rows(text) for cell in cells[layout.positions]]
        self._position = reader_for(text, sample)
        # A row may end before its strand, but must have all the other cells.
        self._width = 1 + max(column for role, column in columns.items() if role != "strand")
        self._signs = SIGNS | {sign: STRANDS[sign] or "+" for sign in STRANDS}
        if layout.format in ("ygob", "table"):
            self._signs["0"] = "-"  # where the other strand is 1

    def gene(self, cells: Cells, line: int) -> Locus | None:
        """None if the row is too short, or has no positions where they should be."""
        if len(cells) < self._width:
            return None
        # In a table without positions, the order of the lines is the order of the genes.
        start = line if self._start_at is None else self._position(cells[self._start_at])
        end = line if self._end_at is None else self._position(cells[self._end_at])
        if start is None or end is None:
            return None
        if start > end:
            start, end = end, start

        layout = self.layout
        chromosome = cells[layout.columns["chromosome"]]
        if layout.format == "busco":
            chromosome = _BUSCO_REGION.sub("", chromosome)
            name = _busco_name(cells, chromosome, start)
        else:
            name = cells[layout.columns["id"]]
        if not name or not chromosome:
            message = f"this row lacks the gene's id or its chromosome, if the columns are {layout}"
            raise self._text.error(message, line)

        strand = ""
        if self._strand_at is not None and self._strand_at < len(cells):
            strand = self._signs.get(cells[self._strand_at], "")
        return Locus(name, chromosome, start, end, strand, line)


def _busco_name(cells: Cells, chromosome: str, start: int) -> str:
    """BUSCO gives a gene no id but its family's. Where that may not be unique, add its place."""
    family, state = cells[:2]
    return family if state == "Complete" else placed_name(family, chromosome, start)
