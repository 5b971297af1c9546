"""The genomes of one picture, and where their genes come from."""

from collections.abc import Container
from typing import NamedTuple

from ...graph.breakpoint import BreakpointGraph, Row


class Track(NamedTuple):
    """One genome of the picture."""

    heading: str
    rows: list[Row]
    breakpoints: Container[int] = ()  # the vertices beside one
    cuts: Container[int] = ()  # of those, the ones that the next operation cuts
    indexed: bool = True  # S itself has no a and b
    moves: bool = False  # the page slides its genes from one picture to the next
    stacked: bool = False  # each bar has a line of its own


def named_rows(rows: list[Row]) -> list[Row]:
    return [row._replace(name=row.name or str(i)) for i, row in enumerate(rows, 1)]


class Ancestry:
    """Which chromosome of S, and which of its two copies, each gene comes from."""

    def __init__(self, graph: BreakpointGraph) -> None:
        self.singular: list[Row] = []
        self.doubling: list[Row] = []
        self.origin = [0] * (len(graph.s) // 2)  # by gene: 2 * chromosome + copy
        rows = iter(graph.s_rows())
        for i, chromosome in enumerate(graph.singular.chromosomes):
            size, name = len(chromosome.genes), chromosome.name or str(i + 1)
            twins = [next(rows)]
            if len(twins[0].entries) < graph.copies * size:
                twins.append(next(rows))
            for place, v in enumerate(v for row in twins for v in row.entries):
                self.origin[v >> 1] = 2 * i + place // size
            self.singular.append(Row(twins[0].entries[:size], chromosome.circular, name))
            primes = ("′", "″") if len(twins) == 2 else ("",)
            self.doubling += (r._replace(name=name + p) for r, p in zip(twins, primes, strict=True))
        self._primes = ("′", "″") if graph.copies == 2 else ("",)

    def label(self, origin: int) -> str:
        name = self.singular[origin // 2].name
        return (name if len(name) <= 3 else str(origin // 2 + 1)) + self._primes[origin % 2]
