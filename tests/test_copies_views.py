"""The figures of three to six copies. They must hold for any resolution, so most are random."""

import math
from xml.etree import ElementTree

import pytest

from doubledist import InputError, double_distance, parse_genomes
from doubledist.graph.breakpoint import breakpoint_graph
from doubledist.graph.scenario import find_scenario, join
from doubledist.graph.switches import with_switches
from doubledist.results.result import Result
from doubledist.solvers.solution import Solution
from doubledist.views.drawing.svg import for_page
from doubledist.views.view import Request
from tests import reference
from tests.support import figures_of, random_genome, seeded
from tests.test_fitting import SLIDE, assert_fits

TRIPLED = "S = [1 2 3]  D = [1 2 3] [1 -2 3] [2 1 3]"
DRAWN = "graph", "chromosomes", "dotplot", "ribbons", "karyotype", "scenario", "profile"


def random_text(rng, families, copies, loss=0.0):
    """A pair in which each gene but the first of its family is lost with this chance."""
    seen, kept = set(), []
    for genes, circular in random_genome(rng, families, copies):
        left = []
        for gene in genes:
            if gene.lstrip("-") not in seen or rng.random() >= loss:
                left.append(gene)
            seen.add(gene.lstrip("-"))
        if left:
            kept.append((left, circular))
    return reference.write(random_genome(rng, families, 1), kept)


def resolved(rng, text, copies):
    """A solution for DCJ with a random resolution."""
    graph = breakpoint_graph(*parse_genomes(text), copies, losses=True)
    digits = (str(copy) for _ in graph.genes for copy in rng.sample(range(copies), copies))
    return Solution(with_switches(graph, "".join(digits)), math.inf)


def random_solutions(count, sizes):
    for number, rng in enumerate(seeded(count)):
        copies = 3 + number % 4
        text = random_text(rng, rng.choice(sizes), copies, loss=rng.choice((0, 0.5)))
        yield text, resolved(rng, text, copies)


def drawn(solution, view, request=Request()):  # noqa: B008
    picture = figures_of(solution.graph).draw(view, solution, request)
    return ElementTree.fromstring(for_page(picture.scene, picture.description))


@pytest.mark.parametrize("view", ["squares", "steps", "ancestor"])
def test_a_view_of_squares_says_that_it_needs_two_copies(view):
    with pytest.raises(InputError, match=r"needs? two copies.* 3"):
        double_distance(*parse_genomes(TRIPLED), copies=3).svg(view)


@pytest.mark.parametrize("view", [*DRAWN, "build"])
def test_no_figure_of_three_copies_speaks_of_two(view):
    svg = double_distance(*parse_genomes(TRIPLED), math.inf, copies=3).svg(view)
    words = " ".join(ElementTree.fromstring(svg).itertext())
    assert "DCJ distance, with 3 copies" in words or "σk distance, with 3 copies" in words
    assert not [each for each in ("doubl", "second copy", "′", "S1", "two genes") if each in words]


def test_a_scenario_has_as_many_operations_as_the_distance_and_reaches_d():
    for text, solution in random_solutions(80, sizes=(1, 2, 3, 5, 12)):
        graph = solution.graph
        witness = Result(figures_of(graph)._comparison, solution).witness
        operations = find_scenario(graph).operations
        assert len(operations) == reference.rescore_with_losses(
            text, witness, math.inf, graph.copies
        )
        mates = graph.surviving.copy()
        for dcj in operations:
            join(mates, dcj.joined)
        assert mates == graph.d


@pytest.mark.parametrize("view", DRAWN)
def test_a_slide_fits_and_has_no_labels_on_each_other(view):
    for _, solution in random_solutions(8, sizes=(1, 2, 4, 9, 50)):
        picture = figures_of(solution.graph).draw(view, solution, SLIDE._replace(step=1, gene="1"))
        assert_fits(picture, SLIDE, least_scale=0.6)
