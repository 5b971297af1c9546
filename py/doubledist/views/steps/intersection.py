"""The intersection graph of one ambiguous component, beside the squares that it stands for."""

from collections.abc import Container
from itertools import combinations
from random import Random

from ...drawing.shapes import Block, Point, caption, legend, line, panel, shape, stack
from ...graph.players import is_cycle
from ...solvers.solution import Trace

_MOST_PLAYERS = 24
_WIDTH = 220
_RADIUS = 18
_SPACING = 52


def intersection_graph(
    trace: Trace, component: list[int], name: str, chosen: Container[int]
) -> Block:
    shown = component[:_MOST_PLAYERS]
    number = {player: i for i, player in enumerate(shown)}
    edges = [
        (i, number[j])
        for p, i in number.items()
        for j in trace.conflicts[p]
        if number.get(j, -1) > i
    ]
    points = _upright(_layout(len(shown), edges))
    shapes = [line("conflict", points[i], points[j]) for i, j in edges]
    for p, (x, y) in zip(shown, points, strict=True):
        player = trace.players[p]
        cycle = is_cycle(player)
        body = shape(
            "rect", "", x=x - _RADIUS, y=y - _RADIUS, width=2 * _RADIUS, height=2 * _RADIUS,
            rx=_RADIUS if cycle else 6,
        )  # fmt: skip
        label = shape(
            "text", "", f"C{len(player)}" if cycle else f"P{len(player) - 1}", x=x, y=y + 4.5
        )
        classes, vertices = "player" + " chosen" * (p in chosen), " ".join(map(str, player))
        shapes.append(shape("g", classes, body, label, data_vertices=vertices))
    right, bottom = (max(point[axis] for point in points) + _RADIUS for axis in (0, 1))
    picture = Block(right, bottom, shapes)
    key = [
        (shape("g", "key", shape("rect", "", x=10, y=1, width=16, height=16, rx=8)), "cycle: 1"),
        (shape("g", "key", shape("rect", "", x=10, y=1, width=16, height=16, rx=3)), "path: ½"),
        (
            shape("g", "key chosen", shape("rect", "", x=10, y=1, width=16, height=16, rx=8)),
            "chosen",
        ),
    ]
    width = max(_WIDTH, picture.width)
    parts = [caption(name[0].upper() + name[1:], "heading", width), picture, legend(key, width)]
    if len(component) > len(shown):
        parts.append(
            caption(f"{len(shown)} of its {len(component):,} players are shown.", width=width)
        )
    return panel(stack(parts, 14), "idle", width + 32)


def _layout(size: int, edges: list[tuple[int, int]]) -> list[complex]:
    if size <= 8 and len(edges) >= 1.5 * size:  # only a circle keeps so many edges off the players
        return [0.2 * size * 1j ** (4 * i / size) for i in range(size)]
    tries = (_relaxed(size, edges, seed) for seed in range(4))
    return min(tries, key=lambda points: _clutter(points, edges))


def _relaxed(size: int, edges: list[tuple[int, int]], seed: int) -> list[complex]:
    """Points whose distances are near those in the graph (stress, by stochastic descent)."""
    far = [[0 if i == j else size for j in range(size)] for i in range(size)]
    for i, j in edges:
        far[i][j] = far[j][i] = 1
    for via in range(size):
        for row in far:
            row[:] = (min(old, row[via] + rest) for old, rest in zip(row, far[via], strict=True))
    random = Random(seed).random
    points = [complex(random(), random()) for _ in range(size)]
    pairs = sorted(combinations(range(size), 2), key=lambda _: random())
    for step in range(30):
        rate = size**2 * (0.05 / size**2) ** (step / 29)
        for i, j in pairs:
            apart = (points[i] - points[j]) or 1e-3
            move = apart * (1 - far[i][j] / abs(apart)) * min(1, rate / far[i][j] ** 2) / 2
            points[i] -= move
            points[j] += move
    return points


def _clutter(points: list[complex], edges: list[tuple[int, int]]) -> float:
    def side(a: int, b: int, c: int) -> bool:
        return ((points[b] - points[a]).conjugate() * (points[c] - points[a])).imag > 0

    crossings = sum(
        side(a, b, c) != side(a, b, d) and side(c, d, a) != side(c, d, b)
        for (a, b), (c, d) in combinations(edges, 2)
        if len({a, b, c, d}) == 4
    )
    near = 0.4 * _closest(points)
    # Each other player, as seen from an edge that runs from 0 to 1.
    seen = (
        ((p - points[a]) / (points[b] - points[a]), abs(points[b] - points[a]))
        for a, b in edges
        for i, p in enumerate(points)
        if i not in (a, b)
    )
    hidden = sum(0 < p.real < 1 and abs(p.imag) * length < near for p, length in seen)
    lengths = sum(abs(points[a] - points[b]) for a, b in edges) / len(edges) / _closest(points)
    return 20 * hidden + crossings + lengths


def _closest(points: list[complex]) -> float:
    return max(1e-3, min(abs(a - b) for a, b in combinations(points, 2)))


def _upright(points: list[complex]) -> list[Point]:
    """Scaled so that no players touch, and turned so that a long component hangs down."""
    centre = sum(points) / len(points)
    spread = sum((p - centre) ** 2 for p in points) or 1
    scale = max(_SPACING, (2 * _RADIUS + 16) / _closest(points))
    turned = [p * scale / (spread / abs(spread)) ** 0.5 for p in points]
    if max(p.real for p in turned) - min(p.real for p in turned) > _WIDTH - 2 * _RADIUS:
        turned = [p * 1j for p in turned]
    x0, y0 = min(p.real for p in turned), min(p.imag for p in turned)
    return [(p.real - x0 + _RADIUS, p.imag - y0 + _RADIUS) for p in turned]
