"""From the arguments that the commands share to a reading and its options."""

import io
import sys
from argparse import Namespace
from dataclasses import fields, replace
from typing import cast

from ..formats.reading import Reading, read
from ..formats.source import Source
from ..library.analysis import copies_to_read
from ..library.files import open_source
from ..model.errors import InputError
from ..pairing.options import Options
from ..results.tables import TABLES
from .terminal import check_writable

_OUTPUT_OPTIONS = "output", "table", "ancestor", *TABLES  # a command has some of them


def read_input(arguments: Namespace) -> Reading:
    """Read the files, once it is clear that the outputs can be written."""
    names = [*arguments.files, *filter(None, [arguments.homologs])]
    sources = sources_of(names)
    outputs = [getattr(arguments, option, None) for option in _OUTPUT_OPTIONS]
    check_writable(filter(None, outputs), names)
    table = sources.pop() if arguments.homologs else None
    return read(sources, arguments.format, table, arguments.columns)


def options_of(arguments: Namespace, reading: Reading) -> Options:
    """The options for one pair."""
    if len(arguments.min_block) > 1:
        raise InputError(
            "this takes one N. Several go with solve or distance for one pair, or with "
            "draw --view resolution."
        )
    min_block = arguments.min_block[0] if arguments.min_block else None
    return replace(options_for_any_n(arguments, reading), min_block=min_block)


def options_for_any_n(arguments: Namespace, reading: Reading) -> Options:
    """The options but for N. Each argument has the name of its field."""
    values = {field.name: getattr(arguments, field.name) for field in fields(Options)}
    values["exclude"] = tuple(arguments.exclude)
    values["copies"] = copies_to_read(reading, arguments.copies)
    values["min_block"] = None
    return Options(**values)


def sources_of(names: list[str]) -> list[Source]:
    """The files of these names, where - is standard input. None is opened yet."""
    if names.count("-") > 1:
        raise InputError("standard input (-) can be read only once")
    return list(map(_source, names))


def _source(name: str) -> Source:
    if name != "-":
        return open_source(name)
    return Source("stdin", lambda: io.BufferedReader(cast(io.RawIOBase, sys.stdin.buffer)))
