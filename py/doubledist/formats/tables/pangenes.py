"""GENESPACE's pangenes, as a homology table with a column for each genome.

    pgID  interpChr  interpOrd  og  repGene  genome  chr  start  end  rice  maize
    7     chr1       7          41  r7       rice    1    100    900  r7    m7|m8+|m90*

That is the wide form, of query_pangenes(). It marks the further genes of a tandem array with +, and
orthologs that are out of synteny with *. The long form, which a run leaves in its folder, has a row
for each gene of a pangene, with the columns pgID, genome and id.
"""

import re
from collections.abc import Iterable

from ..text import Text
from .cells import Cells, Header, possible_headers, rows_below
from .homology import Homology

_Rows = Iterable[tuple[int, Cells]]

_NO_GENOMES = {
    "pgid", "interpchr", "interpord", "pgchr", "pgord", "ord", "og", "repgene", "pgrepid",
    "genome", "chr", "start", "end",
}  # fmt: skip
_AFTER_AN_ID = re.compile(r"[*+]?(?:[|,;]|$)")


def header_of(text: Text) -> Header | None:
    """None if these are no pangenes."""
    return next((each for each in possible_headers(text, "pgid") if "pgid" in each.names), None)


def read(text: Text) -> Homology:
    """A header of the genomes, and a row for each pangene."""
    header = header_of(text)
    assert header
    is_long = {"genome", "id"} <= set(header.names)
    rows = rows_below(text, header)
    made = _of_long(header, rows) if is_long else _of_wide(header, rows)
    text.note("all genes of a pangene are homologs, also those in arrays or out of synteny")
    return Homology(text, made_rows=list(made))


def _of_wide(header: Header, rows: _Rows) -> _Rows:
    """The other columns are emptied and not taken out, so that each keeps its number."""
    genomes = {column for column, name in enumerate(header.names) if name not in _NO_GENOMES}

    def of_genomes(cells: Cells) -> Cells:
        return [
            _AFTER_AN_ID.sub(",", cell).rstrip(",") if column in genomes else ""
            for column, cell in enumerate(cells)
        ]

    yield header.number, of_genomes(header.cells)
    for number, cells in rows:
        yield number, of_genomes(cells)


def _of_long(header: Header, rows: _Rows) -> _Rows:
    pangene_at, genome_at, id_at = map(header.names.index, ("pgid", "genome", "id"))
    first_line: dict[str, int] = {}  # by pangene
    ids: dict[str, dict[str, list[str]]] = {}  # by genome and pangene
    for number, cells in rows:
        pangene = cells[pangene_at]
        first_line.setdefault(pangene, number)
        ids.setdefault(cells[genome_at], {}).setdefault(pangene, []).append(cells[id_at])
    yield header.number, ["", *ids]  # a row that starts with an empty cell is surely a header
    for pangene, number in first_line.items():
        yield number, ["", *(",".join(of_genome.get(pangene, ())) for of_genome in ids.values())]
