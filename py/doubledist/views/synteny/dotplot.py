r"""S against D, with a dot for each gene. Each copy is a line over the same part of S.

            +-------+-----+
       chrB |     / |  \  |
            |   /   |   \ |
    D       +-------+-----+
       chrA |   /   |   / |
            | /     | /   |
            +-------+-----+
              chr1   chr2
                   S

This module lays the plot out and draws what is around it; `dots` fills it. An axis that is zoomed
in on one chromosome has a scale in the place of the names and the grid.
"""

from ..drawing.copies import line_classes
from ..drawing.shapes import SMALL_FONT, Box, Shape, caption, legend, line, shape, stack, title
from ..view import Picture, Request, Subject
from .atlas import Atlas, atlas_of
from .axes import TICK_LABEL_BASELINE, TICK_LENGTH, GenomeAxis, length_in_words, ticks
from .dots import DotField
from .heights import enlarged, fills_height
from .labels import (
    TO_BASELINE,
    axis_labels,
    label_width,
    labels_that_fit,
    labels_under,
    upright,
)
from .rulers import GenomeMap, Ruler
from .zoom import zoom_to

# The left margin holds the title of D, and then its names or the labels of its ticks.
_TITLE_WIDTH = 30
_TITLE_X = 12  # its baseline, from the left edge of the picture
_TICK_LABELS_WIDTH = 36
_NAME_GAP = 6  # from a name to the plot
_TICK_LABEL_GAP = 8
# The bottom margin holds the same for S.
_TICK_LABELS_HEIGHT = 22
_TITLE_HEIGHT = 22
_TITLE_BASELINE = 16

_RIGHT = 16
_LEAST_HEIGHT = 260
_LEAST_HEIGHT_IN_THE_PAGE = 200
# As shares of the width:
_HEIGHT_IN_A_FILE = 0.9
_TALLEST = 1.3

_PART_GAP = 8
_MOST_BY_COLOUR_ALONE = 3  # copies; more are too alike in grey


def draw(subject: Subject, request: Request) -> Picture:
    """The legend, the plot, and a note if there is anything to say."""
    request = enlarged(subject, request)
    atlas = atlas_of(subject, request)
    zoom = zoom_to(atlas, request.arrangement.zoom)
    in_s = atlas.visible(atlas.s, request.arrangement.hide)
    in_d = atlas.visible(atlas.d, request.arrangement.hide)
    across = (zoom.in_s,) if zoom.in_s else in_s
    up = (zoom.in_d,) if zoom.in_d else in_d
    widest_name = max(map(label_width, axis_labels(in_d).values()))
    left = _TITLE_WIDTH + (_TICK_LABELS_WIDTH if zoom.in_d else widest_name)
    s = GenomeAxis(across, request.width - left - _RIGHT)

    blocks = atlas.between(across, up)
    sentences = [] if blocks else ["These have no block in common."]
    sought = [placed for placed, _ in atlas.genes_of(subject.family)]
    if sought and not any(placed in blocks for placed in sought):
        sentences.append("The gene that is searched for is on other chromosomes.")
    is_numbered = atlas.graph.copies > _MOST_BY_COLOUR_ALONE
    if is_numbered:
        sentences.append("A long block has the number of its copy beside it.")
    sentences += atlas.caveats(in_s, in_d)
    notes = [caption(" ".join(sentences), width=request.width)] if sentences else []
    words = stack([_legend(atlas, request.width, with_left_out=True), *notes], _PART_GAP)
    labels = _TICK_LABELS_HEIGHT if zoom.in_s else labels_under(s, y=0)[1]
    around = words.height + _PART_GAP + labels + _TITLE_HEIGHT
    field = DotField(atlas, s, GenomeAxis(up, _height(request, s.size, around)))
    shapes, of_s = _scale_of_s(field) if zoom.in_s else _names_of_s(field, request.playable)
    beside, of_d = _scale_of_d(field) if zoom.in_d else _names_of_d(field)
    shapes += beside
    shapes += _titles(field, of_s, of_d, left=left, below=labels)

    # From the back to the front.
    can_zoom = not all(zoom)
    if request.playable and can_zoom:
        shapes += field.cells()
    left_out = field.left_out()
    shapes += left_out
    shapes += field.genes()
    if is_numbered:
        shapes += field.numbers()
    shapes.append(shape("rect", "frame", width=field.width, height=field.height))
    if request.playable:
        shapes += field.targets(can_zoom)
    shapes += field.sought(subject.family)
    if subject.left_out:
        shapes += field.line_through(*subject.left_out)

    parts = [
        _legend(atlas, request.width, with_left_out=bool(left_out)),
        Box(request.width, field.height + labels + _TITLE_HEIGHT, [Box(0, 0, shapes).at(left, 0)]),
        *notes,
    ]
    return Picture(
        stack(parts, _PART_GAP), f"Dot plot of {subject.about}", listing=atlas.listing(in_s, in_d)
    )


def _height(request: Request, width: float, around: float) -> float:
    """That of a plot of this width. In the page it takes all that is not `around` it."""
    if fills_height(request):
        return max(_LEAST_HEIGHT_IN_THE_PAGE, min(_TALLEST * width, request.height - around))
    return max(_LEAST_HEIGHT, _HEIGHT_IN_A_FILE * width)


def _names_of_s(field: DotField, is_playable: bool) -> tuple[list[Shape], str]:
    """The names and the grid of a whole S, and its title. In the page, a name zooms in."""
    genome, height = field.atlas.s, field.height
    shapes, below = labels_under(field.s, height)
    grid = [f"M{end:.1f} 0V{height:.1f}" for _, end in field.s.extents.values()]
    shapes.append(shape("path", "ruled", d="".join(grid)))
    if is_playable:
        for ruler in field.s.rulers:
            extent = field.s.extents[ruler.number]
            about = title(f"Zoom to S {ruler.name}, against all of D.")
            box = {"x": extent.start, "y": height, "width": extent.length, "height": below}
            shapes.append(shape("rect", "target", about, **box, data_s=genome.key(ruler)))
    return shapes, _title_of_genome(genome, field.s)


def _names_of_d(field: DotField) -> tuple[list[Shape], str]:
    """The names and the grid of a whole D, and its title."""
    width, height = field.width, field.height
    names = axis_labels(field.d.rulers)
    shapes = [
        shape("text", "small end", names[number], x=-_NAME_GAP, y=height - middle + TO_BASELINE)
        for number, middle in labels_that_fit(field.d, dict.fromkeys(names, SMALL_FONT))
    ]
    grid = [f"M0 {height - end:.1f}H{width:.1f}" for _, end in field.d.extents.values()]
    shapes.append(shape("path", "ruled", d="".join(grid)))
    return shapes, _title_of_genome(field.atlas.d, field.d)


def _scale_of_s(field: DotField) -> tuple[list[Shape], str]:
    """The scale of one chromosome of S, and its title."""
    height = field.height
    (ruler,) = field.s.rulers
    marks, unit = ticks(ruler.length, field.width, field.atlas.in_bases)
    shapes = []
    for position, label in marks:
        x = field.s.at(ruler.number, position)
        shapes.append(line("frame", (x, height), (x, height + TICK_LENGTH)))
        shapes.append(shape("text", "small middle", label, x=x, y=height + TICK_LABEL_BASELINE))
    return shapes, _title_of_chromosome(field.atlas.s, ruler, unit)


def _scale_of_d(field: DotField) -> tuple[list[Shape], str]:
    """The scale of one chromosome of D, and its title."""
    (ruler,) = field.d.rulers
    marks, unit = ticks(ruler.length, field.height, field.atlas.in_bases)
    shapes = []
    for position, label in marks:
        y = field.height - field.d.at(ruler.number, position)
        shapes.append(line("frame", (-TICK_LENGTH, y), (0, y)))
        shapes.append(shape("text", "small end", label, x=-_TICK_LABEL_GAP, y=y + TO_BASELINE))
    return shapes, _title_of_chromosome(field.atlas.d, ruler, unit)


def _title_of_genome(genome: GenomeMap, axis: GenomeAxis) -> str:
    length = sum(ruler.length for ruler in axis.rulers)
    return f"{genome.title}, {length_in_words(length, genome.in_bases)}"


def _title_of_chromosome(genome: GenomeMap, ruler: Ruler, unit: str) -> str:
    return f"{genome.title}, chromosome {axis_labels([ruler])[ruler.number]}, in {unit}"


def _titles(field: DotField, of_s: str, of_d: str, *, left: float, below: float) -> list[Shape]:
    """The titles of both axes, given the left margin and the height of the labels below."""
    return [
        shape("text", "middle", of_s, x=field.width / 2, y=field.height + below + _TITLE_BASELINE),
        upright("middle", of_d, _TITLE_X - left, field.height / 2),
    ]


def _legend(atlas: Atlas, width: float, with_left_out: bool) -> Box:
    copies = atlas.graph.copies
    entries = [(_sample(line_classes(copy, copies)), f"copy {copy + 1}") for copy in range(copies)]
    synteny = atlas.d.survey.synteny
    if with_left_out and synteny:
        entries.append((_sample("left-out"), f"homologs in no block of {synteny.min_block} genes"))
    return legend(entries, width)


def _sample(classes: str) -> Shape:
    """A thick line across a box of the legend."""
    return shape("path", f"dots {classes}", d="M2 9h24", stroke_width=4)
