"""The paper's worked examples."""

import math

import pytest

from doubledist import distance, double_distance, parse_genomes
from tests import reference
from tests.support import random_genome, seeded


def genome(text):
    return parse_genomes(text)[0]


def test_adjacencies_and_telomeres_of_table_1():
    singular = genome("(1 -3 2) (4) [5 -6]")
    assert set(singular.adjacencies()) == {
        ("1^h", "3^h"), ("2^t", "3^t"), ("1^t", "2^h"), ("4^h", "4^t"), ("5^h", "6^h"),
    }  # fmt: skip
    assert set(singular.telomeres()) == {"5^t", "6^t"}
    assert singular.is_singular

    duplicated = genome("(1 2 -3 1) [-3 2]")
    assert set(duplicated.telomeres()) == {"3^h", "2^h"}
    assert duplicated.is_duplicated
    assert not duplicated.is_doubled


def test_a_circle_has_two_doublings_with_the_same_adjacencies():
    singular = genome("(1 2) [3 4]")
    two, one = genome("(1 2) (1 2) [3 4] [3 4]"), genome("(1 2 1 2) [3 4] [3 4]")
    assert (two.adjacencies(), two.telomeres()) == (one.adjacencies(), one.telomeres())
    for doubled in two, one:
        assert doubled.is_doubled
        result = double_distance(singular, doubled, 2)
        assert result.distance == 0
        assert len(result.genomes[0].chromosomes) == len(doubled.chromosomes)


def test_the_breakpoint_graph_of_figure_2():
    pair = genome("(1 2) [3 -4]"), genome("(1 -3 2) [4]")
    assert [distance(*pair, k).distance for k in (2, 4, 6, math.inf)] == [2.5, 2.5, 2, 2]
    result = distance(*pair)
    assert (result.cycles, result.paths[0]) == ((("1^t", "2^h"),), ("4^t",))
    assert result.path_lengths == {0: 1, 4: 1}


def test_the_ambiguous_graph_of_figure_3():
    result = double_distance(genome("[1 2 3]"), genome("[1 2 -3 1] [-3 2]"))
    assert (result.cycle_lengths, result.path_lengths) == ({2: 1}, {0: 2, 2: 1, 4: 1})
    assert list(map(str, result.genomes)) == [
        "[1_a 2_a 3_b] [1_b 2_b 3_a]",
        "[1_a 2_a -3_a 1_b] [-3_b 2_b]",
    ]


@pytest.mark.parametrize("k", [2, 4, 6, 12, math.inf])
def test_canonical_pairs_follow_the_definition(k):
    for rng in seeded(200):
        families = rng.randint(1, 12)
        first, second = random_genome(rng, families, 1), random_genome(rng, families, 1)
        joints = reference.joints(first), reference.joints(second)
        result = distance(*parse_genomes(reference.write(first, second)), k)
        assert result.distance == reference.sigma_distance(*joints, k)
        listed = [("cycle", len(c)) for c in result.cycles]
        listed += [("path", len(p) - 1) for p in result.paths]
        assert sorted(listed) == sorted(reference.shapes(*joints).elements())
