"""Which two of the genomes to compare, and which of those is the duplicated one."""

from collections.abc import Sequence

from ..errors import Incomplete, InputError
from ..formats.reading import Reading
from ..formats.text import quote
from ..genome import Genome
from .copy_numbers import CopyNumbers


class ChoiceNeeded(InputError):
    """There are more than two genomes, and the two to compare are not named."""

    def __init__(self, summary: str, names: list[str]) -> None:
        listed = ", ".join(map(quote, names[:50])) + ", ..." * (len(names) > 50)
        way_out = "Choose two with --singular NAME --duplicated NAME."
        super().__init__(f"{summary}.\nThe genomes are {listed}. {way_out}")


def choose(reading: Reading, *names: str | None) -> Sequence[Genome]:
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


def roles(genomes: Sequence[Genome]) -> tuple[list[Genome], list[Genome]]:
    """The singular and the duplicated genomes, told apart by their share of repeated families."""
    counts = (list(genome.families().values()) for genome in genomes)
    shares = [1 - copies.count(1) / len(copies) for copies in counts]
    doubled = [2 * share > max(shares) for share in shares]
    return (
        [genome for genome, flag in zip(genomes, doubled, strict=True) if not flag],
        [genome for genome, flag in zip(genomes, doubled, strict=True) if flag],
    )
