"""AnchorWave's anchors: the genes of a reference genome, and where each lies in the query genome.

    refChr  referenceStart  referenceEnd  queryChr  queryStart  queryEnd  strand  gene  ...
    1       100             900           chr1A     5100        5900      -       g1

The query has no ids, so its genes are named by their places. The strand only says whether the two
point the same way.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...model.survey import Locus
from ...model.words import quote
from ..placed import STRANDS
from ..text import Text
from .cells import Header, possible_headers, rows_below
from .positions import fault_in, reader_for
from .table import GeneTable, are_isoforms, placed_name

_COLUMNS = (
    "refchr", "referencestart", "referenceend", "querychr", "querystart", "queryend", "strand",
    "gene",
)  # fmt: skip
_BETWEEN_GENES = "interanchor", "localAlignment"  # how the names of such stretches start
_OPTIONS = {"reference": "-r", "query": "-s"}  # that name each genome's FASTA file
_OPPOSITE = {"+": "-", "-": "+"}


class _Match(NamedTuple):
    """A row: a gene of the reference, and its place in the query. Neither has a strand yet."""

    reference: Locus
    query: Locus
    is_reversed: bool


def header_of(text: Text) -> Header | None:
    """None if these are not AnchorWave's anchors."""
    headers = possible_headers(text, "refchr")
    return next((each for each in headers if set(_COLUMNS) <= set(each.names)), None)


def read(text: Text) -> tuple[list[GeneTable], None]:
    """The two gene tables, which name their families and so need no homology table."""
    header = header_of(text)
    if not header:
        raise text.error("AnchorWave's anchors need their header: refChr, referenceStart, ...")
    matches = _with_one_name_for_each_place(list(_matches(text, header)))
    if not matches:
        raise text.error("there are no genes here")
    text.note(
        "AnchorWave lists only the genes of its blocks, so all counts are of those; it has no "
        "strands for the reference, whose genes are taken to point forward"
    )
    tables = [GeneTable(text, _genome_name(text, header, role)) for role in _OPTIONS]
    _add_families(tables, matches)
    return tables, None


def _genome_name(text: Text, header: Header, role: str) -> str:
    """That of its FASTA file, if the command is there above the header."""
    above = text.content.partition(header.line)[0]
    found = re.search(rf'\s{_OPTIONS[role]}\s+([^\s,;"]+)', above)
    return Text(found[1], "").stem if found else role


def _matches(text: Text, header: Header) -> Iterator[_Match]:
    columns = list(map(header.names.index, _COLUMNS))
    rows = [(line, [cells[i] for i in columns]) for line, cells in rows_below(text, header)]
    genes = [(line, cells) for line, cells in rows if not cells[-1].startswith(_BETWEEN_GENES)]
    if len(genes) < len(rows):
        text.note(f"rows for stretches between genes are not used: {len(rows) - len(genes):,}")
    position = reader_for(text, [cells[1] for _, cells in genes])
    for line, cells in genes:
        *_, strand, name = cells
        places = []
        for chromosome, *span in cells[0:3], cells[3:6]:
            start, end = map(position, span)
            if start is None or end is None or strand not in STRANDS or not (name and chromosome):
                no_row = f"this is no row of AnchorWave's anchors: {quote(' '.join(cells))}"
                raise text.error(fault_in(span) or no_row, line)
            places.append(Locus(name, chromosome, min(start, end), max(start, end), line=line))
        reference, query = places
        yield _Match(reference, query, is_reversed=STRANDS[strand] == "-")


def _with_one_name_for_each_place(matches: list[_Match]) -> list[_Match]:
    """Name the genes of the query. Where the reference is the polyploid, its copies share one."""
    named: list[_Match] = []
    for match in sorted(matches, key=lambda match: (match.query[1:4], match.query.name)):
        query = match.query
        if named and are_isoforms(named[-1].query, query):
            query = named[-1].query
        else:
            query = query._replace(name=placed_name(query.name, query.chromosome, query.start))
        named.append(match._replace(query=query))
    return named


def _add_families(tables: list[GeneTable], matches: list[_Match]) -> None:
    """Add each family, going along the rows from a gene of the reference that points forward."""
    # For each table and id: the genes of the other table that it matches, and whether reversed.
    partners: list[dict[str, list[tuple[Locus, bool]]]] = [{}, {}]
    for reference, query, is_reversed in matches:
        partners[0].setdefault(reference.name, []).append((query, is_reversed))
        partners[1].setdefault(query.name, []).append((reference, is_reversed))
    for first in sorted(match.reference for match in matches):
        pending = [(0, first, "+")]
        while pending:
            side, gene, strand = pending.pop()
            table = tables[side]
            is_new = gene.name not in table.genes
            table.add(gene._replace(strand=strand))
            if is_new:
                table.families[gene.name] = first.name
                for other, is_reversed in partners[side][gene.name]:
                    pending.append((1 - side, other, _OPPOSITE[strand] if is_reversed else strand))
