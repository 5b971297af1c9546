"""The ancestor, in the page."""

import json
import re
import subprocess
import sys
import zlib
from base64 import urlsafe_b64decode, urlsafe_b64encode
from pathlib import Path

from playwright.sync_api import expect

import doubledist
from doubledist.library.simulation.tables import noisy_tables
from e2e.app import file
from tests.support import simulated


def test_a_guided_ancestor_is_kept_and_taken_as_s(app, follow):
    app.singular.fill("[1 -3 -2] [4]")
    app.duplicated.fill("[1 2 3 4] [1 -3 -2 4]")
    app.press("Find the ancestor")
    expect(app["#total"]).to_have_text("DCJ total 2")
    expect(app["#total-parts"]).to_have_text("= 1 from the guide S + 1 to D")
    expect(app["#viewport .support.given:has(title)"]).to_have_count(6)
    saved = app.download("Result (JSON)")
    order = app.download("Ancestor's gene order").decode()
    assert json.loads(saved)["ancestors"][0]["ancestor"] == order

    app["#k"].select_option("2")  # with HiGHS
    expect(app["#total"]).to_have_text("σ₂ total 3")
    expect(app["#total-proof"]).to_have_text("optimal")
    app.page.wait_for_timeout(300)  # the address follows a moment later
    other = follow(app.page.url)
    expect(other["#total"]).to_have_text("σ₂ total 3")
    other.open(file("saved.json", saved))
    expect(other["#total"]).to_have_text("DCJ total 2")
    other.press("Take it as S")
    expect(other.singular).to_have_value(re.compile("1 -3 -2 4"))
    expect(other.distance).to_have_text("1")


def test_d_alone_is_halved(app):
    app.solve("", "[1 2 -3 1] [-3 2]")
    app.press("Halve it with no guide")
    expect(app["#total"]).to_have_text("DCJ halving distance 3")
    expect(app["#warnings"]).to_contain_text("no guide")
    expect(app.singular).to_have_value("")
    app.open(file("saved.json", app.download("Result (JSON)")))
    expect(app["#file-list"]).to_contain_text("saved.json")
    expect(app["#total"]).to_have_text("DCJ halving distance 3")
    expect(app.problem).to_be_hidden()


def test_uncertain_joins_are_drawn_and_kept_by_links_and_files(app, follow):
    def shows_them(page):
        expect(page.picture).to_contain_text("Found 2 equally good ancestors")
        expect(page.picture).to_contain_text("uncertain join")
        expect(page["#viewport .parting"]).to_have_count(1)
        expect(page["#seek"]).to_be_hidden()

    app.solve("", "[1 2 3 4 5] [1 -3 -2 4 5]")
    app.press("Halve it with no guide")
    shows_them(app)
    assert app.download("Ancestor's table").decode().count("\tuncertain\t") == 2
    saved = app.download("Result (JSON)")
    other = follow(app.share("Copy link"))
    shows_them(other)
    other.open(file("saved.json", saved))
    expect(other["#file-list"]).to_contain_text("saved.json")
    shows_them(other)


def test_an_older_ancestor_is_compared_by_searching_again(app):
    app.open(Path(__file__).parents[1] / "tests/stored/ancestor-v1-circles.json")
    expect(app.picture).to_contain_text("It was not compared")
    app.press("Search again")
    expect(app.picture).to_contain_text("equally good ancestors")


def test_a_search_that_its_time_limit_ended_says_so(app):
    command = sys.executable, "-m", "doubledist", "halve", "-", "--time-limit", "0", "--json"
    saved = subprocess.check_output(command, input=simulated(50, 500), text=True)
    app.open(file("hurried.json", saved))
    expect(app["#total-proof"]).to_contain_text("the search ended by its time limit")
    expect(app.picture).to_contain_text("The search ended by its time limit")


def halved_with_circles():
    """The saved result of a linear D whose ancestor, with circles allowed, is a circle."""
    options = "halve", "-", "--allow-circles", "--json"
    command = sys.executable, "-m", "doubledist", *options
    return subprocess.check_output(command, input="[3 -1 -4 -4 -3 -2 -1 -2]", text=True)


def without_terms(link):
    """The link as it was written before ancestors had `allow_circles`."""
    address, _, packed = link.partition("#v2.")
    content = json.loads(zlib.decompress(urlsafe_b64decode(packed + "==")))
    for ancestor in content["ancestors"]:
        for name in "allow_circles", "timed_out", "others", "others_finished":
            del ancestor[name]
    packed = urlsafe_b64encode(zlib.compress(json.dumps(content).encode())).decode()
    return f"{address}#v2.{packed.rstrip('=')}"


def test_an_ancestor_with_circles_says_so_and_so_does_its_link(app, follow):
    def says_its_terms(page):
        expect(page["#total"]).to_have_text("DCJ halving distance 4")
        expect(page["#total-proof"]).to_have_text("optimal with circles allowed")
        expect(page["#warnings"]).to_contain_text("There is no guide")

    app.open(file("circles.json", halved_with_circles()))
    says_its_terms(app)
    link = app.share("Copy link")
    says_its_terms(follow(link))
    says_its_terms(follow(without_terms(link)))


def test_searching_again_keeps_the_ancestors_terms(app):
    saved = json.loads(halved_with_circles())
    saved["results"][0] |= {"lower_bound": 3, "optimal": False}  # as if it had been cut short
    app.open(file("circles.json", json.dumps(saved)))
    expect(app["#total-proof"]).to_have_text("not proven: at least 3, with circles allowed")
    app.press("Search again")
    expect(app["#total-proof"]).to_have_text("optimal with circles allowed")
    (found,) = json.loads(app.download("Result (JSON)"))["ancestors"]
    assert (found["total"], found["lower_bound"], found["allow_circles"]) == (4, 4, True)


def test_cancel_keeps_the_best_so_far(app):
    app.singular.fill(simulated(600, 420))
    app.duplicated.fill("")
    app["#k"].select_option("4")
    app.settled()
    app.press("More")
    app.press("Ancestor")
    expect(app["#total"]).to_contain_text("between")
    app.press("Cancel")
    expect(app["#total-proof"]).to_contain_text("not proven: at least")
    expect(app.picture).to_contain_text("Ancestor")


def test_the_ancestor_of_annotations_works_in_other_views(app):
    texts = noisy_tables(400, 2, 4)[:3]
    pair = doubledist.read_pair(*(text.encode() for text in texts), min_block=5)
    result = doubledist.halve(pair.duplicated, pair.singular)
    app.open(*map(file, ("out.bed", "poly.bed", "groups.tsv"), texts))
    expect(app["#basis"]).to_contain_text("collinear blocks")
    app.view("Ancestor")
    expect(app["#total"]).to_have_text(f"DCJ total {result.total}")
    assert app.download("Ancestor's table").decode() == result.tsv()
    app.press("Take it as S")
    expect(app["#warnings"]).to_contain_text("inferred ancestor")
    expect(app.distance).to_have_text(str(result.double_distance))
    app.view("Karyotype")
    expect(app.picture).to_contain_text("Chromosome of ancestor")
