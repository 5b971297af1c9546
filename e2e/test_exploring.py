"""Looking around in a real genome: single genes, one chromosome, and other names."""

import re
from pathlib import Path

from playwright.sync_api import expect

from e2e.app import file
from e2e.test_access import AXE, serious
from tests.test_genes import FILES

STORED = Path(__file__).parents[1] / "tests/stored"


def choose_n(app, n):
    app["#min-block"].fill(str(n))
    app["#min-block"].press("Enter")
    expect(app["#basis"]).to_contain_text(f"at least {n} genes")
    app.settled()


def open_tables(app):
    app.open(*(file(name, text) for name, text in FILES.items()))
    app.page.get_by_label("Genes that count").select_option("blocks")
    expect(app["#basis"]).to_contain_text("collinear block")
    choose_n(app, 3)
    app.view("Dot plot")


def test_a_gene_is_chosen_with_the_keyboard_and_its_panel_leads_on(app):
    open_tables(app)
    title, panel, keys = app["#gene-title"], app["#gene-panel"], app.page.keyboard
    app.page.get_by_label("Find a gene").fill("zB")
    expect(title).to_have_text("5 genes match")
    for key in "ArrowDown", "ArrowDown", "Enter":
        keys.press(key)
    expect(title).to_have_text("Gene Zb2")
    expect(panel).to_be_focused()
    expect(panel.locator(".kin")).to_have_count(3)
    expect(app["#viewport .sought"]).to_have_count(2)

    panel.get_by_role("button", name="same").click()
    expect(panel).to_contain_text("Left out. It has no homolog")
    expect(panel).to_contain_text("D, chr2")
    app.page.evaluate(AXE.read_text())
    assert not serious(app)

    app.page.get_by_label("Find a gene").fill("zb4")
    expect(panel).to_contain_text("In block 2")
    choose_n(app, 6)
    expect(panel).to_contain_text("no block of at least 6 genes")
    panel.press("Escape")
    expect(panel).to_be_hidden()
    expect(app["#gene"]).to_be_focused()


def test_a_zoom_and_new_names_are_kept(app, follow):
    open_tables(app)
    app["#viewport [data-s]:not([data-d])"].click()
    expect(app.picture).to_contain_text("out (S), chromosome chr1")
    expect(app["#zoom-d"]).to_have_value("")
    app.press("Download")
    app.press("Rename the genomes…")
    app.page.evaluate(AXE.read_text())
    assert not serious(app)
    app.page.get_by_label("Name of D").fill("Zea <mays>")
    app.page.keyboard.press("Enter")
    expect(app.picture).to_contain_text("Zea <mays> (D)")
    assert "genes of Zea &lt;mays&gt;" in app.download("SVG").decode()
    expect(app.page).to_have_url(re.compile("#v4"))
    app.page.wait_for_timeout(300)  # the address follows a moment later
    link = app.page.url

    app.press("Reset the figure")
    expect(app["#zoom-s"]).to_have_value("")
    choose_n(app, 4)
    expect(app.picture).to_contain_text("Zea <mays> (D)")
    other = follow(link)
    expect(other.picture).to_contain_text(re.compile("chromosome chr1.*Zea <mays>"))


def test_a_version_4_link_opens_whole(url, follow):
    app = follow(url + (STORED / "link-v4.txt").read_text().strip())
    expect(app.picture).to_contain_text(re.compile(r"rice \(S\), chromosome 2.*maize \(D\), 12 g"))
    expect(app["#gene-title"]).to_have_text("Gene 4")
