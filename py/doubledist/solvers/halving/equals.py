"""The look for other ancestors with the same total, which tell how firm the best one is.

It is a seeded walk on the `plateau`, in *stages*. In each, every extremity in doubt is tried some
times, with one aim: to part those that no ancestor has parted yet, or to have more chromosomes, or
fewer. Some stages anneal instead, to reach equals that lie beyond a deep valley. The ancestor that
a stage ends on is rescored, and kept if it shows something new. So a few ancestors stand for the
many that the walk has passed.
"""

import math
import time

from ...formats.saved.ancestors import MOST_OTHERS
from ...graph import TELOMERE
from ..searching.clock import Clock, OutOfTime
from .ancestor import Ancestor, Equals, Variant
from .annealing import Annealer
from .best import BestSoFar
from .doubt import keep_agreed, keep_uncontradicted
from .layers import Layers
from .plateau import Aim, Plateau, neighbour_by

_PART, _MORE, _FEWER, _REHEAT = range(4)
# Each stage, and its passes over the extremities. The first ones find nearly all there is, so
# little is lost if the last are left out. All these numbers were found by trial.
_STAGES = (
    *((_PART, 2), (_PART, 4), (_MORE, 4), (_FEWER, 4), (_PART, 8), (_PART, 8), (_PART, 16)),
    *((_REHEAT, 50), (_PART, 16), (_MORE, 16), (_FEWER, 16)),
    *((_REHEAT, 100), (_PART, 32)) * 3,
)
_MOVES_PER_EXCURSION = 10  # so many moves of the annealer take about as long as one excursion
_SHORTEST_PASS = 20  # excursions: fewer extremities are tried more often
_MOST_EXCURSIONS = 100_000  # which take some seconds. No stage begins that would go beyond them
_ENOUGH_PASSES = 30  # if they allow fewer, the look counts as cut short
_SEVERAL = 4  # up to so many variants are kept even if they show nothing new
_NOTHING_SETTLED = 20  # families, up to which every extremity is in doubt
# As in `annealing`: the clock is read after as many excursions as could pass so many extremities.
_WALKED_PER_CHECK = 100_000
_SECONDS_TO_KNOW_PACE = 0.5


def look_for_equals(best: BestSoFar, clock: Clock) -> None:
    """Add to the equals of the best ancestor. If a better one turns up, begin anew with that."""
    while not (found := best.result()).equals.is_finished:
        clock.check()
        _LookForEquals(best, found.ancestor, found.equals.variants, clock).run()
        if best.result().ancestor is found.ancestor:
            return


class _LookForEquals:
    """The look for the equals of one ancestor, of which some may be known."""

    def __init__(
        self, best: BestSoFar, ancestor: Ancestor, known: tuple[Variant, ...], clock: Clock
    ) -> None:
        self._best = best
        self._ancestor = ancestor
        self._variants = known
        self._clock = clock
        self._layers = _in_doubt(ancestor, clock)
        self._linear = ancestor.problem.must_be_linear
        self._plateau = Plateau(self._layers, self._linear, ancestor.s, seed=len(known))
        self._neighbours = {u: self._plateau.neighbour(u) for u in self._plateau.free}

    def run(self) -> None:
        free = self._plateau.free
        one_pass = free * math.ceil(_SHORTEST_PASS / len(free))
        spent = 0
        for kind, passes in _STAGES:
            spent += passes * len(one_pass)
            if spent > _MOST_EXCURSIONS:
                break
            if kind == _REHEAT:
                self._reheat(_MOVES_PER_EXCURSION * passes * len(free), seed=spent)
            else:
                self._walk(one_pass * passes, self._aim(kind))
            other = Ancestor(self._ancestor.problem, self._plateau.doubling())
            if other.total < self._ancestor.total:
                self._best.offer(other.s)
                return
            self._keep_if_new(other)
            self._best.keep_equals(self._ancestor, Equals(self._variants, is_finished=False))
        if _ENOUGH_PASSES * len(one_pass) <= _MOST_EXCURSIONS:
            self._best.keep_equals(self._ancestor, Equals(self._variants, is_finished=True))

    def _aim(self, kind: int) -> Aim:
        if kind != _PART:
            worth = 1 if kind == _MORE else -1
            return lambda _, neighbour: worth if neighbour == TELOMERE else 0
        firm = self._still_firm()
        return lambda u, neighbour: 1 if u in firm and neighbour != firm[u] else 0

    def _still_firm(self) -> dict[int, int]:
        """The extremities in doubt that have one neighbour in all ancestors so far, with that."""
        parted = {self._layers.layered[u] for each in self._variants for u in each.moved}
        return {u: neighbour for u, neighbour in self._neighbours.items() if u not in parted}

    def _reheat(self, moves: int, seed: int) -> None:
        """Go on from the equal that parts most, of those that a round of annealing passes."""
        layers, firm = self._layers, self._still_firm()

        def worth(s: list[int]) -> int:
            return sum(neighbour_by(s[u]) != neighbour for u, neighbour in firm.items())

        start = self._plateau.doubling()
        annealer = Annealer(layers, self._linear, start, seed=seed, tie_break=worth)
        annealer.cool(moves, self._clock, enough=1)
        self._plateau = Plateau(layers, self._linear, annealer.doubling(), seed)

    def _walk(self, extremities: list[int], aim: Aim) -> None:
        between_checks = math.ceil(_WALKED_PER_CHECK / len(self._plateau.free))
        began = time.monotonic()
        for done, u in enumerate(extremities):
            if done % between_checks == 0:
                left, taken = self._clock.check(), time.monotonic() - began
                # Half a stage is of no use, so nobody should wait for one that cannot end in time.
                if (
                    taken > _SECONDS_TO_KNOW_PACE
                    and taken * (len(extremities) - done) > left * done
                ):
                    raise OutOfTime
            self._plateau.excursion(u, aim)

    def _keep_if_new(self, other: Ancestor) -> None:
        ancestor, known = self._ancestor, self._variants
        variant = ancestor.as_variant(other)
        numbers = [len(ancestor.rows), *(each.chromosomes for each in known)]
        is_new = (
            set(variant.moved).difference(*(each.moved for each in known))
            or not min(numbers) <= variant.chromosomes <= max(numbers)
            or (len(known) < _SEVERAL and variant.is_unlike(known))
        )
        if is_new and len(known) < MOST_OTHERS and other.total == ancestor.total:
            self._variants = *known, variant


def _in_doubt(ancestor: Ancestor, clock: Clock) -> Layers:
    """The layers, in which the ancestor's adjacencies that hardly have a rival are settled."""
    problem = ancestor.problem
    layers = Layers(problem.base, problem.k, problem.is_guided)
    if len(problem.base.genes) > _NOTHING_SETTLED:
        clock.check()
        if problem.is_guided and layers.has_ghosts:
            keep_uncontradicted(layers, ancestor)
            clock.check()
        keep_agreed(layers, ancestor.s)
    clock.check()
    return layers
