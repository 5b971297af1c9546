"""What an ambiguous component is, in the paper's words. Only the explanation needs it."""

from collections import Counter
from collections.abc import Callable, Iterable
from typing import NamedTuple

from ...graph.players import is_cycle
from ..solution import Trace


class Part(NamedTuple):
    kind: str  # triplet, bubble, cycle-line, odd ring, double-line, path-line or cycle
    name: str
    players: list[int]
    sides: tuple[int, int] | None = None  # cycles in the straight and the complementary solution


class Structure(NamedTuple):
    name: str
    parts: list[Part]


def structure(trace: Trace, component: list[int]) -> Structure:
    return _Reader(trace).structure(component)


class _Reader:
    def __init__(self, trace: Trace) -> None:
        self.players, self.conflicts = trace.players, trace.conflicts

    def structure(self, component: list[int]) -> Structure:
        cycles = [i for i in component if is_cycle(self.players[i])]
        paths = [i for i in component if not is_cycle(self.players[i])]
        parts = [self.bubble(group) for group in self.groups(cycles)] + self.path_flows(paths)
        if len(parts) == 1:
            return Structure(parts[0].name, parts)
        names = Counter(part.name for part in parts)
        listed = [name if n == 1 else f"{name} ×{n}" for name, n in names.items()]
        name = " + ".join(listed)
        if self.sides(component) is None and self.is_ring(component):
            return Structure(f"odd ring: {name}", parts)
        if plugs := self.plugs(parts):
            name += f", joined by {plugs} plug{'s' * (plugs > 1)}"
        return Structure(name, parts)

    def bubble(self, cycles: list[int]) -> Part:
        if len(cycles) == 1:
            return Part("cycle", f"{len(self.players[cycles[0]])}-cycle", cycles)
        if max(Counter(v for i in cycles for v in self.players[i]).values()) > 2:
            return Part("triplet", f"{'un' * (len(cycles) < 8)}saturated triplet", cycles)
        sides, members = self.sides(cycles), set(cycles)
        if sides is None:
            if self.is_ring(cycles):
                return Part("odd ring", "odd ring of cycles", cycles)
            return Part("bubble", "bubble with an odd ring", cycles)
        complementary = sum(sides.values())
        sizes = len(cycles) - complementary, complementary
        balance = "balanced" if sizes[0] == sizes[1] else "unbalanced"
        is_line = all(
            len(self.players[i]) == 6
            and len(others := self.around(i, members)) <= 2
            and all(len({*self.players[i]} & {*self.players[j]}) == 2 for j in others)
            for i in cycles
        )
        if is_line:
            cyclic = "cyclic " * self.is_ring(cycles)
            return Part("cycle-line", f"{balance} {cyclic}cycle-line", cycles, sizes)
        return Part("bubble", f"{balance} bubble", cycles, sizes)

    def path_flows(self, paths: list[int]) -> list[Part]:
        members = set(paths)
        rung = {  # two 4-paths that share their inner D-edge
            i: j
            for i in paths
            for j in self.around(i, members)
            if len(self.players[i]) == 5 == len(self.players[j])
            and self.players[i][2] in self.players[j][2:4]
        }

        def in_step(i: int, j: int) -> bool:
            return j == rung[i] or rung[j] in self.conflicts[rung[i]]

        parts = [self.double_line(group) for group in self.groups(rung, in_step)]
        for line in self.groups(i for i in paths if i not in rung):
            cyclic = "cyclic " * self.is_ring(line)
            parts.append(Part("path-line", f"{cyclic}unsaturated path-line", line))
        return parts

    def double_line(self, paths: list[int]) -> Part:
        members = set(paths)
        touching = [i for i in paths for j in self.conflicts[i] if j not in members]
        sides = self.sides(paths)
        if not touching:
            name = "isolated double-line"
        elif len(touching) == 1:
            name = "terminal double-line"
        else:  # a link is unbalanced if one of its two solutions leaves both ends free
            free = sides is not None and len({sides[i] for i in touching}) == 1
            name = f"double-line as {'an un' if free else 'a '}balanced link"
        return Part("double-line", name, paths)

    def plugs(self, parts: list[Part]) -> int:
        """Intersections between the end of a cycle-line and the end of a path-line."""
        ends: dict[str, set[int]] = {"cycle-line": set(), "path-line": set()}
        for part in parts:
            if part.kind in ends:
                members = set(part.players)
                ends[part.kind] |= {i for i in members if len(self.around(i, members)) < 2}
        return sum(len(self.around(i, ends["path-line"])) for i in ends["cycle-line"])

    def around(self, i: int, members: set[int]) -> list[int]:
        return [j for j in self.conflicts[i] if j in members]

    def is_ring(self, players: list[int]) -> bool:
        members = set(players)
        return all(len(self.around(i, members)) == 2 for i in players)

    def groups(
        self, players: Iterable[int], joins: Callable[[int, int], bool] = lambda i, j: True
    ) -> list[list[int]]:
        """The connected groups among these players, each in breadth-first order."""
        order = list(players)
        left, found = set(order), []
        for start in order:
            if start in left:
                left.remove(start)
                found.append(group := [start])
                for i in group:
                    new = [j for j in self.around(i, left) if joins(i, j)]
                    left.difference_update(new)
                    group += new
        return found

    def sides(self, players: list[int]) -> dict[int, int] | None:
        """A group in breadth-first order, split so that no two on one side intersect."""
        members, side = set(players), {players[0]: 0}
        for i in players:
            for j in self.around(i, members):
                if side.setdefault(j, 1 - side[i]) == side[i]:
                    return None
        return side
