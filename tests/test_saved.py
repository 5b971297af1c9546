"""Saved results open again, in this release and every later one."""

import json
import math
from pathlib import Path

import pytest

from doubledist import InputError, parse_genomes, read_pair
from doubledist.formats.reading import read
from doubledist.formats.source import Source
from doubledist.library.analysis import analyse
from doubledist.pairing.options import Options
from doubledist.results.result import Result
from tests.support import cases, random_pair, saved, seeded, simulated

STORED = Path(__file__).parent / "stored"
VERSION_1, VERSION_2 = ((STORED / f"result-v{n}.json").read_text() for n in (1, 2))


def opened(text):
    reading = read([Source("saved.json", text)])
    analysis = analyse(reading, Options())
    results = [
        Result(analysis.comparison, solution) for solution in analysis.saved_solutions.values()
    ]
    return tuple(each.genome for each in reading.genomes), results


def test_version_1_opens_whole():
    (singular, duplicated), results = opened(VERSION_1)
    assert (str(singular), duplicated.chromosomes[1].name) == ("[o1 o2 o3]", "chr1B")
    assert [(r.k, r.distance, r.optimal) for r in results] == [(4, 3.5, True), (math.inf, 3, True)]


def test_version_2_opens_whole():
    pair, (_, (sigma2, dcj)) = read_pair(VERSION_2.encode()), opened(VERSION_2)
    assert (sigma2.distance, dcj.distance, dcj.optimal) == (2, 1, True)
    assert (pair.min_block, pair.summary) == (2, json.loads(VERSION_2)["input"]["summary"])
    assert dcj.tsv("blocks") == (STORED / "result-v2.blocks.tsv").read_text()


def test_saving_then_opening_keeps_the_losses():
    for case in cases("losses")[::3]:
        pair = read_pair(case["text"].encode(), losses=True)
        text, results = saved(case["text"], (2, 6), losses=True)
        again, restored = opened(text)
        assert again == (pair.singular, pair.duplicated)
        assert [(repr(r), r.witness) for r in restored] == [(repr(r), r.witness) for r in results]


def test_saving_then_opening_is_the_identity():
    for text in [random_pair(rng, rng.randint(1, 7)) for rng in seeded(200)] + [simulated(99, 999)]:
        genomes = parse_genomes(text)
        written, results = saved(text, (4, 8), time_limit=0)
        again, restored = opened(written)
        assert list(again) == genomes
        for old, new in zip(results, restored, strict=True):
            assert (repr(old), old.witness) == (repr(new), new.witness)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda saved: saved.update(version=4), "newer doubledist"),
        (lambda saved: saved.update(results=[]), "damaged"),
        (lambda saved: saved["results"][1].update(distance=2, lower_bound=2), "does not match"),
        (lambda saved: saved["results"][1].update(lower_bound=4), "does not match"),
    ],
)
def test_a_changed_file_is_refused(change, words):
    fields = json.loads(VERSION_1)
    change(fields)
    with pytest.raises(InputError, match=words):
        opened(json.dumps(fields))


CIRCLES = "Circles were allowed in the ancestor"


@pytest.mark.parametrize("name", ["ancestor-v1-circles.json", "ancestor-v1-terms.json"])
def test_a_saved_ancestor_keeps_its_terms_and_its_warning(run, name):
    """The first file was written before either was recorded."""
    printed, figure = run("halve", STORED / name), run("draw", STORED / name, "--view", "ancestor")
    assert "(3 4 1 2)" in printed
    assert CIRCLES in printed and CIRCLES in figure
    assert "warning: There is no guide, so S is one DCJ halving" in run("solve", STORED / name)
    again = json.loads(run("halve", STORED / name, "-k", "2,dcj", "--json"))
    assert [result["allow_circles"] for result in again["results"]] == [True, True]
    assert "saved with none" in run("halve", STORED / name, "--min-block", "1", status=1)
    assert again["input"]["warnings"] == [
        "There is no guide, so S is one sigma_2 halving of D. Others may be just as close."
    ]


def test_the_terms_of_a_saved_ancestor_hold_for_another_k(run):
    text = "[-3 -3 -1 -1 2 -2]"
    for options, total in ([], "3.5"), (["--allow-circles"], "3"):
        written = run("halve", "-", "--json", *options, stdin=text)
        assert f"halving distance: {total} (optimal)" in run("halve", "-", "-k", "4", stdin=written)


def test_a_bound_for_linear_ancestors_is_not_used_once_circles_are_allowed(run):
    text = "S = [1 2 3]  D = [2 3 1] [3 1 2]"
    linear = run("halve", "-", "-k", "2", "--json", stdin=text)
    assert json.loads(linear)["results"][0]["allow_circles"] is False
    assert CIRCLES not in run("halve", "-", stdin=linear)
    totals = [
        json.loads(run("halve", "-", "-k", "2", "--allow-circles", "--json", stdin=given))[
            "results"
        ][0]["total"]
        for given in (linear, text)
    ]
    assert totals[0] == totals[1] < json.loads(linear)["results"][0]["total"]


def test_circles_need_no_word_where_the_input_has_them(run):
    assert CIRCLES not in run("halve", "-", "--allow-circles", stdin="(1 2) (1 -2)")


@pytest.mark.parametrize("command", [["halve"], ["draw", "--view", "ancestor"]])
def test_two_singular_genomes_cannot_be_halved(run, command):
    canonical = run("distance", "-", "--json", stdin="A = [1 2]  B = [1 -2]")
    assert "A and B are both singular" in run(*command, "-", stdin=canonical, status=1)


@pytest.mark.parametrize(("command", "number"), [("solve", "distance"), ("halve", "total")])
def test_an_unproven_answer_is_searched_on_only_under_a_time_limit(run, command, number):
    def answer(*options, stdin):
        text = run(command, "-", "-k", "dcj", "--json", *options, stdin=stdin)
        return text, json.loads(text)["results"][0]

    text = simulated(40, 300) if command == "solve" else simulated(7, 30)
    stopped, first = answer("--time-limit", "0", stdin=text)
    assert not first["optimal"]
    assert answer(stdin=stopped)[1] == first
    _, proven = answer("--time-limit", "60", stdin=stopped)
    assert proven["optimal"]
    assert first["lower_bound"] <= proven[number] == answer(stdin=text)[1][number] <= first[number]

    # What a search has reached is kept, also where there is no time to reach it again.
    good = json.loads(answer(stdin=text)[0])
    good["results"][0]["lower_bound"] -= 1
    _, kept = answer("--time-limit", "0", stdin=json.dumps(good))
    assert (kept[number], kept["lower_bound"]) == (proven[number], proven[number] - 1)
