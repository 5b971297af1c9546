"""Each example has what it claims."""

import itertools
import math

import pytest

from doubledist import distance, double_distance, format_genomes, parse_genomes, read_pair
from doubledist.figures import Figures
from doubledist.gallery import GALLERY
from doubledist.graph.ambiguous import s_edges, symmetry, with_switches
from doubledist.graph.breakpoint import breakpoint_graph
from doubledist.graph.components import score
from doubledist.solvers import solve
from doubledist.solvers.sigma6.structure import structure
from doubledist.views.view import Request
from tests import reference

EXAMPLES = {example.id: example for example in GALLERY}
# The component's name, its players, and how many of those are chosen.
STRUCTURES = {
    "saturated-triplet": ("saturated triplet", 8, 2),
    "unsaturated-triplet": ("unsaturated triplet", 4, 1),
    "balanced-bubble": ("balanced bubble", 4, 2),
    "unbalanced-bubble": ("unbalanced bubble", 5, 3),
    "cycle-line": ("unbalanced cycle-line", 3, 2),
    "odd-ring": ("odd ring of cycles", 5, 2),
    "double-line": ("isolated double-line", 4, 2),
    "balanced-link": ("double-line as a balanced link", 6, 3),
    "unbalanced-link": ("double-line as an unbalanced link", 6, 4),
    "greedy-fails": ("unbalanced bubble", 3, 2),
}


def genomes(id):
    return parse_genomes(f"S = {EXAMPLES[id].singular}\nD = {EXAMPLES[id].duplicated}")


def solution(id):
    example = EXAMPLES[id]
    return solve(breakpoint_graph(*genomes(id), example.copies), example.k)


def resolutions(graph):
    for switches in itertools.product("01", repeat=len(graph.genes)):
        yield with_switches(graph, "".join(switches))


@pytest.mark.parametrize("id", STRUCTURES)
def test_structures(id):
    name, players, chosen = STRUCTURES[id]
    best = solution(id)
    (component,) = best.trace.components
    assert name in [part.name for part in structure(best.trace, component).parts]
    assert (len(component), len({*component} & {*best.trace.chosen})) == (players, chosen)
    assert (
        name in Figures(best.graph).draw("steps", best, Request(step=EXAMPLES[id].step)).step.name
    )


def test_paper():
    result = double_distance(*genomes("paper"))
    assert (result.cycle_lengths, result.path_lengths) == ({2: 1}, {0: 2, 2: 1, 4: 1})


def test_canonical():
    result = distance(*genomes("canonical"))
    assert (result.cycle_lengths[2], result.path_lengths[0]) == (1, 1)


def test_circle():
    for graph in resolutions(solution("circle").graph):
        assert (score(graph.census, 2) == 8) <= (len(graph.s_rows()) == 1)
    assert solution("circle").distance == 0


def test_symmetric():
    best = solution("symmetric")
    s, d = best.graph.s, best.graph.d
    assert {symmetry(u, s, d) or symmetry(s[u], s, d) for u in best.trace.symmetric} == {1, 2, 3}
    assert {score(graph.census, 6) for graph in resolutions(best.graph)} == {best.score}


def test_co_optimal():
    best = solution("co-optimal")
    first, second = best.trace.players
    assert len(first) == len(second) == 4
    assert {*first} & {*second}
    assert best.score == 2


def test_greedy_fails():
    best = solution("greedy-fails")
    (shortest,) = (player for player in best.trace.players if len(player) == 4)
    keeping = [g for g in resolutions(best.graph) if all(g.s[u] == v for u, v in s_edges(shortest))]
    assert max(score(graph.census, 6) for graph in keeping) < best.score


def test_sigma8():
    text = format_genomes(genomes("sigma8"))
    assert reference.brute_force(text, 8) < reference.brute_force(text, 6)
    assert 8 in double_distance(*genomes("sigma8"), 8).cycle_lengths


def test_history():
    assert len(double_distance(*genomes("history"), math.inf).scenario) == 4


def test_interleaved():
    assert double_distance(*genomes("interleaved"), math.inf, losses=True).distance == 0


def test_hidden_inversion():
    result = double_distance(*genomes("hidden-inversion"), math.inf, losses=True)
    assert [operation.kind for operation in result.scenario] == ["inversion"]
    pair = read_pair(format_genomes(genomes("hidden-inversion")).encode(), drop_unpaired=True)
    assert double_distance(pair.singular, pair.duplicated, math.inf).distance == 0


def test_every_example_is_checked():
    assert all(id in STRUCTURES or f"test_{id.replace('-', '_')}" in globals() for id in EXAMPLES)
