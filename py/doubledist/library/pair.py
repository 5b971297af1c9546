"""A comparison of two genomes, as the library's users see it."""

from dataclasses import dataclass

from ..model.genome import Genome


@dataclass(frozen=True)
class Pair:
    """What `read_pair` prepared, with the formats that it read and every assumption that it made.

    Where genes were left out or lost, `summary` says which count. `warnings` are those of the
    `notes` that belong beside the distance. With blocks, `coverage` has the shares of S that D
    covers zero times, once, and so on up to `copies` times. Its genomes are solved with its
    `copies` and its `losses`.

    >>> from doubledist import read_pair
    >>> pair = read_pair(b"S = [1 2 9]  D = [1 2] [9 -2 1]", drop_unpaired=True)
    >>> print(pair.singular, "and", pair.duplicated, pair.formats)
    [1 2] and [1 2] [-2 1] ('brackets',)
    >>> pair.summary
    '4 of the 5 genes of D, in the 2 families that it has twice'
    """

    singular: Genome
    duplicated: Genome
    formats: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    losses: bool = False
    min_block: int | None = None
    summary: str = ""
    warnings: tuple[str, ...] = ()
    coverage: tuple[float, ...] = ()
    copies: int = 2
