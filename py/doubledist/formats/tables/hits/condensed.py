"""What the page keeps of a large table of hits, in place of the file.

It may get the hits before the gene tables, and so cannot choose among them: all scores are kept.
This is stored in users' browsers, so what was once written must always read the same:

    #doubledist hits 1
    note    maize.blast: line 1 is taken as a title
    id      Sb01                    the ids are numbered from 0
    id      Zm17
    0       1 0     6400 7100       a query, its subjects, and their scores in tenths of a bit

Notes and ids have percent escapes.
"""

from array import array
from collections.abc import Iterator
from itertools import groupby, islice
from urllib.parse import quote, unquote

from ...text import Text
from .scores import Scores

MARK = "#doubledist hits 1\n"
_LONGEST_RUN = 10_000  # hits on one line
_LINES_AT_ONCE = 1000
_ANY_STRING = "surrogatepass"  # a note has the name of a file, which need not be Unicode


def write(scores: Scores, notes: list[str]) -> Iterator[str]:
    """The parts of a text from which `read` gives the same hits and notes again."""
    lines = _lines(scores, notes)
    while part := "".join(islice(lines, _LINES_AT_ONCE)):
        yield part


def _lines(scores: Scores, notes: list[str]) -> Iterator[str]:
    yield MARK
    for kind, entries in ("note", notes), ("id", scores.ids):
        for entry in entries:
            yield f"{kind}\t{quote(entry, errors=_ANY_STRING)}\n"
    start = 0
    for query, run in groupby(scores.queries):
        while length := len(list(islice(run, _LONGEST_RUN))):
            lists = (each[start : start + length] for each in (scores.subjects, scores.tenths))
            subjects, tenths = (" ".join(map(str, numbers)) for numbers in lists)
            yield f"{query}\t{subjects}\t{tenths}\n"
            start += length


def read(text: Text) -> Scores:
    """The hits that were written. Their notes are added to those of `text`."""
    scores = Scores()
    for number, line in islice(text.numbered(), 1, None):
        kind, _, rest = line.partition("\t")
        if kind in ("note", "id"):
            entries = text.notes if kind == "note" else scores.ids
            entries.append(unquote(rest, errors=_ANY_STRING))
        elif line and not _add_run(scores, kind, rest):
            raise text.error("this table is damaged", number)
    return scores


def _add_run(scores: Scores, query: str, lists: str) -> bool:
    """Add the hits of a line. False if it is none."""
    try:
        subjects, tenths = (array("I", map(int, cell.split())) for cell in lists.split("\t"))
        scores.queries += array("I", [int(query)]) * len(subjects)
    except (ValueError, OverflowError):
        return False
    scores.subjects += subjects
    scores.tenths += tenths
    return len(subjects) == len(tenths) and max([int(query), *subjects]) < len(scores.ids)
