"""Ancestors, rescored by the reference."""

import json
import math
import signal
import subprocess
import sys
import time
from itertools import pairwise
from pathlib import Path

import pytest

from doubledist import (
    InputError,
    Pair,
    distance,
    double_distance,
    halve,
    parse_genomes,
    read_pair,
    simulate,
)
from doubledist.graph.breakpoint import breakpoint_graph
from doubledist.library.simulation.tables import noisy_tables
from doubledist.solvers.halving import (
    Ancestor,
    BoundedAncestor,
    HalvingProblem,
    best_ancestor,
    matching,
    search,
)
from doubledist.solvers.halving.matching import candidates, parts
from doubledist.solvers.highs import mip
from doubledist.solvers.searching.clock import Clock
from tests import reference
from tests.support import REAL, cases, needs_real, plain, random_pair, seeded, with_losses


def rescored(result, duplicated, guide=None, losses=False):
    text = plain(Pair(result.ancestor, duplicated))
    rescore = reference.rescore_with_losses if losses else reference.rescore
    total = rescore(text, result.witness, result.k)
    assert total == result.double_distance
    if guide:
        pair = reference.read(plain(Pair(result.ancestor, guide)))
        total += reference.sigma_distance(*map(reference.joints, pair), result.k)
    assert result.lower_bound <= total == result.total
    return total


def is_linear(*genomes):
    return not any(c.circular for genome in genomes for c in genome.chromosomes)


def linear_pair(rng, families, inversions):
    """S and D, each after so many inversions from one ancestor, and cut into linear chromosomes."""

    def evolved(genes):
        for _ in range(inversions):
            i = rng.randrange(len(genes))
            j = i + rng.choice([1, 2, 3, 5, len(genes) // 2])
            genes[i:j] = [-gene for gene in reversed(genes[i:j])]
        cuts = sorted({0, len(genes), *rng.choices(range(len(genes)), k=rng.randrange(4))})
        return [(list(map(str, genes[i:j])), False) for i, j in pairwise(cuts)]

    ancestor = list(range(1, families + 1))
    return reference.write(evolved(ancestor.copy()), evolved(ancestor * 2))


def yeasts():
    for row in (REAL / "halving.tsv").read_text().splitlines()[1:]:
        name, *numbers = row.split("\t")
        pair = read_pair(REAL / name)
        yield Path(name).stem, pair.singular, pair.duplicated, list(map(int, numbers))


@pytest.mark.parametrize("field", ["halving", "guided", "halving_linear", "guided_linear"])
@pytest.mark.parametrize("step", [5, pytest.param(1, marks=pytest.mark.slow)])
def test_known_values(field, step):
    for case in cases("halving")[::step]:
        singular, duplicated = parse_genomes(case["text"])
        guide, linear = singular if "guided" in field else None, "linear" in field
        for k, value in case.get(field, {}).items():
            result = halve(duplicated, guide, reference.as_k(k), allow_circles=not linear)
            assert (rescored(result, duplicated, guide), result.optimal) == (value, True), case
            assert is_linear(result.ancestor) or not linear


def test_dcj_halving_of_a_linear_genome_needs_no_circle():
    for rng in seeded(300):
        genes = [rng.choice(["", "-"]) + str(f) for f in [*range(rng.randint(1, 25))] * 2]
        rng.shuffle(genes)
        cuts = sorted(
            {0, len(genes), *(rng.randrange(len(genes)) for _ in range(rng.randrange(4)))}
        )
        (duplicated,) = parse_genomes(
            " ".join(f"[{' '.join(genes[i:j])}]" for i, j in pairwise(cuts))
        )
        result = halve(duplicated)
        assert is_linear(result.ancestor)
        assert rescored(result, duplicated) == halve(duplicated, allow_circles=True).total


@pytest.mark.parametrize("k", [2, 4, math.inf])
def test_with_losses_against_every_ancestor(k):
    small = (case["text"] for case in cases("losses") if ")" not in case["text"])
    for text in [text for text in small if len(parse_genomes(text)[0].families()) == 3][:6]:
        singular, duplicated = parse_genomes(text)
        for guide in singular, *[None] * (2 in duplicated.families().values()):
            result = halve(duplicated, guide, k, losses=True)
            least = reference.least_total(text, k, losses=True, guided=bool(guide))
            assert (rescored(result, duplicated, guide, True), result.optimal) == (least, True)


@pytest.mark.parametrize("count", [5, pytest.param(20, marks=pytest.mark.slow)])
def test_the_bounds_of_random_pairs_hold_and_meet(count):
    for rng in seeded(count):
        singular, duplicated = parse_genomes(random_pair(rng, 5))
        totals = []
        for k in 2, 4, 6, 8, math.inf:
            seen = []
            result = halve(duplicated, singular, k, progress=seen.append)
            totals.append(rescored(result, duplicated, singular))
            assert result.optimal
            assert all(each.lower_bound <= result.total <= each.total for each in seen)
        assert totals == sorted(totals, reverse=True)


@pytest.mark.parametrize("k", [2, 6, math.inf])
@pytest.mark.parametrize("limit", [0, 0.3])
def test_the_time_limit_leaves_a_whole_answer(k, limit):
    singular, duplicated = simulate(300, 3, 500)
    result = halve(duplicated, singular, k, time_limit=limit)
    rescored(result, duplicated, singular)
    assert result.timed_out != result.optimal


def test_ctrl_c_leaves_a_whole_answer():
    def interrupt(_):
        raise KeyboardInterrupt

    singular, duplicated = simulate(300, 3, 500)
    result = halve(duplicated, singular, progress=interrupt)
    assert result.interrupted and not result.optimal
    rescored(result, duplicated, singular)


def pairs_for_matching(count):
    """D, a guide or None, and whether D has lost genes."""
    for rng in seeded(count):
        families = rng.randint(3, 40)
        linear = linear_pair(rng, families, rng.randrange(2 * families))
        for text in linear, random_pair(rng, families):
            singular, duplicated = parse_genomes(text)
            yield duplicated, singular, False
            yield duplicated, None, False
        _, duplicated = parse_genomes(with_losses(rng, linear, 0.2))
        if 2 in duplicated.families().values():
            yield duplicated, None, True


@pytest.mark.parametrize("count", [8, pytest.param(100, marks=pytest.mark.slow)])
def test_the_matching_for_large_input_agrees_with_the_integer_program(count, monkeypatch):
    for duplicated, guide, losses in pairs_for_matching(count):
        least = halve(duplicated, guide, 2, losses).total
        with monkeypatch.context() as patch:
            patch.setattr(matching, "_MOST_IN_ONE_PROGRAM", 0)
            result = halve(duplicated, guide, 2, losses)
        assert (rescored(result, duplicated, guide, losses), result.optimal) == (least, True)
        assert is_linear(result.ancestor) or not is_linear(duplicated, guide or duplicated)


def test_a_cut_that_is_too_large_for_highs_leaves_a_valid_bound(monkeypatch):
    # Two inputs have 2 after 1, and two have 1 after 2. Together those make a circle.
    guide, duplicated = parse_genomes("S = [3 2 1 4]  D = [1 2 1 2] [3] [3] [4] [4]")
    with_circles, proven = (
        halve(duplicated, guide, 2, allow_circles=True),
        halve(duplicated, guide, 2),
    )
    monkeypatch.setattr(matching, "_MOST_IN_ONE_PROGRAM", 0)
    monkeypatch.setattr(parts, "MOST_COLUMNS", 0)
    result = halve(duplicated, guide, 2)
    assert result.lower_bound == with_circles.total < proven.total
    assert proven.total <= rescored(result, duplicated, guide) and is_linear(result.ancestor)


def test_highs_gets_no_large_program(monkeypatch):
    def only_small(weights, constraints, clock):
        assert len(weights) <= mip.MOST_COLUMNS
        return mip.heaviest(weights, constraints, clock)

    monkeypatch.setattr(candidates, "heaviest", only_small)
    singular, duplicated = simulate(3000, 5, 30_000)
    result = halve(duplicated, singular, 2)
    assert (rescored(result, duplicated, singular), result.optimal) == (5999, True)


@pytest.mark.parametrize("families", [300, 3000])
def test_the_first_matching_is_a_fair_one_even_if_highs_finds_nothing(families, monkeypatch):
    def found_nothing(weights, constraints, clock):
        return mip.Selection([], sum(weights))

    monkeypatch.setattr(candidates, "heaviest", found_nothing)
    graph = breakpoint_graph(*simulate(families, 3, 10 * families), 2)
    s, most = next(matching.matchings(graph.d, None, linear=False, clock=Clock(math.inf)))
    score = graph.size - 2 * Ancestor(HalvingProblem(graph, 2, is_guided=False), s).total
    assert 0.8 * most < score <= most


@pytest.fixture
def ctrl_c():
    """A run that a shell started in the background ignores the signal."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


@pytest.mark.usefixtures("ctrl_c")
@pytest.mark.parametrize("by_signal", [True, False])
def test_ctrl_c_stops_highs_in_the_middle_of_a_program(by_signal):
    class Pressing(Clock):
        """`check` comes before HiGHS starts, so each beat is from within it."""

        beats = 0

        def check(self):
            return 60

        def beat(self):
            self.beats += 1
            if not by_signal:
                raise KeyboardInterrupt
            signal.raise_signal(signal.SIGINT)

    (rng,) = seeded(1)
    rows = [mip.Constraint(rng.sample(range(300), 6), 2) for _ in range(400)]
    clock, handler = Pressing(math.inf), signal.getsignal(signal.SIGINT)
    with pytest.raises(KeyboardInterrupt):
        mip.heaviest([rng.randint(5, 9) for _ in range(300)], rows, clock)
    assert clock.beats == 1
    assert signal.getsignal(signal.SIGINT) is handler


SHUFFLED = """
import signal, sys
from doubledist import halve, simulate

signal.signal(signal.SIGINT, signal.default_int_handler)  # a test runner may have passed on none
singular, duplicated = simulate(20_000, 5, 200_000)
k = float("inf") if sys.argv[1] == "dcj" else int(sys.argv[1])
guide = singular if sys.argv[2] == "guided" else None
result = halve(duplicated, guide, k, progress=lambda _: print("report", flush=True))
signal.signal(signal.SIGINT, signal.SIG_IGN)
print(result.interrupted or result.optimal, 0 < result.lower_bound <= result.total)
"""
LEEWAY = 6  # seconds: 2 are promised, and the machine may be busy


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="it has no SIGINT for one process")
@pytest.mark.parametrize("guide", ["guided", "alone"])
@pytest.mark.parametrize("k", ["2", "6", "dcj"])
def test_a_real_ctrl_c_ends_the_process(k, guide):
    command = [sys.executable, "-c", SHUFFLED, k, guide]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, text=True, **pipes) as child:
        try:
            first = child.stdout.readline()
            time.sleep(0.5)
            child.send_signal(signal.SIGINT)
            assert child.wait(LEEWAY) == 0
        finally:
            child.kill()
        assert (first + child.stdout.read()).endswith("True True\n")
        assert child.stderr.read() == ""


@pytest.mark.slow
@pytest.mark.parametrize(("k", "losses"), [(2, 0), (2, 0.3), (6, 0), (math.inf, 0), (8, 0.3)])
def test_a_real_time_limit_holds_on_shuffled_genomes(k, losses):
    singular, duplicated = simulate(20_000, 5, 200_000, losses=losses)
    for guide in singular, None:
        began = time.monotonic()
        result = halve(duplicated, guide, k, bool(losses), time_limit=4)
        assert time.monotonic() - began < 4 + LEEWAY
        assert result.lower_bound > 0 and result.timed_out != result.optimal
        rescored(result, duplicated, guide, bool(losses))


@pytest.mark.parametrize(
    ("k", "is_guided", "losses"), [(math.inf, True, 0), (4, False, 0), (6, True, 0.3)]
)
def test_the_search_goes_on_from_an_earlier_result(k, is_guided, losses, monkeypatch):
    graph = breakpoint_graph(*simulate(100, 3, 150, losses=losses), 2, losses=True)
    problem = HalvingProblem(graph, k, is_guided)
    firsts = []

    class OneRound(search.Annealer):
        def cool(self, moves, clock, enough):
            firsts.append(self.doubling())
            super().cool(moves, clock, enough)
            raise KeyboardInterrupt

    monkeypatch.setattr(search, "Annealer", OneRound)
    earlier = best_ancestor(problem, 60)
    assert earlier.ancestor.s != firsts[0] and not earlier.optimal
    # As from a file, with a bound that this search does not reach.
    ancestor = problem.ancestor(earlier.ancestor.genome, earlier.ancestor.switches)
    start = BoundedAncestor(ancestor, earlier.lower_bound + 1)

    def interrupt(_):
        raise KeyboardInterrupt

    results = []
    results.append(best_ancestor(problem, 60, results.append, start))
    assert firsts[1] == ancestor.s
    results.append(best_ancestor(problem, 0, start=start))
    results.append(best_ancestor(problem, 60, interrupt, start))
    for result in results:
        assert start.lower_bound <= result.lower_bound <= result.ancestor.total <= ancestor.total


@pytest.mark.parametrize("k", [2, 4, math.inf])
def test_a_poor_start_does_not_keep_the_search_from_a_proof(k):
    for rng in seeded(5):
        problem = HalvingProblem(breakpoint_graph(*parse_genomes(random_pair(rng, 4)), 2), k, True)
        result = best_ancestor(problem, 60, start=best_ancestor(problem, 0))
        assert result.optimal and result.lower_bound == best_ancestor(problem, 60).lower_bound


def test_an_earlier_bound_that_an_ancestor_beats_is_dropped():
    guide, duplicated = parse_genomes("S = [3 1 -2 4]  D = [1 2 3 4] [1 2 3 4]")
    problem = HalvingProblem(breakpoint_graph(guide, duplicated, 2), 4, is_guided=False)
    poor = problem.ancestor(guide, "0000")
    result = best_ancestor(problem, 60, start=BoundedAncestor(poor, poor.total - 1))
    assert (result.ancestor.total, result.lower_bound) == (0, 0) and poor.total > 1


def test_three_annotation_files_lead_to_an_ancestor():
    pair = read_pair(*(text.encode() for text in noisy_tables(600, 3, 8)[:3]), min_block=5)
    result = halve(pair.duplicated, pair.singular, time_limit=1)
    plain = double_distance(pair.singular, pair.duplicated, math.inf).distance
    assert rescored(result, pair.duplicated, pair.singular, losses=True) <= plain
    header, *rows = (row.split("\t") for row in result.tsv().splitlines())
    assert [row[2] for row in rows] == [gene.lstrip("-") for gene in result.ancestor.genes()]
    assert (
        sum(bool(cell) for row in rows for cell in row[8:10]) == pair.duplicated.families().total()
    )
    assert header[4] == "next_supported_by" and rows[0][5].startswith("Sg")


def test_support():
    guide, duplicated = parse_genomes("S = [1 2 3 4] [5]  D = [1 2 3 4 5] [1 2 -3 4 5]")
    support = halve(duplicated, guide).support
    assert list(support.values()) == [(True, 2), (True, 1), (True, 1), (False, 2)]
    guide, duplicated = parse_genomes("S = [1 2 3]  D = [1 2 3] [1 3]")
    assert set(halve(duplicated, guide, losses=True).support.values()) == {(True, 2)}


@pytest.mark.parametrize(
    ("text", "message"),
    [("[1 2 3]", "no family twice"), ("[1 2 1]", "'2' occurs 1 time"), ("[1 1 2 2 2]", "3 times")],
)
def test_what_cannot_be_halved(text, message):
    with pytest.raises(InputError, match=message):
        halve(*parse_genomes(text))


def test_the_command_line_saves_what_it_opens_again(tmp_path, capsys):
    from doubledist.cli import main

    def run(*arguments):
        assert main(["halve", *map(str, arguments)]) == 0
        return capsys.readouterr().out

    stored = Path(__file__).parent / "stored/ancestor-v1.json"
    (result,) = json.loads(run(stored, "--json"))["results"]
    assert result.items() > json.loads(stored.read_text())["results"][0].items()
    assert (result["allow_circles"], result["timed_out"], result["firmness"]) == (
        False,
        False,
        None,
    )
    assert (result["total"], result["guide_distance"], result["double_distance"]) == (2, 1, 1)
    (tmp_path / "d").write_text("[1 2 3 4] [1 -3 -2 4]")
    run(tmp_path / "d", "-k", "2,dcj", "--json", "-o", tmp_path / "saved")
    assert "sigma_2 halving distance: 2 (optimal)" in run(tmp_path / "saved")
    assert "at least" not in run(stored, "--ancestor", tmp_path / "pair")
    assert double_distance(*parse_genomes((tmp_path / "pair").read_text()), math.inf).distance == 1
    (tmp_path / "forged").write_text(stored.read_text().replace('"total": 2', '"total": 1'))
    assert main(["halve", str(tmp_path / "forged")]) == 1


@needs_real
def test_the_yeasts():
    for name, singular, duplicated, (_, halving, bound, *_) in yeasts():
        result = halve(duplicated)
        assert rescored(result, duplicated) == halving and is_linear(result.ancestor)
        if name == "Scerevisiae_Skluyveri":
            result = halve(duplicated, singular)
            assert rescored(result, duplicated, singular) == result.lower_bound == bound == 142
            assert result.ancestor == halve(duplicated, singular).ancestor
            assert distance(result.ancestor, singular, math.inf).distance == result.guide_distance
