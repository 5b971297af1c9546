"""The command line with more than two copies, and what halving says of them."""

import json

import pytest

from doubledist import InputError, format_genomes, halve, parse_genomes, read_pair, simulate
from doubledist.cli import main
from tests import reference
from tests.support import rows_of
from tests.test_copies_saved import TRIPLED

WITH_LOSSES = format_genomes(simulate(60, copies=3, losses=0.2))
ONLY_TWO = "ancestor is found for two copies only"


def test_the_summary_speaks_of_three_copies(run):
    printed = run("solve", "-", "--copies", 3, "-k", "dcj", "--scenario", stdin=TRIPLED)
    assert "\nDCJ distance with 3 copies: 2 (optimal)" in printed
    assert "  tripling of S:    [1_" in printed and "  3 copies:   D, 4 linear" in printed
    assert "doubl" not in printed and "multiplication" not in printed


@pytest.mark.parametrize("losses", [0, 0.3])
def test_the_note_for_four_copies_follows_the_number_once(run, losses):
    text = run("simulate", "--copies", 4, "--dcjs", 0, "--losses", losses)
    lines = run("solve", "-", "--copies", 4, "--losses", stdin=text).splitlines()
    (at,) = (i for i, line in enumerate(lines) if "one multiplication" in line)
    assert "sigma_6 distance" in lines[at - 1] and "with 4 copies" in lines[at - 1]


def test_all_pairs_take_the_copies_of_a_saved_result(run):
    written = run("solve", "-", "--copies", 4, "--json", stdin=run("simulate", "--copies", 4))
    (row,) = rows_of(run("solve", "-", "--all-pairs", stdin=written))
    assert row["distance"] == str(json.loads(written)["results"][0]["distance"])
    assert "one multiplication" in row["notes"]


def test_a_simulated_pair_is_solved_with_a_true_witness(run):
    text = run("simulate", "--copies", 5, "--families", 12, "--dcjs", 4)
    (result,) = json.loads(run("solve", "-", "--copies", 5, "--json", stdin=text))["results"]
    assert reference.rescore(text, result["witness"], 6, copies=5) == result["distance"]


def test_a_saved_result_opens_with_its_own_copies_only(run):
    written = run("solve", "-", "--copies", 3, "--json", stdin=TRIPLED)
    assert run("solve", "-", stdin=written) == run("solve", "-", "--copies", 3, stdin=written)
    assert "saved with 3 copies" in run("solve", "-", "--copies", 2, stdin=written, status=1)
    with pytest.raises(InputError, match="For 4, open the files"):
        read_pair(written.encode(), copies=4)
    (row,) = rows_of(run("check", stdin=written))
    assert (row["valid"], row["distance"]) == ("yes", row["claimed"])


def test_convert_names_the_options_that_its_pair_needs(capsys, tmp_path):
    (tmp_path / "pair").write_text(WITH_LOSSES)
    assert main(["convert", str(tmp_path / "pair"), "--copies", "3", "--losses"]) == 0
    printed, said = capsys.readouterr()
    assert printed == WITH_LOSSES and "Solve this pair with --copies 3 --losses." in said


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        *(([each, "-", "--copies", 7], "7 copies are too many") for each in ("solve", "convert")),
        (["simulate", "--copies", 7], "7 copies are too many"),
        (["solve", "-", "--copies", 1], "from 2 to 6"),
        (["solve", "-", "--copies", "three"], "from 2 to 6"),
        (["draw", "-", "--copies", 2, "--canonical"], "not allowed with"),
        (["draw", "-", "--canonical", "--copies", 3], "not allowed with"),
    ],
)
def test_wrong_copies_are_refused(run, arguments, words):
    assert words in run(*arguments, status=2)


@pytest.mark.parametrize("command", [["halve"], ["draw", "--view", "ancestor"]])
def test_three_copies_are_not_halved(run, command):
    written = run("solve", "-", "--copies", 3, "--json", stdin=TRIPLED)
    assert ONLY_TWO in run(*command, "-", stdin=written, status=1)
    for text in TRIPLED, "[1 2] [1 2] [2 1]":
        assert ONLY_TWO in run(*command, "-", "--copies", 3, stdin=text, status=1)


def test_a_pair_of_three_copies_is_not_halved():
    pair = read_pair(TRIPLED.encode(), copies=3)
    for genomes in [pair.duplicated], [pair.duplicated, pair.singular]:
        with pytest.raises(InputError, match=ONLY_TWO):
            halve(*genomes)


def test_halving_advises_copies_only_for_solve(run):
    options = "-", "--losses", "-k", 2, "--time-limit", 0
    pair = read_pair(WITH_LOSSES.encode(), losses=True)
    with pytest.raises(InputError) as refusal:
        halve(*reversed(parse_genomes(TRIPLED)))
    for said in (
        run("halve", "-", stdin=TRIPLED, status=1),
        run("halve", *options, stdin=WITH_LOSSES),
        run("halve", *options, "--json", stdin=WITH_LOSSES),
        run("halve", *options, stdin=run("solve", *options, "--json", stdin=WITH_LOSSES)),
        " ".join(halve(pair.duplicated, pair.singular, 2, time_limit=0).notes),
        str(refusal.value),
    ):
        assert said.count("--copies") == said.count("doubledist solve --copies 3") > 0


def test_the_json_has_the_copies_that_the_data_looks_like(run):
    written = run("solve", "-", "--losses", "-k", 2, "--json", stdin=WITH_LOSSES)
    for text in written, run("solve", "-", "--json", stdin=written):
        assert json.loads(text)["input"]["suggested_copies"] == 3
    fitting = run("solve", "-", "--copies", 3, "--json", stdin=TRIPLED)
    assert "suggested_copies" not in json.loads(fitting)["input"]
