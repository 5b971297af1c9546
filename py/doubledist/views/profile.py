"""The view of the distance as k grows, from the breakpoint distance to DCJ."""

import math
from collections.abc import Iterator

from ..model.measure import k_to_json
from .drawing.chart import HOLLOW, WIDEST_COLUMN, ChartPoint, ColumnChart, pressable
from .drawing.shapes import BESIDE, caption, stack, widened
from .view import Picture, Request, Subject

_HEIGHT = 346
_LEAST_HEIGHT = 180
_ENLARGED = 1.25  # with `fit`: the chart has so little in it that it can be shown larger
_BELOW_NOTE = 8


def draw(subject: Subject, request: Request) -> Picture:
    """The chart. In the page its points are buttons, and that of the current k is marked."""
    points = list(_points(subject, request))
    note = "Distance by k, the length of the longest cycle that scores."
    if not all(point.is_proven for point in points):
        note += f" {HOLLOW}"
    if request.fit:
        width, height = widened((request.width, request.height), _ENLARGED)
        words = caption(note, width=width)
        height = max(_LEAST_HEIGHT, height - words.height - _BELOW_NOTE)
        chart = ColumnChart(points, (width, height), widest_column=math.inf)
    else:
        has_table_beside = request.width > 2 * BESIDE
        width = request.width - BESIDE if has_table_beside else request.width
        words = caption(note, width=width)
        chart = ColumnChart(points, (width, _HEIGHT), WIDEST_COLUMN)
    scene = stack([words, chart.draw()], _BELOW_NOTE)
    copies = subject.unresolved.copies
    description = f"Distance profile of {subject.names}"
    return Picture(scene, f"{description}, with {copies} copies" if copies > 2 else description)


def _points(subject: Subject, request: Request) -> Iterator[ChartPoint]:
    before = None
    for k, distance, lower_bound in sorted(subject.profile):
        label = "DCJ" if k == math.inf else str(k)
        yield ChartPoint(
            label=label,
            setting=f"k = {label}",
            distance=distance,
            lower_bound=lower_bound,
            attributes=pressable(request.playable, data_k=str(k_to_json(k))),
            is_current=request.playable and k == subject.solution.k,
            skips=before is not None and k != before + 2,
        )
        before = k
