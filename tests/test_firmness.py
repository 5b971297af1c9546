"""Equally good ancestors, against exhaustion; and how the look for them stops and is saved."""

import json
import math
import time
from collections import Counter
from itertools import count
from pathlib import Path

import pytest

from doubledist import Pair, halve, parse_genomes, simulate
from doubledist.graph import TELOMERE
from doubledist.graph.breakpoint import breakpoint_graph
from doubledist.graph.firmness import Firmness
from doubledist.solvers.halving import (
    Ancestor,
    BoundedAncestor,
    HalvingProblem,
    best_ancestor,
    compared,
    equals,
)
from doubledist.solvers.halving.exhaustive import best_possible
from doubledist.solvers.halving.layers import D_LAYERS, Layers
from doubledist.solvers.searching.clock import Clock, ImpatientClock, OutOfTime
from tests import reference
from tests.support import plain, random_pair, seeded, with_losses
from tests.test_halving import linear_pair
from tests.test_stopping import let_time_pass, press_at_call

STORED = Path(__file__).parent / "stored/ancestor-v1-others.json"
TIED = "[1 2 3 4 5] [1 -3 -2 4 5]"


def joints_of(*chromosomes):
    return frozenset(reference.joints([(each.genes, each.circular) for each in chromosomes]))


def adjacencies(joints):
    return {joint for joint in joints if len(joint) == 2}


def all_best(result):
    """Every ancestor with the result's total, as its joints. No branch that can tie is dropped."""
    problem = result._ancestor.problem
    full_score = problem.base.size + (2 * len(problem.base.genes) if problem.is_guided else 0)
    found, waiting = set(), [Layers(problem.base, problem.k, problem.is_guided)]
    while waiting:
        node = waiting.pop()
        if best_possible(node) < full_score - 2 * result.total:
            continue
        if not node.free:
            found.add(joints_of(*Ancestor(problem, node.doubling([])).genome.chromosomes))
            continue
        u, *others = sorted(node.free)
        others = [v for v in others if not (problem.must_be_linear and node.closes_circle(u, v))]
        for v in TELOMERE, *(other + layer for other in others for layer in D_LAYERS):
            waiting.append(node.fork())
            waiting[-1].decide(u, v)
    return found


def small_results(how_many, families):
    """Proven ancestors by every route: with a guide and without, for each k, with losses or not."""
    for rng in seeded(how_many):
        text = rng.choice(
            [linear_pair(rng, families, rng.randint(1, 3)), random_pair(rng, families)]
        )
        losses = rng.random() < 0.4
        guide, duplicated = parse_genomes(with_losses(rng, text, 0.4) if losses else text)
        if rng.random() < 0.5 and 2 in duplicated.families().values():
            guide = None
        yield halve(duplicated, guide, rng.choice([2, 4, 6, math.inf, math.inf]), losses)


def against_exhaustion(results):
    """Check that what is called uncertain is, and count what is called firm and is not."""
    tally = Counter()
    for result in results:
        assert result.optimal
        every = all_best(result)
        own, *others = (joints_of(*each.chromosomes) for each in (result.ancestor, *result.others))
        assert len({own, *others}) == 1 + len(others) and every >= {own, *others}
        tally["tied"] += len(every) > 1
        tally["tied, but none found"] += len(every) > 1 and not others
        if others:
            firm = adjacencies(joints_of(*result.firm))
            assert firm == adjacencies(own.intersection(*others))
            tally["called firm"] += len(firm)
            tally["wrongly"] += len(firm - frozenset.intersection(*every))
            tally["uncertain"] += len(adjacencies(own) - firm)
            ends = [
                [len(each) - len(adjacencies(each)) for each in some]
                for some in (every, [own, *others])
            ]
            tally["narrower range"] += len({(min(each), max(each)) for each in ends}) - 1
    return tally


@pytest.mark.parametrize(
    ("how_many", "families"), [(20, 4), pytest.param(100, 6, marks=pytest.mark.slow)]
)
def test_against_all_best_ancestors(how_many, families):
    tally = against_exhaustion(small_results(how_many, families))
    assert tally["tied"] > how_many / 3 and tally["called firm"] > how_many / 5
    assert tally["wrongly"] <= 0.03 * tally["called firm"]  # one missed equal can cost three
    assert tally["tied, but none found"] + tally["narrower range"] <= 0.05 * tally["tied"]


@pytest.mark.parametrize("k", [2, 4, math.inf])
def test_all_best_ancestors_are_those_of_the_reference(k):
    for rng in seeded(4):
        text = linear_pair(rng, 3, 2)
        guide, duplicated = parse_genomes(text)
        in_guide, d = reference.read(text)
        for result in halve(duplicated, guide, k), halve(duplicated, k=k):
            best = set()
            for genome in reference.linear_genomes(["1", "2", "3"]):
                joints = reference.joints(genome)
                total = reference.brute_force(reference.write(genome, d), k)
                if result.guide_distance is not None:
                    total += reference.sigma_distance(joints, reference.joints(in_guide), k)
                if total == result.total:
                    best.add(frozenset(joints))
            assert all_best(result) == best


@pytest.mark.parametrize(("dcjs", "losses"), [(45, 0), (25, 0.4)])
def test_settling_adjacencies_hides_no_tie(dcjs, losses, monkeypatch):
    guide, duplicated = simulate(40, 3, dcjs, losses=losses)
    problem = HalvingProblem(breakpoint_graph(guide, duplicated, 2, losses=True), math.inf, True)
    monkeypatch.setattr("doubledist.solvers.halving.search._PATIENCE", 300)
    found = compared(best_ancestor(problem, math.inf))
    monkeypatch.setattr(equals, "_NOTHING_SETTLED", 40)
    unsettled = compared(BoundedAncestor(found.ancestor, 0, seconds_to_compare=math.inf))
    assert found.firmness.unshared == unsettled.firmness.unshared != set()


def test_the_stretches_of_a_circle_run_over_its_start():
    (genome,) = parse_genomes("(1 2 3 4) (5 6) (7 8)")
    firmness = Firmness(genome, frozenset({1, 2, 5, 6, 8, 11}), (4,), is_finished=True)
    assert " ".join(map(str, firmness.stretches)) == "[4 1] [2 3] [5 6] (7 8)"
    assert (firmness.uncertain_ends, firmness.chromosome_range) == ([], (3, 4))


def test_the_words_and_the_table(run, tmp_path):
    printed = run("halve", "-", "-k", "2", "--table", tmp_path / "table", stdin=TIED)
    assert "Found 2 equally good ancestors, with 1 chromosome." in printed
    assert "They share 3 firm stretches of up to 2 genes, and differ at 2 joins." in printed
    rows = [row.split("\t")[-2:] for row in (tmp_path / "table").read_text().splitlines()]
    assert rows == [
        ["next_join", "firm_stretch"],
        ["uncertain", "1"],
        ["firm", "2"],
        ["uncertain", "2"],
        ["firm", "3"],
        ["", "3"],
    ]
    assert "with 1 to 2 chromosomes" in run("halve", "-", stdin="[1 2 3 4] [1 2] [3 4]")


@pytest.mark.parametrize(
    ("text", "limit", "words"),
    [("[1 2] [1 2]", 60, "No other ancestor"), (TIED, 0, "It was not compared")],
)
def test_one_ancestor_alone_is_not_called_firm(run, text, limit, words):
    result = halve(*parse_genomes(text), time_limit=limit)
    assert (result.optimal, result.timed_out, result.others, result.firm) == (True, False, (), None)
    assert "\tnot compared\t" in result.tsv() and "\tfirm\t" not in result.tsv()
    for said in run("halve", "-", "--time-limit", limit, stdin=text), result.svg():
        assert words in said and " firm " not in said


def test_an_exact_answer_does_not_wait_for_the_look_and_ctrl_c_ends_it(monkeypatch):
    press_at_call(monkeypatch, equals, "Plateau", 0)
    result = halve(*parse_genomes(TIED))
    assert (result.total, result.interrupted) == (1, False)
    with pytest.raises(KeyboardInterrupt):
        result.tsv()
    assert len(result.others) == 1


def halved(families=60, dcjs=40):
    graph = breakpoint_graph(*simulate(families, 3, dcjs), 2)
    return best_ancestor(HalvingProblem(graph, math.inf, is_guided=False), math.inf)


def test_a_look_that_is_stopped_keeps_what_it_has_and_can_go_on(monkeypatch):
    found = halved()
    with pytest.MonkeyPatch.context() as patch:
        press_at_call(patch, equals._LookForEquals, "_walk", 1)
        stopped = compared(found)
    assert stopped.interrupted and stopped.firmness.ancestors == 2
    assert "cut short" in stopped.firmness.sentences()[-1]

    reports = []
    again = best_ancestor(found.ancestor.problem, 60, reports.append, start=stopped)
    finished = compared(again, reports.append)
    assert reports and finished.is_settled
    for each in *reports, finished:
        assert each.equals.variants[0] == stopped.equals.variants[0]


def test_a_look_that_is_too_short_for_a_large_input_says_so(monkeypatch):
    monkeypatch.setattr(equals, "_MOST_EXCURSIONS", 1000)
    assert "cut short" in compared(halved()).firmness.sentences()[-1]
    monkeypatch.setattr(equals, "_MOST_EXCURSIONS", 10)
    assert "not compared" in compared(halved()).firmness.sentences()[-1]


def test_the_look_has_a_tenth_of_the_time_limit(monkeypatch):
    problem = halved().ancestor.problem
    let_time_pass(monkeypatch, 0.1)
    found = compared(best_ancestor(problem, 30))
    assert time.monotonic() < 3 + 1.5
    assert found.firmness.is_known and not found.equals.is_finished and not found.timed_out


def test_the_look_takes_a_better_ancestor_that_it_comes_upon():
    guide, duplicated = parse_genomes("S = [1 2 3 4 -5]  D = " + TIED)
    problem = HalvingProblem(breakpoint_graph(guide, duplicated, 2), math.inf, is_guided=False)
    poor = problem.ancestor(guide, "00000")
    found = compared(BoundedAncestor(poor, 0, seconds_to_compare=60))
    assert (poor.total, found.ancestor.total, found.firmness.ancestors) == (3, 1, 2)


@pytest.mark.parametrize(("last_gain", "end"), [(10, 54), (28, 56), (40, 58)])
def test_only_a_search_that_has_stalled_leaves_more_time(last_gain, end, monkeypatch):
    now = 0
    monkeypatch.setattr(time, "monotonic", lambda: now)
    clock = ImpatientClock(deadline=58, early=54)
    clock.score = lambda: min(now, last_gain)
    with pytest.raises(OutOfTime):
        for now in count():  # noqa: B007
            clock.check()
    assert clock.is_over and now in (end, end + 1)


def test_the_time_limit_is_told_everywhere(run):
    guide, duplicated = simulate(50, dcjs=500)
    result, text = halve(duplicated, guide, time_limit=0), plain(Pair(guide, duplicated))
    assert result.timed_out and "time limit" in repr(result)
    saved = run("halve", "-", "--time-limit", "0", "--json", stdin=text)
    assert json.loads(saved)["results"][0]["timed_out"] is True
    figure = run("draw", "-", "--view", "ancestor", stdin=saved)
    for said in run("halve", "-", stdin=saved), figure, result.svg():
        assert "The search ended by its time limit" in said


def test_a_search_that_ends_in_another_way_does_not_blame_the_limit(monkeypatch):
    guide, duplicated = simulate(50, dcjs=60)
    monkeypatch.setattr("doubledist.solvers.halving.search._PATIENCE", 0)
    monkeypatch.setattr("doubledist.solvers.halving.search._PATIENCE_FACTOR", 0)
    given_up = halve(duplicated, guide, 4)
    assert not given_up.optimal and not given_up.timed_out and given_up.others
    press_at_call(monkeypatch, Clock, "check", 3)
    stopped = halve(duplicated, guide, 4)
    assert stopped.interrupted and not stopped.timed_out and stopped.firm is None


def test_a_search_that_has_stalled_has_its_equals_within_the_limit(monkeypatch):
    guide, duplicated = simulate(30, dcjs=30)
    let_time_pass(monkeypatch, 0.2)
    result = halve(duplicated, guide, 4, time_limit=100)
    assert result.timed_out and result.others and time.monotonic() < 101


def test_saving_and_opening_keeps_the_others(run, monkeypatch):
    def told(text, *options):
        printed = run("halve", "-", *options, stdin=text)
        return [line for line in printed.splitlines() if "equally good" in line or "share" in line]

    monkeypatch.setattr(equals, "_MOST_EXCURSIONS", 500)
    for rng in seeded(8):
        text = with_losses(rng, random_pair(rng, 4), 0.15)
        for given in text, text[text.rindex(">") :]:
            saved = run("halve", "-", "--losses", "--json", stdin=given)
            assert told(saved) == told(given, "--losses")


def test_the_stored_example_opens(run):
    printed = run("halve", STORED)
    assert "Found 4 equally good ancestors, with 1 to 2 chromosomes." in printed
    again = json.loads(run("halve", STORED, "--json"))
    assert again["results"] == json.loads(STORED.read_text())["results"]


def test_an_older_file_is_compared_when_a_time_limit_is_named(run):
    older = STORED.with_name("ancestor-v1-circles.json")
    assert "It was not compared" in run("halve", older)
    assert "equally good ancestors" in run("halve", older, "--time-limit", "10")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"others": [[1, -1]]}, "number 1 of the saved equally good ancestors is no genome"),
        ({"others": [[1, 3]]}, "no genome"),
        ({"others": [[-1, 4]]}, "no genome"),
        ({"others": [[1, 20]]}, "no genome"),
        ({"others": [[1]]}, "no genome"),
        ({"others": [[1, -1, 4, -1]]}, "has the total 3, not 1"),
        ({"others": [[0, 17]]}, "has a circle"),
        ({"others": [[]]}, "repeats another"),
        ({"others": [[]] * 40}, "repeats another"),
        ({"others": [[1.0, 4]]}, "damaged"),
        ({"others": "1 4"}, "damaged"),
        ({"others": [[]] * 41}, "damaged"),
        ({"timed_out": "no"}, "damaged"),
        ({"others_finished": 1}, "damaged"),
    ],
)
def test_others_that_are_forged_are_refused(run, change, words):
    saved = json.loads(run("halve", "-", "--json", stdin=TIED))
    saved["results"][0] |= change
    assert words in run("halve", "-", stdin=json.dumps(saved), status=1)
