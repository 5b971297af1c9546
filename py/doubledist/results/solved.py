"""A comparison together with its answers."""

from collections.abc import Sequence
from typing import NamedTuple

from ..model.comparison import Comparison
from ..solvers.solution import Solution


class SolvedPair(NamedTuple):
    """The pair for one N, with a solution for each k."""

    comparison: Comparison
    solutions: Sequence[Solution]
