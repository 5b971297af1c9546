"""One gene from the many rows that a table may have for it.

chr1  100  300  g1              chr1  100  300  g1.cds1         chr1  100  900  g1.t1
chr1  600  900  g1              chr1  600  900  g1.cds2         chr1  150  900  g1.t2
pieces under one id             pieces with ids of their own    isoforms
"""

import re
from bisect import bisect_left
from collections.abc import Callable
from itertools import pairwise
from operator import attrgetter

from ...model.survey import Locus
from .table import GeneTable, are_isoforms, how_many, spanning

_PIECE_ENDING = re.compile(
    r"""
      [._:-] (?:cds|exon) [._:-]? \d* $                     # g1.cds2, g1:exon:2
    | _ (?:cds|exon) _ \d+ _ \d+ _ \S+ _ \d+ _ [fr] $       # UCSC: g1_cds_1_0_chr1_601_f
    """,
    re.VERBOSE | re.IGNORECASE,
)
_ISOFORM_ENDING = re.compile(
    r"""
      [._-] (?:[tpm]|mrna|rna|iso)? [._-]? \d{1,3} $    # g1.2, g1.t2, g1_T002, g1-mRNA-2
    | -[rp][a-z] $                                      # g1-RA, g1-PB
    """,
    re.VERBOSE | re.IGNORECASE,
)
_LONGEST_INTRON = 10**6  # bases; few in mammals are longer
_PLACE = attrgetter("chromosome", "strand", "start", "end")


def join(table: GeneTable) -> None:
    """Make one gene of the rows of each, with a note where there were several."""
    in_pieces = [*_join_by_ending(table), *_join_by_id(table)]
    if in_pieces:
        joined = how_many(dict.fromkeys(in_pieces))
        table.text.note(f"genes that are put together from a row for each exon or CDS: {joined}")
    _fold_isoforms(table)


def _by_stem(table: GeneTable, ending: re.Pattern[str]) -> dict[str, list[Locus]]:
    """The rows whose ids have such an ending, by what comes before it."""
    alike: dict[str, list[Locus]] = {}
    for gene in table.genes.values():
        if found := ending.search(gene.name, 1):
            alike.setdefault(gene.name[: found.start()], []).append(gene)
    return alike


def _join_by_ending(table: GeneTable) -> list[str]:
    """Join g1.cds1 and g1.cds2 to g1. Returns the genes that had several pieces."""
    pieces_of = _by_stem(table, _PIECE_ENDING)
    in_pieces = [stem for stem, pieces in pieces_of.items() if len(pieces) > 1]
    if not in_pieces:
        return []
    gene_of = {}
    for stem, pieces in pieces_of.items():
        for piece in pieces:
            gene_of[piece.name] = stem
            for place in table.places(piece.name):
                table.add(place._replace(name=stem), in_pieces=True)
            if piece.name in table.families:
                table.families[stem] = table.families[piece.name]
    table.fold(gene_of)
    return in_pieces


def _join_by_id(table: GeneTable) -> list[str]:
    """Join the rows of one id, if the table is one of pieces. Returns the genes that had several.

    Rows of one id can also be copies of a gene. But copies have other genes between them, and
    most introns do not.
    """
    if not table.repeats:
        return []
    places_of = {name: sorted(table.places(name), key=_PLACE) for name in table.repeats}
    is_empty = _test_of_gaps(table)
    gaps = [gap for places in places_of.values() for gap in pairwise(places) if _in_line(*gap)]
    if 2 * len([gap for gap in gaps if is_empty(*gap)]) <= len(gaps):
        return []

    in_pieces = []
    for name, places in places_of.items():
        genes = places[:1]
        for before, piece in pairwise(places):
            is_near = piece.start - genes[-1].end <= _LONGEST_INTRON
            if _in_line(before, piece) and (is_near or is_empty(before, piece)):
                genes[-1] = spanning(genes[-1], piece)
            else:
                genes.append(piece)
        if len(genes) < len(places):
            in_pieces.append(name)
            table.set_places(name, sorted(genes, key=attrgetter("line")))
    return in_pieces


def _in_line(one: Locus, other: Locus) -> bool:
    return one.chromosome == other.chromosome and one.strand == other.strand


def _test_of_gaps(table: GeneTable) -> Callable[[Locus, Locus], bool]:
    """A test of whether the gap between two rows is empty: the next row does not fit into it."""
    spans = sorted(
        (row.chromosome, row.start, row.end) for name in table.genes for row in table.places(name)
    )

    def is_empty(before: Locus, after: Locus) -> bool:
        gap_start = max(before.end, before.start + 1)  # a row may have a position and no length
        if gap_start >= after.start:
            return True
        _, start, end = spans[bisect_left(spans, (before.chromosome, gap_start))]
        return start >= after.start or end > after.start

    return is_empty


def _fold_isoforms(table: GeneTable) -> None:
    """Make one gene of rows in one place whose ids differ only in an ending, as g1.1 and g1.2.

    The first is kept, and the ids of the others become its aliases.
    """
    kept_for: dict[str, str] = {}
    for stem, alike in _by_stem(table, _ISOFORM_ENDING).items():
        if stem in table.genes:  # the gene has a row beside those of its transcripts
            alike.append(table.genes[stem])
        if len(alike) == 1:
            continue
        kept, *others = sorted(alike, key=attrgetter("chromosome", "start", "name"))
        for gene in others:
            if gene.end > gene.start and are_isoforms(kept, gene) and kept.name not in kept_for:
                kept_for[gene.name] = kept.name
            else:
                kept = gene
    if kept_for:
        table.fold(kept_for)
        table.text.note(f"isoforms that are counted with their gene: {how_many(kept_for)}")
