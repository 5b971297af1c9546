"""The one path from files and typed text to genomes."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from ..errors import Incomplete, InputError
from ..genome import Genome
from . import brackets, gene_tables, iags, infercars, saved, unimog
from .detect import detect
from .homology import Homology
from .text import Source, Text, decode, quote

_READERS: dict[str, Callable[[Text], list[Genome]]] = {
    "unimog": partial(unimog.read, dialect="unimog"),
    "grimm": partial(unimog.read, dialect="grimm"),
    "brackets": brackets.read,
    "iags": iags.read,
    "infercars": infercars.read,
}
FORMATS = (*_READERS, *gene_tables.ROW_READERS, "result")


@dataclass(frozen=True)
class Reading:
    genomes: tuple[Genome, ...]
    formats: tuple[str, ...]
    notes: tuple[str, ...]
    tables: tuple[gene_tables.GeneTable, ...] = ()  # in place of genomes, with their homology
    homology: Homology | None = None
    answers: tuple[saved.Answer, ...] = ()  # those of a saved result

    @property
    def copies(self) -> int | None:
        """A saved result says whether its second genome is duplicated."""
        return (2 if self.answers[0].switches else 1) if self.answers else None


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

    genomes: list[Genome] = []
    answers: list[saved.Answer] = []
    for text, name in zip(texts, formats, strict=True):
        if name == "result":
            found, answers = saved.read(text)
        else:
            found = _READERS[name](text)
        if not found:
            raise text.error("there are no genes here")
        genomes += found
    return replace(
        _reading(genomes, formats, texts), answers=tuple(answers if len(texts) == 1 else ())
    )


def _find_homologs(texts: list[Text], format: str | None) -> tuple[list[Text], str | None, Text]:
    # A homology table can pass for a gene table without strands, but for none with them.
    tables = [text for text in texts if gene_tables.detect(text, expected=False)]
    if len(tables) == 3:
        tables = [text for text in tables if gene_tables.has_strands(text)]
    if len(texts) != 3 or len(tables) != 2:
        raise (Incomplete if len(texts) < 3 else InputError)(
            "this is a gene table. It takes three files to use one: a gene table for each of the "
            "two genomes, and a homology table.\nName the last with --homologs TABLE.",
            source=(tables or texts)[0].name,
        )
    return tables, format, next(text for text in texts if all(text is not t for t in tables))


def _read_tables(texts: list[Text], format: str | None, table: Text) -> Reading:
    if len(texts) != 2:
        raise InputError(f"a homology table goes with two gene tables, not {len(texts)}")
    formats = []
    for text in texts:
        name = format or gene_tables.detect(text, expected=True) or detect(text)
        if name not in gene_tables.ROW_READERS:
            raise text.error(
                "a homology table goes with gene tables (BED, GFF3, WGDI or YGOB) that give each "
                "gene's id, chromosome, position and strand, and this is none"
            )
        formats.append(name)
    tables = [gene_tables.read(text, name) for text, name in zip(texts, formats, strict=True)]
    reading = _reading([], [*formats, "homologs"], [*texts, table])
    return replace(reading, tables=tuple(tables), homology=Homology(table))


def _reading(genomes: list[Genome], formats: list[str], texts: list[Text]) -> Reading:
    notes = [note for text in texts for note in text.notes]
    return Reading(distinct(genomes, notes), tuple(formats), tuple(notes))


def distinct(genomes: list[Genome], notes: list[str]) -> tuple[Genome, ...]:
    """Genomes are chosen by name, so no two may share one."""
    taken, uses = {genome.name for genome in genomes}, Counter[str]()
    for i, genome in enumerate(genomes):
        uses[genome.name] += 1
        if uses[genome.name] > 1:
            while (name := f"{genome.name} ({uses[genome.name]})") in taken:
                uses[genome.name] += 1
            genomes[i] = replace(genome, name=name)
            notes.append(f"another genome is named {quote(genome.name)}; it becomes {quote(name)}")
    return tuple(genomes)
