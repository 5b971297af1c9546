"""Where the squares of the ambiguous graph go: onto pages, and on each page onto a grid."""

import math
from collections.abc import Callable, Iterator, Sequence
from random import Random

from ...graph import TELOMERE
from ...graph.ambiguous import corner_of, corners, square
from ...graph.breakpoint import BreakpointGraph
from ...solvers.solution import Trace

Cell = tuple[int, int]
PITCH = 6  # grid points from one square to the next; a square spans two
_CORNERS = ((0, 0), (2, 0), (2, 2), (0, 2))
_TURNS = [
    [_CORNERS[(turn + way * i) % 4] for i in range(4)] for way in (1, -1) for turn in range(4)
]
_PAGE, _PAGE_OF_LONG_NAMES = 20, 9  # squares
_WHOLE = 60  # a graph stays whole up to so many squares,
_TANGLE = 56  # unless more D-edges than this run between them


def neighbours(graph: BreakpointGraph, u: int) -> Iterator[int]:
    """The square at the end of each D-edge that leaves this one."""
    for v in square(u, graph.s):
        w = graph.d[v]
        if w != TELOMERE and graph.s[w] != TELOMERE and (other := corner_of(w, graph.s)) != u:
            yield other


def pages(graph: BreakpointGraph, trace: Trace) -> list[list[int]]:
    """Squares that belong together: the ambiguous components first, then neighbourhoods."""
    squares, s = corners(graph.s), graph.s
    if (
        len(squares) <= _WHOLE
        and sum(1 for u in squares for _ in neighbours(graph, u)) <= 2 * _TANGLE
    ):
        return [squares]
    found: list[list[int]] = [[]]
    placed = set()
    size = _PAGE if max(map(len, graph.genes)) <= 7 else _PAGE_OF_LONG_NAMES

    def place(u: int) -> None:
        if len(found[-1]) == size:
            found.append([])
        found[-1].append(u)
        placed.add(u)

    for component in trace.components:
        inside = (v for i in component for v in trace.players[i] if s[v] != TELOMERE)
        new = [u for u in dict.fromkeys(corner_of(v, s) for v in inside) if u not in placed]
        if found[-1] and len(found[-1]) + len(new) > size:
            found.append([])
        for u in new:
            place(u)
    for seed in [*trace.open, *squares]:
        queue = [seed]
        for u in queue:
            if u not in placed:
                place(u)
                if len(found[-1]) == size:
                    break
                queue += neighbours(graph, u)
    return found


def place(
    graph: BreakpointGraph, squares: Sequence[int], columns: int, seed: int
) -> dict[int, Cell]:
    """The grid point of each vertex of these squares, such that D-edges are short."""
    random = Random(seed).random
    cells = _cells(graph, squares, columns, random)
    turns = sorted(_TURNS, key=lambda _: random()) if seed else _TURNS  # for ties
    points: dict[int, Cell] = {}
    for u, (x, y) in cells.items():
        points |= dict.fromkeys(square(u, graph.s), (PITCH * x + 1, PITCH * y + 1))
    for _ in range(4):
        for u, (x, y) in cells.items():
            ring = square(u, graph.s)
            options = (
                {
                    v: (PITCH * x + dx, PITCH * y + dy)
                    for v, (dx, dy) in zip(ring, turn, strict=True)
                }
                for turn in turns
            )
            points |= min(options, key=lambda option: _wire(graph, option, points))
    return points


def _wire(graph: BreakpointGraph, option: dict[int, Cell], points: dict[int, Cell]) -> float:
    total = 0.0
    for v, (x, y) in option.items():
        if graph.d[v] not in option and (end := points.get(graph.d[v])):
            total += math.hypot(x - end[0], y - end[1]) + (x != end[0] and y != end[1])
    return total


def _cells(
    graph: BreakpointGraph, squares: Sequence[int], columns: int, random: Callable[[], float]
) -> dict[int, Cell]:
    """Seeded annealing. A weak pull keeps squares in the order of S, where nothing else counts."""
    size = len(squares)
    number = {u: i for i, u in enumerate(squares)}
    around = [[number[w] for w in neighbours(graph, u) if w in number] for u in squares]
    rows = math.ceil(size / max(1, columns))
    home = [(i % columns, i // columns) for i in range(columns * rows)]
    at = home[:]  # the entries past the squares are the empty cells
    around += [[] for _ in range(len(at) - size)]

    def cost(i: int) -> float:
        x, y = at[i]
        total = 0.02 * (abs(x - home[i][0]) + 2 * abs(y - home[i][1]))
        for j in around[i]:
            total += (abs(x - at[j][0]) + abs(y - at[j][1])) ** 1.5
        return total

    moves = min(size * size * 30, 14_000)
    for move in range(moves):
        i, j = int(random() * size), int(random() * len(at))
        before = cost(i) + cost(j)
        at[i], at[j] = at[j], at[i]
        heat = 2.5 * (1 - move / moves) ** 2
        if cost(i) + cost(j) - before > -heat * math.log(1 - random()):
            at[i], at[j] = at[j], at[i]
    return dict(zip(squares, at, strict=False))
