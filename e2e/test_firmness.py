"""How firm a real answer is, in the page: by N, where the data does not fit, and without chr0."""

from pathlib import Path

from playwright.sync_api import expect

import doubledist
from doubledist.library.simulation.tables import noisy_tables
from e2e.app import file
from e2e.test_access import AXE, serious

REPORTS = Path(__file__).parents[1] / "tests/reports"
STORED = Path(__file__).parents[1] / "tests/stored"


def report(name):
    return sorted((REPORTS / name).iterdir())


def test_the_small_plot_and_the_view_show_each_n_and_a_click_chooses_it(app):
    texts = noisy_tables(600, 2, 4, short_inversions=10)[:3]
    distances = []
    for size in 3, 5, 10, 20:
        pair = doubledist.read_pair(*(text.encode() for text in texts), min_block=size)
        distances.append(
            str(doubledist.double_distance(pair.singular, pair.duplicated, "dcj").distance)
        )
    assert len(set(distances[1:])) == 3
    app.open(*map(file, ("out.bed", "poly.bed", "groups.tsv"), texts))
    expect(app["#by-n b"]).to_have_text(distances)
    app["#by-n [data-n='20']"].click()
    expect(app.distance).to_have_text(distances[3])
    expect(app["#min-block"]).to_have_value("20")
    expect(app["#by-n [aria-pressed='true']"]).to_be_focused()

    app.press("Enlarge")
    expect(app["#viewport .value"]).to_have_text(distances)
    app["#viewport [data-n='10']"].press("Enter")
    expect(app.distance).to_have_text(distances[2])
    expect(app["#viewport .current .value"]).to_have_text(distances[2])
    app.page.get_by_label("Genes that count").select_option("losses")
    expect(app["#instead"]).to_contain_text("chosen in blocks")
    expect(app["#resolution"]).to_be_hidden()


def test_chr0_is_warned_of_before_the_number_and_can_be_ticked_away(app, follow):
    app.open(*report("chr0-of-unplaced-contigs"))
    expect(app.distance).to_have_text("12")
    expect(app["#proof"]).to_have_text("optimal, but see the warning")
    assert app["#warnings"].bounding_box()["y"] < app.distance.bounding_box()["y"]
    app.press("list of sequences.")
    expect(app.page.get_by_role("checkbox", name="chr0")).to_be_focused()
    app.page.evaluate(AXE.read_text())
    assert serious(app) == []
    app.page.keyboard.press("Space")
    app.press("Leave out")
    expect(app.distance).to_have_text("2")
    expect(app["#proof"]).to_have_text("optimal")
    expect(app["#by-n [data-n='5'] b"]).to_have_text("2")
    link = app.share("Copy link")
    assert "#v4." in link

    app["#patterns"].fill("scaffold_*")
    app.press("Leave out")
    expect(app.problem).to_contain_text("No sequence matches 'scaffold_*'")
    expect(app["#patterns"]).to_have_value("scaffold_*")
    expect(app.page.get_by_role("checkbox", name="chr0")).to_be_checked()
    expect(follow(link)["#basis"]).to_contain_text("without chr0")


def test_d_can_come_as_a_file_for_each_subgenome(app):
    app.open(*report("subgenome-files"))
    for role, name in ("As S", "out"), ("As D", "polyA"), ("Other subgenome", "polyB"):
        app["#picker label"].filter(has_text=role).locator("select").select_option(name)
    app.press("Use these two")
    expect(app.distance).to_have_text("3")
    expect(app["#file-list li"].filter(has_text="polyB.bed")).to_contain_text("of D (polyB)")
    expect(app["#picker select"].last).to_have_value("polyB")


def test_a_version_4_link_with_parts_and_exclusion_opens_whole(url, follow):
    app = follow(url + (STORED / "link-v4-sequences.txt").read_text().strip())
    expect(app["#quote"]).to_contain_text("of out and polyA,polyB is 2,")
    expect(app["#quote"]).to_contain_text("without chr0")
    expect(app["#viewport .current .value"]).to_have_text("2")


def test_an_old_link_whose_blocks_now_have_other_genes_finds_its_ancestor_again(url, follow):
    """Release 0.2.0 let s20 stand for its tandem array, and the ancestor in the link has that."""
    app = follow(url + (STORED / "link-v2-blocks.txt").read_text().strip())
    expect(app["#total"]).to_have_text("DCJ total 1")
    expect(app.picture).to_be_visible()
    expect(app.problem).to_be_hidden()
    assert "s20b" in app.download("Ancestor's gene order").decode()
