"""The best resolution for any k and any number of copies, with a proof. It is NP-hard in general.

Any set of players that share no vertex can be completed to a resolution. So the task is to find the
heaviest such *packing*. Read the modules in this order:

    remainder, contraction   the open S-edges, with all between them contracted into links
    reduction, pruning       choose the S-edges that need no search; most do not, in real genomes
    exhaustive               tries every resolution of a few junctions
    bundles, players         the links with their twins, and the cycles and paths that can score
    walks, pricing           prices on the links that prove a bound
    relaxation               the LP that suggests those prices
    switching, annealing     good resolutions, which prove nothing
    choosing, branching      close the gap between the two, in each component

A resolution and a true bound are at hand at every moment, so the search can be stopped anywhere.
"""

import math
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from ...graph import CYCLE_SCORE
from ...graph.breakpoint import BreakpointGraph
from ...graph.components import score
from ...model.memory import no_collection
from ..searching.clock import Clock, run_until_stopped
from ..solution import Progress, Solution
from .branching import BranchAndPrice
from .contraction import Contracted, OpenEdges, contract, resolved_by, with_two_cycles
from .pruning import prune
from .reduction import reduce
from .remainder import Remainder

_MOST_NODES_IN_A_TURN = 32


def search(
    graph: BreakpointGraph,
    k: float,
    deadline: float,
    progress: Progress | None,
    earlier: Solution | None = None,
) -> Solution:
    """Improve on the graph's resolution until it is proven best, the deadline passes, or Ctrl-C.

    The deadline is on `time.monotonic`. Neither the result nor a report is worse than `earlier`.
    """
    run = Run(graph, k, Clock(deadline), earlier)
    interrupted = run_until_stopped(lambda: run.solve(progress))
    try:
        return run.solution(interrupted)
    except KeyboardInterrupt:  # pressed while the result was being put together
        return run.solution(interrupted=True)


class _ComponentSearch(NamedTuple):
    vertices: list[int]  # their numbers in the whole remainder
    tree: BranchAndPrice


class _Plan(NamedTuple):
    """The problem after its reduction."""

    vertices: list[int]  # of the graph, by their numbers in the remainder
    mate: list[int]  # the S-edges that the reduction chose
    components: list[_ComponentSearch]  # of what it left open, the smallest first


class _Proven(Exception):
    """The resolution has met its bound, so the search can end."""


class Run:
    """One search. `solution` may be called at any moment: before, during and after `solve`."""

    def __init__(
        self, graph: BreakpointGraph, k: float, clock: Clock, earlier: Solution | None = None
    ) -> None:
        self._graph = graph
        self._k = k
        self._clock = clock
        self._earlier = earlier
        self._plan: _Plan | None = None

    def solve(self, progress: Progress | None) -> None:
        """Search until the best resolution is proven, or the clock raises `OutOfTime`."""
        with no_collection():
            self._plan = self._split(*self._reduced())
        if progress or self._earlier:
            self._clock.report = lambda: self._report(progress)
        # The components take turns, so that a hard one does not keep the others from their bounds.
        trees, nodes = [component.tree for component in self._plan.components], 1
        with suppress(_Proven):
            while trees := [tree for tree in trees if tree.gap]:
                for tree in trees:
                    tree.run(nodes)
                nodes = min(2 * nodes, _MOST_NODES_IN_A_TURN)

    def solution(self, interrupted: bool = False) -> Solution:
        """The best resolution and the best bound so far. This takes linear time."""
        graph, open_edges = self._start
        if self._plan:
            graph = resolved_by(graph, self._plan.vertices, _best_mates(self._plan))
            gap = sum(component.tree.gap for component in self._plan.components)
        else:
            gap = CYCLE_SCORE * sum(map(len, open_edges))  # each is in one player at most
        # With no gap there is no need to count the graph yet: `ties` may well replace it.
        bound = min(score(graph.census, self._k) + gap, graph.size) if gap else None
        found = Solution(graph, self._k, bound, interrupted=interrupted)
        return _best_of_both(found, self._earlier) if self._earlier else found

    @cached_property
    def _start(self) -> tuple[BreakpointGraph, OpenEdges]:
        return with_two_cycles(self._graph)

    def _reduced(self) -> Contracted:
        clock = self._clock
        clock.check()
        # A k beyond the size of the graph limits nothing, and DCJ has the stronger reductions.
        k = math.inf if self._k > len(self._graph.s) else self._k
        remainder, vertices = contract(*self._start, k, clock)
        clock.check()
        reduce(remainder, remainder.junctions(), clock)
        if k != math.inf:
            prune(remainder, clock)
        return Contracted(remainder, vertices)

    def _split(self, remainder: Remainder, vertices: list[int]) -> _Plan:
        components = []
        for junctions in sorted(remainder.components(), key=len):
            self._clock.check()
            part, own = remainder.extract(junctions)
            components.append(_ComponentSearch(own, BranchAndPrice(part, self._clock)))
        return _Plan(vertices, remainder.mate, components)

    def _report(self, progress: Progress | None) -> None:
        best = self.solution()
        if progress:
            progress(best)
        if best.optimal:  # it may be so by the earlier bound, of which the components know nothing
            raise _Proven


def _best_mates(plan: _Plan) -> list[int]:
    """A mate for every vertex: the reduction's, or the best that its component has found."""
    mate = plan.mate.copy()
    for vertices, tree in plan.components:
        for v, other in zip(vertices, tree.best.mate, strict=True):
            mate[v] = vertices[other]
    return mate


def _best_of_both(found: Solution, earlier: Solution) -> Solution:
    """The better of the two resolutions, with the better of the two bounds."""
    if earlier.score > found.score:
        found = replace(found, graph=earlier.graph)
    # The earlier bound may come from a file. If a resolution exceeds it, it is false.
    is_credible = found.score <= earlier.best_possible
    if is_credible and earlier.best_possible < found.best_possible:
        found = replace(found, bound=earlier.best_possible)
    return found
