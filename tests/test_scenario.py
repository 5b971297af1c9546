"""Scenarios, replayed on the witness by the reference."""

import math
import re
from collections import Counter

import pytest

from doubledist import InputError, distance, double_distance, parse_genomes, simulate
from tests import reference
from tests.support import cases, random_pair, seeded, simulated, solve

# The change in the numbers of linear and of circular chromosomes.
EFFECTS = {
    "inversion": {(0, 0)},
    "translocation": {(0, 0)},
    "fusion": {(-1, 0), (-1, 1)},
    "fission": {(1, 0), (1, -1)},
    "excision": {(0, 1)},
    "integration": {(0, -1)},
}


def joints(side):
    return Counter(tuple(sorted(tuple(end.rsplit("^", 1)) for end in joint)) for joint in side)


def chromosomes(genome):
    """A chromosome is a component of the graph of a genome's joints and its genes."""
    genes = {((name, "h"), (name, "t")) for joint in genome for name, _ in joint}
    kinds = Counter(kind for kind, _ in reference.shapes(genome, genes).elements())
    return kinds["path"], kinds["cycle"]


def test_replaying_a_scenario_yields_d():
    kinds = set()
    texts = [random_pair(rng, rng.randint(1, 10)) for rng in seeded(300)] + [simulated(90, 99)]
    for text in texts + [case["text"] for case in cases("losses")]:
        result = solve(text, math.inf, losses=text not in texts)
        genome, goal = map(reference.joints, reference.read(result.witness))
        assert len(result.scenario) == result.distance
        for operation in result.scenario:
            cut, joined, before = (
                joints(operation.cut),
                joints(operation.joined),
                chromosomes(genome),
            )
            assert cut <= genome
            assert len(cut) <= 2 >= len(joined)
            assert sorted(sum(cut, ())) == sorted(sum(joined, ()))
            genome = genome - cut + joined
            after = chromosomes(genome)
            assert (after[0] - before[0], after[1] - before[1]) in EFFECTS[operation.kind], text
            kinds.add(operation.kind)
        assert genome == goal
    assert kinds == set(EFFECTS)


@pytest.mark.parametrize(
    ("before", "after", "kind"),
    [
        ("[1 2 3 4]", "[1 -3 -2 4]", "inversion"),
        ("[1 2 3]", "[-1 2 3]", "inversion"),
        ("(1 2 3)", "(1 -2 3)", "inversion"),
        ("[1 2] [3 4]", "[1 4] [3 2]", "translocation"),
        ("[1 2] [3]", "[1] [3 2]", "translocation"),
        ("[1] [2]", "[1 2]", "fusion"),
        ("[1 2]", "(1 2)", "fusion"),
        ("[1 2]", "[1] [2]", "fission"),
        ("(1 2)", "[1 2]", "fission"),
        ("[1 2 3]", "[1 3] (2)", "excision"),
        ("(1 2)", "(1) (2)", "excision"),
        ("[1 3] (2)", "[1 2 3]", "integration"),
    ],
)
def test_each_operation_is_named_as_what_it_is(before, after, kind):
    result = distance(*parse_genomes(f"A = {before}\nB = {after}"), math.inf)
    assert [operation.kind for operation in result.scenario] == [kind]


def test_only_dcj_has_a_scenario():
    with pytest.raises(InputError, match="only a DCJ result"):
        _ = double_distance(*simulate(3), 6).scenario


def test_a_circle_in_a_linear_history_goes_back_at_once():
    for rng in seeded(300):
        pair = simulate(rng.randint(4, 30), rng.randint(1, 3), 0, seed=1)[0]
        genes = [rng.choice(["", "", "", "-"]) + gene for gene in pair.genes()]
        rng.shuffle(genes)
        genes.insert(rng.randrange(1, len(genes)), rng.choice(["] [", ""]))
        result = distance(*parse_genomes(f"A = {pair} B = [{' '.join(genes)}]"), math.inf)
        kinds = " ".join(operation.kind for operation in result.scenario)
        assert len(result.scenario) == result.distance
        assert not re.search("excision(?! integration)|(?<!excision |. fusion )integration", kinds)


def test_inversions_come_first_and_the_short_one_before_the_long():
    text = "A = [1 2 3 4 5 6 7 8] [9 10] B = [1 -4 -3 -2 5 -6 7 10] [9 8]"
    first, second, third = distance(*parse_genomes(text), math.inf).scenario
    assert (first.kind, second.kind, third.kind) == ("inversion", "inversion", "translocation")
    assert {"6^t", "6^h"} <= {end for joint in first.cut for end in joint}


def test_a_transposition_is_told_as_one_move_and_counted_as_two():
    result = distance(*parse_genomes("A = [1 2 3 4 5 6] B = [1 3 4 5 2 6]"), math.inf)
    assert "1 transposition (2 operations). The total is forced" in result.svg("scenario")
    assert "Gene 2 is cut out" in result.svg("scenario", step=1)
    assert "transposition. One move: gene 2 changes place" in result.svg("scenario", step=2)
