"""Annotations and hits of real size: on the command line against a bare scan, and in the page."""

import gzip
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from benchmarks.linear import peak_gigabytes
from benchmarks.page import fresh
from benchmarks.report import best_times, heading, row
from doubledist.library.simulation.tables import noisy_tables
from doubledist.page.site.output import write_folder
from e2e.app import served
from tests.annotations import all_against_all, gff3

HITS = 5_000_000
LONGEST_TASK = """window.longest = 0; new PerformanceObserver(list => list.getEntries().forEach(
    task => longest = Math.max(longest, task.duration))).observe({ type: "longtask" })"""


def write(folder, exons):
    """Of about 70,000 genes, with two isoforms each."""
    singular, duplicated, homologs, _ = noisy_tables(22_000, 10, 100)
    paths = [Path(folder, name) for name in ("out.gff3", "poly.gff3", "Orthogroups.tsv")]
    for path, bed in zip(paths, (singular, duplicated), strict=False):
        with path.open("w") as file:
            file.writelines(gff3(bed, 2, exons))
    paths[2].write_text(re.sub(r"[SD]g\d+", r"XP_\g<0>_0.1", homologs))
    return paths


def megabytes(*paths):
    return f"{sum(path.stat().st_size for path in paths) / 1e6:,.0f} MB"


def scan(paths):
    for path in paths:
        with gzip.open(path, "rt") if path.suffix == ".gz" else path.open() as file:
            for line in file:
                line.split("\t")


def gzipped(path):
    packed = path.with_name(path.name + ".gz")
    with path.open("rb") as plain, gzip.open(packed, "wb", 1) as file:
        shutil.copyfileobj(plain, file)
    return packed


def against_a_scan(paths, large, name, most_times, most_megabytes):
    """Rows for the time and memory of solving `paths`, of which the `large` ones are scanned."""
    peaks = []

    def solve():
        peaks.append(peak_gigabytes("solve", *paths, "--min-block", "5", "-k", "dcj"))

    base, seconds = best_times(lambda: scan(large), solve, rounds=3)
    row(f"{name}: time, against a scan", seconds / base, "x", most_times, f"{seconds:.1f} s")
    row(f"{name}: peak memory", 1000 * max(peaks), " MB", most_megabytes)


def write_hits(folder):
    """Two BED files of about 70,000 genes, and a search of all against all."""
    singular, duplicated, homologs, _ = noisy_tables(22_000, 10, 100)
    paths = [Path(folder, name) for name in ("out.bed", "poly.bed", "all.blast")]
    paths[0].write_text(singular)
    paths[1].write_text(duplicated)
    with paths[2].open("w") as file:
        file.writelines(all_against_all(homologs, HITS, random.Random(0)))
    return paths


def hits_on_the_command_line(paths):
    heading(f"{HITS:,} hits of BLAST to a distance, on the command line")
    *tables, hits = paths
    for path, name in (hits, megabytes(hits)), (gzipped(hits), "the same, gzipped"):
        against_a_scan([*tables, path], [path], name, most_times=10, most_megabytes=500)


def command_line(folder):
    heading("two GFF3 files to a distance, on the command line")
    for exons, target in (7, 10), (28, None):
        paths = write(folder, exons)
        large = paths[:2]
        against_a_scan(paths, large, megabytes(*large), most_times=target, most_megabytes=400)

    huge = Path(folder, "huge.gff3")
    with huge.open("w") as file:
        file.write(paths[0].open().read(10**7))
        file.truncate(11 * 10**9)
    began = time.perf_counter()
    done = subprocess.run([sys.executable, "-m", "doubledist", "solve", huge], capture_output=True)
    assert b"too large" in done.stderr
    row("refusing a file of 11 GB", time.perf_counter() - began, " s")


def page(folder, with_hits):
    heading("a large file in Chromium, to a distance")
    small, large, homologs = write(folder, 46)
    small.write_text(noisy_tables(22_000, 10, 100).singular)
    homologs.write_text(re.sub(r"XP_(Sg\d+)_0.1", r"\1", homologs.read_text()))
    runs = {
        f"a GFF3 of {megabytes(large)}": (small, large, homologs),
        "the same, gzipped": (small, gzipped(large), homologs),
        f"{HITS:,} hits": with_hits,
    }
    write_folder(site := Path(folder, "site"))
    with sync_playwright() as playwright, served(site) as url:
        for name, paths in runs.items():
            with fresh(playwright, url) as app:
                app.ready().page.evaluate(LONGEST_TASK)
                began = time.perf_counter()
                app.open(*paths)
                expect(app["#progress"]).to_be_visible()
                expect(app["#basis"]).to_contain_text("poly", timeout=600_000)
                app.settled()
                blocked = f"the page's longest task: {app.page.evaluate('longest'):.0f} ms"
                row(name, time.perf_counter() - began, " s", None, blocked)


def run():
    with tempfile.TemporaryDirectory() as folder:
        command_line(folder)
        hits_on_the_command_line(with_hits := write_hits(folder))
        page(folder, with_hits)
