"""The columns of a table with no header and in no known order, by what they hold.

g1   +   100    900    chr1
g2   -   1200   1900   chr1
g3   +   150    700    chr2

Ids are words that do not repeat, positions are numbers that do not, an end follows its start,
and the chromosomes are what is left. If two columns fit one role, the user is asked.
"""

from itertools import pairwise, zip_longest
from typing import NamedTuple

from ...text import Text
from ..cells import Cells
from ..positions import position
from .layout import (
    MANY_ROWS,
    Ambiguous,
    Layout,
    are_chromosomes,
    are_strands,
    are_words,
    has_chromosome,
    if_half_pass,
)

_FEWEST_COLUMNS = 3  # id, chromosome and start
_BLANKS = {"", ".", "0"}  # a column of nothing else says nothing
# Numbers that repeat are still positions if there are this many, and one is this large.
_FEWEST_POSITIONS = 4
_LARGE_POSITION = 10_000
_LONG_GENE = 10**6  # bases
_SHARE_OF_SPANS = 0.4  # under half, so that reversed genes may be written from end to start


class _Kinds(NamedTuple):
    """The columns that could have each role."""

    ids: list[int]
    numbers: list[int]
    chromosomes: list[int]
    strands: list[int]
    signed: list[int]  # the strands that hold something other than 1


def by_content(text: Text, rows: list[Cells]) -> Layout | None:
    """None if no column has ids, or none has positions. Raises `Ambiguous` if a role is unclear."""
    rows = if_half_pass(
        rows, lambda cells: len(cells) >= _FEWEST_COLUMNS and any(map(position, cells))
    )
    table = list(zip_longest(*rows, fillvalue=""))  # column by column
    kinds = _kinds([set(column) for column in table], len(rows))
    if not kinds.ids or not kinds.numbers:
        return None
    starts = [
        start
        for start, end in pairwise(kinds.numbers)
        if end == start + 1 and _are_spans(table[start], table[end])
    ]
    has_many_rows = len(rows) >= MANY_ROWS  # a few rows may be gene orders
    has_strands = bool(kinds.signed) or (bool(kinds.strands) and has_many_rows)
    is_clear = bool(starts) and has_strands

    choices = {
        "chromosome": kinds.chromosomes,
        "start": starts or kinds.numbers,
        "strand": kinds.signed or kinds.strands,
    }
    columns = {"id": kinds.ids[0]}
    for role, fitting in choices.items():
        if len(fitting) == 1:
            columns[role] = fitting[0]
        elif fitting or role != "strand":
            raise _ambiguous(text, role, fitting, is_clear=is_clear and has_many_rows)
    if starts:
        columns["end"] = columns["start"] + 1
    return Layout("table", columns, other_ids=tuple(kinds.ids[1:]), is_clear=is_clear)


def _kinds(values: list[set[str]], rows: int) -> _Kinds:
    """Sort the columns, given the distinct values of each."""
    ids, numbers, strands, others = [], [], [], []
    for column, distinct in enumerate(values):
        if distinct <= _BLANKS:
            continue
        if are_strands(distinct):
            strands.append(column)
        elif _are_ids(distinct, rows):
            ids.append(column)
        elif _are_positions(distinct, rows):
            numbers.append(column)
        else:
            others.append(column)
    signed = [column for column in strands if values[column] != {"1"}]
    chromosomes = [column for column in others if has_chromosome(values[column])] or others
    if not chromosomes and strands and not signed:  # there is one chromosome, called 1
        chromosomes = [strands.pop(0)]
    return _Kinds(ids=ids, numbers=numbers, chromosomes=chromosomes, strands=strands, signed=signed)


def _seldom_repeat(distinct: set[str], rows: int) -> bool:
    return 2 * len(distinct) > rows


def _are_ids(distinct: set[str], rows: int) -> bool:
    """Ids can be named after their chromosome, as chr1.g1. Then many rows must all differ."""
    if not _seldom_repeat(distinct, rows) or not are_words(distinct):
        return False
    never_repeat = rows >= MANY_ROWS and len(distinct) == rows
    return never_repeat or not are_chromosomes(distinct)


def _are_positions(distinct: set[str], rows: int) -> bool:
    """Positions can repeat between chromosomes, but no chromosome is called by a large number."""
    numbers = set()
    for value in distinct:
        number = position(value)
        if number is None:
            return False
        numbers.add(number)
    if _seldom_repeat(distinct, rows):
        return True
    return len(numbers) >= _FEWEST_POSITIONS and max(numbers) >= _LARGE_POSITION


def _are_spans(starts: tuple[str, ...], ends: tuple[str, ...]) -> bool:
    """Whether, in enough rows, the second number is beyond the first by what a gene could span."""
    spans = 0
    for start_cell, end_cell in zip(starts, ends, strict=True):
        start, end = position(start_cell) or 0, position(end_cell) or 0
        if 0 < end - start <= max(_LONG_GENE, start):
            spans += 1
    return spans >= _SHARE_OF_SPANS * len(starts)


def _ambiguous(text: Text, role: str, fitting: list[int], is_clear: bool) -> Ambiguous:
    numbers = " or ".join(str(column + 1) for column in fitting)
    which = f"columns {numbers}" if fitting else "no column"
    error = Ambiguous(
        f"the columns of this gene table are not clear: the {role} could be in {which}. "
        "Add a header, or name the columns.\nUse --columns, such as "
        "--columns id=5,chromosome=1,start=2,end=3,strand=4.",
        source=text.name,
    )
    error.is_clear = is_clear
    return error
