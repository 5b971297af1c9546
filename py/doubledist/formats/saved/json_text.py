"""JSON as text: parsed with care for the browser's stack, and written in pieces."""

import json
from collections.abc import Iterator
from typing import Any

from ..text import Text

Json = dict[str, Any]

_MOST_OPEN_BRACKETS = 50  # the saved formats need fewer than ten
_INDENTED_LEVELS = 4  # so that an operation of a scenario takes one line, and not twenty


class Damaged(ValueError):
    """A saved file cannot be as it was written. The text says what is wrong with it."""


def parse(text: Text) -> Json:
    """The object in the text, or an empty one if it holds JSON that we cannot have written."""
    if not _is_shallow(text.content):
        return {}
    try:
        document = json.loads(text.content)
    except json.JSONDecodeError as error:
        raise text.error(f"this JSON is damaged or cut short: {error.msg}", error.lineno) from None
    except ValueError:  # a number of thousands of digits
        return {}
    return document if isinstance(document, dict) else {}


def _is_shallow(content: str) -> bool:
    """Whether it is safe to parse. The parser recurses, which can end the browser's Python."""
    without_escapes = content.replace("\\\\", "").replace('\\"', "")
    depth = 0
    for between_strings in without_escapes.split('"')[::2]:
        depth += between_strings.count("[") + between_strings.count("{")
        if depth > _MOST_OPEN_BRACKETS:
            return False
        depth -= between_strings.count("]") + between_strings.count("}")
    return True


def pieces(document: Json) -> Iterator[str]:
    """Indented JSON. It is never held whole, as each witness can take tens of megabytes."""
    yield from _indented(document, level=0)
    yield "\n"


def _indented(value: object, level: int) -> Iterator[str]:
    if not value or not isinstance(value, dict | list):
        yield json.dumps(value)
        return
    if isinstance(value, dict):
        opening, closing = "{", "}"
        items = [(f'"{key}": ', item) for key, item in value.items()]  # our keys need no escapes
    else:
        opening, closing = "[", "]"
        items = [("", item) for item in value]
    margin, before = "\n" + " " * level, opening
    for label, item in items:
        if level + 1 == _INDENTED_LEVELS:  # in one piece, as a scenario has very many of these
            yield f"{before}{margin} {label}{json.dumps(item)}"
        else:
            yield f"{before}{margin} {label}"
            yield from _indented(item, level + 1)
        before = ","
    yield margin + closing
