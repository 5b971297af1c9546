"""The JSON files that `--json` prints and the page downloads. Every later release opens them.

    format                versions   written, read and migrated by
    doubledist-result     1, 2, 3    distances.py
    doubledist-ancestor   1          ancestors.py

Both have an ``input``, which says what was compared (inputs.py), and ``results``. What is read from
them is only a claim: `results.saving` rescores it before it is shown.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...model.comparison import Comparison
from ...version import __version__
from ..text import Text
from . import ancestors, distances, json_text
from .ancestors import SavedAncestor
from .distances import SavedDistance

_VERSIONS = {distances.FORMAT: distances.VERSIONS, ancestors.FORMAT: ancestors.VERSIONS}
# All that a field of the wrong type or size can raise. An InputError is a ValueError.
DAMAGE = LookupError, TypeError, ValueError, AttributeError, OverflowError


class Saved(NamedTuple):
    """The content of a file in either format."""

    comparison: Comparison
    distances: Sequence[SavedDistance] = ()
    ancestors: Sequence[SavedAncestor] = ()


def write(saved: Saved, resolution: Sequence[Saved] = ()) -> Iterator[str]:
    """A saved result, or a saved ancestor if there are no distances. The text comes in pieces.

    `resolution` has the results for each of several N. They are for other programs, and are not
    read back.
    """
    if saved.distances:
        format, version = distances.FORMAT, distances.version_for(saved.comparison)
        body = distances.write(saved.comparison, saved.distances, saved.ancestors)
    else:
        format, version = ancestors.FORMAT, ancestors.VERSIONS[-1]
        body = ancestors.write(saved.comparison, saved.ancestors)
    if resolution:
        body["resolution"] = [
            distances.write_briefly(each.comparison, each.distances) for each in resolution
        ]
    return json_text.pieces(
        {"format": format, "version": version, "doubledist": __version__} | body
    )


def read(text: Text) -> Saved:
    """A file of either format and any version. Its notes are added to those of the text."""
    document = json_text.parse(text)
    format = document.get("format")
    if not isinstance(format, str) or format not in _VERSIONS:
        raise text.error("this JSON is not a result saved by doubledist")
    if document.get("version") not in _VERSIONS[format]:
        raise text.error("this result was saved by a newer doubledist; update to open it")
    try:
        if format == ancestors.FORMAT:
            comparison, found = ancestors.read(document)
            saved = Saved(comparison, ancestors=found)
        else:
            saved = Saved(*distances.read(document))
    except json_text.Damaged as error:
        raise text.error(f"this saved result is damaged: {error}") from None
    except DAMAGE:
        raise text.error("this saved result is damaged") from None
    text.notes += dict.fromkeys([*saved.comparison.notes, _what_is_trusted(saved)])
    if "resolution" in document:
        text.notes.append("of the results for several N in this file, only the last is opened")
    return saved._replace(comparison=replace(saved.comparison, notes=tuple(text.notes)))


def _what_is_trusted(saved: Saved) -> str:
    comparison = saved.comparison
    largest_linear_k = 2 if comparison.losses else 6
    searched = "every k" if comparison.duplicated.copies > 2 else f"k above {largest_linear_k}"
    note = f"saved results are rescored; for {searched} their lower bounds are as they were saved"
    return f"{note}; so are those of ancestors" if saved.ancestors else note
