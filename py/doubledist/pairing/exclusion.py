"""Leaving out whole sequences, as `--exclude` asks.

    chr0              that name, in either genome
    scaffold_*        a pattern, as a shell reads it
    maize:chr[89]     either of these, in one genome
    chr0,maize:Pt     a list of any of those

Names are opaque. So an entry is first tried as a name, then as a pattern, and only then as a list.
"""

from collections.abc import Container, Iterable, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase

from ..formats.reading import Named
from ..formats.tables import GeneTable
from ..model.comparison import Located
from ..model.errors import InputError
from ..model.words import first_few, quote
from .sequences import NamedSequence

_MOST_LISTED = 12  # names of one genome's sequences, in an error


class SequenceFinder:
    """Finds the sequences that entries of `Options.exclude` mean."""

    def __init__(self, sequences: Sequence[NamedSequence]) -> None:
        self._sequences = sequences
        self._by_name: dict[str, list[NamedSequence]] = {}  # the page may send thousands of names
        for each in sequences:
            for genome in "", f"{each.genome}:", f"{each.whole}:":
                for name in each.name, each.label:
                    self._by_name.setdefault(genome + name, []).append(each)

    def all_of(self, entries: Iterable[str]) -> list[NamedSequence]:
        """Those of all the entries, in the order of the genomes. Each must match something."""
        found: set[NamedSequence] = set()
        for entry in entries:
            if whole := self.matching(entry):
                found.update(whole)
                continue
            for pattern in [part.strip() for part in entry.split(",") if part.strip()] or [entry]:
                matches = self.matching(pattern)
                if not matches:
                    raise self._no_match(pattern)
                found.update(matches)
        return [each for each in self._sequences if each in found]

    def matching(self, pattern: str) -> list[NamedSequence]:
        """Those of one name or pattern."""
        return self._by_name.get(pattern) or [
            each for each in self._sequences if _fits(each, pattern)
        ]

    def _no_match(self, pattern: str) -> InputError:
        names: dict[str, list[str]] = {}
        for each in self._sequences:
            names.setdefault(each.genome, []).append(quote(each.name))
        known = [f"{genome} has {first_few(own, _MOST_LISTED)}" for genome, own in names.items()]
        return InputError(
            f"no sequence matches {quote(pattern)}, which was to be left out: "
            f"{'; '.join(known) or 'these chromosomes have no names'}"
        )


def _fits(sequence: NamedSequence, pattern: str) -> bool:
    genomes = "", f"{sequence.genome}:", f"{sequence.whole}:"
    return any(
        fnmatchcase(name, pattern.removeprefix(genome))
        for genome in genomes
        if pattern.startswith(genome)
        for name in (sequence.name, sequence.label)
    )


def without(genome: Named, names: Container[str]) -> Named:
    """The genome without the sequences of these names."""
    if isinstance(genome, GeneTable):
        return _table_without(genome, names)
    kept = tuple(each for each in genome.genome.chromosomes if each.name not in names)
    return Located(replace(genome.genome, chromosomes=kept))  # its origin counted the genes as read


def _table_without(table: GeneTable, names: Container[str]) -> GeneTable:
    """An id that lay in two places, of which one goes, then lies in the other."""
    genes, doubles = {}, {}
    for name, first in table.genes.items():
        second = table.doubles.get(name)
        places = [each for each in (first, second) if each and each.chromosome not in names]
        if places:
            genes[name] = places[0]
        if len(places) > 1:
            doubles[name] = places[1]
    return replace(table, genes=genes, doubles=doubles)
