"""Vertices and edges of breakpoint graphs, in the paper's colours.

Nothing is told by colour alone: an S-telomere also has a second ring, and a D-telomere a thick
outline.
"""

from collections.abc import Iterable

from ...graph import TELOMERE
from ...graph.breakpoint import BreakpointGraph
from ...model.copies import multiplied
from .shapes import (
    LARGE_FONT,
    SAMPLE_HEIGHT,
    SAMPLE_WIDTH,
    Entry,
    Point,
    Shape,
    line,
    shape,
    short_names,
    text_width,
    title,
)

VERTEX_HEIGHT = 36  # of a vertex
LONGEST_NAME = 10  # characters of a gene's name that a label shows, if that tells the genes apart

_AROUND_NAME = 22  # a vertex is this much wider than its name, for the indices and the round ends
_RING_GAP = 3.5  # from the outline of an S-telomere to its second ring
_NAME_SHIFT = 4  # the name is this far left of the centre, to make room for the indices
_BEFORE_INDEX = 0.5
_NAME_BASELINE, _END_BASELINE, _COPY_BASELINE = 5, -2, 11  # below the centre


class Vertices:
    """Draws the vertices of one figure, all as wide as the longest name among them needs.

    A vertex shows its gene's name, its end (t or h) and, against a duplicated genome, its copy:

         .----------.
        (  name | h  )      the name ends at the seam, and the two indices start there
        (       | a  )
         '----------'
    """

    def __init__(self, graph: BreakpointGraph, shown: Iterable[int], s: list[int]) -> None:
        """`s` says which vertices are S-telomeres: it is the doubling, with its ghosts or not."""
        self._graph = graph
        self._s = s
        self._labels = short_names(map(graph.name_of, shown), LONGEST_NAME)
        widths = (text_width(label, LARGE_FONT) + _AROUND_NAME for label in self._labels.values())
        self.width = max([VERTEX_HEIGHT, *widths])

    def draw(self, v: int, at: Point, classes: str = "", kind: str | None = None) -> Shape:
        """The vertex with its centre at a point. A `kind` replaces its own kind of telomere."""
        x, y = at
        if kind is None:
            kind = self._telomere_kind(v)
        if v in self._graph.ghosts:
            classes += " ghost"
        name = self._graph.name_of(v)
        label = self._labels[name]
        parts = [] if label == name else [title(name)]
        parts += _body(kind, x - self.width / 2, y - VERTEX_HEIGHT / 2, self.width, VERTEX_HEIGHT)
        parts += self._lettering(v, label, x, y)
        return shape("g", f"vertex {kind} {classes}", *parts, data_gene=name, data_vertex=v)

    def _telomere_kind(self, v: int) -> str:
        """The class that says in which genomes the vertex is a telomere; empty if in neither."""
        in_s = self._s[v] == TELOMERE
        in_d = self._graph.d[v] == TELOMERE
        if in_s and in_d:
            return "both-telomere"
        if in_s:
            return "s-telomere"
        return "d-telomere" if in_d else ""

    def _lettering(self, v: int, label: str, x: float, y: float) -> list[Shape]:
        """The name and the indices of the vertex whose centre is (x, y)."""
        end = self._graph.extremity(v)[-1]
        copy = self._graph.copy_of(v)
        seam = x + text_width(label, LARGE_FONT) / 2 - _NAME_SHIFT
        texts = [
            shape("text", "name", label, x=seam, y=y + _NAME_BASELINE),
            shape("text", "index", end, x=seam + _BEFORE_INDEX, y=y + _END_BASELINE),
        ]
        if copy:
            texts.append(shape("text", "index", copy, x=seam + _BEFORE_INDEX, y=y + _COPY_BASELINE))
        return texts


def _body(kind: str, left: float, top: float, width: float, height: float) -> list[Shape]:
    """A vertex's outline. It is round, so that it is not taken for a square, which is clicked."""
    outline = shape("rect", "", x=left, y=top, width=width, height=height, rx=height / 2)
    if kind not in ("s-telomere", "both-telomere"):
        return [outline]
    radius = height / 2 + _RING_GAP
    straight = width - height
    half_circle = f"a{radius} {radius} 0 0 1 0"
    ring = (
        f"M{left + height / 2:.1f} {top - _RING_GAP:.1f}"
        f"h{straight:.1f}{half_circle} {2 * radius}"  # along the top, and down the right end
        f"h{-straight:.1f}{half_circle} {-2 * radius}"  # back along the bottom, and up the left end
    )
    return [outline, shape("path", "ring", d=ring)]


def edge_key(letter: str, u: int, v: int) -> str:
    """The key of the S-edge or D-edge between two vertices.

    An edge of a graph and the joint of two genes that it stands for have the same key, so that the
    page can light up both when one is pointed at.

    >>> edge_key("d", 7, 2)
    'd2-7'
    """
    return f"{letter}{min(u, v)}-{max(u, v)}"


def edge(data: str, kind: str, key: str, halo: str = "", classes: str = "") -> Shape:
    """An edge along the path `data`, with the class `kind` and a key from `edge_key`.

    Under it lies a wide halo, which is easier to point at. That is invisible unless the classes in
    `halo` colour it, to mark the edge.
    """
    under = shape("path", f"halo {halo}".strip(), d=data)
    return shape("g", classes, under, shape("path", kind, d=data), data_link=key)


def genome_letters(graph: BreakpointGraph) -> tuple[str, str]:
    """What a figure calls the two genomes."""
    return ("S", "D") if graph.copies > 1 else ("S₁", "S₂")


def doubling_names(graph: BreakpointGraph) -> tuple[str, str]:
    """What a figure calls the two genomes that the graph's edges come from, such as S doubled."""
    return (f"S {multiplied(graph.copies)}", "D") if graph.copies > 1 else genome_letters(graph)


def edge_sample(classes: str) -> Shape:
    """A short edge for a legend."""
    middle = SAMPLE_HEIGHT / 2
    return line(classes, (0, middle), (SAMPLE_WIDTH, middle))


def vertex_sample(kind: str) -> Shape:
    """A small vertex with no name, for a legend."""
    return shape("g", f"sample {kind}", *_body(kind, left=12, top=3, width=12, height=12))


def legend_entries(graph: BreakpointGraph) -> list[Entry]:
    """The two kinds of edge, and the two kinds of telomere if the graph has any."""
    s, d = genome_letters(graph)
    entries = [(edge_sample("s-edge"), f"{s}-edge"), (edge_sample("d-edge"), f"{d}-edge")]
    if TELOMERE in graph.s or TELOMERE in graph.d:
        entries += [
            (vertex_sample("s-telomere"), f"{s}-telomere"),
            (vertex_sample("d-telomere"), f"{d}-telomere"),
        ]
    return entries
