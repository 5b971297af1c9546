"""A genome as a row of bars, and the ribbons that run between two such rows."""

from collections.abc import Iterator
from typing import NamedTuple

from ..drawing.chromosomes.glyphs import BAR_HEIGHT
from ..drawing.copies import hue
from ..drawing.shapes import Shape, shape, title
from .atlas import Atlas, PlacedBlock
from .axes import GenomeAxis, length_in_words
from .labels import TO_BASELINE, bar_labels, label_width, upright
from .rulers import GenomeMap, Ruler

BAR_BASELINE = 13  # of the text in a bar, from its top
THINNEST_BAR = 0.5  # so that the shortest still shows
FLIP_MARK = "*"

_CORNER_RADIUS = 3
_LONGEST_UPRIGHT = BAR_HEIGHT + 2  # a label that may stand upright in a bar
_NARROWEST_FOR_UPRIGHT = 9  # and a bar that may hold one


class GenomeRow(NamedTuple):
    """Where a genome lies in a picture."""

    genome: GenomeMap
    axis: GenomeAxis
    top: float
    is_coloured: bool  # the genome that gives the ribbons their colours
    height: float = BAR_HEIGHT

    @property
    def bottom(self) -> float:
        return self.top + self.height


def bars(row: GenomeRow) -> Iterator[Shape]:
    """A bar for each chromosome of the row, with its name in it."""
    names = marked_names(row.axis)
    for ruler in row.axis.rulers:
        yield chromosome_bar(row, ruler, *_name_in_bar(row, ruler, names[ruler.number]))


def marked_names(axis: GenomeAxis) -> dict[int, str]:
    """A short name for each ruler's number, with a mark if it is drawn from its end."""
    return {
        number: name + FLIP_MARK if number in axis.flipped else name
        for number, name in bar_labels(axis.named_among).items()
        if number in axis.extents
    }


def chromosome_bar(row: GenomeRow, ruler: Ruler, *parts: Shape) -> Shape:
    """The bar of a chromosome and these parts of it, as one group with a tooltip."""
    genome = row.genome
    about = f"{genome.letter} {ruler.name}, {length_in_words(ruler.length, genome.in_bases)}"
    if ruler.number in row.axis.flipped:
        about += ", flipped"
    body = bar_body(row, ruler, least_width=THINNEST_BAR)
    classes = bar_classes(row, ruler)
    return shape("g", classes, title(about), body, *parts, data_chromosome=genome.key(ruler))


def bar_classes(row: GenomeRow, ruler: Ruler) -> str:
    """The classes of the group that holds a bar and its text."""
    return f"flat {hue(ruler.number)}" if row.is_coloured else ""


def bar_body(row: GenomeRow, ruler: Ruler, least_width: float = 0) -> Shape:
    """The rectangle of a chromosome. In a row without colours, a flipped one is grey."""
    if row.is_coloured:
        classes = ""
    elif ruler.number in row.axis.flipped:
        classes = "chromatid turned"
    else:
        classes = "chromatid"
    extent = row.axis.extents[ruler.number]
    width = max(least_width, extent.length)
    return shape(
        "rect",
        classes,
        x=extent.start,
        y=row.top,
        width=width,
        height=row.height,
        rx=_CORNER_RADIUS,
    )


def _name_in_bar(row: GenomeRow, ruler: Ruler, name: str) -> list[Shape]:
    """The name: level if that fits, else upright if that fits, and else not at all."""
    classes = "" if row.is_coloured else "small middle"  # "flat" styles the text of the others
    extent = row.axis.extents[ruler.number]
    if label_width(name) <= extent.length:
        return [shape("text", classes, name, x=extent.middle, y=row.top + BAR_BASELINE)]
    if fits_in_bar(name, extent.length):
        return [upright(classes, name, extent.middle + TO_BASELINE, row.top + BAR_HEIGHT / 2)]
    return []


def fits_in_bar(name: str, length: float) -> bool:
    """Whether a bar of this length can hold the name, level or upright."""
    width = label_width(name)
    return width <= length or (width <= _LONGEST_UPRIGHT and length >= _NARROWEST_FOR_UPRIGHT)


class RibbonBand(NamedTuple):
    """The space between a row of S and a row of D. Either may be the upper one."""

    atlas: Atlas
    s: GenomeAxis
    d: GenomeAxis
    y_of_s: float  # where ribbons meet S
    y_of_d: float

    def ribbon(self, placed: PlacedBlock, paint: str) -> Shape:
        r"""The ribbon of a block, in the colour of the class `paint`.

        Its two sides are curves. Each joins one end of the block in S to the same end in D, so
        they cross if the block runs in opposite directions on the two rows.

            S    first ____ last       first ____ last
                      |    |                 \  /
                      |    |                  ><
                      |____|                 /__\
            D    first      last        last      first
        """
        block = placed.block
        s_first = self.s.at(block.singular, placed.start_in_s)
        s_last = self.s.at(block.singular, placed.end_in_s)
        d_first = self.d.at(block.duplicated, placed.start_in_d)
        d_last = self.d.at(block.duplicated, placed.end_in_d)
        if block.backwards:
            d_first, d_last = d_last, d_first
        classes = f"flat ribbon {paint}"
        if (s_first < s_last) != (d_first < d_last):
            classes += " inverted"

        outline = ribbon_outline((s_first, s_last), self.y_of_s, (d_first, d_last), self.y_of_d)
        return shape("g", classes, title(self.atlas.about(placed)), shape("path", "", d=outline))


def ribbon_outline(
    one: tuple[float, float], y_of_one: float, other: tuple[float, float], y_of_other: float
) -> str:
    """The path data of a ribbon that joins two stretches: first to first, and last to last."""
    (first, last), (other_first, other_last) = one, other
    start, end = f"{y_of_one:.0f}", f"{y_of_other:.0f}"
    halfway = f"{(y_of_one + y_of_other) / 2:.0f}"
    return (
        f"M{first:.1f} {start}"
        f"C{first:.1f} {halfway} {other_first:.1f} {halfway} {other_first:.1f} {end}"
        f"H{other_last:.1f}"
        f"C{other_last:.1f} {halfway} {last:.1f} {halfway} {last:.1f} {start}Z"
    )


def band_between(atlas: Atlas, s: GenomeRow, d: GenomeRow) -> RibbonBand:
    """The band between the edges of two rows that face each other."""
    if s.top < d.top:
        return RibbonBand(atlas, s.axis, d.axis, y_of_s=s.bottom, y_of_d=d.top)
    return RibbonBand(atlas, s.axis, d.axis, y_of_s=s.top, y_of_d=d.bottom)
