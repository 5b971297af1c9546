r"""How much of each copy is left, along S. Copies that differ throughout show biased loss.

    100% |~~\_/~~~~| |~~~~__~|     copy 1
     50% |_/~~\____| |__/~\__|     copy 2
      0% |_________| |_______|
            chr1       chr2

A curve has the share of the genes of S, in a sliding window, that D has on that copy. With more
than three copies, the later ones have a second plot below.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from ...model.words import count
from ..drawing.copies import line_classes
from ..drawing.shapes import Box, Shape, caption, flow, legend, line, moved, shape, stack
from .atlas import Atlas
from .axes import GenomeAxis
from .labels import TO_BASELINE, labels_under
from .rulers import Ruler

_HEIGHT = 96  # unless another is asked for
_MOST_CURVES = 3  # in one plot; more could not be followed
_LEAST_HEIGHT = 64  # of each of two plots
_BETWEEN_PLOTS = 16
_CHROMOSOME_GAP = 6
_PERCENT_X = -5  # where the labels of the shares end
_SAMPLE = (2, 9), (26, 9)  # a line across a box of the legend
_HEADING_GAPS = 20, 2  # from the heading to the legend, beside it or below it
_PLOT_GAP = 10

# A window has the usual size, unless too few or too many of those would fit into S end to end.
_USUAL_WINDOW = 100  # genes
_FEWEST_WINDOWS = 40
_MOST_WINDOWS = 150
_STEPS_PER_WINDOW = 4  # at most


def retention(
    atlas: Atlas, in_s: Sequence[Ruler], left: float, width: float, height: float = _HEIGHT
) -> Box:
    """The plot of these chromosomes, `width` wide after a margin of `left`, and its heading."""
    window = _window(families=len(atlas.graph.genes))
    axis = GenomeAxis(in_s, width, _CHROMOSOME_GAP)
    copies = atlas.graph.copies
    groups = [range(copies)[i : i + _MOST_CURVES] for i in range(0, copies, _MOST_CURVES)]
    own_height = height if len(groups) == 1 else max(_LEAST_HEIGHT, height / 2 - _BETWEEN_PLOTS)
    bottom = len(groups) * (own_height + _BETWEEN_PLOTS) - _BETWEEN_PLOTS
    shapes, below = labels_under(axis, bottom)
    for i, group in enumerate(groups):
        top = i * (own_height + _BETWEEN_PLOTS)
        own = _plot(atlas, axis, group, window, own_height)
        shapes += [moved(0, top, "", *own)] if top else own
    plot = Box(left + width, bottom + below, [Box(0, 0, shapes).at(left, 0)])

    words = f"Retention along S, of its genes in blocks, in windows of {count(window, 'gene')}"
    if len(groups) > 1:
        words += f"; copies 1 to {_MOST_CURVES} are above"
    samples = [
        (line(f"curve {line_classes(copy, copies)}", *_SAMPLE), f"copy {copy + 1}")
        for copy in range(copies)
    ]
    parts = [caption(words, "", plot.width), legend(samples, width)]
    return stack([flow(parts, plot.width, _HEADING_GAPS), plot], _PLOT_GAP)


def shares(kept: Sequence[int], window: int) -> list[tuple[int, float]]:
    """For windows that slide along a chromosome: the middle gene, and the share that is kept.

    `kept` has 1 for each gene that is kept, and 0 for each that is lost. The last window ends
    where the chromosome does.

    >>> shares([1, 1, 0, 0], window=2)
    [(1, 1.0), (2, 0.5), (3, 0.0)]
    """
    window = min(window, len(kept))
    kept_before = [0, *accumulate(kept)]
    last_start = len(kept) - window
    starts = [*range(0, last_start, 1 + window // _STEPS_PER_WINDOW), last_start]
    return [
        (start + window // 2, (kept_before[start + window] - kept_before[start]) / window)
        for start in starts
    ]


def _window(families: int) -> int:
    """The number of genes in a window."""
    window = max(_USUAL_WINDOW, families // _MOST_WINDOWS)
    return max(1, min(window, families // _FEWEST_WINDOWS))


def _plot(
    atlas: Atlas, axis: GenomeAxis, copies: range, window: int, height: float
) -> Iterator[Shape]:
    """The scale, and for each chromosome a frame, a line at one half, and the copies' curves."""
    for percent in 0, 50, 100:
        y = height * (1 - percent / 100) + TO_BASELINE
        yield shape("text", "small end", f"{percent}%", x=_PERCENT_X, y=y)
    kept_by_copy = _kept_by_copy(atlas)
    genes_before = [0, *accumulate(ruler.genes for ruler in atlas.s.rulers)]
    for number, (start, end) in axis.extents.items():
        yield shape("rect", "ruled", x=start, width=end - start, height=height)
        yield line("ruled", (start, height / 2), (end, height / 2))
        first, after = genes_before[number], genes_before[number + 1]
        for copy in copies:
            points = [
                (axis.at(*atlas.s.place(first + middle)), height * (1 - share))
                for middle, share in shares(kept_by_copy[copy][first:after], window)
            ]
            if len(points) == 1:  # one window holds the whole chromosome
                _, y = points[0]
                points = [(start, y), (end, y)]
            yield line(f"dots curve {line_classes(copy, atlas.graph.copies)}", *points)


def _kept_by_copy(atlas: Atlas) -> list[bytearray]:
    """For each copy, 1 at every family that D has on it."""
    kept = [bytearray(len(atlas.graph.genes)) for _ in range(atlas.graph.copies)]
    for placed in atlas.blocks:
        on_its_copy = kept[placed.block.copy]
        for family in placed.block.families:
            on_its_copy[family] = 1
    return kept
