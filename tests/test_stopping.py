"""A search that is stopped gives its best so far, soon, and a later one can go on from that."""

import math
import signal
import time
from dataclasses import replace
from functools import cache
from itertools import count, pairwise

import pytest

import doubledist
from doubledist import solvers
from doubledist.graph.breakpoint import breakpoint_graph
from doubledist.solvers import packing, solve, ties
from doubledist.solvers.packing import annealing, branching, reduction
from doubledist.solvers.packing.players import ContractedPlayer
from doubledist.solvers.packing.remainder import Remainder
from doubledist.solvers.searching import clock
from doubledist.solvers.searching.clock import Clock
from doubledist.solvers.solution import Solution

DCJ = math.inf


@cache
def graph_of(families, dcjs, losses=0, seed=0, copies=2):
    genomes = doubledist.simulate(families, 3, dcjs, seed=seed, losses=losses, copies=copies)
    return breakpoint_graph(*genomes, copies, losses=bool(losses))


def press_at_call(monkeypatch, owner, name, number):
    """Press Ctrl-C as a function is called for the nth time, from 0."""
    function, calls = getattr(owner, name), count()

    def pressing(*arguments, **keywords):
        if next(calls) == number:
            raise KeyboardInterrupt
        return function(*arguments, **keywords)

    monkeypatch.setattr(owner, name, pressing)


def solve_catching(*arguments, **keywords):
    """A Ctrl-C that gets out of `solve` fails the test, and does not end the run of pytest."""
    try:
        return solve(*arguments, **keywords)
    except KeyboardInterrupt:
        pytest.fail("Ctrl-C lost the result")


def let_time_pass(monkeypatch, seconds_per_look):
    """A clock that moves only when it is looked at."""
    looks = count()
    monkeypatch.setattr(time, "monotonic", lambda: next(looks) * seconds_per_look)


@pytest.mark.parametrize(("k", "losses"), [(DCJ, 0), (12, 0), (4, 0.6), (2, 0.6)])
def test_a_later_ctrl_c_never_gives_a_worse_answer(k, losses):
    graph = graph_of(120, 150, losses)
    best, stopped = solve(graph, k), []
    for number in count():
        with pytest.MonkeyPatch.context() as patch:
            press_at_call(patch, Clock, "check", number**2)
            stopped.append(solve_catching(graph, k, keep_copies_together=bool(losses)))
        if not stopped[-1].interrupted:
            break
    assert len(stopped) > 5
    for earlier, later in pairwise(stopped):
        assert earlier.lower_bound <= later.lower_bound <= best.distance
        assert earlier.distance >= later.distance >= best.distance
    assert stopped[-1].optimal


@pytest.mark.parametrize(
    ("owner", "step"),
    [
        (solvers, "sigma2_with_losses"),
        (packing, "with_two_cycles"),
        (packing.Run, "solution"),
        (ties, "contract"),
        (ties, "replace"),
    ],
)
def test_ctrl_c_before_or_after_the_search_keeps_an_answer(owner, step, monkeypatch):
    graph = graph_of(60, 20, losses=0.6)
    best = solve(graph, DCJ)
    press_at_call(monkeypatch, owner, step, 0)
    found = solve_catching(graph, DCJ, keep_copies_together=True)
    assert found.interrupted
    assert found.lower_bound <= best.distance <= found.distance


def test_ctrl_c_between_the_two_switches_of_a_turn_keeps_the_score():
    graph = graph_of(80, 30, losses=0.6)
    best = solve(graph, DCJ)
    for number in range(12):
        with pytest.MonkeyPatch.context() as patch:
            press_at_call(patch, ties, "gain_of_switch", number)
            found = solve_catching(graph, DCJ, keep_copies_together=True)
        assert (found.interrupted, found.distance) == (True, best.distance)


def test_the_gains_of_an_unfinished_sweep_are_kept():
    graph, distances = graph_of(300, 3000), []
    for squares_tried in 0, 250:
        with pytest.MonkeyPatch.context() as patch:
            press_at_call(patch, annealing, "gain_of_switch", squares_tried)
            distances.append(solve_catching(graph, DCJ).distance)
    assert distances[1] < distances[0]


@pytest.mark.parametrize("k", [8, DCJ])
def test_no_pass_over_all_squares_or_players_goes_without_a_look_at_the_clock(k, monkeypatch):
    """The steps between two looks are made few, so that a small input shows it."""
    for module in clock, reduction:
        monkeypatch.setattr(module, "QUICK_STEPS_PER_CHECK", 16)
    steps = [0]  # since each look

    def noting(function, note):
        def noted(*arguments):
            note()
            return function(*arguments)

        return noted

    def add_step():
        steps[-1] += 1

    monkeypatch.setattr(Clock, "check", noting(Clock.check, lambda: steps.append(0)))
    monkeypatch.setattr(Remainder, "join", noting(Remainder.join, add_step))
    monkeypatch.setattr(ContractedPlayer, "links", noting(ContractedPlayer.links, add_step))
    press_at_call(monkeypatch, annealing, "gain_of_switch", 0)
    solve_catching(graph_of(2000, 20_000), k)
    assert sum(steps) > 1900
    assert max(steps) < 500


def test_keeping_copies_together_ends_at_the_time_limit(monkeypatch):
    graph = graph_of(600, 200, losses=0.6)
    unhurried = solve(graph, 2, keep_copies_together=True)
    let_time_pass(monkeypatch, 0.04)
    hurried = solve(graph, 2, time_limit=2, keep_copies_together=True)
    assert 2 <= time.monotonic() < 2.1
    assert (hurried.distance, hurried.interrupted) == (unhurried.distance, False)
    assert solve(graph, 2).graph.s != hurried.graph.s != unhurried.graph.s


def test_a_small_witness_does_not_depend_on_the_time_limit(monkeypatch):
    graph = graph_of(60, 20, losses=0.6)
    tidy = solve(graph, 2, keep_copies_together=True)
    let_time_pass(monkeypatch, 0.001)
    assert solve(graph, 2, time_limit=0, keep_copies_together=True).graph.s == tidy.graph.s
    assert tidy.graph.s != solve(graph, 2).graph.s


def test_copies_are_kept_together_only_in_an_optimal_solution():
    graph = graph_of(60, 20, losses=0.6)
    unproven = solve(graph, DCJ, time_limit=0)
    assert not unproven.optimal
    assert solve(graph, DCJ, 0, keep_copies_together=True).graph.s == unproven.graph.s


@pytest.mark.parametrize(("k", "losses"), [(DCJ, 0), (16, 0), (DCJ, 0.5)])
@pytest.mark.parametrize("seconds", [0, 5, math.inf])
def test_a_search_is_never_worse_than_its_start(k, losses, seconds, monkeypatch):
    graph = graph_of(50, 500, losses)
    best, fresh = solve(graph, k), solve(graph, k, time_limit=0)
    start = replace(best, bound=best.score + 2, interrupted=True)
    assert fresh.lower_bound < start.lower_bound < start.distance < fresh.distance

    let_time_pass(monkeypatch, 0.01)
    reports = []
    found = solve(graph, k, seconds, reports.append, start=start)
    assert reports or seconds == 0
    for each in *reports, found:
        assert start.lower_bound <= each.lower_bound <= each.distance == best.distance
        assert not each.interrupted
    assert found.optimal or seconds != math.inf


def test_a_search_improves_on_a_poor_start():
    graph = graph_of(50, 500)
    found = solve(graph, DCJ, start=solve(graph, DCJ, time_limit=0))
    assert (found.distance, found.optimal) == (solve(graph, DCJ).distance, True)


def test_a_search_ends_when_it_meets_the_bound_of_its_start(monkeypatch):
    """It does not prove again what is proven already."""
    graph = graph_of(50, 500)
    best = solve(graph, DCJ)
    press_at_call(monkeypatch, branching, "Relaxation", 0)
    found = solve_catching(graph, DCJ, start=best)
    assert (found.optimal, found.interrupted) == (True, False)


def test_a_bound_that_the_search_refutes_is_dropped():
    graph = graph_of(50, 500)
    poor = Solution(graph, DCJ)
    found = solve(graph, DCJ, start=replace(poor, bound=poor.score + 2))
    assert found.lower_bound == found.distance == solve(graph, DCJ).distance


def test_ctrl_c_at_once_gives_the_start_back(monkeypatch):
    graph = graph_of(50, 500)
    best = solve(graph, DCJ)
    start = replace(best, bound=best.score + 2)
    press_at_call(monkeypatch, Clock, "check", 0)
    found = solve_catching(graph, DCJ, start=start)
    assert (found.lower_bound, found.distance) == (start.lower_bound, start.distance)
    assert found.interrupted


@pytest.mark.slow
@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs an interval timer")
@pytest.mark.parametrize(("k", "losses", "copies"), [(DCJ, 0, 2), (12, 0.9, 2), (6, 0.9, 3)])
@pytest.mark.parametrize("seconds", [2.5, 8])
def test_a_large_search_stops_within_two_seconds(k, losses, copies, seconds, monkeypatch):
    """In seconds of the processor, so that a busy machine does not fail it."""
    graph = graph_of(100_000, 200_000, losses, copies=copies)
    monkeypatch.setattr(time, "monotonic", time.process_time)
    began = time.monotonic()
    assert not solve(graph, k, seconds).optimal
    assert time.monotonic() - began < seconds + 2

    handler = signal.signal(signal.SIGPROF, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_PROF, seconds)
    began = time.monotonic()
    try:
        assert solve_catching(graph, k).interrupted
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, handler)
    assert time.monotonic() - began < seconds + 2
