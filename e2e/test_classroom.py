"""Watching and touching the algorithm."""

import pytest
from playwright.sync_api import expect

from doubledist.teaching.gallery import GALLERY
from tests.support import simulated

PLACES = "all => all.map(v => [v.textContent, JSON.stringify(v.getBoundingClientRect())])"
HURRY_THE_NEXT_TIMER = """() => {
    const real = setInterval;
    window.setInterval = (act, milliseconds) => {
        window.setInterval = real;
        return real(act, milliseconds / 8);
    };
}"""
OVERLAPS = """() => {
    const found = [];
    for (const selector of ["text", ".vertex rect, .player rect"]) {
        const boxes = [...document.querySelectorAll("#stage svg")]
            .flatMap(svg => [...svg.querySelectorAll(selector)].map(e => [e, svg]))
            .map(([e, svg]) => [e, e.getBoundingClientRect(), svg.getBoundingClientRect()]);
        boxes.forEach(([a, p, frame], i) => {
            // The boxes of a superscript and a subscript touch, and grow with the picture.
            const slack = Math.max(1, a.ownerSVGElement.getScreenCTM().a);
            if (p.left < frame.left - 1 || p.right > frame.right + 1) found.push(a.textContent);
            for (const [b, q, other] of boxes.slice(0, i)) {
                const wide = Math.min(p.right, q.right) - Math.max(p.left, q.left);
                const high = Math.min(p.bottom, q.bottom) - Math.max(p.top, q.top);
                const isSamePicture = frame.left === other.left && frame.top === other.top;
                if (isSamePicture && wide > slack && high > slack) {
                    found.push(`${a.parentNode.textContent} / ${b.parentNode.textContent}`);
                }
            }
        });
    }
    return found;
}"""


def test_playing_the_squares(app):
    app.view("Squares")
    expect(app["#score"]).to_have_text("Your score 2, best 3")
    app["#viewport [data-square='1'] .face"].click()
    expect(app["#score"]).to_have_text("Your score 3, best 3 ✓")
    expect(app["#played-census"]).to_contain_text("4-path × 1")
    app["#viewport [data-square='0']"].focus()
    app.page.keyboard.press("Enter")
    expect(app["#viewport [data-square='0']"]).to_have_attribute("aria-pressed", "true")
    expect(app["#viewport [data-square='0']"]).to_be_focused()
    expect(app["#played-census"]).not_to_contain_text("2-cycle")
    for button, score in ("Undo", 3), ("Reset", 2), ("Show the optimum", 3), ("Undo", 2):
        app.press(button)
        expect(app["#score"]).to_contain_text(f"Your score {score},")


def test_a_picture_changed_in_place_equals_one_drawn_afresh(app):
    app.solve(simulated(20, 15))
    app.view("Squares")
    for square in app["#viewport .square .face"].all()[:6]:
        square.click()
    app.page.mouse.move(0, 0)
    app.settled()
    changed = app.picture.inner_html().replace(' class=""', "")  # left by pointing at an edge
    app.view("Graph")
    app.view("Squares")
    assert app.picture.inner_html().replace(' class=""', "") == changed


def test_stepping_with_the_arrow_keys(app):
    app.example("odd-ring")
    app.step(0)
    app["#viewport"].focus()
    names, places = [], set()
    for _ in range(8):
        app.page.keyboard.press("ArrowRight")
        app.settled()
        names.append(app["#step-name"].inner_text())
        places.add(str(app["#viewport .vertex"].evaluate_all(PLACES)))
    assert names == [
        "Squares", "2-cycles and 0-paths", "Symmetric squares", "Pruning", "Components",
        "Component 1 of 1: odd ring of cycles", "Component 1 of 1: the choice", "The sum",
    ]  # fmt: skip
    assert len(places) == 1
    app.press("Previous step")
    expect(app["#beside .player.chosen"]).to_have_count(2)
    app["#beside .player"].first.hover()
    expect(app["#viewport .lit"]).to_have_count(6)


def test_a_gene_lights_up_in_every_view(app):
    app["#viewport [data-gene='2']"].first.hover()
    expect(app["#viewport .lit"]).to_have_count(4)
    expect(app["#doubled .lit"]).to_have_count(2)
    app.page.get_by_label("Find a gene").fill("3")
    for view, count in ("Squares", 4), ("Chromosomes", 5), ("Steps", 5), ("Scenario", 4):
        app.view(view)
        expect(app["#viewport .lit[data-gene='3']"]).to_have_count(count)
    app.page.get_by_label("Find a gene").fill("nothing")
    expect(app["#gene-status"]).to_be_visible()


def test_the_scenario_plays_to_d(app):
    app.example("history")
    expect(app["#step-name"]).to_have_text("The start")
    assert app["#viewport .breakpoint"].count() > 1
    app.page.evaluate(HURRY_THE_NEXT_TIMER)
    app.press("Play")
    expect(app["#step-sentence"]).to_contain_text("That is the goal")
    expect(app["#viewport .breakpoint:not(.legend *)"]).to_have_count(0)
    expect(app["#run"]).to_have_text("Play")


def test_two_singular_genomes(app):
    app.page.get_by_text("Options").click()
    app.page.get_by_label("Mode").select_option("two singular genomes")
    app.page.get_by_label("First genome").fill("[1 2 3 4]")
    app.page.get_by_label("Second genome").fill("[1 -3 -2 4]")
    app.press("Solve")
    expect(app.distance).to_have_text("1")
    app.view("Squares")
    expect(app["#instead"]).to_contain_text("Squares needs a duplicated genome")
    app.view("Scenario")
    app.step(1)
    expect(app["#step-name"]).to_contain_text("inversion")


def test_zoom_and_pan(app):
    app.solve(simulated(200, 150))
    width = app.picture.bounding_box()["width"]
    app.press("Zoom in")
    assert app.picture.bounding_box()["width"] > 1.2 * width
    top = app.picture.bounding_box()["y"]
    app.page.mouse.move(800, 600)
    app.page.mouse.down()
    app.page.mouse.move(800, 400, steps=4)
    app.page.mouse.up()
    assert abs(app.picture.bounding_box()["y"] - (top - 200)) < 2
    app.press("Fit")
    assert app.picture.bounding_box()["height"] <= app["#viewport"].bounding_box()["height"]


@pytest.mark.parametrize(
    "examples", [GALLERY[::4], pytest.param(GALLERY, marks=pytest.mark.slow)], ids=["some", "all"]
)
def test_nothing_overlaps_in_the_gallery(app, examples):
    for example in examples:
        app.jump_to(example.id)
        expect(app["#notice"]).to_contain_text(example.notice)
        assert not app.page.evaluate(OVERLAPS), example.id
        for view in "Graph", "Chromosomes":
            app.view(view)
            assert not app.page.evaluate(OVERLAPS), (example.id, view)
