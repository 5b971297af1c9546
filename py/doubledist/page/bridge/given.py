"""The page's input, read and prepared. `Input` in web/types.d.ts has its fields."""

import math
import re
from base64 import b64decode
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict, replace
from functools import cached_property

from ...formats.reading import Reading, read
from ...formats.saved.ancestors import no_guide_warning
from ...formats.saved.json_text import Json
from ...formats.source import Source
from ...graph.labels import with_labels
from ...library.analysis import Analysis, analyse_at, analyse_for_halving
from ...library.files import format_genomes
from ...model.errors import Incomplete, InputError
from ...model.genome import Genome, count_genes
from ...pairing import Pairing, tables_of
from ...pairing.choice import lone_parts, roles
from ...pairing.copy_numbers import CopyNumbers
from ...pairing.options import DEFAULT_MIN_BLOCK, Options

# The labels of the two text fields.
_S_AND_D = "Singular genome", "Duplicated genome"
_TWO_SINGULAR = "First genome", "Second genome"
# A genome that is typed without a name is read under its field's, and then gets the paper's letter.
_LETTERS = dict(zip((*_S_AND_D, *_TWO_SINGULAR), ("S", "D", "S₁", "S₂"), strict=True))
_READ_FROM = "texts", "files", "format", "columns"  # all that a reading depends on, but for labels
_PAIRED_BY = "names", "drop", "losses", "homologColumns", "exclude"  # and a `Pairing`
_FEWEST_FOR_BLOCKS = 20  # genes of a table; a smaller one is an exercise
_MOST_EDITABLE = 2000  # genes of one genome
_MOST_LABELLED = 20  # families; more would be a chore, and would not fit beside the picture


class Given:
    """Each step is taken when it is first asked for, and raises its InputError then."""

    def __init__(self, fields: Json, before: "Given | None" = None) -> None:
        self._fields = fields
        self.known_reading: Reading | None = None  # once the input has been read without error
        self._pairing: Pairing | None = None
        # Other genomes need no second reading, and other copies or N no second matching.
        if before and self._agrees(before, _READ_FROM) and self._labels == before._labels:
            self.known_reading = before.known_reading
            if before._pairing and self._agrees(before, _PAIRED_BY):
                self._pairing = before._pairing
                if not self._agrees(before, ["copies"]):
                    self._pairing = before._pairing.with_copies(fields["copies"])

    def _agrees(self, other: "Given", keys: Iterable[str]) -> bool:
        return all(self._fields.get(key) == other._fields.get(key) for key in keys)

    @property
    def _labels(self) -> tuple[str, str]:
        return _TWO_SINGULAR if self._fields.get("copies") == 1 else _S_AND_D

    @cached_property
    def sources(self) -> list[Source]:
        """The files, or else the text fields that are not empty."""
        if not self._fields:
            return []
        if files := self._fields["files"]:
            return [Source(file["name"], b64decode(file["data"])) for file in files]
        texts = zip(self._labels, self._fields["texts"], strict=True)
        return [Source(name, text) for name, text in texts if text.strip()]

    @property
    def empty_fields(self) -> list[str]:
        """The labels of the text fields that are in use, but hold nothing."""
        if self._fields["files"]:
            return []
        filled = [source.name for source in self.sources]
        return [name for name in self._labels if name not in filled]

    @property
    def wants_halving(self) -> bool:
        """Whether a genome that comes alone is to be halved."""
        return bool(self._fields.get("halve"))

    @property
    def reading(self) -> Reading:
        if not self.known_reading:
            if not self.sources:
                raise InputError("Type two genomes, open a file or choose an example.")
            format, columns = self._fields["format"] or None, self._fields.get("columns")
            self.known_reading = _with_letters(read(self.sources, format, None, columns))
        return self.known_reading

    @property
    def pairing(self) -> Pairing:
        if not self._pairing:
            self._pairing = Pairing(self.reading, self.options)
        return self._pairing

    @cached_property
    def analysis(self) -> Analysis:
        if self.wants_halving and lone_parts(self.reading.genomes, self.options):
            analysis = _against_a_halving(self.reading, self.options)
        else:
            analysis = analyse_at(self.pairing, self.options.min_block)
        if said := self._fields.get("prepared"):  # a link that holds the pair, and not its tables
            summary, warnings = said["summary"], tuple(said["warnings"])
            comparison = replace(analysis.comparison, summary=summary, warnings=warnings)
            analysis = Analysis(comparison, analysis.graph)
        if labels := self._fields.get("labels"):
            analysis = Analysis(analysis.comparison, with_labels(analysis.graph, labels))
        return analysis

    def to_label(self) -> Json:
        """The chromosomes of D, or none if a student cannot choose their labels."""
        graph = self.analysis.graph
        if graph.copies != 2 or graph.ghosts or len(graph.genes) > _MOST_LABELLED:
            return {"chromosomes": []}
        return {"chromosomes": list(map(asdict, graph.duplicated.chromosomes))}

    @property
    def options(self) -> Options:
        """Older links lack the fields that are read with `get`."""
        fields, tables = self._fields, self.reading.tables
        min_block = fields.get("minBlock")
        if min_block == "auto":
            are_large = tables and all(len(table.genes) >= _FEWEST_FOR_BLOCKS for table in tables)
            min_block = DEFAULT_MIN_BLOCK if are_large else None
        singular, duplicated = fields["names"]
        return Options(
            singular=singular,
            duplicated=duplicated,
            copies=fields["copies"],
            drop_unpaired=fields["drop"],
            losses=fields.get("losses", False),
            min_block=min_block,
            homolog_columns=fields.get("homologColumns"),
            exclude=tuple(fields.get("exclude", ())),
        )

    @property
    def is_exchanged(self) -> bool:
        """Whether S was typed into the field of D, and D into that of S."""
        genomes = self.reading.genomes
        if self._fields["files"] or self.empty_fields or len(genomes) != 2:
            return False
        return genomes[0].name != self.analysis.comparison.singular.name

    def offer(self) -> int | None:
        """Other copies that the data looks like, if they can be chosen.

        A saved result, or the pair in a link, no longer has the genes that they would need.
        """
        if self.reading.saved or self._fields.get("prepared"):
            return None
        return self.analysis.comparison.suggested_copies

    def choices(self) -> Json | None:
        """For the picker, where there are more than two genomes: their names, and a likely pair."""
        genomes = self.reading.genomes
        names = [genome.name for genome in genomes]
        with suppress(Incomplete):
            names += (table.name for table in tables_of(self.reading, Options()))
        if len(names) <= 2:
            return None
        singular, duplicated = roles(genomes) if genomes else ([], [])
        likely = [singular[0].name, duplicated[0].name] if singular and duplicated else names[:2]
        return {"names": names, "likely": likely}


def _with_letters(reading: Reading) -> Reading:
    """Name two typed genomes S and D, by their copy numbers, unless the user has used a letter."""
    names = [genome.name for genome in reading.genomes]
    if len(names) != 2 or reading.saved or any(name in _LETTERS.values() for name in names):
        return reading
    letters = [_LETTERS.get(name, name) for name in names]
    if letters == ["S", "D"] and CopyNumbers(*reading.genomes).is_backwards():
        letters.reverse()
    named = (each.renamed(name) for each, name in zip(reading.genomes, letters, strict=True))
    return replace(reading, genomes=tuple(named))


def _against_a_halving(reading: Reading, options: Options) -> Analysis:
    """Most views show a pair, so D alone is shown against one of its DCJ halvings."""
    first, *other_parts = reading.genomes
    if first.name in _LETTERS and not other_parts:
        reading = replace(reading, genomes=(first.renamed("D"),))
    alone = analyse_for_halving(reading, options)
    halving = alone.halve(math.inf, time_limit=math.inf).ancestor.genome
    return Analysis(alone.comparison.with_ancestor(halving).warned(no_guide_warning(math.inf)))


def for_the_page(note: str) -> str:
    """A note in the words of the page's control, and not of the command line's option."""
    note = re.sub(r"--min-block (\d+)", r"blocks of at least \1 genes", note)
    note = re.sub(r"--copies (\d)", r"\1 copies", note)
    return re.sub(r"(?s)with --exclude.*", "in the list of sequences.", note)


def editable(genome: Genome) -> str | None:
    """Its text, if that is small enough for a field."""
    return format_genomes([genome]) if count_genes(genome) <= _MOST_EDITABLE else None
