"""A walk among ancestors with the same total.

One DCJ seldom leads from an ancestor to another that is as good. So the walk makes *excursions*: a
first move at one extremity, which may lose, and then moves nearby that lose nothing, until the
score is back. An excursion that does not come back is undone. As it stays in one place, it works
as well in a large genome, where an annealer would have to be at its best everywhere at once.
"""

import math
from collections.abc import Callable, Sequence
from random import Random

from ...graph import CYCLE_SCORE, TELOMERE
from .layers import D_LAYERS, LAYER_COUNT, Layers, extremity_of
from .moves import MovingAncestor

# What the walk is after: the worth of an extremity with this neighbour, which may be `TELOMERE`.
Aim = Callable[[int, int], int]

# All of these were found by trial, against exhaustion and against long annealing.
_MOVES = 20  # that one excursion tries
_DEEP_SHARE = 0.2  # of the excursions, whose first move may lose two cycles and not one
_CIRCLE_PRICE = 0.5  # less than any score, so a move that loses nothing else may close a circle
_ASIDE_SHARE = 0.25  # of the moves, which start one edge away from where the excursion has been
_SWITCH_SHARE = 0.2  # of the moves
# Of the joins. No input suggests these, so the annealer never tries them. But they can tie.
_BLIND_SHARE = 0.2


class Plateau:
    """Walks from the doubling `start`, which must have all the adjacencies that are decided."""

    def __init__(self, layers: Layers, linear: bool, start: list[int], seed: int) -> None:
        self.free = sorted(layers.free)
        self._layers = layers
        self._random = Random(seed).random
        adjacencies = [(u, v) for u in self.free if (v := layers.mate_in(start, u)) > u]
        self._moving = MovingAncestor(layers, adjacencies, linear, self._random)
        self._home = self._moving.s.copy()  # where the last excursion ended
        self._first_ends = [u for u in self.free if self._home[u] == TELOMERE]
        self._visited: list[int] = []  # the extremities that this excursion has changed

    def neighbour(self, u: int) -> int:
        """The extremity that `u` is joined to, or `TELOMERE`."""
        return neighbour_by(self._home[u])

    def doubling(self) -> list[int]:
        return self._layers.doubling([(u, self._home[u]) for u in self.free])

    def excursion(self, u: int, aim: Aim) -> None:
        """Try to move `u`. The walk goes on from there if neither the score nor `aim` has lost."""
        moving, home, visited = self._moving, self._home, self._visited
        cycles = 2 if self._random() < _DEEP_SHARE else 1
        self._move(u, least=-cycles * CYCLE_SCORE - _CIRCLE_PRICE)
        if not visited:
            return
        for _ in range(_MOVES):
            if moving.score >= 0 and not moving.circles:
                break
            self._move(self._nearby(), least=-_CIRCLE_PRICE)

        if self._is_welcome(aim):
            source, target = moving.s, home
        else:
            source, target = home, moving.s
        for x in visited:
            target[x : x + LAYER_COUNT] = source[x : x + LAYER_COUNT]
        moving.score = moving.circles = 0
        visited.clear()

    def _is_welcome(self, aim: Aim) -> bool:
        moving = self._moving
        if moving.circles or moving.score != 0:
            return not moving.circles and moving.score > 0
        changed = set(self._visited)
        before = sum(aim(u, self.neighbour(u)) for u in changed)
        return sum(aim(u, neighbour_by(moving.s[u])) for u in changed) >= before

    def _pick(self, items: Sequence[int]) -> int:
        return items[math.floor(self._random() * len(items))]

    def _nearby(self) -> int:
        u = self._pick(self._visited)
        if self._random() >= _ASIDE_SHARE:
            return u
        v = self._layers.edge[u + self._pick(self._layers.scored)]
        return extremity_of(v) if v >= 0 else u

    def _move(self, u: int, least: float) -> None:
        """Try one move at `u`, and keep it if it gains `least` or more."""
        moving = self._moving
        p, v, q = moving.s[u], TELOMERE, TELOMERE
        if self._random() < _SWITCH_SHARE:
            is_kept = moving.switch(u, least)
        else:
            proposed = self._propose(u)
            if proposed is None:
                return
            v, q = proposed, TELOMERE if proposed == TELOMERE else moving.s[proposed]
            if self._turns_back(u, v) or self._turns_back(p, q):
                return
            is_kept = moving.join(u, v, least, _CIRCLE_PRICE)
        if is_kept:
            self._visited += (extremity_of(x) for x in (u, p, v, q) if x != TELOMERE)
        else:
            moving.undo()

    def _propose(self, u: int) -> int | None:
        """As the annealer does, or else a cut, or a join to a chromosome's end or to anywhere."""
        if self._random() >= _BLIND_SHARE:
            return self._moving.propose(u, self._pick(self._layers.scored))
        choices = [TELOMERE], self._first_ends, self._visited
        other = self._pick(choices[self._pick(range(len(choices)))] or self.free)
        if other in (u, neighbour_by(self._moving.s[u])):
            return None
        return TELOMERE if other == TELOMERE else other + self._pick(D_LAYERS)

    def _turns_back(self, u: int, v: int) -> bool:
        """Whether this join undoes the first move, which is always the easiest way to gain."""
        if not self._visited:
            return False
        first = self._visited[0]
        return {neighbour_by(u), neighbour_by(v)} == {first, self.neighbour(first)}


def neighbour_by(mate: int) -> int:
    """The extremity that a mate belongs to, or `TELOMERE`."""
    return TELOMERE if mate == TELOMERE else extremity_of(mate)
