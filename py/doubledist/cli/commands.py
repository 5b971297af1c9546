"""What each command does. Results go to standard output, and all else to standard error."""

import math
from argparse import Namespace
from pathlib import Path

from ..formats import unimog
from ..graph.scenario import Scenario
from ..library import simulation
from ..library.analysis import Analysis, analyse, analyse_for_halving
from ..library.files import format_genomes
from ..model.errors import InputError
from ..results.halving import Halving
from ..results.result import Result
from ..results.saving import save
from ..results.solved import SolvedPair
from ..results.tables import TABLES
from ..results.two_copies import with_advice_for_halving
from . import summary
from .ancestor_summary import of_ancestors
from .inputs import options_of, read_input
from .resolutions import analyses_at, solve_each
from .searches import Searches
from .shared_options import DEFAULT_K
from .terminal import say, write, write_lines


def solve(arguments: Namespace) -> int:
    """The commands `solve` and `distance`, which differ in the copies of the second genome."""
    tables = {name: getattr(arguments, name) for name in TABLES if getattr(arguments, name)}
    if arguments.all_pairs:
        from .all_pairs import all_pairs

        if arguments.json or arguments.scenario or tables:
            others = "--json, --scenario, --blocks nor --orthologs"
            raise InputError(f"--all-pairs writes one TSV, so it takes neither {others}")
        reading = read_input(arguments)
        return all_pairs(reading, options_of(arguments, reading), arguments)
    if arguments.jobs:
        raise InputError("--jobs goes with --all-pairs; one pair is solved by one process")
    if arguments.scenario and arguments.k and math.inf not in arguments.k:
        raise InputError("only a DCJ result has a scenario: add dcj to -k")

    solved, scenario = _answers(arguments)
    comparison, solutions = solved[-1]
    resolution = solved if len(arguments.min_block) > 1 else []
    for name, path in tables.items():
        write([Result(comparison, solutions[-1]).tsv(name)], path)
    if arguments.json:
        write(save(comparison, solutions, scenario, resolution=resolution), arguments.output)
    else:
        write_lines(summary.of_solutions(solved, scenario), arguments.output)
    return 0


def _answers(arguments: Namespace) -> tuple[list[SolvedPair], Scenario | None]:
    """Only these outlive the call, so the unresolved graph is freed before they are written."""

    def ks_of(analysis: Analysis) -> list[float]:
        return arguments.k or ([math.inf] if arguments.scenario else usual_ks(analysis))

    analyses = analyses_at(arguments.min_block, read_input(arguments), arguments)
    with_scenario = arguments.json or arguments.scenario
    solved, searches = solve_each(
        analyses, ks_of, arguments.time_limit, with_scenario=with_scenario
    )
    return solved, searches.scenario(solved[-1].solutions) if with_scenario else None


def halve(arguments: Namespace) -> int:
    reading = read_input(arguments)
    analysis = analyse_for_halving(reading, options_of(arguments, reading))
    comparison, ks = with_advice_for_halving(analysis.comparison), ks_to_halve(analysis, arguments)
    found = Searches(analysis, arguments.time_limit).ancestors(ks, arguments.allow_circles)
    if arguments.table:
        write([Halving(comparison, found[-1]).tsv()], arguments.table)
    if arguments.ancestor:
        pair = found[-1].ancestor.genome, comparison.duplicated.genome
        write([unimog.write_genomes(pair, "unimog", names=False)], arguments.ancestor)
    if arguments.json:
        write(save(comparison, ancestors=found), arguments.output)
    else:
        write_lines(of_ancestors(comparison, found), arguments.output)
    return 0


def usual_ks(analysis: Analysis) -> list[float]:
    """Those to solve for if the user names none."""
    return list(analysis.saved_solutions) or [DEFAULT_K]


def ks_to_halve(analysis: Analysis, arguments: Namespace) -> list[float]:
    return arguments.k or list(analysis.saved_ancestors) or [math.inf]


def convert(arguments: Namespace) -> int:
    reading = read_input(arguments)
    comparison = analyse(reading, options_of(arguments, reading)).comparison
    say(*summary.what_was_read(comparison), *summary.warnings(comparison))
    copies = comparison.duplicated.copies
    needed = [f"--copies {copies}"] if copies > 2 else []  # the gene orders do not tell these
    if comparison.losses:
        needed.append("--losses")
    if needed:
        say(f"Solve this pair with {' '.join(needed)}.")
    genomes = [member.genome for member in comparison.members]
    write([format_genomes(genomes, arguments.to)], arguments.output)
    return 0


def simulate(arguments: Namespace) -> int:
    genomes = simulation.simulate(
        arguments.families,
        arguments.chromosomes,
        arguments.dcjs,
        seed=arguments.seed,
        losses=arguments.losses,
        copies=arguments.copies or 2,
    )
    write([format_genomes(genomes, arguments.to)], arguments.output)
    return 0


def site(arguments: Namespace) -> int:
    from ..page.site.output import write_folder, write_single_file

    if arguments.single_file:
        write_single_file(Path(arguments.single_file))
    else:
        write_folder(Path(arguments.directory))
    say(f"Wrote {arguments.single_file or arguments.directory}")
    return 0


def serve(arguments: Namespace) -> int:
    from ..page.site.server import serve_site

    serve_site(arguments.port)
    return 0
