"""The rows of a table, in cells split by tabs, commas, semicolons or spaces."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from ...model.words import quote
from ..text import Text, is_comment
from .positions import fault_in, position

Cells = list[str]
_Item = TypeVar("_Item")

SPACES = ""  # as a delimiter: any run of white space
_OUTSIDE_A_NUMBER = re.compile(r"(?<!\d),|,(?!\d)")
_BROWSER_SETTING = re.compile(r"track\s+\w+=|track\s*$|browser\s+[a-z]")  # track name=genes
_MOST_TITLES = 5  # lines
# A header is looked for among so many lines and characters, comments included.
_HEADER_LINES = 40
_HEADER_CHARACTERS = 20_000


def half_or_more(items: Sequence[_Item], test: Callable[[_Item], object]) -> bool:
    """Whether at least half pass. No more is asked of a sample, which may have titles in it."""
    return 2 * sum(1 for item in items if test(item)) >= len(items)


def delimiter_of(text: Text) -> str:
    """The first of tab, comma and semicolon that makes four cells of half the lines, or else three.

    Failing that it is the tab if any line has four such cells, and otherwise `SPACES`.
    """
    lines = text.sample()
    for fewest_marks in 3, 2:
        for mark in "\t,;":
            fitting = [line for line in lines if _count(mark, line) >= fewest_marks]
            if 2 * len(fitting) >= len(lines):
                return mark
    return "\t" if any(line.count("\t") >= 3 for line in lines) else SPACES


def _count(mark: str, line: str) -> int:
    """How often a mark could end a cell. Between semicolons, commas may all be those of numbers."""
    if mark == "," and line.count(";") >= 3 and not _OUTSIDE_A_NUMBER.search(line):
        return 0
    return line.count(mark)


def split(line: str, delimiter: str) -> Cells:
    """The cells of a line, without the quotes and spaces around them.

    >>> split('chr1,"100,000", g1', ",")
    ['chr1', '100,000', 'g1']
    """
    if delimiter == SPACES:
        return line.split()
    return [cell.strip() for cell in split_at(line, delimiter)]


def split_at(line: str, mark: str) -> Cells:
    """The parts of a line between the marks that are not in quotes."""
    if '"' in line and len(line) < csv.field_size_limit():
        return next(csv.reader([line], delimiter=mark))
    return line.split(mark)


def first_rows(text: Text, most: int = 60) -> list[Cells]:
    """The cells of a gene table's first rows."""
    delimiter = delimiter_of(text)
    return [split(line, delimiter) for line in text.sample(most) if not is_no_row(line)]


def is_empty_or_comment(line: str) -> bool:
    """A spreadsheet writes an empty row as its delimiters."""
    return not line.strip(' \t,;"') or is_comment(line)


def is_no_row(line: str) -> bool:
    """Whether a line of a gene table is empty, a comment, or a setting for a genome browser."""
    return is_empty_or_comment(line) or bool(_BROWSER_SETTING.match(line))


def bare(name: str) -> str:
    """A header or a genome's name in the form in which two are compared.

    >>> bare("Gene start (bp)"), bare("Zea_mays")
    ('genestartbp', 'zeamays')
    """
    return re.sub(r"[\W_]", "", name.casefold())


class Header(NamedTuple):
    """A line that could be the header of a table."""

    number: int
    line: str
    cells: Cells
    delimiter: str

    @property
    def names(self) -> list[str]:
        """The cells, made `bare`."""
        return list(map(bare, self.cells))


def possible_headers(text: Text, word: str = "") -> Iterator[Header]:
    """The first lines, provided that one holds this word. A header is often a comment."""
    lines = text.content[:_HEADER_CHARACTERS].split("\n")[:_HEADER_LINES]
    if word not in "\n".join(lines).lower():  # every text is asked, so this is to be quick
        return
    delimiter = delimiter_of(text)
    for number, line in enumerate(lines, 1):
        if line.strip():
            yield Header(number, line, split(line.lstrip("#"), delimiter), delimiter)


def rows_below(text: Text, header: Header) -> Iterator[tuple[int, Cells]]:
    """The cells of each row, after the number of its line. Short rows are filled up."""
    for number, line in text.numbered():
        if is_empty_or_comment(line) or line == header.line:  # files that were joined repeat it
            continue
        if number < header.number:
            text.note_title(number, line)
        else:
            cells = split(line, header.delimiter)
            yield number, cells + [""] * (len(header.cells) - len(cells))


class Titles:
    """Decides on lines that are no rows: a few above the first row are titles, the rest errors."""

    def __init__(self, text: Text, wanted: str, positions: slice) -> None:
        self._text = text
        self._wanted = wanted  # the kind of table, for the error
        self._positions = positions  # their columns
        self.left = _MOST_TITLES  # the reader sets this to 0 when it has met a row

    def skip(self, number: int, line: str, cells: Cells) -> None:
        """Note the line as a title, or refuse it."""
        # Four cells, with a number where tables have their positions, are a damaged row.
        looks_like_row = len(cells) >= 4 and any(map(position, cells[1:5]))
        fault = fault_in(cells[self._positions])
        if looks_like_row or fault or not self.left:
            no_row = f"this is no row of {self._wanted}: {quote(' '.join(cells))}"
            raise self._text.error(fault or no_row, number)
        self.left -= 1
        self._text.note_title(number, line)
