"""Every figure is XML and can be saved as UTF-8, whatever its genes and genomes are called."""

import math
import sys
from xml.etree import ElementTree

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from doubledist import Chromosome, Genome, distance, double_distance, halve
from doubledist.views import VIEWS
from doubledist.views.drawing.shapes import Box, caption, shape, text_width
from doubledist.views.drawing.svg import for_page

RESULT_VIEWS = [name for name, view in VIEWS.items() if not {"ancestor", "blocks"} & {*view.needs}]
AWKWARD = [
    *("<b>", "</text>", "]]>", "<!--", "&", "&amp;", "&#1;", '"', "'"),  # markup
    *("{", "}", "{0}", "%", "%s", "%01", "\\", "-", "_a", "^h", "′", ",", "S:"),  # other syntax
    *(" ", "\t", "\n", "\r", "\x85", "\xa0", "\u2028"),  # whitespace
    *("\x00", "\x01", "\x0b", "\x1f", "\x7f", "\ud800", "\udcff", "\ufffe", "\uffff"),
    *("\U0001f33d", "\U0010ffff", "漢", "a_long_stretch_of_a_name"),
]
FORBIDDEN = "\x00\x01\x0b\x1f\ud800\udcff\ufffe\uffff"
ESCAPED = "%00%01%0B%1F%ED%A0%80%ED%B3%BF%EF%BF%BE%EF%BF%BF"

pieces = st.sampled_from(AWKWARD) | st.characters(exclude_categories=())
names = st.lists(pieces, max_size=4).map("".join)
family_names = names.filter(lambda name: name and not name.startswith("-"))  # that is its sign


@st.composite
def genome_of(draw, families):
    """The families' genes, in any order and direction, on one or two chromosomes."""
    genes = [draw(st.sampled_from(["", "-"])) + name for name in draw(st.permutations(families))]
    cut = draw(st.integers(0, len(genes) - 1))
    chromosomes = (
        Chromosome(tuple(part), circular=draw(st.booleans()), name=draw(names))
        for part in (genes[:cut], genes[cut:])
        if part
    )
    return Genome(draw(names), tuple(chromosomes))


@st.composite
def pairs(draw, copies):
    """S, and a genome with each of its families `copies` times; one of two may be lost."""
    families = draw(st.lists(family_names, min_size=1, max_size=4, unique=True))
    genes = families * copies
    if copies == 2 and len(families) > 1 and draw(st.booleans()):
        genes.pop()
    return draw(genome_of(families)), draw(genome_of(genes))


def named_pair(name, families):
    """A pair with one inversion, in which every gene, chromosome and genome has this name."""
    genes = tuple(f"{name}{number}" for number in range(families))
    inverted = (genes[0], "-" + genes[1], *genes[2:])
    duplicated = Chromosome(genes, name=f"{name}1"), Chromosome(inverted, name=f"{name}2")
    return Genome(name, (Chromosome(genes, name=name),)), Genome(name, duplicated)


def parsed(svg):
    return ElementTree.fromstring(svg.encode("utf-8"))


def seeded(examples):
    return settings(derandomize=True, database=None, deadline=None, max_examples=examples)


@seeded(20)
@given(pair=pairs(copies=2))
@example(pair=named_pair(FORBIDDEN, families=3))
def test_every_view_of_a_double_distance_is_xml(pair):
    result = double_distance(*pair, math.inf, losses=True)
    last_steps = {"build": 5, "scenario": len(result.scenario)}
    for view in RESULT_VIEWS:
        parsed(result.svg(view, step=last_steps.get(view, 0)))


@seeded(10)
@given(pair=pairs(copies=1))
def test_every_view_of_a_canonical_pair_is_xml(pair):
    result = distance(*pair, math.inf)
    for view in RESULT_VIEWS:
        if "squares" not in VIEWS[view].needs:
            parsed(result.svg(view))


@seeded(20)
@given(pair=pairs(copies=2))
@example(pair=named_pair(FORBIDDEN, families=3))
def test_the_figure_of_a_halving_is_xml(pair):
    guide, duplicated = pair
    parsed(halve(duplicated, guide, losses=True).svg())
    parsed(halve(duplicated, losses=True).svg())


@pytest.mark.parametrize("view", [name for name in RESULT_VIEWS if name != "build"])
def test_the_views_of_many_genes_are_xml(view):
    result = double_distance(*named_pair(FORBIDDEN, families=100), math.inf)
    parsed(result.svg(view, gene=f"{FORBIDDEN}1"))


def test_genes_that_differ_in_a_forbidden_character_stay_different():
    singular = Genome("S", (Chromosome(("a\x01", "a\x02", "a")),))
    duplicated = Genome("D", singular.chromosomes * 2)
    figure = parsed(double_distance(singular, duplicated).svg("chromosomes"))
    genes = [element for element in figure.iter() if element.get("data-gene")]
    shown = {(gene.get("data-gene"), gene.find("{*}text").text) for gene in genes}
    assert shown == {("a%01", "a%01"), ("a%02", "a%02"), ("a", "a")}


def test_the_page_gets_the_escapes_in_text_and_in_attributes():
    figure = parsed(for_page(Box(1, 1, [shape("text", "", FORBIDDEN)]), FORBIDDEN))
    assert figure.get("aria-label") == ESCAPED
    assert figure.find(".//{*}text").text == ESCAPED


def test_an_escape_gets_its_room_and_does_not_part_words():
    assert text_width("a\x01", 13) == text_width("a%01", 13)
    (words,) = caption("a\x1fb").shapes
    assert parsed(words.markup()).text == "a%1Fb"


def test_what_xml_allows_is_kept_and_the_rest_is_escaped():
    allowed = [range(0x20, 0xD800), range(0xE000, 0xFFFE), range(0x10000, sys.maxunicode + 1)]
    kept = "\t\n" + "".join(chr(code) for codes in allowed for code in codes)
    assert parsed(shape("text", "", kept).markup()).text == kept
    others = "".join(map(chr, [*range(0x20), *range(0xD800, 0xE000), 0xFFFE, 0xFFFF]))
    assert parsed(shape("text", "", others).markup()).text.isascii()
