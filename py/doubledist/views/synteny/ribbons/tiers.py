r"""A tier for each of three or more copies: S, above the chromosomes of D that have that copy.

    Above: barley (S)             10 Mb of S |__|
    Below: wheat (D)            10 Mb of D |____|
            [  1   ] [   2    ] [ 3 ]
    copy 1    |  |      ><       / /
             [ 1A ]   [    2A     ]
            [  1   ] [   2    ] [ 3 ]
    copy 2    |  |     |    |    | |
            [  1B  ] [   2B   ] [3B ]
    ...

D has only two sides, so more copies cannot all face one row of it. And from one row of S their
ribbons would hide each other, since each covers all of S.

Where the copies are still apart, as in wheat, a tier is a subgenome. Where they are mixed, as in
Brassica, a chromosome of D is in several tiers. To be known again there, it has the same scale,
direction and rank in all of them.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from ...drawing.chromosomes.glyphs import BAR_HEIGHT
from ...drawing.copies import hue
from ...drawing.shapes import LEGIBLE, NORMAL_FONT, Box, Shape, shape, text_width
from ...view import Request, clamp
from ..atlas import Atlas, PlacedBlock, largest
from ..axes import Extent, GenomeAxis
from ..heights import fills_height, ribbon_height
from ..labels import TO_BASELINE, upright
from ..name_band import NameBand, spread
from ..rows import GenomeRow, band_between
from .marks import LEFT, NAME_X, scale_bar, sought

_FIRST_LINE = 8  # the middle of the first line of names and scale bars
_LINE_HEIGHT = 18
_SCALE_WORDS = 110  # the width of the longest that stand beside a scale bar
_BOTTOM = 4
_BETWEEN_TIERS = 18
_RIBBON_IN_A_FILE = 100
_RIBBON_TO_PLAN_WITH = 50  # a projector gets more pages, rather than shorter ribbons
_SHARE_OF_SCALE_BAR = 1 / 3  # of the width, at most: the names need the rest


class _Tier(NamedTuple):
    """One copy, with its blocks and the names of its chromosomes of D."""

    copy: int
    blocks: list[PlacedBlock]
    names_of_d: NameBand


class Tiers:
    """The tiers of two axes. That of D has all its chromosomes, in the order that they keep."""

    def __init__(
        self, atlas: Atlas, s: GenomeAxis, d: GenomeAxis, blocks: list[PlacedBlock]
    ) -> None:
        self._atlas = atlas
        self._s = s
        self._names_of_s = NameBand(s, is_within=False)
        drawn = largest(blocks)
        by_copy = [
            [placed for placed in drawn if placed.block.copy == copy]
            for copy in range(atlas.graph.copies)
        ]
        wanted = [_middles_in_s(own, s) for own in by_copy]
        scale = min((_largest_scale(d, middles) for middles in wanted if middles), default=d.scale)
        self._tiers = [
            _Tier(copy, own, NameBand(_placed(d, middles, scale), is_within=False))
            for copy, (own, middles) in enumerate(zip(by_copy, wanted, strict=True))
        ]
        self.in_d = [ruler for ruler in d.rulers if any(ruler.number in each for each in wanted)]

    def draw(
        self, request: Request, family: int | None, below: float
    ) -> tuple[Box, tuple[int, int]]:
        """A page, with which it is and of how many. `below` is the height kept for a note."""
        pages = self._pages(request, below)
        page = clamp(request.page or 0, len(pages))
        ribbon: float = _RIBBON_IN_A_FILE
        if fills_height(request):
            around = max(map(self._without_ribbons, pages)) + below
            ribbon = ribbon_height(request, around, bands=len(pages[0]))

        shapes, top = list(self._header.shapes), self._header.height
        for tier in pages[page]:
            shapes.append(shape("g", "tier", *self._tier(tier, top, ribbon, family)))
            top += self._rows_height(tier) + ribbon + _BETWEEN_TIERS
        scene = Box(
            LEFT + self._s.size, top - _BETWEEN_TIERS + _BOTTOM, [Box(0, 0, shapes).at(LEFT, 0)]
        )
        return scene, (page, len(pages))

    def _pages(self, request: Request, below: float) -> list[Sequence[_Tier]]:
        """All tiers together; for a projector, in the fewest groups that can be read there."""
        room = request.height / LEGIBLE - below if request.fit else math.inf
        tiers = self._tiers
        for count in range(1, len(tiers) + 1):
            size = math.ceil(len(tiers) / count)
            pages: list[Sequence[_Tier]] = [tiers[i : i + size] for i in range(0, len(tiers), size)]
            if max(map(self._without_ribbons, pages)) + size * _RIBBON_TO_PLAN_WITH <= room:
                break
        return pages

    def _rows_height(self, tier: _Tier) -> float:
        return self._names_of_s.height + 2 * BAR_HEIGHT + tier.names_of_d.height

    def _without_ribbons(self, page: Sequence[_Tier]) -> float:
        """The height of a page, less that of its ribbons."""
        margins = self._header.height + _BETWEEN_TIERS * (len(page) - 1) + _BOTTOM
        return margins + sum(map(self._rows_height, page))

    @cached_property
    def _header(self) -> Box:
        """For each genome its name, with its scale beside it or, without the room, below."""
        width = self._s.size
        longest_bar = _SHARE_OF_SCALE_BAR * width
        shapes, y = [], _FIRST_LINE
        for where, genome, axis in (
            ("Above", self._atlas.s, self._s),
            ("Below", self._atlas.d, self._tiers[0].names_of_d.axis),
        ):
            name = f"{where}: {genome.title}"
            shapes.append(shape("text", "", name, x=0, y=y + TO_BASELINE))
            if text_width(name, NORMAL_FONT) + _SCALE_WORDS + longest_bar > width:
                y += _LINE_HEIGHT
            shapes += scale_bar(genome, axis, y, longest_bar)
            y += _LINE_HEIGHT
        return Box(width, y, shapes)

    def _tier(self, tier: _Tier, top: float, ribbon: float, family: int | None) -> Iterator[Shape]:
        atlas = self._atlas
        s = GenomeRow(atlas.s, self._s, top + self._names_of_s.height, is_coloured=True)
        d = GenomeRow(atlas.d, tier.names_of_d.axis, s.bottom + ribbon, is_coloured=False)
        middle = s.bottom + ribbon / 2
        yield upright("middle", f"copy {tier.copy + 1}", NAME_X - LEFT, middle)
        band = band_between(atlas, s, d)
        yield from (band.ribbon(placed, hue(placed.block.singular)) for placed in tier.blocks)
        if not tier.blocks:
            yield shape("text", "note middle", "No block.", x=self._s.size / 2, y=middle)
        yield from self._names_of_s.beside(s, is_above=True)
        yield from tier.names_of_d.beside(d, is_above=False)
        genes = atlas.genes_of(family)
        yield from sought(atlas, (each for each in genes if each[0].block.copy == tier.copy), d)


def _middles_in_s(blocks: list[PlacedBlock], s: GenomeAxis) -> dict[int, float]:
    """For each chromosome of D with any of these blocks, where on average they meet S."""
    moments: dict[int, float] = defaultdict(float)
    genes: Counter[int] = Counter()
    for placed in blocks:
        middle = s.at(placed.block.singular, (placed.start_in_s + placed.end_in_s) / 2)
        moments[placed.block.duplicated] += placed.genes * middle
        genes[placed.block.duplicated] += placed.genes
    return {number: moments[number] / total for number, total in genes.items()}


def _largest_scale(d: GenomeAxis, middles: dict[int, float]) -> float:
    """That at which the chromosomes of a tier fill the line, each with a gap around it."""
    lengths = [ruler.length for ruler in d.rulers if ruler.number in middles]
    return (d.size - d.gap * len(lengths)) / sum(lengths)


def _placed(d: GenomeAxis, middles: dict[int, float], scale: float) -> GenomeAxis:
    """The axis of a tier: its chromosomes in their order, and as near these middles as can be."""
    rulers = [ruler for ruler in d.rulers if ruler.number in middles]
    lengths = [scale * ruler.length for ruler in rulers]
    wanted = [middles[ruler.number] for ruler in rulers]
    found = spread(wanted, [length + d.gap for length in lengths], d.size)
    extents = {
        ruler: Extent(middle - length / 2, middle + length / 2)
        for ruler, middle, length in zip(rulers, found, lengths, strict=True)
    }
    return d.part(extents, scale)
