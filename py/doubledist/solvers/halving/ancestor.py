"""The question and the answer of halving.

An ancestor R is held as its doubling over the vertices of D. So every ancestor of one problem has
the same numbering, and is scored without building a new graph.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from ...graph import OTHER_END, PARALOG, TELOMERE
from ...graph.ambiguous import choose
from ...graph.breakpoint import BreakpointGraph, Row, breakpoint_graph
from ...graph.components import census, score
from ...graph.firmness import Firmness
from ...graph.support import Support, supports
from ...graph.switches import with_switches
from ...graph.vertices import VERTICES_PER_FAMILY, is_exit, on_copy_a, vertex_of
from ...model.errors import InputError
from ...model.genome import Chromosome, Genome, family, reverse
from ..solution import Solution, undoubled
from .rows import ancestor_rows

NAME = "ancestor"  # of its genome
_OTHER_FAMILIES = "the saved ancestor does not have the families of its pair"


@dataclass(frozen=True, eq=False)
class HalvingProblem:
    """What is asked: the ancestor of which D, by which measure, and on which terms."""

    # It numbers the vertices. Its S is the guide, or with no guide a first guess at the ancestor.
    base: BreakpointGraph
    k: float
    is_guided: bool
    allow_circles: bool = False

    @property
    def guide(self) -> Genome | None:
        """S, unless it is only a first guess."""
        return self.base.singular if self.is_guided else None

    @property
    def has_linear_input(self) -> bool:
        """Whether neither D nor the guide has a circular chromosome."""
        genomes = filter(None, (self.base.duplicated, self.guide))
        return not any(each.circular for genome in genomes for each in genome.chromosomes)

    @property
    def must_be_linear(self) -> bool:
        """Whether only ancestors without circles count."""
        return self.has_linear_input and not self.allow_circles

    @property
    def is_relaxed(self) -> bool:
        """Whether circles are allowed although the input is linear, which a reader must be told."""
        return self.has_linear_input and self.allow_circles

    def entries(self, genome: Genome) -> list[list[int]]:
        """For each chromosome of an ancestor, the vertices at which it enters its genes' copy a."""
        tails = {}
        for number, gene in enumerate(self.base.genes):
            tails[family(gene)] = vertex_of(number, end=1 if gene[0] == "-" else 0)
        if sorted(map(family, genome.genes())) != sorted(tails):
            raise InputError(_OTHER_FAMILIES)

        def entry(gene: str) -> int:
            tail = tails[family(gene)]
            return tail ^ OTHER_END if gene[0] == "-" else tail

        return [list(map(entry, chromosome.genes)) for chromosome in genome.chromosomes]

    def ancestor(self, genome: Genome, switches: str) -> "Ancestor":
        """The ancestor with this gene order, doubled as `switches` says (see `Ancestor`)."""
        if len(switches) != len(self.base.genes):
            raise InputError(_OTHER_FAMILIES)
        s = [TELOMERE] * len(self.base.s)
        remaining = iter(switches)
        for chromosome, entries in zip(genome.chromosomes, self.entries(genome), strict=True):
            following = [*entries[1:], entries[0] if chromosome.circular else TELOMERE]
            for u, v, switch in zip(entries, following, remaining, strict=False):
                if v != TELOMERE:
                    choose(s, u ^ OTHER_END, v ^ PARALOG if switch == "1" else v)
        return Ancestor(self, s)


@dataclass(frozen=True, eq=False)
class Ancestor:
    """An ancestor R. Its distances are counted on the graphs, and never taken from a solver."""

    problem: HalvingProblem
    s: list[int]  # a doubling of R, as mates over the vertices of `problem.base`

    @cached_property
    def against_d(self) -> BreakpointGraph:
        """The graph of this doubling and D. Only its edges are R's: for R's genes, see `graph`."""
        return replace(self.problem.base, s=self.s)

    @cached_property
    def double_distance(self) -> float:
        """From this doubling to D. Another doubling of R may be closer."""
        return Solution(self.against_d, self.problem.k).distance

    @cached_property
    def guide_distance(self) -> float | None:
        """d(R, S), or None with no guide."""
        if not self.problem.is_guided:
            return None
        # With a joined to a in both, this is two copies of the graph of R and the guide.
        straight = self.s.copy()
        for u in range(0, len(straight), VERTICES_PER_FAMILY):
            for end in u, u ^ OTHER_END:
                if straight[end] != TELOMERE and straight[end] & PARALOG:
                    choose(straight, end, straight[end] ^ PARALOG)
        both_copies = score(census(straight, self.problem.base.s), self.problem.k)
        return undoubled((len(self.s) - both_copies) // 2)

    @property
    def total(self) -> float:
        """The sum of the two distances, as an int where it is whole."""
        return undoubled(round(2 * (self.double_distance + (self.guide_distance or 0))))

    @cached_property
    def rows(self) -> list[Row]:
        """The chromosomes on copy a. In direction and order, they mostly follow the guide."""
        rows = []
        for row in ancestor_rows(self.s):
            entries = list(map(on_copy_a, row.entries))
            backwards = len(list(filter(is_exit, entries)))
            if 2 * backwards > len(entries):
                entries = [v ^ OTHER_END for v in reversed(entries)]
            rows.append(Row(entries, row.circular))
        # Vertices are numbered along the guide, so this is a chromosome's mean place there.
        return sorted(rows, key=lambda row: sum(row.entries) / len(row.entries))

    @cached_property
    def genome(self) -> Genome:
        """R itself, with the chromosomes of `rows`."""
        genes = self.problem.base.genes
        chromosomes = []
        for row in self.rows:
            # `is_exit` and `family_of`, spelled out: this is much of the time of DCJ halving.
            read = [reverse(genes[v >> 2]) if v & OTHER_END else genes[v >> 2] for v in row.entries]
            chromosomes.append(Chromosome(tuple(read), row.circular))
        return Genome(NAME, tuple(chromosomes))

    @property
    def switches(self) -> str:
        """For each gene of `genome`, 1 if the doubling joins a to b after it, and otherwise 0."""
        mates = (self.s[v ^ OTHER_END] for row in self.rows for v in row.entries)
        return "".join("1" if v != TELOMERE and v & PARALOG else "0" for v in mates)

    @cached_property
    def graph(self) -> BreakpointGraph:
        """The graph of this doubling and D, with `genome` as S and numbered along it."""
        graph = breakpoint_graph(self.genome, self.problem.base.duplicated, copies=2, losses=True)
        return with_switches(graph, self.switches)

    @cached_property
    def supports(self) -> list[Support]:
        """Which inputs have each adjacency of R."""
        return supports(self.graph, self.problem.guide)

    @cached_property
    def places(self) -> dict[int, int]:
        """For each extremity on copy a, its number along `genome`: 2i and 2i + 1 for gene i."""
        entries = (v for row in self.rows for v in row.entries)
        ends = (end for v in entries for end in (v, v ^ OTHER_END))
        return {end: place for place, end in enumerate(ends)}

    def as_variant(self, other: "Ancestor") -> "Variant":
        """Another ancestor of the same problem, by where it differs from this one."""
        mates = {u: other.s[u] for u in self.places if other.s[u] != self.s[u]}
        moved = {
            u: TELOMERE if v == TELOMERE else on_copy_a(v)
            for u, v in mates.items()
            if v != self.s[u] ^ PARALOG
        }
        return Variant(mates, moved, chromosomes=len(ancestor_rows(other.s)))

    def genome_of(self, variant: "Variant") -> Genome:
        """The gene order of a variant of this ancestor."""
        s = self.s.copy()
        for u, v in variant.moved.items():
            s[u] = v
            s[u ^ PARALOG] = TELOMERE if v == TELOMERE else v ^ PARALOG
        return Ancestor(self.problem, s).genome


class Variant(NamedTuple):
    """An ancestor, as the changes that make it from another. Mostly they are few."""

    mates: dict[int, int]  # the new ones in its doubling, of extremities on copy a
    moved: dict[int, int]  # of those, the ones that change the gene order, with mates on copy a
    chromosomes: int

    def is_unlike(self, others: Iterable["Variant"]) -> bool:
        """Whether its gene order is neither the ancestor's nor that of one of these."""
        return bool(self.moved) and all(self.moved != other.moved for other in others)


class Equals(NamedTuple):
    """The other ancestors that were found with the same total. By default, nobody has looked."""

    variants: tuple[Variant, ...] = ()
    is_finished: bool = False  # whether the look for them ended by itself


@dataclass(frozen=True)
class BoundedAncestor:
    """What a search gives: its best ancestor, and how far from the best possible that can be."""

    ancestor: Ancestor
    lower_bound: float  # no ancestor on the problem's terms has a lower total
    interrupted: bool = False  # by Ctrl-C
    timed_out: bool = False  # whether the time limit ended the search for a lower total
    equals: Equals = field(default_factory=Equals)
    seconds_to_compare: float = 0  # are kept for a look for equals that was put off

    @property
    def optimal(self) -> bool:
        """Whether the ancestor is proven best."""
        return self.ancestor.total == self.lower_bound

    @property
    def is_settled(self) -> bool:
        """Whether a further search could add nothing: no lower total, and no further look."""
        return self.optimal and self.equals.is_finished

    @cached_property
    def firmness(self) -> Firmness:
        """What the ancestor shares with all its equals."""
        ancestor, variants = self.ancestor, self.equals.variants
        return Firmness(
            ancestor.genome,
            unshared=frozenset(ancestor.places[u] for each in variants for u in each.moved),
            chromosomes_of_others=tuple(each.chromosomes for each in variants),
            is_finished=self.equals.is_finished,
        )
