"""A solved pair by position: the chromosomes of S and D as rulers, and the blocks on them."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from ...graph.blocks import Block, blocks
from ...graph.breakpoint import BreakpointGraph
from ...model.comparison import Comparison
from ...model.copies import multiple_name
from ...model.errors import InputError
from ...model.words import count
from ...pairing.subgenomes import subgenomes
from ..view import Request, Subject
from .rulers import GenomeMap, Ruler

# The most that a figure draws. Its note says when some are left out.
_MOST_CHROMOSOMES = 60  # of each genome
_MOST_BLOCKS = 2000

_EXAMPLE_NAMES = 3  # of each genome, in the message about an unknown chromosome


class PlacedBlock(NamedTuple):
    """A block, with the positions that it covers on its ruler of S and on its ruler of D."""

    number: int  # as in the table of blocks: from 1, along D
    block: Block
    start_in_s: float
    end_in_s: float
    start_in_d: float
    end_in_d: float

    @property
    def genes(self) -> int:
        return len(self.block.families)

    def pairs(self) -> Iterator[tuple[int, int]]:
        """Its genes along D, each as its number in S (its family) and its number in D."""
        return zip(self.block.families, self.block.in_d, strict=True)


class Atlas:
    """The maps of S and of D, and the blocks that lead from one to the other.

    It does not depend on the size of a picture or on its arrangement, so one serves many pictures.
    """

    def __init__(self, comparison: Comparison, graph: BreakpointGraph, in_bases: bool) -> None:
        self.graph = graph
        self.in_bases = in_bases
        self.s = GenomeMap("S", comparison.singular, in_bases)
        self.d = GenomeMap("D", comparison.duplicated, in_bases)
        self.blocks = [
            self._placed(number, block)
            for number, block in enumerate(blocks(graph, comparison.duplicated.survey), 1)
        ]

    def _placed(self, number: int, block: Block) -> PlacedBlock:
        # Families are numbered along S, so a family is also the number of its gene in S.
        start_in_s, end_in_s = self.s.stretch(min(block.families), max(block.families))
        start_in_d, end_in_d = self.d.stretch(block.in_d[0], block.in_d[-1])
        return PlacedBlock(number, block, start_in_s, end_in_s, start_in_d, end_in_d)

    @cached_property
    def _by_key(self) -> dict[str, tuple[GenomeMap, Ruler]]:
        return {
            genome.key(ruler): (genome, ruler)
            for genome in (self.s, self.d)
            for ruler in genome.rulers
        }

    def find(self, name: str, letters: str = "DS") -> tuple[GenomeMap, Ruler]:
        """The chromosome that a user names, and its genome.

        A name with no "S:" or "D:" before it is looked for in the genomes of `letters`, in turn.
        """
        for key in name, *(f"{letter}:{name}" for letter in letters):
            if key in self._by_key:
                return self._by_key[key]
        some = ", ".join(
            genome.key(ruler)
            for genome in (self.s, self.d)
            for ruler in genome.rulers[:_EXAMPLE_NAMES]
        )
        raise InputError(f"there is no chromosome {name!r}; there are {some} and so on")

    def named(self, genome: GenomeMap, names: Sequence[str]) -> list[Ruler]:
        """Those of the named chromosomes that are in this genome."""
        return [ruler for owner, ruler in map(self.find, names) if owner is genome]

    def visible(self, genome: GenomeMap, hide: Sequence[str] = ()) -> tuple[Ruler, ...]:
        """The chromosomes to draw, in the genome's order. Of too many, those with most genes."""
        hidden = set(self.named(genome, hide))
        left = [ruler for ruler in genome.rulers if ruler not in hidden]
        if not left:
            raise InputError(f"all chromosomes of {genome.letter} are hidden")
        fullest = sorted(left, key=lambda ruler: -ruler.genes)[:_MOST_CHROMOSOMES]
        return tuple(sorted(fullest, key=lambda ruler: ruler.number))

    def between(self, in_s: Sequence[Ruler], in_d: Sequence[Ruler]) -> list[PlacedBlock]:
        """The blocks that join one of these chromosomes of S to one of these of D."""
        numbers_in_s = {ruler.number for ruler in in_s}
        numbers_in_d = {ruler.number for ruler in in_d}
        return [
            placed
            for placed in self.blocks
            if placed.block.singular in numbers_in_s and placed.block.duplicated in numbers_in_d
        ]

    def genes_of(self, family: int | None) -> Iterator[tuple[PlacedBlock, int]]:
        """Each gene that D has of a family, after its block. None stands for no search."""
        if family is None:
            return
        for placed in self.blocks:
            block = placed.block
            if family in block.families:
                yield placed, block.in_d[block.families.index(family)]

    def about(self, placed: PlacedBlock) -> str:
        """The tooltip of a block: its size and copy, and its first and last gene in each genome."""
        block, s, d = placed.block, self.s, self.d
        what = f"{count(placed.genes, 'gene')}, copy {block.copy + 1}"
        if block.backwards:
            what += ", inverted"
        in_s = f"{s.name_of(block.families[0])} to {s.name_of(block.families[-1])}"
        in_d = f"{d.name_of(block.in_d[0])} to {d.name_of(block.in_d[-1])}"
        return (
            f"Block {placed.number}: {what}. S {s.rulers[block.singular].name}: {in_s}. "
            f"D {d.rulers[block.duplicated].name}: {in_d}."
        )

    def caveats(
        self, in_s: Sequence[Ruler], in_d: Sequence[Ruler], *, shows_copies: bool = True
    ) -> list[str]:
        """The sentences that keep a figure of these chromosomes from being misread."""
        sentences = []
        chromosomes = *self.graph.singular.chromosomes, *self.graph.duplicated.chromosomes
        if any(chromosome.circular for chromosome in chromosomes):
            sentences.append("Circular chromosomes are drawn open.")
        if shows_copies and self.graph.copies > 1:
            sentences.append(self._what_copies_are)
        missing = [
            f"{count(len(genome.rulers) - len(shown), 'chromosome')} of {genome.letter}"
            for genome, shown in ((self.s, in_s), (self.d, in_d))
            if len(shown) < len(genome.rulers)
        ]
        if missing:
            sentences.append(f"Not shown: {' and '.join(missing)}.")
        return sentences

    @cached_property
    def _what_copies_are(self) -> str:
        synteny = self.d.survey.synteny
        if not synteny:
            multiple = multiple_name(self.graph.copies)
            return f"Copies are those of the {multiple} that was found, and need not be subgenomes."
        found = subgenomes(
            self.graph.singular, self.graph.duplicated, self.d.survey, self.graph.copies
        )
        return f"Subgenomes: {found.in_words('S')}."

    def listing(self, in_s: Sequence[Ruler], in_d: Sequence[Ruler]) -> dict[str, object]:
        """What the page's controls need to know of a figure of these chromosomes."""
        return {
            "S": [self.s.key(ruler) for ruler in in_s],
            "D": [self.d.key(ruler) for ruler in in_d],
            "hasBases": self.s.survey.in_bases and self.d.survey.in_bases,
        }


def atlas_of(subject: Subject, request: Request) -> Atlas:
    """The subject's atlas in the unit that is asked for. It is kept for the next picture."""
    unit = request.arrangement.unit
    members = subject.comparison.members
    has_bases = all(member.survey and member.survey.in_bases for member in members)
    if unit not in ("", "genes", "bp"):
        raise InputError(f"the unit is genes or bp; got {unit!r}")
    if unit == "bp" and not has_bases:
        raise InputError("both genomes need positions in base pairs, and one has none")
    in_bases = has_bases and unit != "genes"
    return subject.kept(Atlas, subject.comparison, subject.solution.graph, in_bases)


def largest(among: list[PlacedBlock]) -> list[PlacedBlock]:
    """The blocks that get a shape of their own, from the largest down."""
    return sorted(among, key=lambda placed: -len(placed.block.families))[:_MOST_BLOCKS]


def caveats_of_largest(among: list[PlacedBlock]) -> list[str]:
    """A sentence that says so if `largest` leaves some of these blocks out, and otherwise none."""
    if len(among) <= _MOST_BLOCKS:
        return []
    return [f"Only the {_MOST_BLOCKS:,} largest of {len(among):,} blocks are drawn."]
