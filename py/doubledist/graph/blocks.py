"""D as conserved blocks, each with its place in S and its copy."""

from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import NamedTuple

from ..model.survey import Survey
from ..pairing.subgenomes import subgenomes
from . import OTHER_END
from .breakpoint import BreakpointGraph
from .copies import copies, origins
from .vertices import is_exit


class Block(NamedTuple):
    """A stretch of D that comes from one stretch of one copy of S."""

    in_d: range  # its genes, counted along D
    families: list[int]  # of those genes
    backwards: bool
    singular: int  # the number of its chromosome in S
    duplicated: int  # and in D
    copy: int  # from 0


def blocks(graph: BreakpointGraph, survey_of_d: Survey | None) -> Iterator[Block]:
    """The blocks in the order of D, cut where their copy changes.

    Where collinear blocks chose the genes, these are those blocks, and a copy is a subgenome.
    Otherwise they are the stretches of D that have no breakpoint, on the copies of the doubling.
    """
    origin = origins(graph, copies(graph))
    rows = list(graph.d_rows())
    # `gene_of` is spelled out, since a call for every gene would take a quarter longer.
    origin_in_d = [origin[v >> 1] for row in rows for v in row.entries]
    synteny = survey_of_d.synteny if survey_of_d else None
    collinear_starts = set(accumulate(synteny.sizes)) if synteny else set()
    if survey_of_d and synteny and graph.copies > 1:
        copy_of = subgenomes(graph.singular, graph.duplicated, survey_of_d, graph.copies).copy_of
        origin_in_d = [
            each - each % graph.copies + copy
            for each, copy in zip(origin_in_d, copy_of, strict=True)
        ]

    offset = 0  # the genes of D before this chromosome
    for number, row in enumerate(rows):
        entries = row.entries
        cuts = [0]
        for i, (u, v) in enumerate(pairwise(entries), 1):
            if synteny:
                is_cut = offset + i in collinear_starts
            else:
                is_cut = graph.surviving[u ^ OTHER_END] != v
            if is_cut or origin_in_d[offset + i - 1] != origin_in_d[offset + i]:
                cuts.append(i)
        for start, end in pairwise([*cuts, len(entries)]):
            chromosome, copy = divmod(origin_in_d[offset + start], graph.copies)
            yield Block(
                in_d=range(offset + start, offset + end),
                families=list(map(graph.family_of, entries[start:end])),
                backwards=is_exit(entries[start]),
                singular=chromosome,
                duplicated=number,
                copy=copy,
            )
        offset += len(entries)
