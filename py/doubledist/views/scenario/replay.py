"""A history as lines of chromosomes, in which whatever a move does not touch stays put.

A move says only which joints it cuts and makes. Which genes then seem to move is up to the picture:
to invert the middle of a chromosome is the same as to invert both its sides and swap them. So each
move is played in three steps: cut its chromosomes into fragments, join those up again, and lay the
results on the lines, in the directions that keep most in place.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ...graph import OTHER_END
from ...graph.breakpoint import Row
from ...graph.scenario.moves import Move
from ...graph.vertices import gene_of
from .fragments import Fragment, Splice, assemble, cut_up
from .stillness import lay_out, still_fragments


class State(NamedTuple):
    """The genome at one point of its history, as it is drawn."""

    rows: list[Row]  # by line; a line that has no chromosome has an empty row
    moved: list[list[int]]  # the stretches that the last move turned, or took to another place
    splices: Sequence[Splice] = ()  # the chromosomes that it made
    earlier: Sequence[Row] = ()  # the rows that it made them of


def replay(rows: list[Row], moves: Iterable[Move]) -> Iterator[State]:
    """The state at first, and after each move. Each takes time linear in the chromosomes it cuts.

    >>> inversion = Move("inversion", cut=((1, 2), (3, 4)), joined=((1, 3), (2, 4)))
    >>> _, after = replay([Row([0, 2, 4], circular=False)], [inversion])
    >>> after.rows[0].entries, after.moved
    ([0, 3, 4], [[3]])
    """
    line_of = {gene_of(v): line for line, row in enumerate(rows) for v in row.entries}
    yield State(rows, [])
    for move in moves:
        cuts: dict[int, list[int]] = {}  # the cut vertices, by line
        for joint in move.cut:
            for v in joint:
                cuts.setdefault(line_of[gene_of(v)], []).append(v)
        lines = sorted(cuts)
        placed = list(lay_out(_new_chromosomes(rows, cuts, move), lines, rows))

        earlier, rows = rows, rows.copy()  # the states before keep theirs
        for line in lines:
            rows[line] = rows[line]._replace(entries=[], circular=False)
        moved: list[list[int]] = []
        for line, splice in placed:
            entries, stretches = _read(splice, line)
            if line == len(rows):
                rows.append(Row(entries, splice.circular))
            else:  # the name stays with the line
                rows[line] = rows[line]._replace(entries=entries, circular=splice.circular)
            moved += stretches
            # `v >> 1` is gene_of(v), spelled out for speed: a stretch can be half a chromosome.
            line_of.update((v >> 1, line) for stretch in stretches for v in stretch)
        splices = [splice for _, splice in sorted(placed, key=lambda each: each[0])]
        yield State(rows, moved, splices, earlier)


def _new_chromosomes(rows: list[Row], cuts: dict[int, list[int]], move: Move) -> list[Splice]:
    """What the move makes of the rows that it cuts."""
    fragments: list[Fragment] = []
    adjacencies = [joint for joint in move.joined if len(joint) == 2]
    for line in sorted(cuts):
        row = rows[line]
        fragments += cut_up(row, line, cuts[line])
        first, last = row.entries[0], row.entries[-1] ^ OTHER_END
        if row.circular and first not in cuts[line]:
            adjacencies.append((first, last))  # a circle is drawn open there, but is not cut
    mates = {}
    for u, v in adjacencies:
        mates[u], mates[v] = v, u
    return assemble(fragments, mates)


def _read(splice: Splice, line: int) -> tuple[list[int], list[list[int]]]:
    """The entries of a chromosome that is laid on this line, and its stretches that have moved."""
    still = still_fragments(splice, line)
    entries: list[int] = []
    moved = []
    for is_still, fragments in groupby(splice.fragments, key=still.__contains__):
        stretch = [v for fragment in fragments for v in fragment.read()]
        entries += stretch
        if not is_still:
            moved.append(stretch)
    return entries, moved
