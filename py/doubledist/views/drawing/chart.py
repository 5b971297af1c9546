"""A chart of a distance against a few settings, such as k.

       5
5 -----o---------------------------     Each setting has a column, and the columns are evenly
         `--.  4        ≤4              spaced. The line is dotted where it skips a setting. A
4 -----------`-o . . . . O---------     distance that is not proven is hollow, and has a bar
                         |              down to its lower bound.
3 -----------------------'---------
       2       4        DCJ
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from .shapes import NORMAL_FONT, Box, Point, Shape, line, shape, text_width, title

HOLLOW = "A hollow point is not proven: its bar reaches down to the lower bound."

_TOP = 30  # the room above the grid, for the value of the highest point
_BOTTOM = 36  # and below it, for the labels of the columns
_LABEL_BASELINE = 26  # from the grid

_NARROWEST_COLUMN, WIDEST_COLUMN = 44, 130
_AROUND_VALUE = 8  # a column is at least this much wider than a value
_COLUMN_ROUNDING = 8
_AXIS_MARGIN = 10  # the grid starts this far after the room for a level's number
_AXIS_GAP = 8  # from a level's number to its line
_AXIS_BASELINE = 4  # below the line
_RADIUS = 6
_VALUE_RISE = 13
_MOST_VALUE_SHIFT = 14  # to the right, off the line that comes down from the left

_MOST_TICKS = 6  # that fit between the lowest value and the highest
_FINEST_TICK = 0.5  # a distance is a multiple of it


class ChartPoint(NamedTuple):
    """The distance for one setting."""

    label: str
    setting: str  # in full, for the tooltip: "k = 4"
    distance: float
    lower_bound: float
    attributes: Mapping[str, str | float]  # by which the page knows what was pressed
    is_current: bool = False
    skips: bool = False  # whether there are settings between it and the one before

    @property
    def is_proven(self) -> bool:
        return self.distance == self.lower_bound

    @property
    def value(self) -> str:
        return _number(self.distance) if self.is_proven else f"≤{_number(self.distance)}"

    @property
    def classes(self) -> str:
        return "point current" if self.is_current else "point"


def pressable(is_button: bool, **data: str) -> dict[str, str | float]:
    """The attributes of a point that has this data, and may be a button."""
    return {**data, "role": "button", "tabindex": 0} if is_button else {**data}


class ColumnChart:
    """The two scales that fit the points, and what is drawn on them."""

    def __init__(
        self,
        points: Sequence[ChartPoint],
        size: Point,
        widest_column: float,
        from_zero: bool = False,
    ) -> None:
        width, self._height = size
        self._grid_height = self._height - _TOP - _BOTTOM
        self._points = points
        least = 0 if from_zero else min(point.lower_bound for point in points)
        most = max(point.distance for point in points)
        self._tick = tick = _tick(most - least)
        # The grid's lowest and highest levels are whole ticks, and at least one tick apart.
        self._low = math.floor(least / tick) * tick
        self._high = max(math.ceil(most / tick), least // tick + 1) * tick

        number_width = max(text_width(f"{end:.1f}", NORMAL_FONT) for end in (self._low, self._high))
        self.left = number_width + _AXIS_MARGIN
        even_share = min(widest_column, (width - self.left) / len(points))
        self.column_width = max(number_width + _AROUND_VALUE, _NARROWEST_COLUMN, even_share)
        self._right = self.left + self.column_width * len(points)

    def draw(self) -> Box:
        points = map(self._point, range(len(self._points)))
        return Box(self._right, self._height, [*self._grid(), *self._trend(), *points])

    def middle(self, column: int) -> float:
        return self.left + self.column_width * (column + 0.5)

    def _y(self, distance: float) -> float:
        return _TOP + self._grid_height * (self._high - distance) / (self._high - self._low)

    def _place(self, column: int) -> Point:
        return self.middle(column), self._y(self._points[column].distance)

    def _grid(self) -> Iterator[Shape]:
        """A line and a number for each level."""
        ticks = round((self._high - self._low) / self._tick)
        for i in range(ticks + 1):
            level = self._low + i * self._tick
            y = self._y(level)
            yield line("grid", (self.left, y), (self._right, y))
            yield shape(
                "text", "axis", _number(level), x=self.left - _AXIS_GAP, y=y + _AXIS_BASELINE
            )

    def _trend(self) -> Iterator[Shape]:
        """The line from each point to the next."""
        for column, point in enumerate(self._points[1:], 1):
            classes = "trend skips" if point.skips else "trend"
            yield line(classes, self._place(column - 1), self._place(column))

    def _point(self, column: int) -> Shape:
        """All of one column: its background, the point with its bar and value, and its label."""
        point = self._points[column]
        x, y = self._place(column)
        width = self.column_width
        background = shape(
            "rect",
            "column",
            x=x - width / 2,
            y=0,
            width=width,
            height=self._height,
            rx=_COLUMN_ROUNDING,
        )
        value_shift = min(_MOST_VALUE_SHIFT, width / 5)
        parts = [
            title(f"{point.setting}: distance {point.value}"),
            background,
            line("range", (x, y), (x, self._y(point.lower_bound))),
            shape("circle", "" if point.is_proven else "unproven", cx=x, cy=y, r=_RADIUS),
            shape("text", "value", point.value, x=x + value_shift, y=y - _VALUE_RISE),
            shape("text", "k", point.label, x=x, y=_TOP + self._grid_height + _LABEL_BASELINE),
        ]
        return shape("g", point.classes, *parts, **point.attributes)


def _number(distance: float) -> str:
    """In full, and with no ".0"."""
    return f"{distance:.10g}"


def _tick(span: float) -> float:
    """The step between two levels of the grid: the finest round number that gives few enough.

    >>> _tick(0), _tick(4), _tick(25), _tick(700)
    (0.5, 1.0, 5.0, 200.0)
    """
    power_of_ten = 10.0 ** math.floor(math.log10(max(span, 1)))
    round_numbers = power_of_ten / 5, power_of_ten / 2, power_of_ten, 2 * power_of_ten
    least = max(span / _MOST_TICKS, _FINEST_TICK)
    return next(tick for tick in round_numbers if tick >= least)
