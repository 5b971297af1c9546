"""Every singular genome against every duplicated one, on all cores, as a TSV."""

import multiprocessing.pool
import os
import signal
from argparse import Namespace
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, product
from typing import NamedTuple

from ..analysis import analyse
from ..errors import InputError
from ..formats.reading import Named, Reading
from ..measure import k_to_json
from ..pairing import tables_of
from ..pairing.choice import ChoiceNeeded, roles
from ..pairing.copy_numbers import Unpaired
from ..pairing.pair import Options
from ..tables import Row, line
from .terminal import INTERRUPTED, StatusLine, say, write

_COLUMNS = (
    "singular",
    "duplicated",
    "families",
    "k",
    "distance",
    "lower_bound",
    "optimal",
    "notes",
)


class _Job(NamedTuple):
    number: int
    reading: Reading  # of the two genomes alone
    options: Options
    ks: list[float]
    time_limit: float


def all_pairs(reading: Reading, options: Options, arguments: Namespace) -> int:
    pairs = list((_of_tables if reading.tables else _of_genomes)(reading, options))
    if not pairs:
        raise InputError("--all-pairs needs at least one singular and one duplicated genome")
    ks, limit = arguments.k or [6], arguments.time_limit
    jobs = [_Job(i, *two, ks, limit) for i, two in enumerate(pairs)]

    done: dict[int, list[Row]] = {}
    try:
        with _pool(len(jobs)) as pool, StatusLine() as status:
            for number, rows in pool.imap_unordered(_run, jobs):
                done[number] = rows
                status.show(f"{len(done)} of {len(jobs)} pairs", always=True)
    except KeyboardInterrupt:
        say(f"Interrupted: the table has {len(done)} of {len(jobs)} pairs.")
    table = [row for number in sorted(done) for row in done[number]]
    write(map(line, [_COLUMNS, *table]), arguments.output)
    if refused := sum(rows[0][2] == "" for rows in done.values()):
        why = "are not 1:2; try --losses or --drop-unpaired"
        if options.losses or options.min_block:
            why = "have no distance; their rows say why"
        say(f"doubledist: {refused} of {len(jobs)} pairs {why}")
    return INTERRUPTED if len(done) < len(jobs) else int(bool(refused))


def _of_genomes(reading: Reading, options: Options) -> Iterator[tuple[Reading, Options]]:
    singular, duplicated = roles(reading.genomes)
    singular = _named(reading.genomes, options.singular) or singular
    duplicated = _named(reading.genomes, options.duplicated) or duplicated
    say(
        f"Read {len(reading.genomes)} genomes ({', '.join(dict.fromkeys(reading.formats))}).",
        f"  singular:   {', '.join(genome.name for genome in singular)}",
        f"  duplicated: {', '.join(genome.name for genome in duplicated)}",
        *(f"  note: {note}" for note in reading.notes),
    )
    for s, d in product(singular, duplicated):
        if s is not d:
            yield Reading((s, d), (), ()), replace(options, singular=s.name, duplicated=d.name)


def _of_tables(reading: Reading, options: Options) -> Iterator[tuple[Reading, Options]]:
    """Which of two is duplicated shows only when they are compared, so every two are."""
    tables = tables_of(reading, options)
    chosen = _named(tables, options.singular) + _named(tables, options.duplicated)
    say(f"Read the gene tables of {', '.join(table.name for table in tables)}.")
    for two in combinations(tables, 2):
        if all(any(table is each for each in two) for table in chosen):
            yield replace(reading, tables=two), options


def _named(genomes: Sequence[Named], name: str | None) -> list[Named]:
    found = [genome for genome in genomes if genome.name == name]
    if name and not found:
        raise ChoiceNeeded(f"there is no genome named {name!r}", [g.name for g in genomes])
    return found


def _pool(jobs: int) -> multiprocessing.pool.Pool:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    # Not forked: a process that has used HiGHS has threads. Ctrl-C is for the parent alone.
    context = multiprocessing.get_context("spawn")
    return context.Pool(min(jobs, cores or 1), signal.signal, (signal.SIGINT, signal.SIG_IGN))


def _run(job: _Job) -> tuple[int, list[Row]]:
    reading = job.reading
    first, second = [g.name for g in reading.genomes] or [t.name for t in reading.tables]
    try:
        analysis = analyse(reading, job.options)
    except InputError as error:
        why = error.headline if isinstance(error, Unpaired) else str(error)
        return job.number, [(first, second, "", k_to_json(k), "", "", "", why) for k in job.ks]
    pair, families = analysis.pair, len(analysis.graph.genes)
    first, second = pair.singular.name, pair.duplicated.name
    said = [f"on {pair.summary}"] * bool(pair.summary) + [*pair.warnings, *pair.notes]
    notes = "; ".join(dict.fromkeys(said))
    rows: list[Row] = []
    for k in job.ks:
        best = analysis.solve(k, job.time_limit)
        numbers = k_to_json(k), best.distance, best.lower_bound, str(best.optimal).lower()
        rows.append((first, second, families, *numbers, notes))
    return job.number, rows
