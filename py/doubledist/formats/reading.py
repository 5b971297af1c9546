"""The one path from files and typed text to genomes, or to the tables that they are made from.

The files of one run are of one of three kinds:

    gene orders     any number of files, each in its own format; a saved result counts as one
    gene tables     and a homology table, unless they name the family of each gene
    all in one      a single file that holds gene tables and their homology, as SynMap's does
"""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

from ..model.comparison import Located
from ..model.errors import Incomplete, InputError
from ..model.memory import no_collection
from ..model.words import quote
from . import brackets, iags, infercars, saved, unimog_reader
from . import tables as gene_tables
from .detect import detect
from .homologs import (
    NAME_THE_HOMOLOGS,
    TAKES_THREE_FILES,
    find_homologs,
    is_homology_table,
    read_homology,
)
from .others import refuse_others
from .saved import Saved
from .source import Source
from .tables import GeneTable, anchorwave, biomart, descent, hits, lifted, synmap
from .tables.homology import Homology
from .text import Text, decode

Named = TypeVar("Named", Located, GeneTable)  # a genome, in either form that it is read in

_ORDER_READERS: dict[str, Callable[[Text], list[Located]]] = {
    "unimog": partial(unimog_reader.read, dialect="unimog"),
    "grimm": partial(unimog_reader.read, dialect="grimm"),
    "brackets": brackets.read,
    "iags": iags.read,
    "infercars": infercars.read,
}
_ALL_IN_ONE_READERS: dict[str, Callable[[Text], tuple[Sequence[GeneTable], Homology | None]]] = {
    "synmap": synmap.read,
    "anchorwave": anchorwave.read,
    "biomart": biomart.read,
}
FORMATS = (*_ORDER_READERS, *gene_tables.FORMATS, *_ALL_IN_ONE_READERS, "result")

_TAKES_GENE_TABLES = "this is a homology table. It takes a gene table for each of the two genomes"
_LACKS_HOMOLOGS = (
    "these gene tables need a homology table, which says what genes are of one family.\n"
    "Name it with --homologs TABLE."
)
_HOLDS_BOTH = "this file holds both genomes; give it alone"


@dataclass(frozen=True)
class Reading:
    """What the files of one run hold: genomes or gene tables, no two of one name."""

    genomes: tuple[Located, ...]
    formats: tuple[str, ...]  # of each file; a homology table comes last, as "homologs"
    notes: tuple[str, ...]  # the assumptions that were made
    tables: tuple[GeneTable, ...] = ()
    homology: Homology | None = None  # of the tables, unless they name their families
    saved: Saved | None = None  # if the only file is a saved result


@no_collection()
def read(
    sources: Sequence[Source],
    format: str | None = None,
    table: Source | None = None,
    columns: str | None = None,
) -> Reading:
    """Read the files of one run. The format of each is detected, unless `format` is given.

    `table` is the homology table; without it, one is looked for among the sources. `columns`
    says which column of the gene tables holds what.

    >>> reading = read([Source("S.txt", "[1 2]"), Source("D.txt", "1 2 | 1 -2 |")])
    >>> reading.formats, [genome.name for genome in reading.genomes]
    (('brackets', 'unimog'), ['S', 'D'])
    """
    if format is not None and format not in FORMATS:
        raise InputError(f"unknown format {quote(format)}; the formats are {', '.join(FORMATS)}")
    if not sources:
        raise InputError("there is nothing to read")
    try:
        texts = [decode(source, can_be_streamed) for source in sources]
        homologs = None if table is None else decode(table, hits.are_hits)
        for text in texts:
            refuse_others(text)
        if homologs is None:
            return _read_any(texts, format, columns)
        refuse_others(homologs)
        return _read_tables(texts, homologs, format, columns)
    except InputError as error:
        error.assumptions = (f"the format was set to {format}",) if format else ()
        raise


def can_be_streamed(start: Text) -> bool:
    """Whether the start of a large file shows it to be a table of hits, or a gene table.

    That must have strands, since a homology table can pass for a gene table that has none.
    """
    if hits.are_hits(start):
        return True
    return bool(gene_tables.detect(start, expected=False)) and gene_tables.has_strands(start)


def _read_any(texts: list[Text], format: str | None, columns: str | None) -> Reading:
    """Read files of which none was named as the homology table."""
    formats = [format or detect(text) for text in texts]
    if len(texts) == 1 and formats[0] in _ALL_IN_ONE_READERS and not columns:
        tables, homology = _ALL_IN_ONE_READERS[formats[0]](texts[0])
        return _of_tables(texts, formats, tables, homology)
    # Beside other files, BioMart's table is read as theirs: as a gene table or a homology table.
    if columns or any(each in (*gene_tables.FORMATS, "biomart") for each in formats):
        homologs = find_homologs(texts)
        others = [text for text in texts if text is not homologs]
        return _read_tables(others, homologs, format, columns)
    for text, each in zip(texts, formats, strict=True):
        if each in _ALL_IN_ONE_READERS:
            raise text.error(_HOLDS_BOTH)
    # Almost any text can pass for IAGS, which is what is left when no other format fits.
    if formats == ["iags"] and not format and is_homology_table(texts[0]):
        raise Incomplete(_TAKES_GENE_TABLES, source=texts[0].name)
    return _read_orders(texts, formats)


def _read_orders(texts: list[Text], formats: list[str]) -> Reading:
    genomes: list[Located] = []
    result = None
    for text, format in zip(texts, formats, strict=True):
        if format == "result":
            result = saved.read(text)
            found: Sequence[Located] = result.comparison.members
        else:
            if format == "iags":  # which is also what is left when no format fits
                gene_tables.refuse_fractions(text)
            found = _ORDER_READERS[format](text)
        if not found:
            raise text.error("there are no genes here")
        genomes += found
    distinct, renamings = _with_distinct_names(genomes)
    return Reading(
        genomes=distinct,
        formats=tuple(formats),
        notes=(*_notes_of(texts), *renamings),
        saved=result if len(texts) == 1 else None,
    )


def _read_tables(
    texts: list[Text], homologs: Text | None, format: str | None, columns: str | None
) -> Reading:
    for text in filter(None, [*texts, homologs]):
        if anchorwave.header_of(text):  # one of its genomes has no ids to match
            raise text.error(_HOLDS_BOTH)
    formats: list[str] = []
    tables: list[GeneTable] = []
    for text in texts:
        table_format = _table_format(text, format, columns)
        formats.append(table_format)
        tables += gene_tables.read(text, table_format, columns)
    if homologs is None:
        if len(tables) < 2:
            raise Incomplete(f"{TAKES_THREE_FILES}.\n{NAME_THE_HOMOLOGS}", source=texts[0].name)
        notes = []
        if not all(table.families for table in tables):
            notes = descent.find_families(tables) or lifted.find_families(tables)
        if not all(table.families for table in tables):
            raise Incomplete(_LACKS_HOMOLOGS)
        reading = _of_tables(texts, formats, tables, homology=None)
        return replace(reading, notes=(*reading.notes, *notes))
    homology = read_homology(homologs, tables)
    return _of_tables([*texts, homologs], [*formats, "homologs"], tables, homology)


def _table_format(text: Text, format: str | None, columns: str | None) -> str:
    """The format of a file that has to be a gene table. Named columns overrule all but GFF3."""
    gene_tables.refuse_fractions(text)
    found = format or gene_tables.detect(text, expected=True)
    if columns and found != "gff3":
        return "table"
    if found not in gene_tables.FORMATS:
        raise text.error(
            "a homology table goes with gene tables (such as GFF3 or BED) that give each "
            "gene's id, chromosome and position, and this is none"
        )
    return found


def _of_tables(
    texts: list[Text], formats: list[str], tables: Sequence[GeneTable], homology: Homology | None
) -> Reading:
    distinct, renamings = _with_distinct_names(tables)
    return Reading(
        genomes=(),
        formats=tuple(formats),
        notes=(*_notes_of(texts), *renamings),
        tables=distinct,
        homology=homology,
    )


def _notes_of(texts: list[Text]) -> list[str]:
    return [note for text in texts for note in text.notes]


def _with_distinct_names(genomes: Sequence[Named]) -> tuple[tuple[Named, ...], list[str]]:
    """The genomes, with a second A renamed A (2), and a note on each. They are chosen by name."""
    given_names = {genome.name for genome in genomes}
    last_number = Counter[str]()  # that a genome of each name was given
    distinct = []
    notes = []
    for genome in genomes:
        name = genome.name
        last_number[name] += 1
        if last_number[name] > 1:
            while f"{name} ({last_number[name]})" in given_names:
                last_number[name] += 1
            new_name = f"{name} ({last_number[name]})"
            notes.append(f"another genome is named {quote(name)}; it becomes {quote(new_name)}")
            genome = genome.renamed(new_name)
        distinct.append(genome)
    return tuple(distinct), notes
