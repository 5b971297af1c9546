"""Halving: the ancestor R with the least *total*, dd(R, D) plus d(R, S) if there is a guide S.

    question                         method                                module
    DCJ with no guide                exact, in linear time                 dcj
    k = 2, unless guided and lossy   a heaviest matching                   matching
    all else                         simulated annealing                   annealing, moves, gains
                                     and, on small input, a proof          exhaustive

`search` takes these steps in turn, and `best` keeps what they find. The last two work on `layers`:
the annealer after `doubt` has contracted them, and the proof before, since it must cover every
ancestor. `ancestor` has the question and the answer. At the end, `equals` looks for other
ancestors with the same total, by a walk on their `plateau`.
"""

import time
from dataclasses import replace

from ..searching.clock import Clock, run_until_stopped
from .ancestor import Ancestor, BoundedAncestor, HalvingProblem
from .best import BestSoFar
from .equals import look_for_equals
from .search import AncestorProgress, AncestorSearch

__all__ = ["Ancestor", "BoundedAncestor", "HalvingProblem", "best_ancestor", "compared"]


def best_ancestor(
    problem: HalvingProblem,
    time_limit: float,
    progress: AncestorProgress | None = None,
    start: BoundedAncestor | None = None,
) -> BoundedAncestor:
    """The best ancestor that is found, and a total that no ancestor is below.

    The search ends with a proof, when it has long stopped improving, after `time_limit` seconds,
    or at Ctrl-C. Meanwhile it calls `progress` with its best result so far.

    It can go on from `start`, an earlier result of the same problem. Then neither the result nor
    any report has a higher total than that, or a bound below that one's.

    An ancestor that is not proven comes with its equals. For a proven one, which the exact methods
    give far sooner than that, the look for them is put off until `compared` is called.

    >>> from doubledist import parse_genomes
    >>> from doubledist.graph.breakpoint import breakpoint_graph
    >>> graph = breakpoint_graph(*parse_genomes("S = [1 -3 -2] [4]  D = [1 2 3 4] [1 -3 -2 4]"), 2)
    >>> best = best_ancestor(HalvingProblem(graph, k=6, is_guided=True), time_limit=60)
    >>> print(best.ancestor.genome, best.ancestor.total, best.optimal)
    [1 -3 -2 4] 2 True
    """
    search = AncestorSearch(problem, time_limit, progress, start)
    interrupted = run_until_stopped(search.run)
    found = search.best.result()
    if found.optimal and not interrupted:
        return replace(found, seconds_to_compare=search.seconds_for_equals)
    return replace(found, interrupted=interrupted)


def compared(found: BoundedAncestor, progress: AncestorProgress | None = None) -> BoundedAncestor:
    """The result with its equals, if the look for them was put off. It stops as a search does."""
    if not found.seconds_to_compare:
        return found
    best = BestSoFar(found.ancestor.problem, found)
    clock = Clock(time.monotonic() + found.seconds_to_compare)
    if progress:
        clock.report = lambda: progress(best.result())
    interrupted = run_until_stopped(lambda: look_for_equals(best, clock))
    return replace(best.result(), interrupted=interrupted)
