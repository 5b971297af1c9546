"""The story, read before Python has started, with a mouse, a keyboard and a finger."""

import pytest
from playwright.sync_api import expect


@pytest.fixture
def story(visit):
    def without_python(page):
        page.route("**/*.wasm", lambda route: None)

    app = visit(before=without_python, reduced_motion="reduce", has_touch=True)
    app.page.get_by_role("link", name="Learn it").click()
    expect(app["[data-figure='proof'] svg"]).to_be_visible()
    return app


def says(app, figure):
    return expect(app[f"[data-figure='{figure}'] figcaption"])


def test_the_readers_inversions(story):
    genes = story["[data-figure='flips'] .gene"]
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
    story.press("Wash out the colours")
    assert (
        len(set(genes.locator("path").evaluate_all("a => a.map(p => getComputedStyle(p).fill)")))
        == 1
    )


def test_every_choice_changes_its_figure(story):
    figures = story["figure:has(.row > button[aria-pressed='true'])"].all()
    assert len(figures) == 11
    for figure in figures:
        seen, buttons = set(), figure.get_by_role("button").all()
        for button in buttons:
            button.click()
            seen.add(figure.locator(".frames").inner_html())
        assert len(seen) == len(buttons)


def test_squares_players_and_bounds(story):
    story["[data-figure='one-square'] .face"].tap()
    says(story, "one-square").to_have_text(
        "1 cycle and 4 even paths score 3, so the distance is 4 − 3 = 1. No doubling does better."
    )
    expect(story["[data-figure='one-square'] .square"]).to_have_attribute("aria-pressed", "true")
    players = story["[data-figure='players'] .player"]
    players.filter(has_text="C4").tap()
    says(story, "players").to_have_text("Your picks score 1. A better team exists.")
    for player in players.filter(has_text="C6").all():
        player.tap()
    says(story, "players").to_contain_text("Your picks score 2. No team scores more.")
    story.tab_to("[data-figure='proof'] input")
    story.page.keyboard.press("End")
    says(story, "proof").to_contain_text("They meet")


def test_the_questions_are_checked(story):
    for question, answer in zip(story[".question"].all(), (2, 1, 2, 2, 2, 1, 1), strict=True):
        for guess, verdict in ("", "Enter a number"), (answer + 1, "Not quite"), (answer, "Right!"):
            question.get_by_role("textbox").fill(str(guess))
            question.get_by_role("button", name="Check").click()
            expect(question.get_by_role("status")).to_contain_text(verdict)


def test_each_chapter_opens_its_example_and_back_returns(app):
    app["#learn"].click()
    for i, distance in enumerate((2, 1, 2, 2, 8, 1, 2)):
        app["[data-open]"].nth(i).click()
        expect(app.distance).to_have_text(str(distance))
        app.settled()
        app.page.go_back()
        expect(app["[data-open]"].nth(i)).to_be_in_viewport()
    app["#to-tool"].click()


def test_a_term_explains_itself(story):
    tip, term = story.page.get_by_role("tooltip"), story["#story-4 [data-term='cycle']"]
    for touch in term.hover, term.focus, term.tap:
        touch()
        expect(tip).to_contain_text("cycle: Edges that lead round")
        story.page.keyboard.press("Escape")
        expect(tip).to_be_hidden()


def test_a_phone_needs_no_sideways_scrolling(visit, url):
    app = visit(
        url + "#story-4", before=lambda page: page.set_viewport_size({"width": 390, "height": 800})
    )
    expect(app["[data-figure='one-square'] svg"].first).to_be_visible()
    expect(app["#story-4 h3"]).to_be_in_viewport()
    assert app.page.evaluate("document.documentElement.scrollWidth") <= 390
