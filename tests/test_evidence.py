"""Seen, not contradicted and contradicted, against a count on the genomes as they are written."""

import json
import re
from collections import Counter

import pytest

from doubledist import Pair, halve, parse_genomes
from tests import reference
from tests.support import plain, random_pair, seeded, with_losses
from tests.test_halving import linear_pair

SEEN, OPEN, CONTRADICTED = "seen", "not contradicted", "contradicted"
LOSSY = "S = [1 2 3 4 5 6 7 8]  D = [1 2 3 5 6 7 8] [2 3 4 -6 7 8]"


def joint_of(ends):
    return tuple(sorted(tuple(end.split("^")) for end in ends))


def fitting_joints(witness, ancestor):
    """For each adjacency of a linear ancestor: on how many copies D closes the gap it is in."""
    doubling, labelled = reference.read(witness)
    in_d, contradicted = reference.joints(labelled), Counter()
    for chromosome in ancestor.chromosomes:
        genes = chromosome.genes
        for kept, _ in doubling:
            if kept[0][:-2] not in genes:
                continue
            places = [-1, *(genes.index(gene[:-2]) for gene in kept), len(genes)]
            ends = [None, *(end for gene in kept for end in reference.ends(gene)), None]
            for i in range(len(kept) + 1):
                if tuple(sorted(filter(None, ends[2 * i : 2 * i + 2]))) not in in_d:
                    gap = genes[max(0, places[i]) : places[i + 1] + 1]
                    contradicted.update(reference.joints([(gap, False)]))
    return lambda joint: 2 - contradicted[joint]


@pytest.mark.parametrize("k", [2, "dcj"])
def test_the_verdicts_of_linear_genomes_with_losses(k):
    met = set()
    for rng in seeded(60):
        text = with_losses(rng, linear_pair(rng, rng.randint(3, 25), rng.randrange(6)), 0.6)
        guide, duplicated = parse_genomes(text)
        result = halve(duplicated, guide, k, losses=True, time_limit=0)
        in_guide, in_d = map(reference.joints, reference.read(text))
        fitting = fitting_joints(result.witness, result.ancestor)
        for ends, verdicts in result.evidence.items():
            joint = joint_of(ends)
            assert verdicts.count(SEEN) == in_d[joint]
            assert verdicts.count(CONTRADICTED) == 2 - max(in_d[joint], fitting(joint)), text
            assert result.support[ends][0] == (joint in in_guide)
            met.add(verdicts)
    assert len(met) == 6


def test_what_is_seen_is_in_d_also_with_circles():
    for rng in seeded(100):
        whole = random_pair(rng, rng.randint(1, 6))
        for text in whole, with_losses(rng, whole, 0.5):
            guide, duplicated = parse_genomes(text)
            result = halve(duplicated, guide, losses=True, time_limit=0)
            _, in_d = map(reference.joints, reference.read(plain(Pair(guide, duplicated))))
            for ends, verdicts in result.evidence.items():
                assert verdicts.count(SEEN) == in_d[joint_of(ends)]
                assert result.support[ends][1] <= 2 - verdicts.count(CONTRADICTED)
                assert text != whole or OPEN not in verdicts


def test_a_circle_is_not_contradicted_across_its_start():
    guide, duplicated = parse_genomes("S = (1 2 3 4)  D = (1 2 3 4) (3 4)")
    assert Counter(halve(duplicated, guide, losses=True).evidence.values()) == {
        (SEEN, OPEN): 3,
        (SEEN, SEEN): 1,
    }


def test_words_table_json_and_figure_tell_the_same(run, tmp_path):
    printed = run("halve", "-", "--losses", "--table", tmp_path / "table", stdin=LOSSY)
    counts = {
        "seen in both copies": 2,
        "seen in one copy, not contradicted by the other": 2,
        "seen in one copy, contradicted by the other": 2,
        "seen in neither copy, contradicted by one": 1,
        "seen in the guide": 7,
    }
    assert {w: int(n) for n, w in re.findall(r"^    (\d+) (.*)", printed, re.MULTILINE)} == counts
    (saved,) = json.loads(run("halve", "-", "--losses", "--json", stdin=LOSSY))["results"]
    assert {words: n for words, n in saved["evidence"].items() if n} == counts
    assert saved["support"] == {"the guide and both copies": 3, "the guide and one copy": 4}

    header, *rows = (row.split("\t") for row in (tmp_path / "table").read_text().splitlines())
    assert header[8:13] == [
        "copy_1",
        "copy_2",
        "next_in_guide",
        "next_in_one_copy",
        "next_in_other_copy",
    ]
    assert [row[10:13] for row in rows] == [
        [SEEN, SEEN, OPEN],
        [SEEN, SEEN, SEEN],
        [SEEN, SEEN, OPEN],
        [SEEN, OPEN, CONTRADICTED],
        [SEEN, SEEN, CONTRADICTED],
        [SEEN, SEEN, CONTRADICTED],
        [SEEN, SEEN, SEEN],
        ["", "", ""],
    ]

    figure = run("draw", "-", "--losses", "--view", "ancestor", stdin=LOSSY)
    signs = Counter(re.findall(r'class="([a-z ]+)"[^>]*><title>\d\^', figure))
    assert signs == {"support given": 15, "support": 3, "lacking cross": 3}
