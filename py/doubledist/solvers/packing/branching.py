"""Branch and price on one component of the remainder."""

from collections.abc import Generator, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from heapq import heappop, heappush
from itertools import count
from random import Random

from ...graph import CYCLE_SCORE
from .annealing import anneal, rounded
from .clock import Clock
from .columns import Column, short_players
from .exhaustive import SMALL, best_of_all
from .pricing import UNIT
from .relaxation import Relaxation
from .remainder import OPEN, STRAIGHT, Remainder

FIRST_PLAYERS = 6  # the LP starts with the players of at most so many open squares
_SWEEPS = 100  # of annealing, at each node


@dataclass(order=True)
class _Node:
    priority: tuple[int, int, int]  # the highest bound first, then the deepest
    bound: int = field(compare=False)
    depth: int = field(compare=False)
    remainder: Remainder = field(compare=False)
    columns: list[Column] = field(compare=False)
    proof: list[int] | None = field(compare=False)


class Search:
    """At every moment `choices` has the score `score`, and no resolution exceeds `bound`."""

    def __init__(self, remainder: Remainder, clock: Clock) -> None:
        self._root, self._clock = remainder, clock
        start = remainder.complete((q, STRAIGHT) for q in remainder.open_squares())
        self.best = start.banked, start.choices
        # With its 2-cycles gone, each player takes an S-edge for every point that it scores.
        self.bound = remainder.round_down(2 * len(remainder.choices))
        self._waiting: list[_Node] = []
        self._serial = count()
        self._random = Random(0)

    @property
    def gap(self) -> int:
        return max(0, self.bound - self.best[0])

    def steps(self) -> Generator[None, None, None]:
        """Work until the gap is closed, pausing whenever it may have narrowed."""
        small = len(self._root.choices) <= SMALL
        columns = [] if small else short_players(self._root, FIRST_PLAYERS, self._clock)[0]
        self._wait(self.bound, 0, self._root, columns, None)
        while self._waiting and self.gap:
            node = heappop(self._waiting)
            self._clock.check()
            if node.remainder.choices.count(OPEN) <= SMALL:
                done = best_of_all(node.remainder)
                self._offer(done.banked, done.choices)
            else:
                with closing(Relaxation(node.remainder, node.proof, self._clock)) as relaxation:
                    yield from self._expand(node, relaxation)
            self._lower_bound_to(self.best[0])
            yield

    def _expand(self, node: _Node, relaxation: Relaxation) -> Iterator[None]:
        remainder, bound = node.remainder, node.bound
        columns = dict.fromkeys(column.within(remainder.choices) for column in node.columns)
        for rounds, proven in enumerate(relaxation.tighten(list(filter(None, columns))), 1):
            bound = min(bound, proven)
            self._lower_bound_to(bound)
            if node.depth == 0 and rounds.bit_count() == 1:  # have a fair answer early
                done = rounded(remainder, relaxation.flows())
                self._offer(done.banked, done.choices)
            yield
            within_reach = remainder.round_down(int(relaxation.value + 1e-6))
            if bound <= max(self.best[0], within_reach):  # more columns could not lower it
                break
        if bound <= self.best[0]:
            return
        if bound < self.bound:  # other nodes promise more; this one may never be needed
            self._wait(bound, node.depth, remainder, relaxation.useful_columns(), relaxation.proof)
            return
        flows = relaxation.flows()
        start = rounded(remainder, flows)
        for best in anneal(remainder, start, flows, _SWEEPS, self._random, self._clock):
            self._offer(*best)
            if bound <= self.best[0]:
                return
            yield
        q, choices = relaxation.branching()
        useful = relaxation.useful_columns()
        for choice in choices:
            child = remainder.complete([(q, choice)])
            self._wait(
                bound, node.depth + 1, child, useful, _inherit(relaxation.proof, remainder, child)
            )

    def _wait(
        self,
        bound: int,
        depth: int,
        remainder: Remainder,
        columns: list[Column],
        proof: list[int] | None,
    ) -> None:
        priority = -bound, -depth, next(self._serial)
        heappush(self._waiting, _Node(priority, bound, depth, remainder, columns, proof))

    def _offer(self, score: int, choices: bytearray) -> None:
        if score > self.best[0]:
            self.best = score, choices

    def _lower_bound_to(self, bound: int) -> None:
        """Given the bound of the node in hand."""
        self.bound = max(bound, self.best[0], self._waiting[0].bound if self._waiting else 0)


def _inherit(proof: list[int] | None, parent: Remainder, child: Remainder) -> list[int] | None:
    """A child's link costs what the parent's links along it did, so each player costs the same."""
    if proof is None:
        return None
    price = [0] * len(proof)
    for v in child.links():
        u, total = v, proof[v]
        while (w := parent.link[u]) >= 0 and child.choices[w >> 2] != OPEN:
            u = w ^ child.choices[w >> 2]
            total += proof[u]
        price[v] = min(total, CYCLE_SCORE * UNIT)
        if w >= 0:
            price[w] = price[v]
    return price
