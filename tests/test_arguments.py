"""What the public functions make of their arguments: a pair's context, and slips of type."""

import math
import pickle
from dataclasses import replace
from pathlib import Path

import pytest

from doubledist import (
    Chromosome,
    Genome,
    InputError,
    distance,
    double_distance,
    format_genomes,
    halve,
    parse_genomes,
    read_pair,
)
from doubledist.library.simulation.tables import noisy_tables
from tests.support import rows_of

S, D = parse_genomes("S = [1 2 3]  D = [1 2 -3 1] [-3 2]")


@pytest.fixture(scope="module")
def pair():
    files = (text.encode() for text in noisy_tables(300, 2, 3, copies=3)[:3])
    return read_pair(*files, min_block=5)


def test_the_genomes_of_a_pair_bring_its_losses_positions_and_warnings(pair):
    assert not pair.duplicated.is_duplicated
    singular, duplicated = (pickle.loads(pickle.dumps(g)) for g in (pair.singular, pair.duplicated))
    result = double_distance(singular, replace(duplicated, name="renamed"), "dcj")
    assert result.notes == pair.warnings != ()
    blocks = rows_of(result.tsv("blocks"))
    assert all(row["duplicated_first_gene"].startswith("Dg") for row in blocks)
    assert all(int(row["singular_start"]) % 5000 == 1000 for row in blocks)
    figure = result.svg("dotplot")
    assert all(words in figure for words in ("renamed", "Mb", "homologs in no block", "Warning"))
    assert halve(duplicated).notes[0].startswith("This looks like 1:3 data")


def test_blocks_are_not_carried_over_to_another_s(pair):
    ancestor = halve(pair.duplicated).ancestor
    result = double_distance(ancestor, pair.duplicated, "dcj")
    assert "homologs in no block" not in result.svg("dotplot")
    assert rows_of(result.tsv("blocks"))[0]["duplicated_first_gene"].startswith("Dg")


def test_positions_are_not_carried_over_to_changed_genes(pair):
    turned = replace(pair.duplicated, chromosomes=pair.duplicated.chromosomes[::-1])
    first = rows_of(double_distance(pair.singular, turned, 2).tsv("blocks"))[0]
    gene = turned.chromosomes[0].genes[0].removeprefix("-")
    assert (first["duplicated_first_gene"], first["duplicated_start"]) == (gene, "1")


def test_an_error_names_the_line_of_a_parsed_genome():
    with pytest.raises(InputError, match="line 4: the family 2 occurs"):
        double_distance(*parse_genomes(">S\n1 2 |\n>D\n1 2 1 2 2 |"))


def test_a_gene_may_be_sought_by_its_number():
    result = double_distance(S, D)
    assert result.svg("dotplot", gene=1) == result.svg("dotplot", gene="1") != result.svg("dotplot")


def test_k_may_be_text():
    assert (
        double_distance(S, D, "dcj").k == distance(S, S, "DCJ").k == halve(D, k="dcj").k == math.inf
    )
    assert double_distance(S, D, "4").distance == 3.5
    with pytest.raises(InputError, match="positive even number, or dcj; got 'five'"):
        double_distance(S, D, "five")


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: double_distance("[1 2]", D), "singular must be a Genome, not str.*parse_genomes"),
        (lambda: double_distance(S, None), "duplicated must be a Genome, not None"),
        (lambda: double_distance([S, D], 6), "not list; pass the genomes in it one by one"),
        (lambda: distance(S, Path("s.txt")), "second must be a Genome.*read_pair"),
        (lambda: halve(read_pair(b"S = [1]  D = [1 1]")), "not Pair; pass its .singular"),
        (lambda: halve(D, "[1 2 3]"), "guide must be a Genome"),
        (lambda: halve(Genome("D", (("1", "1"),))), "must be a Chromosome, not tuple"),
        (lambda: halve(Genome("D", (Chromosome((1, 1)),))), "each gene of duplicated .* not int"),
        (lambda: halve(D, time_limit=None), "time_limit must be a number of seconds"),
        (lambda: double_distance(S, D, progress=True), "progress must be a function"),
        (lambda: format_genomes(S), "a list of Genomes, not Genome"),
        (lambda: format_genomes([S, "[1]"]), "each of the genomes must be a Genome"),
        (lambda: parse_genomes(Path("s.txt")), "text must be str or bytes.*read_pair"),
        (lambda: read_pair(b"[1]", singular=S), "singular must be the name of a genome"),
        (lambda: read_pair(["s.txt", "d.txt"]), "must be a path or its content as bytes, not list"),
    ],
)
def test_a_wrong_type_is_told_what_to_pass(call, words):
    with pytest.raises(TypeError, match=words):
        call()
