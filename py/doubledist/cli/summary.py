"""Results as lines for a reader."""

import math
from collections.abc import Iterator, Sequence

from ..graph.scenario import Scenario
from ..graph.scenario.moves import summary as counts_by_kind
from ..model.comparison import Comparison
from ..model.copies import multiple_name, one_multiplication_note
from ..model.genome import Genome, count_chromosomes
from ..model.measure import measure_name
from ..model.words import count
from ..pairing.fit.misfits import misfits, optimal_in_words
from ..results.result import Operation
from ..results.solved import SolvedPair
from ..results.witness import in_extremities, labelled_genomes, lengths
from ..solvers.solution import Solution

_MOST_LABELLED = 40  # families, for the labelled genomes to be printed
_MOST_LENGTHS = 10  # of cycles or of paths, that are listed one by one


def what_was_read(comparison: Comparison, of_halving: bool = False) -> Iterator[str]:
    """The genomes and the notes. For a halving, an S that is itself an ancestor is left out."""
    families = count(comparison.count_families(), "family", "families")
    yield f"Read {families} ({', '.join(comparison.formats)})."
    if comparison.summary:
        yield f"  used:       {comparison.summary}"
    for number, member in enumerate(comparison.members):
        if member.copies > 2:
            role = f"{member.copies} copies"
        elif comparison.duplicated.copies > 1:
            role = "duplicated" if member.copies > 1 else "singular"
        else:
            role = "second" if number else "first"
        if not (of_halving and member.is_inferred):
            yield f"  {role + ':':11} {member.name}, {chromosomes_of(member.genome)}"
    yield from (f"  note: {note}" for note in comparison.notes if note not in comparison.warnings)


def on_the_model(comparison: Comparison) -> Iterator[str]:
    """The note that stands beside a number for four or six copies."""
    if note := one_multiplication_note(comparison.duplicated.copies):
        yield f"  note: {note}"


def warnings(comparison: Comparison) -> Iterator[str]:
    return (f"  warning: {warning}" for warning in comparison.warnings)


def warnings_before(comparison: Comparison) -> Iterator[str]:
    """Those that say that the data does not fit."""
    return (f"warning: {warning}" for warning in misfits(comparison))


def warnings_after(comparison: Comparison) -> Iterator[str]:
    """The others."""
    grave = misfits(comparison)
    return (f"  warning: {warning}" for warning in comparison.warnings if warning not in grave)


def of_solutions(solved: Sequence[SolvedPair], scenario: Scenario | None) -> Iterator[str]:
    """The lines to quote, and all else for the last N. Each warning stands once."""
    comparison, solutions = solved[-1]
    if len(solved) > 1:
        yield from _for_each_n(solved)
    else:
        yield from warnings_before(comparison)
        if comparison.summary:
            yield _to_quote(comparison, solutions[-1])
    beside_the_number = *on_the_model(comparison), *warnings_after(comparison)
    if comparison.summary:
        yield from beside_the_number
        yield ""
    yield from what_was_read(comparison)
    for solution in solutions:
        proven = proof(solution.optimal, solution.lower_bound, comparison)
        yield ""
        yield f"{_measured(comparison, solution)}: {solution.distance} ({proven})"
        if solution is solutions[-1] and not comparison.summary:
            yield from beside_the_number
        yield from _of_graph(solution)
        if scenario and solution.k == math.inf:
            yield from _of_scenario(solution, scenario)


def _for_each_n(solved: Sequence[SolvedPair]) -> Iterator[str]:
    """A warning that holds only for some N stands before the lines of each of those."""
    of_each = [list(warnings_before(comparison)) for comparison, _ in solved]
    of_all = [line for line in of_each[0] if all(line in lines for lines in of_each)]
    yield from of_all
    for (comparison, solutions), own in zip(solved, of_each, strict=True):
        yield from (f"N = {comparison.min_block}, {line}" for line in own if line not in of_all)
        yield from (_to_quote(comparison, solution) for solution in solutions)


def _measured(comparison: Comparison, solution: Solution) -> str:
    copies = comparison.duplicated.copies
    what = {1: "distance", 2: "double distance"}.get(copies, f"distance with {copies} copies")
    return f"{measure_name(solution.k)} {what}"


def _to_quote(comparison: Comparison, solution: Solution) -> str:
    value = f"{solution.distance}"
    if not solution.optimal:
        value = f"{solution.lower_bound} to {value}"
    names = " and ".join(member.name for member in comparison.members)
    copies = comparison.duplicated.copies
    subject = f"{_measured(comparison, solution)} of {names}"
    if copies > 2:
        subject = f"{measure_name(solution.k)} distance of {names}, with {copies} copies,"
    return f"The {subject} is {value}, on {comparison.summary}."


def _of_graph(solution: Solution) -> Iterator[str]:
    graph = solution.graph
    cycles, paths = solution.scoring
    formula = "genes - (cycles + even paths/2) that score"
    yield f"  {graph.size // 2} - ({cycles} + {paths}/2): {formula}"
    yield f"  cycles by length: {_by_length(lengths(graph, of_cycles=True))}"
    yield f"  paths by length:  {_by_length(lengths(graph, of_cycles=False))}"
    if graph.copies > 1 and len(graph.genes) <= _MOST_LABELLED:
        of_s = "doubled S" if graph.copies == 2 else f"{multiple_name(graph.copies)} of S"
        for role, genome in zip((of_s, "labelled D"), labelled_genomes(graph), strict=True):
            named = (f"{c.name}: {c}" if c.name else str(c) for c in genome.chromosomes)
            yield f"  {role + ':':17} {' '.join(named)}"


def _of_scenario(solution: Solution, scenario: Scenario) -> Iterator[str]:
    yield "  one shortest scenario of many:" if solution.optimal else "  one scenario of many:"
    for number, operation in enumerate(in_extremities(solution.graph, scenario.operations), 1):
        yield f"  {number:4}. {Operation(*operation)}"
    yield f"  in all: {counts_by_kind(scenario.operations, solution.optimal)}"


def proof(optimal: bool, lower_bound: float, comparison: Comparison) -> str:
    return optimal_in_words(comparison) if optimal else f"not proven; at least {lower_bound}"


def chromosomes_of(genome: Genome) -> str:
    linear, circular = count_chromosomes(genome)
    return f"{linear:,} linear and {circular:,} circular chromosomes"


def _by_length(counts: dict[int, int]) -> str:
    listed = [f"{length} (x{n})" for length, n in counts.items()][:_MOST_LENGTHS]
    if longer := sum(list(counts.values())[_MOST_LENGTHS:]):
        listed.append(f"longer (x{longer})")
    return ", ".join(listed) or "none"
