"""The one path from a pair to its solutions, under the library, the command line and the page."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from . import report
from .formats.reading import Reading
from .formats.saved import Answer
from .genome import Genome
from .graph.breakpoint import BreakpointGraph, CopyNumberMismatch, breakpoint_graph
from .pairing import prepare
from .pairing.choice import in_order
from .pairing.pair import Options, Pair
from .solvers import DEFAULT_TIME_LIMIT, solve
from .solvers.solution import Progress, Solution


class Analysis:
    def __init__(self, pair: Pair, graph: BreakpointGraph, saved: Sequence[Answer] = ()) -> None:
        self.pair, self.graph = pair, graph
        self._saved = saved

    @cached_property
    def saved(self) -> dict[float, Solution]:
        """The solutions of a saved result, rescored."""
        return {answer.k: report.restore(self.graph, answer) for answer in self._saved}

    def solve(
        self, k: float, time_limit: float = DEFAULT_TIME_LIMIT, progress: Progress | None = None
    ) -> Solution:
        return solve(self.graph, k, time_limit, progress)


def analyse(reading: Reading, options: Options) -> Analysis:
    options = replace(options, copies=reading.copies or options.copies)
    pair = prepare(reading, options)
    graph = breakpoint_graph(pair.singular, pair.duplicated, options.copies)
    return Analysis(pair, graph, reading.answers)


def analyse_genomes(first: Genome, second: Genome, options: Options) -> Analysis:
    """Building the graph checks the copy numbers for free; only a misfit is looked at closely."""
    try:
        return Analysis(Pair(first, second), breakpoint_graph(first, second, options.copies))
    except CopyNumberMismatch:
        pass
    return analyse(Reading(in_order(first, second, options.copies), (), ()), options)
