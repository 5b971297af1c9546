"""Genomes as rows of oriented genes, painted by the ancestral chromosome and its copy.

Few genes are drawn one by one. More are drawn as conserved blocks, and very many in bins.
"""

import math
from collections import Counter
from collections.abc import Container, Iterator
from itertools import groupby
from typing import NamedTuple

from ..graph import OTHER_END
from ..graph.breakpoint import BreakpointGraph, Row
from .shapes import (
    Block,
    Shape,
    caption,
    count,
    flow,
    legend,
    polyline,
    shape,
    shorten,
    stack,
    text_width,
    title,
)

_COLOURS = 9
_MOST_LABELLED = 130  # genes of one genome
_MOST_HOVERABLE = 1400
_MOST_ROWS = 40
_GENE_HEIGHT, _BAR_HEIGHT, _GAP, _BIN = 26, 18, 9, 7


class Track(NamedTuple):
    """One genome of the picture."""

    heading: str
    rows: list[Row]
    breakpoints: Container[int] = ()  # the vertices beside one
    cuts: Container[int] = ()  # of those, the ones that the next operation cuts
    indexed: bool = True  # S itself has no a and b
    moves: bool = False  # the page slides its genes from one picture to the next
    stacked: bool = False  # each bar has a line of its own


def named_rows(rows: list[Row]) -> list[Row]:
    return [row._replace(name=row.name or str(i)) for i, row in enumerate(rows, 1)]


class Ancestry:
    """Which chromosome of S, and which of its two copies, each gene comes from."""

    def __init__(self, graph: BreakpointGraph) -> None:
        self.singular: list[Row] = []
        self.doubling: list[Row] = []
        self.origin = [0] * (len(graph.s) // 2)  # by gene: 2 * chromosome + copy
        rows = iter(graph.s_rows())
        for i, chromosome in enumerate(graph.singular.chromosomes):
            size, name = len(chromosome.genes), chromosome.name or str(i + 1)
            twins = [next(rows)]
            if len(twins[0].entries) < graph.copies * size:
                twins.append(next(rows))
            for place, v in enumerate(v for row in twins for v in row.entries):
                self.origin[v >> 1] = 2 * i + place // size
            self.singular.append(Row(twins[0].entries[:size], chromosome.circular, name))
            primes = ("′", "″") if len(twins) == 2 else ("",)
            self.doubling += (r._replace(name=name + p) for r, p in zip(twins, primes, strict=True))
        self._primes = ("′", "″") if graph.copies == 2 else ("",)

    def label(self, origin: int) -> str:
        name = self.singular[origin // 2].name
        return (name if len(name) <= 3 else str(origin // 2 + 1)) + self._primes[origin % 2]


def _paint(origin: int) -> str:
    return f"c{origin // 2 % _COLOURS}" + " twin" * (origin % 2)


def chromosomes(
    graph: BreakpointGraph,
    ancestry: Ancestry,
    tracks: list[Track],
    width: float,
    family: int | None,
) -> Block:
    painter = (_Genes if is_small(graph) else _Bars)(graph, ancestry, tracks, width, family)
    key = [
        (shape("g", "key c0", _arrow(0, 2, 28, 14)), "first copy" if graph.copies == 2 else "gene")
    ]
    if graph.copies == 2:
        key.append((shape("g", "key c0 twin", _arrow(0, 2, 28, 14)), "second copy"))
    if painter.shows_breakpoints and any(track.breakpoints for track in tracks):
        key.append((_mark(14, 2, 15, "breakpoint"), "breakpoint"))
    if any(track.cuts for track in tracks):
        key.append((_mark(14, 2, 15, "cut"), "next cut"))
    parts = [stack([legend(key, width), caption(painter.explanation, width=width)], 4)]
    parts += (stack([caption(t.heading, "heading", width), painter.track(t)], 6) for t in tracks)
    return stack(parts, 20)


def is_small(graph: BreakpointGraph) -> bool:
    return len(graph.s) // 2 <= _MOST_LABELLED


class _Genes:
    shows_breakpoints = True
    explanation = "Colour: the chromosome that a gene comes from. [ ] is linear, ( ) is circular."

    def __init__(
        self,
        graph: BreakpointGraph,
        ancestry: Ancestry,
        tracks: list[Track],
        width: float,
        _: object,
    ) -> None:
        self.graph, self.ancestry, self.width = graph, ancestry, width
        names = (shorten(graph.name_of(v), 10) for v in range(0, len(graph.s), 2))
        self.gene_width = max(44, *(text_width(name, 13) + 28 for name in names))
        self.indent = _indent(tracks) + 18

    def track(self, track: Track) -> Block:
        """Short chromosomes share a line and long ones wrap. One frame holds all genes."""
        pitch, line_height = self.gene_width + _GAP, _GENE_HEIGHT + 18
        fit = max(1, int((self.width - self.indent - 12) // pitch))
        marks, genes = [], {}
        x, y, right = 0.0, 10.0, 0.0
        for row in track.rows:
            if x and x + self.indent + pitch * len(row.entries) + 12 > self.width:
                x, y = 0, y + line_height
            marks.append(_row_name(row, x + self.indent - 22, y + 18))
            x += self.indent
            marks.append(shape("text", "bracket", "[("[row.circular], x=x - 13, y=y + 19))
            for i, v in enumerate(row.entries):
                if i and i % fit == 0:
                    x, y = self.indent, y + line_height
                if i == 0 and not row.circular:
                    marks += _marks(track, v, x - _GAP / 2, y, _GENE_HEIGHT)
                genes[v >> 1] = self._gene(v, x, y, track)
                x += pitch
                marks += _marks(track, v ^ OTHER_END, x - _GAP / 2, y, _GENE_HEIGHT)
                right = max(right, x + 12)
            marks.append(shape("text", "bracket", "])"[row.circular], x=x + 4, y=y + 19))
            x += 30 if len(row.entries) <= fit else self.width
        layers = [shape("g", "", *(genes[g] for g in sorted(genes))), shape("g", "", *marks)]
        return Block(right, y + _GENE_HEIGHT, layers)

    def _gene(self, v: int, x: float, y: float, track: Track) -> Shape:
        name, width = self.graph.name_of(v), self.gene_width
        backwards = self.graph.gene_at(v).startswith("-")
        index = shape("tspan", "index", self.graph.copy_of(v) * track.indexed, dy=3)
        label = shape(
            "text", "", shorten(name, 10), index, x=width / 2 + (2 if backwards else -2), y=17.5
        )
        origin = self.ancestry.origin[v >> 1]
        return shape(
            "g",
            f"gene {_paint(origin)}" + " moves" * track.moves,
            title(f"{name}, from chromosome {self.ancestry.label(origin)}"),
            _arrow(0, 0, width, _GENE_HEIGHT, backwards),
            label,
            transform=f"translate({x:.1f} {y:.1f})",
            data_gene=name,
        )


class _Bars:
    def __init__(
        self,
        graph: BreakpointGraph,
        ancestry: Ancestry,
        tracks: list[Track],
        width: float,
        family: int | None,
    ) -> None:
        self.graph, self.ancestry, self.width, self.family = graph, ancestry, width, family
        self.indent = _indent(tracks) + 16
        longest = max(len(row.entries) for track in tracks for row in track.rows)
        self.scale = min(24, (width - self.indent - 14) / longest)  # for one gene
        self.shows_breakpoints = self.scale >= 2.5 and len(graph.s) // 2 <= 4 * _MOST_HOVERABLE
        self.per_bin = math.ceil(_BIN / self.scale)
        self.explanation = (
            "Colour and number: the chromosome of origin. [ ] is linear, ( ) is circular. "
        )
        if self.shows_breakpoints:
            self.explanation += "Each arrow is a block with no breakpoint inside."
        else:
            self.explanation += f"Every {self.per_bin:,} genes show their commonest origin."

    def track(self, track: Track) -> Block:
        def rank(i: int) -> tuple[bool, int]:
            entries = track.rows[i].entries
            wanted = any(self._is_wanted(v, track) for v in entries) if crowded else False
            return not wanted, -len(entries)

        crowded = len(track.rows) > _MOST_ROWS
        shown = sorted(sorted(range(len(track.rows)), key=rank)[:_MOST_ROWS])
        blocks = [self._row(track.rows[i], track) for i in shown]
        parts = [flow(blocks, 0 if track.stacked else self.width, (16, 3))]
        if crowded:
            genes = sum(len(row.entries) for row in track.rows)
            genes -= sum(len(track.rows[i].entries) for i in shown)
            rest = count(len(track.rows) - _MOST_ROWS, "shorter chromosome")
            parts.append(caption(f"and {rest}, with {count(genes, 'gene')}"))
        return stack(parts, 6)

    def _is_wanted(self, v: int, track: Track) -> bool:
        return (
            self.graph.family_of(v) == self.family or v in track.cuts or v ^ OTHER_END in track.cuts
        )

    def _row(self, row: Row, track: Track) -> Block:
        top, left, right = 8, self.indent, self.indent + self.scale * len(row.entries)
        shapes = [
            _row_name(row, left - 18, top + 14),
            shape("text", "bracket small", "[("[row.circular], x=left - 9, y=top + 14),
            shape("text", "bracket small", "])"[row.circular], x=right + 9, y=top + 14),
        ]
        for start, end, origin, backwards in self._runs(row, track):
            x, width = left + start * self.scale, (end - start) * self.scale
            if backwards is None:
                body = shape("rect", "", x=x, y=top, width=max(width, 1), height=_BAR_HEIGHT)
            else:
                body = _arrow(x + 1, top, max(1, width - 2), _BAR_HEIGHT, backwards)
            name = self.ancestry.label(origin)
            name = name if track.indexed else name.rstrip("′")
            fits = text_width(name, 11) + 5 <= width
            label = [shape("text", "", name, x=x + width / 2, y=top + 13)] if fits else []
            shapes.append(shape("g", f"block {_paint(origin)}", title(name), body, *label))
        hoverable = self.shows_breakpoints and len(self.graph.s) // 2 <= _MOST_HOVERABLE
        if self.shows_breakpoints or track.cuts or self.family is not None:
            for i, v in enumerate(row.entries):
                x = left + i * self.scale
                if hoverable or self.graph.family_of(v) == self.family:
                    name, width = self.graph.name_of(v), max(self.scale, 4)
                    size = {"width": width, "height": _BAR_HEIGHT + 4}
                    shapes.append(
                        shape("rect", "spot", title(name), x=x, y=top - 2, data_gene=name, **size)
                    )
                if self.shows_breakpoints or self._is_wanted(v, track):
                    if i == 0 and not row.circular:
                        shapes += _marks(track, v, x, top, 0)
                    shapes += _marks(track, v ^ OTHER_END, x + self.scale, top, 0)
        return Block(right + 14, top + _BAR_HEIGHT, shapes)

    def _runs(self, row: Row, track: Track) -> Iterator[tuple[int, int, int, bool | None]]:
        """Start, end, origin and direction (none for bins) of each stretch that is one shape."""
        origins = [self.ancestry.origin[v >> 1] for v in row.entries]
        if self.shows_breakpoints:
            start = 0
            for i, v in enumerate(row.entries, 1):
                if (
                    i == len(origins)
                    or v ^ OTHER_END in track.breakpoints
                    or origins[i] != origins[start]
                ):
                    yield start, i, origins[start], bool(v & OTHER_END)
                    start = i
            return
        step, start = self.per_bin, 0
        bins = (
            Counter(origins[i : i + step]).most_common(1)[0][0]
            for i in range(0, len(origins), step)
        )
        for origin, run in groupby(bins):
            end = min(len(origins), start + step * len(list(run)))
            yield start, end, origin, None
            start = end


def _indent(tracks: list[Track]) -> float:
    names = {shorten(row.name, 12) for track in tracks for row in track.rows[:2000]}
    return 6 + max(text_width(name, 12) for name in names)


def _row_name(row: Row, x: float, y: float) -> Shape:
    return shape("text", "row-name", shorten(row.name, 12), x=x, y=y)


def _arrow(x: float, y: float, width: float, height: float, backwards: bool = False) -> Shape:
    tip = min(height / 3, width / 2)
    outline = [(0, 0), (width - tip, 0), (width, height / 2), (width - tip, height), (0, height)]
    points = [(x + (width - dx if backwards else dx), y + dy) for dx, dy in outline]
    return shape("path", "", d=polyline(points) + "Z")


def _marks(track: Track, v: int, x: float, y: float, height: float) -> list[Shape]:
    if v in track.cuts:
        return [_mark(x, y - 8, max(height, _BAR_HEIGHT) + 10, "cut")]
    return [_mark(x, y - 6, height + 6, "breakpoint")] if v in track.breakpoints else []


def _mark(x: float, y: float, height: float, kind: str) -> Shape:
    """A pin: a triangle on a stem."""
    size = 5.5 if kind == "cut" else 3
    head = polyline([(x - size, y), (x + size, y), (x, y + 1.5 * size)])
    return shape("path", kind, d=f"{head}Z{polyline([(x, y), (x, y + height)])}")
