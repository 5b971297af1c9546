"""The way from gene tables, whose genes have ids of their own, and a homology that relates them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from ..formats.reading import Reading
from ..formats.tables import GeneTable
from ..formats.tables.homology import Homology
from ..model.comparison import Comparison
from ..model.errors import InputError
from ..model.words import first_few
from .annotation import Annotation, of_table
from .families import over_families
from .filtering import by_copy_numbers
from .fit import strands
from .ids import Matched, NumberedTable
from .options import DEFAULT_MIN_BLOCK, Options
from .parts import distinct_names, joined_tables
from .selection import ChosenGenomes
from .synteny import Collinearity

_SAME_GENES = 0.9  # of the larger table: two that have so many in the same places are one genome
_MOST_NAMED = 3  # scaffolds, in a note
_ADVICE = (
    "Families were chosen by their copy numbers alone, so each misplaced copy counts as "
    f"rearrangements. Choose orthologs by position with --min-block {DEFAULT_MIN_BLOCK}."
)


class MatchedTables:
    """The tables that were selected from `every` one, with their homologs.

    What is assumed before the orthologs are chosen is added to `notes`, for an error to show too.
    """

    def __init__(
        self,
        reading: Reading,
        every: Sequence[GeneTable],
        selection: ChosenGenomes[GeneTable],
        options: Options,
        notes: list[str],
    ) -> None:
        tables = [table for parts in selection.chosen for table in parts]
        homology = reading.homology
        # A SynMap file comes with its groups ready, in the order in which its tables were read.
        if homology and homology.groups and tables[0] is not every[0]:
            exchanged = [(second, first) for first, second in homology.groups]
            homology = replace(homology, groups=exchanged)
        if homology and options.second_is_duplicated:
            _refuse_one_genome(tables[0], tables[1], homology)

        self._genomes: list[Annotation] = []
        numbered: list[NumberedTable] = []
        for parts in selection.chosen:
            genome, of_parts = _annotated(parts, selection)
            self._genomes.append(genome)
            numbered += of_parts
        others = [table for table in every if not any(table is each for each in tables)]
        self._matched = Matched(numbered, homology, options.homolog_columns, others)
        self._why_blocks = _why_blocks_are_needed(tables, self._genomes, homology)
        # AnchorWave gives only whether two genes point alike, so its reference is all +.
        self._has_own_strands = "anchorwave" not in reading.formats
        notes += self._matched.notes
        if len(reading.tables) == 1:
            first, second = self._genomes
            notes.append(f"the chromosomes' prefixes tell {first.name} from {second.name}")
            notes += _notes_on_strays(reading.tables[0], every)

    def pair(self, options: Options, notes: list[str]) -> Comparison:
        """In blocks of the options' N. With none, by copy numbers if the tables allow that."""
        min_block = options.min_block
        notes.append(_note_on_order(self._genomes, in_blocks=bool(min_block or self._why_blocks)))
        if self._why_blocks and not min_block:
            min_block = DEFAULT_MIN_BLOCK
            notes.append(
                f"{self._why_blocks}, so orthologs are chosen by position: --min-block {min_block}"
            )
        if min_block:
            pair = self._collinearity.pair(min_block, options)
        else:
            pair = self._without_blocks(options, notes)
        return replace(pair, warnings=(*self._matched.warnings, *pair.warnings))

    def _without_blocks(self, options: Options, notes: list[str]) -> Comparison:
        """The pair by copy numbers alone, which for real genomes always deserves a warning."""
        notes.append("homologs that share a gene are one family")
        genomes = over_families(self._genomes, self._matched.groups, notes)
        pair = by_copy_numbers(genomes, options, from_tables=True)
        of_strands = strands.of_annotations(self._genomes, pair) if self._has_own_strands else []
        return replace(pair, warnings=(*of_strands, *pair.warnings, _ADVICE))

    @cached_property
    def _collinearity(self) -> Collinearity:
        return Collinearity(self._genomes, self._matched.groups)


def _refuse_one_genome(first: GeneTable, second: GeneTable, homology: Homology) -> None:
    """Refuse two tables of the same genes. SynMap lists only some of them on each side."""
    shared = first.genes.keys() & second.genes.keys()
    fewest = 1 if homology.groups else _SAME_GENES * max(len(first.genes), len(second.genes))
    if len(shared) < fewest:
        return
    places = ((first.genes[name], second.genes[name]) for name in shared)
    if all(one._replace(line=0) == other._replace(line=0) for one, other in places):
        raise InputError(
            f"{first.name} and {second.name} are one genome: they have the same genes in the same "
            "places. Compare it with a relative that lacks its duplication."
        )


def _annotated(
    parts: Sequence[GeneTable], selection: ChosenGenomes[GeneTable]
) -> tuple[Annotation, list[NumberedTable]]:
    """One genome's genes in order, and the numbers that those of each part have among them."""
    kept = selection.kept(parts)
    ids = distinct_names([part.name for part in parts], [Counter(iter(t.genes)) for t in kept])
    genome = of_table(joined_tables(kept, selection.labels(parts), ids))
    number_of = {locus.name: number for number, locus in enumerate(genome.loci)}
    numbered = [
        NumberedTable(table, rest, {name: number_of[new] for name, new in new_ids.items()})
        for table, rest, new_ids in zip(parts, kept, ids, strict=True)
    ]
    return genome, numbered


def _notes_on_strays(table: GeneTable, species: Sequence[GeneTable]) -> list[str]:
    """Where the sequences of a table of several species went, if not by their prefixes."""
    notes = []
    unclaimed = {gene.chromosome for gene in table.genes.values()}
    for each in species:
        own = {gene.chromosome for gene in each.genes.values()}
        unclaimed -= own
        strays = sorted(name for name in own if not name.startswith(each.name))
        if 0 < len(strays) < len(own):
            listed = f"{len(strays):,} ({first_few(strays, _MOST_NAMED)})"
            notes.append(
                f"sequences with no prefix that go to {each.name} by their genes: {listed}"
            )
    if unclaimed:
        listed = f"{len(unclaimed):,} ({first_few(sorted(unclaimed), _MOST_NAMED)})"
        notes.append(f"sequences with no prefix and no homologs are left out: {listed}")
    return notes


def _note_on_order(genomes: Sequence[Annotation], in_blocks: bool) -> str:
    place = "middle" if in_blocks else "start"
    note = f"genes are sorted by their {place}, and every chromosome is linear"
    circles = [each for genome in genomes for each in genome.chromosomes if each.circular]
    if circles:
        note += f" but for {len(circles):,} marked as circular"
    return note


def _why_blocks_are_needed(
    tables: Sequence[GeneTable], genomes: Sequence[Annotation], homology: Homology | None
) -> str | None:
    """The reason, if there is one, to use blocks though the user did not ask for them."""
    strandless = [genome.name for genome in genomes if not genome.has_strands]
    if strandless:
        return f"there are no strands for {' and '.join(strandless)}"
    if homology is None:
        return None
    is_one_file = all(table.text is tables[0].text for table in tables)
    is_mcscanx = is_one_file and homology.is_collinearity
    is_synmap = bool(homology.groups)
    return "these are synteny blocks" if is_mcscanx or is_synmap else None
