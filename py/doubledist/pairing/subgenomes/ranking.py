"""Copies that are ranked by some sign, and where that sign is too weak to rank them."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import TypeVar

Sign = TypeVar("Sign")


def too_close(ranked: Sequence[Sign], is_ahead: Callable[[Sign, Sign], bool]) -> set[int]:
    """The places of those that are not clearly ahead of the next, or behind the one before.

    >>> too_close([90, 52, 50], lambda first, second: first > second + 10)
    {1, 2}
    """
    close = set()
    for place, (first, second) in enumerate(pairwise(ranked)):
        if not is_ahead(first, second):
            close |= {place, place + 1}
    return close
