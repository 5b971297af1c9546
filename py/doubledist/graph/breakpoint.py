"""The breakpoint graph of two genomes, and the way back from its vertices to their genes."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..genome import Chromosome, Genome, family, reverse, start_of
from . import OTHER_END, TELOMERE
from .components import Census, Component, Shape, census, components


class CopyNumberMismatch(Exception):
    """The genomes are not a 1:1 or 1:2 pair, as asked. `formats` can say where and why."""


class Row(NamedTuple):
    """A chromosome as the vertices at which it enters its genes."""

    entries: list[int]
    circular: bool
    name: str = ""


@dataclass(frozen=True, eq=False, repr=False)
class BreakpointGraph:
    """A canonical pair (`copies` is 1), or one doubling of S against D (`copies` is 2)."""

    singular: Genome
    duplicated: Genome
    copies: int
    genes: list[str]  # the genes of S, by family number
    d_starts: list[int]  # where each chromosome of D enters its first gene
    s: list[int]
    d: list[int]

    @cached_property
    def census(self) -> Census:
        return census(self.s, self.d)

    @cached_property
    def components(self) -> dict[Shape, list[Component]]:
        return components(self.s, self.d)

    def family_of(self, v: int) -> int:
        return v // (2 * self.copies)

    def copy_of(self, v: int) -> str:
        """The paper's index, a or b; nothing in a canonical pair."""
        return "ab"[v >> 1 & 1] if self.copies == 2 else ""

    def name_of(self, v: int) -> str:
        return family(self.genes[self.family_of(v)])

    def gene_at(self, v: int) -> str:
        """The gene that a chromosome reads when it enters at `v`, such as ``-3_a``."""
        gene = self.genes[self.family_of(v)]
        gene = reverse(gene) if v & OTHER_END else gene
        return f"{gene}_{self.copy_of(v)}" if self.copies == 2 else gene

    def extremity(self, v: int) -> str:
        """The vertex's label, such as ``3_a^h``."""
        return start_of(self.gene_at(v))

    def s_rows(self) -> list[Row]:
        """The chromosomes of the doubling, in the order of S and with the names of S."""
        rows, start = [], 0
        for chromosome in self.singular.chromosomes:
            row = read_row(self.s, start, chromosome.name)
            rows.append(row)
            if len(row.entries) < self.copies * len(chromosome.genes):
                rows.append(read_row(self.s, start + 2, chromosome.name))
            start += 2 * self.copies * len(chromosome.genes)
        return rows

    def d_rows(self) -> list[Row]:
        """The chromosomes of D as given. The first gene of each family is copy a."""
        pairs = zip(self.d_starts, self.duplicated.chromosomes, strict=True)
        return [read_row(self.d, start, chromosome.name) for start, chromosome in pairs]

    def chromosome(self, row: Row) -> Chromosome:
        return Chromosome(tuple(map(self.gene_at, row.entries)), row.circular, row.name)


def read_row(mates: list[int], start: int, name: str = "") -> Row:
    """The chromosome that enters its first gene at `start`."""
    entries, v = [start], mates[start ^ OTHER_END]
    while v != TELOMERE and v != start:
        entries.append(v)
        v = mates[v ^ OTHER_END]
    return Row(entries, v == start, name)


def read_rows(mates: list[int], preferred: Iterable[int] = ()) -> list[Row]:
    """Every chromosome. The linear ones come first, read from a preferred end if they have one."""
    rows, seen = [], bytearray(len(mates) // 2)
    starts = [*preferred, *range(len(mates))]
    for start in [v for v in starts if mates[v] == TELOMERE] + starts:
        if not seen[start >> 1]:
            rows.append(read_row(mates, start))
            for v in rows[-1].entries:
                seen[v >> 1] = 1
    return rows


def breakpoint_graph(singular: Genome, duplicated: Genome, copies: int) -> BreakpointGraph:
    """With two copies, the graph of the doubling that joins a to a and b to b."""
    genes = list(singular.genes())
    d, d_starts = _d_edges(duplicated, genes, 2 * copies)
    s = _s_edges(singular, len(genes), 2 * copies)
    return BreakpointGraph(singular, duplicated, copies, genes, d_starts, s, d)


def _s_edges(singular: Genome, families: int, stride: int) -> list[int]:
    size, jump = stride * families, stride - 1
    s = [TELOMERE] * size
    s[0::2] = range(-jump, size - jump, 2)
    s[1::2] = range(1 + jump, size + jump, 2)
    start = 0
    for chromosome in singular.chromosomes:
        end = start + stride * len(chromosome.genes)
        for first in range(start, start + stride, 2):
            last = first + end - start - jump
            s[first], s[last] = (last, first) if chromosome.circular else (TELOMERE, TELOMERE)
        start = end
    return s


def _d_edges(duplicated: Genome, genes: list[str], stride: int) -> tuple[list[int], list[int]]:
    size = stride * len(genes)
    tails = {}
    for v, gene in zip(range(0, size, stride), genes, strict=True):
        if gene[0] == "-":
            tails[gene[1:]] = v ^ OTHER_END
        else:
            tails[gene] = v
    offsets = [0] * len(genes)  # of each family's next copy
    d = [TELOMERE] * (size + 1)  # d[TELOMERE] is a spare slot that catches the first vertex
    starts = []
    try:
        for chromosome in duplicated.chromosomes:
            last = TELOMERE
            for gene in chromosome.genes:
                v = tails[gene[1:]] ^ OTHER_END if gene[0] == "-" else tails[gene]
                f = v // stride
                offset = offsets[f]
                offsets[f] = offset + 2
                v += offset
                d[last] = v
                d[v] = last
                last = v ^ OTHER_END
            first = d[TELOMERE]
            starts.append(first)
            if chromosome.circular:
                d[last], d[first] = first, last
    except LookupError:
        raise CopyNumberMismatch from None
    if not genes or offsets.count(stride) != len(genes):
        raise CopyNumberMismatch
    d.pop()
    return d, starts
