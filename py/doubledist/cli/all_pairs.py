"""Every singular genome against every duplicated one, on all cores, as a TSV."""

import multiprocessing.pool
import os
import signal
from argparse import Namespace
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ..analysis import analyse
from ..errors import InputError
from ..formats.reading import Reading
from ..measure import k_to_json
from ..pairing import with_genomes
from ..pairing.choice import ChoiceNeeded, roles
from ..pairing.copy_numbers import Unpaired
from ..pairing.pair import Options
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
Row = tuple[object, ...]


class _Job(NamedTuple):
    number: int
    reading: Reading  # of the two genomes alone
    options: Options
    ks: list[float]
    time_limit: float


def all_pairs(reading: Reading, options: Options, arguments: Namespace) -> int:
    reading, _ = with_genomes(reading)
    options = replace(options, drop_unpaired=options.drop_unpaired or bool(reading.tables))
    singular, duplicated = roles(reading.genomes)
    for name, group in (arguments.singular, singular), (arguments.duplicated, duplicated):
        if name:
            group[:] = [genome for genome in reading.genomes if genome.name == name]
            if not group:
                raise ChoiceNeeded(
                    f"there is no genome named {name!r}", [g.name for g in reading.genomes]
                )
    say(
        f"Read {len(reading.genomes)} genomes ({', '.join(dict.fromkeys(reading.formats))}).",
        f"  singular:   {', '.join(genome.name for genome in singular)}",
        f"  duplicated: {', '.join(genome.name for genome in duplicated)}",
        *(f"  note: {note}" for note in reading.notes),
    )
    pairs = [(s, d) for s in singular for d in duplicated if s is not d]
    if not pairs:
        raise InputError("--all-pairs needs at least one singular and one duplicated genome")
    ks, limit = arguments.k or [6], arguments.time_limit
    jobs = [_Job(i, Reading(two, (), ()), options, ks, limit) for i, two in enumerate(pairs)]

    done: dict[int, list[Row]] = {}
    try:
        with _pool(len(jobs)) as pool, StatusLine() as status:
            for number, rows in pool.imap_unordered(_run, jobs):
                done[number] = rows
                status.show(f"{len(done)} of {len(jobs)} pairs", always=True)
    except KeyboardInterrupt:
        say(f"Interrupted: the table has {len(done)} of {len(jobs)} pairs.")
    table = [row for number in sorted(done) for row in done[number]]
    write(map(_line, [_COLUMNS, *table]), arguments.output)
    if refused := sum(rows[0][2] == "" for rows in done.values()):
        say(f"doubledist: {refused} of {len(jobs)} pairs are not 1:2; try --drop-unpaired")
    return INTERRUPTED if len(done) < len(jobs) else int(bool(refused))


def _pool(jobs: int) -> multiprocessing.pool.Pool:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    # Not forked: a process that has used HiGHS has threads. Ctrl-C is for the parent alone.
    context = multiprocessing.get_context("spawn")
    return context.Pool(min(jobs, cores or 1), signal.signal, (signal.SIGINT, signal.SIG_IGN))


def _run(job: _Job) -> tuple[int, list[Row]]:
    first, second = (genome.name for genome in job.reading.genomes)
    try:
        analysis = analyse(job.reading, replace(job.options, singular=first, duplicated=second))
    except InputError as error:
        why = error.headline if isinstance(error, Unpaired) else str(error)
        return job.number, [(first, second, "", k_to_json(k), "", "", "", why) for k in job.ks]
    families, notes = len(analysis.graph.genes), "; ".join(analysis.pair.notes)
    rows: list[Row] = []
    for k in job.ks:
        best = analysis.solve(k, job.time_limit)
        numbers = k_to_json(k), best.distance, best.lower_bound, str(best.optimal).lower()
        rows.append((first, second, families, *numbers, notes))
    return job.number, rows


def _line(cells: Iterable[object]) -> str:
    """A spreadsheet would run a name like =1+1, unless an apostrophe comes first."""
    texts = (" ".join(str(cell).split()) for cell in cells)
    return (
        "\t".join("'" + t if t.startswith(("=", "+", "-", "@", '"')) else t for t in texts) + "\n"
    )
