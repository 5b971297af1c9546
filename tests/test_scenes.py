"""Figures: they match the result, keep names as text, and hold still between steps."""

import itertools
import math
import re
from xml.etree import ElementTree

import pytest

from doubledist import double_distance, parse_genomes, simulate
from doubledist.figures import Figures
from doubledist.graph.ambiguous import corners
from doubledist.graph.breakpoint import breakpoint_graph
from doubledist.solvers import solve
from doubledist.views import VIEWS
from doubledist.views.squares import placement
from doubledist.views.view import Request
from tests import long_components
from tests.support import cases, random_pair, seeded, simulated

WITH_GENES = [name for name, view in VIEWS.items() if "gene" in view.controls]


def having(svg, name):
    elements = ElementTree.fromstring(svg).iter()
    return [element for element in elements if name in element.get("class", "").split()]


def boxes(svg):
    """Each vertex's label with its rectangle, in the figure's own coordinates."""
    found, pending = [], [(ElementTree.fromstring(svg), 0, 0)]
    for element, x, y in pending:
        dx, dy = map(float, re.findall(r"[-\d.]+", element.get("transform", "0 0")))
        pending += ((child, x + dx, y + dy) for child in element)
        if "vertex" in element.get("class", "").split():
            rect = element.find("{*}rect")
            left, top, width, height = (float(rect.get(a)) for a in ("x", "y", "width", "height"))
            found.append(("".join(element.itertext()), x + left, y + top, width, height))
    return found


def assert_apart(svg):
    for (_, x1, y1, w1, h1), (_, x2, y2, w2, h2) in itertools.combinations(boxes(svg), 2):
        assert x1 + w1 <= x2 or x2 + w2 <= x1 or y1 + h1 <= y2 or y2 + h2 <= y1


def views_of(text, k=6):
    graph = breakpoint_graph(*parse_genomes(text), 2)
    return Figures(graph), solve(graph, k)


def test_the_graph_shows_every_component_of_a_small_result():
    for rng in seeded(60):
        result = double_distance(*parse_genomes(random_pair(rng, rng.randint(1, 12))))
        svg = result.svg()
        counted = {f"{length}-cycle": n for length, n in result.cycle_lengths.items()}
        counted |= {f"{length}-path": n for length, n in result.path_lengths.items()}
        assert {
            g.get("data-kind"): int(g.get("data-count")) for g in having(svg, "kind")
        } == counted
        for group in having(svg, "kind"):
            drawn = sum("component" in element.get("class", "") for element in group.iter())
            more = re.findall(r"and (\d+) more", "".join(group.itertext()))
            assert drawn + sum(map(int, more)) == int(group.get("data-count"))
        for component in having(svg, "component"):
            edges = [child for child in component if child.get("class", "").endswith("-edge")]
            assert len(edges) == int(component.get("data-length"))
        assert_apart(svg)


@pytest.mark.parametrize("width", [300, 960])
def test_no_vertices_overlap_in_tangles_or_with_long_names(width):
    texts = [case["text"] for case in cases("structures")[::60]] + [simulated(60, 500)]
    texts += [re.sub(r"(\d+)", r"YAL0\1W-A", text) for text in texts[-3:]]
    for text in texts:
        views, best = views_of(text)
        for view in "graph", "squares":
            assert_apart(views.draw(view, best, Request(width)).standalone())


@pytest.mark.parametrize("k", [2, 4, 6, 8, math.inf])
def test_vertices_keep_their_places_between_steps(k):
    for case in cases("structures")[::90] + cases("small")[:30]:
        views, best = views_of(case["text"], k)
        count = views.draw("steps", best, Request()).step.total
        steps = [views.draw("steps", best, Request(step=i, page=0)) for i in range(1, count)]
        assert steps[-1].step.sentence.endswith(f"= {best.distance}.")
        drawn = [step._replace(description="") for step in steps]
        assert len({tuple(boxes(step.standalone())) for step in drawn}) == 1
        assert len(having(drawn[-1].standalone(), "open-edge")) == 1  # the legend's


def test_pages_hold_every_square_once():
    for text in simulated(700, 300), long_components.cycle_ring(101):
        _, best = views_of(text)
        pages = placement.pages(best.graph, best.trace)
        assert sorted(itertools.chain(*pages)) == corners(best.graph.s)
        assert max(map(len, pages)) <= 20


@pytest.mark.parametrize("view", WITH_GENES)
def test_large_inputs_get_less_detail_and_still_show_a_gene(view):
    result = double_distance(*simulate(20_000, 300, 3000), math.inf)
    svg = result.svg(view, gene="12345")
    assert svg.count("<") < 20_000
    assert 'data-gene="12345"' in svg


@pytest.mark.parametrize("view", WITH_GENES)
def test_names_stay_text(view):
    text = '>"><img onerror=x>\n<b> a&b =1+1 |\n>D\n<b> a&b -=1+1 <b> |\n-=1+1 a&b |'
    svg = double_distance(*parse_genomes(text), math.inf).svg(view)
    elements = list(ElementTree.fromstring(svg).iter())
    assert not {element.tag.split("}")[1] for element in elements} & {"b", "img"}
    assert {element.get("data-gene") for element in elements} == {None, "<b>", "a&b", "=1+1"}


@pytest.mark.parametrize("view", ["graph", "squares", "chromosomes"])
def test_shortened_names_stay_distinct(view):
    text = re.sub(r"(\d)", r"Potri.00\1G001100.v4.1", "S = [1 2]  D = [1 2] [2 1]")
    svg = double_distance(*parse_genomes(text)).svg(view)
    assert ("Potri.001…" in svg, "Potri.002…" in svg) == (True, True)


def test_a_figure_is_self_contained():
    svg = double_distance(*simulate(5, 1, 3)).svg()
    assert having(svg, "legend")
    assert ".s-edge { fill: none; stroke: #" in svg
    assert not re.search(r"var\(|url\(|href", svg)
