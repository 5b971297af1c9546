"""Every singular genome against every duplicated one, in parallel, as a TSV."""

from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from itertools import combinations, product
from typing import NamedTuple

from ..formats.reading import Named, Reading
from ..library.analysis import analyse
from ..model.copies import with_multiplication_note
from ..model.errors import InputError
from ..model.measure import k_to_json
from ..pairing import tables_of
from ..pairing.choice import named, parts_named, roles
from ..pairing.copy_numbers import Unpaired
from ..pairing.options import Options
from ..pairing.parts import name_of_whole, part_names
from ..pairing.selection import ChosenGenomes
from ..pairing.sequences import NamedSequence
from ..results.tables import TableRow, line
from ..solvers import DEFAULT_TIME_LIMIT
from .shared_options import DEFAULT_K
from .terminal import INTERRUPTED, StatusLine, say, write
from .workers import count_workers, in_parallel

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
_DIED = "its process was ended, perhaps for lack of memory"


class _Job(NamedTuple):
    reading: Reading  # of the two genomes alone
    options: Options
    ks: list[float]
    time_limit: float


class _PairRows(NamedTuple):
    rows: list[TableRow]  # one for each k
    is_solved: bool


def all_pairs(reading: Reading, options: Options, arguments: Namespace) -> int:
    """Write the table, also after Ctrl-C. The exit status says whether each pair has a distance."""
    pairs = _of_tables(reading, options) if reading.tables else _of_genomes(reading, options)
    time_limit = DEFAULT_TIME_LIMIT if arguments.time_limit is None else arguments.time_limit
    jobs = [_Job(two, own, arguments.k or [DEFAULT_K], time_limit) for two, own in pairs]
    if not jobs:
        raise InputError("--all-pairs needs at least one singular and one duplicated genome")

    done = _run_all(jobs, count_workers(arguments.jobs))
    table: list[TableRow] = [_COLUMNS]
    for number, outcome in sorted(done.items()):
        table += outcome.rows if outcome else _without_distance(jobs[number], _DIED)
    write(map(line, table), arguments.output)

    if refused := sum(1 for outcome in done.values() if outcome and not outcome.is_solved):
        why = f"are not 1:{options.copies}; try --losses or --drop-unpaired, or other --copies"
        if options.losses or options.min_block or reading.tables:
            why = "have no distance; their rows say why"
        say(f"doubledist: {refused} of {len(jobs)} pairs {why}")
    if len(done) < len(jobs):
        return INTERRUPTED
    return 1 if refused or None in done.values() else 0


def _run_all(jobs: list[_Job], workers: int) -> dict[int, _PairRows | None]:
    """By number, the jobs that ended before Ctrl-C. None stands for one whose worker died."""
    done = {}
    try:
        with closing(in_parallel(_run, jobs, workers)) as outcomes, StatusLine() as status:
            for number, outcome in outcomes:
                done[number] = outcome
                if not outcome:
                    say(f"doubledist: {' and '.join(_names(jobs[number]))}: {_DIED}")
                status.show(f"{len(done)} of {len(jobs)} pairs", always=True)
    except KeyboardInterrupt:
        say(f"Interrupted: the table has {len(done)} of {len(jobs)} pairs.")
    return done


def _of_genomes(reading: Reading, options: Options) -> Iterator[tuple[Reading, Options]]:
    """The reading and the options of each pair of gene orders."""
    genomes = reading.genomes
    singular, likely = roles(genomes)
    duplicated = [[genome] for genome in likely]  # each as its parts
    if parts := parts_named(genomes, options.duplicated):
        duplicated = [parts]
    if options.singular:
        singular = [named(genomes, options.singular)]
    elif len(parts) > 1:  # each of which looks singular
        singular = [genome for genome in singular if genome not in parts]
    left_out = _left_out(genomes, parts, options)
    say(
        f"Read {len(genomes)} genomes ({', '.join(dict.fromkeys(reading.formats))}).",
        f"  singular:   {', '.join(genome.name for genome in singular)}",
        f"  duplicated: {', '.join(map(name_of_whole, duplicated))}",
        *(f"  note: {note}" for note in reading.notes),
    )
    for s, d in product(singular, duplicated):
        if s not in d:
            own = replace(options, singular=s.name, duplicated=name_of_whole(d))
            yield Reading((s, *d), formats=(), notes=()), _excluding(own, left_out, [s, *d])


def _of_tables(reading: Reading, options: Options) -> Iterator[tuple[Reading, Options]]:
    """The reading and the options of each two genomes that are gene tables.

    Which of two is duplicated shows only when they are compared, so no pair can be ruled out.
    """
    tables = tables_of(reading, options)
    parts = parts_named(tables, options.duplicated)
    chosen = [named(tables, options.singular), *parts] if options.singular else parts
    left_out = _left_out(tables, parts, options)
    say(f"Read the gene tables of {', '.join(table.name for table in tables)}.")
    for some in combinations(tables, 1 + max(len(parts), 1)):
        if all(any(table is each for each in some) for table in chosen):
            yield replace(reading, tables=some), _excluding(options, left_out, some)


def _left_out(
    genomes: Sequence[Named], parts: Sequence[Named], options: Options
) -> list[NamedSequence]:
    """The sequences to exclude, among all genomes: a pattern need not match in every pair."""
    if not options.exclude:
        return []
    chosen: list[Sequence[Named]] = [parts] if parts else []
    chosen += ([genome] for genome in genomes if not any(genome is part for part in parts))
    return ChosenGenomes(chosen, options.exclude).left_out


def _excluding(options: Options, left_out: list[NamedSequence], pair: Sequence[Named]) -> Options:
    names = {genome.name for genome in pair}
    return replace(
        options, exclude=tuple(each.address for each in left_out if each.genome in names)
    )


def _names(job: _Job) -> list[str]:
    names = [each.name for each in job.reading.genomes or job.reading.tables]
    if len(names) == 2:
        return names
    whole = job.options.duplicated or ""
    return [*(name for name in names if name not in part_names(whole)), whole]


def _without_distance(job: _Job, why: str) -> list[TableRow]:
    return [(*_names(job), "", k_to_json(k), "", "", "", why) for k in job.ks]


def _run(job: _Job) -> _PairRows:
    """The rows of one pair, or the reason why it has no distance. A worker runs this."""
    try:
        analysis = analyse(job.reading, job.options)
    except InputError as error:
        why = error.headline if isinstance(error, Unpaired) else str(error)
        return _PairRows(_without_distance(job, why), is_solved=False)
    comparison = analysis.comparison
    names = [member.name for member in comparison.members]
    said = [f"on {comparison.summary}"] if comparison.summary else []
    said += with_multiplication_note(comparison.warnings, comparison.duplicated.copies)
    notes = "; ".join(dict.fromkeys([*said, *comparison.notes]))
    rows: list[TableRow] = []
    for k in job.ks:
        best = analysis.solve(k, job.time_limit)
        numbers = k_to_json(k), best.distance, best.lower_bound, str(best.optimal).lower()
        rows.append((*names, comparison.count_families(), *numbers, notes))
    return _PairRows(rows, is_solved=True)
