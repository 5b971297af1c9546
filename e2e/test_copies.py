"""Three to six copies in the page: the offer, the way back, links and saved results."""

import json
import math

import pytest
from playwright.sync_api import expect

import doubledist
from e2e.app import file
from e2e.test_access import AXE, serious
from e2e.test_keeping import STORED
from tests import reference
from tests.support import BREAD_WHEAT, needs_real
from tests.test_copies_page import TRIPLED, tables


def choose_mode(app, copies):
    app["#options"].evaluate("options => options.open = true")
    app["#mode"].select_option(copies)


def test_a_typed_triplication_is_offered_three_copies_and_keeps_them(app, follow):
    app.view("Squares")
    app.submit(*TRIPLED)
    app.press("Solve with 3 copies")
    expect(app.distance).to_have_text("3")
    expect(app["#proof"]).to_have_text("optimal")
    expect(app["#answer-title"]).to_have_text("σ₆ distance, with 3 copies")
    expect(app["#second-about"]).to_have_text("each gene 3 times")
    expect(app["#tab-graph"]).to_have_attribute("aria-selected", "true")
    expect(app.duplicated).to_have_value(TRIPLED[1])
    expect(app["#one-multiplication"]).to_be_hidden()
    for view in "Squares", "Steps", "Ancestor":
        app.view(view)
        expect(app["#instead"]).to_contain_text(f"{view} needs two copies")
    app.press("Show Graph")

    text = doubledist.format_genomes(doubledist.parse_genomes("S = {} D = {}".format(*TRIPLED)))
    assert reference.rescore(text, app.download("Labelled genomes").decode(), 6, copies=3) == 3
    saved, link = app.download("Result (JSON)"), app.share("Copy link")
    assert "#v5." in link
    app.jump_to("paper")
    assert "#v1." in app.share("Copy link")
    app.page.go_back()
    expect(app["#mode"]).to_have_value("3")

    app.jump_to("paper")
    app.open(file("saved.json", saved))
    expect(app["#meaning"]).to_contain_text("3 copies of S")
    expect(app["#mode"]).to_be_disabled()
    assert json.loads(app.download("Result (JSON)"))["results"] == json.loads(saved)["results"]
    assert "#v5." in app.share("Copy link")
    expect(follow(link)["#answer-title"]).to_contain_text("3 copies")


def test_one_click_takes_three_copies_with_their_losses(app):
    app.submit("[1 2 3]", "[1 2 3] [1 3] [-1 3]")
    app.press("Solve with 3 copies and gene losses")
    expect(app.distance).to_have_text("1")


def test_a_version_5_link_opens_whole_with_the_note_on_four_copies(url, follow):
    app = follow(url + (STORED / "link-v5.txt").read_text().strip())
    expect(app["#answer-title"]).to_have_text("DCJ distance, with 4 copies")
    expect(app.distance).to_have_text("1")
    expect(app["#viewport .lit[data-gene='2']"].first).to_be_visible()
    app.press("Present")
    expect(app["#one-multiplication"]).to_be_visible()
    expect(app["#one-multiplication"]).to_contain_text("counts twice")


def test_tables_of_a_triplication_go_to_three_copies_and_back(app):
    app.open(*(file(*each) for each in tables(copies=3)))
    expect(app["#warnings"]).to_contain_text("This looks like 1:3 data")
    expect(app["#warnings"]).not_to_contain_text("--")
    app.page.evaluate(AXE.read_text())
    assert serious(app) == []
    app.press("Solve with 3 copies")
    expect(app["#quote"]).to_contain_text("The DCJ distance of out and poly, with 3 copies, is 3,")
    expect(app["#proof"]).to_have_text("optimal")
    expect(app["#by-n [data-n='10'] b"]).to_have_text("3")
    app["#copies"].select_option("2")
    expect(app["#quote"]).to_contain_text("The DCJ double distance")
    expect(app["#warnings"]).to_contain_text("This looks like 1:3 data")


@pytest.mark.slow
def test_a_result_of_real_genomes_opens_at_the_k_that_was_shown(app):
    choose_mode(app, "3")
    app.open(*(file(*each) for each in tables(copies=3)))
    for k, name in ("dcj", "DCJ"), ("6", "σ₆"), ("4", "σ₄"):
        app["#k"].select_option(k)
        expect(app["#quote"]).to_contain_text(f"The {name} distance")
    saved = app.download("Result (JSON)")
    app["#k"].select_option("6")
    app.open(file("saved.json", saved))
    expect(app["#file-list"]).to_contain_text("saved.json")
    expect(app["#quote"]).to_contain_text("The σ₄ distance")


@pytest.mark.slow
def test_three_subgenomes_can_each_come_as_a_file(app):
    genomes = {"S": "1 2 3", "A": "1 2 3", "B": "1 -2 3", "C": "1 2 3"}
    choose_mode(app, "3")
    app.open(*(file(f"{name}.unimog", f">{name}\n{genes} |") for name, genes in genomes.items()))
    for role, name in zip(("As S", "As D", "Subgenome 2", "Subgenome 3"), genomes, strict=True):
        app["#picker label"].filter(has_text=role).locator("select").select_option(name)
    app.press("Use these two")
    expect(app.distance).to_have_text("1")
    expect(app["#picker select"].last).to_have_value("C")


def test_a_search_among_three_copies_can_be_cancelled(app):
    text = doubledist.format_genomes(doubledist.simulate(300, 2, 6000, seed=1, copies=3))
    choose_mode(app, "3")
    app.submit(text, k="dcj")
    expect(app["#bounds"]).to_contain_text("Searching")
    app.press("Cancel")
    expect(app["#proof"]).to_contain_text("not proven")
    witness = app.download("Labelled genomes").decode()
    assert reference.rescore(text, witness, math.inf, 3) == float(app.distance.inner_text())


@pytest.mark.slow
def test_a_reload_keeps_the_copies_of_the_answer_and_of_the_form(app):
    app.jump_to("triplication")
    choose_mode(app, "4")
    app.page.reload()
    expect(app["#answer-title"]).to_contain_text("3 copies")
    expect(app["#second-about"]).to_have_text("each gene 4 times")
    expect(app["#stale"]).to_be_visible()


@pytest.mark.slow
def test_what_an_older_release_remembered_still_opens(app):
    app.solve("[1 2]", "[1 -2] [2 1]")
    distance = app.distance.inner_text()
    app.page.evaluate(
        """() => {
            const key = Object.keys(sessionStorage).find(key => key.endsWith(" results"));
            const results = JSON.parse(sessionStorage[key]);
            for (const field of ["offer", "oneMultiplication"]) delete results.reading[field];
            sessionStorage[key] = JSON.stringify(results);
        }"""
    )
    app.page.reload()
    expect(app.distance).to_have_text(distance)
    expect(app["#answer-title"]).to_have_text("σ₆ double distance")


@pytest.mark.slow
@needs_real
def test_barley_and_bread_wheat_are_proven_and_drawn(visit):
    app = visit().ready()
    app.open(*BREAD_WHEAT)
    app.page.get_by_role("button", name="Solve with 3 copies").click(timeout=120_000)
    expect(app["#quote"]).to_contain_text("with 3 copies", timeout=120_000)
    expect(app["#proof"]).to_have_text("optimal")
    expect(app.picture).to_contain_text("Subgenomes")
