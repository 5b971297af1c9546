"""Figures for a projector: one scene that fits its room, can be read, and holds still."""

import math
import re
from functools import cache
from itertools import combinations

import pymupdf
import pytest

from doubledist.formats.reading import read
from doubledist.formats.source import Source
from doubledist.graph.ambiguous import corners
from doubledist.graph.switches import with_switches
from doubledist.library.analysis import analyse
from doubledist.pairing.options import Options
from doubledist.solvers.solution import Solution
from doubledist.teaching.examples import analysed
from doubledist.teaching.gallery import EXAMPLES
from doubledist.views import VIEWS
from doubledist.views.drawing.paint import painted
from doubledist.views.drawing.shapes import LEGIBLE, MARGIN
from doubledist.views.drawing.svg import for_page
from doubledist.views.figures import Figures
from doubledist.views.view import ProfilePoint, Request, ResolutionPoint
from tests.support import random_pair, seeded, simulated, with_losses

SLIDE = Request(930, 420, playable=True, fit=True)
EMBED = Request(760, 380, playable=True, fit=True)
FITTED = [name for name in VIEWS if name not in ("build", "steps")]
SMALL = [name for name, each in EXAMPLES.items() if each.singular and not each.is_simulated]
HELVETICA = pymupdf.Font("helv")
TO_THE_LEFT = {"start": 0, "middle": 0.5, "end": 1}  # the share of a text, by its anchor


def quick_and_slow(name, values, every):
    """The quick tier takes a sample of the values, and the slow tier the rest."""
    marks = [() if i % every == 0 else pytest.mark.slow for i in range(len(values))]
    params = [
        pytest.param(v, marks=m, id=str(i))
        for i, (v, m) in enumerate(zip(values, marks, strict=True))
    ]
    return pytest.mark.parametrize(name, params)


class Pair:
    """Draws any view of one input, solving what the view needs."""

    def __init__(self, analysis):
        self.analysis = analysis
        self.figures = Figures(analysis.comparison, analysis.graph)
        self.solve = cache(lambda k: analysis.solve(k, time_limit=0.05))
        self.ancestor = cache(lambda: analysis.halve(math.inf, time_limit=0.05))
        is_doubled = analysis.graph.copies == 2
        self.views = [v for v in FITTED if is_doubled or v not in ("squares", "ancestor")]
        if not analysis.comparison.min_block:
            self.views.remove("resolution")

    def draw(self, view, request):
        solution = self.solve(VIEWS[view].k or 2)
        points = [
            ProfilePoint(s.k, s.distance, s.lower_bound) for s in map(self.solve, (2, math.inf))
        ]
        ancestor = self.ancestor() if view == "ancestor" else None
        if view == "graph":
            solution = self.solve(math.inf)
        by_n = [ResolutionPoint(n, 30_000 - n, 3000 // n, 2000 // n) for n in (3, 5, 10, 20)]
        return self.figures.draw(view, solution, request, points, ancestor, by_n)


def typed(text):
    return Pair(analyse(read([Source("", text)]), Options(losses=True)))


def labels(scene):
    """Each text with its left, top, right and bottom, by Helvetica's own widths."""
    found = []
    pending = [(shape, 0, 0, {"font-size": "13"}) for shape in painted(scene.shapes)]
    for shape, x, y, inherited in pending:
        own = inherited | shape.attributes
        transform = shape.attributes.get("transform", "")
        if moved := re.match(r"translate\((\S+) (\S+)\)", transform):
            x, y = x + float(moved[1]), y + float(moved[2])
        if shape.tag != "text":
            style = {name: own[name] for name in ("font-size", "text-anchor") if name in own}
            pending += (
                (child, x, y, style) for child in shape.children if not isinstance(child, str)
            )
            continue
        text = "".join(child for child in shape.children if isinstance(child, str))
        size = float(str(own["font-size"]).removesuffix("px"))
        width, height = HELVETICA.text_length(text, size), 0.7 * size
        before = width * TO_THE_LEFT[own.get("text-anchor", "start")]
        x, y = x + own.get("x", 0), y + own.get("y", 0)
        if "rotate(-90)" in transform:
            found.append((text, x - height, y + before - width, x, y + before))
        elif text:
            found.append((text, x - before, y - height, x - before + width, y))
    return found


def assert_fits(picture, request, least_scale):
    scene = picture.scene
    assert (picture.beside, picture.below) == (None, None)
    assert min(request.width / scene.width, request.height / scene.height) >= least_scale - 1e-6
    found = labels(scene)
    for text, left, top, right, bottom in found:
        assert min(left, top, scene.width - right, scene.height - bottom) > -MARGIN / 2, text
    for (a, *first), (b, *second) in combinations(found, 2):
        across = min(first[2], second[2]) - max(first[0], second[0])
        down = min(first[3], second[3]) - max(first[1], second[1])
        assert min(across, down) < 1, (a, b)


def assert_all_fit(pair, request, least_scale):
    """The first, a middle and the last page of each view."""
    for view in pair.views:
        _, pages = pair.draw(view, request).part
        for page in {0, pages // 2, pages - 1}:
            try:
                assert_fits(pair.draw(view, request._replace(page=page)), request, least_scale)
            except AssertionError as error:
                error.add_note(f"{view}, page {page}")
                raise


@quick_and_slow("name", SMALL, every=3)
def test_a_small_example_needs_no_shrinking_and_no_pages(name):
    pair = Pair(analysed(EXAMPLES[name]))
    assert_all_fit(pair, SLIDE, least_scale=1)
    assert {pair.draw(view, SLIDE).part for view in pair.views} == {(0, 1)}
    assert_all_fit(pair, EMBED, least_scale=0.8)


def random_texts():
    for rng in seeded(36):
        text = random_pair(rng, rng.choice([1, 2, 4, 6, 9, 14, 25, 45, 70]))
        if rng.random() < 0.3:
            text = with_losses(rng, text, 0.4)
        yield re.sub(r"(\d+)", r"YAL0\1W", text) if rng.random() < 0.25 else text


@quick_and_slow("text", [*random_texts(), simulated(40, 12), simulated(400, 150)], every=9)
@pytest.mark.parametrize("request_", [SLIDE, EMBED], ids=["slide", "embed"])
def test_any_pair_can_be_read(text, request_):
    assert_all_fit(typed(text), request_, LEGIBLE)


def test_a_real_genome_is_laid_out_for_the_height_or_paged():
    pair = Pair(analysed(EXAMPLES["simulated"]))
    pair.views.remove("ancestor")
    assert_all_fit(pair, SLIDE, LEGIBLE)
    for view in "dotplot", "ribbons", "karyotype":
        assert_fits(pair.draw(view, SLIDE), SLIDE, least_scale=1)
    last = pair.draw("karyotype", SLIDE._replace(page=9))
    assert "Retention" in for_page(last.scene, "")


@pytest.mark.parametrize("room", [(780, 440), (1100, 620), (1500, 860)])
@pytest.mark.parametrize("view", ["dotplot", "ribbons", "ancestor"])
def test_in_the_page_a_figure_of_positions_is_as_tall_as_its_room(view, room):
    scene = typed(simulated(30, 9)).draw(view, Request(*room, playable=True)).scene
    assert scene.height == pytest.approx(room[1])


def test_pages_of_the_graph_show_every_kind_and_every_component_of_one():
    pair = typed(simulated(150, 110))
    census = pair.solve(math.inf).graph.census

    def all_pages(request):
        _, pages = pair.draw("graph", request).part
        assert pages > 1
        pictures = [pair.draw("graph", request._replace(page=page)) for page in range(pages)]
        for picture in pictures:
            assert_fits(picture, request, LEGIBLE)
        return "".join(for_page(picture.scene, "") for picture in pictures)

    assert sorted(re.findall(r'data-kind="(.*?)"', all_pages(SLIDE))) == sorted(map(str, census))
    commonest = max(census, key=census.get)
    shown = all_pages(SLIDE._replace(kind=str(commonest)))
    assert shown.count('class="component') == census[commonest]


@pytest.mark.parametrize("view", ["graph", "squares", "chromosomes", "scenario"])
def test_the_page_with_a_gene_that_is_searched_for_comes_first(view):
    picture = typed(simulated(400, 150)).draw(view, SLIDE._replace(gene="321"))
    assert 'data-gene="321"' in for_page(picture.scene, "")
    assert_fits(picture, SLIDE, LEGIBLE)


def named(scene, words):
    return [label for label in labels(scene) if re.match(words, label[0])]


@quick_and_slow("text", [*random_texts()][1:20], every=6)
def test_a_scenario_keeps_its_size_and_its_goal_in_place(text):
    pair = typed(text)
    steps = range(pair.draw("scenario", SLIDE).step.total)[:25]
    pictures = [pair.draw("scenario", SLIDE._replace(step=step)) for step in steps]
    scenes = [scene for picture in pictures for scene in (*picture.lead_in, picture.scene)]
    assert (
        len({(scene.width, scene.height, *named(scene, "The goal|first copy")) for scene in scenes})
        == 1
    )
    assert_fits(pictures[-1], SLIDE, LEGIBLE)


def test_squares_keep_their_size_and_places_whatever_is_switched_and_whatever_is_best():
    for rng in seeded(12):
        pair = typed(random_pair(rng, rng.randint(1, 5)))
        graph = pair.analysis.graph
        seen = set()
        for k in 2, 6, math.inf, math.inf:
            switched = with_switches(graph, "".join(rng.choices("01", k=len(graph.genes))))
            figures = Figures(pair.analysis.comparison, graph) if k == 2 else pair.figures
            scene = figures.draw("squares", Solution(switched, k, 0), SLIDE).scene
            vertices = named(scene, "[th]$")
            assert len(vertices) >= 4 * len(corners(graph.s))
            seen.add((scene.width, scene.height, *vertices, *named(scene, "Your doubling")))
        assert len(seen) == 1
