"""The steps of the search for an ancestor, and how they share the time.

Every long loop looks at the clock. The steps that cannot, such as scoring an ancestor, take linear
time, and the clock is read between them.
"""

import math
import time
from collections.abc import Callable
from contextlib import suppress

from ...graph.breakpoint import BreakpointGraph
from ...graph.switches import switches
from .. import solve
from ..searching.clock import Clock, ImpatientClock, OutOfTime
from ..solution import Solution, undoubled
from . import dcj
from .ancestor import Ancestor, BoundedAncestor, HalvingProblem
from .annealing import Annealer
from .best import BestSoFar
from .doubt import keep_agreed, keep_segments
from .equals import look_for_equals
from .exhaustive import Exhaustive, best_possible
from .layers import Layers
from .matching import matchings
from .singles import with_singles, without_singles

AncestorProgress = Callable[[BoundedAncestor], None]  # is called with the best result so far

# The sizes and efforts were found by trial. An effort counts moves for each extremity in doubt.
_ALWAYS_PROVEN = 10  # families: up to here, only a proof or the time limit ends the search
_MOST_BRANCHED = 80  # families, for a proof to be worth a try
_FIRST_EFFORT = 200.0
_GROWTH = 1.6  # of the effort, from round to round
_FEWEST_EXTREMITIES = 4  # a round is never shorter than for so many
# The search gives up when the effort in all is this, plus some times what its best ancestor took.
_PATIENCE = 60_000
_PATIENCE_FACTOR = 3

_GUIDE_SHARE = 1 / 3  # of the time, for the double distance of the guide
_POLISH_SHARE = 0.1  # of the time, is kept for the last steps
_MOST_FOR_POLISH = 2.0  # seconds
# The look for equals has what the polish leaves, up to a share of the time. A search that has
# stalled ends early, to leave it all of that share.
_EQUALS_SHARE = 0.1
_LEAST_FOR_EQUALS = 1.0  # seconds, as far as the limit has them
# The linear first steps get these seconds whatever the limit, which is plenty for small input.
_GRACE = 0.5
# Around a call of `solve` is linear work that cannot stop for the clock. It takes about so many
# times as long as making and scoring the first ancestor (found by trial).
_SOLVE_OVERHEAD = 3


class AncestorSearch:
    """One run. It can be stopped at any point, and `best` then has its result."""

    def __init__(
        self,
        problem: HalvingProblem,
        time_limit: float,
        progress: AncestorProgress | None,
        start: BoundedAncestor | None,
    ) -> None:
        self.best = BestSoFar(problem, start)
        self._problem = problem
        self._base = problem.base
        self._linear = problem.must_be_linear
        self._start = start.ancestor.s if start else None
        # Twice a total is this, less the (doubled) scores of the graphs.
        self._full_score = self._base.size
        if problem.is_guided:
            self._full_score += 2 * len(self._base.genes)

        self._began = time.monotonic()
        self._deadline = self._began + time_limit
        self._for_polish = min(_MOST_FOR_POLISH, _POLISH_SHARE * time_limit)
        self._for_equals = max(_LEAST_FOR_EQUALS, _EQUALS_SHARE * time_limit)
        self._early = self._began + (1 - _EQUALS_SHARE) * time_limit
        self._clock = ImpatientClock(self._deadline - self._for_polish, self._early)
        if progress:
            self._clock.report = lambda: progress(self.best.result())
        self._solve_overhead = 0.0  # seconds

    def run(self) -> None:
        with suppress(OutOfTime):
            self._search()
        self.best.timed_out = self._clock.is_over
        self._polish()
        if not self.best.is_proven:  # then the look cannot be put off, as it may find a better one
            clock = Clock(time.monotonic() + self.seconds_for_equals)
            clock.report = self._clock.report
            look_for_equals(self.best, clock)

    @property
    def seconds_for_equals(self) -> float:
        """The look has linear steps that cannot stop for the clock, as `solve` has."""
        left = self._deadline - time.monotonic() - self._solve_overhead
        return max(0, min(self._for_equals, left))

    def _search(self) -> None:
        problem = self._problem
        halved = self.best.offer(dcj.halving(self._base, self._linear))
        # The DCJ halving distance. No ancestor is closer to D, and no sigma_k distance is lower.
        h = Solution(halved.against_d, math.inf).distance
        self.best.raise_bound(h)
        self._solve_overhead = _SOLVE_OVERHEAD * (time.monotonic() - self._began)
        if self.best.is_proven:
            return
        self._check_after_grace()
        if problem.k == 2 and not (problem.is_guided and self._base.ghosts):
            self._match()
            return
        segments = self._resolve_guide(h) if problem.is_guided else halved.against_d
        if not self.best.is_proven:
            self._improve(segments)

    def _check_after_grace(self) -> None:
        if time.monotonic() > self._began + _GRACE:
            self._clock.check()

    def _match(self) -> None:
        """The exact method for k = 2."""
        d, singles = without_singles(self._base)
        guide = self._base.s if self._problem.is_guided else None
        # In `d` a single gene is two chromosomes, whose 0-paths score 4. Put back, it scores 2.
        full_score = self._full_score + 2 * len(singles)
        for s, most in matchings(d, guide, self._linear, self._clock):
            self.best.raise_bound(undoubled(full_score - most))
            self.best.offer(with_singles(s, singles))
            if self.best.is_proven:
                return

    def _resolve_guide(self, h: float) -> BreakpointGraph:
        """The guide's best doubling for DCJ, which gives an ancestor and a bound.

        dd(S, D) <= 2 d(S, R) + dd(R, D) and h <= dd(R, D), so dd(S, D) + h <= 2 total.
        """

        def learn(found: Solution) -> None:
            self.best.raise_bound(math.ceil((found.lower_bound + h) / 2))
            self.best.offer(found.graph.s)

        def learn_and_report(found: Solution) -> None:
            learn(found)
            self._clock.beat()

        self.best.offer(self._base.s)
        seconds = self._clock.check()
        if not self._has_time_to_solve():
            return self._base
        found = solve(self._base, math.inf, _GUIDE_SHARE * seconds, learn_and_report)
        learn(found)
        if found.interrupted:
            raise KeyboardInterrupt
        self._clock.beat()
        return found.graph

    def _has_time_to_solve(self) -> bool:
        return time.monotonic() + self._solve_overhead < self._deadline

    def _improve(self, segments: BreakpointGraph) -> None:
        """Settle what is not in doubt, and search the rest."""
        families = len(self._base.genes)
        self._check_after_grace()
        layers = Layers(self._base, self._problem.k, self._problem.is_guided)
        self._check_after_grace()
        self.best.raise_bound(undoubled(self._full_score - best_possible(layers)))
        # The proof must cover all ancestors, so it gets the layers before anything is settled.
        proof = Exhaustive(layers.fork(), self._linear) if families <= _MOST_BRANCHED else None
        self._clock.check()
        if self._base.ghosts and families > _ALWAYS_PROVEN:
            keep_segments(layers, segments, self._start)
            self._clock.check()
        keep_agreed(layers, self._start)
        self._clock.check()
        annealer = Annealer(layers, self._linear, self._start)
        self._clock.check()
        first = self.best.offer(annealer.doubling())
        self.best.follow(annealer)
        if families > _ALWAYS_PROVEN:
            self._clock.score = lambda: annealer.best_score
        self._run_rounds(annealer, first, len(layers.free), proof)

    def _run_rounds(
        self, annealer: Annealer, first: Ancestor, in_doubt: int, proof: Exhaustive | None
    ) -> None:
        """Anneal in rounds that grow longer, and go on with the proof after each."""
        may_give_up = len(self._base.genes) > _ALWAYS_PROVEN
        effort = _FIRST_EFFORT
        spent = spent_until_best = 0.0
        while not self.best.is_proven:
            score_before = annealer.best_score
            moves = int(effort * max(_FEWEST_EXTREMITIES, in_doubt))
            to_the_bound = 2 * (first.total - self.best.result().lower_bound)
            annealer.cool(moves, self._clock, enough=to_the_bound)
            if proof and not self.best.is_proven:
                self._go_on_proving(proof, moves)
            spent += effort
            if annealer.best_score > score_before:
                spent_until_best = spent
            if may_give_up and spent > _PATIENCE + _PATIENCE_FACTOR * spent_until_best:
                return
            effort *= _GROWTH

    def _go_on_proving(self, proof: Exhaustive, moves: int) -> None:
        """Take a step for each move of the last round, or fewer where a proof is unlikely."""
        families = len(self._base.genes)
        steps = moves if families <= _ALWAYS_PROVEN else moves // families
        score = round(self._full_score - 2 * self.best.total)
        for s in proof.improvements(score, steps, self._clock):
            self.best.offer(s)
        if proof.is_done:
            self.best.raise_bound(self.best.total)

    def _polish(self) -> None:
        """Look for a better doubling of the best ancestor, with `solve`."""
        best = self.best.result()
        if best.optimal:
            return
        if not self._has_time_to_solve():
            self.best.timed_out = True
            return
        ancestor = best.ancestor

        def learn(found: Solution) -> None:
            if found.distance < ancestor.double_distance:
                self.best.offer(self._problem.ancestor(ancestor.genome, switches(found.graph)).s)

        def learn_and_report(found: Solution) -> None:
            learn(found)
            self._clock.beat()

        now = time.monotonic()
        until = min(self._deadline, max(self._early, now + self._for_polish))
        seconds = until - now - self._solve_overhead
        found = solve(ancestor.graph, self._problem.k, seconds, learn_and_report)
        learn(found)
        if found.interrupted:
            raise KeyboardInterrupt
        if not found.optimal:
            self.best.timed_out = True
