"""Columns that are named: by the table's header, or by the user.

Gene stable ID    Chromosome/scaffold name    Gene start (bp)    Strand       from BioMart
id=Symbol,chromosome=1,start=2                                                from the user
"""

import re

from ....model.errors import InputError
from ....model.words import quote
from ...text import Text
from ..cells import bare, possible_headers
from .layout import Layout

_NEEDED_ROLES = "id", "chromosome", "start"
_ROLES = *_NEEDED_ROLES, "end", "strand", "genome", "family"
_SHORT_FOR = {"chr": "chromosome", "chrom": "chromosome", "position": "start"}
# What a header may call each role, in lower case without punctuation. The first that fits counts.
_HEADERS = {
    "id": (
        "(ensembl)?gene(stable)?id",
        "id",
        "gene",
        "locus(tag|id)?",
        "name",
        "(transcript|protein|feature)(stable)?(id)?",
        "genename",
    ),
    "chromosome": (
        "chr(om(osome)?)?(scaffold)?(name|id)?",
        "seq(uence)?(id|names?)?",
        "scaf(fold)?",
        "contig",
    ),
    "start": ("(gene|chrom)?start(bp|pos|position)?", "txstart", "begin", "pos(ition)?", "from"),
    "end": ("(gene|chrom)?(end|stop)(bp|pos|position)?", "txend", "to"),
    "strand": ("(gene)?strand", "orientation", "direction"),
    "genome": ("genome", "species", "organism"),
    "family": ("og", "orthogroup", "globhog", "globog", "(gene)?family"),
}
_SYMBOLS = "(external)?genename", "(gene|hgnc)?symbol"
_OTHER_IDS = re.compile(r".*(stableid(version)?|transcriptid|proteinid)|ofid|oldid|name2")
_MOST_DIGITS = 5  # of a column's number; a longer one is taken for a header


def by_header(text: Text) -> Layout | None:
    """By the first line that names an id, a chromosome and a start."""
    for header in possible_headers(text):
        if "homolog" in header.line:  # BioMart's table of homologs can have positions too
            continue
        if columns := columns_named(header.names):
            other_ids = (i for i, name in enumerate(header.names) if _OTHER_IDS.fullmatch(name))
            return Layout(
                "table",
                columns,
                other_ids=tuple(other_ids),
                symbol_at=_first_fitting(_SYMBOLS, header.names),
                header=header.line,
            )
    return None


def columns_named(names: list[str]) -> dict[str, int]:
    """The column of each role, by bare headers. Empty if a role that is needed has none."""
    columns = {}
    for role, patterns in _HEADERS.items():
        column = _first_fitting(patterns, names)
        if column is not None:
            columns[role] = column
    return columns if all(role in columns for role in _NEEDED_ROLES) else {}


def as_given(text: Text, given: str) -> Layout:
    """By the user's list of role=column, where a column is a number or a header.

    Roles that the list leaves out come from the header, unless their column is taken.
    """
    columns: dict[str, int] = {}
    header_line = ""
    for part in given.split(","):
        role, name = _role_and_column(part)
        if name.isdecimal() and 1 <= len(name.lstrip("0")) <= _MOST_DIGITS:
            columns[role] = int(name) - 1
        else:
            columns[role], header_line = _headed(name, text)
    if headed := by_header(text):
        taken = columns.values()
        free = {role: column for role, column in headed.columns.items() if column not in taken}
        columns = free | columns
        header_line = header_line or headed.header
    if missing := [role for role in _NEEDED_ROLES if role not in columns]:
        raise InputError(f"the columns that were named lack {' and '.join(missing)}")
    return Layout("table", columns, header=header_line)


def _role_and_column(part: str) -> tuple[str, str]:
    role, _, column = map(str.strip, part.partition("="))
    role = _SHORT_FOR.get(role, role)
    if role not in _ROLES or not column:
        raise InputError(
            f"write the columns as role=column, not {quote(part)}; "
            f"the roles are {', '.join(_ROLES)}"
        )
    return role, column


def _headed(name: str, text: Text) -> tuple[int, str]:
    """The column that has this header, and the line that says so."""
    for header in possible_headers(text):
        if bare(name) in header.names:
            return header.names.index(bare(name)), header.line
    raise text.error(f"no column is headed {quote(name)}")


def _first_fitting(patterns: tuple[str, ...], headers: list[str]) -> int | None:
    for pattern in patterns:
        for column, header in enumerate(headers):
            if re.fullmatch(pattern, header):
                return column
    return None
