"""Results as JSON: what `solve --json` prints, the page downloads, and both open again."""

import json
import math
from collections.abc import Iterator, Sequence
from typing import Any

from .errors import InputError
from .formats.saved import FORMAT, VERSION, Answer
from .genome import Genome
from .graph.ambiguous import with_switches
from .graph.breakpoint import BreakpointGraph
from .measure import k_to_json, measure_name
from .pairing.pair import Pair
from .result import Result
from .solvers import solve
from .solvers.solution import Solution
from .version import __version__

Json = dict[str, Any]


def as_text(pair: Pair, results: Sequence[Result]) -> Iterator[str]:
    """In pieces, as a witness can take tens of megabytes."""
    yield from json.JSONEncoder(indent=1).iterencode(_document(pair, results))
    yield "\n"


def _document(pair: Pair, results: Sequence[Result]) -> Json:
    described = describe(pair)
    for about, genome in zip(described["genomes"], (pair.singular, pair.duplicated), strict=True):
        names = [chromosome.name for chromosome in genome.chromosomes]
        about["chromosomes"] = names if any(names) else []
    return {
        "format": FORMAT,
        "version": VERSION,
        "doubledist": __version__,
        "input": described,
        "results": list(map(_result, results)),
    }


def describe(pair: Pair) -> Json:
    """What was read."""
    first, second = _genome(pair.singular), _genome(pair.duplicated)
    return {
        "formats": list(pair.formats),
        "families": first["genes"],
        "copies": second["genes"] // first["genes"],
        "genomes": [first, second],
        "notes": list(pair.notes),
    }


def _genome(genome: Genome) -> Json:
    circular = sum(chromosome.circular for chromosome in genome.chromosomes)
    return {
        "name": genome.name,
        "genes": sum(len(chromosome.genes) for chromosome in genome.chromosomes),
        "linear": len(genome.chromosomes) - circular,
        "circular": circular,
    }


def _result(result: Result) -> Json:
    fields: Json = {
        "k": k_to_json(result.k),
        "distance": result.distance,
        "lower_bound": result.lower_bound,
        "optimal": result.optimal,
        "cycle_lengths": result.cycle_lengths,
        "path_lengths": result.path_lengths,
        "witness": result.witness,
    }
    if result.k == math.inf:
        fields["scenario"] = [vars(operation) for operation in result.scenario]
    return fields


def restore(graph: BreakpointGraph, answer: Answer) -> Solution:
    """A saved answer, rescored. Only the bound of a search (k > 6) is taken on the file's word."""
    exact = graph.copies == 1 or answer.k <= 6
    if graph.copies == 2:
        graph = with_switches(graph, answer.switches)
    if 0 <= answer.lower_bound <= answer.distance <= len(graph.s):
        best = solve(graph, answer.k).score if exact else len(graph.s) - int(2 * answer.lower_bound)
        solution = Solution(graph, answer.k, best)
        if solution.distance == answer.distance and Result(solution).witness == answer.witness:
            return solution
    raise InputError(f"the saved {measure_name(answer.k)} distance does not match its witness")
