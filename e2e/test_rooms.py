"""The three rooms: what each shows, and the way between them."""

import re

import pytest
from playwright.sync_api import expect

from doubledist.library.simulation.tables import noisy_tables
from e2e.app import file
from e2e.test_access import AXE, VIEWS, serious
from e2e.test_homework import command
from e2e.test_real_genomes import NAMES

# Keeps each different state of what the user sees, so that a test misses none of them.
RECORD = """() => {
    window.seen = [];
    const text = selector => document.querySelector(selector)?.textContent ?? "";
    window.recorder?.disconnect();
    window.recorder = new MutationObserver(() => {
        const now = {
            step: text("#progress [aria-current]"),
            number: text("#distance"),
            picture: Boolean(document.querySelector("#viewport svg")),
        };
        if (JSON.stringify(now) !== JSON.stringify(seen.at(-1))) seen.push(now);
    });
    recorder.observe(document.body, { subtree: true, childList: true });
}"""


def tables(seed=4):
    return list(map(file, NAMES, noisy_tables(400, 2, seed)[:3]))


def room(app):
    return app["#rooms [aria-current='page']"]


@pytest.fixture
def real(app):
    app.open(*tables())
    expect(app["#basis"]).to_contain_text("collinear blocks")
    app.settled()
    return app


def keyboard_stops(app):
    """What Tab stops at outside the picture, once around the page."""
    app["#learn"].focus()
    stops = ["learn"]
    while len(stops) < 100:
        app.page.keyboard.press("Tab")
        stop = app.page.evaluate(
            """() => {
                const e = document.activeElement;
                return e === document.body || e.closest("#viewport svg") ? "" : e.id || e.innerText;
            }"""
        )
        if stop == "learn":
            break
        stops += [stop] if stop else []
    return stops


def test_the_first_screen_is_calm_and_shows_a_picture_on_a_phone(visit):
    app = visit().ready()
    expect(room(app)).to_have_text("Typed genomes")
    assert app.page.get_by_role("tab").count() <= 6
    stops = keyboard_stops(app)
    assert {"first", "second", "solve", "tab-graph", "share", "download"} <= set(stops)
    assert len(stops) <= 25, stops

    app.page.set_viewport_size({"width": 390, "height": 700})
    app.page.evaluate("scrollTo(0, 0)")
    expect(app.page.get_by_role("tab")).to_have_count(4)
    app.settled()
    for part in app.singular, app.duplicated, app["#solve"], app.distance, app["#to-real"]:
        expect(part).to_be_in_viewport(ratio=1)
    box = app.picture.bounding_box()
    seen = box["width"] * min(box["height"], 700 - box["y"])
    assert seen >= 390 * 700 / 4

    app.enter("Real genomes")
    expect(app["#lobby"]).to_contain_text("Orthogroups.tsv")
    expect(app["#figure"]).to_be_hidden()
    app.page.evaluate(AXE.read_text())
    assert not serious(app)


def test_real_genomes_name_their_files_and_lead_with_the_line_to_quote(real, tmp_path):
    expect(room(real)).to_contain_text("Real genomes")
    expect(real["#file-list b"]).to_have_text(list(NAMES))
    expect(real["#file-list span"]).to_contain_text(["table of S", "table of D", "homologs"])
    expect(real["#k"]).to_have_value("dcj")
    for absent in real.singular, real.duplicated, real["#hide"], real["#exercise"]:
        expect(absent).to_be_hidden()
    figure = real["#figure"].bounding_box()
    assert figure["width"] * figure["height"] > 0.6 * 1366 * 900
    assert real["#quote"].bounding_box()["y"] < real["#form"].bounding_box()["y"]

    for each in tables():
        (tmp_path / each["name"]).write_bytes(each["buffer"])
    report = command("solve", *(tmp_path / name for name in NAMES), "-k", "dcj", "--min-block", 5)
    real.press("Copy this line")
    expect(real["#to-copy"]).to_have_value(report.splitlines()[0])

    real.page.evaluate(AXE.read_text())
    assert not serious(real)


def test_new_files_never_show_the_old_number_or_picture(real):
    old = real.distance.inner_text()
    expect(real["#resolution"]).to_have_attribute("aria-busy", "false")
    real.page.evaluate(RECORD)
    real.open(*map(file, NAMES, noisy_tables(400, 2, 9)[:3]))
    expect(real.distance).not_to_have_text(old)
    expect(real.picture).to_be_visible()
    new = real.distance.inner_text()
    *working, done = real.page.evaluate("seen")
    assert done == {"step": "", "number": new, "picture": True}
    assert new != old
    steps = list(dict.fromkeys(state["step"] for state in working if state["step"]))
    assert steps == ["Reading the files", "Matching genes", "Solving for DCJ", "Drawing"]
    assert not any(state["picture"] or state["number"] == old for state in working)


def test_a_file_is_replaced_and_the_question_stays(real):
    real["#k"].select_option("6")
    real["#min-block"].fill("9")
    real["#min-block"].press("Enter")
    expect(real["#quote"]).to_contain_text("at least 9")
    quote = real["#quote"].inner_text()
    out = tables()[0]
    real.open(file(out["name"], out["buffer"] + b"\n"))
    expect(real["#file-list b"]).to_have_text([*NAMES[1:], NAMES[0]])
    expect(real["#quote"]).to_have_text(quote)
    real.press("Remove out.bed")
    expect(real.problem).to_be_visible()
    real.open(file("other.bed", out["buffer"]))
    expect(real["#quote"]).to_have_text(quote.replace(" out ", " other "))


def test_a_warning_is_copied_with_the_line_to_quote(app):
    app.open(*map(file, NAMES, noisy_tables(400, 2, 4, copies=3)[:3]))
    app.press("Copy this line")
    expect(app["#to-copy"]).to_have_value(re.compile("^Warning: This looks like 1:3.* The DCJ "))


def test_every_view_is_reached_or_says_why_not(real):
    real.view("Build")
    expect(real["#instead"]).to_contain_text("too much to watch past 10 genes")
    expect(real.picture).to_have_count(0)
    real.press("Show Graph")
    for view in VIEWS[1:]:
        real.view(view)
        expect(real.page.get_by_role("tab", selected=True)).to_have_text(view)
        expect(real.picture).to_be_visible()
        expect(real["#prediction"]).to_be_hidden()
        assert real.page.get_by_role("tab").count() == 6


def test_each_room_is_found_as_it_was_left_even_after_a_reload(app):
    app.solve("[1 2]", "[1 2] [1 -2]", "4")
    app.view("Squares")
    app.open(*tables())
    expect(app["#basis"]).to_contain_text("collinear blocks")
    app.view("Ribbons")
    quote = app["#quote"].inner_text()
    app.enter("Learn")
    expect(app["#story"]).to_be_visible()
    expect(app["#tool"]).to_be_hidden()
    app.enter("Typed genomes")
    expect(app.duplicated).to_have_value("[1 2] [1 -2]")
    expect(app["#score"]).to_be_visible()
    expect(app["#k"]).to_have_value("4")
    app.page.reload()
    expect(app.distance).to_have_text("1")
    app.enter("Real genomes")
    expect(app["#quote"]).to_have_text(quote)
    expect(app.page.get_by_role("tab", selected=True)).to_have_text("Ribbons")
    expect(app.picture).to_be_visible()


def test_rooms_and_menus_by_keyboard_alone(real):
    keys = real.page.keyboard
    real["#learn"].focus()
    real.tab_to("#more")
    keys.press("ArrowDown")
    keys.press("ArrowDown")
    real.page.evaluate(AXE.read_text())
    assert not serious(real)
    keys.press("Enter")
    expect(real.page.get_by_role("tab", selected=True)).to_have_text("Graph")
    expect(real["#more"]).to_be_focused()

    real.tab_to("#share")
    keys.press("Enter")
    expect(real["#ways-to-share"]).to_be_visible()
    keys.press("Escape")
    expect(real["#ways-to-share"]).to_be_hidden()
    real.tab_to("#download")
    keys.press("ArrowDown")
    with real.page.expect_download() as download:
        keys.press("Enter")
    assert download.value.suggested_filename == "doubledist-dcj-graph.svg"

    for link, part in ("#to-tool", real.singular), ("#to-real", real["#file-list"]):
        real.tab_to(link)
        keys.press("Enter")
        expect(part).to_be_visible()
