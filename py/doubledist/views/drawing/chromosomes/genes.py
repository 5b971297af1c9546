"""A genome with few genes: each is a labelled arrow, on a string that is its chromosome.

                        v                        v is the pin of a breakpoint
    chr1  [ [ 1 a >-----|-< 3 a ]---[ 2 b > ]
    |<---->|
     indent

A genome is drawn in three layers: names, brackets and strings, then the genes, then the pins. The
genes are written in the order of their numbers, wherever they lie. So each is the same element in
every picture of a series, and the page can slide it to its next place.
"""

from collections.abc import Container, Iterator
from copy import copy
from functools import cache, lru_cache
from typing import NamedTuple

from ....graph import OTHER_END, TELOMERE
from ....graph.breakpoint import BreakpointGraph, Row
from ....graph.vertices import gene_of
from ..shapes import LARGE_FONT, Box, Point, Shape, moved, shape, short_names, text_width, title
from ..vertices import LONGEST_NAME, edge, edge_key
from .glyphs import arrow_of_copy, brackets, pin_at, room_for_names, row_name
from .places import GAP, GENE_HEIGHT, LINE_HEIGHT, OPENING, Place, Places, places
from .tracks import Ancestry, Motion, Track

_NARROWEST_GENE = 44
_AROUND_NAME = 28  # a gene is this much wider than its name, for the index and the tip
_HALF_INDEX = 3.5  # half the width of a letter such as a or b
_BEFORE_INDEX = 0.5
_BRACKET_ROOM = 14
_BRACKET_OFFSET = 4  # from an end of the chromosome to the middle of its bracket
_BETWEEN_ROWS = 10  # that share a line
# How far each baseline is below the middle of the genes.
_NAME_BASELINE, _INDEX_BASELINE, _BRACKET_BASELINE, _ROW_NAME_BASELINE = 5, 9, 6, 4


class _Slot(NamedTuple):
    """The room that is kept for one chromosome, without its name and brackets."""

    width: float
    height: float


class Genes:
    """Draws the tracks of one picture, with genes of the same width in all of them."""

    shows_breakpoints = True

    def __init__(
        self, graph: BreakpointGraph, ancestry: Ancestry, tracks: list[Track], width: float
    ) -> None:
        self._graph = graph
        self._ancestry = ancestry
        self._width = width
        self._indent = room_for_names(tracks) + _BRACKET_ROOM
        self._labels = short_names(map(graph.name_of, range(0, len(graph.s), 2)), LONGEST_NAME)
        widths = (text_width(label, LARGE_FONT) + _AROUND_NAME for label in self._labels.values())
        self._gene_width = max(_NARROWEST_GENE, *widths)

    def at_width(self, width: float) -> "Genes":
        """A painter of the same tracks, for another width."""
        other = copy(self)
        other._width = width
        return other

    def explanation(self) -> str:
        """How to read the picture."""
        text = "Colour: the chromosome of S that a gene comes from."
        if self._graph.copies == 2:
            text += " Dark or pale: which copy of it. The a and b only tell D's two genes apart."
        elif self._graph.copies > 2:
            text += " Shade: which copy of it. The letters only tell D's genes of a family apart."
        return text

    def blank(self, track: Track) -> Box:
        """An empty box of the size of `track(track)`, which is much quicker to make."""
        _, (width, height) = self._arranged(self._slots(track), track.stacked)
        return Box(width, height, [])

    def track(self, track: Track) -> Box:
        """One genome. Short chromosomes share a line, unless it is stacked, and long ones wrap."""
        motion = track.motion or Motion()
        room = self._room(track)
        open_at = track.cuts if motion.apart else ()
        corners, (width, height) = self._arranged(self._slots(track), track.stacked)

        frames, pins = [], []
        genes: dict[int, Shape] = {}
        for row, (x, y) in zip(track.rows, corners, strict=False):  # later states may need more
            if not row.entries:
                continue
            laid = places(row, self._gene_width, room, open_at)
            frames.append(moved(x, y, "", *_frame(row, laid, track, open_at)))
            pins.append(moved(x, y, "", *self._pins(row, laid, track)))
            for v, at in zip(row.entries, laid.genes, strict=True):
                genes[gene_of(v)] = self._gene(v, Place(x + at.x, y + at.y, at.angle), track)
        layers = frames, [genes[number] for number in sorted(genes)], pins
        return Box(width, height, [shape("g", "", *layer) for layer in layers])

    def _room(self, track: Track) -> float:
        """The width for the genes of one line."""
        return self._width - self._indent - _BRACKET_ROOM - _spare(track)

    def _slots(self, track: Track) -> list[_Slot]:
        """For each row, the most room that it needs in any state, so that the others hold still."""
        room, spare = self._room(track), _spare(track)

        @cache  # the many states of a history have rows of few different sizes
        def needed(genes: int, circular: bool) -> _Slot:
            laid = places(Row([0] * genes, circular), self._gene_width, room)
            return _Slot(laid.width + spare, laid.height)

        states = track.motion.states if track.motion and track.motion.states else [track.rows]
        slots = [_Slot(0, 0)] * max(len(rows) for rows in (track.rows, *states))
        for rows in states:
            for i, row in enumerate(rows):
                need, slot = needed(len(row.entries), row.circular), slots[i]
                if need.width > slot.width or need.height > slot.height:
                    slots[i] = _Slot(max(slot.width, need.width), max(slot.height, need.height))
        return slots

    def _arranged(self, slots: list[_Slot], stacked: bool) -> tuple[list[Point], Point]:
        """The top left corner of each slot, and the width and height of them all."""
        corners = []
        x = y = 0.0  # where the next chromosome's name goes
        right = bottom = 0.0
        for slot in slots:
            overflows = x + self._indent + slot.width + _BRACKET_ROOM > self._width
            if x != 0 and (stacked or overflows):
                x = 0
                y = bottom
            x += self._indent
            corners.append((x, y))
            x += slot.width + _BRACKET_ROOM + _BETWEEN_ROWS
            right = max(right, x - _BETWEEN_ROWS)
            bottom = max(bottom, y + slot.height)
        return corners, (right, bottom)

    def _pins(self, row: Row, laid: Places, track: Track) -> Iterator[Shape]:
        """The cuts and breakpoints after each gene, and then that at a linear row's start."""
        ends = [(v ^ OTHER_END, laid.joints[i + 1]) for i, v in enumerate(row.entries)]
        if not row.circular:
            # The telomere is at the first gene that was not lost.
            for v, joint in zip(row.entries, laid.joints, strict=False):
                if v not in self._graph.ghosts:
                    ends.append((v, joint))
                    break
        for v, joint in ends:
            if pin := pin_at(track, v, x=0, top=-GENE_HEIGHT / 2, height=GENE_HEIGHT):
                transform = f"translate({joint.x:.1f} {joint.y:.1f}) rotate({joint.angle:.0f})"
                yield shape("g", "", pin, transform=transform)

    def _gene(self, v: int, at: Place, track: Track) -> Shape:
        """The gene that its chromosome enters at `v`."""
        graph = self._graph
        name = graph.name_of(v)
        if track.indexed and v in graph.ghosts:
            classes = "lost"
            tooltip = f"{name}, lost from this copy"
            index, of_copy = "", 0
        else:
            origin = self._ancestry.origin[gene_of(v)]
            classes = f"gene {self._ancestry.paint(origin)}"
            tooltip = f"{name}, from chromosome {self._ancestry.label(origin)}"
            index = graph.copy_of(v) if track.indexed else ""
            of_copy = self._ancestry.copy(origin)
        if track.motion:
            classes += " moves active" if gene_of(v) in track.motion.active else " moves"
        angle = at.angle + 180 if graph.gene_at(v).startswith("-") else at.angle
        parts = _gene_parts(tooltip, self._labels[name], index, of_copy, self._gene_width, angle)
        return moved(at.x, at.y, classes, *parts, data_gene=name)


def _spare(track: Track) -> float:
    """The width that each chromosome keeps for opening at its cuts. A DCJ may cut it twice."""
    motion = track.motion
    return 2 * OPENING if motion and motion.states and motion.is_cut else 0


@lru_cache(1000)  # switching a square moves many genes, but changes the look of few
def _gene_parts(
    tooltip: str, label: str, index: str, of_copy: int, width: float, angle: float
) -> list[Shape]:
    """A gene round (0, 0). Only its arrow is turned by the angle: the label stays upright."""
    outline = arrow_of_copy(of_copy, -width / 2, -GENE_HEIGHT / 2, width, GENE_HEIGHT)
    seam = text_width(label, LARGE_FONT) / 2 - _HALF_INDEX * len(index)  # where the name ends
    parts = [
        title(tooltip),
        shape("g", "", *outline, transform=f"rotate({angle:.0f})"),
        shape("text", "name", label, x=seam, y=_NAME_BASELINE),
    ]
    if index:
        parts.append(shape("text", "index", index, x=seam + _BEFORE_INDEX, y=_INDEX_BASELINE))
    return parts


def _frame(row: Row, laid: Places, track: Track, open_at: Container[int]) -> Iterator[Shape]:
    """A chromosome without its genes: its name, and its brackets and string unless it is cut."""
    name_right = 0 if laid.is_round else -_BRACKET_ROOM
    yield row_name(row, name_right, LINE_HEIGHT / 2 + _ROW_NAME_BASELINE)
    if any(v in open_at or v ^ OTHER_END in open_at for v in row.entries):
        return
    if not laid.is_round:
        opening, closing = brackets(row)
        yield _bracket(opening, laid.joints[0], -_BRACKET_OFFSET)
        yield _bracket(closing, laid.joints[-1], _BRACKET_OFFSET)
    followed = row.entries if row.circular else row.entries[:-1]
    for i, v in enumerate(followed):
        yield _string(_path_after(i, laid), v ^ OTHER_END, track)


def _bracket(text: str, end: Place, offset: float) -> Shape:
    return shape("text", "bracket", text, x=end.x + offset, y=end.y + _BRACKET_BASELINE)


def _path_after(i: int, laid: Places) -> str:
    """The path data from the centre of gene `i` towards the next gene, which covers its end."""
    gene, joint = laid.genes[i], laid.joints[i + 1]
    start = f"M{gene.x:.1f} {gene.y:.1f}"
    if not laid.is_round:
        return f"{start}H{joint.x + GAP / 2:.1f}"
    # Two arcs, since one arc cannot go all the way round a circle of one gene.
    following = laid.genes[(i + 1) % len(laid.genes)]
    arc = f"A{laid.radius:.1f} {laid.radius:.1f} 0 0 1"
    return f"{start}{arc} {joint.x:.1f} {joint.y:.1f}{arc} {following.x:.1f} {following.y:.1f}"


def _string(data: str, v: int, track: Track) -> Shape:
    """The piece that leaves a gene at `v`: the graph's edge there, if the track shows edges."""
    if track.edges:
        letter, mates = track.edges
        if mates[v] != TELOMERE:
            return edge(data, f"{letter}-edge", edge_key(letter, v, mates[v]))
    return shape("path", "string", d=data)
