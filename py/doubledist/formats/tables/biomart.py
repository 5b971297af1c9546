"""One export of BioMart that has the genes of a species, their homologs, and the places of both.

    Gene stable ID   Chromosome/scaffold name   ...   Zebrafish gene stable ID   Zebrafish chrom...
    ensembl_gene_id  chromosome_name            ...   drerio_homolog_ensembl_gene    from biomaRt

There is a row for each pair, and again for each transcript. BioMart has no strands for homologs.
"""

import re

from ...model.words import quote
from ..text import Text
from .cells import Cells, Header, possible_headers, rows_below
from .columns.headers import columns_named
from .columns.layout import Layout
from .homology import Homology
from .positions import fault_in
from .rows import RowReader
from .table import GeneTable

# What follows the name of a species in the header of each of its columns.
_ENDINGS = {
    "id": " gene stable ID|_homolog_ensembl_gene",
    "chromosome": " chromosome/scaffold name|_homolog_chromosome",
    "start": " chromosome/scaffold start ?.bp.|_homolog_chrom_start",
    "end": " chromosome/scaffold end ?.bp.|_homolog_chrom_end",
    "strand": " (?:gene )?strand",
}
_HEADERS = {role: re.compile(f"(?i)(.+?)(?:{ending})") for role, ending in _ENDINGS.items()}
_NEEDED = {"id", "chromosome", "start"}
_NO_GENE = "", "NA"


def header_of(text: Text) -> Header | None:
    """None unless the text has the places of a species' genes, and of another's."""
    for header in possible_headers(text, "chromosome"):
        if _columns_of_others(header) and columns_named(header.names):
            return header
    return None


def _columns_of_others(header: Header) -> dict[str, dict[str, int]]:
    """For each species of the homologs, the column of each role."""
    columns: dict[str, dict[str, int]] = {}
    for column, cell in enumerate(header.cells):
        for role, pattern in _HEADERS.items():
            if found := pattern.fullmatch(cell):
                columns.setdefault(found[1], {})[role] = column
    return {
        species: roles
        for species, roles in columns.items()
        if roles.keys() >= _NEEDED and not species.endswith("paralogue")
    }


def read(text: Text) -> tuple[list[GeneTable], Homology]:
    """A gene table for each species. The first is not named in the file, and so after it."""
    header = header_of(text)
    if not header:
        raise text.error(
            "BioMart's table needs a header, and the id, chromosome and start of each gene and of "
            "its homolog"
        )
    species = [(text.stem, columns_named(header.names)), *_columns_of_others(header).items()]
    tables = [GeneTable(text, name) for name, _ in species]
    readers = [RowReader(text, Layout("table", columns)) for _, columns in species]
    groups: dict[tuple[str, ...], int] = {}  # each once, with its first line
    for number, cells in rows_below(text, header):
        ids = [_add(*each, cells, number) for each in zip(tables, readers, strict=True)]
        groups.setdefault(tuple(ids), number)
    for table in tables:
        if not table.genes:
            raise text.error(f"this table has no gene of {table.name}")
    others = " and ".join(table.name for table in tables[1:])
    text.note(f"BioMart lists only those genes of {others} that have a homolog, so only they count")
    return tables, Homology(text, made_rows=[(line, list(ids)) for ids, line in groups.items()])


def _add(table: GeneTable, reader: RowReader, cells: Cells, line: int) -> str:
    """Add the row's gene of this species, and return its id; nothing if it has none."""
    name = cells[reader.layout.columns["id"]]
    if name in _NO_GENE:
        return ""
    gene = reader.gene(cells, line)
    if not gene:
        fault = fault_in(cells[reader.layout.positions])
        raise table.text.error(fault or f"the gene {quote(name)} has no position", line)
    table.add(gene)
    return name
