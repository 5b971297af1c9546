"""A large annotation or table of hits, read from the browser's file in pieces and condensed."""

import gzip
import io
from base64 import b64encode
from collections.abc import Callable, Iterable
from typing import Any

from ...formats import tables
from ...formats.others import refuse_others
from ...formats.reading import can_be_streamed
from ...formats.saved.json_text import Json
from ...formats.source import Source
from ...formats.tables import condensed, hits
from ...formats.text import Text, decode
from ...model.memory import no_collection

Slicer = Callable[[int, int], bytes]  # a file's bytes, from one place up to another
_BUFFER = 4 << 20


class _BrowserFile(io.RawIOBase):
    """A file that the browser holds. Each read tells which share of it has been reached."""

    def __init__(self, size: int, read: Slicer, tell: Callable[[float], None]) -> None:
        self._size = size
        self._read = read
        self._tell = tell
        self._at = 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = 0) -> int:
        start = {io.SEEK_SET: 0, io.SEEK_CUR: self._at, io.SEEK_END: self._size}[whence]
        self._at = start + offset
        return self._at

    def readinto(self, buffer: Any) -> int:
        view = memoryview(buffer)
        data = self._read(self._at, self._at + len(view))
        view[: len(data)] = data
        self._at += len(data)
        self._tell(self._at / max(1, self._size))
        return len(data)


@no_collection()
def condense(request: Json, read: Slicer, send: Callable[[Json], None]) -> Json:
    """What is needed of a file that can be streamed, gzipped. No data for any other file."""
    name = request["name"]
    file = _BrowserFile(
        request["size"], read, lambda done: send({"stage": f"Reading {name}", "done": done})
    )
    text = decode(Source(name, lambda: io.BufferedReader(file, _BUFFER)), can_be_streamed)
    refuse_others(text)
    if not text.rest:
        return {"data": None}
    packed = io.BytesIO()
    with gzip.GzipFile(fileobj=packed, mode="wb", compresslevel=1, mtime=0) as writer:
        for part in _condensed(text, request["columns"] or None):
            writer.write(part.encode())
    return {"data": b64encode(packed.getbuffer()).decode()}


def _condensed(text: Text, columns: str | None) -> Iterable[str]:
    if format := tables.detect(text, expected=False):
        return [condensed.write(tables.read(text, format, columns), format)]
    return hits.condense(text)
