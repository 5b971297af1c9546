r"""D between the two copies of S.

                               10 Mb of D |____|
       S, copy 1               10 Mb of S |__|
       [  1   ] [   2    ] [ 3 ]
         |  |     \    \    / /
    D  [    a      ] [   b    ]
         /  /       ><     |  |
       [  1   ] [   2    ] [ 3 ]
       S, copy 2

Each genome fills the width, so each has a scale bar. A singular D has only the upper S. Names that
do not fit in their bars get a `NameBand`: on the outer side of S, and along the middle of D.
"""

import math

from ...drawing.chromosomes.glyphs import BAR_HEIGHT
from ...drawing.copies import hue
from ...drawing.shapes import Box, Shape, shape
from ...view import Request
from ..atlas import Atlas, largest
from ..axes import GenomeAxis
from ..heights import fills_height, ribbon_height
from ..name_band import NameBand
from ..rows import GenomeRow, band_between
from .marks import LEFT, NAME_X, scale_bar, sought

# The margins around the rows.
_TOP = 18  # for the scale bar of D
_BOTTOM = 22  # for the name of copy 2

_FIRST_ROW = 20  # its top, which leaves room for its name and its scale bar
_SHORTEST_RIBBON = 110  # in a file
_TALLEST_RIBBON = 220
_HEIGHT_OF_REST = 80  # about what is not ribbons, in the height that is asked for
_NAME_ABOVE = 7  # from copy 1 to the baseline of its name
_NAME_BELOW = 17  # and from copy 2
_SCALE_OF_S_Y = 8
_SCALE_OF_D_Y = -10


def mirrored(
    atlas: Atlas, s: GenomeAxis, d: GenomeAxis, request: Request, family: int | None, below: float
) -> Box:
    """The rows of these axes with their ribbons. `below` is the height that is kept for a note."""
    blocks = atlas.between(s.rulers, d.rulers)
    names_of_s, names_of_d = NameBand(s, is_within=False), NameBand(d, is_within=True)
    copies = atlas.graph.copies
    ribbon = _ribbon(request, copies, below + copies * names_of_s.height + names_of_d.height)
    copies_of_s, row_of_d = _rows(atlas, names_of_s, names_of_d, ribbon)

    bands = [band_between(atlas, row, row_of_d) for row in copies_of_s]
    shapes = [
        bands[placed.block.copy].ribbon(placed, hue(placed.block.singular))
        for placed in largest(blocks)
    ]
    shapes += names_of_d.within(row_of_d)
    for copy, row in enumerate(copies_of_s):
        shapes += names_of_s.beside(row, is_above=copy == 0)
        shapes.append(_name_of_s(atlas, row, copy, beyond=names_of_s.height))
    longest_bar = s.size / 2 if fills_height(request) else math.inf  # its words need the rest
    shapes += scale_bar(atlas.s, s, _SCALE_OF_S_Y, longest_bar)
    shapes += scale_bar(atlas.d, d, _SCALE_OF_D_Y, longest_bar)
    shapes += sought(atlas, atlas.genes_of(family), row_of_d)

    lowest = copies_of_s[-1].bottom + names_of_s.height if copies == 2 else row_of_d.bottom
    return Box(
        LEFT + s.size,
        lowest + (_TOP + _BOTTOM),
        [_name_of_d(row_of_d), Box(0, 0, shapes).at(LEFT, _TOP)],
    )


def _ribbon(request: Request, copies: int, words: float) -> float:
    """The height of the ribbons between D and one copy of S. `words` is that of note and names."""
    if fills_height(request):
        rows = _TOP + _FIRST_ROW + (copies + 1) * BAR_HEIGHT + _BOTTOM
        return ribbon_height(request, around=rows + words, bands=copies)
    return max(_SHORTEST_RIBBON, min(_TALLEST_RIBBON, (request.height - _HEIGHT_OF_REST) / 2))


def _rows(
    atlas: Atlas, of_s: NameBand, of_d: NameBand, ribbon: float
) -> tuple[list[GenomeRow], GenomeRow]:
    """The row of each copy of S, and that of D, with ribbons of this height between them."""
    first = GenomeRow(atlas.s, of_s.axis, _FIRST_ROW + of_s.height, is_coloured=True)
    height = BAR_HEIGHT + of_d.height
    d = GenomeRow(atlas.d, of_d.axis, first.bottom + ribbon, is_coloured=False, height=height)
    second = first._replace(top=d.bottom + ribbon)
    return [first, second][: atlas.graph.copies], d


def _name_of_s(atlas: Atlas, row: GenomeRow, copy: int, beyond: float) -> Shape:
    """The name of a copy of S, on the side of its row that has no ribbons, and so far out."""
    name = atlas.s.title
    if atlas.graph.copies == 2:
        name += f", copy {copy + 1}"
    y = row.top - beyond - _NAME_ABOVE if copy == 0 else row.bottom + beyond + _NAME_BELOW
    return shape("text", "", name, x=0, y=y)


def _name_of_d(row: GenomeRow) -> Shape:
    """The name of D, upright in the left margin."""
    y = row.top + _TOP + row.height / 2
    transform = f"translate({NAME_X} {y:.1f}) rotate(-90)"
    return shape("text", "middle", row.genome.title, transform=transform)
