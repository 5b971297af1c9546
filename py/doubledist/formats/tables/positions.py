"""Positions in a table, as spreadsheets and R write them.

    100,000   100.000   100 000     digits in groups
    100000.0  100000,00             decimals, which must be zeros
    1e+05     1,5E+05               an exponent

Only 100.000 can be read in two ways. It is in groups, unless the table shows otherwise.
"""

import re
from collections.abc import Callable, Sequence

from ...model.words import quote
from ..text import Text

_MOST_DIGITS = 18  # of a position; so many fit into 64 bits
_GROUPED = re.compile(r"[1-9]\d{0,2}([,. ']\d{3}){1,4}")
_WITH_ZEROS = re.compile(r"(\d{1,15})[.,]0+")
_GROUPED_WITH_ZEROS = re.compile(r"(\d{1,3}(?:(?:,\d{3})+(?=\.)|(?:\.\d{3})+(?=,)))[.,]0+")
_WITH_EXPONENT = re.compile(r"\d{1,15}([.,]\d{1,15})?[eE]\+?[01]?\d")
_ONLY_DECIMALS = re.compile(r"\d{4}[.,]000(?![.,\d])")  # no group has four digits
_FRACTION = re.compile(r"\d+[.,]\d+")
_ROUNDED = re.compile(r"\d[.,]\d\dE\+\d\d")  # as Excel shows a number, and then saves it


def position(cell: str) -> int | None:
    """The whole number in a cell; None if there is none.

    >>> [position(cell) for cell in ("100000", "100,000", "100000.0", "1e+05", "-1", "0.5")]
    [100000, 100000, 100000, 100000, None, None]
    """
    if cell.isdecimal() and len(cell) <= _MOST_DIGITS:
        return int(cell)
    if _GROUPED.fullmatch(cell):
        return int(re.sub(r"\D", "", cell))
    if whole := _WITH_ZEROS.fullmatch(cell) or _GROUPED_WITH_ZEROS.fullmatch(cell):
        return int(re.sub(r"\D", "", whole[1]))
    if _WITH_EXPONENT.fullmatch(cell):
        return round(float(cell.replace(",", ".")))
    return None


def are_positions(cells: Sequence[str]) -> bool:
    """Whether each of these cells holds a position."""
    return None not in map(position, cells)


def reader_for(text: Text, sample: Sequence[str]) -> Callable[[str], int | None]:
    """What reads the positions of a table, given some cells of those columns.

    >>> reader_for(Text("", "900.000 1900.000"), ["900.000", "1900.000"])("900.000")
    900
    """
    cells = [cell for cell in sample if position(cell) is not None]
    if rounded := next(filter(_ROUNDED.fullmatch, cells), None):
        text.note(
            f"positions such as {rounded} have been rounded by a spreadsheet, so genes that lie "
            "close together may be out of order; save them with all their digits"
        )
    all_end_alike = cells and all(cell.endswith((".000", ",000")) for cell in cells)
    if all_end_alike and _ONLY_DECIMALS.search(text.content):
        return _with_three_decimals
    return position


def _with_three_decimals(cell: str) -> int | None:
    whole = _WITH_ZEROS.fullmatch(cell)
    return int(whole[1]) if whole else position(cell)


def fault_in(cells: Sequence[str]) -> str | None:
    """Why a row cannot be read, if a fraction in these cells could be the cause."""
    for cell in cells:
        if _FRACTION.fullmatch(cell) and position(cell) is None:
            return (
                f"a position must be a whole number, and {quote(cell)} is none; "
                "save the positions in base pairs, with all their digits"
            )
    return None
