"""From the genomes that were read to the pair to solve: choosing, ordering, and the 1:2 filter."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..errors import Incomplete, InputError
from ..formats.reading import Reading
from ..formats.text import quote
from ..genome import Genome, family
from .copy_numbers import CopyNumbers, tandem_note


@dataclass(frozen=True)
class Pair:
    """What `read_pair` prepared, with the formats that it read and every assumption that it made.

    >>> from doubledist import read_pair
    >>> pair = read_pair(b"S = [1 2 9]  D = [1 2] [9 -2 1]", drop_unpaired=True)
    >>> print(pair.singular, "and", pair.duplicated, pair.formats)
    [1 2] and [1 2] [-2 1] ('brackets',)
    """

    singular: Genome
    duplicated: Genome
    formats: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()


class ChoiceNeeded(InputError):
    """There are more than two genomes, and the two to compare are not named."""

    def __init__(self, summary: str, names: list[str]) -> None:
        listed = ", ".join(map(quote, names[:50])) + ", ..." * (len(names) > 50)
        way_out = "Choose two with --singular NAME --duplicated NAME."
        super().__init__(f"{summary}.\nThe genomes are {listed}. {way_out}")


def pair(
    reading: Reading,
    singular: str | None = None,
    duplicated: str | None = None,
    drop_unpaired: bool = False,
    copies: int = 2,
) -> Pair:
    numbers = CopyNumbers(*_choose(reading, singular, duplicated))
    if copies == 2 and numbers.is_backwards():
        if (singular or duplicated) and numbers.ratios[2, 1] and not numbers.ratios[1, 2]:
            raise InputError(
                f"{numbers.first.name} is the duplicated genome and {numbers.second.name} the "
                "singular one, by their copy numbers: exchange the two names"
            )
        if not (singular or duplicated):
            numbers.swap()
    notes = list(reading.notes)
    first, second, kept = numbers.first, numbers.second, None
    if set(numbers.ratios) != {(1, copies)}:
        if not ((drop_unpaired or reading.from_tables) and numbers.ratios[1, copies]):
            refusal = numbers.refusal(copies)
            refusal.assumptions = tuple(notes)
            raise refusal
        kept = numbers.families_with((1, copies))
        first, second = in_order(_keep(first, kept), _keep(second, kept), copies)
        notes += _dropped(numbers, (first, second), copies)
    if copies == 2 and (tandem := tandem_note(numbers.second, kept)):
        notes.append(tandem)
    return Pair(first, second, reading.formats, tuple(notes))


def in_order(first: Genome, second: Genome, copies: int) -> tuple[Genome, Genome]:
    """The singular genome and then the other, if they are such a pair."""
    numbers = CopyNumbers(first, second)
    if not numbers.ratios:
        raise InputError("the genomes have no genes")
    if copies == 2 and numbers.is_backwards():
        numbers.swap()
    if set(numbers.ratios) != {(1, copies)}:
        raise numbers.refusal(copies)
    return numbers.first, numbers.second


def _choose(reading: Reading, *names: str | None) -> Sequence[Genome]:
    genomes = {genome.name: genome for genome in reading.genomes}
    if len(genomes) < 2:
        error = Incomplete(
            f"two genomes are needed, but there is only {quote(next(iter(genomes)))}. Give a "
            "second file, or start each genome with its name (>S, or S = before brackets)."
        )
        error.assumptions = reading.notes
        raise error
    for name in names:
        if name and name not in genomes:
            raise ChoiceNeeded(f"there is no genome named {quote(name)}", list(genomes))
    if names[0] and names[0] == names[1]:
        raise ChoiceNeeded(f"{quote(names[0])} is chosen twice", list(genomes))
    others = [genome for name, genome in genomes.items() if name not in names]
    if len(genomes) > 2 and not all(names):
        raise ChoiceNeeded(f"there are {len(genomes)} genomes, and two are needed", list(genomes))
    return [genomes[name] if name else others.pop(0) for name in names]


def _keep(genome: Genome, families: set[str]) -> Genome:
    chromosomes = (
        replace(chromosome, genes=genes)
        for chromosome in genome.chromosomes
        if (genes := tuple(gene for gene in chromosome.genes if family(gene) in families))
    )
    return Genome(genome.name, tuple(chromosomes))


def _dropped(numbers: CopyNumbers, kept: tuple[Genome, Genome], copies: int) -> list[str]:
    good, total = numbers.ratios[1, copies], numbers.ratios.total()
    notes = [f"families kept as 1:{copies}: {good:,} of {total:,}; dropped: {total - good:,}"]
    notes += (
        f"dropped with {row.ratio} copies: {row.families:,}"
        + (f" (such as {row.examples})" if row.examples else "")
        for row in numbers.rows()
        if row.ratio != f"1:{copies}"
    )
    for before, after in zip((numbers.first, numbers.second), kept, strict=True):
        if emptied := len(before.chromosomes) - len(after.chromosomes):
            notes.append(f"chromosomes of {before.name} left empty and dropped: {emptied:,}")
    if meaning := numbers.meaning(copies):
        notes.append(meaning)
    return notes


def roles(genomes: Sequence[Genome]) -> tuple[list[Genome], list[Genome]]:
    """The singular and the duplicated genomes, told apart by their share of repeated families."""
    counts = (list(genome.families().values()) for genome in genomes)
    shares = [1 - copies.count(1) / len(copies) for copies in counts]
    doubled = [2 * share > max(shares) for share in shares]
    return (
        [genome for genome, flag in zip(genomes, doubled, strict=True) if not flag],
        [genome for genome, flag in zip(genomes, doubled, strict=True) if flag],
    )
