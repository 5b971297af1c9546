"""The genomes of one picture, and where their genes come from."""

from collections.abc import Container, Iterator, Sequence
from typing import NamedTuple

from ....graph import OTHER_END
from ....graph.breakpoint import BreakpointGraph, Row
from ....graph.copies import copies, origins
from ..copies import colour_classes, hue, mark, mark_of_circle
from ..shapes import LONGEST_GENOME_NAME, shorten

_LONGEST_LABEL = 3  # a chromosome of origin with a longer name goes by its number


class Motion(NamedTuple):
    """What is needed of a genome that the page slides from one picture to the next."""

    states: Sequence[list[Row]] = ()  # the genome in all those pictures: each must find room
    active: Container[int] = ()  # the numbers of the genes that are being moved
    apart: bool = False  # its chromosomes are drawn open at the cuts
    is_cut: bool = True  # they are so in some of the pictures, which takes room


class Track(NamedTuple):
    """One genome of the picture, and what is marked on it."""

    heading: str
    rows: list[Row]  # its chromosomes
    breakpoints: Container[int] = ()  # the vertices beside a breakpoint
    cuts: Container[int] = ()  # the vertices beside a cut, or beside a fresh join
    indexed: bool = True  # its genes are the copies a, b, ..., and can be lost: not so in S itself
    stacked: bool = False  # each chromosome has a line of its own
    # "s" or "d", and that genome's mates: neighbouring genes are then joined by the graph's edges.
    edges: tuple[str, list[int]] | None = None
    motion: Motion | None = None


def heading(letter: str, name: str) -> str:
    """A genome's letter, with its name if that says more.

    >>> heading("D", "maize"), heading("D", "D")
    ('D: maize', 'D')
    """
    return letter if name == letter else f"{letter}: {shorten(name, LONGEST_GENOME_NAME)}"


def named_rows(rows: list[Row]) -> list[Row]:
    """The chromosomes, each with its number for a name if it has none."""
    return [row._replace(name=row.name or str(number)) for number, row in enumerate(rows, 1)]


class Ancestry:
    """Which chromosome of S, and which of its m copies, each gene comes from.

    The two make up a gene's *origin*: m times the chromosome's index, plus the copy's.
    """

    def __init__(self, graph: BreakpointGraph, ordered: bool = True) -> None:
        """If `ordered`, the copies are numbered so that chromosomes of D tend to keep to one."""
        all_copies = copies(graph, ordered)
        self._copies = graph.copies
        self.origin = origins(graph, all_copies)  # by the gene's number
        self.singular = named_rows([first for first, *_ in all_copies])  # the chromosomes of S
        self.doubling: list[Row] = []  # the chromosomes of S doubled; S itself in a canonical pair
        for chromosome, own_copies in zip(self.singular, all_copies, strict=True):
            self.doubling += _multiplied(graph, chromosome.name, own_copies)

    def copy(self, origin: int) -> int:
        """The copy of an origin, from 0."""
        return origin % self._copies

    def label(self, origin: int) -> str:
        """A few characters for an origin, such as 3″ for the second copy of chromosome 3."""
        return self.label_of_chromosome(origin) + mark(self.copy(origin), self._copies)

    def label_of_chromosome(self, origin: int) -> str:
        """The same without the copy."""
        chromosome = origin // self._copies
        name = self.singular[chromosome].name
        return name if len(name) <= _LONGEST_LABEL else str(chromosome + 1)

    def paint(self, origin: int) -> str:
        """The classes that colour what has this origin."""
        return colour_classes(*divmod(origin, self._copies), self._copies)

    def hue(self, origin: int) -> str:
        """The same without the copy."""
        return hue(origin // self._copies)


def _multiplied(graph: BreakpointGraph, name: str, rows: Sequence[Row]) -> Iterator[Row]:
    """What a chromosome of S has become: its copies, of which those of a circle may have joined."""
    waiting = {row.entries[0]: copy for copy, row in enumerate(rows)}  # by where each starts
    for row in rows:
        joined: list[int] = []
        entries: list[int] = []
        v = row.entries[0]
        while v in waiting:
            joined.append(waiting.pop(v))
            entries += rows[joined[-1]].entries
            v = graph.s[entries[-1] ^ OTHER_END]
        if joined:
            yield Row(entries, row.circular, name + mark_of_circle(joined, graph.copies))
