"""What each command does. Results go to standard output, and all else to standard error."""

import math
from argparse import Namespace
from pathlib import Path

from ..formats import unimog
from ..graph.scenario import Scenario
from ..library import simulation
from ..library.analysis import Analysis, analyse, analyse_for_halving
from ..library.files import format_genomes
from ..model.comparison import Comparison
from ..model.errors import InputError
from ..model.measure import PROFILE
from ..results.halving import Halving, with_terms
from ..results.result import Result
from ..results.saving import save
from ..results.tables import TABLES
from ..solvers.solution import Solution
from ..views import VIEWS
from ..views.figures import Figures
from ..views.view import Arrangement, ProfilePoint, Request, page_of
from . import summary
from .ancestor_summary import of_ancestors
from .inputs import options_of, read_input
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
        return all_pairs(read_input(arguments), options_of(arguments), arguments)
    if arguments.jobs:
        raise InputError("--jobs goes with --all-pairs; one pair is solved by one process")
    if arguments.scenario and arguments.k and math.inf not in arguments.k:
        raise InputError("only a DCJ result has a scenario: add dcj to -k")

    comparison, solutions, scenario = _answers(arguments)
    for name, path in tables.items():
        write([Result(comparison, solutions[-1]).tsv(name)], path)
    if arguments.json:
        write(save(comparison, solutions, scenario), arguments.output)
    else:
        write_lines(summary.of_solutions(comparison, solutions, scenario), arguments.output)
    return 0


def _answers(arguments: Namespace) -> tuple[Comparison, list[Solution], Scenario | None]:
    """Only these outlive the call, so the unresolved graph is freed before they are written."""
    analysis = analyse(read_input(arguments), options_of(arguments))
    comparison, with_scenario = analysis.comparison, arguments.json or arguments.scenario
    searches = Searches(analysis, arguments.time_limit, with_scenario)
    ks = arguments.k or ([math.inf] if arguments.scenario else _usual_ks(analysis))
    solutions = searches.solutions(ks)
    scenario = searches.scenario(solutions) if with_scenario else None
    return comparison, solutions, scenario


def halve(arguments: Namespace) -> int:
    analysis = analyse_for_halving(read_input(arguments), options_of(arguments))
    comparison, ks = analysis.comparison, _ks_to_halve(analysis, arguments)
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


def draw(arguments: Namespace) -> int:
    needs = VIEWS[arguments.view].needs
    if "profile" not in needs and len(arguments.k or ()) > 1:
        raise InputError(f"the view {arguments.view} shows one k; only the profile shows several")
    if arguments.output and Path(arguments.output).suffix.lower() in (".png", ".pdf", ".jpg"):
        raise InputError("draw writes SVG; the page can download a PNG")
    is_of_ancestor = "ancestor" in needs and arguments.copies > 1
    svg = _draw_ancestor(arguments) if is_of_ancestor else _draw_solution(arguments)
    write([svg], arguments.output)
    return 0


def _draw_ancestor(arguments: Namespace) -> str:
    analysis = analyse_for_halving(read_input(arguments), options_of(arguments))
    ks = _ks_to_halve(analysis, arguments)[:1]
    (found,) = Searches(analysis, arguments.time_limit).ancestors(ks, arguments.allow_circles)
    say(*summary.what_was_read(analysis.comparison, of_halving=True))
    graph = found.ancestor.problem.base
    figures = Figures(with_terms(analysis.comparison, found), graph)
    request = Request(arrangement=Arrangement(rename=arguments.rename))
    return figures.export("ancestor", Solution(graph, ks[0]), request, ancestor=found)


def _draw_solution(arguments: Namespace) -> str:
    reading = read_input(arguments)
    analysis = analyse(reading, options_of(arguments))
    view = VIEWS[arguments.view]
    searches = Searches(analysis, arguments.time_limit, with_scenario=arguments.view == "scenario")
    if arguments.k:
        ks = arguments.k
    elif "profile" in view.needs:
        ks = PROFILE
    else:
        ks = [view.k] if view.k else _usual_ks(analysis)[-1:]
    solutions = searches.solutions(ks)
    say(*summary.what_was_read(analysis.comparison), *summary.warnings(analysis.comparison))
    request = Request(
        step=arguments.step,
        page=page_of(arguments.part),
        gene=arguments.gene,
        arrangement=Arrangement(**{name: getattr(arguments, name) for name in Arrangement._fields}),
        seconds=searches.seconds_for_scenario,
    )
    profile = [ProfilePoint(each.k, each.distance, each.lower_bound) for each in solutions]
    figures = Figures(analysis.comparison, solutions[-1].graph, reading)
    return figures.export(arguments.view, solutions[-1], request, profile)


def _usual_ks(analysis: Analysis) -> list[float]:
    return list(analysis.saved_solutions) or [DEFAULT_K]


def _ks_to_halve(analysis: Analysis, arguments: Namespace) -> list[float]:
    return arguments.k or list(analysis.saved_ancestors) or [math.inf]


def convert(arguments: Namespace) -> int:
    comparison = analyse(read_input(arguments), options_of(arguments)).comparison
    say(*summary.what_was_read(comparison), *summary.warnings(comparison))
    if comparison.losses:
        say("Solve this pair with --losses.")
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
