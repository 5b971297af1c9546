r"""D between the two copies of S, with a ribbon for each block.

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
from collections.abc import Iterator, Sequence

from ..drawing.chromosomes.glyphs import BAR_HEIGHT
from ..drawing.copies import hue
from ..drawing.shapes import Box, Shape, caption, line, shape, stack
from ..view import Arrangement, Picture, Request, Subject
from .atlas import Atlas, atlas_of, caveats_of_largest, largest
from .axes import GenomeAxis, ticks
from .heights import enlarged, fills_height, ribbon_height
from .name_band import UPRIGHT_PITCH, NameBand
from .rows import FLIP_MARK, GenomeRow, band_between
from .rulers import GenomeMap, Ruler
from .untangle import untangle
from .zoom import zoom_to

# The margins around the rows.
_LEFT = 24  # for the name of D
_TOP = 18  # for the scale bar of D
_BOTTOM = 22  # for the name of copy 2

_FIRST_ROW = 20  # its top, which leaves room for its name and its scale bar
_CHROMOSOME_GAP = 6
_SHORTEST_RIBBON = 110  # in a file
_TALLEST_RIBBON = 220
_HEIGHT_OF_REST = 80  # about what is not ribbons, in the height that is asked for
_NAME_ABOVE = 7  # from copy 1 to the baseline of its name
_NAME_BELOW = 17  # and from copy 2
_NAME_OF_D_X = 11
_SCALE_OF_S_Y = 8
_SCALE_OF_D_Y = -10
_SCALE_HOOK = 4  # the height of the two ends of a scale bar
_SCALE_LABEL_GAP = 6
_SCALE_LABEL_DROP = 3
_SOUGHT_RADIUS = 12
_NOTE_GAP = 8

_KEY = (
    "A ribbon is a block, in the colour of its chromosome of S. An inverted one is twisted and "
    f"darker. {FLIP_MARK} or grey marks a chromosome drawn from its end."
)


def draw(subject: Subject, request: Request) -> Picture:
    """The ribbons, untangled and then arranged as the user asks."""
    request = enlarged(subject, request)
    atlas = atlas_of(subject, request)
    s, d = _axes(subject, atlas, request)
    blocks = atlas.between(s.rulers, d.rulers)
    sentences = [_KEY] if blocks else ["These have no block in common."]
    sentences += [*atlas.caveats(s.rulers, d.rulers), *caveats_of_largest(blocks)]
    note = caption(" ".join(sentences), width=request.width)
    names_of_s, names_of_d = NameBand(s, is_within=False), NameBand(d, is_within=True)
    copies = atlas.graph.copies
    ribbon = _ribbon(request, copies, note.height + copies * names_of_s.height + names_of_d.height)
    copies_of_s, row_of_d = _rows(atlas, names_of_s, names_of_d, ribbon)

    bands = [band_between(atlas, row, row_of_d) for row in copies_of_s]
    shapes = [
        bands[placed.block.copy % 2].ribbon(placed, hue(placed.block.singular))
        for placed in largest(blocks)
    ]
    shapes += names_of_d.within(row_of_d)
    for copy, row in enumerate(copies_of_s):
        shapes += names_of_s.beside(row, is_above=copy == 0)
        shapes.append(_name_of_s(atlas, row, copy, beyond=names_of_s.height))
    longest_bar = s.size / 2 if fills_height(request) else math.inf  # its words need the rest
    shapes += _scale_bar(atlas.s, s, _SCALE_OF_S_Y, longest_bar)
    shapes += _scale_bar(atlas.d, d, _SCALE_OF_D_Y, longest_bar)
    shapes += _sought(atlas, subject.family, row_of_d)

    lowest = copies_of_s[-1].bottom + names_of_s.height if copies > 1 else row_of_d.bottom
    scene = Box(
        _LEFT + s.size,
        lowest + (_TOP + _BOTTOM),
        [_name_of_d(row_of_d), Box(0, 0, shapes).at(_LEFT, _TOP)],
    )
    # The page's menus also offer the chromosomes that a zoom leaves out.
    in_s, in_d = (
        list(dict.fromkeys([*axis.rulers, *atlas.visible(genome, request.arrangement.hide)]))
        for genome, axis in ((atlas.s, s), (atlas.d, d))
    )
    listing = atlas.listing(in_s, in_d)
    return Picture(stack([scene, note], _NOTE_GAP), f"Ribbons of {subject.about}", listing=listing)


def _axes(subject: Subject, atlas: Atlas, request: Request) -> tuple[GenomeAxis, GenomeAxis]:
    """The axes of S and of D. They are wider than was asked if the names need that."""
    wishes = request.arrangement
    in_s, in_d = _shown(atlas, wishes)
    best = subject.kept(untangle, atlas, in_s, in_d)
    size = max(request.width - _LEFT, UPRIGHT_PITCH * max(len(in_s), len(in_d)))

    def axis(genome: GenomeMap, rulers: Sequence[Ruler], flipped: frozenset[int]) -> GenomeAxis:
        order = _as_wished(atlas, genome, rulers, wishes)
        # To flip what was flipped already turns it back.
        turned = {ruler.number for ruler in atlas.named(genome, wishes.flip)}
        return GenomeAxis(order, size, _CHROMOSOME_GAP, flipped ^ turned)

    return axis(atlas.s, best.in_s, frozenset()), axis(atlas.d, best.in_d, best.flipped)


def _shown(atlas: Atlas, wishes: Arrangement) -> tuple[tuple[Ruler, ...], tuple[Ruler, ...]]:
    """The chromosomes of S and of D. Against a single one, just those that it has blocks with."""
    zoom = zoom_to(atlas, wishes.zoom)
    in_s = (zoom.in_s,) if zoom.in_s else atlas.visible(atlas.s, wishes.hide)
    in_d = (zoom.in_d,) if zoom.in_d else atlas.visible(atlas.d, wishes.hide)
    if any(zoom) and (blocks := atlas.between(in_s, in_d)):
        joined_in_s = {placed.block.singular for placed in blocks}
        joined_in_d = {placed.block.duplicated for placed in blocks}
        in_s = tuple(ruler for ruler in in_s if ruler.number in joined_in_s)
        in_d = tuple(ruler for ruler in in_d if ruler.number in joined_in_d)
    return in_s, in_d


def _as_wished(
    atlas: Atlas, genome: GenomeMap, rulers: Sequence[Ruler], wishes: Arrangement
) -> list[Ruler]:
    """The rulers, with those first that the user has put in order."""
    first = [ruler for ruler in atlas.named(genome, wishes.order) if ruler in rulers]
    return list(dict.fromkeys([*first, *rulers]))


def _ribbon(request: Request, copies: int, words: float) -> float:
    """The height of the ribbons between D and one copy of S. `words` is that of note and names."""
    if fills_height(request):
        rows = _TOP + _FIRST_ROW + (copies + 1) * BAR_HEIGHT + _BOTTOM
        return ribbon_height(request, around=rows + _NOTE_GAP + words, bands=copies)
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
    transform = f"translate({_NAME_OF_D_X} {y:.1f}) rotate(-90)"
    return shape("text", "middle", row.genome.title, transform=transform)


def _scale_bar(genome: GenomeMap, axis: GenomeAxis, y: float, longest: float) -> list[Shape]:
    """A bar of round length at the right end of the axis, if one fits."""
    right = axis.size
    marks, unit = ticks(right / axis.scale, right, genome.in_bases)
    if len(marks) < 2 or marks[1].position * axis.scale > longest:
        return []
    step = marks[1]  # the first after 0
    left = right - step.position * axis.scale
    if step.label == "1" and unit == "genes":
        unit = "gene"
    words = f"{step.label} {unit} of {genome.letter}"
    return [
        line("frame", (left, y - _SCALE_HOOK), (left, y), (right, y), (right, y - _SCALE_HOOK)),
        shape("text", "small note end", words, x=left - _SCALE_LABEL_GAP, y=y + _SCALE_LABEL_DROP),
    ]


def _sought(atlas: Atlas, family: int | None, row_of_d: GenomeRow) -> Iterator[Shape]:
    """A ring around each gene of D in the family that is searched for."""
    for placed, gene in atlas.genes_of(family):
        if placed.block.duplicated in row_of_d.axis.extents:
            x = row_of_d.axis.at(*atlas.d.place(gene))
            y = row_of_d.top + row_of_d.height / 2
            yield shape("circle", "sought", cx=x, cy=y, r=_SOUGHT_RADIUS)
