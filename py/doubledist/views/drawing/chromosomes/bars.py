"""A genome with many genes: each chromosome is one bar, and all bars have the same scale.

While a gene gets a few pixels, a bar is a row of arrows, one for each conserved block, with pins
at the breakpoints. Beyond that it is a row of rectangles, coloured bin by bin:

                    v       v
    chr1 [ [  1′   ><  2″  ][ 1′ > ]         chr1 [ |  1′  |  2″  | 1′ | ]
    |<---->|
     indent
"""

import math
from collections.abc import Iterable, Iterator

from ....graph import OTHER_END
from ....graph.breakpoint import BreakpointGraph, Row
from ....graph.vertices import is_exit
from ....model.words import count
from ..copies import clearing, dotting, mark
from ..shapes import SMALL_FONT, Box, Shape, caption, flow, shape, stack, text_width, title
from .glyphs import BAR_HEIGHT, arrow_of_copy, brackets, pin_at, room_for_names, row_name
from .stretches import Stretch, conserved_blocks, merged_bins
from .tracks import Ancestry, Track

# Limits that keep the number of shapes down. The first two count the genes of one genome.
_MOST_HOVERABLE = 1400
_MOST_IN_BLOCKS = 4 * _MOST_HOVERABLE
_MOST_ROWS = 40  # with more than two copies, more in proportion

_SHORTEST_BAR = 20  # for the longest chromosome
_WIDEST_GENE = 24
_NARROWEST_IN_BLOCKS = 2.5  # narrower genes are put into bins
_NARROWEST_BIN = 7
_NARROWEST_SPOT = 4
_SPOT_OVERHANG = 2  # above and below the bar
_ARROW_INSET = 1  # at each end, so that two blocks do not touch
_AROUND_LABEL = 5  # a stretch must be this much wider than its label to show it

_TOP = 8  # the room above a bar, for the heads of pins
_LABEL_BASELINE = _TOP + 13
_BRACKET_BASELINE = _TOP + 14  # and that of the chromosome's name
_ROOM_BEFORE, _ROOM_AFTER = 16, 14  # a bar, for its brackets
_BRACKET_OFFSET = 9  # from an end of the bar to the middle of its bracket
_NAME_OFFSET = 18  # from the end of the name to the bar
_ROW_GAPS = 16, 3  # between two bars on a line, and between two lines
_ABOVE_NOTE = 6
BAR_PITCH = _TOP + BAR_HEIGHT + _ROW_GAPS[1]  # from one line to the next


class Bars:
    """Draws the tracks of one picture, at the scale at which the longest chromosome fits."""

    def __init__(
        self,
        graph: BreakpointGraph,
        ancestry: Ancestry,
        tracks: list[Track],
        width: float,
        family: int | None,
        columns: float = 1,
    ) -> None:
        """`family` is the one that is searched for. Its genes are shown at any scale.

        The longest chromosome takes one of so many `columns` of the width.
        """
        self._graph = graph
        self._ancestry = ancestry
        self._width = width
        self._family = family
        self._indent = room_for_names(tracks) + _ROOM_BEFORE
        longest = max(len(row.entries) for track in tracks for row in _in_any_state(track))
        between, _ = _ROW_GAPS
        self._column_width = (width - (columns - 1) * between) / columns
        room = max(_SHORTEST_BAR, self._column_width - self._indent - _ROOM_AFTER)
        self._gene_width = min(_WIDEST_GENE, room / longest)
        self._per_bin = math.ceil(_NARROWEST_BIN / self._gene_width)
        genes = len(graph.s) // 2
        is_wide_enough = self._gene_width >= _NARROWEST_IN_BLOCKS
        self.shows_breakpoints = is_wide_enough and genes <= _MOST_IN_BLOCKS  # or else bins
        self._is_hoverable = self.shows_breakpoints and genes <= _MOST_HOVERABLE

    def explanation(self) -> str:
        """How to read the picture."""
        text = "Colour and number: the chromosome of origin. "
        if self._graph.copies > 2:
            second = mark(1, self._graph.copies)
            text += (
                f"1{second} is copy 2 of chromosome 1. These copies are not subgenomes: a shortest "
                "history swaps them wherever that saves an operation. "
            )
        text += "[…] is linear, (…) is circular. "
        if self.shows_breakpoints:
            return text + "Each arrow is a block with no breakpoint inside."
        text += f"Every {self._per_bin:,} genes show their commonest origin."
        if self._graph.ghosts:
            text += " Where a copy has lost genes, that share of its height is faint."
        return text

    def track(self, track: Track) -> Box:
        """One genome, with a note on the chromosomes that there is no room for."""
        shown = self._chosen(track, max(_MOST_ROWS, _MOST_ROWS * self._graph.copies // 2))
        bars = [self._bar(row, track) for row in shown]
        lines = flow(bars, 0 if track.stacked else self._width, _ROW_GAPS)
        return _with_note(lines, track, shown)

    def blank(self, track: Track) -> Box:
        """An empty box with room for all of the track's bars, which is quick to make."""
        bars = [self._blank_bar(len(row.entries)) for row in track.rows if row.entries]
        return flow(bars, 0 if track.stacked else self._width, _ROW_GAPS)

    def table(self, track: Track, columns: int, lines: int) -> Box:
        """One genome in a table, column by column. While all fit, each row has its own cell."""
        cells = columns * lines
        shown = track.rows if len(track.rows) <= cells else self._chosen(track, cells)
        between, _ = _ROW_GAPS
        shapes = []
        for i, row in enumerate(shown):
            column, line = divmod(i, lines)
            if row.entries:
                x = column * (self._column_width + between)
                shapes.append(self._bar(row, track).at(x, line * BAR_PITCH))
        return _with_note(Box(self._width, lines * BAR_PITCH, shapes), track, shown)

    def _blank_bar(self, genes: int) -> Box:
        return Box(self._x(genes) + _ROOM_AFTER, _TOP + BAR_HEIGHT, [])

    def _chosen(self, track: Track, most: int) -> list[Row]:
        """The rows to show, in their order: those with a gene of interest, and then the longest."""
        rows = [row for row in track.rows if row.entries]
        if len(rows) <= most:
            return rows

        def rank(i: int) -> tuple[bool, int]:
            entries = rows[i].entries
            is_of_interest = any(self._is_of_interest(v, track) for v in entries)
            return not is_of_interest, -len(entries)

        best = sorted(range(len(rows)), key=rank)[:most]
        return [rows[i] for i in sorted(best)]

    def _is_of_interest(self, v: int, track: Track) -> bool:
        """Whether the gene is searched for, or lies beside a cut."""
        return (
            self._graph.family_of(v) == self._family
            or v in track.cuts
            or v ^ OTHER_END in track.cuts
        )

    def _x(self, position: int) -> float:
        """Where the gene at this position of a chromosome starts."""
        return self._indent + position * self._gene_width

    def _bar(self, row: Row, track: Track) -> Box:
        """One chromosome, with its name."""
        left, right = self._indent, self._x(len(row.entries))
        opening, closing = brackets(row)
        shapes = [
            row_name(row, left - _NAME_OFFSET, _BRACKET_BASELINE),
            shape("text", "bracket small", opening, x=left - _BRACKET_OFFSET, y=_BRACKET_BASELINE),
            shape("text", "bracket small", closing, x=right + _BRACKET_OFFSET, y=_BRACKET_BASELINE),
        ]
        has_losses = track.indexed and not self._graph.ghosts.isdisjoint(row.entries)
        for stretch in self._stretches(row, track):
            shapes.append(self._stretch(stretch, row, track, is_labelled=not has_losses))
        if has_losses:
            shapes.append(self._losses(row))
        if self.shows_breakpoints or track.cuts or self._family is not None:
            shapes += self._spots_and_pins(row, track)
        return self._blank_bar(len(row.entries))._replace(shapes=shapes)

    def _stretches(self, row: Row, track: Track) -> Iterable[Stretch]:
        origin = self._ancestry.origin
        origins = [origin[v >> 1] for v in row.entries]  # `gene_of`, spelled out for speed
        if self.shows_breakpoints:
            return conserved_blocks(row.entries, origins, track.breakpoints)
        return merged_bins(origins, self._per_bin)

    def _stretch(self, stretch: Stretch, row: Row, track: Track, is_labelled: bool) -> Shape:
        """A block as an arrow, or bins as a rectangle, in the colour of the origin."""
        x = self._x(stretch.start)
        width = (stretch.end - stretch.start) * self._gene_width
        copy = self._ancestry.copy(stretch.origin)
        if self.shows_breakpoints:
            backwards = is_exit(row.entries[stretch.end - 1])
            length = max(1, width - 2 * _ARROW_INSET)
            body = arrow_of_copy(copy, x + _ARROW_INSET, _TOP, length, BAR_HEIGHT, backwards)
        else:
            body = [shape("rect", "", x=x, y=_TOP, width=max(width, 1), height=BAR_HEIGHT)]
            body += dotting(copy, x, _TOP, width, BAR_HEIGHT)
        label = self._ancestry.label(stretch.origin)
        if not track.indexed:  # S is drawn with the genes of its first copy
            label = self._ancestry.label_of_chromosome(stretch.origin)
        parts = [title(label), *body]
        label_width = text_width(label, SMALL_FONT)
        if is_labelled and label_width + _AROUND_LABEL <= width:
            parts += clearing(copy, x + width / 2, _TOP, label_width, BAR_HEIGHT)
            parts.append(shape("text", "", label, x=x + width / 2, y=_LABEL_BASELINE))
        return shape("g", f"block {self._ancestry.paint(stretch.origin)}", *parts)

    def _losses(self, row: Row) -> Shape:
        """A veil over each lost gene. A bin is veiled from the top, by its share of lost genes."""
        ghosts = self._graph.ghosts
        step = 1 if self.shows_breakpoints else self._per_bin
        data = ""
        for start in range(0, len(row.entries), step):
            genes = row.entries[start : start + step]
            lost = len(ghosts.intersection(genes))
            if lost:
                width = len(genes) * self._gene_width
                height = BAR_HEIGHT * lost / len(genes)
                data += f"M{self._x(start):.1f} {_TOP}h{width:.1f}v{height:.1f}h{-width:.1f}z"
        return shape("path", "faded", d=data)

    def _spots_and_pins(self, row: Row, track: Track) -> Iterator[Shape]:
        """What marks single genes. Among bins, only the genes of interest are marked."""
        for position, v in enumerate(row.entries):
            if not (self.shows_breakpoints or self._is_of_interest(v, track)):
                continue
            x = self._x(position)
            is_sought = self._graph.family_of(v) == self._family
            if self._is_hoverable or is_sought:
                yield self._spot(v, x, is_sought)
            ends = [(v ^ OTHER_END, x + self._gene_width)]
            if position == 0 and not row.circular:
                ends.insert(0, (v, x))
            for end, end_x in ends:
                if pin := pin_at(track, end, end_x, _TOP, height=0):
                    yield pin

    def _spot(self, v: int, x: float, is_sought: bool) -> Shape:
        """A rectangle over one gene, to point at. It is invisible unless the gene is sought."""
        name = self._graph.name_of(v)
        return shape(
            "rect",
            "spot lit" if is_sought else "spot",
            title(name),
            x=x,
            y=_TOP - _SPOT_OVERHANG,
            data_gene=name,
            width=max(self._gene_width, _NARROWEST_SPOT),
            height=BAR_HEIGHT + 2 * _SPOT_OVERHANG,
        )


def _in_any_state(track: Track) -> Iterator[Row]:
    """The track's chromosomes, and those that it keeps room for."""
    yield from track.rows
    for rows in track.motion.states if track.motion else ():
        yield from rows


def _with_note(bars: Box, track: Track, shown: list[Row]) -> Box:
    """The bars, above a count of the track's chromosomes that are not among those shown."""
    lengths = [len(row.entries) for row in track.rows if row.entries]
    drawn = [len(row.entries) for row in shown if row.entries]
    parts = [bars]
    if len(drawn) < len(lengths):
        others = count(len(lengths) - len(drawn), "shorter chromosome")
        parts.append(caption(f"and {others}, with {count(sum(lengths) - sum(drawn), 'gene')}"))
    return stack(parts, _ABOVE_NOTE)
