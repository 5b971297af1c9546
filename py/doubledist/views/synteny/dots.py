"""The inside of the dot plot: its dots, and the invisible shapes that answer to the pointer."""

import math
from collections.abc import Iterable, Iterator

from ..drawing.copies import line_classes
from ..drawing.shapes import SMALL_FONT, Point, Shape, line, shape, title
from .atlas import Atlas, PlacedBlock, largest
from .axes import GenomeAxis
from .labels import TO_BASELINE
from .rulers import GenomeMap

# A plot with fewer genes than the first has large dots and lines through them. With fewer than the
# second, its dots are of medium size, and each answers to the pointer.
_FEW_GENES = 60
_MANY_GENES = 1500
_LARGE_DOT = 7
_MEDIUM_DOT = 3.2
_SMALL_DOT = 2
_LEFT_OUT_DOT = 0.65  # as a share of the others

_MOST_DOTS = 30_000  # of one colour
_CELLS_PER_DOT = 2.5  # along its side, in the finest grid
_COARSENING = 1.5  # from one grid to the next

_MOST_NUMBERED = 150  # blocks
_SHORTEST_NUMBERED = 10  # along S
_NUMBER_OFFSET = 6  # from the edge of a dot to the middle of its number, along each axis
_NUMBERS_APART = 24

_TARGET_SEGMENTS = 6  # at most, in the line that follows a block
_SOUGHT_RADIUS = 8
_LINE_OPACITY = "0.4"  # so that the faint dots of its homologs show through
_NOT_SHOWN = -1  # in the place of a coordinate


class DotField:
    """S from left to right and D from the bottom up, with (0, 0) at the top left."""

    def __init__(self, atlas: Atlas, s: GenomeAxis, d: GenomeAxis) -> None:
        self.atlas = atlas
        self.s, self.d = s, d
        self.width, self.height = s.size, d.size
        self.blocks = atlas.between(s.rulers, d.rulers)
        self._genes = sum(placed.genes for placed in self.blocks)
        self._dot_size = _dot_size(self._genes)
        self._along_s = _coordinates_of_loci(atlas.s, s)
        self._along_d = _coordinates_of_loci(atlas.d, d)

    def _point(self, family: int, gene: int) -> Point:
        """Where the dot of a gene of D lies."""
        x = self._along_s[self.atlas.s.survey.used[family]]
        return x, self.height - self._along_d[self.atlas.d.survey.used[gene]]

    def genes(self) -> Iterator[Shape]:
        """A dot for each gene of D, in the colour of its copy."""
        # This is `_point` for all genes at once, for speed.
        xs = [self._along_s[locus] for locus in self.atlas.s.survey.used]
        ys = [self.height - self._along_d[locus] for locus in self.atlas.d.survey.used]
        copies = self.atlas.graph.copies
        for copy in range(copies):
            blocks = [placed.block for placed in self.blocks if placed.block.copy == copy]
            points = [
                (xs[family], ys[gene])
                for block in blocks
                for family, gene in zip(block.families, block.in_d, strict=True)
            ]
            yield from _dots(line_classes(copy, copies), points, self._dot_size)
        if self._genes < _FEW_GENES:
            yield from map(self._diagonal, self.blocks)

    def numbers(self) -> Iterator[Shape]:
        """The copy's number beside each block, from the largest down, where there is room."""
        taken: list[Point] = []
        for placed in largest(self.blocks)[:_MOST_NUMBERED]:
            for x, y in self._beside(placed):
                if all(math.dist((x, y), other) >= _NUMBERS_APART for other in taken):
                    taken.append((x, y))
                    number = str(placed.block.copy + 1)
                    yield shape("text", "small middle of-copy", number, x=x, y=y + TO_BASELINE)
                    break

    def _beside(self, placed: PlacedBlock) -> Iterator[Point]:
        """A place in the plot on each side of a block's middle. A short block has none."""
        if (placed.end_in_s - placed.start_in_s) * self.s.scale < _SHORTEST_NUMBERED:
            return
        block, middle = placed.block, placed.genes // 2
        x, y = self._point(block.families[middle], block.in_d[middle])
        across = _NUMBER_OFFSET + self._dot_size / 2
        down = -across if block.backwards else across
        margin = SMALL_FONT / 2
        for at_x, at_y in (x + across, y + down), (x - across, y - down):
            if margin < at_x < self.width - margin and margin < at_y < self.height - margin:
                yield at_x, at_y

    def _diagonal(self, placed: PlacedBlock) -> Shape:
        """A line through a block, since a lone dot has no direction. An inverted one falls."""
        block = placed.block
        left = self.s.at(block.singular, placed.start_in_s)
        right = self.s.at(block.singular, placed.end_in_s)
        bottom = self.height - self.d.at(block.duplicated, placed.start_in_d)
        top = self.height - self.d.at(block.duplicated, placed.end_in_d)
        classes = f"curve {line_classes(block.copy, self.atlas.graph.copies)}"
        if block.backwards:
            return line(classes, (left, top), (right, bottom))
        return line(classes, (left, bottom), (right, top))

    def left_out(self) -> list[Shape]:
        """Faint dots for the pairs of homologs that are in no block."""
        synteny = self.atlas.d.survey.synteny
        if not synteny:
            return []
        along_s, along_d = self._along_s, self._along_d
        points = [
            (along_s[in_s], self.height - along_d[in_d])
            for in_s, in_d in synteny.left_out
            if along_s[in_s] >= 0 and along_d[in_d] >= 0  # neither is _NOT_SHOWN
        ]
        return _dots("left-out", points, round(_LEFT_OUT_DOT * self._dot_size, 1))

    def sought(self, family: int | None) -> Iterator[Shape]:
        """A ring around each dot of the family that is searched for."""
        if family is None:
            return
        for placed, gene in self.atlas.genes_of(family):
            if placed in self.blocks:
                x, y = self._point(family, gene)
                yield shape("circle", "sought", cx=x, cy=y, r=_SOUGHT_RADIUS)

    def line_through(self, letter: str, locus: int) -> Iterator[Shape]:
        """A line across the plot at a gene of S or of D that has no dot of its own."""
        along = (self._along_s if letter == "S" else self._along_d)[locus]
        if along == _NOT_SHOWN:
            return
        data = f"M{along:.1f} 0v{self.height:.1f}"
        if letter == "D":
            data = f"M0 {self.height - along:.1f}h{self.width:.1f}"
        yield shape("path", "sought", d=data, stroke_opacity=_LINE_OPACITY)

    def cells(self) -> Iterator[Shape]:
        """A rectangle for each pair of chromosomes that share a block. A click on it zooms in."""
        pairs = {(placed.block.singular, placed.block.duplicated) for placed in self.blocks}
        for in_s, in_d in sorted(pairs):
            across, up = self.s.extents[in_s], self.d.extents[in_d]
            yield shape(
                "rect",
                "target cell",
                x=across.start,
                y=self.height - up.end,
                width=across.length,
                height=up.length,
                **self._zoom_to(in_s, in_d),
            )

    def targets(self, can_zoom: bool) -> Iterator[Shape]:
        """What has a tooltip: a line along each block, and each dot unless there are many."""
        for placed in largest(self.blocks):
            block = placed.block
            about = self.atlas.about(placed)
            zoom = self._zoom_to(block.singular, block.duplicated) if can_zoom else {}
            yield shape("path", "target", title(about), d=self._path_along(placed), **zoom)
            if self._genes < _MANY_GENES:
                for family, gene in placed.pairs():
                    yield self._target_of_dot(family, gene, about, zoom)

    def _path_along(self, placed: PlacedBlock) -> str:
        """Path data through a few evenly spaced dots of a block, and its last."""
        pairs = list(placed.pairs())
        step = 1 + len(pairs) // _TARGET_SEGMENTS
        points = [self._point(family, gene) for family, gene in (*pairs[::step], pairs[-1])]
        return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)

    def _target_of_dot(
        self, family: int, gene: int, about_block: str, zoom: dict[str, str]
    ) -> Shape:
        x, y = self._point(family, gene)
        about = f"{self.atlas.s.name_of(family)} and {self.atlas.d.name_of(gene)}. {about_block}"
        return shape("circle", "target", title(about), cx=x, cy=y, r=self._dot_size + 1, **zoom)

    def _zoom_to(self, in_s: int, in_d: int) -> dict[str, str]:
        """The attributes that tell the page which two chromosomes a shape lies on."""
        s, d = self.atlas.s, self.atlas.d
        return {"data_s": s.key(s.rulers[in_s]), "data_d": d.key(d.rulers[in_d])}


def _dot_size(genes: int) -> float:
    if genes < _FEW_GENES:
        return _LARGE_DOT
    if genes < _MANY_GENES:
        return _MEDIUM_DOT
    return _SMALL_DOT


def _coordinates_of_loci(genome: GenomeMap, axis: GenomeAxis) -> list[float]:
    """`axis.at` for every locus at once, for speed. No chromosome of a dot plot is flipped."""
    starts = {number: extent.start for number, extent in axis.extents.items()}
    scale = axis.scale
    return [
        starts[number] + middle * scale if number in starts else _NOT_SHOWN
        for number, middle in zip(genome.ruler_of_locus, genome.middle_of_locus, strict=True)
    ]


def _dots(classes: str, points: Iterable[Point], size: float) -> list[Shape]:
    """One path with a square at each point, or nothing if there are no points.

    Points in the same cell of a grid share a square, which keeps the figure of a large genome
    small. The grid is finer than the squares, unless that leaves too many.
    """
    cells_per_pixel = _CELLS_PER_DOT / size
    corners = _corners_of_cells(points, cells_per_pixel)
    while len(corners) > _MOST_DOTS:
        cells_per_pixel /= _COARSENING
        corners = _corners_of_cells(corners, cells_per_pixel)
    if not corners:
        return []
    to_middle = 0.5 / cells_per_pixel
    # A square is a stroke that is as long as it is wide.
    strokes = [
        f"M{x + to_middle - size / 2:.1f} {y + to_middle:.1f}h{size}" for x, y in sorted(corners)
    ]
    return [shape("path", f"dots {classes}", d="".join(strokes), stroke_width=size)]


def _corners_of_cells(points: Iterable[Point], per_pixel: float) -> set[Point]:
    """The top left corner of each cell that holds a point."""
    return {(int(x * per_pixel) / per_pixel, int(y * per_pixel) / per_pixel) for x, y in points}
