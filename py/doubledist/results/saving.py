"""Between solutions and what `formats.saved` stores. All that is read back is rescored here."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ..formats import saved
from ..formats.saved.ancestors import AncestorDetails, SavedAncestor
from ..formats.saved.distances import SavedDistance, version_for
from ..formats.saved.json_text import Json
from ..graph.breakpoint import BreakpointGraph
from ..graph.firmness import Firmness
from ..graph.scenario import Scenario
from ..graph.support import count_verdicts, in_words
from ..graph.switches import switches, with_switches
from ..model.comparison import Comparison
from ..model.errors import InputError
from ..model.measure import measure_name
from ..model.memory import no_collection
from ..solvers import needs_search, solve
from ..solvers.solution import Solution, bounded
from .saved_equals import restored_variants, written_variants
from .solved import SolvedPair
from .witness import in_extremities, lengths, witness

if TYPE_CHECKING:
    from ..solvers.halving import BoundedAncestor, HalvingProblem


@no_collection()
def save(
    comparison: Comparison,
    solutions: Sequence[Solution] = (),
    scenario: Scenario | None = None,
    ancestors: Sequence["BoundedAncestor"] = (),
    resolution: Sequence[SolvedPair] = (),
) -> Iterator[str]:
    """The text of a saved file, in pieces. `scenario` is that of the solution for DCJ."""
    distances = [_saved_distance(each, scenario, comparison) for each in solutions]
    detailed = [saved_ancestor(each)._replace(details=_details(each)) for each in ancestors]
    for_each_n = [
        saved.Saved(pair, [_saved_distance(each, None, pair) for each in found])
        for pair, found in resolution
    ]
    return saved.write(saved.Saved(comparison, distances, detailed), for_each_n)


def _saved_distance(
    solution: Solution, scenario: Scenario | None, comparison: Comparison
) -> SavedDistance:
    graph, operations = solution.graph, None
    witness_tells_switches = version_for(comparison) == 1
    if scenario and solution.k == math.inf:
        operations = in_extremities(graph, scenario.operations)
    return SavedDistance(
        k=solution.k,
        distance=solution.distance,
        lower_bound=solution.lower_bound,
        witness=witness(graph),
        switches="" if witness_tells_switches else switches(graph),
        cycle_lengths=lengths(graph, of_cycles=True),
        path_lengths=lengths(graph, of_cycles=False),
        scenario=operations,
    )


def restored_solution(graph: BreakpointGraph, claim: SavedDistance) -> Solution:
    """A saved distance, rescored. Only the bound of a search is taken on the file's word."""
    what = f"the saved {measure_name(claim.k)} distance"
    try:
        graph = with_switches(graph, claim.switches) if claim.switches else graph
    except InputError as error:
        raise InputError(f"{what} is damaged: {error}") from None
    if 0 <= claim.lower_bound <= claim.distance <= graph.size:
        is_searched = needs_search(graph, claim.k)
        bound = claim.lower_bound if is_searched else solve(graph, claim.k).distance
        solution = bounded(graph, claim.k, bound)
        if solution.distance == claim.distance and witness(graph) == claim.witness:
            return solution
    raise InputError(f"{what} does not match its witness")


def saved_ancestor(found: "BoundedAncestor") -> SavedAncestor:
    """The ancestor as it is stored, with just what it takes to restore it."""
    ancestor = found.ancestor
    return SavedAncestor(
        k=ancestor.problem.k,
        total=ancestor.total,
        lower_bound=found.lower_bound,
        allow_circles=ancestor.problem.is_relaxed,
        ancestor=ancestor.genome,
        switches=ancestor.switches,
        timed_out=found.timed_out,
        others=written_variants(ancestor, found.equals.variants),
        others_finished=found.equals.is_finished,
    )


def _details(found: "BoundedAncestor") -> AncestorDetails:
    ancestor = found.ancestor
    return AncestorDetails(
        guide_distance=ancestor.guide_distance,
        double_distance=ancestor.double_distance,
        witness=witness(ancestor.graph),
        support=Counter(map(in_words, ancestor.supports)),
        evidence=count_verdicts(ancestor.supports, ancestor.problem.is_guided),
        firmness=_in_numbers(found.firmness) if found.firmness.is_known else None,
    )


def _in_numbers(firmness: Firmness) -> Json:
    fewest, most = firmness.chromosome_range
    return {
        "ancestors": firmness.ancestors,
        "fewest_chromosomes": fewest,
        "most_chromosomes": most,
        "firm_stretches": len(firmness.stretches),
        "uncertain_joins": len(firmness.uncertain_joins),
        "uncertain_ends": len(firmness.uncertain_ends),
    }


def restored_ancestor(problem: "HalvingProblem", claim: SavedAncestor) -> "BoundedAncestor":
    """A saved ancestor of this problem, rescored with its equals. Its bound is taken as saved.

    It keeps the terms that it was found on. A circle shows that circles were allowed, also in a
    file that does not say so.
    """
    from ..solvers.halving.ancestor import BoundedAncestor, Equals

    has_circle = any(chromosome.circular for chromosome in claim.ancestor.chromosomes)
    problem = replace(problem, allow_circles=claim.allow_circles or has_circle)
    ancestor = problem.ancestor(claim.ancestor, claim.switches)
    if not 0 <= claim.lower_bound <= ancestor.total or claim.total not in (None, ancestor.total):
        raise InputError("the saved total does not match its ancestor")
    bound = int(claim.lower_bound) if claim.lower_bound.is_integer() else claim.lower_bound
    variants = restored_variants(ancestor, claim.ancestor, claim.others)
    return BoundedAncestor(
        ancestor,
        bound,
        timed_out=claim.timed_out and bound < ancestor.total,
        equals=Equals(variants, claim.others_finished),
    )
