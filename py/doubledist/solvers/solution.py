"""What every solver returns: a resolution, and what is known about how good it is.

Scores are doubled, as everywhere in `graph`. Distances are in the paper's units.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..graph.breakpoint import BreakpointGraph
from ..graph.components import Component, score
from ..graph.players import Player


@dataclass(frozen=True, eq=False)
class Trace:
    """The lists that a linear solver builds on its way, kept so that its run can be explained."""

    symmetric: list[int]  # corners of the symmetric squares
    open: list[int]  # corners of the squares that were left after those and the 2-cycles
    players: list[Player] = field(default_factory=list)
    chosen: list[int] = field(default_factory=list)  # indices of players
    conflicts: list[list[int]] = field(default_factory=list)  # the intersection graph (k = 6)
    components: list[list[int]] = field(default_factory=list)  # its ambiguous components


@dataclass(frozen=True)
class Solution:
    """A resolution, and how far from the best it can be.

    Its score is counted on the graph and never taken from a solver, so a distance that is
    reported always has a witness.
    """

    graph: BreakpointGraph
    k: float
    bound: int | None = None  # no resolution scores more; None if this one is a best one
    trace: Trace | None = None
    interrupted: bool = False  # by Ctrl-C

    @property
    def score(self) -> int:
        """The doubled k-score of the resolution."""
        return score(self.graph.census, self.k)

    @property
    def scoring(self) -> tuple[int, int]:
        """How many cycles and how many paths score."""
        cycles = paths = 0
        for kind, count in self.graph.census.items():
            if not kind.score(self.k):
                continue
            if kind.is_cycle:
                cycles += count
            else:
                paths += count
        return cycles, paths

    @cached_property
    def scoring_components(self) -> list[Component]:
        """The cycles and paths that score: cycles first, and shortest first."""
        found = []
        for kind, components in self.graph.components.items():
            if kind.score(self.k):
                found += components
        return found

    @property
    def best_possible(self) -> int:
        """A doubled score that no resolution exceeds."""
        return self.score if self.bound is None else self.bound

    @property
    def optimal(self) -> bool:
        """Whether it is proven that no resolution scores more."""
        return self.bound is None or self.score == self.bound

    @property
    def distance(self) -> float:
        """The sigma_k distance under this resolution. The double distance is at most that."""
        return undoubled(self.graph.size - self.score)

    @property
    def lower_bound(self) -> float:
        """The double distance is at least this."""
        return undoubled(self.graph.size - self.best_possible)

    def as_interrupted(self) -> "Solution":
        """The same solution, marked as cut short by Ctrl-C."""
        return replace(self, interrupted=True)


def bounded(graph: BreakpointGraph, k: float, lower_bound: float) -> Solution:
    """Rebuild a solution from what is stored of it: its resolution and its `lower_bound`."""
    return Solution(graph, k, bound=graph.size - round(2 * lower_bound))


Progress = Callable[[Solution], None]  # is called with the best solution so far


def undoubled(doubled: int) -> float:
    """A doubled score in the paper's units, as an int where it is whole.

    >>> undoubled(6), undoubled(7)
    (3, 3.5)
    """
    return doubled / 2 if doubled % 2 else doubled // 2
