"""With the answer hidden, the views "build" and "steps" go only as far as it stays hidden."""

import itertools
import math
import re
from dataclasses import replace

import pytest

from doubledist import parse_genomes
from doubledist.graph.breakpoint import breakpoint_graph
from doubledist.graph.switches import with_switches
from doubledist.solvers import solve
from doubledist.solvers.solution import Solution
from doubledist.views.drawing.svg import for_page
from doubledist.views.view import Request
from tests import reference
from tests.support import figures_of, random_genome, random_pair, seeded, with_losses
from tests.test_predictions import Reader

KS = 2, 4, 6, 8, math.inf
GREEDY_FAILS = "S = (1 2 3)  D = (2 -1 -1 3 3 2)"
sampled = pytest.mark.parametrize("pairs", [8, pytest.param(150, marks=pytest.mark.slow)])


def graph_of(text, copies=2):
    return breakpoint_graph(*parse_genomes(text), copies, losses=copies == 2)


def hidden(figures, view, solution, **options):
    """Every step. One more is asked for than there are, as an old link would."""
    request = Request(hidden=True, **options)
    total = figures.draw(view, solution, request).step.total
    return [figures.draw(view, solution, request._replace(step=i)) for i in range(total + 1)]


def all_that_is_sent(figures, view, solution):
    """For the page, for a projector and as files."""
    sent = [picture.standalone() for picture in hidden(figures, view, solution)]
    for fit in False, True:
        for picture in hidden(figures, view, solution, playable=True, fit=fit):
            scenes = picture.scene, picture.beside, picture.below, *picture.lead_in
            sent += [for_page(scene, picture.description) for scene in scenes if scene]
            sent += picture.step, picture.prediction, picture.part
    return sent


def optima(graph, k):
    resolutions = map("".join, itertools.product("01", repeat=len(graph.genes)))
    solutions = [Solution(with_switches(graph, switches), k) for switches in resolutions]
    best = max(solution.score for solution in solutions)
    return [solution for solution in solutions if solution.score == best]


@sampled
@pytest.mark.parametrize("view", ["build", "steps"])
def test_nothing_depends_on_which_optimum_was_found(view, pairs):
    for i, rng in enumerate(seeded(pairs)):
        text = random_pair(rng, rng.randint(2, 4))
        graph = graph_of(with_losses(rng, text, 0.4) if i % 3 == 2 else text)
        figures, k = figures_of(graph), KS[i % len(KS)]
        found = solve(graph, k)
        expected = all_that_is_sent(figures, view, found)
        tied = optima(graph, k)
        for other in tied[0], tied[-1]:
            assert all_that_is_sent(figures, view, other) == expected


def test_the_steps_do_not_depend_on_what_the_sweep_has_chosen():
    graph = graph_of("S = (1 2 3 4)  D = [-2 3 -2 -4 1 4 3 1]")
    found = solve(graph, 6)
    expected = all_that_is_sent(figures_of(graph), "steps", found)
    for other in optima(graph, 6):
        scoring = set(map(frozenset, other.scoring_components))
        chosen = [i for i, player in enumerate(found.trace.players) if frozenset(player) in scoring]
        solution = Solution(other.graph, 6, trace=replace(found.trace, chosen=chosen))
        assert all_that_is_sent(figures_of(graph), "steps", solution) == expected


@sampled
@pytest.mark.parametrize("k", [2, 4, 6, math.inf])
def test_the_steps_end_with_squares_open_and_some_of_the_score_to_find(k, pairs):
    for rng in seeded(pairs):
        graph = graph_of(random_pair(rng, rng.randint(2, 4)))
        figures, best = figures_of(graph), solve(graph, k)
        *shown, stop, beyond = hidden(figures, "steps", best, playable=True)
        assert stop.step == beyond.step
        assert "would give it away" in stop.step.sentence
        assert (shown[-1].prediction, stop.prediction) == (None, None)
        for i, picture in enumerate(shown):  # as far as they go, they are the usual steps
            usual = figures.draw("steps", best, Request(step=i, playable=True))
            assert picture.step[:3] == usual.step[:3]
        reader = Reader(stop, k)
        if len(shown) > 2:
            assert reader.gaining()
        else:
            assert reader.open == set(reader.ways)


@pytest.mark.parametrize(
    ("text", "k", "last"),
    [
        (GREEDY_FAILS, 2, "Squares"),
        (GREEDY_FAILS, 4, "Symmetric squares"),
        (GREEDY_FAILS, 6, "Component 1 of 1: unbalanced bubble"),
        (GREEDY_FAILS, 8, "Symmetric squares"),
        ("S = [1 2 3]  D = [1 2 -3 1] [-3 2]", 6, "Symmetric squares"),  # pruning would decide
        ("S = [1 2 3]  D = [1 2 3] [1 -2 3]", 6, "Squares"),  # the 2-cycles would
    ],
)
def test_the_steps_go_as_far_as_they_can(text, k, last):
    graph = graph_of(text)
    figures, best = figures_of(graph), solve(graph, k)
    assert hidden(figures, "steps", best)[-3].step.name == last
    sent = str(all_that_is_sent(figures, "steps", best))
    assert not re.search("data-best|solutions score|player chosen|distance", sent)


def test_build_depends_on_no_score():
    """Neither k nor the solution changes anything, so that neither can be told from it."""
    for copies, rng in zip(itertools.cycle((1, 2)), seeded(12)):
        genomes = random_genome(rng, 4, 1), random_genome(rng, 4, copies)
        graph = graph_of(reference.write(*genomes), copies)
        figures = figures_of(graph)
        sent = [all_that_is_sent(figures, "build", solve(graph, k)) for k in (2, math.inf)]
        assert sent[0] == sent[1]
        assert not re.search("score|distance", str(sent))
        assert "would give the hidden answer away" in str(sent[0][-3])


def test_two_singular_genomes_are_not_untangled():
    graph = graph_of("A = (1 2) [3 -4]  B = (1 -3 2) [4]", copies=1)
    figures, solution = figures_of(graph), solve(graph, 6)
    *_, merged, stop, _ = hidden(figures, "build", solution, playable=True)
    assert merged.step.name == "One graph"
    assert for_page(stop.scene, "") == for_page(merged.scene, "")
    assert not re.search(r"\d-(cycle|path)", str(all_that_is_sent(figures, "build", solution)))
