"""The one path from a pair to its solutions, under the library, the command line and the page."""

from collections.abc import Sequence
from functools import cached_property

from . import report
from .formats.reading import Reading
from .formats.saved import Answer
from .genome import Genome
from .graph.breakpoint import BreakpointGraph, CopyNumberMismatch, breakpoint_graph
from .pairing import prepare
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
        solution = solve(self.graph, k, time_limit, progress)
        if self.pair.losses and solution.optimal:
            from .solvers.ties import keep_together

            return keep_together(solution)
        return solution


def analyse(reading: Reading, options: Options) -> Analysis:
    saved = reading.saved
    pair, copies = prepare(reading, options), saved.copies if saved else options.copies
    graph = breakpoint_graph(pair.singular, pair.duplicated, copies, pair.losses)
    return Analysis(
        pair, graph, saved.answers if saved and saved.min_block == pair.min_block else ()
    )


def analyse_genomes(first: Genome, second: Genome, options: Options) -> Analysis:
    """Building the graph checks the copy numbers for free; only a misfit is looked at closely."""
    try:
        graph = breakpoint_graph(first, second, options.copies, options.losses)
    except CopyNumberMismatch:
        graph = None
    if graph:
        return Analysis(Pair(first, second, losses=options.losses), graph)
    return analyse(Reading((first, second), (), ()), options)
