"""The parameter m: how many genes of a family the duplicated genome has, or had before losses."""

from collections.abc import Sequence
from operator import index
from typing import SupportsIndex

from .errors import InputError

COPY_LETTERS = "abcdef"  # the paper's indices a and b, continued
MOST_COPIES = len(COPY_LETTERS)
_IN_TWO_ROUNDS = {
    4: "a rearrangement between two duplications in a row counts twice",
    6: "a rearrangement between two rounds counts twice if a duplication followed it, and three "
    "times if a triplication did",
}


def checked_copies(copies: object) -> int:
    """A user's number of copies of a duplicated genome, as an int.

    >>> checked_copies(3)
    3
    >>> checked_copies(8)
    Traceback (most recent call last):
    doubledist.model.errors.InputError: 8 copies are too many: doubledist handles 2 to 6
    """
    if not isinstance(copies, SupportsIndex) or isinstance(copies, bool) or index(copies) < 2:
        raise InputError(f"copies must be a whole number from 2 to {MOST_COPIES}; got {copies!r}")
    if index(copies) > MOST_COPIES:
        raise InputError(f"{copies} copies are too many: doubledist handles 2 to {MOST_COPIES}")
    return index(copies)


def multiplied(copies: int) -> str:
    """What was done to a genome that has so many copies.

    >>> multiplied(2), multiplied(3), multiplied(6)
    ('doubled', 'tripled', 'multiplied by 6')
    """
    return {2: "doubled", 3: "tripled", 4: "quadrupled"}.get(copies, f"multiplied by {copies}")


def multiple_name(copies: int) -> str:
    """What a genome of so many copies of S is called, after "a" or "the".

    >>> multiple_name(2), multiple_name(3), multiple_name(6)
    ('doubling', 'tripling', '6-fold')
    """
    return {2: "doubling", 3: "tripling", 4: "quadrupling"}.get(copies, f"{copies}-fold")


def one_multiplication_note(copies: int) -> str:
    """What belongs beside a result, if so many copies can also have come about in two rounds.

    >>> [copies for copies in range(1, 7) if one_multiplication_note(copies)]
    [4, 6]
    """
    if copies not in _IN_TWO_ROUNDS:
        return ""
    return f"This models one multiplication by {copies}: {_IN_TWO_ROUNDS[copies]}."


def with_multiplication_note(notes: Sequence[str], copies: int) -> tuple[str, ...]:
    """The notes of a comparison, and then that one. It follows from m, and so is not kept."""
    note = one_multiplication_note(copies)
    return (*notes, note) if note else tuple(notes)
