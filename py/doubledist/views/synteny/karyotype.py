"""D painted by the chromosome and the copy of S that each part comes from.

    [1′|1″] [2′|2″]                       the key

    chrA  [   1′    |  2″  |..| 1′ ]      a row for each chromosome of D
    chrB  [  2′  |    1″    ]
          |_______|_______|_______|_      one scale for all
          0       10      20      30

Where D has lost genes, the plot of `retention` follows.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ..drawing.chromosomes.glyphs import BAR_HEIGHT
from ..drawing.copies import clearing, colour_classes, dotting, hue, mark, on_dotting
from ..drawing.shapes import LEGIBLE, Box, Shape, caption, centred, flow, line, shape, stack, title
from ..view import Picture, Request, Subject, clamp
from .atlas import Atlas, PlacedBlock, atlas_of, caveats_of_largest, largest
from .axes import TICK_LABEL_BASELINE, TICK_LENGTH, ticks
from .heights import enlarged, fills_height
from .labels import TO_BASELINE, axis_labels, bar_labels, label_width
from .retention import retention
from .rows import THINNEST_BAR
from .rulers import Ruler

_LEAST_LEFT = 36  # the margin for the names of the chromosomes
_RIGHT = 16
_NAME_GAP = 8  # from a name to its chromosome
_PITCH = 28  # from one row to the next
_TIGHT_PITCH = 22
_MOST_LOOSE_ROWS = 12
_LEAST_PITCH, _MOST_PITCH = 20, 48  # where the rows fill a height
_RETENTION_ALONE = 0.7  # the share of the height that its plot takes on a page of its own
_ROW_GAP = 7  # the part of the pitch that is not bar
_LABEL_PADDING = 2
_JOINT_OUTSIDE = 3  # the tick between two blocks, beyond the edge of the bar
_JOINT_INSIDE = 2  # and within it
_SOUGHT_RADIUS = 11
# Down from the line of the scale:
_TITLE_BASELINE = 37
_SCALE_HEIGHT = 42

_KEY_PADDING = 8  # that a sample has beyond its label
_KEY_GAPS = 8, 5  # between samples, across and down
_KEY_HEADING_GAP = 3
_PART_GAP = 12


class _CopyOfS(NamedTuple):
    """What a colour stands for."""

    chromosome: int
    copy: int


class _Lane(NamedTuple):
    """Where the bar of one chromosome lies."""

    top: int
    height: int

    @property
    def middle(self) -> float:
        return self.top + self.height / 2


def draw(subject: Subject, request: Request) -> Picture:
    """The key, the painted chromosomes, the retention if genes were lost, and a note."""
    atlas = atlas_of(subject, request)
    if not atlas.graph.ghosts:  # or else the retention needs the room
        request = enlarged(subject, request)
    wishes = request.arrangement
    in_s = atlas.visible(atlas.s, wishes.hide)
    in_d = atlas.visible(atlas.d, wishes.hide)
    blocks = atlas.between(in_s, in_d)
    palette = _Palette(atlas, in_s)
    rows = _PaintedRows(atlas, in_d, palette, request.width)

    blocks_left_out = caveats_of_largest(blocks)
    sentences = _what_grey_is(
        has_annotation=subject.comparison.duplicated.survey is not None,
        is_partial=bool(blocks_left_out) or len(in_s) < len(atlas.s.rulers),
    )
    if wishes.breakpoints:
        sentences.append("Ticks part the blocks.")
    sentences += [*atlas.caveats(in_s, in_d), *blocks_left_out]

    key, note = palette.key(request.width), caption(" ".join(sentences), width=request.width)
    plots = [retention(atlas, in_s, rows.left, rows.room)] if atlas.graph.ghosts else []
    left_by_words = request.height - key.height - note.height - 2 * _PART_GAP - _SCALE_HEIGHT
    left_by_plots = left_by_words - sum(plot.height + _PART_GAP for plot in plots)
    shares_room = left_by_plots >= len(in_d) * _TIGHT_PITCH

    def painted(shown: Sequence[Ruler], pitch: int, plots: list[Box]) -> Box:
        body = rows.draw(shown, pitch, blocks, subject.family, wishes.breakpoints)
        return stack([key, body, *plots, note], _PART_GAP)

    page, pages = 0, 1
    if not fills_height(request):
        scene = painted(in_d, _PITCH if len(in_d) <= _MOST_LOOSE_ROWS else _TIGHT_PITCH, plots)
    elif shares_room or not request.fit:
        height = left_by_plots if shares_room else left_by_words
        scene = painted(in_d, _pitch(height, len(in_d)), plots)
    else:  # the chromosomes take one page or more, and the retention gets the last
        groups = _on_pages(in_d, left_by_words + request.height * (1 / LEGIBLE - 1))
        pages = len(groups) + len(plots)
        sought = {placed.block.duplicated for placed, _ in atlas.genes_of(subject.family)}
        with_sought = (i for i, group in enumerate(groups) for r in group if r.number in sought)
        page = next(with_sought, 0) if request.page is None else clamp(request.page, pages)
        if page < len(groups):
            scene = painted(groups[page], _pitch(left_by_words, len(groups[0])), plots=[])
        else:
            scene = retention(atlas, in_s, rows.left, rows.room, _RETENTION_ALONE * request.height)
        scene = centred((request.width, request.height), scene)
    description = f"Karyotype of {subject.about}"
    return Picture(scene, description, part=(page, pages), listing=atlas.listing(in_s, in_d))


def _pitch(height: float, rows: int) -> int:
    """From one row to the next, for so many rows to take about this height."""
    return max(_LEAST_PITCH, min(_MOST_PITCH, int(height // rows)))


def _on_pages(rulers: Sequence[Ruler], height: float) -> list[Sequence[Ruler]]:
    """The chromosomes in as few groups as fit this height, and those of about one size."""
    pages = math.ceil(len(rulers) / max(1, height // _LEAST_PITCH))
    size = math.ceil(len(rulers) / pages)
    return [rulers[start : start + size] for start in range(0, len(rulers), size)]


def _what_grey_is(*, has_annotation: bool, is_partial: bool) -> list[str]:
    """A sentence on the parts of D that are not painted, if there can be any."""
    reasons = []
    if has_annotation:
        reasons.append("in no block")
    if is_partial:
        reasons.append("from what is not shown")
    return [f"Grey is {', or '.join(reasons)}."] if reasons else []


class _Palette:
    """The colour and the label of each copy of each chromosome of S."""

    def __init__(self, atlas: Atlas, in_s: Sequence[Ruler]) -> None:
        self._title = atlas.s.title
        self._copies = atlas.graph.copies
        self._rulers = in_s
        self._labels = bar_labels(in_s)

    def patch(
        self, origin: _CopyOfS, about: str, *, x: float, y: float, width: float, height: float
    ) -> Shape:
        """A painted rectangle with the tooltip `about`, and with its label if that fits."""
        parts = [title(about), shape("rect", "", x=x, y=y, width=width, height=height)]
        parts += dotting(origin.copy, x, y, width, height)
        label = self._labels[origin.chromosome] + mark(origin.copy, self._copies)
        if label_width(label) + _LABEL_PADDING <= width:
            parts += clearing(origin.copy, x + width / 2, y, label_width(label), height)
            parts.append(shape("text", "", label, x=x + width / 2, y=y + height / 2 + TO_BASELINE))
        return shape("g", f"flat {self._paint(origin)}", *parts)

    def _paint(self, origin: _CopyOfS) -> str:
        """The second of two copies lets the paper through, as it has no outline here."""
        if self._copies == 2 and origin.copy == 1:
            return f"{hue(origin.chromosome)} second"
        return colour_classes(*origin, self._copies)

    def key(self, width: float) -> Box:
        """A sample of every paint, under a heading."""
        second = mark(1, max(2, self._copies))  # a sample has room for a mark, even if it has none
        size = _KEY_PADDING + max(label_width(label + second) for label in self._labels.values())
        samples = [self._samples(ruler, size) for ruler in self._rulers]
        heading = f"Chromosome of {self._title}"
        if self._copies == 2:
            heading += ": ′ is copy 1, ″ is copy 2"
        elif self._copies > 2:
            heading += f", and its copy: {second} is copy 2{on_dotting(self._copies)}"
        parts = [caption(heading, "", width), flow(samples, width, _KEY_GAPS)]
        key = stack(parts, _KEY_HEADING_GAP)
        return key._replace(shapes=[shape("g", "legend", *key.shapes)])

    def _samples(self, ruler: Ruler, size: float) -> Box:
        """The copies of one chromosome side by side."""
        patches = []
        for copy in range(self._copies):
            origin = _CopyOfS(ruler.number, copy)
            patches.append(
                self.patch(origin, ruler.name, x=copy * size, y=0, width=size, height=BAR_HEIGHT)
            )
        return Box(len(patches) * size, BAR_HEIGHT, patches)


class _PaintedRows:
    """The chromosomes of D one under another, with their names and their scale."""

    def __init__(
        self, atlas: Atlas, in_d: Sequence[Ruler], palette: _Palette, width: float
    ) -> None:
        self._atlas = atlas
        self._palette = palette
        self._width = width
        self._names = axis_labels(in_d)
        self.left = max(_LEAST_LEFT, _NAME_GAP + max(map(label_width, self._names.values())))
        self.room = width - self.left - _RIGHT  # which the longest chromosome fills
        self._longest = max(ruler.length for ruler in in_d)
        self._scale = self.room / self._longest

    def draw(
        self,
        shown: Sequence[Ruler],
        pitch: int,
        blocks: list[PlacedBlock],
        family: int | None,
        with_joints: bool,
    ) -> Box:
        """These rows painted with these blocks, and with rings around the genes of `family`."""
        height = pitch - _ROW_GAP
        lanes = {ruler.number: _Lane(i * pitch, height) for i, ruler in enumerate(shown)}
        on_chromosome: dict[int, list[PlacedBlock]] = {number: [] for number in self._names}
        for placed in sorted(largest(blocks), key=lambda placed: placed.number):
            on_chromosome[placed.block.duplicated].append(placed)

        shapes: list[Shape] = []
        for ruler in shown:
            own, lane = on_chromosome[ruler.number], lanes[ruler.number]
            shapes += self._unpainted(ruler, lane)
            shapes += self._patches(own, lane)
            if with_joints and len(own) > 1:
                shapes.append(self._joints(own, lane))
        shapes += self._sought(family, lanes)
        bottom = len(shown) * pitch
        shapes += self._scale_line(bottom)
        return Box(self._width, bottom + _SCALE_HEIGHT, [Box(0, 0, shapes).at(self.left, 0)])

    def _unpainted(self, ruler: Ruler, lane: _Lane) -> list[Shape]:
        """A chromosome's name, and its grey bar."""
        name = self._names[ruler.number]
        # In grey, a bar of full height would look like the pale one of three shades.
        inset = lane.height // 3 if self._atlas.graph.copies > 2 else 0
        top, height = lane.top + inset, lane.height - 2 * inset
        return [
            shape("text", "small end", name, x=-_NAME_GAP, y=lane.middle + _ROW_GAP / 2),
            shape("rect", "bar", y=top, width=ruler.length * self._scale, height=height),
        ]

    def _patches(self, blocks: list[PlacedBlock], lane: _Lane) -> Iterator[Shape]:
        """One patch for each run of neighbouring blocks from the same copy of one chromosome."""
        runs = groupby(blocks, lambda placed: _CopyOfS(placed.block.singular, placed.block.copy))
        for origin, members in runs:
            run = list(members)
            start = run[0].start_in_d * self._scale
            end = run[-1].end_in_d * self._scale
            width = max(THINNEST_BAR, end - start)
            about = self._about(run, origin)
            yield self._palette.patch(
                origin, about, x=start, y=lane.top, width=width, height=lane.height
            )

    def _about(self, run: list[PlacedBlock], origin: _CopyOfS) -> str:
        if len(run) == 1:
            return self._atlas.about(run[0])
        genes = sum(placed.genes for placed in run)
        chromosome = self._atlas.s.rulers[origin.chromosome].name
        return (
            f"Blocks {run[0].number} to {run[-1].number}: {genes:,} genes from S {chromosome}, "
            f"copy {origin.copy + 1}."
        )

    def _joints(self, blocks: list[PlacedBlock], lane: _Lane) -> Shape:
        """A tick on each edge of the bar, halfway between each block and the next."""
        tick = _JOINT_OUTSIDE + _JOINT_INSIDE
        skip = lane.height - 2 * _JOINT_INSIDE
        xs = [(a.end_in_d + b.start_in_d) / 2 * self._scale for a, b in pairwise(blocks)]
        data = "".join(f"M{x:.1f} {lane.top - _JOINT_OUTSIDE}v{tick}m0 {skip}v{tick}" for x in xs)
        return shape("path", "frame joints", d=data)

    def _sought(self, family: int | None, lanes: dict[int, _Lane]) -> Iterator[Shape]:
        for _, gene in self._atlas.genes_of(family):
            number, position = self._atlas.d.place(gene)
            if number in lanes:
                y = lanes[number].middle
                yield shape("circle", "sought", cx=position * self._scale, cy=y, r=_SOUGHT_RADIUS)

    def _scale_line(self, y: float) -> Iterator[Shape]:
        """A line as long as the longest chromosome, with its ticks and its title."""
        size = self._longest * self._scale
        marks, unit = ticks(self._longest, size, self._atlas.in_bases)
        yield line("frame", (0, y), (size, y))
        for position, label in marks:
            x = position * self._scale
            yield line("frame", (x, y), (x, y + TICK_LENGTH))
            yield shape("text", "small middle", label, x=x, y=y + TICK_LABEL_BASELINE)
        words = f"{self._atlas.d.title}, in {unit}"
        yield shape("text", "middle", words, x=size / 2, y=y + _TITLE_BASELINE)
