"""D-edges along the grid between the squares, with few bends and crossings."""

from collections import Counter
from heapq import heappop, heappush

from .placement import Cell

_STEPS = ((1, 0), (0, 1), (-1, 0), (0, -1))  # the parity of a step's number is its axis
_BEND, _CROSSING, _OVERLAP = 1.5, 5, 200


def route(edges: list[tuple[Cell, Cell]], blocked: set[Cell]) -> tuple[float, list[list[Cell]]]:
    """How untidy it is, and for each edge its ends (blocked points) and the corners between."""
    if not edges:
        return 0, []
    router = _Router(blocked)
    paths: list[list[Cell]] = [[] for _ in edges]
    order = sorted(range(len(edges)), key=lambda i: _distance(*edges[i]))
    for _ in range(3):  # later rounds let an early edge make way
        for i in order:
            if paths[i] and router.is_clear(paths[i]):
                continue
            router.used.subtract(_axes(paths[i]))
            paths[i] = router.shortest(*edges[i])
            router.used.update(_axes(paths[i]))
    routes = [_corners(path) for path in paths]
    visits = Counter(point for path in paths for point in path)
    cost = visits.total() + 2 * _CROSSING * (visits.total() - len(visits))
    return cost + _BEND * sum(map(len, routes)), routes


class _Router:
    def __init__(self, blocked: set[Cell]) -> None:
        self.used: Counter[tuple[Cell, int]] = Counter()
        self._blocked = blocked
        xs, ys = [x for x, _ in blocked], [y for _, y in blocked]
        self._xs, self._ys = range(min(xs) - 2, max(xs) + 3), range(min(ys) - 2, max(ys) + 3)

    def is_clear(self, path: list[Cell]) -> bool:
        own = Counter(_axes(path))
        return all(self.used[p, axis] == own[p, axis] for p in path[1:-1] for axis in (0, 1))

    def shortest(self, start: Cell, goal: Cell) -> list[Cell]:
        used = self.used.get
        heap = [(0.0, 0.0, start, -1, (start, -1))]
        came_from: dict[tuple[Cell, int], tuple[Cell, int]] = {}
        while True:
            _, cost, point, heading, before = heappop(heap)
            if (point, heading) in came_from:
                continue
            came_from[point, heading] = before
            if point == goal:
                break
            for turn, (dx, dy) in enumerate(_STEPS):
                ahead, axis = (point[0] + dx, point[1] + dy), turn & 1
                if turn == heading ^ 2 or (ahead in self._blocked and ahead != goal):
                    continue
                if ahead[0] in self._xs and ahead[1] in self._ys:
                    total = cost + 1 + _OVERLAP * used((ahead, axis), 0)
                    total += _CROSSING * used((ahead, 1 - axis), 0)
                    if heading not in (-1, turn):
                        total += _BEND + _OVERLAP * used((point, axis), 0)
                    estimate = total + 1.2 * _distance(ahead, goal)
                    heappush(heap, (estimate, total, ahead, turn, (point, heading)))
        path, state = [goal], (point, heading)
        while state[1] != -1:
            state = came_from[state]
            path.append(state[0])
        return path


def _distance(a: Cell, b: Cell) -> int:
    return abs(a[0] - b[0]) + abs(a[1] - b[1])


def _axes(path: list[Cell]) -> list[tuple[Cell, int]]:
    """The axes that a path takes up at each inner point: both, where it bends."""
    return [
        (here, axis)
        for before, here, after in zip(path, path[1:], path[2:], strict=False)
        for axis in {int(before[0] == here[0]), int(after[0] == here[0])}
    ]


def _corners(path: list[Cell]) -> list[Cell]:
    triples = zip(path, path[1:], path[2:], strict=False)
    return [path[0], *(b for a, b, c in triples if a[0] != c[0] and a[1] != c[1]), path[-1]]
