"""The genes of a large table, without the rest of it. The page keeps this in place of the file.

It is stored in users' browsers and links, so what was once written must always read the same.
The first line names the format of the table. Each other line is an entry, with tabs between its
cells, and belongs to the last genome above it:

    #doubledist genes 1 gff3
    note      maize.gff3: the sequences from line 900 on are not used
    genome    maize
    lifted                                  its ids are those of another genome
    circular  Mt
    genes     g1  chr1  100  900  +  12     the fields of a `Locus`; so too `doubles`, `repeats`
    aliases   XP_1.1  g1                    an entry of that mapping; so too the other mappings
    escaped   aliases  a%09b  g1            any entry, with percent escapes in its cells

An entry is escaped unless it is all printable ASCII. A tab would split its cell, and other
characters might not come through the cleaning that every file gets.
"""

from collections.abc import Iterator
from itertools import chain
from urllib.parse import quote, unquote

from ...model.survey import Locus
from ..text import Text
from .table import GeneTable

MARK = "#doubledist genes 1 "
# Fields of a `GeneTable`, whose names are also the kinds of entries.
_LOCI = "genes", "doubles"
_MAPPINGS = "aliases", "symbols", "namesakes", "families", "descendants"
_REPEATS = "repeats"
_ESCAPED = "escaped"
_LONGEST_FORMAT = 20  # characters
_ANY_STRING = "surrogatepass"  # the name of a file need not be Unicode


def is_condensed(text: Text) -> bool:
    """Whether `write` wrote this text."""
    return text.content.startswith(MARK)


def format_of(text: Text) -> str:
    """The format of the table that this text was condensed from."""
    return text.content[len(MARK) : len(MARK) + _LONGEST_FORMAT].partition("\n")[0]


def write(tables: list[GeneTable], format: str) -> str:
    """The tables of one file, and its notes, as text from which `read` gives them back."""
    return "\n".join([MARK + format, *map(_line, _entries(tables))])


def _entries(tables: list[GeneTable]) -> Iterator[list[str]]:
    for note in tables[0].text.notes:
        yield ["note", note]
    for table in tables:
        yield ["genome", table.name]
        if table.is_lifted:
            yield ["lifted"]
        for chromosome in table.circular:
            yield ["circular", chromosome]
        for kind in _LOCI:
            for gene in getattr(table, kind).values():
                yield [kind, *map(str, gene)]
        for gene in chain.from_iterable(table.repeats.values()):
            yield [_REPEATS, *map(str, gene)]
        for kind in _MAPPINGS:
            for key, value in getattr(table, kind).items():
                yield [kind, key, value]


def _line(cells: list[str]) -> str:
    characters = "".join(cells)
    if characters.isascii() and characters.isprintable():
        return "\t".join(cells)
    return "\t".join([_ESCAPED, *(quote(cell, errors=_ANY_STRING) for cell in cells)])


def read(text: Text) -> list[GeneTable]:
    """The tables that were written. Their notes are added to those of `text`."""
    tables: list[GeneTable] = []
    for number, line in text.numbered():
        kind, *cells = line.split("\t")
        try:
            if kind == _ESCAPED:
                kind, *cells = (unquote(cell, errors=_ANY_STRING) for cell in cells)
            if kind in _LOCI:
                getattr(tables[-1], kind)[cells[0]] = _locus(cells)
            elif kind == _REPEATS:
                tables[-1].repeats.setdefault(cells[0], []).append(_locus(cells))
            elif kind == "lifted":
                tables[-1].is_lifted = True
            elif kind in _MAPPINGS:
                getattr(tables[-1], kind)[cells[0]] = cells[1]
            elif kind == "circular":
                tables[-1].circular.add(cells[0])
            elif kind == "genome":
                tables.append(GeneTable(text, cells[0]))
            elif kind == "note":
                text.notes.append(cells[0])
        except (LookupError, ValueError):
            raise text.error("this table is damaged", number) from None
    return tables


def _locus(cells: list[str]) -> Locus:
    name, chromosome, start, end, strand, line = cells
    return Locus(name, chromosome, int(start), int(end), strand, int(line))
