"""Lost genes and blocks, in the page."""

import gzip
import json
import math
import re
import struct
from pathlib import Path

import pytest
from playwright.sync_api import expect

import doubledist
from doubledist.library.simulation.tables import noisy_tables
from e2e.app import file
from tests.annotations import gff3
from tests.support import FORMATS

STORED = Path(__file__).parents[1] / "tests/stored"
NAMES = "out.bed", "poly.bed", "groups.tsv"


def test_a_typed_pair_with_single_genes_is_offered_losses_first(app):
    app.solve("[1 2 3 4 5 6]", "[1 -4 -3 6] [1 2 5 6]", "dcj")
    expect(app.problem.get_by_role("button").first).to_have_text("Solve with gene losses")
    app.press("Solve with gene losses")
    expect(app.distance).to_have_text("1")
    app.view("Chromosomes")
    expect(app["#viewport .lost[data-gene]"]).to_have_count(4)
    app.page.get_by_label("Genes that count").select_option("drop")
    expect(app.distance).to_have_text("0")
    expect(app["#basis"]).to_contain_text("4 of the 8 genes of D")


def test_gene_tables_become_blocks_and_n_solves_again(app, follow):
    texts = noisy_tables(400, 2, 4)[:3]
    pair = doubledist.read_pair(*(text.encode() for text in texts), min_block=5)
    result = doubledist.double_distance(pair.singular, pair.duplicated, math.inf, losses=True)
    app["#k"].select_option("dcj")
    app.open(*map(file, NAMES, texts))
    expect(app.distance).to_have_text(str(result.distance))
    expect(app["#basis"]).to_contain_text("collinear blocks of at least 5")
    assert app.download("Blocks").decode() == result.tsv("blocks")
    assert app.download("Orthologs").decode() == result.tsv("orthologs")
    saved = app.download("Result (JSON)")
    assert json.loads(saved)["input"]["min_block"] == 5

    for size, outcome, words in (999, app.problem, "no collinear"), (9, app["#basis"], "least 9"):
        app["#min-block"].fill(str(size))
        app["#min-block"].press("Enter")
        expect(outcome).to_contain_text(words)
    expect(app.page).to_have_url(re.compile("#v2"))
    app.settled()
    app.page.wait_for_timeout(300)  # the address follows a moment later
    link = app.page.url
    basis, distance = app["#basis"].inner_text(), app.distance.inner_text()

    app.page.get_by_label("Genes that count").select_option("drop")
    expect(app["#warnings"]).to_contain_text("by position with blocks of at least 5 genes")
    app.open(file("saved.json", saved))
    expect(app["#basis"]).to_contain_text("collinear blocks of at least 5")
    assert app.download("Blocks").decode() == result.tsv("blocks")

    other = follow(link)
    expect(other["#basis"]).to_have_text(basis)
    expect(other.distance).to_have_text(distance)


@pytest.mark.slow
def test_a_block_of_thousands_of_genes(app):
    app.open(*map(file, NAMES, noisy_tables(12_000, 1, 0)[:3]))
    expect(app["#basis"]).to_contain_text("in 2 collinear blocks")
    expect(app.distance).to_have_text("0")


def test_a_misfit_stands_beside_the_number(app):
    app.open(*map(file, NAMES, noisy_tables(400, 2, 4, copies=3)[:3]))
    expect(app["#answer #warnings"]).to_contain_text("This looks like 1:3 data")
    app.open(FORMATS / "clean.unimog")
    expect(app.distance).to_have_text("6.5")
    expect(app["#warnings"]).to_be_hidden()


def test_a_version_2_link_opens_whole(visit, url):
    app = visit(url + (STORED / "link-v2.txt").read_text().strip())
    expect(app.distance).to_have_text("1")
    expect(app["#basis"]).to_contain_text("4 collinear blocks of at least 2")
    expect(app["#viewport .lost[data-gene]"]).to_have_count(6)


def test_a_large_annotation_is_condensed_to_its_genes(app, tmp_path):
    out, poly, groups = noisy_tables(400, 2, 4)[:3]
    pair = doubledist.read_pair(out.encode(), poly.encode(), groups.encode(), min_block=5)
    result = doubledist.double_distance(pair.singular, pair.duplicated, math.inf, losses=True)
    packed = gzip.compress("".join(gff3(poly, exons=90)).encode(), 0)
    assert len(packed) > 20e6
    app["#k"].select_option("dcj")
    files = {"out.bed": out.encode(), "poly.gff3.gz": packed, "groups.tsv": groups.encode()}
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    app.open(*(tmp_path / name for name in files))
    expect(app.distance).to_have_text(str(result.distance))
    assert app.download("Orthologs").decode().replace("gene-", "") == result.tsv("orthologs")


def test_the_simulated_genome_is_pointed_at_zoomed_and_arranged(app):
    app.example("simulated")
    expect(app["#basis"]).to_contain_text("collinear blocks")
    app.settled()
    expect(app["#viewport .left-out"]).to_have_count(2)
    app["#viewport path.target"].first.dispatch_event("pointerover")
    expect(app["#pointed"]).to_contain_text(re.compile(r"Block \d+: \d+ genes, .* Sg\d+ to Sg"))
    app["#viewport .cell"].first.dispatch_event("click")
    expect(app.picture).to_contain_text(re.compile("chr1, in [Mk]b"))

    app.view("Ribbons")
    bars = app["#viewport [data-chromosome^='D:']"]
    expect(bars).to_have_count(1)  # the zoom holds here too
    app.press("Reset the figure")
    expect(bars).to_have_count(14)
    first = bars.first.get_attribute("data-chromosome")
    flipped = "flipped" in bars.first.text_content()
    bars.first.click()
    app.press("Move right")
    expect(bars.nth(1)).to_have_attribute("data-chromosome", first)
    app.press("Flip")
    expect(bars.nth(1).filter(has_text="flipped")).to_have_count(0 if flipped else 1)
    app.press("Hide")
    expect(bars).to_have_count(13)
    assert "Not shown: 1 chromosome of D" in app.download("SVG").decode()
    width, height = struct.unpack(">II", app.download("PNG")[16:24])
    assert 1e6 < width * height <= 16e6


def test_a_genome_opens_on_its_dot_plot_and_a_link_keeps_the_arrangement(app, follow):
    app.open(file("pair.txt", doubledist.format_genomes(doubledist.simulate(120, 3, 6))))
    expect(app["#tab-dotplot"]).to_have_attribute("aria-selected", "true")
    app.view("Karyotype")
    app.page.get_by_label("Breakpoints").check()
    expect(app["#viewport .joints"].first).to_be_attached()
    app.page.wait_for_timeout(300)  # the address follows a moment later
    expect(follow(app.page.url)["#viewport .joints"].first).to_be_attached()
