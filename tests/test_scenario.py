"""Scenarios, replayed on the witness by the reference."""

import math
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
