"""The one path from files and typed text to genomes."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

from ..errors import Incomplete, InputError
from ..genome import Genome
from ..memory import no_collection
from . import brackets, iags, infercars, saved, unimog
from . import tables as gene_tables
from .detect import detect
from .saved import Saved
from .tables import GeneTable, synmap
from .tables.homology import Homology
from .text import Source, Text, decode, quote

Named = TypeVar("Named", Genome, GeneTable)

_READERS: dict[str, Callable[[Text], list[Genome]]] = {
    "unimog": partial(unimog.read, dialect="unimog"),
    "grimm": partial(unimog.read, dialect="grimm"),
    "brackets": brackets.read,
    "iags": iags.read,
    "infercars": infercars.read,
}
FORMATS = (*_READERS, *gene_tables.ROW_READERS, "synmap", "result")


@dataclass(frozen=True)
class Reading:
    genomes: tuple[Genome, ...]
    formats: tuple[str, ...]
    notes: tuple[str, ...]
    tables: tuple[GeneTable, ...] = ()  # in place of genomes, with their homology
    homology: Homology | None = None
    saved: Saved | None = None


@no_collection()
def read(
    sources: Sequence[Source], format: str | None = None, table: Source | None = None
) -> Reading:
    """`table` is the homology table. Among two gene tables and a third file, it is the third."""
    if format is not None and format not in FORMATS:
        raise InputError(f"unknown format {quote(format)}; the formats are {', '.join(FORMATS)}")
    if not sources:
        raise InputError("there is nothing to read")
    try:
        return _read([decode(source) for source in sources], format, table)
    except InputError as error:
        error.assumptions = (f"the format was set to {format}",) if format else ()
        raise


def _read(texts: list[Text], format: str | None, table: Source | None) -> Reading:
    if table is not None:
        return _read_tables(texts, format, decode(table))
    formats = [format or detect(text) for text in texts]
    if any(name in gene_tables.ROW_READERS for name in formats):
        return _read_tables(*_find_homologs(texts, format))
    if "synmap" in formats:
        if len(texts) > 1:
            raise texts[formats.index("synmap")].error(
                "a SynMap file holds both genomes; give it alone"
            )
        return _reading([], formats, texts, *synmap.read(texts[0]))

    genomes: list[Genome] = []
    result = None
    for text, name in zip(texts, formats, strict=True):
        if name == "result":
            found, result = saved.read(text)
        else:
            found = _READERS[name](text)
        if not found:
            raise text.error("there are no genes here")
        genomes += found
    return replace(_reading(genomes, formats, texts), saved=result if len(texts) == 1 else None)


def _find_homologs(texts: list[Text], format: str | None) -> tuple[list[Text], str | None, Text]:
    tables = [text for text in texts if gene_tables.detect(text, expected=False)]
    # A homology table can pass for a gene table without strands, but for none with them.
    if len(tables) == len(texts) > 2:
        tables = [text for text in tables if gene_tables.has_strands(text)] or tables
    if len(texts) != len(tables) + 1:
        raise (Incomplete if len(texts) <= len(tables) else InputError)(
            "this is a gene table. To use one takes a gene table for each of the two genomes, "
            "and one homology table.\nName the last with --homologs TABLE.",
            source=(tables or texts)[0].name,
        )
    return tables, format, next(text for text in texts if all(text is not t for t in tables))


def _read_tables(texts: list[Text], format: str | None, table: Text) -> Reading:
    formats = []
    for text in texts:
        name = format or gene_tables.detect(text, expected=True) or detect(text)
        if name not in gene_tables.ROW_READERS:
            raise text.error(
                "a homology table goes with gene tables (BED, GFF3, WGDI or YGOB) that give each "
                "gene's id, chromosome and position, and this is none"
            )
        formats.append(name)
    tables = [gene_tables.read(text, name) for text, name in zip(texts, formats, strict=True)]
    return _reading([], [*formats, "homologs"], [*texts, table], tables, Homology(table))


def _reading(
    genomes: Sequence[Genome],
    formats: list[str],
    texts: list[Text],
    tables: Sequence[GeneTable] = (),
    homology: Homology | None = None,
) -> Reading:
    notes = [note for text in texts for note in text.notes]
    genomes, tables = _distinct(genomes, notes), _distinct(tables, notes)
    return Reading(genomes, tuple(formats), tuple(notes), tables, homology)


def _distinct(genomes: Sequence[Named], notes: list[str]) -> tuple[Named, ...]:
    """Genomes are chosen by name, so no two may share one."""
    taken, uses, found = {genome.name for genome in genomes}, Counter[str](), []
    for genome in genomes:
        uses[genome.name] += 1
        if uses[genome.name] > 1:
            while (name := f"{genome.name} ({uses[genome.name]})") in taken:
                uses[genome.name] += 1
            notes.append(f"another genome is named {quote(genome.name)}; it becomes {quote(name)}")
            genome = replace(genome, name=name)
        found.append(genome)
    return tuple(found)
