"""A file as the readers get it: its clean text, and the notes that are made in reading it.

A file is held whole, unless it is a large table of genes or hits. Of that only the start is held,
and the rest is decoded while it is read.
"""

import re
import sys
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from ..model.errors import InputError
from ..model.words import quote
from .cleaning import as_unicode, as_windows_1252, clean, wide_encoding
from .source import Pieces, Source, too_large

# For a file that is held whole. A browser tab has 4 GB for everything.
_IN_BROWSER = sys.platform == "emscripten"
MAX_BYTES = 10**8 if _IN_BROWSER else 5 * 10**8
MAX_GENES = 3 * 10**6 if _IN_BROWSER else 15 * 10**6

_HEAD = 3 << 20  # bytes, after which a file is asked whether it can be streamed
_LONGEST_LINE_MB = 16  # of a streamed table
_BATCH = 1 << 15  # characters; few enough to be worked on in the cache of a processor
_SAMPLE_WIDTH = 4000  # characters; a line can hold a whole genome


@dataclass
class Text:
    """Clean text (see `cleaning`), and the assumptions that were made in reading it."""

    name: str  # of the file; empty for text that has none
    content: str
    notes: list[str] = field(default_factory=list)
    rest: Iterator[bytes] | None = None  # of a large table, whose start is the content
    # What a reader has worked out about the text, and will be asked again.
    memory: dict[Hashable, Any] = field(default_factory=dict, init=False, repr=False)

    def error(self, message: str, line: int | None = None) -> InputError:
        """An error that names this file, for the caller to raise."""
        return InputError(message, source=self.name, line=line)

    def about(self, message: str) -> str:
        """The message, after the file's name."""
        return f"{self.name}: {message}" if self.name else message

    def note(self, message: str) -> None:
        """Record an assumption, which the user will be told."""
        self.notes.append(self.about(message))

    def note_title(self, number: int, line: str) -> None:
        """Record that a line is passed over as a title."""
        self.note(f"line {number} is taken as a title: {quote(line.strip())}")

    def line_at(self, offset: int) -> int:
        """The number of the line that holds this character of the content."""
        return self.content.count("\n", 0, offset) + 1

    def numbered(self) -> Iterator[tuple[int, str]]:
        """Every line, after its number. A large table can be gone through only once."""
        return enumerate(chain.from_iterable(batch.split("\n") for batch in self.batches()), 1)

    def batches(self) -> Iterator[str]:
        """The same lines, some hundreds at a time, with no line end after the last of a batch."""
        rest = self.rest or iter(())
        self.rest = None
        yield from _in_batches(self.content)
        lines_before = self.content.count("\n")
        for piece in rest:
            content = clean(_decoded(piece, self), self.name, lines_before)
            yield from _in_batches(content)
            lines_before += content.count("\n")

    def sample(self, most: int = 60) -> list[str]:
        """The start of the first lines that are neither empty nor comments."""
        lines: list[str] = []
        start = 0
        while len(lines) < most and start < len(self.content):
            line = self.content[start : start + _SAMPLE_WIDTH].partition("\n")[0].strip(" ")
            if line.strip("\t ,;") and not is_comment(line):
                lines.append(line)
            end = self.content.find("\n", start)
            if end < 0:
                break
            start = end + 1
        return lines

    @property
    def file_name(self) -> str:
        """The name without its folders."""
        return re.split(r"[/\\]", self.name)[-1]

    @property
    def stem(self) -> str:
        """The name for a genome that has none of its own: the file's, without its endings.

        >>> Text("data/maize.gff3.gz", "").stem, Text("yeast.final.block", "").stem
        ('maize', 'yeast')
        """
        unpacked = re.sub(r"\.(gz|bz2|xz)$", "", self.file_name)
        return re.sub(r"(?<=.)(\.final)?\.[A-Za-z]\w*$", "", unpacked) or "genome"


def is_comment(line: str) -> bool:
    """Whether a line starts with # or //, also inside the quotes that a spreadsheet adds."""
    return line.lstrip(' \t"').startswith(("#", "//"))


def decode(source: Source, is_table: Callable[[Text], bool] = lambda _: False) -> Text:
    """The text of a source, or an error if it is no text or too large.

    If `is_table` holds for the start of a large file, the rest is left for `Text.numbered`.
    """
    text = Text(source.name, "")
    if isinstance(source.content, str):
        if len(source.content) > MAX_BYTES:
            raise too_large(source.name, MAX_BYTES)
        content = source.content
    else:
        pieces = Pieces(source.name, source.content)
        data = bytearray()
        if _read_head(pieces, data, source.name):
            start = _start_of_table(data, pieces, source.name, is_table)
            if start:
                return start
        for piece in pieces:
            _append(data, piece, source.name)
        content = _decoded(data, text)
        del data  # before cleaning makes further copies
    text.content = clean(content, source.name)
    if text.content.count("\n") > MAX_GENES:
        raise text.error(f"too large: the limit is {MAX_GENES:,} lines a file")
    return text


def _read_head(pieces: Pieces, data: bytearray, name: str) -> bool:
    """Read into `data` enough to tell a table by. False if the file ends before that."""
    for piece in pieces:
        _append(data, piece, name)
        # Comments can fill megabytes before the first row.
        if len(data) > _HEAD and piece.count(b"\n") > 2 * piece.count(b"\n#"):
            return True
    return False


def _append(data: bytearray, piece: bytes, name: str) -> None:
    if len(data) + len(piece) > MAX_BYTES:
        raise too_large(name, MAX_BYTES)
    data.extend(piece)


def _start_of_table(
    data: bytearray, pieces: Pieces, name: str, is_table: Callable[[Text], bool]
) -> Text | None:
    """The text that holds these first bytes and streams the other pieces, if it is a table."""
    head, _, part_of_line = bytes(data).rpartition(b"\n")
    if wide_encoding(head):  # it cannot be cut into lines before it is decoded
        return None
    start = Text(name, "")
    start.content = clean(_decoded(head + b"\n", start), name)
    if not is_table(start):
        return None
    pieces.is_streamed = True
    start.rest = _whole_lines(chain([part_of_line], pieces), start)
    return start


def _whole_lines(pieces: Iterable[bytes], text: Text) -> Iterator[bytes]:
    """The same bytes, cut at line ends only."""
    part_of_line = b""
    for piece in pieces:
        lines, line_end, part_of_line = (part_of_line + piece).rpartition(b"\n")
        if len(part_of_line) > _LONGEST_LINE_MB * 2**20:
            raise text.error(f"this table has a line of over {_LONGEST_LINE_MB} MB")
        if line_end:
            yield lines + line_end
    yield part_of_line


def _in_batches(content: str) -> Iterator[str]:
    start = 0
    last = len(content) - 1  # where a line end starts no further line
    while (end := content.find("\n", start + _BATCH, last)) >= 0:
        yield content[start:end]
        start = end + 1
    yield content[start:].removesuffix("\n")


def _decoded(data: bytes | bytearray, text: Text) -> str:
    """Bytes of the text as characters. If the encoding is a guess, the text says so once."""
    content = as_unicode(data, text.name)
    if content is not None:
        return content
    note = "not UTF-8, so read as Windows-1252; in another code page, accents will look wrong"
    if text.about(note) not in text.notes:
        text.note(note)
    return as_windows_1252(data)
