"""Vertices and edges in the paper's visual language. Shape and weight repeat what colour says."""

from collections.abc import Iterable

from ..graph import TELOMERE
from ..graph.breakpoint import BreakpointGraph
from .shapes import Point, Shape, line, shape, short_names, text_width, title

HEIGHT = 32
_LONGEST_NAME = 10
_KINDS = {
    (False, False): "",
    (True, False): "s-telomere",
    (False, True): "d-telomere",
    (True, True): "both-telomere",
}


class Vertices:
    """Draws the vertices of one figure, all as wide as the longest name among them needs."""

    def __init__(self, graph: BreakpointGraph, shown: Iterable[int], s: list[int]) -> None:
        self._graph, self._s = graph, s  # the doubling, with its ghosts or without
        self._labels = short_names(map(graph.name_of, shown), _LONGEST_NAME)
        self.width = max([HEIGHT, *(text_width(name, 13) + 17.5 for name in self._labels.values())])

    def draw(self, v: int, at: Point, classes: str = "") -> Shape:
        graph, (x, y) = self._graph, at
        name, copy = graph.name_of(v), graph.copy_of(v)
        kind = _KINDS[self._s[v] == TELOMERE, graph.d[v] == TELOMERE]
        classes += " ghost" * (v in graph.ghosts)
        short = self._labels[name]
        seam = x + text_width(short, 13) / 2 - 3.5
        label = shape(
            "text",
            "",
            shape("tspan", "name", short, x=seam, y=y + 4.5),
            shape("tspan", "index", graph.extremity(v)[-1], x=seam + 0.5, y=y - 1),
            shape("tspan", "index", copy, x=seam + 0.5, y=y + 8.5),
        )
        body = _body(kind, x - self.width / 2, y - HEIGHT / 2, self.width, HEIGHT)
        tip = [title(name)] if short != name else []
        return shape(
            "g", f"vertex {kind} {classes}", *tip, body, label, data_gene=name, data_vertex=v
        )


def _body(kind: str, x: float, y: float, width: float, height: float) -> Shape:
    corner = height / (7 if kind in ("s-telomere", "both-telomere") else 2)
    return shape("rect", "", x=x, y=y, width=width, height=height, rx=corner)


def genome_letters(graph: BreakpointGraph) -> tuple[str, str]:
    return ("S", "D") if graph.copies == 2 else ("S₁", "S₂")


def edge_sample(classes: str) -> Shape:
    return line(classes, (0, 9), (28, 9))


def vertex_sample(kind: str) -> Shape:
    return shape("g", f"sample {kind}", _body(kind, 10, 1, 16, 16))


def legend_entries(graph: BreakpointGraph) -> list[tuple[Shape, str]]:
    s, d = genome_letters(graph)
    entries = [(edge_sample("s-edge"), f"{s}-edge"), (edge_sample("d-edge"), f"{d}-edge")]
    if TELOMERE in graph.s or TELOMERE in graph.d:
        entries += [
            (vertex_sample("s-telomere"), f"{s}-telomere"),
            (vertex_sample("d-telomere"), f"{d}-telomere"),
            (vertex_sample("both-telomere"), "telomere in both"),
        ]
    return entries
