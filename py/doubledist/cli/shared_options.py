"""The options that several commands have, and how the values of options are read."""

from argparse import ArgumentParser, ArgumentTypeError, _ArgumentGroup, _MutuallyExclusiveGroup

from ..formats.reading import FORMATS
from ..model.copies import MOST_COPIES, checked_copies
from ..model.errors import InputError
from ..model.measure import parse_k
from ..solvers import DEFAULT_TIME_LIMIT

DEFAULT_K = 6  # the largest that takes linear time with two copies
COPIES = f"of each family in D, from 2 to {MOST_COPIES}: 3 after a triplication (default: 2)"


def add_s_and_d(command: ArgumentParser, about_copies: str = COPIES) -> _MutuallyExclusiveGroup:
    """Returns the group of --copies, for any option that cannot go with it."""
    group = add_input(command, "--singular", "--duplicated")
    group.add_argument(
        "--losses", action="store_true", help="keep the families of which D has lost some genes"
    )
    exclusive = group.add_mutually_exclusive_group()
    add_copies(exclusive, about_copies)
    return exclusive


def add_copies(command: ArgumentParser | _ArgumentGroup, about: str = COPIES) -> None:
    """It is None unless given, since a saved result has its own."""
    command.add_argument("--copies", type=_copies, metavar="M", help=about)


def add_input(command: ArgumentParser, first: str, second: str) -> _ArgumentGroup:
    """The files and how to read them. `first` and `second` are the options that choose genomes."""
    command.add_argument("files", nargs="+", metavar="FILE", help="genomes; - is standard input")
    group = command.add_argument_group("input")
    group.add_argument("--format", type=str.lower, choices=FORMATS, help="instead of detecting it")
    group.add_argument("--homologs", metavar="TABLE", help="the homology table for two gene tables")
    group.add_argument(
        "--columns",
        metavar="ROLE=COLUMN,...",
        help="of the gene tables, such as id=5,chromosome=1,start=2,strand=4",
    )
    group.add_argument(
        "--homolog-columns",
        metavar="S,D",
        help="the two genomes' columns in the homology table, by name or number",
    )
    group.add_argument(
        first,
        dest="singular",
        metavar="NAME",
        help="choose among genomes, by name or by the prefix of their chromosomes",
    )
    group.add_argument(
        second, dest="duplicated", metavar="NAME", help="likewise, or one for each subgenome: A,B"
    )
    group.add_argument(
        "--exclude",
        action="append",
        default=[],
        metavar="NAME,...",
        help="leave out sequences, by name or pattern, such as chr0,'maize:scaffold_*'",
    )
    group.add_argument(
        "--drop-unpaired", action="store_true", help="keep only the families whose copy numbers fit"
    )
    group.add_argument(
        "--min-block",
        type=_sizes,
        default=[],
        metavar="N",
        help="choose orthologs by position, in collinear blocks of at least N genes; "
        "solve, distance and the view resolution take several, such as 3,5,10,20",
    )
    return group


def add_k(command: ArgumentParser, default: str) -> None:
    command.add_argument(
        "-k", type=_ks, help=f"even numbers or dcj, such as 2,4,6,dcj (default: {default})"
    )


def add_time_limit(command: ArgumentParser) -> None:
    command.add_argument(
        "--time-limit",
        type=_seconds,
        metavar="SECONDS",
        help=f"for each k that takes a search (default: {DEFAULT_TIME_LIMIT:g}); "
        "with it, a saved result that is not proven is searched on",
    )


def add_allow_circles(command: ArgumentParser) -> None:
    command.add_argument(
        "--allow-circles", action="store_true", help="in the ancestor of linear genomes"
    )


def add_results(command: ArgumentParser) -> None:
    command.add_argument("--json", action="store_true", help="print everything, as JSON")
    command.add_argument("--scenario", action="store_true", help="list the operations (k = dcj)")
    command.add_argument("--blocks", metavar="FILE", help="write the conserved blocks, as TSV")
    command.add_argument(
        "--orthologs", metavar="FILE", help="write each gene's orthologs by copy, as TSV"
    )


def add_dialect(command: ArgumentParser) -> None:
    command.add_argument(
        "--to", choices=("unimog", "grimm"), default="unimog", help="(default: unimog)"
    )


def add_output(command: ArgumentParser) -> None:
    command.add_argument("-o", "--output", metavar="FILE", help="instead of standard output")


def names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",")]


def _sizes(text: str) -> list[int]:
    for size in names(text):
        if not _is_positive(size):
            raise ArgumentTypeError(f"a block has a whole number of genes, 1 or more; got {size!r}")
    return list(dict.fromkeys(map(int, names(text))))


def _copies(text: str) -> int:
    try:
        return checked_copies(int(text) if _is_positive(text) else text)
    except InputError as error:
        raise ArgumentTypeError(str(error)) from None


def job_count(text: str) -> int:
    if not _is_positive(text):
        raise ArgumentTypeError(f"the number of jobs must be 1 or more; got {text!r}")
    return int(text)


def _is_positive(text: str) -> bool:
    """Whether it is a whole number from 1 to under a billion."""
    return text.isdecimal() and 0 < len(text.lstrip("0")) < 10


def _ks(text: str) -> list[float]:
    try:
        return [parse_k(part) for part in text.split(",")]
    except InputError as error:
        raise ArgumentTypeError(str(error)) from None


def _seconds(text: str) -> float:
    try:
        if float(text) >= 0:
            return float(text)
    except ValueError:
        pass
    raise ArgumentTypeError(f"the time limit must be 0 or more seconds; got {text!r}")


def port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise ArgumentTypeError(f"a port is a number from 0 to 65535; got {text!r}")
    return int(text)
