"""Whether a text is a gene table, and in which format, judged by its first lines.

The hard part is to tell a table from gene orders, whose numbered genes can pass for positions and
strands:

    chr1  100  900  7  0  -         a row of a BED file
    s     100  900  7  3  -1        a chromosome of IAGS
"""

import re
from itertools import pairwise

from ..placed import STRANDS
from ..text import Text
from . import condensed, gff, hits
from .cells import Cells, delimiter_of, first_rows, half_or_more, is_no_row, split
from .columns import layout_of
from .columns.layout import Ambiguous, Layout
from .positions import fault_in

_MOST_COLUMNS = 100  # on average; longer rows are chromosomes, which would take long to rule out
_GENE_ORDER = re.compile(
    r"""
      ^[^\t=]*=\s*\{?[\[(]      # S = [1 2 3]
    | ^\s*\{?[\[(]              # {[1 2 3]}
    | \s[|$@)](\s|$)            # 1 2 3 |
    | ^[sc]\s                   # s 1 2 3
    """,
    re.VERBOSE,
)
_ONLY_IN_TABLES = "+", "-", ".", "ON"  # as whole cells


def detect(text: Text, expected: bool) -> str | None:
    """The format of a gene table, or None. Unless a table is `expected`, it must clearly be one."""
    if condensed.is_condensed(text):
        return condensed.format_of(text)
    if hits.are_hits(text):
        return None
    delimiter = delimiter_of(text)
    lines = [line for line in text.sample() if not is_no_row(line)]
    rows = [split(line, delimiter) for line in lines]
    if _is_gff(rows):
        return "gff3"
    if not expected and sum(map(len, rows)) > _MOST_COLUMNS * len(rows):
        return None
    try:
        layout = layout_of(text)
    except Ambiguous as error:
        return "table" if expected or error.is_clear else None
    if layout and (expected or _is_clearly_table(layout, lines, rows, delimiter)):
        return layout.format
    return None


def has_strands(text: Text) -> bool:
    """Whether the text is a gene table with a column of strands, or was condensed from one."""
    if condensed.is_condensed(text):
        return True
    try:
        if detect(text, expected=True) == "gff3":
            return True
        layout = layout_of(text)
    except Ambiguous:
        return False
    return layout is not None and "strand" in layout.columns


def refuse_fractions(text: Text) -> None:
    """Refuse a table that lacks only whole positions to be a gene table, for that cause.

    Such a table has strands, and two fractions side by side: chr1  0.15  0.21  g1  0  +
    """
    rows = first_rows(text)
    faults = [fault for cells in rows if (fault := _fault_of_span(cells))]
    if faults and 2 * len(faults) >= len(rows) and not has_strands(text):
        raise text.error(faults[0])


def _fault_of_span(cells: Cells) -> str | None:
    if not any(cell in STRANDS for cell in cells):
        return None
    for start, end in pairwise(cells):
        if fault_in([end]) and (fault := fault_in([start])):
            return fault
    return None


def _is_gff(rows: list[Cells]) -> bool:
    """Whether half the rows are features. Sequences can follow them, from a line with a >."""
    if any(map(gff.is_converted_part, rows)):
        return True
    features = []
    for cells in rows:
        if cells[0].startswith(">"):
            break
        features.append(cells)
    return bool(features) and half_or_more(features, gff.is_row)


def _is_clearly_table(layout: Layout, lines: list[str], rows: list[Cells], delimiter: str) -> bool:
    """Whether a text that can be read as a table is unlikely to be gene orders."""
    if not layout.is_clear:
        return False
    if layout.header:
        return True
    has_table_cells = any(cell in _ONLY_IN_TABLES for cells in rows for cell in cells)
    if half_or_more(lines, _GENE_ORDER.search) and not has_table_cells:
        return False
    # With no tabs and no strands, rows of a few words are as likely a gene order.
    return delimiter == "\t" or "strand" in layout.columns
