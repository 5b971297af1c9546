"""What marks a chromosome in a figure: its name, where there is room for it."""

import re
from collections.abc import Iterator, Sequence

from ..drawing.shapes import SMALL_FONT, Shape, shape, short_names, text_width
from .axes import GenomeAxis
from .rulers import Ruler

TO_BASELINE = 4  # from the middle of a label's letters to the line that they stand on

_LONGEST_LABEL = 14  # characters, unless it takes more to tell the names apart
_SPECIES = re.compile(r"(?i)^.+?(?=chr)")  # the "At" of "AtChr1"
_PADDING = 4  # that a label takes beyond its text
_LEVEL_DROP = 14  # from an axis to the baseline of the level labels under it
_UPRIGHT_DROP = 5  # and to the top of the upright ones


def label_width(text: str) -> float:
    """A generous guess at the width of a label."""
    return text_width(text, SMALL_FONT)


def axis_labels(rulers: Sequence[Ruler]) -> dict[int, str]:
    """A label for each ruler's number, without a species before "chr": AtChr01 gives Chr01."""
    return _shortened(rulers, [_SPECIES.sub("", ruler.name) for ruler in rulers])


def bar_labels(rulers: Sequence[Ruler]) -> dict[int, str]:
    """A label for each ruler's number that fits inside a bar: without what all names start with.

    >>> bar_labels([Ruler(0, "AtChr01", 9, 9), Ruler(1, "AtChr02", 9, 9)])
    {0: '1', 1: '2'}
    """
    # The prefix must not end inside a number, or chr11 and chr12 would become 1 and 2.
    prefix = _common_start([ruler.name for ruler in rulers]).rstrip("0123456789")
    return _shortened(rulers, [ruler.name.removeprefix(prefix).lstrip("0") for ruler in rulers])


def _common_start(names: list[str]) -> str:
    start = names[0]
    while not all(name.startswith(start) for name in names):
        start = start[:-1]
    return start


def _shortened(rulers: Sequence[Ruler], names: list[str]) -> dict[int, str]:
    """The names cut to length. If one is empty or two are equal, the rulers' own names are used."""
    if not all(names) or len(set(names)) < len(names):
        names = [ruler.name for ruler in rulers]
    short = short_names(names, _LONGEST_LABEL)
    return {ruler.number: short[name] for ruler, name in zip(rulers, names, strict=True)}


def labels_that_fit(axis: GenomeAxis, sizes: dict[int, float]) -> Iterator[tuple[int, float]]:
    """The number and the middle of each chromosome that gets its label.

    `sizes` has the room that each label takes along the axis. Where two would overlap, the longer
    chromosome gets its own.
    """
    taken: list[tuple[float, float]] = []  # the middle and the size of each label so far
    for ruler in sorted(axis.rulers, key=lambda ruler: -ruler.length):
        middle = axis.extents[ruler.number].middle
        size = sizes[ruler.number]
        if all(abs(middle - other) >= (size + other_size) / 2 for other, other_size in taken):
            taken.append((middle, size))
            yield ruler.number, middle


def labels_under(axis: GenomeAxis, y: float) -> tuple[list[Shape], float]:
    """The labels under a horizontal axis at height `y`, and the height that they take.

    They are level if all of them fit. Otherwise they stand upright, and some may be left out.
    """
    names = axis_labels(axis.rulers)
    widths = {number: label_width(name) + _PADDING for number, name in names.items()}
    level = list(labels_that_fit(axis, widths))
    if len(level) == len(names):
        shapes = [
            shape("text", "small middle", names[number], x=x, y=y + _LEVEL_DROP)
            for number, x in level
        ]
        return shapes, _LEVEL_DROP + _PADDING
    shapes = [
        upright("small end", names[number], x + TO_BASELINE, y + _UPRIGHT_DROP)
        for number, x in labels_that_fit(axis, dict.fromkeys(names, SMALL_FONT))
    ]
    return shapes, max(widths.values()) + _PADDING


def upright(classes: str, text: str, x: float, y: float) -> Shape:
    """Text that reads from the bottom up."""
    return shape("text", classes, text, transform=f"translate({x:.1f} {y:.1f}) rotate(-90)")
