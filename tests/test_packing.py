"""Every k and DCJ: the search, its bounds, and how it stops."""

import math
import subprocess
import sys

import pytest

import doubledist
from doubledist.graph import TELOMERE
from doubledist.graph.breakpoint import breakpoint_graph
from doubledist.solvers.highs import lp
from doubledist.solvers.packing import annealing, branching, exhaustive, search
from doubledist.solvers.packing.contraction import by_junction, contract, resolved_by
from doubledist.solvers.packing.switching import gain_of_switch, switch
from doubledist.solvers.searching.clock import Clock
from doubledist.solvers.solution import Solution
from tests import reference
from tests.support import (
    REAL,
    cases,
    needs_real,
    random_pair,
    seeded,
    simulated,
    solve,
    table,
    with_losses,
)


@pytest.mark.parametrize("name", ["small", "structures"])
def test_known_values(name, route, some):
    for case in some(cases(name)):
        for key in case["distance"].keys() - {"2", "4", "6"}:
            result = solve(case["text"], reference.as_k(key))
            assert (result.distance, result.optimal) == (case["distance"][key], True), case["name"]


@pytest.mark.parametrize("k", [2, 4, 6])
def test_the_search_agrees_with_the_linear_solvers(k, route, some):
    texts = [case["text"] for case in some(cases("structures"))] + [simulated(300, 400)]
    for text in texts:
        found = search(breakpoint_graph(*doubledist.parse_genomes(text), 2), k, math.inf, None)
        assert (found.distance, found.optimal) == (solve(text, k).distance, True), text


@pytest.mark.parametrize("k", [8, 14, 1000, math.inf])
def test_brute_force(k, route, some):
    for rng in some(seeded(100)):
        text = random_pair(rng, rng.randint(2, 8))
        result = solve(text, k)
        assert (result.distance, result.optimal) == (reference.brute_force(text, k), True), text


@pytest.mark.parametrize("k", [10, 16, 30, math.inf])
def test_branching_agrees_with_trying_everything(k, monkeypatch, some):
    """Without annealing, the tree has to find each optimum by itself."""
    monkeypatch.setattr(branching.BranchAndPrice, "_anneal", lambda *_: None)
    for rng in some(seeded(25)):
        text = random_pair(rng, 17)
        monkeypatch.setattr(exhaustive, "MOST_RESOLUTIONS_TO_TRY", math.inf)
        expected = solve(text, k).distance
        monkeypatch.setattr(exhaustive, "MOST_RESOLUTIONS_TO_TRY", 0)
        bounds = []
        assert solve(text, k, progress=bounds.append).distance == expected, text
        assert all(best.lower_bound <= expected for best in bounds)


@pytest.mark.parametrize("k", [4, 10, math.inf])
@pytest.mark.parametrize("lost", [0, 0.7])
@pytest.mark.parametrize("copies", [2, 4])
def test_the_gain_of_a_switch_is_what_the_graph_then_scores(k, lost, copies):
    """Annealing adds these gains up, so a wrong one would make its score, and a proof, false."""
    for rng in seeded(120 // copies):
        text = with_losses(rng, random_pair(rng, rng.randint(2, 9), copies), lost)
        graph = breakpoint_graph(*doubledist.parse_genomes(text), copies, losses=True)
        exits = [u for u in range(1, len(graph.s), 2) if graph.s[u] != TELOMERE]
        remainder, vertices = contract(graph, by_junction(graph, exits), k, Clock(math.inf))
        mate = [v ^ 1 for v in range(len(vertices))]
        score = Solution(graph, k).score
        for side in remainder.free:
            u, v = rng.sample(side, 2)
            score += gain_of_switch(remainder, mate, u, v)
            switch(mate, u, v)
            assert score == Solution(resolved_by(graph, vertices, mate), k).score, text


def test_wrong_duals_cannot_prove_a_false_optimum(monkeypatch):
    texts = [random_pair(rng, 12) for rng in seeded(30)]
    expected = [solve(text, math.inf).distance for text in texts]
    honest = lp._NativeLP.solution

    def too_low(self):
        values, reduced_costs, duals = honest(self)
        return values, reduced_costs, [0.6 * dual for dual in duals]

    monkeypatch.setattr(lp._NativeLP, "solution", too_low)
    monkeypatch.setattr(branching.BranchAndPrice, "_anneal", lambda *_: None)
    monkeypatch.setattr(exhaustive, "MOST_RESOLUTIONS_TO_TRY", 0)
    assert [solve(text, math.inf).distance for text in texts] == expected


@needs_real
@pytest.mark.parametrize("key", ["8", "10", "dcj"])
def test_yeasts(key):
    rows = [row for row in table(REAL / "expected.tsv") if row["files"].endswith(".grimm")]
    for row in rows:
        result = solve((REAL / row["files"]).read_text(), reference.as_k(key))
        # Where the table gives a range, its lower end is reached.
        assert (result.distance, result.optimal) == (float(row[key].split("..")[0]), True), row


@pytest.mark.parametrize("k", [24, math.inf])
@pytest.mark.parametrize("seconds", [0, 1])
def test_bounds_hold_when_time_runs_out(k, seconds):
    text, seen = simulated(2000, 40_000), []
    result = solve(text, k, time_limit=seconds, progress=seen.append)
    assert not result.optimal
    assert 0 <= result.lower_bound < result.distance <= solve(text, 6).distance
    assert all(best.lower_bound <= result.lower_bound for best in seen)
    assert all(best.distance >= result.distance for best in seen)


def test_ctrl_c_gives_the_best_so_far():
    def press(best):
        raise KeyboardInterrupt

    result = solve(simulated(500, 10_000), math.inf, progress=press)
    assert (result.interrupted, result.optimal) == (True, False)


def test_the_same_input_gives_the_same_witness():
    text = simulated(70, 2000)
    assert solve(text, math.inf).witness == solve(text, math.inf).witness


def test_classroom_examples_do_not_load_highs():
    program = (
        "import sys, math, doubledist as dd\n"
        "for seed in range(30): dd.double_distance(*dd.simulate(12, 1, 99, seed=seed), math.inf)\n"
        "print('highspy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "False\n"


@pytest.mark.parametrize("k", [0, -2, 3, 2.5, -math.inf, math.nan, "7", None, True])
def test_a_wrong_k_is_refused(k):
    with pytest.raises(doubledist.InputError, match="positive even number"):
        doubledist.double_distance(*doubledist.simulate(3), k=k)


@pytest.mark.parametrize("seconds", [-1, math.nan])
def test_a_wrong_time_limit_is_refused(seconds):
    with pytest.raises(doubledist.InputError, match="time limit"):
        doubledist.double_distance(*doubledist.simulate(3), time_limit=seconds)


def test_a_slip_in_annealing_cannot_make_a_false_proof(monkeypatch):
    text, right = simulated(40, 400), annealing.gain_of_switch
    optimum = solve(text, math.inf).distance
    monkeypatch.setattr(annealing, "gain_of_switch", lambda *args: abs(right(*args)))
    result = solve(text, math.inf)
    assert (result.distance, result.optimal) == (optimum, True)
