"""From what was read to the pair to solve: by copy numbers (`filtering`), or by `synteny`."""

from collections.abc import Sequence
from dataclasses import replace

from ..errors import InputError
from ..formats.gene_tables import GeneTable
from ..formats.reading import Reading
from ..memory import no_collection
from . import fit
from .choice import choose
from .filtering import by_copy_numbers
from .pair import DEFAULT_MIN_BLOCK, Options, Pair

_BY_POSITION = (
    "Families were chosen by their copy numbers alone, so each misplaced copy counts as "
    f"rearrangements. Choose orthologs by position with --min-block {DEFAULT_MIN_BLOCK}."
)
_MANY_SCAFFOLDS = 10  # in gene orders, which are often exercises


@no_collection()
def prepare(reading: Reading, options: Options) -> Pair:
    notes, saved = list(reading.notes), reading.saved
    if saved:
        options = replace(options, copies=saved.copies, losses=options.losses or saved.losses)
        if options.min_block in (None, saved.min_block):  # its pair, with what was said of it
            pair = _from_orders(reading, replace(options, min_block=None), notes)
            return Pair(pair.singular, pair.duplicated, reading.formats, reading.notes, *saved[1:])
    try:
        pair = (_from_tables if reading.tables else _from_orders)(reading, options, notes)
    except InputError as error:
        error.assumptions = tuple(notes)
        raise
    least = 3 if reading.tables else _MANY_SCAFFOLDS
    scaffolds = fit.of_scaffolds(pair.singular, pair.duplicated, options.copies, least)
    warnings = (*pair.warnings, *scaffolds)
    every = (*notes, *pair.notes, *warnings)
    return replace(pair, formats=reading.formats, notes=every, warnings=warnings)


def tables_of(reading: Reading, options: Options) -> Sequence[GeneTable]:
    """One for each genome."""
    if len(reading.tables) != 1:
        return reading.tables
    from .species import by_prefix

    return by_prefix(reading.tables[0], (options.singular, options.duplicated))


def _from_orders(reading: Reading, options: Options, notes: list[str]) -> Pair:
    first, second = choose(reading.genomes, options.singular, options.duplicated)
    if not options.min_block:
        return by_copy_numbers(first, second, options, from_tables=False)
    from .annotation import families_as_groups, of_genome
    from .synteny import by_synteny

    genomes = of_genome(first), of_genome(second)
    return by_synteny(genomes, families_as_groups(first, second), options)


def _from_tables(reading: Reading, options: Options, notes: list[str]) -> Pair:
    from . import ids
    from .annotation import of_table
    from .families import over_families
    from .synteny import by_synteny

    homology, every = reading.homology, tables_of(reading, options)
    assert homology
    tables = choose(every, options.singular, options.duplicated)
    if homology.pairs and tables[0] is not every[0]:
        homology = replace(homology, pairs=[(b, a) for a, b in homology.pairs])
    genomes = of_table(tables[0]), of_table(tables[1])
    groups = ids.groups(tables, genomes, homology, notes)
    notes.append("genes are sorted by their start, and every chromosome is linear")
    if len(reading.tables) == 1:
        notes.append(f"the chromosomes' prefixes tell {tables[0].name} from {tables[1].name}")
    if not options.min_block:
        strandless = [genome.name for genome in genomes if not genome.has_strands]
        in_blocks = homology.pairs or (
            tables[0].text is tables[1].text and homology.is_collinearity
        )
        if strandless or in_blocks:
            why = "these are synteny blocks"
            if strandless:
                why = f"there are no strands for {' and '.join(strandless)}"
            notes.append(
                f"{why}, so orthologs are chosen by position: --min-block {DEFAULT_MIN_BLOCK}"
            )
            options = replace(options, min_block=DEFAULT_MIN_BLOCK)
    if options.min_block:
        return by_synteny(genomes, groups, options)
    notes.append(homology.text.about("rows that share a gene are one family"))
    first, second = over_families(genomes, groups)
    pair = by_copy_numbers(first, second, options, from_tables=True)
    return replace(pair, warnings=(*pair.warnings, _BY_POSITION))
