"""The command `draw`."""

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from ..formats.reading import Reading
from ..library.analysis import Analysis, analyse, analyse_for_halving
from ..model.errors import InputError
from ..model.measure import PROFILE
from ..pairing.options import DEFAULT_MIN_BLOCK, USUAL_MIN_BLOCKS
from ..results.halving import with_terms
from ..solvers.solution import Solution
from ..views import VIEWS
from ..views.figures import Figures
from ..views.view import Arrangement, ProfilePoint, Request, ResolutionPoint, page_of
from . import summary
from .commands import ks_to_halve, usual_ks
from .inputs import options_of, read_input
from .resolutions import analyses_at, solve_each
from .searches import Searches
from .terminal import say, write


def draw(arguments: Namespace) -> int:
    needs = VIEWS[arguments.view].needs
    if "profile" not in needs and len(arguments.k or ()) > 1:
        raise InputError(f"the view {arguments.view} shows one k; only the profile shows several")
    if arguments.output and Path(arguments.output).suffix.lower() in (".png", ".pdf", ".jpg"):
        raise InputError("draw writes SVG; the page can download a PNG")
    is_of_ancestor = "ancestor" in needs and arguments.copies != 1
    svg = _draw_ancestor(arguments) if is_of_ancestor else _draw_solution(arguments)
    write([svg], arguments.output)
    return 0


def _draw_ancestor(arguments: Namespace) -> str:
    reading = read_input(arguments)
    analysis = analyse_for_halving(reading, options_of(arguments, reading))
    ks = ks_to_halve(analysis, arguments)[:1]
    (found,) = Searches(analysis, arguments.time_limit).ancestors(ks, arguments.allow_circles)
    say(*summary.what_was_read(analysis.comparison, of_halving=True))
    graph = found.ancestor.problem.base
    figures = Figures(with_terms(analysis.comparison, found), graph)
    request = Request(arrangement=Arrangement(rename=arguments.rename))
    return figures.export("ancestor", Solution(graph, ks[0]), request, ancestor=found)


def _draw_solution(arguments: Namespace) -> str:
    view = VIEWS[arguments.view]

    def ks_of(analysis: Analysis) -> Sequence[float]:
        if arguments.k or "profile" in view.needs:
            return arguments.k or PROFILE
        return [view.k] if view.k else usual_ks(analysis)[-1:]

    reading = read_input(arguments)
    if "blocks" in view.needs:
        analyses = analyses_at(_sizes_to_plot(arguments.min_block, reading), reading, arguments)
    else:
        analyses = [analyse(reading, options_of(arguments, reading))]
    with_scenario = arguments.view == "scenario"
    solved, searches = solve_each(
        analyses, ks_of, arguments.time_limit, with_scenario=with_scenario
    )
    comparison, solutions = solved[-1]
    say(
        *summary.what_was_read(comparison),
        *summary.on_the_model(comparison),
        *summary.warnings(comparison),
    )
    request = Request(
        step=arguments.step,
        page=page_of(arguments.part),
        gene=arguments.gene,
        arrangement=Arrangement(**{name: getattr(arguments, name) for name in Arrangement._fields}),
        seconds=searches.seconds_for_scenario,
    )
    return Figures(comparison, solutions[-1].graph, reading).export(
        arguments.view,
        solutions[-1],
        request,
        profile=[ProfilePoint(each.k, each.distance, each.lower_bound) for each in solutions],
        resolution=[
            ResolutionPoint.of(pair, found[-1]) for pair, found in solved if pair.min_block
        ],
    )


def _sizes_to_plot(given: list[int], reading: Reading) -> list[int]:
    """Those that are listed. A single N gets the usual ones before it, where they can be had."""
    if len(given) > 1 or (reading.saved and reading.saved.comparison.summary):
        return given
    (own,) = given or [DEFAULT_MIN_BLOCK]
    return [*(size for size in USUAL_MIN_BLOCKS if size != own), own]
