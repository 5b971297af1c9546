"""From positions on chromosomes to coordinates of the picture, and scales to read them by."""

import math
from collections.abc import Container, Sequence
from copy import copy
from typing import NamedTuple, Self

from ...model.words import plural
from .rulers import Ruler

TICK_LENGTH = 5
TICK_LABEL_BASELINE = 18  # down from a horizontal scale
_LEAST_TICK_SPACING = 60
_KB = 1000
_MB = 1_000_000


class Extent(NamedTuple):
    """The part of an axis that one chromosome takes."""

    start: float
    end: float

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    @property
    def length(self) -> float:
        return self.end - self.start


class GenomeAxis:
    """Chromosomes end to end on a line of the picture, all to one scale.

        0                                  size
        |-------->  gap  <-----  gap  ------->|
                         flipped

    `flipped` has the numbers of those that are drawn from their end.

    >>> axis = GenomeAxis([Ruler(0, "a", 6, 6), Ruler(1, "b", 3, 3)], 100, gap=10, flipped={1})
    >>> axis.at(0, position=2), axis.at(1, position=2)
    (20.0, 80.0)
    """

    def __init__(
        self, rulers: Sequence[Ruler], size: float, gap: float = 0, flipped: Container[int] = ()
    ) -> None:
        self.rulers = rulers
        self.named_among = rulers  # a short name tells a chromosome from all of these
        self.size = size
        self.flipped = flipped
        self.gap = min(gap, size / 4 / len(rulers))  # all take less than a quarter of the line
        room = size - self.gap * (len(rulers) - 1)
        self.scale = room / sum(ruler.length for ruler in rulers)  # pixels for each bp or gene
        self.extents: dict[int, Extent] = {}  # on the line, by the number of the ruler
        start = 0.0
        for ruler in rulers:
            length = ruler.length * self.scale
            self.extents[ruler.number] = Extent(start, start + length)
            start += length + self.gap

    def part(self, extents: dict[Ruler, Extent], scale: float) -> Self:
        """Only these chromosomes, at other places and to another scale. They keep their names."""
        part = copy(self)
        part.rulers, part.scale = list(extents), scale
        part.extents = {ruler.number: extent for ruler, extent in extents.items()}
        return part

    def at(self, number: int, position: float) -> float:
        """The coordinate of a position on the ruler of this number."""
        start, end = self.extents[number]
        along = position * self.scale
        return end - along if number in self.flipped else start + along


class Tick(NamedTuple):
    """A round position on a scale."""

    position: float
    label: str


def ticks(length: float, size: float, in_bases: bool) -> tuple[list[Tick], str]:
    """The ticks for a length that is drawn `size` pixels long, and the unit of their labels.

    Their step is the least of 1, 2, 5, 10, 20, ... that leaves room for the labels.

    >>> marks, unit = ticks(5_000_000, size=200, in_bases=True)
    >>> [mark.label for mark in marks], unit
    (['0', '2', '4'], 'Mb')
    """
    least_step = max(1, length * _LEAST_TICK_SPACING / size)
    power = 10 ** math.floor(math.log10(least_step))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least_step)
    divisor, unit = _unit(length, in_bases)
    positions = range(0, int(length) + 1, step)
    return [Tick(position, f"{position / divisor:,g}") for position in positions], unit


def _unit(length: float, in_bases: bool) -> tuple[int, str]:
    """The size and the name of the largest unit that goes twice into the length."""
    if not in_bases:
        return 1, "genes"
    if length >= 2 * _MB:
        return _MB, "Mb"
    if length >= 2 * _KB:
        return _KB, "kb"
    return 1, "bp"


def length_in_words(length: float, in_bases: bool) -> str:
    """Such as "12 genes" or "3.4 Mb"."""
    if not in_bases:
        return f"{length:,.0f} {plural(length, 'gene')}"
    if length >= _MB:
        return f"{length / _MB:,.1f} Mb"
    return f"{length / _KB:,.1f} kb"
