"""The sequences that the page lists, for a user to tick those to leave out."""

from contextlib import suppress
from itertools import groupby

from ...formats.placed import natural_key
from ...formats.saved.json_text import Json
from ...model.errors import InputError
from ...pairing import sequences_of
from .given import Given

_MOST_LISTED = 100  # of one genome; a pattern serves better for the rest


def listed_sequences(given: Given) -> list[Json]:
    """For each genome or subgenome. There are none until it is clear which are compared."""
    listed: list[Json] = []
    if given.reading.saved:
        return listed
    with suppress(InputError):
        every = sequences_of(given.reading, given.options)
        for genome, group in groupby(every, key=lambda each: each.genome):
            own = list(group)
            largest = set(sorted(own, key=lambda each: -each.genes)[:_MOST_LISTED])
            shown = sorted(
                (each for each in own if each in largest),
                key=lambda each: (not each.kind, natural_key(each.name)),  # the suspects first
            )
            sequences = [
                {"name": each.name, "address": each.address, "genes": each.genes, "kind": each.kind}
                for each in shown
            ]
            listed.append({"genome": genome, "sequences": sequences, "more": len(own) - len(shown)})
    return listed
