"""The figures of three to six copies. They must hold for any resolution, so most are random."""

import math
import re
from collections import Counter
from xml.etree import ElementTree

import pytest

from doubledist import InputError, double_distance, parse_genomes, read_pair
from doubledist.graph.breakpoint import breakpoint_graph
from doubledist.graph.scenario import find_scenario, join
from doubledist.graph.switches import with_switches
from doubledist.model.comparison import Comparison, Located, pair_of
from doubledist.model.genome import Genome
from doubledist.results.result import Result
from doubledist.solvers.solution import Solution
from doubledist.views.drawing.chromosomes.tracks import Ancestry
from doubledist.views.drawing.shapes import LEGIBLE
from doubledist.views.drawing.svg import for_page
from doubledist.views.view import Arrangement, Request
from tests import reference
from tests.support import BREAD_WHEAT, figures_of, needs_real, random_pair, seeded, with_losses
from tests.test_fitting import SLIDE, assert_fits

TRIPLED = "S = [1 2 3]  D = [1 2 3] [1 -2 3] [2 1 3]"
DRAWN = "graph", "chromosomes", "dotplot", "ribbons", "karyotype", "scenario", "profile"
BLOCK = re.compile(r"Block \d+: (?P<genes>\d+) genes?, copy (?P<copy>\d).* D (?P<d>\w+): ")


def resolved(rng, text, copies):
    """A solution for DCJ with a random resolution."""
    graph = breakpoint_graph(*parse_genomes(text), copies, losses=True)
    digits = (str(copy) for _ in graph.genes for copy in rng.sample(range(copies), copies))
    return Solution(with_switches(graph, "".join(digits)), math.inf)


def random_solutions(count, sizes):
    for number, rng in enumerate(seeded(count)):
        copies = 3 + number % 4
        text = with_losses(rng, random_pair(rng, rng.choice(sizes), copies), rng.choice((0, 0.5)))
        yield text, resolved(rng, text, copies)


def drawn(solution, view, request=None):
    picture = figures_of(solution.graph).draw(view, solution, request or Request())
    return ElementTree.fromstring(for_page(picture.scene, picture.description))


@pytest.mark.parametrize("view", ["squares", "steps", "ancestor"])
def test_a_view_of_squares_says_that_it_needs_two_copies(view):
    with pytest.raises(InputError, match=r"needs? two copies.* 3"):
        double_distance(*parse_genomes(TRIPLED), copies=3).svg(view)


@pytest.mark.parametrize("view", [*DRAWN, "build"])
def test_no_figure_of_three_copies_speaks_of_two(view):
    svg = double_distance(*parse_genomes(TRIPLED), math.inf, copies=3).svg(view)
    words = " ".join(ElementTree.fromstring(svg).itertext())
    assert "DCJ distance, with 3 copies" in words or "σk distance, with 3 copies" in words
    assert not [each for each in ("doubl", "second copy", "′", "S1", "two genes") if each in words]


def test_a_scenario_has_as_many_operations_as_the_distance_and_reaches_d():
    for text, solution in random_solutions(80, sizes=(1, 2, 3, 5, 12)):
        graph = solution.graph
        witness = witness_of(solution)
        operations = find_scenario(graph).operations
        assert len(operations) == reference.rescore_with_losses(
            text, witness, math.inf, graph.copies
        )
        mates = graph.surviving.copy()
        for dcj in operations:
            join(mates, dcj.joined)
        assert mates == graph.d


@pytest.mark.parametrize("view", DRAWN)
def test_a_slide_fits_and_has_no_labels_on_each_other(view):
    for _, solution in random_solutions(8, sizes=(1, 2, 4, 9, 50)):
        picture = figures_of(solution.graph).draw(view, solution, SLIDE._replace(step=1, gene="1"))
        assert_fits(picture, SLIDE, least_scale=LEGIBLE)


def test_on_a_phone_the_scale_bars_of_the_tiers_keep_clear_of_the_names():
    row = " ".join(map(str, range(1, 2001))) + " |\n"
    text = f">Hordeum_vulgare\n{row}>Triticum_aestivum\n{row * 3}"
    graph = breakpoint_graph(*parse_genomes(text), 3)
    phone = Request(width=350, height=2000)
    assert_fits(figures_of(graph).draw("ribbons", Solution(graph, 2), phone), phone, LEGIBLE)


def of_class(element, name):
    return [each for each in element.iter() if name in each.get("class", "").split()]


def tooltip(element):
    return element.find("{*}title").text


def witness_of(solution):
    graph = solution.graph
    members = pair_of(Located(graph.singular), Located(graph.duplicated), graph.copies)
    return Result(Comparison(members, losses=True), solution).witness


def test_the_chromosomes_that_are_drawn_are_those_of_the_witness():
    for _, solution in random_solutions(24, sizes=(1, 2, 5)):
        graph = solution.graph
        rows = Ancestry(graph).doubling
        assert len({row.name for row in rows}) == len(rows)
        multiple, _ = parse_genomes(witness_of(solution))
        shown = Genome("S", tuple(graph.chromosomes(rows)))
        assert Counter(shown.adjacencies()) == Counter(multiple.adjacencies())

        # Each gene is drawn in S multiplied and in D, and the genes of a family never look alike.
        looks = Counter(
            (gene.get("data-gene"), gene.get("class"), len(of_class(gene, "dotting")), index.text)
            for gene in of_class(drawn(solution, "chromosomes"), "gene")
            for index in of_class(gene, "index")
        )
        assert set(looks.values()) == {2}
        assert len({each[:3] for each in looks}) == len(looks) == graph.size // 2


def test_each_tier_has_the_blocks_of_its_copy_and_just_their_chromosomes():
    for _, solution in random_solutions(16, sizes=(1, 3, 12)):
        graph = solution.graph
        tiers = of_class(drawn(solution, "ribbons"), "tier")
        assert len(tiers) == graph.copies
        total = 0
        for copy, tier in enumerate(tiers, 1):
            found = [BLOCK.match(tooltip(ribbon)) for ribbon in of_class(tier, "ribbon")]
            assert {int(each["copy"]) for each in found} <= {copy}
            bars = {each.get("data-chromosome", "") for each in tier.iter()}
            assert {bar for bar in bars if bar[:1] == "D"} == {f"D:{each['d']}" for each in found}
            on_copy = sum(int(each["genes"]) for each in found)
            assert on_copy <= len(graph.genes)
            total += on_copy
        assert total == graph.size // 2


def test_a_stray_gene_brings_no_chromosome_into_a_tier_but_is_counted_and_can_be_seen():
    genes = " ".join(map(str, range(2, 200)))
    text = f"S = [1 {genes}]  D = [1 {genes}] [1 {genes} 1] [{genes}]"
    solution = Solution(breakpoint_graph(*parse_genomes(text), 3), math.inf)
    whole = drawn(solution, "ribbons")
    assert len(of_class(whole, "ribbon")) == 3
    assert "1 gene in all" in " ".join(whole.itertext())
    for request in Request(gene="1"), Request(arrangement=Arrangement(zoom=["D:2"])):
        assert "in all" not in " ".join(drawn(solution, "ribbons", request).itertext())
    assert len(of_class(drawn(solution, "ribbons", Request(gene="1")), "sought")) == 3


def test_a_projector_gets_every_tier_on_some_page():
    _, solution = list(random_solutions(4, sizes=(9,)))[-1]
    _, pages = figures_of(solution.graph).draw("ribbons", solution, SLIDE).part
    pictures = [drawn(solution, "ribbons", SLIDE._replace(page=page)) for page in range(pages)]
    assert pages > 1
    assert sum(len(of_class(each, "tier")) for each in pictures) == solution.graph.copies == 6


def test_dots_curves_and_the_details_of_a_gene_have_every_copy():
    for rng, copies in zip(seeded(3), (3, 4, 6), strict=True):
        solution = resolved(rng, with_losses(rng, random_pair(rng, 12, copies), 0.2), copies)
        names = {f"copy{copy}" for copy in range(1, copies + 1)}
        for view in "dotplot", "karyotype":
            paths = of_class(drawn(solution, view), "of-many")
            in_plot = [each for each in paths if not each.get("d").startswith(("M2 9", "M2.0 9"))]
            assert {each.get("class").split()[-2] for each in in_plot} == names
        numbers = {each.text for each in of_class(drawn(solution, "dotplot"), "of-copy")}
        assert len(numbers) == (copies if copies > 3 else 0)
        figures = figures_of(solution.graph)
        rows = figures.details(figures.search.find("5").chosen, solution)["rows"]
        headings = [row["heading"].split(",")[0] for row in rows]
        assert headings == ["S", *(f"Copy {copy}" for copy in range(1, copies + 1))]


def test_the_frames_of_a_scenario_keep_their_genes_and_end_with_no_breakpoint():
    for _, solution in random_solutions(4, sizes=(3,)):
        figures = figures_of(solution.graph)
        for step in range(int(solution.distance) + 1):
            picture = figures.draw("scenario", solution, Request(step=step, playable=True))
            for frame in *picture.lead_in, picture.scene:
                svg = ElementTree.fromstring(for_page(frame, ""))
                assert len(of_class(svg, "moves")) == solution.graph.size // 2
        assert "That is the goal" in picture.description
        assert len(of_class(svg, "breakpoint")) == 1  # that of the legend


def test_a_figure_of_four_copies_says_that_it_models_one_multiplication():
    four = double_distance(*parse_genomes("S = [1 2]  D = [1 2] [1 2] [2 1] [1 -2]"), copies=4)
    assert "one multiplication" in four.svg()
    assert "one multiplication" not in double_distance(*parse_genomes(TRIPLED), copies=3).svg()


def test_the_chromosomes_of_a_canonical_pair_each_have_their_own_colour():
    graph = breakpoint_graph(*parse_genomes("A = [1] [2] [3]  B = [1 2 3]"), copies=1)
    genes = of_class(drawn(Solution(graph, 2), "chromosomes"), "gene")
    assert {gene.get("class") for gene in genes} == {"gene c0", "gene c1", "gene c2"}


@needs_real
@pytest.mark.slow
def test_the_tiers_of_bread_wheat_are_its_subgenomes():
    barley, wheat, homologs = BREAD_WHEAT
    pair = read_pair(barley, wheat, homologs=homologs, copies=3, min_block=10)
    result = double_distance(pair.singular, pair.duplicated, math.inf, copies=3, losses=True)
    tiers = of_class(ElementTree.fromstring(result.svg("ribbons")), "tier")
    bars = [[each.get("data-chromosome", "") for each in tier.iter()] for tier in tiers]
    in_d = {" ".join(bar.removeprefix("D:Ta") for bar in own if bar[:1] == "D") for own in bars}
    # 4A has a piece of 7B.
    assert in_d == {"1A 2A 3A 4A 5A 6A 7A", "1B 2B 3B 4B 4A 5B 6B 7B", "1D 2D 3D 4D 5D 6D 7D"}
