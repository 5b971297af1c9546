"""The way from gene tables, whose genes have ids of their own, and a homology that relates them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from ..formats.reading import Reading
from ..formats.tables import GeneTable
from ..formats.tables.homology import Homology
from ..model.comparison import Comparison
from ..model.errors import InputError
from ..model.words import first_few
from .annotation import Annotation, Group, of_table
from .families import over_families
from .filtering import by_copy_numbers
from .fit import strands
from .ids import Matched, NumberedTable
from .options import DEFAULT_MIN_BLOCK, Options
from .parts import distinct_names, joined_tables
from .selection import ChosenGenomes
from .synteny import by_synteny

_SAME_GENES = 0.9  # of the larger table: two that have so many in the same places are one genome
_MOST_NAMED = 3  # scaffolds, in a note
_ADVICE = (
    "Families were chosen by their copy numbers alone, so each misplaced copy counts as "
    f"rearrangements. Choose orthologs by position with --min-block {DEFAULT_MIN_BLOCK}."
)


def pair_from_tables(
    reading: Reading,
    every: Sequence[GeneTable],
    selection: ChosenGenomes[GeneTable],
    options: Options,
    notes: list[str],
) -> Comparison:
    """The pair that the options make of the tables that were selected from `every` one.

    What is assumed before the orthologs are chosen is added to `notes`, for an error to show too.
    """
    tables = [table for parts in selection.chosen for table in parts]
    homology = reading.homology
    # A SynMap file comes with its groups ready, in the order in which its two tables were read.
    if homology and homology.groups and tables[0] is not every[0]:
        homology = replace(homology, groups=[(second, first) for first, second in homology.groups])
    if homology and options.second_is_duplicated:
        _refuse_one_genome(tables[0], tables[1], homology)

    genomes: list[Annotation] = []
    numbered: list[NumberedTable] = []
    for parts in selection.chosen:
        genome, of_parts = _annotated(parts, selection)
        genomes.append(genome)
        numbered += of_parts
    others = [table for table in every if not any(table is each for each in tables)]
    matched = Matched(numbered, homology, options.homolog_columns, others)
    notes += matched.notes
    notes.append(_note_on_order(genomes))
    if len(reading.tables) == 1:
        first, second = genomes
        notes.append(f"the chromosomes' prefixes tell {first.name} from {second.name}")
        notes += _notes_on_strays(reading.tables[0], every)

    if not options.min_block:
        why = _why_blocks_are_needed(tables, genomes, homology)
        if why:
            notes.append(
                f"{why}, so orthologs are chosen by position: --min-block {DEFAULT_MIN_BLOCK}"
            )
            options = replace(options, min_block=DEFAULT_MIN_BLOCK)

    if options.min_block:
        pair = by_synteny(genomes, matched.groups, options)
    else:
        pair = _without_blocks(genomes, matched.groups, options, notes)
    return replace(pair, warnings=(*matched.warnings, *pair.warnings))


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


def _note_on_order(genomes: Sequence[Annotation]) -> str:
    note = "genes are sorted by their start, and every chromosome is linear"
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


def _without_blocks(
    genomes: Sequence[Annotation], groups: list[Group], options: Options, notes: list[str]
) -> Comparison:
    """The pair by copy numbers alone, which for real genomes always deserves a warning."""
    notes.append("homologs that share a gene are one family")
    pair = by_copy_numbers(over_families(genomes, groups, notes), options, from_tables=True)
    of_strands = strands.of_annotations(genomes, pair)
    return replace(pair, warnings=(*of_strands, *pair.warnings, _ADVICE))
