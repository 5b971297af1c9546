"""Branch and price: the best resolution of one component of the remainder, with a proof.

A node of the search tree is the component with some more S-edges chosen. Its LP gives a bound on
all the resolutions below it, and annealing from the LP's solution gives a good one of them. If the
bound is still above the best resolution known, the node is split by the ways to join one vertex. A
node with few resolutions is solved by trying everything.

The nodes that wait, and the one in hand, cover every resolution that could beat the best known. So
the highest of their bounds holds for the component, and the search is over when the best resolution
meets it. The tree can be exponential in the number of junctions.
"""

from contextlib import closing
from heapq import heappop, heappush
from itertools import count
from random import Random
from typing import NamedTuple

from ..searching.clock import Clock, OutOfTime
from .annealing import COOLING, ScoredMates, SwitchAnnealer
from .bundles import Bundles
from .choosing import joins_to_try
from .exhaustive import best_of_all, is_small
from .players import ContractedPlayer, joins_for, short_players
from .pricing import LinkPrices, by_link, first_proof, inherited_proof
from .reduction import completed, joined, with_joins
from .relaxation import TOLERANCE, Relaxation
from .remainder import Remainder

# Sweeps of annealing, found by trial.
_SWEEPS = 100  # before a node is split
_EARLY_SWEEPS = 20  # while the first LP is still being solved


class _Node(NamedTuple):
    remainder: Remainder
    bound: int  # no resolution below it scores more
    promise: float  # the value of its LP, or of its parent's while it has none
    depth: int
    players: list[ContractedPlayer]  # the columns that its LP starts from
    proof: LinkPrices
    proven_for: Remainder  # its own remainder, or its parent's


class _WaitingNodes:
    """Gives the highest bound first, then the most promising, the deepest and the oldest."""

    def __init__(self) -> None:
        self._heap: list[tuple[tuple[int, float, int, int], _Node]] = []
        self._serial = count()

    def push(self, node: _Node) -> None:
        rank = -node.bound, -node.promise, -node.depth, next(self._serial)
        heappush(self._heap, (rank, node))

    def pop(self) -> _Node:
        _, node = heappop(self._heap)
        return node

    def highest_bound(self) -> int:
        if not self._heap:
            return 0
        _, first = self._heap[0]
        return first.bound


class BranchAndPrice:
    """The search of one component, which must be reduced.

    Whenever it is stopped, `best` is a resolution, and none scores more than `bound`.
    """

    def __init__(self, remainder: Remainder, clock: Clock) -> None:
        self._root = remainder
        self._clock = clock
        self._waiting = _WaitingNodes()
        self._has_begun = False
        self._random = Random(0)  # a fixed seed, so that the same input gives the same witness
        as_given = ((v, v + 1) for v in range(0, len(remainder.link), 2))
        start = completed(remainder, as_given, clock)
        self.best = ScoredMates(start.banked, start.mate)
        # Once reduced, a cycle needs two S-edges and a path one: an S-edge for each point of score.
        self.bound = remainder.round_down(remainder.count_open_edges())

    @property
    def gap(self) -> int:
        """How much more than `best` a resolution might score."""
        return max(0, self.bound - self.best.score)

    def run(self, nodes: int) -> None:
        """Go on for so many nodes, unless the gap closes or the clock raises `OutOfTime`."""
        if not self._has_begun:
            self._waiting.push(self._root_node())
            self._has_begun = True
        for _ in range(nodes):
            if not self.gap:
                return
            self._clock.check()
            node = self._waiting.pop()
            if is_small(node.remainder):
                resolved = best_of_all(node.remainder)
                self._offer(ScoredMates(resolved.banked, resolved.mate))
            else:
                bundles = Bundles(node.remainder, self._clock)
                proof = inherited_proof(node.proof, node.proven_for, bundles, self._clock)
                with closing(Relaxation(bundles, proof, self._clock)) as relaxation:
                    self._expand(node, relaxation)
            self._update_bound()

    def _root_node(self) -> _Node:
        root = self._root
        node = _Node(root, self.bound, promise=0, depth=0, players=[], proof={}, proven_for=root)
        if is_small(root):  # it will have no LP
            return node
        bundles = Bundles(root, self._clock)
        short = short_players(bundles, self._clock)
        return node._replace(players=short.players, proof=first_proof(bundles, short, self._clock))

    def _expand(self, node: _Node, relaxation: Relaxation) -> None:
        """Solve the node's LP, and then put the node back, drop it or split it."""
        node = self._with_lp_solved(node, relaxation)
        if node.bound < self.bound:  # other nodes promise more, and this one may never be needed
            self._waiting.push(node)
            return
        self._anneal(node.remainder, relaxation, node.bound, _SWEEPS)
        if node.bound > self.best.score:
            self._split(node, relaxation)

    def _with_lp_solved(self, node: _Node, relaxation: Relaxation) -> _Node:
        """The node with the bound, columns and proof of its LP, solved as far as is of use."""
        remainder, bound = node.remainder, node.bound
        columns = self._first_columns(node, relaxation.bundles)
        for rounds, proven in enumerate(relaxation.bounds(columns), start=1):
            bound = min(bound, proven)
            self._update_bound(in_hand=bound)
            is_power_of_two = rounds.bit_count() == 1
            if node.depth == 0 and is_power_of_two:  # have a fair answer early, at a small cost
                self._anneal(remainder, relaxation, bound, _EARLY_SWEEPS)
            # More columns can only raise the LP's value, and no proof gets below that value.
            lowest_provable = remainder.round_down(int(relaxation.value + TOLERANCE))
            if bound <= self.best.score or bound <= lowest_provable:
                break
        return node._replace(
            bound=bound,
            promise=round(relaxation.value, 2),  # so that near ties go to the deeper node
            players=relaxation.useful_players(),
            proof=by_link(relaxation.bundles, relaxation.proof),
            proven_for=remainder,
        )

    def _first_columns(self, node: _Node, bundles: Bundles) -> list[ContractedPlayer]:
        """What the node's joins leave of the players that it was given."""
        left = (player.within(node.remainder) for player in self._clock.checking(node.players))
        return [player for player in filter(None, left) if bundles.can_hold(player.links())]

    def _anneal(
        self, remainder: Remainder, relaxation: Relaxation, bound: int, sweeps: int
    ) -> None:
        """Look for a better resolution, for so many sweeps or until one meets the bound.

        Below the root, the players that the LP takes whole stay as they are. Little is then left.
        """
        if self.best.score >= bound:
            return
        sure = joins_for(relaxation.whole_players(), relaxation.bundles)
        if remainder is not self._root:
            remainder, sure = joined(remainder, sure, self._clock), []
        annealer = SwitchAnnealer(remainder, sure, relaxation.flows(), self._random, self._clock)
        self._offer(annealer.best)
        for sweep in range(sweeps):
            if self.best.score >= bound:
                return
            try:
                annealer.sweep(COOLING.temperature(sweep, sweeps))
                self._offer_recounted(annealer.best)
            except (OutOfTime, KeyboardInterrupt):
                # On large input, the search may well be stopped in its first sweep. There is no
                # time to count again, so its gains are kept unless they would make a proof.
                if annealer.best.score < self.bound:
                    self._offer(annealer.best)
                raise

    def _split(self, node: _Node, relaxation: Relaxation) -> None:
        for join in joins_to_try(relaxation, self._clock):
            child = with_joins(node.remainder, [join])
            self._waiting.push(node._replace(remainder=child, depth=node.depth + 1))

    def _offer(self, found: ScoredMates) -> None:
        if found.score > self.best.score:
            self.best = found

    def _offer_recounted(self, found: ScoredMates) -> None:
        """Annealing only adds up gains. A proof rests on the score, so that is counted afresh."""
        if found.score > self.best.score:
            resolved = self._root.copy()
            for u, v in self._clock.checking(enumerate(found.mate)):
                if u < v:
                    resolved.join(u, v)
            self._offer(ScoredMates(resolved.banked, found.mate))

    def _update_bound(self, in_hand: int = 0) -> None:
        """Take the highest bound among the nodes that wait and the one in hand, if there is one."""
        self.bound = max(in_hand, self._waiting.highest_bound(), self.best.score)
