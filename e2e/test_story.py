"""The story, read with a mouse, a keyboard and a finger, before Python has started and after."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from doubledist.teaching.questions import TOPICS, seeded_question
from e2e.app import App
from e2e.test_access import AXE, serious
from tests.test_questions import Asked, sorting_moves
from tests.test_story import best_teams

STORED = Path(__file__).parents[1] / "tests/stored/progress-v1.json"
KEY = "doubledist story"


def without_python(page):
    page.route("**/*.wasm", lambda route: None)


def opened(app):
    expect(app["[data-figure='proof'] svg"]).to_be_visible()
    return app


@pytest.fixture
def story(visit, url):
    """Before Python has started."""
    app = visit(url + "#story", before=without_python, reduced_motion="reduce", has_touch=True)
    return opened(app)


@pytest.fixture
def reader(app, url):
    """In the shared tab, with no chapter passed and every question there."""
    app.page.emulate_media(reduced_motion="reduce")
    app.page.goto(url + "#story")
    opened(app).press("Start over")
    expect(app["[data-question][data-seed]"]).to_have_count(len(TOPICS))
    yield app
    app["#story [data-to-tool]"].click()
    app.page.emulate_media(reduced_motion="no-preference")


class Box:
    """A chapter's question in the page."""

    def __init__(self, app: App, topic):
        self.topic = topic
        self.root = app[f"[data-question='{topic}']"]
        self.says = expect(self.root.get_by_role("status"))

    @property
    def seed(self):
        expect(self.root).to_have_attribute("data-seed", re.compile(r"\d+"))
        return int(self.root.get_attribute("data-seed"))

    @property
    def answer(self):
        """The same seed gives the same question here as in the browser."""
        return seeded_question(self.topic, self.seed).answer

    def button(self, name):
        return self.root.get_by_role("button", name=name, exact=True)

    def reply(self, number):
        self.root.get_by_role("textbox").fill(str(number))
        self.button("Check").click()

    def renew(self):
        old = self.seed
        self.button("New example").click()
        expect(self.root).not_to_have_attribute("data-seed", str(old))


def says(app, figure):
    return expect(app[f"[data-figure='{figure}'] figcaption"])


def passed(app):
    return expect(app["#chapters .passed .chapter-number"])


def test_the_readers_inversions(story):
    figure = story["[data-figure='flips']"]
    genes = figure.locator(".gene")
    genes.nth(0).tap()
    genes.nth(2).tap()
    says(story, "flips").to_contain_text("[−3 −2 −1] [1 2 3]. You made 1 inversion")
    says(story, "flips").to_contain_text("lead here: 0")  # the same chromosome, read backwards
    genes.nth(4).focus()
    for _ in range(2):
        story.page.keyboard.press("Enter")
    says(story, "flips").to_contain_text("[1 −2 3]. You made 2 inversions")
    says(story, "flips").to_contain_text("lead here: 1")
    assert genes.nth(0).bounding_box()["x"] > genes.nth(2).bounding_box()["x"]
    figure.get_by_role("button", name="Undo").tap()
    says(story, "flips").to_contain_text("[−3 −2 −1] [1 2 3]. You made 1 inversion")
    story.press("Wash out the colours")
    fills = genes.locator("path").evaluate_all("a => a.map(p => getComputedStyle(p).fill)")
    assert len(set(fills)) == 1


def test_every_choice_changes_its_figure(story):
    figures = story["#story figure:has(.row > button[aria-pressed='true'])"].all()
    assert len(figures) == 14
    for figure in figures:
        seen, buttons = set(), figure.get_by_role("button").all()
        for button in buttons:
            button.dispatch_event("click")
            seen.add(figure.locator(".frames").inner_html())
        assert len(seen) == len(buttons)


def test_squares_players_and_bounds(story):
    story["[data-figure='one-square'] .face"].tap()
    says(story, "one-square").to_have_text(
        "1 cycle and 4 even paths score 3, so the distance is 4 − 3 = 1. No doubling does better."
    )
    expect(story["[data-figure='one-square'] .square"]).to_have_attribute("aria-pressed", "true")
    players = story["[data-figure='team'] .player"]
    players.nth(1).tap()
    says(story, "team").to_have_text("Your picks score 0.5. A better team exists.")
    players.nth(0).tap()
    players.nth(2).tap()
    says(story, "team").to_contain_text("Your picks score 1. No team scores more.")
    expect(story["[data-figure='team'] .picked"]).to_have_count(8)  # the edges of two 4-paths
    story["[data-figure='proof'] input"].press("End")
    says(story, "proof").to_contain_text("They meet")
    expect(story["[data-question]"].first).to_contain_text("Waiting for Python")


def test_a_term_explains_itself(story):
    tip, term = story.page.get_by_role("tooltip"), story["#story-4 [data-term='cycle']"]
    for touch in term.hover, term.focus, term.tap:
        touch()
        expect(tip).to_contain_text("cycle: Edges that lead round")
        story.page.keyboard.press("Escape")
        expect(tip).to_be_hidden()


@pytest.mark.parametrize("size", [(390, 700), (1280, 720)])
def test_the_chapters_stay_in_view(story, url, size):
    width, height = size
    story.page.set_viewport_size({"width": width, "height": height})
    chapters = story.page.get_by_role("navigation", name="Chapters")
    story.page.goto(url + "#story-6")  # an old link
    expect(chapters.locator("[aria-current='true']")).to_contain_text("9 Real genomes")
    chapters.get_by_role("link", name="Players and rivals").click()
    heading = story.page.get_by_role("heading", name="7. Players and rivals")
    expect(story["#story-9"]).to_be_focused()
    heading.click(trial=True, timeout=1000)  # so no bar covers it
    expect(chapters.get_by_role("list")).to_be_in_viewport(ratio=1)
    story["[data-figure='sweep']"].scroll_into_view_if_needed()
    expect(chapters.locator("[aria-current='true']")).to_contain_text("One sweep")
    assert story.page.evaluate("document.documentElement.scrollWidth") <= width


def test_a_wrong_answer_and_then_a_right_one(reader):
    box = Box(reader, "score")
    expect(box.button("Open this example in the tool")).to_have_count(0)
    box.reply("")
    box.says.to_contain_text("Enter a number")
    genes = box.root.locator(".vertex").count() // 2
    box.reply(genes - box.answer)
    box.says.to_contain_text("That is the score")
    box.reply(box.answer)
    box.says.to_contain_text("get a new example right at the first try")
    passed(reader).to_have_count(0)

    box.renew()
    distance = box.answer
    box.reply(str(distance).replace(".5", "½"))
    box.says.to_contain_text("Right!")
    passed(reader).to_have_text(["3"])
    box.button("Open this example in the tool").click()
    expect(reader.distance).to_have_text(str(distance))
    reader.settled()
    reader.page.go_back()
    expect(box.button("New example")).to_be_in_viewport()


def test_giving_up_shows_the_answer_and_passes_nothing(reader):
    box = Box(reader, "walk")
    box.button("Show the answer").click()
    box.says.to_contain_text(f"The {box.answer}-")
    expect(box.root.locator("figcaption")).to_contain_text("untangled")
    expect(box.button("Check")).to_have_count(0)
    passed(reader).to_have_count(0)


def test_tasks_in_figures(reader):
    box = Box(reader, "losses")
    for row, *ends in sorting_moves(Asked("losses", box.seed).svg):
        genes = box.root.locator(f"[aria-label$='chromosome {row + 1}']").all()
        genes.sort(key=lambda gene: gene.bounding_box()["x"])
        for place in ends:
            genes[place].click()
    box.button("Check").evaluate("button => { button.click(); button.click(); }")
    passed(reader).to_have_text(["9"])

    box = Box(reader, "beat-greedy")
    box.reply(box.answer)
    box.says.to_contain_text("no more than greedy")
    box.renew()
    asked = Asked("beat-greedy", box.seed)
    best = asked.given_up()["figure"]["frames"][0]["key"]
    for square, switches in enumerate(zip(asked.frames[0]["key"], best, strict=True)):
        if len(set(switches)) == 2:
            box.root.locator(f"[data-square='{square}'] .face").click()
    box.reply(box.answer)
    passed(reader).to_have_text(["6", "9"])


def test_the_keyboard_alone_and_axe(reader):
    keys, box = reader.page.keyboard, Box(reader, "team")
    reader["#chapters a"].first.focus()
    reader.tab_to("[href='#story-9']")
    keys.press("Enter")
    expect(reader["#story-9"]).to_be_focused()
    _, (team, *_) = best_teams(Asked("team", box.seed).svg)
    for letter in team:
        reader.tab_to(f"[data-question='team'] [aria-label^='{letter} ']")
        keys.press("Space")
    reader.tab_to("[data-question='team'] .primary")
    keys.press("Enter")
    box.says.to_contain_text("Right!")
    expect(box.button("New example")).to_be_focused()
    reader.tab_to("[data-question='sweep'] input")
    keys.type("1\n")
    Box(reader, "sweep").says.to_contain_text("Not quite")

    reader.page.evaluate(AXE.read_text())
    for scheme in "dark", "light":
        reader.page.emulate_media(color_scheme=scheme)
        assert not serious(reader), scheme


def test_progress_survives_a_reload(visit, url):
    app = visit(url + "#story-10", reduced_motion="reduce")
    sweep, walk = Box(app, "sweep"), Box(app, "walk")
    unanswered, answered = walk.seed, sweep.seed
    expect(app["#story-10 h3"]).to_be_in_viewport()  # though the questions above it have grown
    sweep.reply(sweep.answer)
    passed(app).to_have_text(["8"])
    app.page.reload()
    passed(app).to_have_text(["8"])
    assert (walk.seed, sweep.seed != answered) == (unanswered, True)
    expect(sweep.root).to_be_in_viewport()
    app.press("Start over")
    passed(app).to_have_count(0)
    assert app.page.evaluate("key => JSON.parse(localStorage[key]).passed", KEY) == []


def test_stored_progress_opens_and_damage_does_no_harm(story):
    stored = STORED.read_text()
    cases = {
        stored: ["1", "2", "6"],
        stored[:20]: [],
        "null": [],
        json.dumps({"version": 1, "passed": 7, "seeds": "x"}): [],
        json.dumps({"version": 1, "passed": ["story-4", "story-99", None]}): ["4"],
        json.dumps({"version": 2, "passed": ["story-4"]}): [],
    }
    for text, numbers in cases.items():
        story.page.evaluate("([key, text]) => localStorage.setItem(key, text)", [KEY, text])
        story.page.reload()
        expect(story["#chapters [data-passed]"]).to_have_text(f"{len(numbers)} of 10 passed")
        passed(story).to_have_text(numbers)
        if text == stored:  # its example is kept, and others are added as they are needed
            seeds = story.page.evaluate("key => JSON.parse(localStorage[key]).seeds", KEY)
            assert json.loads(stored)["seeds"].items() <= seeds.items()

    refuse = "Object.defineProperty(window, 'localStorage', { get() { throw new Error('off'); } })"
    story.page.add_init_script(refuse)
    story.page.reload()
    expect(opened(story)["#chapters [data-passed]"]).to_have_text("0 of 10 passed")
