"""What both layouts of the ribbons add to their rows: scale bars, and rings round a gene."""

from collections.abc import Iterable, Iterator

from ...drawing.shapes import Shape, line, shape
from ..atlas import Atlas, PlacedBlock
from ..axes import GenomeAxis, ticks
from ..rows import GenomeRow
from ..rulers import GenomeMap

LEFT = 24  # the margin beside the rows, for a name that stands upright
NAME_X = 11  # the baseline of that name

_SCALE_HOOK = 4  # the height of the two ends of a scale bar
_SCALE_LABEL_GAP = 6
_SCALE_LABEL_DROP = 3
_SOUGHT_RADIUS = 12


def scale_bar(genome: GenomeMap, axis: GenomeAxis, y: float, longest: float) -> list[Shape]:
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


def sought(
    atlas: Atlas, genes: Iterable[tuple[PlacedBlock, int]], row_of_d: GenomeRow
) -> Iterator[Shape]:
    """A ring around each of these genes of D, which come from `Atlas.genes_of`."""
    for placed, gene in genes:
        if placed.block.duplicated in row_of_d.axis.extents:
            x = row_of_d.axis.at(*atlas.d.place(gene))
            y = row_of_d.top + row_of_d.height / 2
            yield shape("circle", "sought", cx=x, cy=y, r=_SOUGHT_RADIUS)
