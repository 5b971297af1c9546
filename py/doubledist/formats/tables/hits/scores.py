"""The rows of a table of hits, as numbers: twelve bytes for each, however long its line is."""

import re
from array import array
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import count

from ....model.words import quote
from ...text import Text
from ..cells import Cells, delimiter_of, first_rows, is_empty_or_comment, split
from ..columns.layout import are_words
from ..positions import are_positions

_HitColumns = tuple[list[str], list[str], list[str]]  # queries, subjects and scores

_QUERY, _SUBJECT, _IDENTITY, _E_VALUE, _SCORE = 0, 1, 2, 10, 11  # columns; more may follow
_COUNTS = slice(3, 10)  # the length, mismatches, gaps, and four ends of the alignment
_NUMBER = re.compile(r"\d[\d,. ']{0,30}(?:[eE][-+]?\d{1,3})?")
_PERCENT = re.compile(r"(?:100|\d\d?)(?:[.,]\d+)?")
_BIT_SCORE = re.compile(
    r"""
    (?P<whole> [1-9] [,.\ '] \d{3} (?![\deE]) | \d{1,15} )     # no hit is as weak as 1.234
    (?: [.,] (?P<decimals> \d{1,20} ) )?
    (?P<exponent> [eE] [-+]? \d{1,3} )?                        # BLAST writes 1.234e+04
    """,
    re.VERBOSE,
)
_HIGHEST_SCORE = 2**32 - 1  # that the list can hold
_MOST_REMEMBERED = 1 << 16  # scores; programs print about four digits


def _numbers() -> "array[int]":
    return array("I")


@dataclass
class Scores:
    """For each hit, the numbers of its two ids and its score."""

    ids: list[str] = field(default_factory=list)
    queries: "array[int]" = field(default_factory=_numbers)
    subjects: "array[int]" = field(default_factory=_numbers)
    tenths: "array[int]" = field(default_factory=_numbers)  # of a bit


def has_hits(text: Text) -> bool:
    """Whether a text has the twelve columns of BLAST's -outfmt 6."""
    rows = first_rows(text)
    hits = list(filter(_is_hit, rows))
    # Twelve numbers, of which none is an e-value, may be a gene order.
    is_clear = any(
        "e-" in cells[_E_VALUE].lower() or are_words({cells[_SUBJECT]}) for cells in hits
    )
    return is_clear and 2 * len(hits) >= len(rows)


def _is_hit(cells: Cells) -> bool:
    return (
        len(cells) > _SCORE
        and are_positions(cells[_COUNTS])
        and bool(_PERCENT.fullmatch(cells[_IDENTITY]))
        and all(_NUMBER.fullmatch(cells[column]) for column in (_E_VALUE, _SCORE))
    )


class _Tenths(dict[str, int]):
    """Bit scores, by how they are written. To look one up is faster than to read it again."""

    def __missing__(self, cell: str) -> int:
        found = _BIT_SCORE.fullmatch(cell)
        if not found:
            raise ValueError(cell)
        if len(self) > _MOST_REMEMBERED:
            self.clear()
        whole = re.sub(r"\D", "", found["whole"])
        score = float(f"{whole}.{found['decimals'] or 0}{found['exponent'] or ''}")
        self[cell] = tenths = round(min(10 * score, _HIGHEST_SCORE))
        return tenths


def read_scores(text: Text) -> Scores:
    """All hits of a text, which may be streamed."""
    scores = Scores()
    numbers: dict[str, int] = defaultdict(count().__next__)  # by id; a new one gets the next
    delimiter = delimiter_of(text)
    tenths_of = _Tenths()
    first_line = 1
    for batch in text.batches():
        try:
            queries, subjects, written = _split_at_once(batch, delimiter)
            tenths = list(map(tenths_of.__getitem__, written))
        except ValueError:
            lines = enumerate(batch.split("\n"), first_line)
            queries, subjects, written = _split_by_line(text, lines, delimiter, not numbers)
            tenths = list(map(tenths_of.__getitem__, written))
        scores.queries.fromlist(list(map(numbers.__getitem__, queries)))
        scores.subjects.fromlist(list(map(numbers.__getitem__, subjects)))
        scores.tenths.fromlist(tenths)
        first_line += batch.count("\n") + 1
    scores.ids = [name.strip() for name in numbers]
    return scores


def _split_at_once(batch: str, delimiter: str) -> _HitColumns:
    """The fast way. Raises a ValueError unless the rows are equally wide, and have no quotes."""
    if "#" in batch:  # -outfmt 7 has comments above the hits of each query
        batch = "\n".join(line for line in batch.split("\n") if not line.startswith("#"))
    mark = delimiter or " "
    cells = batch.replace("\n", f"{mark}\n{mark}").split(mark)  # a line end is a cell too
    cells.append("\n")
    step = cells.index("\n") + 1
    is_even = cells[step - 1 :: step] == ["\n"] * (batch.count("\n") + 1)
    if not is_even or step <= _SCORE + 1 or '"' in batch or (not delimiter and "" in cells):
        raise ValueError
    return cells[_QUERY::step], cells[_SUBJECT::step], cells[_SCORE::step]


def _split_by_line(
    text: Text, lines: Iterable[tuple[int, str]], delimiter: str, is_at_top: bool
) -> _HitColumns:
    rows = []
    for number, line in lines:
        if is_empty_or_comment(line):
            continue
        cells = split(line, delimiter)
        if len(cells) > _SCORE and _BIT_SCORE.fullmatch(cells[_SCORE]):
            rows.append(cells)
        elif is_at_top and not rows:
            text.note_title(number, line)
        else:
            wanted = "twelve columns, with the bit score in the last"
            raise text.error(f"a hit has {wanted}; this is {quote(line)}", number)
    queries, subjects, written = ([row[i] for row in rows] for i in (_QUERY, _SUBJECT, _SCORE))
    return queries, subjects, written
