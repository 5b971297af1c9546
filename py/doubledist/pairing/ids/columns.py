"""The ids in a homology table, by row and by column, and the headers above them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple, TypeVar

from ...formats.tables.cells import Cells, bare
from ...formats.tables.homology import Homology
from ...model.words import quote
from .lookup import Lookup

MOST_COLUMNS = 60  # that are compared; rows of groups can be thousands wide
WAY_OUT = "\nName the two genomes' columns with --homolog-columns, by header or number."

_GAPS = {"", ".", "-", "---", "*", "NA"}  # what tools write where there is no gene
_HEADER_LINES = 3  # the header is one of the first so many rows, after titles
_FIRST_HEADERS = "Orthogroup", "HOG", ""  # a row that starts with one is a header
_NO_GENOMES = "Orthogroup", "HOG", "OG", "Gene Tree Parent Clade"  # columns of OrthoFinder
_FEWEST_SHARED_LETTERS = 3
# OrthoFinder's orthologs of one species are headed: Orthogroup, Species, its own name, Orthologs.
_SPECIES_AT = 1
_ORTHOLOGS_AT = 3

_Labelled = TypeVar("_Labelled")


class IdRow(NamedTuple):
    """A row of a homology table."""

    line: int
    cells: list[list[str]]  # the ids in each


@dataclass(frozen=True, eq=False)
class IdColumn:
    """A column that has ids. It prints as a message names it."""

    number: int  # counted from 0
    header: str
    ids: list[str]  # distinct

    def __str__(self) -> str:
        return quote(self.header) if self.header else str(self.number + 1)


def rows_and_columns(
    homology: Homology, lookups: list[Lookup], named: Sequence[str]
) -> tuple[list[IdRow], list[IdColumn]]:
    """The rows below the header, and those columns that could be a genome's.

    `named` are the columns that the user chose, if any.
    """
    rows = [IdRow(line, [_ids(cell, lookups) for cell in cells]) for line, cells in homology.rows()]
    header, header_rows = _header(homology, rows, lookups)
    del rows[:header_rows]
    if any(any(row.cells[len(header) :]) for row in rows):
        header = []  # with ids beyond its end, it does not head the columns
    if header[_SPECIES_AT::2] == ["Species", "Orthologs"]:
        is_named = header[_ORTHOLOGS_AT] in named or str(_ORTHOLOGS_AT + 1) in named
        if not is_named:
            header = _spread_by_species(rows, header)
    return rows, _columns(rows, header)


def _spread_by_species(rows: list[IdRow], header: Cells) -> Cells:
    """Move the orthologs of each row to a column for its species, and return the new header."""
    offsets: dict[str, int] = {}  # by species
    none: list[str] = []
    for _, cells in rows:
        if len(cells) > _ORTHOLOGS_AT:
            offset = offsets.setdefault(" ".join(cells[_SPECIES_AT]), len(offsets))
            cells[_SPECIES_AT] = none
            cells[_ORTHOLOGS_AT:_ORTHOLOGS_AT] = [none] * offset
    return [*header[:_ORTHOLOGS_AT], *offsets]


def _ids(cell: str, lookups: list[Lookup]) -> list[str]:
    """Commas and semicolons part ids. So do spaces, unless a gene has the id with its spaces."""
    if cell in _GAPS:
        return []
    found = []
    for part in cell.replace(";", ",").split(","):
        name = part.strip(' "')
        if " " not in name or _is_gene(name, lookups):
            found.append(name)
        else:
            found += name.split()
    return [name for name in found if name not in _GAPS]


def _is_gene(name: str, lookups: list[Lookup]) -> bool:
    return any(lookup.gene(name) for lookup in lookups)


def _header(homology: Homology, rows: list[IdRow], lookups: list[Lookup]) -> tuple[Cells, int]:
    """The cells of the header, and the number of rows up to and with it; no cells and 0 if none.

    It is the first row that fills more than one cell, if no gene has been named by then.
    """
    for index, (_, cells) in enumerate(islice(homology.rows(), _HEADER_LINES)):
        if any(_is_gene(name, lookups) for ids in rows[index].cells for name in ids):
            break
        is_title = len([cell for cell in cells if cell.strip()]) == 1
        if is_title:
            continue
        if _looks_like_header(cells):
            return [cell.strip(' "') for cell in cells], index + 1
        break
    return [], 0


def _looks_like_header(cells: Cells) -> bool:
    """Ids nearly always have a digit. In a header, at most a third of the cells may."""
    with_digits = [cell for cell in cells if re.search(r"\d", cell)]
    return cells[0].strip() in _FIRST_HEADERS or len(with_digits) <= len(cells) // 3


def _columns(rows: list[IdRow], header: Cells) -> list[IdColumn]:
    ids: dict[int, dict[str, None]] = {}  # by column, as a set that keeps its order
    for row in rows:
        for number, names in enumerate(row.cells):
            if names:
                ids.setdefault(number, {}).update(dict.fromkeys(names))
    headers = dict(enumerate(header))
    columns = (
        IdColumn(number, headers.get(number, ""), list(ids[number])) for number in sorted(ids)
    )
    return [column for column in columns if column.header not in _NO_GENOMES]


def named_alike(labels: Mapping[_Labelled, str], genome: str) -> _Labelled | None:
    """The one whose label starts most like the genome's name, if there is just one.

    >>> named_alike({1: "Zea_mays.pep", 2: "Zea_luxurians", 3: "Sorghum"}, "zea mays")
    1
    """
    name = bare(genome)
    shared = {each: _shared_start(bare(label), name) for each, label in labels.items()}
    most = max(shared.values())
    if most == 0 or most < min(_FEWEST_SHARED_LETTERS, len(name)):
        return None
    best = [each for each in labels if shared[each] == most]
    return best[0] if len(best) == 1 else None


def _shared_start(one: str, other: str) -> int:
    """The number of letters with which both start."""
    length = 0
    while length < min(len(one), len(other)) and one[length] == other[length]:
        length += 1
    return length
