"""The page's input: reading it, and saying what is wrong with it in the page's terms."""

from base64 import b64decode
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from ..analysis import Analysis, analyse
from ..errors import Incomplete, InputError
from ..files import format_genomes
from ..formats.reading import Reading, read
from ..formats.text import Source, decode
from ..genome import Genome
from ..pairing import with_genomes
from ..pairing.choice import roles
from ..pairing.copy_numbers import Unpaired
from ..pairing.pair import Options
from ..report import Json

_FIELDS = {2: ("Singular genome", "Duplicated genome"), 1: ("First genome", "Second genome")}
_LETTERS = dict(zip((*_FIELDS[2], *_FIELDS[1]), ("S", "D", "S₁", "S₂"), strict=True))
_MOST_EDITABLE = 2000  # genes of one genome


class Given:
    def __init__(self, fields: Json) -> None:
        self._fields = fields
        self.family_of: dict[str, str] = {}

    @cached_property
    def _sources(self) -> list[Source]:
        if files := self._fields["files"]:
            return [Source(file["name"], b64decode(file["data"])) for file in files]
        texts = zip(_FIELDS[self._fields["copies"]], self._fields["texts"], strict=True)
        return [Source(name, text) for name, text in texts if text.strip()]

    @cached_property
    def reading(self) -> Reading:
        if not self._sources:
            raise InputError("Type two genomes, open a file or choose an example.")
        reading, self.family_of = with_genomes(read(self._sources, self._fields["format"] or None))
        # A genome that is typed without a name is named by the paper's letter, not by its field.
        if len(reading.genomes) != 2 or any(g.name in _LETTERS.values() for g in reading.genomes):
            return reading
        named = (replace(g, name=_LETTERS.get(g.name, g.name)) for g in reading.genomes)
        return replace(reading, genomes=tuple(named))

    @cached_property
    def analysis(self) -> Analysis:
        fields = self._fields
        singular, duplicated = fields["names"]
        return analyse(
            self.reading, Options(singular, duplicated, fields["copies"], fields["drop"])
        )

    def choices(self) -> Json | None:
        """For the picker, where there are more than two genomes."""
        genomes = self.reading.genomes
        if len(genomes) <= 2:
            return None
        singular, duplicated = roles(genomes)
        likely = [*singular[:1], *duplicated[:1]] if singular and duplicated else genomes[:2]
        return {"names": [g.name for g in genomes], "likely": [g.name for g in likely]}

    def problem(self, error: InputError) -> Json:
        """Only a message's first line: the rest names options, where the page has buttons."""
        problem: Json = {
            "message": error.headline,
            "source": error.source,
            "line": error.line,
            "notes": error.assumptions,
            "incomplete": isinstance(error, Incomplete),
        }
        if isinstance(error, Unpaired):
            problem |= {"rows": error.rows, "canDrop": error.can_drop, "fitsMode": error.fits}
        if "reading" in vars(self):  # the genomes were read, and it is the pair that is wrong
            problem["choices"] = self.choices()
            if len(genomes := self.reading.genomes) == 1:
                text = editable(genomes[0]) or ""
                problem["texts"] = [text, ""] if genomes[0].is_singular else ["", text]
        for source in self._sources if error.line else ():
            if source.name == error.source:
                with suppress(InputError, IndexError):
                    lines = decode(source).content.split("\n")
                    problem["excerpt"] = lines[(error.line or 0) - 1][:200]
        return problem


def editable(genome: Genome) -> str | None:
    """Its text, if that is small enough for a field."""
    small = sum(len(chromosome.genes) for chromosome in genome.chromosomes) <= _MOST_EDITABLE
    return format_genomes([genome]) if small else None
