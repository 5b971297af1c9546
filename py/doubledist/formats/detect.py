"""Which format a text is in."""

import re

from . import tables as gene_tables
from .genes import is_header
from .infercars import PLACE
from .tables import synmap
from .text import Text, is_comment

_BRACKETS = re.compile(r'\s*"?(?:[^=]{1,200}=|[^:]{1,200}:)?[\s{]*+[\[(]|[^=]{1,200}=\s*+\{?\s*+$')
_TERMINATOR = re.compile(r'[|)$@](?![^\s,;"#/])')


def detect(text: Text) -> str:
    lines = text.sample()
    if not lines:
        raise text.error("there are no genes here: it is empty, or all comments")
    if re.match(r'\s*\{\s*"', text.content):
        return "result"
    if any("||" in line and len(synmap.GENE.findall(line)) == 2 for line in lines[:6]):
        return "synmap"
    first = next((i for i, line in enumerate(lines) if is_header(line)), None)
    body = [line for line in lines[first or 0 :] if not is_header(line)]
    _refuse_others(text, lines, body)
    if first is not None and any(PLACE.match(line) for line in body[:3]):
        return "infercars"
    if first is None and (table := gene_tables.detect(text, expected=False)):
        return table
    if lines[0].startswith("{") or any(map(_BRACKETS.match, body if first is None else body[:1])):
        return "brackets"
    return _dialect(text, headed=first is not None) or ("iags" if first is None else "unimog")


def _dialect(text: Text, headed: bool) -> str | None:
    """By the terminators near the end: the first line may be too long to show one."""
    tail = text.content[-200_000:]
    if headed and len(tail) == len(text.content):
        tail = tail[tail.find(">") :]
    marks = [
        match[0]
        for line in tail.split("\n")
        if not is_comment(line) and not is_header(line)
        for match in _TERMINATOR.finditer(re.sub(r"\([^()]*+\)|\s(#|//).*", "", line))
    ]
    grimm = sum(mark in "$@" for mark in marks)
    if marks:
        return "grimm" if 2 * grimm > len(marks) else "unimog"
    return "grimm" if " $" in text.content else "unimog" if " |" in text.content else None


def _refuse_others(text: Text, lines: list[str], body: list[str]) -> None:
    letters = body and all(re.fullmatch(r"[A-Za-z*-]+\s*", line) for line in body)
    bases = all(re.fullmatch(r"[ACGTUN]{4,}\s*", line, re.IGNORECASE) for line in body)
    if letters and is_header(lines[0]) and (bases or max(map(len, body)) >= 25):
        kind = "FASTA"
    elif len(lines) > 3 and lines[0].startswith("@") and lines[2].startswith("+"):
        kind = "FASTQ"
    elif re.match(r"\s*<(!doctype|html|\?xml|svg)", lines[0], re.IGNORECASE):
        raise text.error("this is a web page or an XML file, not gene orders")
    else:
        return
    raise text.error(
        f"this is a {kind} file of sequences. The distance needs the order of genes or synteny "
        "blocks, or gene tables with a homology table"
    )
