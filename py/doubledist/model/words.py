"""Numbers and users' text, as they stand in a sentence."""

import re
from collections.abc import Sequence

_LONGEST_QUOTE = 60


def plural(number: float, noun: str, many: str = "") -> str:
    """The noun in the form that goes with `number`. Give `many` where that is not the noun + s.

    >>> plural(1, "gene"), plural(2, "gene"), plural(0, "family", "families")
    ('gene', 'genes', 'families')
    """
    if number == 1:
        return noun
    return many or noun + "s"


def count(number: int, noun: str, many: str = "") -> str:
    """A number with its noun.

    >>> count(1, "gene"), count(2500, "family", "families")
    ('1 gene', '2,500 families')
    """
    return f"{number:,} {plural(number, noun, many)}"


def times(number: int) -> str:
    """How often something occurs.

    >>> times(0), times(2), times(3)
    ('nowhere', 'twice', '3 times')
    """
    return {0: "nowhere", 1: "once", 2: "twice"}.get(number, f"{number} times")


def listed(items: Sequence[str]) -> str:
    """All of these, with "and" before the last.

    >>> listed(["A"]), listed(["A", "B"]), listed(["A", "B", "D"])
    ('A', 'A and B', 'A, B and D')
    """
    *first, last = items
    return f"{', '.join(first)} and {last}" if first else last


def quote(text: str) -> str:
    """A user's text in quotes, cut to fit into a message."""
    if len(text) > _LONGEST_QUOTE:
        text = text[: _LONGEST_QUOTE - 3] + "..."
    return f"'{text}'"


def percent_escape(character: re.Match[str]) -> str:
    """For `re.sub`: a character's bytes in UTF-8, as a URL or a GFF3 file would write them."""
    return "".join(f"%{byte:02X}" for byte in character[0].encode("utf-8", "surrogatepass"))


def first_few(items: Sequence[str], most: int) -> str:
    """A list that shows where it was cut.

    >>> first_few(["a", "b", "c"], most=2)
    'a, b, ...'
    """
    return ", ".join([*items[:most], "..."] if len(items) > most else items)
