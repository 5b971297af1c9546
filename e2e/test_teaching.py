"""What the tool explains, hides and keeps in front of a class."""

import re
import threading
from http.server import SimpleHTTPRequestHandler

import pytest
from playwright.sync_api import expect

from tests.support import FORMATS, simulated

PLACES = "all => all.map(gene => gene.getAttribute('transform'))"


def test_the_number_is_explained(app):
    expect(app["#meaning"]).to_contain_text("the rearrangements that turn two copies of S")
    app["#k"].select_option("dcj")
    expect(app["#meaning"]).to_contain_text("It takes 3 rearrangements")
    app["#answer [data-term='DCJ']"].focus()
    expect(app.page.get_by_role("tooltip")).to_contain_text("Double cut and join")
    app["#viewport .entry"].last.hover()
    expect(app.page.get_by_role("tooltip")).to_contain_text("telomere: A gene end")


def test_a_switch_swaps_the_chromosomes_ends(app):
    app.view("Squares")
    genes = app["#below .moves"]
    before = genes.evaluate_all(PLACES)
    app["#viewport [data-square='1'] .face"].click()
    expect(genes.nth(4)).to_have_attribute("transform", before[5])
    assert genes.evaluate_all(PLACES)[:4] == before[:4]


def test_an_edge_lights_its_joint(app):
    app["#viewport [data-link='s1-4']"].dispatch_event("pointerover")
    expect(app["#below .traced"]).to_have_count(1)
    expect(app["#viewport .traced"]).to_have_count(1)


def test_players_are_traced_and_picked(app):
    app.example("cycle-line")
    app.tab_to(".player")
    expect(app["#viewport .traced"]).to_have_count(6)
    expect(app["#beside .rival"]).to_have_count(1)
    app.page.keyboard.press("Enter")
    expect(app["#picks"]).to_have_text("Your picks score 1. A better team exists.")
    app["#beside .player:not(.blocked)"].last.click()
    expect(app["#picks"]).to_contain_text("Your picks score 2. No team scores more.")
    expect(app["#viewport .picked"]).to_have_count(12)


@pytest.mark.parametrize(("example", "answer"), [("cycle-line", "6"), ("canonical", "2")])
def test_any_example_hides_its_answer(app, example, answer):
    app.example(example)
    app.press("Hide the answer")
    expect(app.distance).to_be_empty()
    expect(app["#notice"]).to_be_hidden()
    app.view("Graph")
    expect(app["#instead"]).to_contain_text("Graph would give the answer away")
    expect(app.picture).to_have_count(0)
    app.page.get_by_label("Your answer").fill(answer)
    app.page.keyboard.press("Enter")
    expect(app.distance).to_have_text(answer)


def test_the_gallery_hides_answers(app):
    for hidden in True, False:
        app.press("Examples")
        app.page.get_by_label("Hide the answers").set_checked(hidden)
        app["[data-example='odd-ring']"].click()
        expect(app.distance).to_have_text("" if hidden else "8")


def test_the_scenario_cuts_turns_and_joins_and_holds_the_rest_still(app):
    app.example("history")
    app.step(3)  # from afar, so that nothing is still moving
    app.step(1)
    genes = app["#viewport .moves"]
    before = genes.evaluate_all(PLACES)
    app.press("Next step")
    expect(app["#step-sentence"]).to_have_text("Genes 3 to 5 flip.")
    for left in "210":
        expect(app["#viewport"]).to_have_attribute("data-frames-left", left)
        assert genes.evaluate_all(PLACES)[1::2] == before[1::2]
    expect(genes.nth(4)).to_have_attribute("transform", before[8])


def test_the_scenario_leaves_k_as_it_was(app):
    app["#tab-steps"].click()
    app.page.keyboard.press("ArrowRight")
    expect(app["#answer-title"]).to_have_text("DCJ double distance")
    app.page.keyboard.press("ArrowRight")
    expect(app["#k"]).to_have_value("6")


def test_back_returns_to_the_input_before(app):
    app.example("odd-ring")
    app.solve("[1 2]", "[1 2] [1 -2]")
    for go, text in (
        ("go_back", "(1 2 3 4 5)"),
        ("go_back", "[1 2 3]"),
        ("go_forward", "(1 2 3 4 5)"),
    ):
        getattr(app.page, go)()
        expect(app.singular).to_have_value(text)
    expect(app["#step-name"]).to_contain_text("odd ring")
    app.press("Bring back what I typed")
    expect(app.duplicated).to_have_value("[1 2] [1 -2]")


def test_after_an_edit_nothing_old_looks_current(app, follow):
    app.duplicated.fill("[1 2 3] [1 2 3]")
    expect(app["#stale-figure"]).to_be_visible()
    expect(app.distance).to_have_css("text-decoration-line", "line-through")
    expect(app["#save-svg"]).to_be_disabled()
    expect(follow(app.share("Copy link")).distance).to_have_text("0")


def test_slips_are_named(app):
    app.solve("[1 2 -3 1] [-3 2]", "[1 2 3]")
    expect(app["#exchanged"]).to_be_visible()
    expect(app["#reading-notes"]).to_contain_text("S (singular): 1 linear")
    app.press("Exchange the fields")
    expect(app["#exchanged"]).to_be_hidden()
    expect(app.singular).to_have_value("[1 2 3]")
    app.solve("[1 2 3]", "")
    expect(app.problem).to_contain_text("Duplicated genome: this field is empty")
    app.open(FORMATS / "gene-loss.unimog")
    app.press("Drop unpaired families")
    app.page.get_by_label("Find a gene").fill("8")
    expect(app["#gene-status"]).to_contain_text("was read, but is not among those used")


def test_a_search_plots_its_bounds(app):
    app.submit(simulated(1000, 20_000), k="dcj")
    expect(app["#closing"]).to_contain_text(re.compile(r"lower bound: 1[78]\d\d"))
    app.press("Cancel")
    expect(app["#closing"]).to_be_hidden()


def test_the_focus_ring_is_no_edge(app):
    app.view("Squares")
    app.tab_to(".square")
    expect(app["#viewport .square"].first).to_have_css("outline-style", "dashed")


def test_a_reload_on_a_slow_network_gets_the_kept_page(visit, monkeypatch):
    app, done = visit(service_workers="allow"), threading.Event()
    app.kept_for_offline()

    def stall(handler, source, target):
        target.write(source.read(2000))
        target.flush()
        done.wait(25)

    monkeypatch.setattr(SimpleHTTPRequestHandler, "copyfile", stall)
    try:
        app.page.reload(timeout=15_000)
        expect(app.distance).to_have_text("3")
    finally:
        done.set()


def test_the_page_steps_over_a_passing_circle(app):
    app.solve("[1 2 3 4 5 6]", "[1 3 4 5 2 6] [1 2 3 4 5 6]")
    app.view("Scenario")
    app.press("Next step")
    expect(app["#step-name"]).to_have_text("Operations 1 and 2 of 2: transposition")
    app.press("Previous step")
    expect(app["#step-name"]).to_have_text("The start")
