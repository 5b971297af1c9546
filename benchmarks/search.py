"""DCJ on CPython: the yeasts, harder pairs of their kind, and the time limit."""

import math
import time
from random import Random
from statistics import median

from benchmarks.report import heading, row
from doubledist import double_distance, format_genomes, parse_genomes, simulate
from tests import reference
from tests.support import REAL


def timed(text, **options):
    began = time.perf_counter()
    result = double_distance(*parse_genomes(text), math.inf, **options)
    seconds = time.perf_counter() - began
    assert reference.rescore(text, result.witness, math.inf) == result.distance
    return seconds, result


def proof_time(text, limit=60):
    seconds, result = timed(text, time_limit=limit)
    return seconds if result.optimal else math.inf


def with_inversions(text, seed):
    rng = Random(seed)
    singular, duplicated = reference.read(text)
    for _ in range(4 + 3 * (seed % 8)):
        genes, _ = rng.choice(rng.choice([singular, singular, duplicated]))
        start = rng.randrange(len(genes))
        end = start + rng.choice([1, 2, 3, 8, 30])
        genes[start:end] = [("-" + gene).replace("--", "") for gene in reversed(genes[start:end])]
    return reference.write(singular, duplicated)


def run():
    heading("DCJ on CPython")
    row(
        "20,000 families, 3,000 DCJs",
        proof_time(format_genomes(simulate(20_000, 20, 3000))),
        " s",
        2,
    )
    for chromosomes in 1, 20:
        result = double_distance(*simulate(50_000, chromosomes, 3000), math.inf)
        began = time.perf_counter()
        work = (
            f"the scenario of {len(result.scenario):,} operations, chromosomes of S: {chromosomes}"
        )
        row(work, time.perf_counter() - began, " s", 5)
    seconds, result = timed(format_genomes(simulate(2000, 5, 40_000)), time_limit=10)
    bounds = f"between {result.lower_bound} and {result.distance}"
    row("2,000 shuffled families, limit 10 s", seconds, " s", 11, bounds)

    yeasts = {path.stem: path.read_text() for path in sorted(REAL.glob("yeast/*.grimm"))}
    if not yeasts:
        print("The yeast pairs are skipped: ../shared/real is absent.")
        return
    times = {name: proof_time(text) for name, text in yeasts.items()}
    slowest = max(times, key=times.get)
    row(f"{len(times)} yeast pairs: slowest proof", times[slowest], " s", 20, slowest)
    row(f"{len(times)} yeast pairs: median", median(times.values()), " s", 0.3)
    hardest = yeasts["Cglabrata_Agossypii"], yeasts["Scerevisiae_Klactis"]
    harder = [proof_time(with_inversions(text, seed), 20) for text in hardest for seed in range(24)]
    proven = f"{sum(map(math.isfinite, harder))} proven within 20 s"
    row("48 variants of the two hardest: median", median(harder), " s", None, proven)
