"""Saved results open again, in this release and every later one."""

import json
import math
from pathlib import Path

import pytest

from doubledist import InputError, Pair, double_distance, parse_genomes
from doubledist.formats.reading import read
from doubledist.formats.text import Source
from doubledist.graph.breakpoint import breakpoint_graph
from doubledist.report import as_text, restore
from doubledist.result import Result
from tests.support import random_pair, seeded, simulated

VERSION_1 = (Path(__file__).parent / "stored/result-v1.json").read_text()


def opened(text):
    reading = read([Source("saved.json", text)])
    graph = breakpoint_graph(*reading.genomes, reading.copies)
    return reading.genomes, [Result(restore(graph, answer)) for answer in reading.answers]


def test_version_1_opens_whole():
    (singular, duplicated), results = opened(VERSION_1)
    assert (str(singular), duplicated.chromosomes[1].name) == ("[o1 o2 o3]", "chr1B")
    assert [(r.k, r.distance, r.optimal) for r in results] == [(4, 3.5, True), (math.inf, 3, True)]


def test_saving_then_opening_is_the_identity():
    for text in [random_pair(rng, rng.randint(1, 7)) for rng in seeded(200)] + [simulated(99, 999)]:
        genomes = parse_genomes(text)
        results = [double_distance(*genomes, k, time_limit=0) for k in (4, 8)]
        again, restored = opened("".join(as_text(Pair(*genomes), results)))
        assert list(again) == genomes
        for old, new in zip(results, restored, strict=True):
            assert (repr(old), old.witness) == (repr(new), new.witness)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda saved: saved.update(version=2), "newer doubledist"),
        (lambda saved: saved.update(results=[]), "damaged"),
        (lambda saved: saved["results"][1].update(distance=2, lower_bound=2), "does not match"),
        (lambda saved: saved["results"][1].update(lower_bound=4), "does not match"),
    ],
)
def test_a_changed_file_is_refused(change, words):
    saved = json.loads(VERSION_1)
    change(saved)
    with pytest.raises(InputError, match=words):
        opened(json.dumps(saved))
