"""What is known of a table's columns, and the tests of their content that the guesses share."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from ....model.errors import InputError
from ...placed import STRANDS
from ..cells import Cells

# Ways to write a strand, besides the signs of STRANDS.
SIGNS = {
    "1": "+", "+1": "+", "plus": "+", "forward": "+", "F": "+",
    "-1": "-", "minus": "-", "reverse": "-", "R": "-",
}  # fmt: skip
# With fewer rows than this, it says little that the values in a column repeat, or that they do not.
MANY_ROWS = 10

_NO_STRAND = {".", "?", ""}
_CHROMOSOME = re.compile(r"(?i).*(chr|scaf|contig|ctg|lg\d|^N[CW]_)")
_LETTER = re.compile(r"[^\W\deE]")  # but not the e of 1e+05


@dataclass(frozen=True)
class Layout:
    """Which column of a gene table is which. It prints as the user would write it."""

    format: str
    columns: dict[str, int]  # by role, counted from 0
    other_ids: tuple[int, ...] = ()  # columns of aliases
    symbol_at: int | None = None  # the column of names, such as ACT1
    header: str = ""  # that line, if there is one
    is_clear: bool = True  # whether nothing but a gene table looks like this

    @property
    def positions(self) -> slice:
        """Takes the start and the end out of a row, as far as the table has them."""
        columns = [self.columns[role] for role in ("start", "end") if role in self.columns]
        if not columns:
            return slice(0)
        first, last = min(columns), max(columns)
        return slice(first, last + 1, max(1, last - first))

    def __str__(self) -> str:
        return ",".join(f"{role}={column + 1}" for role, column in self.columns.items())


class Ambiguous(InputError):
    """It can be read as a gene table, but its columns could be read in several ways."""

    is_clear = False  # whether nothing but a gene table looks like this


def if_half_pass(rows: list[Cells], test: Callable[[Cells], object]) -> list[Cells]:
    """The rows that pass, if half do, and otherwise none. The others are titles, or errors."""
    passed = [cells for cells in rows if test(cells)]
    return passed if 2 * len(passed) >= len(rows) else []


def are_strands(values: set[str]) -> bool:
    """Whether some of a column's values are strands, and the others say that there is none."""
    signs = values - _NO_STRAND
    return bool(signs) and signs <= {*STRANDS, *SIGNS}


def are_words(values: set[str]) -> bool:
    """Whether each value has a letter or an underscore, and so is no number or sign."""
    return all(map(_LETTER.search, values))


def are_chromosomes(values: set[str]) -> bool:
    """Whether each is named as chromosomes are: chr1, scaffold_7, ctg12, LG3, NC_001133.9."""
    return all(map(_CHROMOSOME.match, values))


def has_chromosome(values: set[str]) -> bool:
    """Whether any value is named as chromosomes are."""
    return any(map(_CHROMOSOME.match, values))
