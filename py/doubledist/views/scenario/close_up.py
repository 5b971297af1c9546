r"""The place of one move in a large genome, where it may be too small to see among the bars.

               chr1′, 2,300 genes
               ------------------|-|-----------------      the chromosome, to scale
                         ________/ \________
    before     > > > 1,190 > > >|> > > > > >|> > > 1,092 > > >
                                 \___   ___/
                                  ___><___
    after      > > > 1,190 > > >|< < < < < <|> > > 1,092 > > >
                              g7 g13       g8 g14

Each fragment between the cuts gets the same width, and shows the genes at its two ends. A ribbon
leads to where it is afterwards.
"""

from collections.abc import Iterator
from itertools import chain, groupby
from typing import NamedTuple

from ...graph import OTHER_END
from ...graph.breakpoint import BreakpointGraph
from ...graph.scenario.moves import Move
from ...graph.vertices import gene_of, is_exit
from ...model.words import count
from ..drawing.chromosomes.glyphs import BAR_HEIGHT, arrow_of_copy, pin
from ..drawing.chromosomes.tracks import Ancestry
from ..drawing.shapes import SMALL_FONT, Box, Shape, line, shape, shorten, text_width, title
from ..synteny.axes import Extent
from ..synteny.rows import ribbon_outline
from .fragments import Fragment
from .replay import State

# From the top down:
_TITLE_BASELINE = 12
_TO_SCALE = 21  # the line of the whole chromosome
_BEFORE = 44  # the top of its genes
_AFTER = 102
_NAME_BASELINES = 135, 149  # a name goes to the second if the first is taken
HEIGHT = 156

_LEFT = 46  # for the words "before" and "after"
_BETWEEN_CHROMOSOMES = 18
_BESIDE_CUT = 3  # from a pin to the genes, and to their names
_PIN_RISE = 8
_TICK = 4  # above and below the line of the whole chromosome
_GENE_WIDTH = 17  # about; those of a short fragment are wider
_ARROW_INSET = 1
_AROUND_COUNT = 8
_TEXT_BASELINE = 13  # from the top of the genes
_SHORTEST_NAME = 4  # characters


class _Placed(NamedTuple):
    """A fragment in one of the two rows."""

    fragment: Fragment
    extent: Extent


class CloseUp:
    """Draws the move that led to a state."""

    def __init__(self, graph: BreakpointGraph, ancestry: Ancestry, state: State) -> None:
        self._graph = graph
        self._ancestry = ancestry
        self._state = state

    def box(self, move: Move, width: float) -> Box:
        """The picture, which has the same height for every move."""
        after = [splice.fragments for splice in self._state.splices]
        unturned = (each._replace(is_turned=False) for each in chain(*after))
        in_order = sorted(unturned, key=lambda each: (each.line, each.offset))
        before = [list(group) for _, group in groupby(in_order, key=lambda each: each.line)]
        gaps = _BETWEEN_CHROMOSOMES * (max(len(before), len(after)) - 1)
        share = (width - _LEFT - gaps) / len(in_order)
        upper, lower = _placed(before, share), _placed(after, share)

        shapes = [*self._ribbons(list(chain(*upper)), list(chain(*lower)))]
        for chromosome in upper:
            shapes += self._to_scale(chromosome)
        for word, row, top, joints in (
            ("before", upper, _BEFORE, move.cut),
            ("after", lower, _AFTER, move.joined),
        ):
            shapes.append(shape("text", "small note", word, x=0, y=top + _TEXT_BASELINE))
            ends = set(chain(*joints))
            shapes += (each for placed in chain(*row) for each in self._genes(placed, top))
            shapes += _pins(list(chain(*row)), ends, top)
        shapes += self._names(list(chain(*lower)), set(chain(*move.joined)))
        return Box(width, HEIGHT, [shape("g", "close-up", *shapes)])

    def _to_scale(self, chromosome: list[_Placed]) -> Iterator[Shape]:
        """A chromosome's name, and a line that shows where along it the cuts really are."""
        first, *others = chromosome
        row = self._state.earlier[first.fragment.line]
        whole = Extent(first.extent.start, chromosome[-1].extent.end)
        genes = count(len(row.entries), "gene")
        what = f"a circle of {genes}" if row.circular else genes
        words = f"{row.name}, {what}" if row.name else what
        if text_width(words, SMALL_FONT) > whole.length:
            words = _fitted(row.name, whole.length)
        yield shape("text", "small", words, x=whole.start, y=_TITLE_BASELINE)
        yield line("string", (whole.start, _TO_SCALE), (whole.end, _TO_SCALE))
        for fragment, extent in others:
            x = whole.start + whole.length * fragment.offset / len(row.entries)
            below = extent.start - _BESIDE_CUT, _BEFORE - _PIN_RISE
            yield line("lacking", (x, _TO_SCALE - _TICK), (x, _TO_SCALE + _TICK), below)

    def _ribbons(self, upper: list[_Placed], lower: list[_Placed]) -> Iterator[Shape]:
        """From each fragment to its new place. Those of the fragments that move are coloured."""
        was_at = {fragment.entries[0]: extent for fragment, extent in upper}
        moving = {gene_of(v) for stretch in self._state.moved for v in stretch}
        top = _BEFORE + BAR_HEIGHT
        for fragment, (start, end) in lower:
            v = fragment.entries[0]
            now = (end, start) if fragment.is_turned else (start, end)
            path = shape("path", "", d=ribbon_outline(was_at[v], top, now, _AFTER))
            origin = self._ancestry.origin[gene_of(v)]
            paint = self._ancestry.hue(origin) if gene_of(v) in moving else "bar"
            yield shape("g", f"flat ribbon {paint}", path)

    def _genes(self, placed: _Placed, top: float) -> Iterator[Shape]:
        """All genes of a fragment if they fit, and else those at its ends with a count between."""
        entries, extent = placed.fragment.read(), placed.extent
        if len(entries) <= max(2, extent.length // _GENE_WIDTH):
            yield from self._arrows(entries, extent, top)
            return
        for_count = text_width(f"{len(entries):,}", SMALL_FONT) + _AROUND_COUNT
        side = max(_BESIDE_CUT, (extent.length - for_count) / 2)
        shown = max(1, int(side // _GENE_WIDTH))
        yield from self._arrows(entries[:shown], Extent(extent.start, extent.start + side), top)
        yield from self._arrows(entries[-shown:], Extent(extent.end - side, extent.end), top)
        between = f"{len(entries) - 2 * shown:,}"
        yield shape("text", "small note middle", between, x=extent.middle, y=top + _TEXT_BASELINE)

    def _arrows(self, entries: list[int], extent: Extent, top: float) -> Iterator[Shape]:
        width = extent.length / len(entries)
        for i, v in enumerate(entries):
            name = self._graph.name_of(v)
            origin = self._ancestry.origin[gene_of(v)]
            box = extent.start + i * width, top, width - _ARROW_INSET, BAR_HEIGHT
            # An arrow points as S reads its gene, so that a conserved stretch points one way.
            body = arrow_of_copy(self._ancestry.copy(origin), *box, backwards=is_exit(v))
            paint = self._ancestry.paint(origin)
            yield shape("g", f"gene {paint}", title(name), *body, data_gene=name)

    def _names(self, row: list[_Placed], ends: set[int]) -> Iterator[Shape]:
        """The names of the genes on both sides of each new joint."""
        first_line, second_line = _NAME_BASELINES
        for fragment, extent in row:
            left, right = fragment.left_end(), fragment.right_end()
            room = extent.length
            if left in ends:
                name = _fitted(self._graph.name_of(left), extent.length)
                room -= text_width(name, SMALL_FONT) + _AROUND_COUNT
                yield shape("text", "small", name, x=extent.start, y=first_line)
            is_named = left in ends and right == left ^ OTHER_END
            if right in ends and not is_named:
                name = _fitted(self._graph.name_of(right), extent.length)
                y = first_line if text_width(name, SMALL_FONT) <= room else second_line
                yield shape("text", "small end", name, x=extent.end, y=y)


def kept_free(width: float) -> Box:
    """The room of a close-up, before the first move."""
    words = shape(
        "text", "note middle", "Each step is shown close up here.", x=width / 2, y=HEIGHT / 2
    )
    return Box(width, HEIGHT, [words])


def _placed(chromosomes: list[list[Fragment]], share: float) -> list[list[_Placed]]:
    """The chromosomes side by side, with this share of the width for each fragment."""
    x: float = _LEFT
    row: list[list[_Placed]] = []
    for fragments in chromosomes:
        row.append([])
        for fragment in fragments:
            row[-1].append(_Placed(fragment, Extent(x + _BESIDE_CUT, x + share - _BESIDE_CUT)))
            x += share
        x += _BETWEEN_CHROMOSOMES
    return row


def _pins(row: list[_Placed], ends: set[int], top: float) -> Iterator[Shape]:
    """A pin at each of these vertices. The two of an adjacency share theirs."""
    places = set()
    for fragment, extent in row:
        if fragment.left_end() in ends:
            places.add(round(extent.start - _BESIDE_CUT, 1))
        if fragment.right_end() in ends:
            places.add(round(extent.end + _BESIDE_CUT, 1))
    for x in sorted(places):
        yield pin(x, top - _PIN_RISE, _PIN_RISE + BAR_HEIGHT, "cut")


def _fitted(name: str, room: float) -> str:
    """As much of the end of a name as there is room for."""
    letters = int(len(name) * room / max(1, text_width(name, SMALL_FONT)))
    return name if letters >= len(name) else shorten(name, max(_SHORTEST_NAME, letters - 1))
