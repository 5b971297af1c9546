"""The double distance where D has lost genes."""

import math
from random import Random

import pytest

import doubledist
from doubledist.graph.breakpoint import breakpoint_graph
from doubledist.graph.copies import copies
from doubledist.graph.switches import with_switches
from doubledist.solvers import solve as solve_graph
from doubledist.solvers.packing import exhaustive, pruning, reduction, search
from doubledist.solvers.ties import keep_together
from tests import reference
from tests.support import (
    REAL,
    cases,
    needs_real,
    plain,
    random_pair,
    rows_of,
    seeded,
    simulated,
    solve,
    table,
    with_losses,
)

KS = 2, 4, 6, 8, 14, math.inf


def lossy_graph(text):
    return breakpoint_graph(*doubledist.parse_genomes(text), 2, losses=True)


def near_pair(rng, families, share):
    """A few operations apart, so that short cycles compete for the ghosts. S may be a circle."""
    singular, duplicated = reference.read(
        doubledist.format_genomes(
            doubledist.simulate(families, 1, rng.randint(1, families), seed=rng.randrange(999))
        )
    )
    circle = [(genes, rng.random() < 0.6) for genes, _ in singular]
    return with_losses(rng, reference.write(circle, duplicated), share)


def test_known_values(route, some):
    for case in some(cases("losses")):
        for key, expected in case["distance"].items():
            result = solve(case["text"], reference.as_k(key), losses=True)
            assert (result.distance, result.optimal) == (expected, True), (case["name"], key)


def test_brute_force(route, some):
    for rng in some(seeded(150)):
        size, share = rng.randint(1, 6), rng.choice((0.5, 0.8, 1))
        far = with_losses(rng, random_pair(rng, size), share)
        text = rng.choice((far, near_pair(rng, size, share)))
        for k, expected in reference.brute_force_with_losses(text, KS).items():
            result = solve(text, k, losses=True)
            assert (result.distance, result.optimal) == (expected, True), (text, k)


@pytest.mark.parametrize("k", [4, 6, 10, math.inf])
def test_the_search_agrees_with_trying_everything(k, monkeypatch, some):
    """The latter without the rule for cycles of two squares, which is thus tested too."""
    texts = [near_pair(rng, 15, rng.choice((0.6, 1))) for rng in some(seeded(40))]
    texts += [
        with_losses(rng, random_pair(rng, 13), rng.choice((0.6, 1))) for rng in some(seeded(20))
    ]
    monkeypatch.setattr(exhaustive, "MOST_RESOLUTIONS_TO_TRY", 0)
    found = [solve(text, k, losses=True).distance for text in texts]
    monkeypatch.setattr(exhaustive, "MOST_RESOLUTIONS_TO_TRY", math.inf)
    for module in reduction, pruning:
        monkeypatch.setattr(module, "two_link_cycles", lambda *_: [])
    assert found == [solve(text, k, losses=True).distance for text in texts]


def test_scheduling_agrees_with_the_search(some):
    for rng in some(seeded(300)):
        text = near_pair(rng, rng.randint(2, 30), rng.choice((0.7, 0.95, 1)))
        expected = search(lossy_graph(text), 2, math.inf, None)
        assert (solve(text, 2, losses=True).distance, True) == (expected.distance, expected.optimal)


def test_arcs_round_a_circle_that_has_no_double():
    """Each adjacency of D skips a few genes, so every place of the circle is spanned."""
    for rng in seeded(200):
        size = rng.randint(5, 16)
        left, duplicated = rng.sample(range(size), size), []
        while left:
            genes = [left.pop()]
            while (gene := (genes[-1] + rng.randint(2, 4)) % size) in left:
                left.remove(gene)
                genes.append(gene)
            duplicated.append((list(map(str, genes)), False))
        text = reference.write([(list(map(str, range(size))), True)], duplicated)
        expected = search(lossy_graph(text), 2, math.inf, None).distance
        assert solve(text, 2, losses=True).distance == expected, text


def test_with_no_loss_it_is_the_double_distance():
    for case in cases("small")[::10]:
        for key, expected in case["distance"].items():
            assert solve(case["text"], reference.as_k(key), losses=True).distance == expected


@pytest.mark.parametrize("k", [6, math.inf])
def test_bounds_hold_when_time_runs_out(k):
    text = with_losses(Random(0), simulated(300, 150), 0.7)
    hurried, best = solve(text, k, losses=True, time_limit=0), solve(text, k, losses=True)
    assert hurried.lower_bound < best.lower_bound == best.distance <= hurried.distance


def test_ties_keep_a_chromosome_of_d_on_one_copy():
    """Both copies break at the same places, so the distance leaves open what goes with what."""
    rows = "[1 2 -4 -3 5 6 -8 -7 9 10]", "[10 -9 8 7 -6 5 3 4 -2 1]"
    graph = lossy_graph(f"S = [1 2 3 4 5 6 7 8 9 10]  D = {' '.join(rows)}")
    in_d = [{v >> 1 for v in row.entries} for row in graph.d_rows()]
    best, mixed = solve_graph(graph, 2), 0
    for rng in seeded(100):
        tie = solve_graph(with_switches(graph, "".join(rng.choices("01", k=10))), 2)
        tidy = keep_together(tie)
        assert tidy.distance == best.distance
        assert all({v >> 1 for v in row.entries} in in_d for row in copies(tidy.graph)[0])
        mixed += {v >> 1 for v in copies(tie.graph)[0][0].entries} not in in_d
    assert mixed > 50


@needs_real
def test_real_genomes(some):
    rows = some(table(REAL / "losses.tsv"))
    assert rows
    for row in rows:
        check_real_genomes(row)


def check_real_genomes(row):
    *tables, homologs = (REAL / name for name in row["files"].split())
    pair = doubledist.read_pair(*tables, homologs=homologs, losses=True)
    sizes = [len(list(genome.genes())) for genome in (pair.singular, pair.duplicated)]
    assert sizes == [int(row["families"]), int(row["genes in D"])]
    results = {k: solve(plain(pair), k, losses=True) for k in (2, 6, math.inf)}
    assert all(result.optimal for result in results.values())
    assert (results[2].distance, results[math.inf].distance) == (float(row["2"]), int(row["dcj"]))


def test_other_families_are_dropped_and_counted():
    genomes = doubledist.parse_genomes("D = [1 3 x x x] [1 2 z]  S = [1 2 3 x y]")
    result = doubledist.double_distance(*genomes, losses=True)
    assert (result.distance, str(result.genomes[0])) == (0, "[1_a 3_a] [1_b 2_a]")
    assert result.notes[0] == "families kept as 1:2 or 1:1: 3 of 6; dropped: 3"
    with pytest.raises(doubledist.InputError, match="losses=True"):
        doubledist.double_distance(*genomes)


def test_simulated_losses_add_nothing_to_the_distance():
    whole, lossy = (doubledist.simulate(400, 3, 30, losses=share) for share in (0, 0.7))
    assert 240 < list(lossy[1].families().values()).count(1) < 320
    best = doubledist.double_distance(*lossy, math.inf, losses=True).distance
    assert 20 < best <= doubledist.double_distance(*whole, math.inf).distance


def test_the_command_line(run, tmp_path):
    text = run("simulate", "--families", 60, "--dcjs", 8, "--losses", 0.6)
    assert "Use --losses" in run("solve", "-", stdin=text, status=1)
    best = solve(text, math.inf, losses=True).distance
    out = run("solve", "-", "--losses", "--scenario", stdin=text)
    assert out.startswith(f"The DCJ double distance of S and D is {best}, on all ")
    assert f"{best}. " in out
    assert run("convert", "-", "--losses", stdin=text) == text
    (row,) = rows_of(run("solve", "-", "--losses", "--all-pairs", "-k", "dcj", stdin=text))
    assert row["distance"] == str(best)
    for view in "graph", "squares", "steps", "chromosomes", "scenario", "profile":
        assert "</svg>" in run("draw", "-", "--losses", "--view", view, stdin=text)


@pytest.mark.parametrize("k", [2, 4, 6, math.inf])
def test_every_step_is_drawn_and_the_last_has_the_distance(k, some):
    for case in some(cases("losses")[::80]):
        result = solve(case["text"], k, losses=True)
        assert all("</svg>" in result.svg("steps", step=i) for i in range(5))
        if "_b" not in result.witness or "lost gene" in result.svg("chromosomes"):
            assert f"= {result.distance}." in result.svg("steps", step=5)
