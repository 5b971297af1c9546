"""The packing LP of one remainder, solved by generating its columns.

    maximise     the sum of weight(p) x(p) over all players p, where x(p) >= 0,
    such that    for each bundle, the x(p) of the players that use it sum to at most its size.

With every x(p) a whole number this is the best resolution, so the LP's value bounds the score.
There can be exponentially many players, and the LP holds only some of them. Its duals are prices on
the links. `pricing` raises those to a proof, and the players that it finds too cheap on the way are
the columns that the LP lacks. The bounds come from the proofs alone, never from the LP's own value.

HiGHS minimises, so it is given the weights negated, and its values and duals come back negated.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import product
from operator import mul

from ...graph import CYCLE_SCORE
from ..highs.lp import PRIMAL, packing_lp
from ..searching.clock import Clock
from .bundles import Bundles, Passage
from .players import ContractedPlayer
from .pricing import UNIT, raise_to_proof
from .remainder import Join
from .walks import Prices

TOLERANCE = 1e-6  # a smaller difference between two numbers of the LP is taken as rounding

_ITERATIONS_PER_CHECK = 400  # of the simplex method, between two looks at the clock and at Ctrl-C
# The LP's duals jump about from round to round, so they are mixed with the best proof so far. These
# are the proof's shares: at first, and where that has brought no new column.
_SHARES_OF_PROOF = 0.5, 0.0
# These were found by trial.
_WORTH_KEEPING = 1.0  # the reduced cost up to which a column passes to the branches
_PROBE_ITERATIONS = 40

Flows = dict[Join, float]  # how much the LP uses each open S-edge, given from its even side


class Relaxation:
    """The LP, with a row for each bundle. It holds memory in HiGHS until it is closed."""

    def __init__(self, bundles: Bundles, proof: Prices, clock: Clock) -> None:
        self.proof = proof  # the one with the lowest total so far
        self.value = 0.0  # of the LP, with what is banked: a guide, never a bound
        self.bundles = bundles
        self.players: list[ContractedPlayer] = []  # by column
        self.amounts: list[float] = []  # by column: x(p)
        self.duals = [0.0] * len(bundles.sizes)  # by bundle
        self._remainder = bundles.remainder
        self._clock = clock
        self._known: set[tuple[int, ...]] = set()  # the bundles of each column, in sorted order
        self._reduced_costs: list[float] = []  # by column: what it costs beyond its weight
        self._lp = packing_lp(bundles.sizes)

    def close(self) -> None:
        self._lp.close()

    def bounds(self, players: list[ContractedPlayer]) -> Iterator[int]:
        """Start from these columns, and yield the best proven bound on the score after each round.

        It ends when not even the LP's own duals bring a new column.
        """
        attempt = 0  # at finding new columns, since the LP last changed
        while True:
            if self._add(players):
                self._solve()
                attempt = 0
            yield self._proven_bound()
            if attempt == len(_SHARES_OF_PROOF):
                return
            players = self._price(_SHARES_OF_PROOF[attempt])
            attempt += 1

    def use_of_passages(self) -> defaultdict[Passage, float]:
        """How much the LP's solution uses each S-edge, with those of twins added up."""
        used: defaultdict[Passage, float] = defaultdict(float)
        for player, amount in zip(self.players, self.amounts, strict=True):
            if amount > TOLERANCE:
                for u, v in player.edges:
                    used[self.bundles.passage(u, v)] += amount
        return used

    def flows(self) -> Flows:
        """Each is from 0 to 1. Twins share what the LP gives to their bundle."""
        bundles, remainder = self.bundles, self._remainder
        used = self.use_of_passages()
        flows = {}
        for q in self._clock.checking(remainder.junctions()):
            joins = list(product(remainder.free[2 * q], remainder.free[2 * q + 1]))
            passages = [bundles.passage(u, v) for u, v in joins]
            for join, passage in zip(joins, passages, strict=True):
                flows[join] = used[passage] / passages.count(passage)
        return flows

    def whole_players(self) -> list[ContractedPlayer]:
        """Those that the LP's solution takes whole, each as many times as it does."""
        columns = zip(self.players, self.amounts, strict=True)
        return [player for player, amount in columns for _ in range(int(amount + TOLERANCE))]

    def useful_players(self) -> list[ContractedPlayer]:
        """The columns that are in the LP's solution or near it, for its branches to start from."""
        columns = zip(self.players, self._reduced_costs, strict=True)
        return [player for player, reduced_cost in columns if reduced_cost < _WORTH_KEEPING]

    def loss_without(self, columns: list[int]) -> float:
        """An estimate of how far the LP's value falls without these columns."""
        value_without = -self._lp.probe(columns, _PROBE_ITERATIONS, self._clock.check())
        return self.value - self._remainder.banked - value_without

    def _add(self, players: list[ContractedPlayer]) -> bool:
        """Give each a column, unless it has one. Return whether any is new."""
        costs: list[int] = []
        starts: list[int] = []
        rows: list[int] = []
        values: list[int] = []
        for player in self._clock.checking(players):
            used = tuple(sorted([self.bundles.of[v] for v in player.links()]))
            if used not in self._known:
                self._known.add(used)
                self.players.append(player)
                uses = Counter(used)
                costs.append(-player.weight)
                starts.append(len(rows))
                rows += uses.keys()
                values += uses.values()
        if costs:
            self._lp.add(costs, starts, rows, values)
        return bool(costs)

    def _solve(self) -> None:
        """Run the simplex method to its end, in short runs, since Ctrl-C cannot stop one."""
        is_solved = False
        while not is_solved:
            seconds = self._clock.check()
            is_solved = self._lp.run(PRIMAL, _ITERATIONS_PER_CHECK, seconds)
        self.amounts, self._reduced_costs, duals = self._lp.solution()
        # No link needs a price below 0, or above the weight of a cycle.
        self.duals = [min(-dual, CYCLE_SCORE) if dual < 0 else 0 for dual in duals]
        self.value = self._remainder.banked + sum(map(mul, self.duals, self.bundles.sizes))

    def _price(self, share_of_proof: float) -> list[ContractedPlayer]:
        """Make a proof from the duals, and keep it if it is better. Return what was too cheap."""
        prices = [
            # Rounded up, lest rounding make a player too cheap.
            int(share_of_proof * proven + (1 - share_of_proof) * UNIT * dual) + 1
            for proven, dual in zip(self.proof, self.duals, strict=True)
        ]
        too_cheap = raise_to_proof(self.bundles, prices, self._clock)
        if self._total(prices) < self._total(self.proof):
            self.proof = prices
        return too_cheap

    def _total(self, prices: Prices) -> int:
        return sum(map(mul, prices, self.bundles.sizes))

    def _proven_bound(self) -> int:
        return self._remainder.round_down(self._remainder.banked + self._total(self.proof) // UNIT)
