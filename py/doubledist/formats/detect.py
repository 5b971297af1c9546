"""Which format a text is in, judged by its content alone.

The formats that are hard to mistake are tried first, and those that allow almost anything last.
"""

import re

from . import tables as gene_tables
from . import verbatim
from .genes import is_header
from .infercars import PLACE
from .tables import anchorwave, biomart
from .tables.homology import synmap_genes
from .text import Text, is_comment
from .unimog import MARKS

# How far each test looks. A few lines get past a title or a damaged row; any few would do.
_SYNMAP_LINES = 6
_INFERCARS_LINES = 3
_TAIL_LENGTH = 200_000  # characters, in which terminators are counted

_JSON_OBJECT = re.compile(r'\s*\{\s*"')  # {"format": ...
_BRACKETS = re.compile(
    r"""
      \s* "?
      (?: [^=]{1,200} = | [^:]{1,200} : )?  # perhaps a name:                 S =
      [\s{]*+ [\[(]                         # and then a bracket:                 {[
    | [^=]{1,200} = \s*+ \{? \s*+ $         # or a name that ends its line:   S = {
    """,
    re.VERBOSE,
)
_TERMINATOR = re.compile(
    r"""
    [|)$@]
    (?! [^\s,;"#/] )    # at the end of a word, and so not those of sp|P1|X
    """,
    re.VERBOSE,
)
_HOLDS_NO_TERMINATOR = re.compile(
    r"""
      \( [^()]*+ \)         # the (gcu) of trnS(gcu)
    | \s (?: \# | // ) .*   # a comment
    """,
    re.VERBOSE,
)


def detect(text: Text) -> str:
    """One of `reading.FORMATS`. The text must have passed `refuse_others`, and so is not empty.

    >>> [detect(Text("", content)) for content in (">S\\n1 2 $", "S = [1 2]", "s 1 2")]
    ['grimm', 'brackets', 'iags']
    """
    if _JSON_OBJECT.match(text.content):
        return "result"
    if dialect := verbatim.declared_dialect(text):
        return dialect
    lines = text.sample()
    if any(map(_is_synmap_row, lines[:_SYNMAP_LINES])):
        return "synmap"
    if anchorwave.header_of(text):
        return "anchorwave"
    if biomart.header_of(text):
        return "biomart"
    if any(map(is_header, lines)):
        return _with_headers(text, lines)
    return _without_headers(text, lines)


def _is_synmap_row(line: str) -> bool:
    """Whether it has two genes such as ``1||2164||2829||Sb01g000200||1``."""
    return "||" in line and len(synmap_genes(line)) == 2


def _with_headers(text: Text, lines: list[str]) -> str:
    """The format of a text that has a header, such as ``>S``, among these first lines."""
    first_header = next(i for i, line in enumerate(lines) if is_header(line))
    below = [line for line in lines[first_header:] if not is_header(line)]
    if any(map(PLACE.match, below[:_INFERCARS_LINES])):
        return "infercars"
    if gene_tables.detect(text, expected=False) == "gff3":  # its sequences have headers
        return "gff3"
    if lines[0].startswith("{") or (below and _BRACKETS.match(below[0])):
        return "brackets"
    return _dialect(text, has_headers=True) or "unimog"


def _without_headers(text: Text, lines: list[str]) -> str:
    """The format of a text that has no header among these first lines."""
    if table_format := gene_tables.detect(text, expected=False):
        return table_format
    if lines[0].startswith("{") or any(map(_BRACKETS.match, lines)):
        return "brackets"
    return _dialect(text, has_headers=False) or "iags"


def _dialect(text: Text, has_headers: bool) -> str | None:
    """``grimm`` or ``unimog``, whichever has more terminators, or None if there are none.

    They are counted near the end: the first line may be too long for its sample to show one.
    """
    tail = text.content[-_TAIL_LENGTH:]
    if has_headers and len(text.content) <= _TAIL_LENGTH:
        tail = tail[tail.find(">") :]  # without the title
    terminators = _terminators_in(tail)
    if terminators:
        grimm = MARKS["grimm"]
        of_grimm = terminators.count(grimm.linear) + terminators.count(grimm.circular)
        return "grimm" if 2 * of_grimm > len(terminators) else "unimog"
    for dialect in "grimm", "unimog":  # failing that, by any word that starts like one
        if f" {MARKS[dialect].linear}" in text.content:
            return dialect
    return None


def _terminators_in(content: str) -> list[str]:
    terminators = []
    for line in content.split("\n"):
        if not is_comment(line) and not is_header(line):
            terminators += _TERMINATOR.findall(_HOLDS_NO_TERMINATOR.sub("", line))
    return terminators
