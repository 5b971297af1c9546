"""Zooming, renaming, the names of chromosomes in ribbons, and the close-up of a step."""

import math
import re
from itertools import pairwise
from random import Random
from xml.etree import ElementTree

import pytest

from doubledist import double_distance, parse_genomes, read_pair, simulate
from doubledist.cli import main
from doubledist.library.analysis import analyse_genomes
from doubledist.model.comparison import Located
from doubledist.model.genome import Chromosome, Genome
from doubledist.pairing.options import Options
from doubledist.views import VIEWS
from doubledist.views.drawing.shapes import SMALL_FONT, text_width
from doubledist.views.drawing.svg import for_page
from doubledist.views.figures import Figures
from doubledist.views.view import Arrangement, Request
from tests.test_figures import SVG, bars, genome, having, typed, words
from tests.test_genes import FILES


def drawn(genomes, view, **request):
    analysis = analyse_genomes([Located(each) for each in genomes], Options(losses=True))
    figures = Figures(analysis.comparison, analysis.graph)
    return for_page(figures.draw(view, analysis.solve(math.inf), Request(**request)).scene, "")


THREE = "S = [1 2] [3 4 5] [6]  D = [1 2 3] [4 5] [1 2 6] [3 4 5] [6]"


@pytest.mark.parametrize(
    ("zoom", "dots", "title"),
    [("2", 6, "S, chromosome 2"), ("D:1", 3, "D, chromosome 1"), (",5", 1, "D, chromosome 5")],
)
def test_one_chromosome_against_all_of_the_other_genome(zoom, dots, title):
    svg = typed(THREE).svg("dotplot", zoom=zoom)
    paths = [path.get("d") for path in having(svg, "dots") if path.get("d") != "M2 9h24"]
    assert "".join(paths).count("M") == dots
    assert re.findall(r"[SD], chromosome \d", words(svg)) == [title]


def test_zoomed_ribbons_keep_the_chromosomes_that_share_a_block():
    svg = drawn(parse_genomes(THREE), "ribbons", arrangement=Arrangement(zoom=["S:2"]))
    assert {bar[2] for bar in bars(svg, "S")} == {"2"}
    assert {bar[2] for bar in bars(svg, "D")} == {"1", "2", "4"}


@pytest.mark.parametrize("view", VIEWS)
def test_new_names_reach_every_view(view, tmp_path):
    (tmp_path / "pair.txt").write_text("oldS = [1 2 3]  oldD = [1 2 -3 1] [-3 2]")
    out = tmp_path / "figure.svg"
    options = ["--view", view, "--rename", "rice, <maize>", "-o", str(out)]
    if view == "resolution":
        (tmp_path / "pair.txt").write_text("oldS = [1 2 3]  oldD = [1 2 3] [1 2 3]")
        options += "--min-block", "2,3"
    assert main(["draw", str(tmp_path / "pair.txt"), *options]) == 0
    assert "<maize>" in words(out.read_text())
    assert not re.search("old[SD]", out.read_text())


def test_a_new_name_is_in_the_footnotes_and_a_warning_gets_a_key():
    old_s, old_d = (each.name for each in genome().genomes)
    text = words(genome().svg("karyotype", rename=["", "Zea mays, B73"]))
    assert f"{old_s} and Zea mays, B73" in text and "genes of Zea mays, B73" in text
    assert f"of {old_d}" not in text
    single = " ".join(map(str, range(1, 80)))
    pair = read_pair(f"out = [{single}]  poly = [{single}]".encode(), losses=True)
    result = double_distance(pair.singular, pair.duplicated, losses=True)
    text = words(result.svg("dotplot", rename="a,b"))
    assert re.search(r"Warning: .*poly .*\(b was read as poly\.\)", text)


def test_the_command_line_finds_a_gene_by_its_name(tmp_path, capsys):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    out, poly, pairs = (str(tmp_path / name) for name in FILES)
    options = ["--homologs", pairs, "--min-block", "3", "--view", "dotplot", "--gene", "act1"]
    assert main(["draw", out, poly, *options]) == 0
    assert len(having(capsys.readouterr().out, "sought")) == 2


def uneven(chromosomes, seed):
    """A doubling whose chromosomes have 1 to 200 genes, and names like those of cotton."""
    dice = Random(seed)
    orders = [
        tuple(f"{number}.{i}" for i in range(dice.choice([1, 3, 30, 200])))
        for number in range(chromosomes)
    ]

    def named(letters):
        return tuple(
            Chromosome(genes, name=f"{letter}{number:02}")
            for letter in letters
            for number, genes in enumerate(orders, 10)
        )

    return Genome("S", named("G")), Genome("D", named("AD"))


@pytest.mark.parametrize("width", [300, 960])
@pytest.mark.parametrize("chromosomes", [3, 13, 30])
def test_every_chromosome_in_ribbons_has_a_name_that_no_other_touches(chromosomes, width):
    singular, duplicated = uneven(chromosomes, seed=chromosomes)
    svg = drawn([singular, duplicated], "ribbons", width=width)
    lines = {}  # by their height: the stretches that names take
    names = []
    for text in ElementTree.fromstring(svg).iter(f"{SVG}text"):
        if re.fullmatch(r"[AD]?\d\d\*?", text.text):
            names.append(text.text.rstrip("*"))
            x, y, size = text.get("x"), text.get("y"), text_width(text.text, SMALL_FONT)
            if x is None:
                x, y, _ = re.findall(r"-?[\d.]+", text.get("transform"))
                size = SMALL_FONT
            lines.setdefault(y, []).append((float(x) - size / 2, float(x) + size / 2))
    of_s = [each.name[1:] for each in singular.chromosomes]
    assert sorted(names) == sorted([*of_s, *of_s, *(each.name for each in duplicated.chromosomes)])
    for stretches in lines.values():
        assert all(one[1] <= other[0] + 0.2 for one, other in pairwise(sorted(stretches)))


def close_up(svg):
    """The genes of the upper and of the lower row, and all words."""
    (place,) = having(svg, "close-up")
    rows = {}
    for gene in place.iterfind("*[@data-gene]"):
        top = gene.find(f"{SVG}path").get("d").split()[1].partition("L")[0]
        rows.setdefault(top, []).append(gene.get("data-gene"))
    return *rows.values(), [text.text for text in place.iter(f"{SVG}text")]


def test_a_short_inversion_among_thousands_of_genes_is_shown_gene_by_gene():
    genes = [f"g{i}" for i in range(3000)]
    inverted = [*genes[:1000], "-g1002", "-g1001", "-g1000", *genes[1003:]]
    pair = parse_genomes("S = [{0}]  D = [{0}] [{1}]".format(*map(" ".join, (genes, inverted))))
    before, after, labels = close_up(double_distance(*pair, math.inf).svg("scenario", step=1))
    assert "g999 g1000 g1001 g1002 g1003" in " ".join(before)
    assert "g999 g1002 g1001 g1000 g1003" in " ".join(after)
    assert {"g999", "g1000", "g1002", "g1003"} <= set(labels)
    counts = [int(label.replace(",", "")) for label in labels if re.fullmatch(r"[\d,]+", label)]
    assert sum(counts) + len(before) + len(after) == 2 * len(genes)


@pytest.mark.parametrize("width", [280, 960])
def test_each_kind_of_step_has_a_close_up_with_the_same_genes_before_and_after(width):
    analysis = analyse_genomes([*map(Located, simulate(90, 3, 70, seed=1))], Options())
    figures, solution = Figures(analysis.comparison, analysis.graph), analysis.solve(math.inf)
    kinds = set()
    for step in range(1, int(solution.distance) + 1):
        picture = figures.draw("scenario", solution, Request(step=step, width=width))
        before, after, _ = close_up(for_page(picture.scene, ""))
        assert sorted(before) == sorted(after) != []
        kinds.add(picture.step.name.partition(": ")[2])
    assert {"inversion", "translocation", "excision"} <= kinds
