"""The best ancestor and the best bound that a search has so far."""

from .ancestor import Ancestor, BoundedAncestor, Equals, HalvingProblem
from .annealing import Annealer


class BestSoFar:
    """It never gets worse, and is valid at every moment, so Ctrl-C can come at any line."""

    def __init__(self, problem: HalvingProblem, start: BoundedAncestor | None) -> None:
        self._problem = problem
        self._ancestor = start.ancestor if start else None
        if start and start.ancestor.problem is not problem:
            self._ancestor = Ancestor(problem, start.ancestor.s)
        # With the ancestor whose equals they are, so that they cannot pass to a better one.
        self._equals = self._ancestor, start.equals if start else Equals()
        self.timed_out = False
        self._bound: float = 0
        self._earlier_bound = start.lower_bound if start else 0
        self._annealer: Annealer | None = None
        self._score_taken = 0  # the annealer's best score when its ancestor was last offered

    def offer(self, s: list[int]) -> Ancestor:
        """Keep the ancestor with this doubling if it has a lower total. Return it in any case."""
        found = Ancestor(self._problem, s)
        if self._ancestor is None or found.total < self._ancestor.total:
            self._ancestor = found
        return found

    def raise_bound(self, bound: float) -> None:
        """It has been proven that no ancestor has a lower total than this."""
        self._bound = max(self._bound, bound)

    def keep_equals(self, ancestor: Ancestor, equals: Equals) -> None:
        """They count for as long as this ancestor is the best."""
        self._equals = ancestor, equals

    def follow(self, annealer: Annealer) -> None:
        """From now on, take the annealer's ancestors too. Its first must have been offered.

        They are scored only when a result is asked for, because that takes linear time.
        """
        self._annealer = annealer

    def result(self) -> BoundedAncestor:
        if self._annealer and self._annealer.best_score > self._score_taken:
            self.offer(self._annealer.doubling())
            self._score_taken = self._annealer.best_score
        ancestor = self._ancestor or Ancestor(self._problem, self._problem.base.s)
        # An earlier bound can come from a file. One that an ancestor beats is false.
        holds = self._bound < self._earlier_bound and self._earlier_bound <= ancestor.total
        bound = self._earlier_bound if holds else self._bound
        owner, equals = self._equals
        return BoundedAncestor(
            ancestor,
            bound,
            timed_out=self.timed_out and bound < ancestor.total,
            equals=equals if owner is ancestor else Equals(),
        )

    @property
    def total(self) -> float:
        return self.result().ancestor.total

    @property
    def is_proven(self) -> bool:
        return self.result().optimal
