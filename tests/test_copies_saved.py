"""Saved results of more than two copies."""

import json
import math

import pytest

from doubledist import InputError, double_distance, parse_genomes, read_pair
from doubledist.model.copies import one_multiplication_note
from tests import reference
from tests.support import random_pair, saved, seeded, with_losses
from tests.test_saved import STORED, opened

TRIPLED = "S = [1 2 3]  D = [1 2 3] [1 -2 3] [1 2] [3]"


def small_pair(rng, copies, losses):
    return with_losses(rng, random_pair(rng, rng.randint(1, 5), copies), 0.5 if losses else 0)


@pytest.mark.parametrize("losses", [False, True])
def test_saving_then_opening_is_the_identity(losses):
    rescore = reference.rescore_with_losses if losses else reference.rescore
    for rng in seeded(30):
        copies = rng.randint(3, 6)
        text = small_pair(rng, copies, losses)
        options = {"copies": copies, "losses": losses, "singular": "S"}
        written, results = saved(text, (2, math.inf), time_limit=0, **options)
        assert json.loads(written)["version"] == 3
        again, restored = opened(written)
        assert list(again) == parse_genomes(text)
        pair = read_pair(written.encode())
        assert (pair.copies, pair.losses) == (copies, losses)
        for old, new in zip(results, restored, strict=True):
            assert (repr(old), old.witness) == (repr(new), new.witness)
            assert rescore(text, new.witness, new.k, copies) == new.distance


def test_version_3_opens_whole():
    (singular, _), results = opened((STORED / "result-v3.json").read_text())
    assert str(singular) == "[1 2 3] (4 5)"
    assert list(map(repr, results)) == [
        "<sigma_4 distance 4 with 4 copies, optimal>",
        "<DCJ distance 4 with 4 copies, optimal>",
    ]
    doubling, _ = results[-1].genomes
    assert str(doubling).endswith("[1_d 2_d 3_d] (4_a 5_a 4_b 5_b 4_c 5_c) (4_d 5_d)")


def test_version_3_with_losses_opens_whole():
    text = (STORED / "result-v3-losses.json").read_text()
    pair, (_, (sigma2, dcj)) = read_pair(text.encode()), opened(text)
    assert (sigma2.distance, dcj.distance, dcj.optimal) == (2, 1, True)
    assert (pair.copies, pair.losses, pair.min_block, len(pair.coverage)) == (3, True, 2, 4)
    assert dcj.tsv("blocks") == (STORED / "result-v3-losses.blocks.tsv").read_text()


def test_an_unproven_result_is_searched_on_only_under_a_time_limit(run):
    def answer(*options, stdin):
        text = run("solve", "-", "-k", "4", "--copies", 3, "--json", *options, stdin=stdin)
        return text, json.loads(text)["results"][0]

    text = run("simulate", "--copies", 3, "--dcjs", 60)
    stopped, first = answer("--time-limit", 0, stdin=text)
    assert not first["optimal"] and answer(stdin=stopped)[1] == first
    _, proven = answer("--time-limit", 60, stdin=stopped)
    assert proven["optimal"] and proven["distance"] == answer(stdin=text)[1]["distance"]
    assert reference.rescore(text, proven["witness"], 4, copies=3) == proven["distance"]


def test_the_note_on_trusted_bounds_is_for_every_k():
    written, _ = saved(TRIPLED, [2], copies=3)
    assert "for every k their lower bounds are as" in read_pair(written.encode()).notes[-1]


@pytest.mark.parametrize("copies", range(2, 7))
def test_four_and_six_copies_say_once_that_they_are_one_multiplication(copies):
    text = "S = [1 2]  D = " + "[1 2] " * copies
    expected = [one_multiplication_note(copies)] if copies in (4, 6) else []
    written, _ = saved(text, [2], copies=copies)
    for notes in (
        double_distance(*parse_genomes(text), copies=copies).notes,
        json.loads(written)["input"]["notes"],
        opened(written)[1][0].notes,
    ):
        assert [note for note in notes if "one multiplication" in note] == expected


def changed(fields, where, value):
    *path, last = where
    for key in path:
        fields = fields[key]
    fields[last] = value


@pytest.mark.parametrize(
    ("where", "value", "words"),
    [
        (["version"], 4, "newer doubledist"),
        (["version"], 2, "version 2 cannot have '3' as its copies"),
        (["version"], 1, "version 1 cannot have '3' as its copies"),
        *((["input", "copies"], each, "as its copies") for each in (7, "3", 3.5, 2, True, None)),
        (["input", "copies"], 4, "switches do not fit 4 copies"),
        (["input", "losses"], "no", "neither true nor false"),
        (["input", "singular"], ">S\n1 3 2 |\n", "does not match its witness"),
        (["input", "singular"], ">S\n1 2 4 |\n", "the family 3 occurs nowhere in S"),
        (["results", 0, "switches"], "", "switches do not fit"),
        (["results", 0, "switches"], "012013012", "switches do not fit"),
        (["results", 0, "switches"], "0120x2012", "switches do not fit"),
        (["results", 0, "switches"], 12, "damaged"),
        (["results", 0, "switches"], "011012012", "damaged: the resolution joins two copies"),
        (["results", 0, "switches"], "120120012", "does not match its witness"),
        (["results", 0, "witness"], ">S\n1_a |\n>D\n1_g |\n", "a gene lacks its label"),
        (["results", 0, "distance"], 0, "does not match its witness"),
    ],
)
def test_a_changed_file_is_refused(where, value, words):
    fields = json.loads(saved(TRIPLED, [4], copies=3)[0])
    changed(fields, where, value)
    with pytest.raises(InputError, match=words):
        opened(json.dumps(fields))
