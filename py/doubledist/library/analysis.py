"""The one path from a reading to its solutions, for the library, the command line and the page."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from ..formats.reading import Reading
from ..formats.saved import Saved
from ..formats.saved.ancestors import SavedAncestor
from ..graph.breakpoint import BreakpointGraph, CopyNumberMismatch, breakpoint_graph
from ..model.comparison import Comparison, Located
from ..model.errors import InputError
from ..model.genome import Chromosome, Genome, family
from ..model.words import count
from ..pairing import Pairing
from ..pairing.alone import alone
from ..pairing.choice import lone_parts
from ..pairing.from_orders import orders_of
from ..pairing.options import Options
from ..pairing.selection import ChosenGenomes
from ..results.saving import restored_ancestor, restored_solution
from ..results.two_copies import advising_for_halving, check_can_be_halved
from ..solvers import DEFAULT_TIME_LIMIT, solve
from ..solvers.solution import Progress, Solution

if TYPE_CHECKING:  # imported when first needed, so that the page starts sooner
    from ..solvers.halving import BoundedAncestor, HalvingProblem


class Analysis:
    """A comparison with its graph, ready for any question, and with its saved answers."""

    def __init__(
        self,
        comparison: Comparison,
        graph: BreakpointGraph | None = None,
        saved: Saved | None = None,
    ) -> None:
        self.comparison = comparison
        self.graph = graph or _graph_of(comparison)
        self._saved = saved or Saved(comparison)

    @cached_property
    def saved_solutions(self) -> dict[float, Solution]:
        """By k, and rescored."""
        return {each.k: restored_solution(self.graph, each) for each in self._saved.distances}

    @cached_property
    def saved_ancestors(self) -> dict[float, "BoundedAncestor"]:
        """By k, and rescored."""
        return {each.k: self.restore(each) for each in self._saved.ancestors}

    def restore(self, claim: SavedAncestor) -> "BoundedAncestor":
        """An ancestor from a file or a link, rescored."""
        return restored_ancestor(self._halving_problem(claim.k), claim)

    def solve(
        self,
        k: float,
        time_limit: float = DEFAULT_TIME_LIMIT,
        progress: Progress | None = None,
        start: Solution | None = None,
    ) -> Solution:
        """The best resolution for k. A search goes on from `start`, if there is one."""
        losses = self.comparison.losses
        return solve(self.graph, k, time_limit, progress, keep_copies_together=losses, start=start)

    def halve(
        self,
        k: float,
        allow_circles: bool = False,
        time_limit: float = DEFAULT_TIME_LIMIT,
        progress: "Callable[[BoundedAncestor], None] | None" = None,
        start: "BoundedAncestor | None" = None,
    ) -> "BoundedAncestor":
        """The best ancestor for k. A search goes on from `start`, and then on its terms.

        Where a saved ancestor was allowed circles, so is that for any other k.
        """
        from ..solvers.halving import best_ancestor

        earlier = (each.ancestor.problem for each in self.saved_ancestors.values())
        allow_circles = allow_circles or any(problem.allow_circles for problem in earlier)
        problem = start.ancestor.problem if start else self._halving_problem(k, allow_circles)
        return best_ancestor(problem, time_limit, progress, start)

    def _halving_problem(self, k: float, allow_circles: bool = False) -> "HalvingProblem":
        from ..solvers.halving import HalvingProblem

        if self.comparison.duplicated.copies == 1:
            names = " and ".join(member.name for member in self.comparison.members)
            raise InputError(
                f"{names} are both singular, so there is nothing to halve. An ancestor is that of "
                "a duplicated genome."
            )
        check_can_be_halved(self.comparison.duplicated.copies)
        is_guided = self.comparison.guide is not None
        return HalvingProblem(self.graph, k, is_guided=is_guided, allow_circles=allow_circles)


def copies_to_read(reading: Reading, asked: int | None) -> int:
    """As many as the user asked for, or two. A saved result keeps its own."""
    if not reading.saved:
        return asked or 2
    saved = reading.saved.comparison.duplicated.copies
    if asked not in (None, 1, saved):  # `distance`, which asks for 1, opens any result as it is
        raise InputError(
            f"this result was saved with {count(saved, 'copy', 'copies')} of each family, and "
            f"opens only so. For {asked}, open the files that it was made from."
        )
    return asked or max(2, saved)


def analyse(reading: Reading, options: Options) -> Analysis:
    """The pair that these options make of what was read."""
    return analyse_at(Pairing(reading, options), options.min_block)


def analyse_at(pairing: Pairing, min_block: int | None) -> Analysis:
    """The pair for one N. Several of one `Pairing` share all the work that they can."""
    comparison, saved = pairing.at(min_block), pairing.reading.saved
    is_same_pair = (
        saved and saved.comparison.min_block == comparison.min_block and not pairing.options.exclude
    )
    return Analysis(comparison, saved=saved if is_same_pair else None)


@advising_for_halving()
def analyse_for_halving(reading: Reading, options: Options) -> Analysis:
    """Likewise, but one genome is enough: it is halved with no guide."""
    check_can_be_halved(options.copies)
    parts = lone_parts(reading.genomes, options)
    if not parts:
        return analyse(reading, options)
    selection = ChosenGenomes([parts], options.exclude)
    analysis = analyse_genomes(orders_of(selection), options)
    notes = *reading.notes, *selection.notes(), *analysis.comparison.notes
    comparison = replace(analysis.comparison, formats=reading.formats, notes=notes)
    return Analysis(selection.accounted_for(comparison), analysis.graph)


def analyse_genomes(genomes: Sequence[Located], options: Options) -> Analysis:
    """The analysis of S and D, or of D alone.

    Building the graph checks the copy numbers for free, so genomes that fit take no other look.
    """
    *singular, duplicated = genomes
    members = *(each.with_copies(1) for each in singular), duplicated.with_copies(options.copies)
    # D alone is tried without losses: with them even a singular genome would fit, which `alone`
    # refuses.
    losses = options.losses and bool(singular)
    if not options.min_block:
        with suppress(CopyNumberMismatch):
            return Analysis(Comparison(members, losses=losses))
    if singular:
        return analyse(Reading(tuple(genomes), formats=(), notes=()), options)
    return Analysis(alone(duplicated, options))


def _graph_of(comparison: Comparison) -> BreakpointGraph:
    duplicated = comparison.duplicated
    singular = comparison.singular.genome if comparison.is_pair else _any_order(duplicated.genome)
    return breakpoint_graph(singular, duplicated.genome, duplicated.copies, comparison.losses)


def _any_order(duplicated: Genome) -> Genome:
    """A first guess at the ancestor of D, for a graph to number its vertices by."""
    families = tuple(dict.fromkeys(map(family, duplicated.genes())))
    return Genome("", (Chromosome(families),) if families else ())
