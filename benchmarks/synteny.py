"""Blocks and lost genes: their speed, and how near they come to a known history."""

import math
import re
import subprocess
import sys
import time
from dataclasses import replace
from functools import partial
from random import Random

from benchmarks.report import best_times, heading, row
from doubledist import double_distance, read_pair, simulate
from doubledist.library.simulation.tables import NO_NOISE, Noise, noisy_tables
from tests.support import BREAD_WHEAT, DURUM, REAL, table
from tests.test_copies_synteny import blocks_of, shares_on_known
from tests.test_subgenomes import share_on_known_subgenome
from tests.test_synteny import SYNTENY, stored_tables, without_strands

SIZES = 3, 5, 10, 20
NOISES = {
    "usual noise": Noise(),
    "few losses": Noise(single=0.2),
    "twice the strays and tandems": Noise(scattered=0.24, tandem=0.12, flipped=0.04),
    "a strong older duplication": Noise(older_duplication=0.35, large_families=0.16),
}


def to_distance(files, k=math.inf, **options):
    pair = read_pair(*files, **options)
    return double_distance(pair.singular, pair.duplicated, k, losses=pair.losses, time_limit=0)


def proven(files, **options):
    pair = read_pair(*files, **options)
    result = double_distance(pair.singular, pair.duplicated, math.inf, losses=pair.losses)
    assert result.optimal
    return result.distance


def tables(families):
    return [text.encode() for text in noisy_tables(families, 10, families // 100)[:3]]


def speed():
    heading("files to a DCJ distance, with blocks of 5")
    small, files, large = tables(2000), tables(20_000), tables(200_000)
    ids = [line.split()[3] for line in (files[0] + files[1]).splitlines()]
    crowded = [*files[:2], files[2] + b"\t".join(Random(0).sample(ids, 1000))]
    blocks = partial(proven, min_block=5)
    jobs = [partial(blocks, each) for each in (small, files, large, crowded)]
    *times, filtered = best_times(*jobs, partial(to_distance, files), rounds=3)
    row("20,000 families, against the 1:2 route", times[1] / filtered, "x", 3, f"{times[1]:.2f} s")
    row("20,000 families, against 2,000", times[1] / times[0], "x", 13)
    row("200,000 families, against 20,000", times[2] / times[1], "x", 13)
    row("with a family of 1,000 genes, against without", times[3] / times[1], "x")

    heading("lost genes")
    pairs = [simulate(n, 20, n // 10, losses=0.75) for n in (20_000, 200_000)]
    times = best_times(*(partial(double_distance, *p, 2, losses=True) for p in pairs), rounds=3)
    row(
        "sigma_2, 200,000 families against 20,000",
        times[1] / times[0],
        "x",
        None,
        f"{times[1]:.2f} s",
    )
    for k in (6, math.inf) if REAL.is_dir() else ():
        slowest = 0
        for each in table(REAL / "losses.tsv"):
            began = time.perf_counter()
            pair = read_pair(*(REAL / name for name in each["files"].split()), losses=True)
            assert double_distance(pair.singular, pair.duplicated, k, losses=True).optimal
            slowest = max(slowest, time.perf_counter() - began)
        row(f"the slowest of 5 real pairs, k = {k}, from files to a proof", slowest, " s", 10)


def accuracy():
    heading("worst error of 10 histories of 95 operations, N = 5")
    for spacing in 25, 15:
        errors = {"with": [], "without": []}
        for seed in range(10):
            *texts, truth = noisy_tables(8000, 8, 95, seed, spacing=spacing)
            true = double_distance(*truth, math.inf, losses=True).distance
            bare = [*map(without_strands, texts[:2]), texts[2]]
            for name, given in ("with", texts), ("without", bare):
                found = proven([text.encode() for text in given], min_block=5)
                errors[name].append(100 * abs(found - true) / true)
        for name, found in errors.items():
            row(f"cuts {spacing} genes apart or more, {name} strands", max(found), "%", 6)


def short_inversions():
    heading("worst error of 5 histories, against the orders without noise")
    errors = {(size, strands): [] for size in SIZES for strands in ("with", "without")}
    for seed in range(5):
        clean, noisy = (
            noisy_tables(8000, 8, 60, seed, noise, spacing=25, short_inversions=80)[:3]
            for noise in (NO_NOISE, None)
        )
        bare = [*map(without_strands, noisy[:2]), noisy[2]]
        for size in SIZES:
            true = proven([text.encode() for text in clean], min_block=size)
            for strands, given in ("with", noisy), ("without", bare):
                found = proven([text.encode() for text in given], min_block=size)
                errors[size, strands].append(100 * abs(found - true) / true)
    for (size, strands), found in errors.items():
        row(f"N = {size}, {strands} strands", max(found), "%", 8)
    for size in SIZES:
        found = proven(stored_tables("short-inversions"), min_block=size)
        true = proven([SYNTENY / "short-inversions/without-noise.unimog.gz"], min_block=size)
        error = 100 * abs(found - true) / true
        row(f"the stored table, N = {size}", error, "%", 8, f"{found} and {true}")


def more_copies():
    def distance(copies, operations, seed, noise):
        short = operations // 2
        texts = noisy_tables(4000, 4, operations, seed, noise, copies, 25, short)[:3]
        return proven([text.encode() for text in texts], min_block=5, copies=copies)

    for copies, seeds in (3, range(5)), (4, range(2)), (6, range(2)):
        heading(f"{copies} copies: worst of {len(seeds)} histories, against those without noise")
        for name, noise in NOISES.items():
            errors, unmoved = [], []
            for seed in seeds:
                true = distance(copies, 15 * copies, seed, replace(NO_NOISE, single=noise.single))
                errors.append(100 * abs(distance(copies, 15 * copies, seed, noise) - true) / true)
                unmoved.append(distance(copies, 0, seed, noise))
            row(name, max(errors), "%", 8)
            row(f"{name}, nothing rearranged", max(unmoved), " DCJs", 0)


def bread_wheat():
    heading("genes of bread wheat that are not on their known subgenome")
    for size in SIZES:
        pair = read_pair(*BREAD_WHEAT, copies=3, min_block=size)
        each, whole = shares_on_known(blocks_of(pair), lambda name: name[-1])
        row(f"N = {size}, copies matched on each chromosome of barley", 100 * (1 - each), "%", 4)
        row(f"N = {size}, one matching for the whole genome", 100 * (1 - whole), "%", 4)


def real():
    heading("N = 3, 5, 10 and 20 on the command line, against N = 5 alone")
    grass = REAL / "grass"
    for name, files in {
        "sorghum and maize": [grass / n for n in ("Sorghum.gff", "Maize.gff", "Orthogroups.tsv")],
        "the same from SynMap": [grass / "sorghum_maize.synmap.gz"],
        "barley and durum wheat": DURUM,
    }.items():

        def solve(sizes, files=files):
            command = sys.executable, "-m", "doubledist", "solve", *files, "-k", "dcj"
            return subprocess.check_output([*command, "--min-block", sizes], text=True)

        one, four = best_times(partial(solve, "5"), partial(solve, "3,5,10,20"), rounds=3)
        distances = re.findall(r" is (\d+), on", solve("3,5,10,20"))
        row(name, four / one, "x", 2, f"{four:.1f} s; distances {', '.join(distances)}")

    heading("genes of durum wheat that are not on their known subgenome")
    for size in SIZES:
        pair = read_pair(*DURUM, min_block=size)
        result = double_distance(pair.singular, pair.duplicated, 2)
        share = share_on_known_subgenome(result, lambda name: name.endswith("A"))
        row(f"N = {size}", 100 * (1 - share), "%", 2)


def run():
    speed()
    accuracy()
    short_inversions()
    more_copies()
    if REAL.is_dir():
        real()
        bread_wheat()
