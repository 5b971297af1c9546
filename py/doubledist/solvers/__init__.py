"""From a graph to its best resolution, by the algorithm that fits k."""

import time

from ..graph.ambiguous import AmbiguousGraph
from ..graph.breakpoint import BreakpointGraph
from .greedy import sigma2, sigma4
from .scheduling import sigma2_with_losses
from .sigma6 import sigma6
from .solution import Progress, Solution

DEFAULT_TIME_LIMIT = 60.0


def needs_search(graph: BreakpointGraph, k: float) -> bool:
    """Whether no linear algorithm is known."""
    return graph.copies == 2 and k > (2 if graph.ghosts else 6)


def solve(
    graph: BreakpointGraph,
    k: float,
    time_limit: float = DEFAULT_TIME_LIMIT,
    progress: Progress | None = None,
) -> Solution:
    if graph.copies == 1:
        return Solution(graph, k)
    began = time.monotonic()
    ambiguous = AmbiguousGraph(graph)
    if graph.ghosts:
        trace = sigma2_with_losses(graph, ambiguous)
    else:
        trace = (sigma2 if k == 2 else sigma4 if k == 4 else sigma6)(ambiguous)
    if not needs_search(graph, k):
        return Solution(ambiguous.resolved(), k, trace=trace)

    from .packing import search  # most uses never need it, and the page starts sooner

    # Writing the answer out takes about as long as the work so far, and counts towards the limit.
    deadline = began + time_limit - (time.monotonic() - began)
    return search(ambiguous.resolved(), k, deadline, progress)
