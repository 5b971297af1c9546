"""The resolved breakpoint graph, component by component, so that no two edges cross."""

import math
from collections.abc import Iterator
from itertools import pairwise

from ...drawing.shapes import (
    MARGIN,
    Block,
    Point,
    caption,
    count,
    flow,
    half,
    legend,
    panel,
    polyline,
    shape,
    stack,
)
from ...drawing.vertices import HEIGHT, Vertices, legend_entries
from ...graph import components as graph_components
from ...graph.breakpoint import BreakpointGraph
from ...graph.components import TWO_CYCLE, ZERO_PATH, Component

Kind = graph_components.Shape
Groups = dict[Kind, list[Component]]

_ROOM = 1100  # vertices in one picture
_LONGEST = 160  # vertices shown of one component
_FEW = 6  # 2-cycles or 0-paths that are drawn one by one; of other lengths, twice as many
_KINDS_WHEN_CROWDED = 8
_LARGEST_POLYGON = 10
_EDGE = 24
_GAP = -1  # stands for the vertices that are left out


def overview(graph: BreakpointGraph, k: float, width: float, family: int | None) -> Block:
    """All that scores, apart from all that does not. A crowded graph shows samples."""
    groups = graph.components
    long = [
        c for kind, group in groups.items() if kind not in (TWO_CYCLE, ZERO_PATH) for c in group
    ]
    crowded = sum(map(len, long)) > _ROOM
    sections = []
    for scores in True, False:
        kinds = [kind for kind in groups if bool(kind.score(k)) == scores]
        shown = kinds
        if crowded:
            shown = sorted(kinds, key=lambda kind: -len(groups[kind]))[:_KINDS_WHEN_CROWDED]
        samples = {kind: _samples(kind, groups[kind], crowded) for kind in kinds if kind in shown}
        hidden = sum(len(groups[kind]) for kind in kinds if kind not in shown)
        total = sum(kind.score(k) * len(groups[kind]) for kind in kinds)
        heading = f"These score {half(total)}" if scores else "These score nothing"
        footnote = f"and {count(hidden, 'component')} of other lengths" if hidden else ""
        if kinds:
            sections.append((heading, "scoring" if scores else "idle", samples, footnote))

    if family is not None:
        found = _holding(graph, family)
        drawn = [c for _, _, samples, _ in sections for group in samples.values() for c in group]
        if crowded or any(c not in drawn or len(c) > _LONGEST for g in found.values() for c in g):
            heading = f"The components of gene {graph.name_of(2 * graph.copies * family)}"
            sections.insert(0, (heading, "found", found, ""))

    longest = _LONGEST // 4 if crowded else _LONGEST
    painter = _Painter(graph, k, width, longest, family, [groups for _, _, groups, _ in sections])
    return painter.figure([painter.section(*section) for section in sections])


def one_kind(
    graph: BreakpointGraph, k: float, width: float, kind: Kind, page: int
) -> tuple[Block, int]:
    """One page of the components of one length, and the number of pages."""
    group = graph.components[kind]
    size = max(1, _ROOM // 3 // len(group[0]))
    pages = math.ceil(len(group) / size)
    start = min(page, pages - 1) * size
    shown = {kind: group[start : start + size]}
    heading = f"Numbers {start + 1:,} to {start + len(shown[kind]):,} of {len(group):,}"
    painter = _Painter(graph, k, width, _ROOM, None, [shown])
    section = painter.section(heading, "scoring" if kind.score(k) else "idle", shown, "")
    return painter.figure([section]), pages


def _samples(kind: Kind, group: list[Component], crowded: bool) -> list[Component]:
    if kind in (TWO_CYCLE, ZERO_PATH):
        return group if len(group) <= _FEW else group[:1]
    if crowded or len(group) > 2 * _FEW:
        return group[: 3 if kind.length <= 6 else 1]
    return group


def _holding(graph: BreakpointGraph, family: int) -> Groups:
    stride = 2 * graph.copies
    wanted = set(range(stride * family, stride * (family + 1)))
    groups = graph.components.items()
    found = {kind: [c for c in group if not wanted.isdisjoint(c)] for kind, group in groups}
    return {kind: group for kind, group in found.items() if group}


class _Painter:
    def __init__(
        self,
        graph: BreakpointGraph,
        k: float,
        width: float,
        longest: int,
        family: int | None,
        shown: list[Groups],
    ) -> None:
        self.graph, self.k, self.width = graph, k, width
        self.longest, self.family = longest, family
        drawn = (self.excerpt(c) for groups in shown for group in groups.values() for c in group)
        self.vertices = Vertices(
            graph, (v for walk in drawn for v in walk if v != _GAP), graph.surviving
        )
        self.pitch = self.vertices.width + _EDGE, HEIGHT + _EDGE
        self.inner = width - 2 * MARGIN

    def figure(self, sections: list[Block]) -> Block:
        return stack([legend(legend_entries(self.graph), self.width), *sections], 14)

    def section(self, heading: str, classes: str, groups: Groups, footnote: str) -> Block:
        blocks = [self.group(kind, group, classes != "found") for kind, group in groups.items()]
        parts = [caption(heading, "heading", self.inner), flow(blocks, self.inner, (40, 20))]
        parts += [caption(footnote, width=self.inner)] if footnote else []
        return panel(stack(parts, 10), classes, self.width)

    def group(self, kind: Kind, shown: list[Component], whole: bool) -> Block:
        total = self.graph.census[kind] if whole else len(shown)
        words = f"{kind} × {total:,}"
        if kind.score(self.k):
            words += f", score {half(total * kind.score(self.k))}"
        blocks = [self.component(kind, component) for component in shown]
        if total > len(shown):
            more = caption(f"and {total - len(shown):,} more", "note more")
            link = shape("g", "", more.at(0, 7), data_more=str(kind))
            blocks.append(Block(more.width, HEIGHT, [link]))
        block = stack([caption(words, "label"), flow(blocks, self.inner, (32, 26))], 8)
        data: dict[str, str | float] = (
            {"data_kind": str(kind), "data_count": total} if whole else {}
        )
        return block._replace(shapes=[shape("g", "kind", *block.shapes, **data)])

    def excerpt(self, component: Component) -> list[int]:
        """A component that is too long keeps its two ends, and the gene that is looked for."""
        if len(component) <= self.longest:
            return component
        keep = self.longest // 4
        places = {*range(keep), *range(len(component) - keep, len(component))}
        for i, v in enumerate(component if self.family is not None else ()):
            if self.graph.family_of(v) == self.family:
                places.update(range(max(0, i - 2), min(i + 3, len(component))))
        walk: list[int] = []
        for i in sorted(places):
            walk += [component[i]] if i == 0 or i - 1 in places else [_GAP, component[i]]
        return walk

    def component(self, kind: Kind, component: Component) -> Block:
        walk = self.excerpt(component)
        points, way_back = self.places(len(walk), kind.is_cycle)
        shapes = [shape("path", classes, d=data) for classes, data in self.edges(walk, points)]
        if kind == TWO_CYCLE:
            (x1, y), (x2, _) = points
            arcs = ((name, f"M{x1:.1f} {y + dy}Q{(x1 + x2) / 2:.1f} {y + 3 * dy} {x2:.1f} {y + dy}")
                    for name, dy in (("s-edge", -5), ("d-edge", 5)))  # fmt: skip
            shapes = [shape("path", name, d=data) for name, data in arcs]
        elif kind.is_cycle:
            shapes.append(
                shape("path", "s-edge", d=polyline([points[-1], *way_back, points[0]], 12))
            )
        for v, (x, y) in zip(walk, points, strict=True):
            gap = shape("text", "gap", "⋯", x=x, y=y + 5)
            shapes.append(gap if v == _GAP else self.vertices.draw(v, (x, y)))
        classes = f"component {'cycle' if kind.is_cycle else 'path'}"
        classes += " scores" * bool(kind.score(self.k))
        return Block(
            max(x for x, _ in points) + self.vertices.width / 2,
            max(y for _, y in points) + HEIGHT / 2,
            [shape("g", classes, *shapes, data_length=kind.length)],
        )

    def edges(self, walk: list[int], points: list[Point]) -> Iterator[tuple[str, str]]:
        for i, (u, v) in enumerate(pairwise(walk)):
            if _GAP not in (u, v):
                yield "d-edge" if self.graph.d[u] == v else "s-edge", polyline(points[i : i + 2])

    def places(self, size: int, is_cycle: bool) -> tuple[list[Point], list[Point]]:
        """A polygon or a winding row, and the corners that the closing edge goes round."""
        dx, dy = self.pitch
        left, top = self.vertices.width / 2, HEIGHT / 2
        if is_cycle and 2 < size <= _LARGEST_POLYGON and left < HEIGHT:  # wide labels hide slopes
            radius = 1 / (2 * math.sin(math.pi / size))
            angles = [(2 * i - 1) * math.pi / size for i in range(size)]
            ring = [(radius * dx * math.sin(a), -radius * dy * math.cos(a)) for a in angles]
            x0, y0 = min(x for x, _ in ring), min(y for _, y in ring)
            if -2 * x0 + 2 * left <= self.inner:
                return [(x - x0 + left, y - y0 + top) for x, y in ring], []
        closes = is_cycle and size > 2
        columns = max(2, int((self.inner + _EDGE * (not closes)) // dx))
        # An even number of rows ends on the side where the cycle began.
        while closes and columns > 1 and math.ceil(size / columns) % 2:
            columns -= 1
        rows = math.ceil(size / columns)
        if closes:
            columns = math.ceil(size / rows)
        left += _EDGE * (closes and rows > 2)
        cells = (divmod(i, columns) for i in range(size))
        points = [(left + dx * (columns - 1 - c if r % 2 else c), top + dy * r) for r, c in cells]
        x, y = points[-1]
        if closes and rows > 2:
            return points, [(2, y), (2, top)]
        return points, [(left, y)] if closes and x != left else []
