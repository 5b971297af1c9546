r"""A name for every chromosome of a row, however short its bar is.

A name that does not fit in its bar goes into a band beside the row. There the names make room for
each other, and a line leads from each bar to its name:

    [   ] [ ] [] []
      |    |  /   \
     A01  D01 D02 D03
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from ..drawing.chromosomes.glyphs import BAR_HEIGHT
from ..drawing.shapes import SMALL_FONT, Shape, line, shape
from .axes import GenomeAxis
from .labels import TO_BASELINE, label_width, upright
from .rows import (
    THINNEST_BAR,
    GenomeRow,
    bar_body,
    bars,
    chromosome_bar,
    fits_in_bar,
    marked_names,
)

UPRIGHT_PITCH = SMALL_FONT  # the room along the row for a name that stands upright

_LEADER = 6  # the height of the line from a bar to its name
_AROUND_NAME = 4  # the room that a name takes beyond its text
_MOST_LEVEL_SHIFT = 14  # from a bar to its name; if one would be further, all stand upright


class NameBand:
    """Where the names of an axis stand. Its `height` is 0 if they fit in their bars."""

    def __init__(self, axis: GenomeAxis, *, is_within: bool) -> None:
        """A band that `is_within` its row splits all bars, and so takes all names if any."""
        self.axis = axis
        names = marked_names(axis)
        too_long = {
            number: name
            for number, name in names.items()
            if not fits_in_bar(name, axis.extents[number].length)
        }
        self._names = names if is_within and too_long else too_long
        wanted = [axis.extents[number].middle for number in self._names]
        widths = [label_width(name) + _AROUND_NAME for name in self._names.values()]
        middles = spread(wanted, widths, axis.size)
        shifts = (abs(middle - own) for middle, own in zip(middles, wanted, strict=True))
        self._is_level = sum(widths) <= axis.size and max(shifts, default=0) <= _MOST_LEVEL_SHIFT
        if not self._is_level:
            middles = spread(wanted, [UPRIGHT_PITCH] * len(wanted), axis.size)
        self._middles = dict(zip(self._names, middles, strict=True))
        self._text_height = SMALL_FONT + _AROUND_NAME if self._is_level else max(widths)
        self.height = self._text_height + _LEADER if self._names else 0

    def beside(self, row: GenomeRow, is_above: bool) -> Iterator[Shape]:
        """The bars of the row, with the band above or below them."""
        yield from bars(row)
        edge, way = (row.top, -1) if is_above else (row.bottom, 1)
        for number in self._names:
            yield self._leader(number, edge, way)
            yield self._name(number, edge + way * (_LEADER + self._text_height / 2))

    def within(self, row: GenomeRow) -> Iterator[Shape]:
        """The bars of a row with ribbons on both sides, split along their length for the band."""
        if not self._names:
            yield from bars(row)
            return
        upper = row._replace(height=(BAR_HEIGHT - _LEADER) / 2)
        lower = upper._replace(top=row.bottom - upper.height)
        for ruler in self.axis.rulers:
            yield chromosome_bar(
                upper,
                ruler,
                bar_body(lower, ruler, least_width=THINNEST_BAR),
                self._leader(ruler.number, upper.bottom, way=1),
                self._leader(ruler.number, lower.top, way=-1),
                self._name(ruler.number, row.top + row.height / 2),
            )

    def _leader(self, number: int, edge: float, way: int) -> Shape:
        """From the edge of a bar to its name: down if `way` is 1, and up if it is -1."""
        start = self.axis.extents[number].middle, edge
        return line("frame", start, (self._middles[number], edge + way * _LEADER))

    def _name(self, number: int, y: float) -> Shape:
        """The name, with its middle at this height."""
        name, x = self._names[number], self._middles[number]
        if self._is_level:
            return shape("text", "small middle", name, x=x, y=y + TO_BASELINE)
        return upright("small middle", name, x + TO_BASELINE, y)


def spread(wanted: Sequence[float], sizes: Sequence[float], room: float) -> list[float]:
    """Middles for labels of these sizes between 0 and `room`, in order and near the wanted ones.

    Each label is shifted from where it would be if all were packed to the left. They do not overlap
    if the shifts never fall, so neighbours whose shifts would are pooled, and share their mean.

    >>> spread([10, 50, 52, 99], [10, 10, 10, 10], room=100)
    [10.0, 46.0, 56.0, 95.0]
    """
    packed = [end - size / 2 for end, size in zip(accumulate(sizes), sizes, strict=True)]
    pools: list[tuple[float, int]] = []  # the mean shift of each, and its number of labels
    for middle, leftmost in zip(wanted, packed, strict=True):
        shift, labels = middle - leftmost, 1
        while pools and pools[-1][0] > shift:
            other, more = pools.pop()
            shift, labels = (shift * labels + other * more) / (labels + more), labels + more
        pools.append((shift, labels))
    slack = room - sum(sizes)
    shifts = (max(0, min(slack, shift)) for shift, labels in pools for _ in range(labels))
    return [leftmost + shift for leftmost, shift in zip(packed, shifts, strict=True)]
