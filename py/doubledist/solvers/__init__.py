"""From a graph to its best resolution, by the algorithm that fits k.

    k            two copies    with lost genes    three to six copies
    2            greedy        scheduling         packing
    4            greedy        packing            packing
    6            sigma6        packing            packing
    8 and more   packing       packing            packing

All but `packing` are exact and take linear time. `packing` is a search, which a time limit or
Ctrl-C can stop early. It starts from the resolution that the last linear solver above it gives,
if there is one.
"""

import time

from ..graph.ambiguous import AmbiguousGraph
from ..graph.breakpoint import BreakpointGraph
from .greedy import sigma2, sigma4
from .scheduling import sigma2_with_losses
from .sigma6 import sigma6
from .solution import Progress, Solution, Trace

DEFAULT_TIME_LIMIT = 60.0  # seconds
# Keeping copies together gets this many seconds even where the time limit has passed. Small input
# needs far less, so its witness does not depend on the limit.
_GRACE = 1.0


def needs_search(graph: BreakpointGraph, k: float) -> bool:
    """Whether no linear algorithm is known for this graph and k."""
    if graph.copies > 2:
        return True
    largest_linear_k = 2 if graph.ghosts else 6
    return graph.copies == 2 and k > largest_linear_k


def solve(
    graph: BreakpointGraph,
    k: float,
    time_limit: float = DEFAULT_TIME_LIMIT,
    progress: Progress | None = None,
    *,
    keep_copies_together: bool = False,
    start: Solution | None = None,
) -> Solution:
    """The resolution with the highest k-score, or the best that a search found before it stopped.

    A search calls `progress` with its best solution a few times a second. It can go on from
    `start`, an earlier solution of the same graph and k, and then neither the result nor any
    report has a higher distance or a lower bound below that one's. A linear solver uses neither.

    With `keep_copies_together`, an optimal resolution is exchanged for one of the same score that
    keeps more of each chromosome of D on one copy (see `ties`). With more than two copies it always
    is.

    >>> from doubledist import parse_genomes
    >>> from doubledist.graph.breakpoint import breakpoint_graph
    >>> graph = breakpoint_graph(*parse_genomes("S = [1 2 3]  D = [1 2 -3 1] [-3 2]"), 2)
    >>> [solve(graph, k).distance for k in (2, 4, 6, 8)]
    [4, 3.5, 3, 3]
    """
    if graph.copies == 1:  # a canonical pair has no squares to resolve
        return Solution(graph, k)
    deadline = time.monotonic() + time_limit
    if needs_search(graph, k):
        solution = _solve_by_search(graph, k, deadline, progress, start)
    else:
        resolved, trace = _solve_in_linear_time(graph, k)
        solution = Solution(resolved, k, trace=trace)
    wants_order = keep_copies_together or graph.copies > 2
    if wants_order and solution.optimal and not solution.interrupted:
        return _with_copies_together(solution, deadline)
    return solution


def _solve_in_linear_time(graph: BreakpointGraph, k: float) -> tuple[BreakpointGraph, Trace]:
    """The best resolution for k, or for the largest k below it that has a linear solver."""
    ambiguous = AmbiguousGraph(graph)
    if graph.ghosts:
        trace = sigma2_with_losses(graph, ambiguous)
    elif k == 2:
        trace = sigma2(ambiguous)
    elif k == 4:
        trace = sigma4(ambiguous)
    else:
        trace = sigma6(ambiguous)
    return ambiguous.resolved(), trace


def _solve_by_search(
    graph: BreakpointGraph,
    k: float,
    deadline: float,
    progress: Progress | None,
    start: Solution | None,
) -> Solution:
    began = time.monotonic()
    try:
        from .packing import search  # most uses never need it, and the page starts sooner

        if start:
            resolved = start.graph
        elif graph.copies == 2:
            resolved, _ = _solve_in_linear_time(graph, k)
        else:
            resolved = graph
    except KeyboardInterrupt:
        nothing_known = Solution(graph, k, bound=graph.size)
        return (start or nothing_known).as_interrupted()
    # Writing the answer out takes about as long as the work so far, and counts towards the limit.
    time_to_write = time.monotonic() - began
    return search(resolved, k, deadline - time_to_write, progress, start)


def _with_copies_together(solution: Solution, deadline: float) -> Solution:
    try:
        from .ties import keep_together  # most uses never need it, and the page starts sooner

        return keep_together(solution, max(deadline, time.monotonic() + _GRACE))
    except KeyboardInterrupt:  # before its search began, or after it ended
        return solution.as_interrupted()
