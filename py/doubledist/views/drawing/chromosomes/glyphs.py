"""What both levels of detail draw: arrows, pins, brackets, and the names of chromosomes."""

from ....graph.breakpoint import Row
from ..copies import dotting
from ..shapes import SMALL_FONT, Shape, polyline, shape, text_width
from .tracks import Track

BAR_HEIGHT = 18

_BESIDE_NAME = 6
_BREAKPOINT_RISE = 6  # how far its pin stands out above the genes
_CUT_RISE, _CUT_DROP = 8, 2  # how far its pin stands out above the genes, and below them
_BREAKPOINT_HEAD, _CUT_HEAD = 3, 5.5  # half the width of a pin's head


def room_for_names(tracks: list[Track]) -> float:
    """The width that the longest name of a chromosome needs."""
    names = {row.name for track in tracks for row in track.rows}
    return _BESIDE_NAME + max(text_width(name, SMALL_FONT) for name in names)


def row_name(row: Row, right: float, baseline: float) -> Shape:
    """A chromosome's name, which ends at `right`."""
    return shape("text", "row-name", row.name, x=right, y=baseline)


def brackets(row: Row) -> tuple[str, str]:
    """What opens and closes a chromosome in the paper's notation."""
    return ("(", ")") if row.circular else ("[", "]")


def arrow(left: float, top: float, width: float, height: float, backwards: bool = False) -> Shape:
    r"""A gene or a block that fills a rectangle, and points to the right unless `backwards`.

    The tip is the part that narrows:    +------\
                                         |       >
                                         +------/
    """
    tip = _tip(width, height)
    outline = [(0, 0), (width - tip, 0), (width, height / 2), (width - tip, height), (0, height)]
    if backwards:
        outline = [(width - x, y) for x, y in outline]
    return shape("path", "", d=polyline([(left + x, top + y) for x, y in outline]) + "Z")


def arrow_of_copy(
    copy: int, left: float, top: float, width: float, height: float, backwards: bool = False
) -> list[Shape]:
    """An `arrow`, with the dots that its copy may have. They end before the tip."""
    tip = _tip(width, height)
    dots = dotting(copy, left + tip if backwards else left, top, width - tip, height)
    return [arrow(left, top, width, height, backwards), *dots]


def _tip(width: float, height: float) -> float:
    return min(height / 3, width / 2)


def pin_at(track: Track, v: int, x: float, top: float, height: float) -> Shape | None:
    """The pin for a cut beside the vertex, or else for a breakpoint there, or None.

    It stands at x, over genes whose upper edge is `top`, and reaches `height` below that edge.
    The pin of a cut goes through a bar at least.
    """
    if v in track.cuts:
        return pin(x, top - _CUT_RISE, max(height, BAR_HEIGHT) + _CUT_RISE + _CUT_DROP, "cut")
    if v in track.breakpoints:
        return pin(x, top - _BREAKPOINT_RISE, height + _BREAKPOINT_RISE, "breakpoint")
    return None


def pin(x: float, top: float, height: float, kind: str) -> Shape:
    """A triangle that points down a stem. Its kind is "cut" or "breakpoint"."""
    size = _CUT_HEAD if kind == "cut" else _BREAKPOINT_HEAD
    head = polyline([(x - size, top), (x + size, top), (x, top + 1.5 * size)])
    stem = polyline([(x, top), (x, top + height)])
    return shape("path", kind, d=f"{head}Z{stem}")
