"""The answers for each of several N, from one reading."""

from argparse import Namespace
from collections.abc import Callable, Sequence

from ..formats.reading import Reading
from ..library.analysis import Analysis, analyse_at
from ..model.errors import NoBlocks
from ..pairing import Pairing
from ..results.solved import SolvedPair
from .inputs import options_for_any_n
from .searches import Searches
from .terminal import say


def analyses_at(sizes: Sequence[int], reading: Reading, arguments: Namespace) -> list[Analysis]:
    """One for each N, or with no N just one. An N with no block is passed over, if another has."""
    pairing = Pairing(reading, options_for_any_n(arguments, reading))
    if not sizes:
        return [analyse_at(pairing, min_block=None)]
    analyses = []
    refusals = []
    for size in sizes:
        try:
            analyses.append(analyse_at(pairing, size))
        except NoBlocks as error:
            refusals.append(error)
    if not analyses:
        raise refusals[0]
    for refusal in refusals:
        say(f"doubledist: {refusal.headline}")
    return analyses


def solve_each(
    analyses: Sequence[Analysis],
    ks_of: Callable[[Analysis], Sequence[float]],
    time_limit: float | None,
    *,
    with_scenario: bool,
) -> tuple[list[SolvedPair], Searches]:
    """The pairs with their solutions, and the searches of the last, which can add its scenario."""
    solved = []
    for analysis in analyses:
        searches = Searches(analysis, time_limit, with_scenario and analysis is analyses[-1])
        solved.append(SolvedPair(analysis.comparison, searches.solutions(ks_of(analysis))))
        if searches.is_stopped:  # Ctrl-C holds for the other N too
            time_limit = 0
    return solved, searches
