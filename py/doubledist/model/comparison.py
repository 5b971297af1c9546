"""What is compared: a list of genomes over shared families, each with its number of copies.

The copies tell the question apart:

    (1, 1)   the distance of two singular genomes
    (1, 2)   the double distance of S and D, or the halving of D with S as its guide
    (1, m)   the same distance after a multiplication into m copies, up to six
    (2,)     the halving of D alone

`pairing` makes a `Comparison` from what was read, and everything after it is given that value.
"""

from dataclasses import dataclass, replace
from typing import Self

from .genome import Genome, count_genes
from .survey import Origin, Survey, counted_in_genes


@dataclass(frozen=True, eq=False)
class Located:
    """A genome, with what its input says of where its genes are."""

    genome: Genome
    origin: Origin | None = None
    survey: Survey | None = None  # of a genome that was made from an annotation

    @property
    def name(self) -> str:
        return self.genome.name

    def renamed(self, name: str) -> Self:
        return replace(self, genome=replace(self.genome, name=name))

    def positions(self) -> Survey:
        """Its survey. A bare gene order has none, and its positions count genes."""
        return self.survey or counted_in_genes(self.genome)

    def without_blocks(self) -> Self:
        """The same without its collinear blocks, which fit only the S that they were found with."""
        return replace(self, survey=self.survey and self.survey._replace(synteny=None))

    def with_copies(self, copies: int) -> "Member":
        """As a member of a comparison, with so many copies of each family."""
        return Member(self.genome, self.origin, self.survey, copies=copies)


@dataclass(frozen=True, eq=False, kw_only=True)
class Member(Located):
    """One genome of a comparison."""

    copies: int  # of each family; with losses, the most that it has
    is_inferred: bool = False  # from the other genomes, so that it is no evidence about them


@dataclass(frozen=True, eq=False)
class Comparison:
    """Genomes that are ready to solve, and all that a reader must know of how they were made."""

    members: tuple[Member, ...]
    losses: bool = False  # whether a genome may have fewer genes of a family than its copies
    min_block: int | None = None  # N, where orthologs were chosen by position
    coverage: tuple[float, ...] = ()  # the shares of S in 0, 1, ... blocks, up to the copies
    formats: tuple[str, ...] = ()  # of the files
    summary: str = ""  # which genes count, where some were left out or lost
    notes: tuple[str, ...] = ()  # every assumption that was made
    warnings: tuple[str, ...] = ()  # those of the notes that belong beside the number
    suggested_copies: int | None = None  # of D, where the data looks like others than were asked

    @property
    def is_pair(self) -> bool:
        return len(self.members) == 2

    @property
    def singular(self) -> Member:
        """S: the first of a pair."""
        first, _ = self.members
        return first

    @property
    def duplicated(self) -> Member:
        """D, or the second of two singular genomes."""
        return self.members[-1]

    @property
    def guide(self) -> Member | None:
        """The relative that a halving of D can follow, if there is one."""
        return self.singular if self.is_pair and not self.singular.is_inferred else None

    def count_families(self) -> int:
        """Those of the first genome, which has them all."""
        first = self.members[0]
        return count_genes(first.genome) if first.copies == 1 else len(first.genome.families())

    def warned(self, *warnings: str) -> Self:
        """With these among its warnings, and so among its notes."""
        return replace(
            self,
            notes=(*self.notes, *(each for each in warnings if each not in self.notes)),
            warnings=(*self.warnings, *(each for each in warnings if each not in self.warnings)),
        )

    def with_ancestor(self, ancestor: Genome) -> Self:
        """D against an ancestor that was found for it, without its blocks against the guide."""
        members = Member(ancestor, copies=1, is_inferred=True), self.duplicated.without_blocks()
        return replace(self, members=members, min_block=None, coverage=())


def pair_of(singular: Located, duplicated: Located, copies: int) -> tuple[Member, Member]:
    """The members of a pair whose second genome has so many copies."""
    return singular.with_copies(1), duplicated.with_copies(copies)
