"""One answer for each k, with progress on the terminal, the time limit and Ctrl-C."""

import math
import time
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..graph.scenario import Scenario, find_scenario
from ..library.analysis import Analysis
from ..model.measure import measure_name
from ..solvers import DEFAULT_TIME_LIMIT, needs_search, solve
from ..solvers.solution import Solution
from .terminal import StatusLine, say

if TYPE_CHECKING:
    from ..solvers.halving import BoundedAncestor

# What naming and writing one operation of a scenario takes, as measured on shuffled genomes.
_SECONDS_PER_OPERATION = 50e-6


class Searches:
    """Each k gets the whole time limit. After Ctrl-C, the others get what takes no search.

    A saved answer is given as it is. But where it is not proven and the user has named a time
    limit, the search goes on from it. So does the look for an ancestor's equals.
    """

    def __init__(
        self, analysis: Analysis, time_limit: float | None, with_scenario: bool = False
    ) -> None:
        self._analysis = analysis
        self._searches_on = time_limit is not None
        self._seconds = DEFAULT_TIME_LIMIT if time_limit is None else time_limit
        self._with_scenario = with_scenario
        self._spent_on_dcj = 0.0  # or set aside for writing the scenario
        self.is_stopped = False  # by Ctrl-C

    @property
    def seconds_for_scenario(self) -> float:
        """The scenario belongs to the answer for DCJ, and gets what its search has left."""
        return self._seconds - self._spent_on_dcj

    def solutions(self, ks: Sequence[float]) -> list[Solution]:
        """In the order of `ks`."""
        found = {k: self._solution(k) for k in dict.fromkeys(ks)}
        return [found[k] for k in ks]

    def ancestors(self, ks: Sequence[float], allow_circles: bool) -> list["BoundedAncestor"]:
        """In the order of `ks`. A saved one keeps its terms, unless circles are newly allowed."""
        found = {k: self._ancestor(k, allow_circles) for k in dict.fromkeys(ks)}
        return [found[k] for k in ks]

    def scenario(self, solutions: Sequence[Solution]) -> Scenario | None:
        """That of the solution for DCJ, if there is one."""
        graph = next((each.graph for each in solutions if each.k == math.inf), None)
        if not graph:
            return None
        found = find_scenario(graph, self.seconds_for_scenario)
        if found.interrupted:
            self._stop()
        if not found.is_chosen:
            say("The scenario is a shortest one, but part of it simply follows the order of S.")
        return found

    def _solution(self, k: float) -> Solution:
        saved = self._analysis.saved_solutions.get(k)
        if saved and (saved.optimal or not self._searches_on):
            return saved

        def show(best: Solution) -> None:
            status.show(f"{measure_name(k)}: between {best.lower_bound} and {best.distance}")

        set_aside = self._seconds_to_write_scenario() if k == math.inf else 0
        began = time.monotonic()
        with StatusLine() as status:
            solution = self._analysis.solve(k, self._seconds - set_aside, show, start=saved)
        if k == math.inf:
            self._spent_on_dcj = time.monotonic() - began + set_aside
        if solution.interrupted:
            self._stop()
        return solution

    def _seconds_to_write_scenario(self) -> float:
        """That cannot be cut short, so the search leaves time for it, up to half of its own."""
        if not self._with_scenario or not self._seconds:
            return 0
        graph = self._analysis.graph
        # No DCJ distance is above the breakpoint distance of any resolution.
        quick = Solution(graph, 2) if needs_search(graph, 2) else solve(graph, 2)
        return min(_SECONDS_PER_OPERATION * quick.distance, self._seconds / 2)

    def _ancestor(self, k: float, allow_circles: bool) -> "BoundedAncestor":
        from ..solvers.halving import compared

        saved = self._analysis.saved_ancestors.get(k)
        if saved and allow_circles and saved.ancestor.problem.must_be_linear:
            saved = None  # its bound holds only for linear ancestors
        if saved and (saved.is_settled or not self._searches_on):
            return saved

        def show(best: "BoundedAncestor") -> None:
            news = f"between {best.lower_bound} and {best.ancestor.total}"
            if best.optimal:
                news = f"{best.ancestor.total}; looking for equally good ancestors"
            status.show(f"{measure_name(k)} total: {news}")

        with StatusLine() as status:
            found = self._analysis.halve(k, allow_circles, self._seconds, show, start=saved)
            found = compared(found, show)
        if found.interrupted:
            self._stop()
        return found

    def _stop(self) -> None:
        say("Interrupted: these are the best results so far.")
        self.is_stopped = True
        self._seconds = 0
        self._searches_on = False
