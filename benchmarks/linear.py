"""Text to distance for k up to 6, against the floor."""

import os
import subprocess
import sys
import tempfile
from functools import partial
from itertools import pairwise
from pathlib import Path

from benchmarks.floor import floor
from benchmarks.report import best_times, heading, row
from doubledist import double_distance, format_genomes, parse_genomes, simulate
from tests.long_components import cycle_ring, linked_path_lines

SIZES = 10_000, 100_000, 1_000_000


def evolved(families):
    return format_genomes(simulate(families, 20, families // 10))


def text_to_distance(text, k):
    return double_distance(*parse_genomes(text), k).distance


def series(name, make, sizes, targets):
    ratios = {k: [] for k in targets}
    for size in sizes:
        text = make(size)
        jobs = [partial(text_to_distance, text, k) for k in targets]
        base, *times = best_times(partial(floor, text), *jobs, rounds=3 if size > 10**5 else 7)
        for (k, target), seconds in zip(targets.items(), times, strict=True):
            ratios[k].append(seconds / base)
            at_most = target if size == 100_000 else None
            row(f"sigma_{k}, {name}, {size:,}", seconds / base, "x", at_most, f"{seconds:.2f} s")
    for k, steps in ratios.items():
        growth = max(after / before for before, after in pairwise(steps))
        row(f"sigma_{k}, {name}: largest growth of that ratio in a step", growth, "x", 1.3)


def peak_gigabytes(*arguments):
    command = [sys.executable, "-m", "doubledist", *arguments]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9


def run():
    # First, while this process is small: a child's peak starts from its parent's.
    heading("peak memory of the command line, 1,000,000 families")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "pair.unimog")
        size = "--families", "1000000", "--chromosomes", "20", "--dcjs", "100000"
        peak_gigabytes("simulate", *size, "-o", path)
        for options in [], ["-k", "2,4,6", "--json"]:
            row(" ".join(["solve", *options]), peak_gigabytes("solve", path, *options), " GB", 1)

    heading("text to distance, against the floor")
    series("evolved", evolved, SIZES, {2: 2, 4: 2, 6: 3})
    series("one cycle ring", lambda size: cycle_ring(size + 1), SIZES, {6: 8})
    series("linked path-lines", linked_path_lines, SIZES, {6: 8})
