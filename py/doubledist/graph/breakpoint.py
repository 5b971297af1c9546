"""The breakpoint graph of two genomes, and the way back from its vertices to their genes."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import filterfalse
from typing import NamedTuple

from ..model.copies import COPY_LETTERS
from ..model.genome import Chromosome, Genome, family, reverse, start_of
from . import OTHER_END, TELOMERE
from .components import TWO_CYCLE, Census, Component, Kind, census, components
from .mates import number_genes, s_mates


class CopyNumberMismatch(Exception):
    """The genomes are not the 1:m pair that was asked for. `pairing` can say where and why."""


class Row(NamedTuple):
    """A chromosome as the vertices at which it enters its genes."""

    entries: list[int]
    circular: bool
    name: str = ""


@dataclass(frozen=True, eq=False, repr=False)
class BreakpointGraph:
    """A canonical pair (`copies` is 1), or one doubling of S against D (`copies` is 2).

    With more copies the m-fold of S takes the place of the doubling, and is still called that.
    """

    singular: Genome
    duplicated: Genome
    copies: int
    genes: list[str]  # the genes of S, by family number
    d_starts: list[int]  # where each chromosome of D enters its first gene
    s: list[int]  # the mates in the doubling, which has the lost genes too
    d: list[int]  # the mates in D
    ghosts: frozenset[int] = frozenset()  # the vertices of the lost genes

    @property
    def size(self) -> int:
        """The number of extremities of the genes that D has."""
        return len(self.s) - len(self.ghosts)

    @cached_property
    def surviving(self) -> list[int]:
        """The doubling with its lost genes deleted. Each is left as a circle, as it is in `d`."""
        if not self.ghosts:
            return self.s
        s = [*self.s, TELOMERE]  # s[TELOMERE] is a spare slot, so that a telomere needs no test
        for u in self.ghosts:  # at the second end of a gene, this changes nothing
            v = u ^ OTHER_END
            before, after = s[u], s[v]
            s[before], s[after] = after, before
            s[u], s[v] = v, u
        s.pop()
        return s

    @cached_property
    def census(self) -> Census:
        """How many components there are of each kind. A lost gene's 2-cycle is not one of them."""
        lost_genes = len(self.ghosts) // 2
        return census(self.surviving, self.d) - Counter({TWO_CYCLE: lost_genes})

    @cached_property
    def components(self) -> dict[Kind, list[Component]]:
        """The components that `census` counts."""
        return components(self.surviving, self.d, self.ghosts)

    def with_ghosts(self, vertices: Iterable[int]) -> set[int]:
        """These vertices, and the ghosts that their S-edges pass."""
        found = set(vertices)
        if not self.ghosts:
            return found
        for start in list(found):
            v = self.s[start]
            while v in self.ghosts:
                found |= {v, v ^ OTHER_END}
                v = self.s[v ^ OTHER_END]
        return found

    def family_of(self, v: int) -> int:
        """The number of the vertex's family, which is its place in S."""
        return v // (2 * self.copies)

    def copy_number(self, v: int) -> int:
        """0 for copy a, 1 for copy b, and so on."""
        return v // 2 % self.copies

    def copy_of(self, v: int) -> str:
        """The paper's index, such as a or b; nothing in a canonical pair."""
        return COPY_LETTERS[v // 2 % self.copies] if self.copies > 1 else ""

    def vertex(self, family: int, copy: int = 0, end: int = 0) -> int:
        """The vertex with these parts. By default, where S enters copy a."""
        return 2 * (self.copies * family + copy) + end

    def side(self, v: int) -> range:
        """The same extremity on each copy, from a on."""
        first = v - 2 * self.copy_number(v)
        return range(first, first + 2 * self.copies, 2)

    def name_of(self, v: int) -> str:
        """The name of the vertex's family, with no sign and no index."""
        return family(self.genes[self.family_of(v)])

    def gene_at(self, v: int) -> str:
        """The gene that a chromosome reads when it enters at `v`, such as ``-3_a``."""
        gene = self.genes[self.family_of(v)]
        if v & OTHER_END:
            gene = reverse(gene)
        return f"{gene}_{self.copy_of(v)}" if self.copies > 1 else gene

    def extremity(self, v: int) -> str:
        """The vertex's label, such as ``3_a^h``."""
        return start_of(self.gene_at(v))

    def s_rows(self) -> list[Row]:
        """The chromosomes of the doubling, in the order of S and with the names of S."""
        rows = []
        first = 0  # the number of the chromosome's first family
        for chromosome in self.singular.chromosomes:
            size = len(chromosome.genes)
            passed: set[int] = set()  # a circle can run on through other copies
            for start in self.side(self.vertex(first)):
                if start not in passed:
                    rows.append(read_row(self.s, start, chromosome.name))
                    passed.update(rows[-1].entries[::size])
            first += size
        return rows

    def d_rows(self) -> list[Row]:
        """The chromosomes of D as given. A family's first gene is copy a, but see `labels`."""
        pairs = zip(self.d_starts, self.duplicated.chromosomes, strict=True)
        return [read_row(self.d, start, chromosome.name) for start, chromosome in pairs]

    def chromosomes(self, rows: Iterable[Row]) -> Iterator[Chromosome]:
        """The rows by the names of their genes, less the lost ones. An empty row is left out."""
        for row in rows:
            surviving = filterfalse(self.ghosts.__contains__, row.entries)
            genes = tuple(map(self.gene_at, surviving))
            if genes:
                yield Chromosome(genes, row.circular, row.name)


def breakpoint_graph(
    singular: Genome, duplicated: Genome, copies: int, losses: bool = False
) -> BreakpointGraph:
    """The graph of two genomes, in linear time. The doubling joins each copy to its own letter.

    D must have each family of S `copies` times, or with `losses` at least once, and no other.

    >>> from doubledist import parse_genomes
    >>> graph = breakpoint_graph(*parse_genomes("S = [1 2] D = [1 2] [1 -2]"), copies=2)
    >>> graph.s
    [-1, 4, -1, 6, 1, -1, 3, -1]
    >>> graph.extremity(3), graph.extremity(graph.s[3]), graph.extremity(graph.d[3])
    ('1_b^h', '2_b^t', '2_b^h')
    """
    genes = list(singular.genes())
    stride = 2 * copies  # the vertices of a family
    try:
        d, d_starts, used = number_genes(duplicated, genes, stride)
    except LookupError:
        raise CopyNumberMismatch from None
    fewest = 2 if losses else stride
    if not genes or not all(fewest <= vertices <= stride for vertices in set(used)):
        raise CopyNumberMismatch
    lost = []  # one end of each lost gene
    if losses:
        lost = [stride * f + v for f, taken in enumerate(used) for v in range(taken, stride, 2)]
    for v in lost:
        d[v], d[v ^ OTHER_END] = v ^ OTHER_END, v
    return BreakpointGraph(
        singular=singular,
        duplicated=duplicated,
        copies=copies,
        genes=genes,
        d_starts=d_starts,
        s=s_mates(singular, len(genes), stride),
        d=d,
        ghosts=frozenset([*lost, *(v ^ OTHER_END for v in lost)]),
    )


def read_row(mates: list[int], start: int, name: str = "") -> Row:
    """The chromosome that enters its first gene at `start`."""
    entries = [start]
    v = mates[start ^ OTHER_END]
    while v != TELOMERE and v != start:
        entries.append(v)
        v = mates[v ^ OTHER_END]
    return Row(entries, v == start, name)


def read_rows(mates: list[int], preferred: Iterable[int] = ()) -> list[Row]:
    """Every chromosome. The linear ones come first, read from a preferred end if they have one."""
    starts = [*preferred, *range(len(mates))]
    telomeres = [v for v in starts if mates[v] == TELOMERE]
    rows = []
    seen = bytearray(len(mates))  # by vertex
    for start in telomeres + starts:
        if not seen[start]:
            row = read_row(mates, start)
            rows.append(row)
            for v in row.entries:
                seen[v] = seen[v ^ OTHER_END] = 1
    return rows
