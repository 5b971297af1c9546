"""Three to six copies: the search against the definition."""

import math
from collections import Counter

import pytest

import doubledist
from doubledist.graph.breakpoint import breakpoint_graph
from doubledist.graph.copies import copies as copies_of
from doubledist.solvers import packing
from doubledist.solvers import solve as solve_graph
from doubledist.solvers.packing import branching, exhaustive, reduction
from tests import reference
from tests.support import REAL, cases, needs_real, random_pair, seeded, solve, table, with_losses

KS = 2, 4, 6, 8, math.inf


def evolved(rng, families, copies, operations, lost):
    """Copies of S after some inversions and translocations, which then lose genes."""
    genes, is_circular = [str(family + 1) for family in range(families)], rng.random() < 0.3
    rows = [genes[:] for _ in range(copies)]
    for _ in range(operations):
        one, other = rng.choice(rows), rng.choice(rows)
        i, j = rng.randrange(len(one)), rng.randrange(len(other))
        if one is other or rng.random() < 0.5:
            one[i : i + 3] = [("-" + g).replace("--", "") for g in reversed(one[i : i + 3])]
        else:
            one[i:], other[j:] = other[j:], one[i:]
    text = reference.write([(genes, is_circular)], [(row, is_circular) for row in rows])
    return with_losses(rng, text, lost)


def count_labellings(text, copies):
    _, duplicated = reference.read(text)
    sizes = Counter(gene.removeprefix("-") for genes, _ in duplicated for gene in genes)
    return math.prod(math.perm(copies, size) for size in sizes.values())


def test_known_values(route):
    for case in cases("copies"):
        for key, expected in case["distance"].items():
            options = {"copies": case["copies"], "losses": "losses" in case["name"]}
            result = solve(case["text"], reference.as_k(key), **options)
            assert (result.distance, result.optimal) == (expected, True), (case["name"], key)


@pytest.mark.parametrize(("copies", "families"), [(3, 4), (4, 3), (5, 2), (6, 2)])
def test_brute_force(copies, families, some, monkeypatch):
    for rng in some(seeded(42)):
        text = ""
        while not text or count_labellings(text, copies) > 300:
            whole = random_pair(rng, rng.randint(1, families), copies)
            text = with_losses(rng, whole, rng.choice((0, 0.4, 0.8)))
        expected = reference.brute_force_with_losses(text, KS, copies)
        for most in 0, math.inf:
            monkeypatch.setattr(exhaustive, "MOST_RESOLUTIONS_TO_TRY", most)
            found = {k: solve(text, k, copies=copies, losses=True) for k in KS}
            assert {k: each.distance for k, each in found.items() if each.optimal} == expected, text


@pytest.mark.parametrize(("copies", "families"), [(3, 16), (4, 10), (6, 6)])
def test_no_reduction_loses_the_optimum(copies, families, some, monkeypatch):
    """Against the LP and its tree alone, on pairs that are too large for brute force."""
    texts = [
        evolved(rng, families, copies, rng.randint(0, families), rng.choice((0, 0.5, 0.9)))
        for rng in some(seeded(70))
    ]

    def distances():
        return [solve(text, k, copies=copies, losses=True).distance for text in texts for k in KS]

    found = distances()
    monkeypatch.setattr(packing, "prune", lambda *_: None)
    monkeypatch.setattr(reduction, "_closing_join", lambda *_: None)
    monkeypatch.setattr(reduction, "_are_all_twins", lambda *_: False)
    monkeypatch.setattr(exhaustive, "MOST_RESOLUTIONS_TO_TRY", 0)
    assert found == distances()


@pytest.mark.parametrize("k", [6, 12, math.inf])
@pytest.mark.parametrize(("copies", "families"), [(3, 8), (4, 5)])
def test_branching_agrees_with_trying_everything(k, copies, families, monkeypatch, some):
    """Without annealing, the tree has to find each optimum by itself."""
    monkeypatch.setattr(branching.BranchAndPrice, "_anneal", lambda *_: None)
    for rng in some(seeded(35)):
        text = with_losses(rng, random_pair(rng, families, copies), rng.choice((0, 0.5)))
        monkeypatch.setattr(exhaustive, "MOST_RESOLUTIONS_TO_TRY", math.inf)
        expected = solve(text, k, copies=copies, losses=True).distance
        monkeypatch.setattr(exhaustive, "MOST_RESOLUTIONS_TO_TRY", 0)
        seen = []
        assert solve(text, k, copies=copies, losses=True, progress=seen.append).distance == expected
        assert all(best.lower_bound <= expected for best in seen)


@pytest.mark.parametrize("name", ["small", "structures", "losses"])
def test_with_two_copies_the_search_gives_the_known_values(name, some):
    """For every k, also where the paper's algorithms would be used in its place."""
    for case in some(cases(name)):
        graph = breakpoint_graph(*doubledist.parse_genomes(case["text"]), 2, losses=True)
        for key, expected in case["distance"].items():
            found = packing.search(graph, reference.as_k(key), math.inf, None)
            assert (found.distance, found.optimal) == (expected, True), (case["name"], key)


@pytest.mark.parametrize("copies", [3, 4, 6])
@pytest.mark.parametrize("k", [2, 6, math.inf])
def test_losses_alone_cost_nothing(copies, k):
    for rng in seeded(6):
        text = evolved(rng, 60, copies, operations=0, lost=rng.choice((0.3, 0.7, 1)))
        result = solve(text, k, copies=copies, losses=True)
        assert (result.distance, result.optimal) == (0, True), text


@pytest.mark.parametrize("seconds", [0, 0.5])
def test_bounds_hold_when_time_runs_out(seconds):
    (rng,), seen = seeded(1), []
    text = random_pair(rng, 600, copies=4)
    result = solve(text, math.inf, copies=4, time_limit=seconds, progress=seen.append)
    assert 0 <= result.lower_bound < result.distance
    assert all(best.lower_bound <= result.lower_bound for best in seen)
    assert all(best.distance >= result.distance for best in seen)


def test_ties_keep_a_chromosome_of_d_on_one_copy():
    """All three break at the same places, so the distance leaves open what goes with what."""
    rows = "[1 2 -4 -3 5 6 -8 -7 9 10]", "[10 -9 8 7 -6 5 3 4 -2 1]", "[-2 -1 4 3 -6 -5 8 7 10 9]"
    text = f"S = [1 2 3 4 5 6 7 8 9 10]  D = {' '.join(rows)}"
    graph = breakpoint_graph(*doubledist.parse_genomes(text), 3)
    in_d = [{v >> 1 for v in row.entries} for row in graph.d_rows()]
    (found,) = copies_of(solve_graph(graph, 2).graph)
    assert all({v >> 1 for v in row.entries} in in_d for row in found)


@needs_real
def test_polyploids(some):
    for row in some(table(REAL / "polyploids.tsv")[1:]):
        options = {"copies": int(row["copies"]), "losses": "losses" in row["file"]}
        result = solve((REAL / row["file"]).read_text(), math.inf, **options)
        assert result.optimal, row
        assert int(row["lower bound"]) <= result.distance <= int(row["best DCJ distance known"])
