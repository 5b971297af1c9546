"""Gene tables: a row for each gene, in cells split by tabs, commas, semicolons or spaces."""

import csv
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from urllib.parse import unquote

from ...survey import Locus
from ..placed import STRANDS
from ..text import MAX_GENES, Text, is_comment, quote
from .gff import genes_and_aliases

Cells = list[str]
_COLUMNS = {
    "bed": "chromosome start end id score strand",
    "gff3": "chromosome source type start end score strand phase attributes",
    "wgdi": "chromosome id start end strand order old-id",
    "ygob": "id strand start end ON/OFF chromosome, or id strand ON/OFF chromosome in file order",
}
_NUMERIC_STRANDS = {"1": "+", "+1": "+", "-1": "-"}  # as Ensembl writes them
_MOST_TITLE_LINES = 5


@dataclass
class GeneTable:
    text: Text
    name: str  # of its genome
    genes: dict[str, Locus]
    aliases: dict[str, str]  # other ids of a gene: its transcripts, proteins and old names


def _position(cell: str) -> int | None:
    """Also as spreadsheets and R write it: 100,000, 100000.0 or 1e+05."""
    if cell.isdecimal() and len(cell) < 19:
        return int(cell)
    if re.fullmatch(r"\d{1,3}([,. ']\d{3}){1,4}", cell):
        return int(re.sub(r"\D", "", cell))
    if re.fullmatch(r"\d{1,15}\.00?|\d(\.\d{1,15})?[eE]\+?\d\d?", cell):
        return round(float(cell))
    return None


def _gene(name: str, chromosome: str, span: Cells, strand: str, line: int) -> Locus | None:
    start, end = map(_position, span)
    if start is None or end is None:
        return None
    return Locus(name, chromosome, start, end, strand, line)


def _bed(cells: Cells, line: int) -> Locus | None:
    return _gene(cells[3], cells[0], cells[1:3], cells[:6][-1], line) if cells[3:] else None


def _wgdi(cells: Cells, line: int) -> Locus | None:
    return _gene(cells[1], cells[0], cells[2:4], cells[:5][-1], line) if cells[3:] else None


def _ygob(cells: Cells, line: int) -> Locus | None:
    if len(cells) < 4:
        return None
    strand = {"1": "+", "0": "-"}.get(cells[1], cells[1])
    if cells[2] in ("ON", "OFF"):
        return Locus(cells[0], cells[3], line, line, strand, line)
    if len(cells) > 5 and cells[4] in ("ON", "OFF"):
        return _gene(cells[0], cells[5], cells[2:4], strand, line)
    return None


def _gff3(cells: Cells, line: int) -> Locus | None:
    if len(cells) < 8 or cells[6] not in (*STRANDS, ".", "?"):
        return None
    return _gene("", unquote(cells[0]), cells[3:5], cells[6], line)


ROW_READERS: dict[str, Callable[[Cells, int], Locus | None]] = {
    "ygob": _ygob,
    "gff3": _gff3,
    "bed": _bed,
    "wgdi": _wgdi,
}


def _delimiter(text: Text) -> str:
    lines = text.sample()
    return next((d for d in "\t,;" if 2 * sum(x.count(d) > 2 for x in lines) >= len(lines)), "")


def _cells(line: str, delimiter: str) -> Cells:
    if not delimiter:
        return line.split()
    if '"' in line and len(line) < csv.field_size_limit():
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter))]
    return [cell.strip() for cell in line.split(delimiter)]


def detect(text: Text, expected: bool) -> str | None:
    """The format that reads most rows. Unless a table is expected, it must clearly be one."""
    delimiter = _delimiter(text)
    rows = [_cells(line, delimiter) for line in text.sample()]
    best, most = None, (0, 0)
    for name, read_row in ROW_READERS.items():
        genes = [gene for cells in rows if (gene := read_row(cells, 0))]
        stranded = sum(gene.strand in STRANDS or gene.strand == "." for gene in genes)
        named = delimiter == "\t" and not any(gene.name.lstrip("+-").isdigit() for gene in genes)
        clear = expected or stranded or (named and len(genes) > 1)
        if clear and len(genes) >= len(rows) / 2 and (stranded, len(genes)) > most:
            best, most = name, (stranded, len(genes))
    return best


def has_strands(text: Text) -> bool:
    delimiter = _delimiter(text)
    genes = (row(_cells(x, delimiter), 0) for x in text.sample() for row in ROW_READERS.values())
    return any(gene and gene.strand in STRANDS for gene in genes)


def read(text: Text, format: str) -> GeneTable:
    table = GeneTable(text, text.stem, {}, {})
    if format == "gff3":
        genes, table.aliases = genes_and_aliases(text, _rows(text, format))
        for gene in genes:
            _add(table, gene, format)
    else:
        for gene, cells in _rows(text, format):
            _add(table, gene, format)
            if format == "wgdi" and len(cells) > 6:
                table.aliases[cells[6]] = gene.name
    if not table.genes:
        wanted = "gene, mRNA or CDS feature with an ID= attribute" if format == "gff3" else "gene"
        raise text.error(f"this table has no {wanted}")
    if {"-1"} <= {gene.strand for gene in table.genes.values()} <= _NUMERIC_STRANDS.keys():
        for name, gene in table.genes.items():
            table.genes[name] = gene._replace(strand=_NUMERIC_STRANDS[gene.strand])
    return table


def _rows(text: Text, format: str) -> Iterator[tuple[Locus, Cells]]:
    delimiter, read_row = _delimiter(text), ROW_READERS[format]
    titles = 0
    for number, line in enumerate(text.content.split("\n"), 1):
        if line.startswith("##FASTA"):
            text.note(f"the sequences after line {number} are not used")
            return
        if not line.strip(' \t,;"') or is_comment(line):
            continue
        cells = _cells(line, delimiter)
        if gene := read_row(cells, number):
            titles = _MOST_TITLE_LINES
            yield gene, cells
        elif titles < _MOST_TITLE_LINES and not (cells[3:] and any(map(_position, cells[1:5]))):
            titles += 1
            text.note_title(number, line)
        else:
            wanted = f"a {format.upper()} table ({_COLUMNS[format]})"
            raise text.error(f"this is no row of {wanted}: {quote(' '.join(cells))}", number)


def _add(table: GeneTable, gene: Locus, format: str) -> None:
    if not gene.name or not gene.chromosome:
        fault = "this row lacks the gene's id or its chromosome"
    elif (first := table.genes.setdefault(gene.name, gene)) is not gene:
        fault = f"the id {quote(gene.name)} is already on line {first.line}"
    elif len(table.genes) > MAX_GENES:
        raise table.text.error(f"too large: the limit is {MAX_GENES:,} genes")
    else:
        return
    raise table.text.error(f"{fault}, if the columns are: {_COLUMNS[format]}", gene.line)
