"""Which of the genomes that were read to compare."""

from collections.abc import Sequence

from ..formats.reading import Named, Reading
from ..formats.tables import GeneTable
from ..model.comparison import Located
from ..model.errors import Incomplete, InputError
from ..model.genome import Genome
from ..model.words import first_few, listed, quote
from .options import Options
from .parts import part_names

_MOST_LISTED = 50  # names of genomes in a message


class ChoiceNeeded(InputError):
    """It is not clear which genomes to compare. The message lists those that there are."""

    def __init__(self, summary: str, names: list[str]) -> None:
        known = first_few([quote(name) for name in names], most=_MOST_LISTED)
        way_out = "Choose two with --singular NAME --duplicated NAME."
        if len(names) > 2:
            way_out += " If D has a name for each subgenome, list them: --duplicated A,B."
        super().__init__(f"{summary}.\nThe genomes are {known}. {way_out}")


def choose(genomes: Sequence[Named], options: Options) -> list[list[Named]]:
    """The parts of each of the two genomes, or gene tables. Only the second can have several.

    Names may be missing if there is no genome to spare. The genomes that were not named then fill
    those places, in the order that they were read.
    """
    known = [genome.name for genome in genomes]
    if len(known) < 2:
        raise Incomplete(
            f"two genomes are needed, but there is only {quote(genomes[0].name)}. Give a "
            "second file, or start each genome with its name (>S, or S = before brackets)."
        )
    first: list[Named] = [named(genomes, options.singular)] if options.singular else []
    second: list[Named] = parts_named(genomes, options.duplicated)
    taken = [genome.name for genome in (*first, *second)]
    for name in taken:
        if taken.count(name) > 1:
            raise ChoiceNeeded(f"{quote(name)} is chosen twice", known)
    if first and second:
        return [first, second]
    spare = [genome for genome in genomes if genome.name not in taken]
    if not spare:
        raise Incomplete(
            f"{listed([quote(name) for name in taken])} are the parts of one genome, and two are "
            "needed. Give the other genome too."
        )
    open_places = [parts for parts in (first, second) if not parts]
    if len(spare) > len(open_places):
        raise ChoiceNeeded(f"there are {len(known)} genomes, and two are needed", known)
    return [first or [spare[0]], second or [spare[-1]]]


def named(genomes: Sequence[Named], name: str) -> Named:
    """The genome of this name."""
    for genome in genomes:
        if genome.name == name:
            return genome
    raise ChoiceNeeded(f"there is no genome named {quote(name)}", [each.name for each in genomes])


def parts_named(genomes: Sequence[Named], name: str | None) -> list[Named]:
    """The genome of this name or, if there is none, each of those that the name lists."""
    if not name:
        return []
    is_whole = any(genome.name == name for genome in genomes)
    return [named(genomes, each) for each in ([name] if is_whole else part_names(name))]


def lone_parts(genomes: Sequence[Located], options: Options) -> list[Located]:
    """The parts of D, if they are all that was read. Otherwise none."""
    if len(genomes) == 1:
        return list(genomes)
    known = sorted(genome.name for genome in genomes)
    if options.singular or sorted(part_names(options.duplicated or "")) != known:
        return []
    return parts_named(genomes, options.duplicated)


def tables_of(reading: Reading, options: Options) -> Sequence[GeneTable]:
    """A gene table for each genome. One that was read alone is split into its species."""
    if len(reading.tables) != 1:
        return reading.tables
    from .species import by_prefix

    prefixes = *options.names, *part_names(options.duplicated or "")
    return by_prefix(reading.tables[0], prefixes, reading.homology)


def roles(genomes: Sequence[Located]) -> tuple[list[Located], list[Located]]:
    """The genomes that look singular, and those that look duplicated.

    A genome looks duplicated if its share of repeated families is over half the highest share.
    """
    shares = [_repeated_share(located.genome) for located in genomes]
    singular: list[Located] = []
    duplicated: list[Located] = []
    for located, share in zip(genomes, shares, strict=True):
        if share > max(shares) / 2:
            duplicated.append(located)
        else:
            singular.append(located)
    return singular, duplicated


def _repeated_share(genome: Genome) -> float:
    """The share of its families that have more than one gene."""
    sizes = list(genome.families().values())
    return 1 - sizes.count(1) / len(sizes)
