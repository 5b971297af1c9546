"""The questions that the library answers."""

import math
from collections.abc import Callable
from functools import partial

from ..model.genome import Genome
from ..model.measure import checked_k
from ..model.memory import no_collection
from ..pairing.options import Options
from ..results.halving import Halving
from ..results.result import Result
from ..results.two_copies import advising_for_halving, check_can_be_halved
from ..solvers import DEFAULT_TIME_LIMIT
from .analysis import analyse_genomes
from .arguments import recovered
from .checks import check_search


def double_distance(
    singular: Genome,
    duplicated: Genome,
    k: float | str = 6,
    *,
    copies: int | None = None,
    losses: bool = False,
    time_limit: float = DEFAULT_TIME_LIMIT,
    progress: Callable[[Result], None] | None = None,
) -> Result:
    """The least sigma_k distance between a doubling of `singular` and `duplicated`.

    That is 2n minus the best count, over all doublings, of the cycles of length at most k and half
    the even paths of length at most k - 2. With ``k="dcj"`` or `math.inf` it is the DCJ
    double distance.

    For k = 2, 4 and 6 it takes linear time (Braga, Brockmann, Klerx and Stoye 2024). Larger k
    need a search, which passes its best result so far to `progress`. After `time_limit` seconds,
    or on Ctrl-C, it returns that result, with a valid `lower_bound`.

    With `losses`, D may have fewer genes of a family. The doubling then loses, at no cost, the
    genes that D lacks; other families are dropped, and counted in `notes`. Only k = 2 is linear.

    D has 2 `copies` of each family, or as many as `read_pair` was told. With 3 to 6, so many copies
    of S take the place of the doubling, and every k needs a search.

    >>> from doubledist import parse_genomes
    >>> singular, duplicated = parse_genomes("S = [1 2 3]  D = [1 2 -3 1] [-3 2]")
    >>> [double_distance(singular, duplicated, k).distance for k in (2, 4, 6, "dcj")]
    [4, 3.5, 3, 3]
    >>> print(double_distance(*parse_genomes("S = [1 2 3]  D = [1 3] [1 2]"), losses=True))
    <sigma_6 distance 0, optimal>
    """
    k = checked_k(k)
    check_search(time_limit, progress)
    given = recovered(singular=singular, duplicated=duplicated)
    options = Options(copies=given.copies(copies), losses=losses or given.losses)
    analysis = analyse_genomes(given.genomes, options)
    result = partial(Result, given.with_what_was_said(analysis.comparison))
    report = (lambda best: progress(result(best))) if progress else None
    return result(analysis.solve(k, time_limit, report))


def distance(first: Genome, second: Genome, k: float | str = 6) -> Result:
    """The sigma_k distance of two singular genomes with the same families, in linear time.

    k = 2 gives the breakpoint distance and ``k="dcj"`` the DCJ distance.

    >>> from doubledist import parse_genomes
    >>> first, second = parse_genomes("A = (1 -3 2) [4]  B = (1 2) [3 -4]")
    >>> distance(first, second, 2).distance, distance(first, second, "dcj").distance
    (2.5, 2)
    """
    k = checked_k(k)
    given = recovered(first=first, second=second)
    analysis = analyse_genomes(given.genomes, Options(copies=1))
    return Result(given.with_what_was_said(analysis.comparison), analysis.solve(k))


def halve(
    duplicated: Genome,
    guide: Genome | None = None,
    k: float | str = math.inf,
    losses: bool = False,
    allow_circles: bool = False,
    time_limit: float = DEFAULT_TIME_LIMIT,
    *,
    progress: Callable[[Halving], None] | None = None,
) -> Halving:
    """The genome just before the duplication: a singular R with the least double distance from D.

    With a `guide`, which is a singular relative, its distance from R counts too. Where all input
    is linear, so is R, unless `allow_circles`. `losses` is as for `double_distance`. D has two
    copies: a `Pair` of more is refused.

    DCJ with no guide takes linear time, and k = 2 is solved exactly. All else is a seeded search.
    It passes its best result so far to `progress`, and ends with a proof, when it has stopped
    improving, after `time_limit` seconds, or on Ctrl-C. Its `lower_bound` is valid in each case.

    >>> from doubledist import parse_genomes
    >>> guide, duplicated = parse_genomes("S = [1 -2 -3]  D = [1 2 3] [1 -2 3]")
    >>> halve(duplicated), halve(duplicated, guide)
    (<DCJ total 1, optimal>, <DCJ total 2, optimal>)
    """
    k = checked_k(k)
    check_search(time_limit, progress)
    if guide is None:
        given = recovered(duplicated=duplicated)
    else:
        given = recovered(guide=guide, duplicated=duplicated)
    check_can_be_halved(given.copies(None))
    with no_collection(), advising_for_halving():
        analysis = analyse_genomes(given.genomes, Options(losses=losses or given.losses))
    result = partial(Halving, given.with_what_was_said(analysis.comparison))
    report = (lambda best: progress(result(best))) if progress else None
    return result(analysis.halve(k, allow_circles, time_limit, report))
