"""A file's bytes, unpacked piece by piece, so that a large one is never held whole."""

import bz2
import gzip
import io
import lzma
import re
import sys
import zlib
from collections.abc import Callable, Iterator
from typing import IO, NamedTuple

from ..model.errors import InputError
from . import oversize
from .oversize import Verdict

# Unpacked bytes of a table that is streamed. A browser tab is slower.
MAX_STREAMED = 2 * 10**9 if sys.platform == "emscripten" else 10**10
_PIECE = 1 << 20  # bytes; Ctrl-C is noticed between two pieces at the latest
_PIECES_PER_FORECAST = 8
_READ_AHEAD = 128 << 10  # packed bytes that an unpacker may have read, and not yet unpacked
_LONGEST_NAME = 200  # in a message; what cannot be opened may be a whole text, given as a path

Opener = Callable[[], io.BufferedReader]


class Source(NamedTuple):
    """Text that was typed, a file's content, or a way to open a file that is read only once."""

    name: str
    content: str | bytes | Opener


class _Packing(NamedTuple):
    name: str
    start: bytes  # a pattern for the first bytes of such a file
    unpack: Callable[[IO[bytes]], io.BufferedIOBase]
    judge: Callable[[IO[bytes], int, int], Verdict]


_PACKINGS = (
    _Packing("gzip", rb"\x1f\x8b", lambda file: gzip.GzipFile(fileobj=file), oversize.of_gzip),
    # A text can start with BZh, but not go on with the mark of a block, or of the stream's end.
    _Packing("bzip2", rb"(?s)BZh.(1A|\x17r)", bz2.BZ2File, oversize.of_bzip2),
    _Packing("xz", rb"\xfd7zXZ", lzma.LZMAFile, oversize.of_xz),
)


def too_large(name: str, limit: int, is_estimate: bool = False) -> InputError:
    """The error for a file that unpacks to more than `limit` bytes."""
    size = f"{limit // 10**9} GB" if limit >= 10**9 else f"{limit // 10**6} MB"
    message = f"too large: the limit is {size} a file, counted unpacked"
    if is_estimate:
        message += (
            ". That this one is larger is an estimate, from samples all through it; "
            "if it is not, unpack it first"
        )
    return InputError(message, source=name)


class Pieces:
    """The unpacked bytes of a file, which can be gone through once.

    A file of more than `MAX_STREAMED` bytes is refused, as early as that can be told:

    - a plain file at once, by its size;
    - a packed one by a look at all of it (see `oversize`), which is taken as soon as the part that
      is being read suggests that it is too large;
    - if that leaves doubt, by unpacking it without parsing it;
    - a pipe, which cannot be read ahead, when that much has come through it.
    """

    def __init__(self, name: str, content: bytes | Opener) -> None:
        self._name = name
        self._pieces = self._read(content)
        # Set by a reader that will go on to the limit. For any other, doubt is not worth settling.
        self.is_streamed = False

    def __iter__(self) -> Iterator[bytes]:
        return self._pieces

    def _read(self, content: bytes | Opener) -> Iterator[bytes]:
        packing = None
        try:
            with _opened(content) as file:
                size = _size(file)
                start = file.peek(6)
                packing = next((p for p in _PACKINGS if re.match(p.start, start)), None)
                if packing and size:
                    yield from self._looking_ahead(file, size, packing)
                elif size > MAX_STREAMED:
                    raise too_large(self._name, MAX_STREAMED)
                else:
                    yield from self._up_to_limit(packing.unpack(file) if packing else file)
        except (OSError, EOFError, zlib.error, lzma.LZMAError) as error:
            if packing:
                message = f"this {packing.name} file is damaged or cut short"
            else:
                message = f"cannot be read: {getattr(error, 'strerror', error)}"
            raise InputError(message, source=self._name[:_LONGEST_NAME]) from None

    def _up_to_limit(self, stream: io.BufferedIOBase) -> Iterator[bytes]:
        done = 0
        while piece := stream.read(_PIECE):
            done += len(piece)
            if done > MAX_STREAMED:
                raise too_large(self._name, MAX_STREAMED)
            yield piece

    def _looking_ahead(self, file: IO[bytes], size: int, packing: _Packing) -> Iterator[bytes]:
        """The pieces of a packed file, with at most one look at all of it and one count."""
        start = before = file.tell()
        verdict = None
        for number, piece in enumerate(self._up_to_limit(packing.unpack(file)), 1):
            here = file.tell()
            if verdict is None and number % _PIECES_PER_FORECAST == 0:
                forecast = _forecast(number, just_read=here - before, left=size - here)
                before = here
                if forecast > MAX_STREAMED:
                    verdict = packing.judge(file, size, MAX_STREAMED)
                    file.seek(here)
            if verdict in (Verdict.OVER, Verdict.OVER_BY_SAMPLES):
                is_estimate = verdict is Verdict.OVER_BY_SAMPLES
                raise too_large(self._name, MAX_STREAMED, is_estimate)
            if verdict is Verdict.DOUBTFUL and self.is_streamed:
                file.seek(start)
                for _ in self._up_to_limit(packing.unpack(file)):
                    pass  # this refuses the file, or shows that it is within the limit
                file.seek(here)
                verdict = Verdict.NO_SIGN
            yield piece


def _forecast(pieces: int, just_read: int, left: int) -> float:
    """The unpacked size, if the packed bytes that are left pack as well as those just read."""
    pieces_per_byte = _PIECES_PER_FORECAST / max(1, just_read)
    return _PIECE * (pieces + pieces_per_byte * (left + _READ_AHEAD))


def _opened(content: bytes | Opener) -> io.BufferedReader:
    if isinstance(content, bytes):
        return io.BufferedReader(io.BytesIO(content))
    return content()


def _size(file: io.BufferedIOBase) -> int:
    """The number of bytes in a file; 0 for a pipe."""
    if not file.seekable():
        return 0
    here = file.tell()
    end = file.seek(0, io.SEEK_END)
    file.seek(here)
    return end
