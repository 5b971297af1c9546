"""The views of whole genomes, and every view in programs that are not browsers."""

import math
import re
from functools import cache
from itertools import combinations
from xml.etree import ElementTree

import pymupdf
import pytest
import resvg_py

from doubledist import InputError, double_distance, halve, parse_genomes, read_pair, simulate
from doubledist.library.analysis import analyse_genomes
from doubledist.library.simulation.tables import noisy_tables
from doubledist.model.comparison import Located
from doubledist.pairing.options import Options
from doubledist.views import VIEWS
from doubledist.views.drawing.paint import STYLESHEET
from doubledist.views.figures import Figures
from doubledist.views.synteny.atlas import Atlas
from doubledist.views.synteny.retention import shares
from doubledist.views.view import Request
from tests.support import random_pair, seeded, solve

WHOLE = "dotplot", "ribbons", "karyotype"
SVG = "{http://www.w3.org/2000/svg}"


@cache
def from_tables():
    pair = read_pair(*(text.encode() for text in noisy_tables(1200, 4, 14)[:3]), min_block=5)
    return pair.singular, pair.duplicated


@cache
def genome():
    return double_distance(*from_tables(), math.inf, losses=True)


def typed(text):
    return double_distance(*parse_genomes(text), math.inf, losses=True)


def having(svg, *classes):
    elements = ElementTree.fromstring(svg).iter()
    return [e for e in elements if {*classes} <= {*e.get("class", "").split()}]


def words(svg):
    return " ".join(e.text for e in ElementTree.fromstring(svg).iter(f"{SVG}text"))


def bars(svg, letter):
    return [t.text for t in ElementTree.fromstring(svg).iter(f"{SVG}title") if t.text[0] == letter]


def by_mupdf(svg):
    return pymupdf.open(stream=svg.encode(), filetype="svg")[0].get_pixmap()


def by_resvg(svg):
    return pymupdf.Pixmap(pymupdf.Pixmap(bytes(resvg_py.svg_to_bytes(svg_string=svg))), 0)


@pytest.mark.parametrize("render", [by_mupdf, by_resvg])
@pytest.mark.parametrize("view", VIEWS)
def test_every_view_is_coloured_on_white_without_a_browser(view, render):
    pair = parse_genomes("S = [1 2 3]  D = [1 2 -3 1] [-3 2]")
    if view in WHOLE:
        pair = from_tables()
    if view == "resolution":
        blocks = read_pair(b"S = [1 2 3]  D = [1 2 3] [1 2 3]", min_block=2)
        pair = blocks.singular, blocks.duplicated
    if view == "ancestor":
        svg = halve(*reversed(pair)).svg()
    else:
        svg = double_distance(*pair, math.inf, losses=True).svg(view, step=4 * (view == "build"))
    assert not re.search("<style|<tspan|var\\(|[₀-₉]", svg)
    counts = render(svg).color_count(colors=True)
    total = sum(counts.values())
    assert counts[b"\xff\xff\xff"] > 0.3 * total
    assert counts.get(b"\0\0\0", 0) < 0.01 * total
    assert sum(n for rgb, n in counts.items() if max(rgb) - min(rgb) > 60) > 30


@pytest.mark.parametrize("view", [*WHOLE, "graph", "chromosomes", "scenario"])
def test_a_figure_states_its_measure_its_genes_and_n(view):
    stated = "Measure: DCJ double distance. Genes used: .* of the .* blocks of at least 5 genes"
    assert re.search(stated, words(genome().svg(view)))


def test_a_dot_lies_where_its_gene_does_and_has_the_colour_of_its_copy():
    svg = typed("S = [1 2 3 4]  D = [1 2 3 4] [1 -3 -2 4]").svg("dotplot")
    (frame,) = having(svg, "frame")
    width, height = (float(frame.get(side)) for side in ("width", "height"))
    found = {
        frozenset(
            (int(4 * (float(x) + 3) / width), int(8 * (1 - float(y) / height)))
            for x, y in re.findall(r"M(\S+) (\S+?)h", having(svg, "dots", copy)[-1].get("d"))
        )
        for copy in ("copy1", "copy2")
    }
    straight, inverted = {(i, i) for i in range(4)}, {(0, 4), (2, 5), (1, 6), (3, 7)}
    assert found == {frozenset(straight), frozenset(inverted)}


def test_the_dot_plot_shows_what_was_left_out_and_zooms():
    whole, part = (genome().svg("dotplot", zoom=zoom) for zoom in ((), ("chr1", "D:chr2")))
    dots = [having(svg, "left-out")[-1].get("d").count("M") for svg in (whole, part)]
    assert dots[0] > 4 * dots[1] > 0
    assert "chr2, in Mb" in words(part) or "chr2, in kb" in words(part)
    assert "chr2, in genes" in words(genome().svg("dotplot", zoom="chr1,chr2", unit="genes"))


def test_ribbons_are_untangled_and_obey_the_user():
    result = typed("S = [1 2] [3 4] [5 6]  D = [5 6] [-2 -1] [3 4] [1 2] [5 6] [3 4]")
    svg = result.svg("ribbons")
    assert [bar[2] for bar in bars(svg, "D")] == list("243615")
    assert [bar[2] for bar in bars(svg, "D") if "flipped" in bar] == ["2"]
    assert "2*" in words(svg) and not having(svg, "inverted")
    svg = result.svg("ribbons", order=["5", "S:3"], flip=["3"], hide=["4"])
    assert [bar[2] for bar in bars(svg, "D")] == list("52361")
    assert bars(svg, "S")[0][2] == "3"
    assert (len(having(svg, "ribbon")), len(having(svg, "inverted"))) == (5, 1)
    assert "Not shown: 1 chromosome of D" in words(svg)


def test_a_karyotype_merges_bars_and_marks_breakpoints_if_asked():
    result = typed("S = [1 2 3 4 5]  D = [1 2 3 4 5] [1 -3 -2 4 5]")
    plain, marked = (result.svg("karyotype", breakpoints=on) for on in (False, True))
    assert len(having(plain, "flat")) == 4  # two in the key
    assert not having(plain, "joints") and "Retention" not in plain
    assert having(marked, "joints")[0].get("d").count("M") == 2
    assert len(having(genome().svg("karyotype"), "dots", "curve")) == 2 * 4


def test_retention_in_windows():
    assert shares([1, 1, 0, 0, 1], 2) == [(1, 1), (2, 0.5), (3, 0), (4, 0.5)]


@pytest.mark.parametrize(
    ("view", "options", "message"),
    [
        ("ribbons", {"hide": ["chr99"]}, "no chromosome 'chr99'"),
        ("ribbons", {"hide": "S:chr1,S:chr2,S:chr3,S:chr4"}, "all chromosomes of S are hidden"),
        ("dotplot", {"zoom": ["D:chr1", "chr1"]}, "one chromosome of S and then one of D"),
        ("dotplot", {"zoom": "chr1,chr1,chr2"}, "one chromosome of S and then one of D"),
        ("graph", {"rename": ["maize"]}, "a name for S and one for D.* got 1 name"),
        ("dotplot", {"flip": ["chr1"]}, "dotplot has no option flip"),
        ("karyotype", {"unit": "cM"}, "genes or bp"),
    ],
)
def test_options_that_do_not_fit_are_refused(view, options, message):
    with pytest.raises(InputError, match=message):
        genome().svg(view, **options)


def test_a_large_graph_is_summed_up_on_a_page():
    result = double_distance(*simulate(300, 8, 200), math.inf)
    svg = result.svg("graph")
    assert int(ElementTree.fromstring(svg).get("height")) < 700
    assert f"Cycles: {sum(result.cycle_lengths.values()):,}," in words(svg)
    assert having(result.svg("graph", gene="7"), "vertex")


def test_every_small_pair_has_a_ribbon_for_each_block():
    for rng in seeded(40):
        result = solve(random_pair(rng, 5), 6)
        svgs = {view: result.svg(view) for view in WHOLE}
        assert len(having(svgs["ribbons"], "ribbon")) == result.tsv().count("\n") - 1
        assert not any(re.search(r"\b(nan|inf)\b", svg) for svg in svgs.values())


def test_25_chromosomes_have_25_colours():
    colours = re.findall(r"\.c\d+ \{ fill: #(\w+)", STYLESHEET.read_text())
    pairs = combinations(map(bytes.fromhex, colours), 2)
    assert len(colours) == 25 and min(math.dist(*pair) for pair in pairs) > 30


@pytest.mark.parametrize("view", WHOLE)
def test_names_stay_text_and_a_gene_is_found(view):
    text = '>"><img onerror=x>\n// chromosome <b>&\n<b> a&b |\n>D\n<b> a&b <b> |\na&b |'
    svg = typed(text).svg(view, gene="a&b")
    assert not {e.tag for e in ElementTree.fromstring(svg).iter()} & {f"{SVG}b", f"{SVG}img"}
    assert len(having(svg, "sought")) == 2


def test_a_figure_owns_up_to_circles_and_to_what_is_hidden():
    result = typed("S = (1 2) [3]  D = (1 2) (1 2) [3] [3]")
    assert all("Circular chromosomes are drawn open" in words(result.svg(view)) for view in WHOLE)
    assert "Grey is from what is not shown" in words(result.svg("karyotype", hide=["S:1"]))
    assert "no block in common" in words(result.svg("dotplot", zoom=["1", "3"]))


@pytest.mark.parametrize(("view", "atlases"), [*((view, 1) for view in WHOLE), ("ancestor", 2)])
def test_a_second_draw_builds_no_atlas(view, atlases, monkeypatch):
    """The ancestor has two: one with D, and one with the guide."""
    built = []
    build = Atlas.__init__

    def counting(atlas, *arguments, **keywords):
        built.append(atlas)
        build(atlas, *arguments, **keywords)

    monkeypatch.setattr(Atlas, "__init__", counting)
    genomes = parse_genomes("S = [1 2 3 4]  D = [1 2 3 4] [1 -3 -2 4]")
    analysis = analyse_genomes([Located(each) for each in genomes], Options())
    solution = analysis.solve(math.inf)
    ancestor = analysis.halve(math.inf, allow_circles=False, time_limit=math.inf)
    figures = Figures(analysis.comparison, analysis.graph)

    figures.draw(view, solution, Request(width=900), ancestor=ancestor)
    assert len(built) == atlases
    figures.draw(view, solution, Request(width=200), ancestor=ancestor)
    assert len(built) == atlases
