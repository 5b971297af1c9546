"""Every gene that was read of a genome, whether the comparison uses it or not.

A survey has most of them. Only the reading knows their names, the genes of excluded sequences, and
the families that were dropped from a bare gene order. A `Result` has no reading, and does without.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain

from ...formats.reading import Reading
from ...formats.tables import GeneTable
from ...model.comparison import Comparison, Member
from ...model.genome import Genome, family
from ...model.survey import Locus, counted_in_genes
from ...pairing import tables_of
from ...pairing.labels import without_labels
from ...pairing.options import Options
from ..synteny.rulers import ranges_of_loci


class Catalogue:
    """The loci of S or of D: those of its survey, by the same numbers, and then the others."""

    def __init__(
        self,
        letter: str,
        member: Member,
        family_numbers: dict[str, int],
        tables: Sequence[GeneTable] = (),
        as_read: Genome | None = None,
    ) -> None:
        """`tables` may have other genomes among them. `as_read` is the member's bare gene order."""
        self.letter = letter
        self.member = member
        self.survey = member.positions()
        self.loci = list(self.survey.loci)
        self.copies_read = as_read.families() if as_read else Counter()  # of each family
        numbers = (family_numbers[family(gene)] for gene in member.genome.genes())
        self.family_of = dict(zip(self.survey.used, numbers, strict=True))  # by used locus
        self.symbols: list[tuple[str, int]] = []  # such as ACT1, each with its locus
        self.aliases: list[tuple[str, int]] = []  # such as the id of a protein
        for table in tables:
            self._add_table(table)
        if as_read and not member.survey and len(self.copies_read) > len(family_numbers):
            dropped = counted_in_genes(as_read).loci
            self.loci += (locus for locus in dropped if locus.name not in family_numbers)

    @cached_property
    def _by_row(self) -> dict[tuple[int, int, int], list[int]]:
        """The numbers of the surveyed loci, by their line and their positions."""
        found: dict[tuple[int, int, int], list[int]] = {}
        for number, locus in enumerate(self.survey.loci):
            found.setdefault((locus.line, locus.start, locus.end), []).append(number)
        return found

    def _number_of(self, gene: Locus) -> int | None:
        """That of a table's gene in the survey, where its id may have a subgenome's name added."""
        numbers = self._by_row.get((gene.line, gene.start, gene.end), ())
        return next((number for number in numbers if gene.name in self.loci[number].name), None)

    def _add_table(self, table: GeneTable) -> None:
        known = {name: self._number_of(gene) for name, gene in table.genes.items()}
        if all(number is None for number in known.values()):
            return  # it is of another genome
        numbers = {}
        for name, number in known.items():
            numbers[name] = len(self.loci) if number is None else number
            if number is None:
                self.loci.append(table.genes[name])
        for names, found in (table.symbols, self.symbols), (table.aliases, self.aliases):
            found += ((name, numbers[gene]) for name, gene in names.items() if gene in numbers)
        shared = table.namesakes.items()
        self.symbols += ((name, numbers[gene]) for gene, name in shared if gene in numbers)

    def is_surveyed(self, number: int) -> bool:
        return number < len(self.survey.loci)

    def chromosome_of(self, number: int) -> tuple[range, bool]:
        """The loci on the chromosome of a surveyed one, and whether that is circular."""
        genome, loci = self.member.genome, self.survey.loci
        spans = ranges_of_loci(genome, self.survey)
        for chromosome, (low, high) in zip(genome.chromosomes, spans, strict=True):
            if low <= number < high:
                return range(low, high), chromosome.circular
        # None of its genes is used, so only its name tells it from the others.
        own = [i for i, locus in enumerate(loci) if locus.chromosome == loci[number].chromosome]
        return range(own[0], own[-1] + 1), False

    def symbol(self, number: int) -> str:
        """The name of a locus, if it has one. A gene's own is read before its transcripts'."""
        return self._first_symbols.get(number, "")

    @cached_property
    def _first_symbols(self) -> dict[int, str]:
        return {number: name for name, number in reversed(self.symbols)}

    def ids(self) -> Iterator[tuple[str, int]]:
        """Each locus's id, with its number."""
        return ((locus.name, number) for number, locus in enumerate(self.loci))

    def other_names(self) -> Iterator[tuple[str, int]]:
        return chain(self.symbols, self.aliases)


def catalogues(
    comparison: Comparison, family_numbers: dict[str, int], reading: Reading | None
) -> list[Catalogue]:
    """Those of S and of D."""
    names = [member.name for member in comparison.members]
    tables: Sequence[GeneTable] = ()
    orders: Sequence[Genome | None] = None, None
    if reading and reading.tables:
        tables = tables_of(reading, Options(singular=names[0], duplicated=names[1]))
    elif reading:
        by_name = {located.name: located for located in reading.genomes}
        if all(name in by_name for name in names):  # not so if S is an inferred ancestor
            first, second = (by_name[name] for name in names)
            plain = without_labels(first, second, notes=[], copies=comparison.duplicated.copies)
            orders = [located.genome for located in plain]
    found = []
    for letter, member, order, other in zip(
        "SD", comparison.members, orders, reversed(names), strict=True
    ):
        own = [table for table in tables if table.name != other]
        found.append(Catalogue(letter, member, family_numbers, own, order))
    return found
