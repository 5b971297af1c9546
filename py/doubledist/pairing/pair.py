"""A pair that is ready to solve, and the options that say how to prepare it."""

from dataclasses import dataclass

from ..genome import Genome


@dataclass(frozen=True)
class Options:
    """The library, the command line and the page each fill in this one value."""

    singular: str | None = None  # a name, to choose among genomes
    duplicated: str | None = None
    copies: int = 2  # of a family in the second genome
    drop_unpaired: bool = False
    losses: bool = False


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
    losses: bool = False
