"""The view of the distance, and of the genes that it rests on, as N grows.

325
 o                        above: the distance
   `-.  164
       `-o---.  101
              `--o
 5      10      20        N
[#]     [#]     [#]       below: the genes of D in blocks
"""

import math
from collections.abc import Sequence

from ..model.measure import symbol
from .drawing.chart import HOLLOW, WIDEST_COLUMN, ChartPoint, ColumnChart, pressable
from .drawing.shapes import (
    Box,
    caption,
    line,
    shape,
    stack,
)
from .view import Picture, Request, ResolutionPoint, Subject, named_distance

_CHART_HEIGHT = 270
_LEAST_CHART_HEIGHT = 150
_GAP = 8  # between the parts
_BAR_HEIGHT = 56  # of the most genes
_BAR_SHARE = 0.5  # of its column's width
_ABOVE_BAR = 18  # the room for its number
_TEXT_RISE = 5  # of a number, above what it stands on


def draw(subject: Subject, request: Request) -> Picture:
    """The two charts. In the page the points are buttons, and that of the current N is marked."""
    found, duplicated = subject.resolution, subject.comparison.duplicated
    current = subject.comparison.min_block if request.playable else None
    points = _chart_points(found, current)
    width = request.width

    note = "A rearrangement of fewer than N genes is not seen; with a small N, noise counts too."
    if not all(point.is_proven for point in points):
        note += f" {HOLLOW}"
    what = named_distance(duplicated.copies, "by N, the fewest genes of a block")
    above = caption(f"{symbol(subject.solution.k)} {what}", "", width)
    total = len(duplicated.positions().loci)
    between = caption(f"Genes of {duplicated.name} in blocks, of {total:,}", "", width)
    below = caption(note, width=width)

    taken = sum(part.height + _GAP for part in (above, between, below)) + _ABOVE_BAR + _BAR_HEIGHT
    chart_height = max(_LEAST_CHART_HEIGHT, request.height - taken - _GAP)
    if not request.fit:
        chart_height = min(chart_height, _CHART_HEIGHT)
    widest = math.inf if request.fit else WIDEST_COLUMN
    chart = ColumnChart(points, (width, chart_height), widest, from_zero=True)
    scene = stack([above, chart.draw(), between, _bars(found, chart), below], _GAP)
    return Picture(scene, f"Resolution of {subject.names}: the distance by the size of a block")


def _chart_points(found: Sequence[ResolutionPoint], current: int | None) -> list[ChartPoint]:
    """With a `current` N, that one is marked and all are buttons."""
    return [
        ChartPoint(
            label=str(point.min_block),
            setting=f"N = {point.min_block}, {point.genes:,} genes",
            distance=point.distance,
            lower_bound=point.lower_bound,
            attributes=pressable(current is not None, data_n=str(point.min_block)),
            is_current=point.min_block == current,
        )
        for point in found
    ]


def _bars(found: Sequence[ResolutionPoint], chart: ColumnChart) -> Box:
    """The genes used, each under its column of the chart."""
    floor, most = _ABOVE_BAR + _BAR_HEIGHT, max(point.genes for point in found)
    width = _BAR_SHARE * chart.column_width
    right = chart.left + chart.column_width * len(found)
    shapes = [line("grid", (chart.left, floor), (right, floor))]
    for column, point in enumerate(found):
        x, height = chart.middle(column), _BAR_HEIGHT * point.genes / most
        shapes += (
            shape("rect", "used", x=x - width / 2, y=floor - height, width=width, height=height),
            shape("text", "amount", f"{point.genes:,}", x=x, y=floor - height - _TEXT_RISE),
        )
    return Box(right, floor, shapes)
