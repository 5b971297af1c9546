"""A packing LP that is solved a few iterations at a time, and can gain columns in between."""

import json
import math
from typing import Protocol

from .loading import IN_BROWSER, HighsOptions, load_highs, native_model

# Presolve would throw away the basis that each round starts from.
_OPTIONS: HighsOptions = {"output_flag": False, "presolve": "off", "solver": "simplex"}
# Values of HiGHS's option simplex_strategy.
DUAL = 1
PRIMAL = 4


class PackingLP(Protocol):
    """Minimise the cost of columns x >= 0, where every row sums to at most its limit."""

    def add(self, costs: list[int], starts: list[int], rows: list[int], values: list[int]) -> None:
        """Add columns. The entries of column i begin at `starts[i]` in `rows` and `values`."""

    def run(self, strategy: int, iterations: int, seconds: float) -> bool:
        """Go on from the last basis. False if one of the two limits ended the run."""

    def solution(self) -> tuple[list[float], list[float], list[float]]:
        """The columns' values, their reduced costs, and the rows' duals."""

    def probe(self, columns: list[int], iterations: int, seconds: float) -> float:
        """An estimate of the least cost without these columns. The LP is left as it was."""

    def close(self) -> None:
        """Free the memory that HiGHS holds."""


def packing_lp(limits: list[int]) -> PackingLP:
    """An LP with a row for each of these limits, and no columns yet."""
    return _BrowserLP(limits) if IN_BROWSER else _NativeLP(limits)


class _NativeLP:
    """A `PackingLP` in highspy."""

    def __init__(self, limits: list[int]) -> None:
        self._model = native_model(_OPTIONS)
        status = load_highs().HighsModelStatus
        self._stopped_early = (status.kIterationLimit, status.kTimeLimit)
        rows = len(limits)
        self._model.addRows(rows, [-math.inf] * rows, limits, 0, [], [], [])  # with no entries

    def add(self, costs: list[int], starts: list[int], rows: list[int], values: list[int]) -> None:
        count = len(costs)
        lower, upper = [0] * count, [math.inf] * count
        self._model.addCols(count, costs, lower, upper, len(rows), starts, rows, values)

    def run(self, strategy: int, iterations: int, seconds: float) -> bool:
        model = self._model
        model.setOptionValue("simplex_strategy", strategy)
        model.setOptionValue("simplex_iteration_limit", iterations)
        model.setOptionValue("time_limit", model.getRunTime() + seconds)  # its clock adds up runs
        model.run()
        return model.getModelStatus() not in self._stopped_early

    def solution(self) -> tuple[list[float], list[float], list[float]]:
        solution = self._model.getSolution()
        return list(solution.col_value), list(solution.col_dual), list(solution.row_dual)

    def probe(self, columns: list[int], iterations: int, seconds: float) -> float:
        basis = self._model.getBasis()
        self._limit(columns, most=0)
        self.run(DUAL, iterations, seconds)
        cost: float = self._model.getObjectiveValue()
        self._limit(columns, most=math.inf)
        self._model.setBasis(basis)
        return cost

    def _limit(self, columns: list[int], most: float) -> None:
        count = len(columns)
        self._model.changeColsBounds(count, columns, [0] * count, [most] * count)

    def close(self) -> None:
        self._model.clear()


class _BrowserLP:
    """A `PackingLP` in web/engine/highs.js. Lists cross to JavaScript as JSON."""

    def __init__(self, limits: list[int]) -> None:
        self._lp = load_highs().packingLP(json.dumps(limits), json.dumps(_OPTIONS))

    def add(self, costs: list[int], starts: list[int], rows: list[int], values: list[int]) -> None:
        self._lp.add(json.dumps([costs, starts, rows, values]))

    def run(self, strategy: int, iterations: int, seconds: float) -> bool:
        return bool(self._lp.run(strategy, iterations, seconds))

    def solution(self) -> tuple[list[float], list[float], list[float]]:
        values, reduced_costs, duals = json.loads(self._lp.solution())
        return values, reduced_costs, duals

    def probe(self, columns: list[int], iterations: int, seconds: float) -> float:
        return float(self._lp.probe(json.dumps(columns), iterations, seconds))

    def close(self) -> None:
        self._lp.close()
