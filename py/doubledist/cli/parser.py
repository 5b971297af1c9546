"""The commands and their options."""

from argparse import ArgumentParser

from ..teaching.exercises import LEVELS
from ..teaching.homework import NO_EXAM
from ..teaching.homework.sets import LOCAL_SITE
from ..version import __version__
from ..views import VIEWS
from . import commands, drawing, homework
from . import shared_options as shared


def parser() -> ArgumentParser:
    """Each command's arguments hold the function that answers it, as `run`."""
    root = ArgumentParser(
        prog="doubledist",
        description="The sigma_k and DCJ double distance of a singular and a duplicated genome.",
    )
    root.add_argument("--version", action="version", version=f"doubledist {__version__}")
    subparsers = root.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, about, add_options in (
        ("solve", "the double distance of a singular and a duplicated genome", _solve),
        ("distance", "the distance of two singular genomes", _distance),
        ("halve", "the ancestor of a duplicated genome, guided or not", _halve),
        ("draw", "a figure of the result, as SVG", _draw),
        ("convert", "the prepared pair, as UniMoG or GRIMM", _convert),
        ("simulate", "a seeded pair of genomes", _simulate),
        ("exercises", "a seeded set of exercises with their answers and links, as TSV", _exercises),
        ("check", "mark students' hand-ins, as TSV", _check),
        ("site", "write the web app as static files", _site),
        ("serve", "build the web app and serve it on this computer", _serve),
    ):
        add_options(subparsers.add_parser(name, help=about, description=about, allow_abbrev=False))
    return root


def _solve(command: ArgumentParser) -> None:
    command.set_defaults(run=commands.solve)
    shared.add_s_and_d(command)
    shared.add_k(command, default=str(shared.DEFAULT_K))
    shared.add_time_limit(command)
    shared.add_results(command)
    command.add_argument(
        "--all-pairs",
        action="store_true",
        help="each singular against each duplicated genome, as TSV",
    )
    command.add_argument(
        "--jobs",
        type=shared.job_count,
        metavar="N",
        help="pairs that are solved at once (default: one for each core, up to 60)",
    )
    shared.add_output(command)


def _distance(command: ArgumentParser) -> None:
    command.set_defaults(
        run=commands.solve, copies=1, losses=False, time_limit=None, all_pairs=False, jobs=None
    )
    shared.add_input(command, "--first", "--second")
    shared.add_k(command, default=str(shared.DEFAULT_K))
    shared.add_results(command)
    shared.add_output(command)


def _halve(command: ArgumentParser) -> None:
    command.set_defaults(run=commands.halve)
    shared.add_s_and_d(command, about_copies="only 2: a genome of more copies is not halved")
    shared.add_k(command, default="dcj")
    shared.add_allow_circles(command)
    command.add_argument("--json", action="store_true", help="print everything, as JSON")
    command.add_argument("--ancestor", metavar="FILE", help="write the ancestor and D, as UniMoG")
    command.add_argument(
        "--table", metavar="FILE", help="write its genes and their support, as TSV"
    )
    shared.add_time_limit(command)
    shared.add_output(command)


def _draw(command: ArgumentParser) -> None:
    command.set_defaults(run=drawing.draw)
    shared.add_s_and_d(command).add_argument(
        "--canonical", dest="copies", action="store_const", const=1, help="two singular genomes"
    )
    shared.add_k(command, default=str(shared.DEFAULT_K))
    shared.add_allow_circles(command)
    shared.add_time_limit(command)
    command.add_argument("--view", choices=VIEWS, default="graph", help="(default: graph)")
    command.add_argument("--step", type=int, default=0, help="of the steps or the scenario, from 0")
    command.add_argument("--part", type=int, default=1, help="of a large ambiguous graph, from 1")
    command.add_argument(
        "--gene", default="", help="mark this gene: its id, part of it, or its name"
    )
    command.add_argument(
        "--rename", type=shared.names, default=(), metavar="S,D", help="what to call the genomes"
    )
    chromosomes = command.add_argument_group("chromosomes", "names such as chr1, S:chr1 or D:chr1")
    for option, names, about in (
        ("--order", "A,B,...", "ribbons: put these first"),
        ("--flip", "A,B,...", "ribbons: turn these round"),
        ("--hide", "A,B,...", "leave these out"),
        ("--zoom", "S[,D]", "dotplot, ribbons: one chromosome, or one of each genome"),
    ):
        chromosomes.add_argument(option, type=shared.names, default=(), metavar=names, help=about)
    chromosomes.add_argument(
        "--unit", choices=("genes", "bp"), default="", help="(default: bp, if the input has them)"
    )
    chromosomes.add_argument("--breakpoints", action="store_true", help="karyotype: mark them")
    shared.add_output(command)


def _convert(command: ArgumentParser) -> None:
    command.set_defaults(run=commands.convert)
    shared.add_s_and_d(command)
    shared.add_dialect(command)
    shared.add_output(command)


def _simulate(command: ArgumentParser) -> None:
    command.set_defaults(run=commands.simulate)
    command.add_argument("--families", type=int, default=20, help="(default: %(default)s)")
    command.add_argument("--chromosomes", type=int, default=1, help="of S (default: %(default)s)")
    command.add_argument(
        "--dcjs", type=int, default=5, help="after the multiplication (default: %(default)s)"
    )
    command.add_argument(
        "--losses",
        type=float,
        default=0,
        metavar="SHARE",
        help="of genes that are lost, beyond one that each family keeps (default: 0)",
    )
    shared.add_copies(command)
    command.add_argument("--seed", type=int, default=0, help="(default: %(default)s)")
    shared.add_dialect(command)
    shared.add_output(command)


def _exercises(command: ArgumentParser) -> None:
    command.set_defaults(run=homework.make_set)
    command.epilog = NO_EXAM
    levels = "; ".join(f"{number}: {level.about}" for number, level in LEVELS.items())
    command.add_argument("--count", type=int, default=10, help="(default: %(default)s)")
    command.add_argument(
        "--level", type=int, choices=LEVELS, default=2, help=f"{levels} (default: %(default)s)"
    )
    command.add_argument("--seed", type=int, default=0, help="(default: %(default)s)")
    command.add_argument(
        "--site",
        metavar="URL",
        help=f"what the links start with (default: {LOCAL_SITE}, that of doubledist serve)",
    )
    command.add_argument(
        "--worksheet", metavar="FILE", help="write the set and its key, as HTML to print"
    )
    shared.add_output(command)


def _check(command: ArgumentParser) -> None:
    command.set_defaults(run=homework.check)
    command.epilog = NO_EXAM
    command.add_argument(
        "files",
        nargs="*",
        default=["-"],
        metavar="FILE",
        help="hand-ins, any number to a file, or a folder of them (default: -, standard input)",
    )
    shared.add_output(command)


def _site(command: ArgumentParser) -> None:
    command.set_defaults(run=commands.site)
    target = command.add_mutually_exclusive_group(required=True)
    target.add_argument("directory", nargs="?", metavar="DIR", help="for any static web server")
    target.add_argument("--single-file", metavar="FILE", help="one HTML file that needs no server")


def _serve(command: ArgumentParser) -> None:
    command.set_defaults(run=commands.serve)
    command.add_argument(
        "--port", type=shared.port, default=8000, help="0 picks a free one (default: %(default)s)"
    )
