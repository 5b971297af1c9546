"""Where to split a node of the search tree: at which vertex, by all the ways to join it.

A few vertices are suspected, by how the LP's solution fails to be a resolution. Each of their joins
is then probed for how far it lowers the LP's value, and the vertex whose joins all lower it most is
taken. This is known as strong branching. A poor choice costs time, and cannot make a result false.
"""

import math
from collections import Counter, defaultdict

from ..searching.clock import Clock
from .bundles import Passage
from .relaxation import TOLERANCE, Relaxation
from .remainder import Join

# These were found by trial.
_MOST_TORN = 8
_MOST_CROWDING = 4
_DOUBT_OF_ONE_JOIN = 0.05  # against that of two which compete
# These keep a factor of a product above 0, so that the other factor still counts.
_LEAST_PRICE = 0.01
_LEAST_LOSS = 1e-3


def joins_to_try(relaxation: Relaxation, clock: Clock) -> list[Join]:
    """All the joins of the vertex to branch on, with the more promising first."""
    bundles = relaxation.bundles
    used = relaxation.use_of_passages()
    suspects = dict.fromkeys([*_crowding(relaxation, used), *_torn(relaxation, used, clock)])
    candidates = list(map(bundles.remainder.joins_of, suspects))
    needs = _Needs(relaxation, clock)
    loss = {
        join: max(_LEAST_LOSS, relaxation.loss_without(needs.ruled_out_by(join)))
        for joins in candidates
        for join in joins
    }

    def worth(joins: list[Join]) -> float:
        """The two least losses count. A vertex with just one join gives a tree that cannot grow."""
        return math.prod(sorted(loss[join] for join in joins)[:2])

    best = max(candidates, key=worth)
    return sorted(best, key=lambda join: (loss[join], -used[bundles.passage(*join)]))


def _off_whole(amount: float) -> float:
    return abs(amount - round(amount))


def _torn(relaxation: Relaxation, used: defaultdict[Passage, float], clock: Clock) -> list[int]:
    """Vertices that the LP joins partly one way and partly another, where the links are dear."""
    bundles, remainder = relaxation.bundles, relaxation.bundles.remainder

    def doubt(v: int) -> float:
        *others, most = sorted(_off_whole(used[bundles.passage(*j)]) for j in remainder.joins_of(v))
        return sum(others) + _DOUBT_OF_ONE_JOIN * most

    # A whole solution can still leave a gap, if it has a walk that is no player.
    junctions = {side // 2 for (side, _, _), flow in used.items() if _off_whole(flow) > TOLERANCE}
    ranked = []
    for q in clock.checking(sorted(junctions) or remainder.junctions()):
        vertices = remainder.free[2 * q] + remainder.free[2 * q + 1]
        price = sum(relaxation.duals[bundles.of[v]] for v in vertices if v in bundles.of)
        v = max(vertices, key=doubt)
        ranked.append((doubt(v) * (price + _LEAST_PRICE), v))
    return [v for _, v in sorted(ranked, reverse=True)[:_MOST_TORN]]


def _crowding(relaxation: Relaxation, used: defaultdict[Passage, float]) -> list[int]:
    """Vertices whose players take one twin of a bundle, and leave the other to half a player.

    A cycle that runs out and back along two twin ghosts needs both. The LP can take it at 1/2 where
    only one is left. Nothing is torn then, but to join such a vertex either way ends the cheat.
    """
    bundles, remainder = relaxation.bundles, relaxation.bundles.remainder
    needed_twice: set[int] = set()
    for player, amount in zip(relaxation.players, relaxation.amounts, strict=True):
        if _off_whole(amount) > TOLERANCE:
            uses = Counter(bundles.of[v] for v in player.links())
            needed_twice.update(bundle for bundle, times in uses.items() if times > 1)
    found: list[int] = []
    for bundle in sorted(needed_twice, key=relaxation.duals.__getitem__, reverse=True):
        v = bundles.first[bundle]
        if relaxation.duals[bundle] > TOLERANCE and remainder.link[v] >= 0:
            for end in v, remainder.link[v]:
                joins = remainder.joins_of(end)
                found += (u for _, u in joins if used[bundles.passage(u, end)] > 1 - TOLERANCE)
    return found[:_MOST_CROWDING]


class _Needs:
    """What the columns of the LP need of the remainder."""

    def __init__(self, relaxation: Relaxation, clock: Clock) -> None:
        self._bundles = bundles = relaxation.bundles
        self._with_passage: defaultdict[Passage, set[int]] = defaultdict(set)
        self._with_all_twins: defaultdict[int | None, set[int]] = defaultdict(set)  # by bundle
        for column, player in enumerate(clock.checking(relaxation.players)):
            for u, v in player.edges:
                self._with_passage[bundles.passage(u, v)].add(column)
            for bundle, times in Counter(bundles.of[v] for v in player.links()).items():
                if times >= bundles.sizes[bundle]:
                    self._with_all_twins[bundle].add(column)

    def ruled_out_by(self, join: Join) -> list[int]:
        """The columns that cannot do without one of its two links, and do not take this passage."""
        u, v = join
        bundle_of = self._bundles.of.get
        needing = self._with_all_twins[bundle_of(u)] | self._with_all_twins[bundle_of(v)]
        return sorted(needing - self._with_passage[self._bundles.passage(u, v)])
