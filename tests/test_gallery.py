"""Each example of the gallery shows what its notice says that it does."""

import itertools
import math
import re
from collections import Counter

import pytest

from doubledist import distance, double_distance, format_genomes, halve, parse_genomes, read_pair
from doubledist.graph.ambiguous import s_edges, symmetry
from doubledist.graph.breakpoint import breakpoint_graph
from doubledist.graph.components import score
from doubledist.graph.switches import with_switches
from doubledist.solvers import solve
from doubledist.solvers.sigma6.structure import structure
from doubledist.teaching.gallery import CHAPTERS, EXAMPLES, simulated_files
from doubledist.views.view import Request
from tests import reference
from tests.support import figures_of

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
    """The graph under every way of switching its squares."""
    for switches in itertools.product("01", repeat=len(graph.genes)):
        yield with_switches(graph, "".join(switches))


@pytest.mark.parametrize("id", STRUCTURES)
def test_structures(id):
    name, players, chosen = STRUCTURES[id]
    best = solution(id)
    (component,) = best.trace.components
    assert name in [part.name for part in structure(best.trace, component).parts]
    assert len(component) == players
    assert len(set(component) & set(best.trace.chosen)) == chosen
    opening = figures_of(best.graph).draw("steps", best, Request(step=EXAMPLES[id].step))
    assert name in opening.step.name


def test_paper():
    result = double_distance(*genomes("paper"))
    assert (result.cycle_lengths, result.path_lengths) == ({2: 1}, {0: 2, 2: 1, 4: 1})
    assert [double_distance(*genomes("paper"), k).distance for k in (6, 4, 2)] == [3, 3.5, 4]


def test_canonical():
    result = distance(*genomes("canonical"))
    assert (result.cycle_lengths[2], result.path_lengths[0]) == (1, 1)


def test_circle():
    for graph in resolutions(solution("circle").graph):
        if score(graph.census, 2) == 8:  # only one long circle can have all four 2-cycles
            assert len(graph.s_rows()) == 1
    start = breakpoint_graph(*genomes("circle"), 2)
    one, two = (with_switches(start, switches) for switches in ("10", "01"))
    assert (len(start.s_rows()), len(one.s_rows()), len(two.s_rows())) == (2, 1, 1)
    assert score(two.census, 6) == 8
    assert score(one.census, 6) < 8


def test_symmetric():
    best = solution("symmetric")
    s, d = best.graph.s, best.graph.d
    assert {symmetry(u, s, d) or symmetry(s[u], s, d) for u in best.trace.symmetric} == {1, 2, 3}
    assert {score(graph.census, 6) for graph in resolutions(best.graph)} == {best.score}


def test_co_optimal():
    best = solution("co-optimal")
    first, second = best.trace.players
    assert len(first) == len(second) == 4
    assert not set(first).isdisjoint(second)
    assert best.score == 2


def test_greedy_fails():
    best = solution("greedy-fails")
    (shortest,) = (player for player in best.trace.players if len(player) == 4)
    keeping = [
        graph
        for graph in resolutions(best.graph)
        if all(graph.s[u] == v for u, v in s_edges(shortest))
    ]
    assert max(score(graph.census, 6) for graph in keeping) < best.score


def test_sigma8():
    text = format_genomes(genomes("sigma8"))
    assert reference.brute_force(text, 8) < reference.brute_force(text, 6)
    assert 8 in double_distance(*genomes("sigma8"), 8).cycle_lengths


def test_history():
    result = double_distance(*genomes("history"), math.inf)
    counts = [result.svg("scenario", step=i).count('"breakpoint"') for i in range(5)]
    assert len(result.scenario) == 4
    assert {before - after for before, after in itertools.pairwise(counts)} <= {1, 2}


@pytest.mark.parametrize(
    ("id", "lengths", "users"),
    [
        ("saturated-triplet", {6}, [4] * 6),  # every D-edge is in four
        ("unsaturated-triplet", {6}, [2, 2, 2, 2, 4]),  # all share one
        ("cycle-line", {6}, [1, 1, 1, 1, 1, 2, 2]),  # each shares one with the next
        ("double-line", {5}, [2, 2, 2, 2]),
    ],
)
def test_how_players_share_d_edges(id, lengths, users):
    players = solution(id).trace.players
    d_edges = Counter(  # a player starts with a D-edge, and every second edge is one
        frozenset(player[i : i + 2]) for player in players for i in range(0, len(player) - 1, 2)
    )
    assert {len(player) for player in players} == lengths
    assert sorted(d_edges.values()) == users


@pytest.mark.parametrize(("id", "equal"), [("balanced-bubble", True), ("unbalanced-bubble", False)])
def test_the_two_solutions_of_a_bubble(id, equal):
    trace = solution(id).trace
    (bubble,) = structure(trace, trace.components[0]).parts
    straight, complementary = bubble.sides
    assert (straight == complementary) == equal


def test_interleaved():
    assert double_distance(*genomes("interleaved"), math.inf, losses=True).distance == 0


def test_hidden_inversion():
    result = double_distance(*genomes("hidden-inversion"), math.inf, losses=True)
    assert [operation.kind for operation in result.scenario] == ["inversion"]
    pair = read_pair(format_genomes(genomes("hidden-inversion")).encode(), drop_unpaired=True)
    assert double_distance(pair.singular, pair.duplicated, math.inf).distance == 0


def test_simulated():
    pair = read_pair(*(text.encode() for text in simulated_files().values()), min_block=5)
    assert double_distance(pair.singular, pair.duplicated, math.inf, losses=True).distance == 60
    assert pair.coverage[2] > 0.9


def test_triplication():
    best = solution("triplication")
    labelled = "2_a 3_a", "1_a 2_b -3_b", "1_b 2_c 3_c 1_c"
    assert re.sub("_.", "", f"[{'] ['.join(labelled)}]") == EXAMPLES["triplication"].duplicated
    d = reference.joints((genes.split(), False) for genes in labelled)
    distances = Counter()
    for matchings in itertools.product(itertools.permutations("abc"), repeat=2):
        copies = zip("abc", *matchings, strict=True)
        tripling = reference.joints(([f"1_{a}", f"2_{b}", f"3_{c}"], False) for a, b, c in copies)
        distances[reference.sigma_distance(tripling, d, 6)] += 1
    assert (distances.total(), min(distances), distances[3]) == (36, 3, 1)
    assert (best.distance, best.optimal) == (3, True)


def test_third_copy():
    text = format_genomes(genomes("third-copy"))
    assert reference.brute_force(text, math.inf) == 5
    assert "1:2" in read_pair(text.encode(), copies=3, losses=True).warnings[0]
    tripled = double_distance(*genomes("third-copy"), math.inf, copies=3, losses=True)
    assert reference.rescore_with_losses(text, tripled.witness, math.inf, copies=3) == 0


def test_simulated_triplication():
    files = [text.encode() for text in simulated_files(3).values()]
    pair = read_pair(*files, min_block=5, copies=3)
    assert double_distance(pair.singular, pair.duplicated, math.inf).distance == 20
    assert pair.coverage[3] > 0.8
    assert not pair.warnings
    assert "1:3" in read_pair(*files, min_block=5).warnings[0]


def test_halvings():
    (duplicated,) = parse_genomes(EXAMPLES["halvings"].duplicated)
    assert halve(duplicated).total == 1
    for ancestor in parse_genomes("A = [1 2 3 4]  B = [1 -3 -2 4]"):
        assert double_distance(ancestor, duplicated, math.inf).distance == 1


def test_guide_decides():
    guide, duplicated = genomes("guide-decides")
    assert EXAMPLES["guide-decides"].duplicated == EXAMPLES["halvings"].duplicated
    assert halve(duplicated, guide).ancestor.adjacencies() == (
        parse_genomes("[1 -3 -2 4]")[0].adjacencies()
    )


def test_every_example_is_checked():
    assert sorted(sum(CHAPTERS.values(), ())) == sorted(EXAMPLES)
    for id in EXAMPLES:
        own_test = "test_" + id.replace("-", "_")
        assert id in STRUCTURES or own_test in globals(), id
