"""From what was read to the pair to solve: ids, families, the choice of two, copy numbers."""

from dataclasses import replace

from ..errors import InputError
from ..formats.reading import Reading, distinct
from . import families
from .choice import choose, in_order
from .copy_numbers import CopyNumbers, tandem_note
from .filtering import dropped, keep
from .pair import Options, Pair


def with_genomes(reading: Reading) -> tuple[Reading, dict[str, str]]:
    """Gene tables as genomes over families, and the family of each of their ids."""
    if not reading.homology:
        return reading, {}
    notes = list(reading.notes)
    genomes, family_of = families.genomes(reading.tables, reading.homology, notes)
    named = distinct(genomes, notes)
    return replace(reading, genomes=named, notes=tuple(notes), homology=None), family_of


def prepare(reading: Reading, options: Options) -> Pair:
    reading, _ = with_genomes(reading)
    copies, named = options.copies, options.singular or options.duplicated
    numbers = CopyNumbers(*choose(reading, options.singular, options.duplicated))
    if copies == 2 and numbers.is_backwards():
        if named and numbers.ratios[2, 1] and not numbers.ratios[1, 2]:
            raise InputError(
                f"{numbers.first.name} is the duplicated genome and {numbers.second.name} the "
                "singular one, by their copy numbers: exchange the two names"
            )
        if not named:
            numbers.swap()
    notes = list(reading.notes)
    first, second, kept = numbers.first, numbers.second, None
    if set(numbers.ratios) != {(1, copies)}:
        # Whole gene sets are never 1:2 before the filter.
        if not ((options.drop_unpaired or reading.tables) and numbers.ratios[1, copies]):
            refusal = numbers.refusal(copies)
            refusal.assumptions = tuple(notes)
            raise refusal
        kept = numbers.families_with((1, copies))
        first, second = in_order(keep(first, kept), keep(second, kept), copies)
        notes += dropped(numbers, (first, second), copies)
    if copies == 2 and (tandem := tandem_note(numbers.second, kept)):
        notes.append(tandem)
    return Pair(first, second, reading.formats, tuple(notes))
