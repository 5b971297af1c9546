"""Three to six copies on CPython: published polyploids, and the growth with the families."""

import math
import time
from functools import partial
from itertools import product

from benchmarks.report import best_times, heading, row
from doubledist import double_distance, format_genomes, parse_genomes, simulate
from doubledist.model.measure import measure_name
from tests import reference
from tests.support import REAL, table


def timed(text, k, copies):
    began = time.perf_counter()
    result = double_distance(*parse_genomes(text), k, copies=copies, losses=True)
    seconds = time.perf_counter() - began
    assert reference.rescore_with_losses(text, result.witness, k, copies) == result.distance
    return seconds, result


def polyploids():
    rows = table(REAL / "polyploids.tsv")
    heading("text to a proven DCJ distance")
    for each in rows:
        seconds, result = timed((REAL / each["file"]).read_text(), math.inf, int(each["copies"]))
        name = each["file"].removeprefix("polyploids/").removesuffix(".unimog")
        least, most = each["lower bound"], each["best DCJ distance known"]
        found = f"{result.distance}" + ("" if result.optimal else f", bound {result.lower_bound}")
        if least != most or result.distance != int(most):
            found += f"; known before: {least} to {most}"
        is_met = result.optimal if least == most else result.distance <= int(most)
        work = f"{name}, {each['copies']} copies"
        row(work, seconds if is_met else math.inf, " s", 10 if least == most else 60, found)
    heading("the slowest of those pairs, for finite k")
    for k in 2, 4, 6, 8, 12, 40:
        runs = [timed((REAL / each["file"]).read_text(), k, int(each["copies"])) for each in rows]
        proven = f"{sum(1 for _, result in runs if result.optimal)} of {len(runs)} proven"
        row(f"k = {k}", max(seconds for seconds, _ in runs), " s", None, proven)


def proven(text, k, copies):
    assert double_distance(*parse_genomes(text), k, copies=copies, losses=True).optimal


def growth():
    """Two copies, with the paper's linear algorithm, show what the machine's caches alone add."""
    cases = [(2, 0, 6), *product((3, 4, 6), (0, 0.5), (6, math.inf))]
    for fewer in 2000, 10_000:
        heading(f"text to distance, {10 * fewer:,} evolved families against {fewer:,}")
        for copies, losses, k in cases:
            sizes = fewer, 10 * fewer
            pairs = (simulate(n, 10, n // 10, losses=losses, copies=copies) for n in sizes)
            jobs = [partial(proven, format_genomes(genomes), k, copies) for genomes in pairs]
            small, large = best_times(*jobs)
            work = f"{copies} copies, {'with' if losses else 'no'} losses, {measure_name(k)}"
            row(work, large / small, "x", 13 if copies > 2 else None, f"{large:.2f} s")


def run():
    if REAL.is_dir():
        polyploids()
    else:
        print("The published polyploids are skipped: ../shared/real is absent.")
    growth()
