"""Several N from one reading, and where the warnings stand when the data does not fit."""

import json
import math
import re
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree

import pytest

from doubledist import InputError, double_distance, halve, parse_genomes, read_pair
from tests import reference
from tests.support import plain
from tests.test_synteny import files, noisy, order

REPORTS = Path(__file__).parent / "reports"


@pytest.fixture
def tables(tmp_path):
    paths = [tmp_path / name for name in ("s.bed", "d.bed", "groups.tsv")]
    for path, text in zip(paths, noisy(900, 2, 8, short_inversions=12), strict=False):
        path.write_text(text)
    return paths


def report(name):
    return [REPORTS / name / file for file in ("out.bed", "poly.bed", "hom.tsv")]


def texts(svg):
    return [each.text for each in ElementTree.fromstring(svg).iter() if each.tag.endswith("text")]


def test_each_n_gives_what_it_gives_alone(run, tables):
    sizes = 20, 3, 10, 5
    together = run("solve", *tables, "--min-block", "20,3,10,5", "-k", "dcj").splitlines()
    alone = [run("solve", *tables, "--min-block", n, "-k", "dcj").splitlines() for n in sizes]
    assert together == [lines[0] for lines in alone] + alone[-1][1:]
    assert len({re.search(r" is (\d+)", lines[0])[1] for lines in alone}) > 2


def test_the_json_has_a_witness_for_each_n_and_opens_as_the_last(run, tables, tmp_path):
    printed = run("solve", *tables, "--min-block", "3,10", "-k", "2,dcj", "--json")
    saved = json.loads(printed)
    assert [each["min_block"] for each in saved["resolution"]] == [3, 10]
    for each in saved["resolution"]:
        pair = plain(read_pair(*tables, min_block=each["min_block"]))
        for k, result in zip((2, math.inf), each["results"], strict=True):
            assert reference.rescore_with_losses(pair, result["witness"], k) == result["distance"]
    (path := tmp_path / "saved.json").write_text(printed)
    opened = run("solve", path)
    assert f"is {saved['results'][1]['distance']}, on" in opened
    assert "only the last is opened" in opened
    assert "has only ids" in run("draw", path, "--view", "dotplot", "--gene", "ACT1", status=1)
    assert "resolution" not in json.loads(run("solve", *tables, "--min-block", 3, "--json"))


def test_an_n_with_no_block_is_passed_over_unless_all_are(run, tables):
    assert "at least 5 genes" in run("solve", *tables, "--min-block", "5,5000").splitlines()[0]
    assert "no collinear block of 4000" in run(
        "solve", *tables, "--min-block", "4000,5000", status=1
    )


@pytest.mark.parametrize("command", [["halve"], ["convert"], ["draw"], ["solve", "--all-pairs"]])
def test_other_commands_take_one_n(run, tables, command):
    assert "this takes one N" in run(*command, *tables, "--min-block", "3,5", status=1)


def test_the_view_has_the_distance_and_the_genes_of_each_n(run, tables):
    listed = texts(run("draw", *tables, "--view", "resolution", "--min-block", 7, "-k", "dcj"))
    for size in 3, 5, 7, 10, 20:
        pair = read_pair(*tables, min_block=size)
        distance = double_distance(pair.singular, pair.duplicated, "dcj").distance
        at = listed.index(f"{len(list(pair.duplicated.genes())):,}")
        assert (str(distance), str(size)) in pairwise(listed[:at])
    with pytest.raises(InputError, match="about blocks"):
        double_distance(*parse_genomes("S = [1] D = [1] [1]")).svg("resolution")


def scaffolded():
    singular, duplicated, homologs, _ = noisy(1500, 3, 10)
    rows = (row.split("\t", 1)[1] for row in duplicated.splitlines())
    return files(
        [singular, "".join(f"piece{i // 60}\t{row}\n" for i, row in enumerate(rows)), homologs]
    )


MISFITS = {
    "2:2": lambda: report("independent-duplications"),
    "chr0": lambda: report("chr0-of-unplaced-contigs"),
    "scaffolds": scaffolded,
    "in no block": lambda: [
        f"S = [{order((1, 30))}] D = [{order((1, 10))}] [{order((1, 10))}]".encode()
    ],
}


@pytest.mark.parametrize("words", MISFITS)
def test_where_the_data_does_not_fit_the_warning_comes_first(run, tmp_path, words):
    paths = []
    for number, file in enumerate(MISFITS[words]()):
        paths.append(tmp_path / f"file{number}")
        paths[-1].write_bytes(file if isinstance(file, bytes) else file.read_bytes())
    for command in ["solve", "-k", "2,dcj"], ["halve", "-k", "dcj", "--time-limit", 0.2]:
        out = run(*command, *paths, "--min-block", 5)
        first, *rest = out.splitlines()
        assert first.startswith("warning: ")
        assert words in first
        assert not any(first in line for line in rest)
        assert "(optimal)" not in out
    assert "(optimal, but see the warning)" in run("solve", *paths, "--min-block", 5)

    pair = read_pair(*paths, min_block=5)
    result = double_distance(pair.singular, pair.duplicated, 2)
    assert repr(result).endswith("optimal, but see its notes>")
    assert texts(result.svg("dotplot"))[0].startswith("Warning: ")
    assert "optimal>" not in repr(halve(pair.duplicated, pair.singular, time_limit=0.2))


def test_a_warning_that_holds_for_one_n_says_which(run):
    lines = run("solve", *report("chr0-of-unplaced-contigs"), "--min-block", "5,10").splitlines()
    assert lines[0].startswith("N = 5, warning: By its name, chr0")
    assert [line[:4] for line in lines[1:4]] == ["The ", "The ", ""]
