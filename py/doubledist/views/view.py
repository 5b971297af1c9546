"""What a view is given, and what it gives back."""

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple, Self, TypeVar, cast

from ..graph.breakpoint import BreakpointGraph
from ..model.comparison import Comparison
from ..model.genome import count_genes
from ..model.measure import symbol
from ..solvers.solution import Solution, Trace
from .drawing.shapes import LONGEST_GENOME_NAME, WIDTH, Box, flow, shorten
from .drawing.svg import self_contained

if TYPE_CHECKING:
    from ..solvers.halving.ancestor import BoundedAncestor

T = TypeVar("T")
_MOST_KEPT = 16  # layouts
_BESIDE_GAP = 28  # pixels between the scene and what is beside it, in a file


class Arrangement(NamedTuple):
    """A user's wishes for a figure. A chromosome's name may follow "S:" or "D:"."""

    order: Sequence[str] = ()
    flip: Sequence[str] = ()
    hide: Sequence[str] = ()
    zoom: Sequence[str] = ()  # one chromosome, or one of S and one of D
    unit: str = ""  # "genes" or "bp"; by default, bp where the input has them
    breakpoints: bool = False
    rename: Sequence[str] = ()  # what to call S and D; the only wish that every view grants


class Request(NamedTuple):
    """What is asked of a view: the room that it has, and which of its pictures to draw."""

    width: float = WIDTH
    height: float = 0.6 * WIDTH  # a hint: a picture may be taller
    step: int = 0
    page: int | None = None  # None follows the step or the gene
    gene: str = ""
    kind: str = ""  # only the components of one length, such as "4-cycle"
    playable: bool = False  # for the page, and not for a file
    arrangement: Arrangement = Arrangement()
    seconds: float = math.inf  # that are left for choosing a scenario
    fit: bool = False  # for a projector: one picture, as large as it can be with all of it in view
    hidden: bool = False  # the answer must not be given away; for the views that `can_hide`


def page_of(part: int) -> int | None:
    """The `page` for a user's part, which counts from 1. The first lets a gene or step choose."""
    return None if part == 1 else part - 1


class ProfilePoint(NamedTuple):
    """The distance for one k. It is proven if it meets its lower bound."""

    k: float
    distance: float
    lower_bound: float


class ResolutionPoint(NamedTuple):
    """The distance for one N, and how many genes of D it rests on."""

    min_block: int
    genes: int
    distance: float
    lower_bound: float

    @classmethod
    def of(cls, comparison: Comparison, solution: Solution) -> Self:
        assert comparison.min_block
        genes = count_genes(comparison.duplicated.genome)
        return cls(comparison.min_block, genes, solution.distance, solution.lower_bound)


@dataclass(frozen=True)
class Subject:
    """All that a view shows. It has been solved already."""

    comparison: Comparison
    solution: Solution
    unresolved: BreakpointGraph  # with the doubling that a student starts from
    family: int | None = None  # the one that is searched for
    left_out: tuple[str, int] | None = None  # or an unused gene: "S" or "D", and its locus
    trace: Trace | None = None  # of a linear run, for the views that need squares
    profile: Sequence[ProfilePoint] = ()
    resolution: Sequence[ResolutionPoint] = ()  # by rising N
    ancestor: "BoundedAncestor | None" = None
    memory: dict[Hashable, Any] = field(default_factory=dict)  # shared by the pair's pictures

    def kept(self, make: Callable[..., T], *arguments: Hashable) -> T:
        """The value of `make(*arguments)`. Layouts are slow, so the latest used are remembered."""
        key = make, *arguments
        # Taking it out and putting it back moves it to the end, so the first is the longest unused.
        value = self.memory.pop(key) if key in self.memory else make(*arguments)
        self.memory[key] = value
        if len(self.memory) > _MOST_KEPT:
            del self.memory[next(iter(self.memory))]
        return cast(T, value)

    @property
    def names(self) -> str:
        """The names of the two genomes, for a title."""
        graph = self.unresolved
        genomes = graph.singular, graph.duplicated
        return " and ".join(shorten(genome.name, LONGEST_GENOME_NAME) for genome in genomes)

    @property
    def about(self) -> str:
        """The names with the distance, such as "S and D: σ₆ double distance 3"."""
        solution = self.solution
        copies = self.unresolved.copies
        value = f"{'' if solution.optimal else 'at most '}{solution.distance}"
        return f"{self.names}: {symbol(solution.k)} {named_distance(copies, value)}"


def named_distance(copies: int, value: str = "") -> str:
    """What a figure calls the distance, around its value if that is given.

    >>> named_distance(1), named_distance(2, "5"), named_distance(3, "5")
    ('distance', 'double distance 5', 'distance 5, with 3 copies')
    """
    words = f"{'double distance' if copies == 2 else 'distance'} {value}".rstrip()
    return f"{words}, with {copies} copies" if copies > 2 else words


class Step(NamedTuple):
    """Where a picture stands in a series, and what is said of it."""

    name: str
    sentence: str
    number: int  # from 0
    total: int  # of steps in the series
    halves: Sequence[int] = ()  # steps in the middle of one move, which the page passes over


class Prediction(NamedTuple):
    """A question about the next step. Answers are text: a number, or the label of a button."""

    question: str
    right: Sequence[str]  # all the answers that are
    replies: dict[str, str]  # by answer, whether it is right or wrong
    answer: str = ""  # "number", or that of a "square" or a "player"; empty for buttons alone
    buttons: Sequence[str] = ()
    links: Sequence[str] = ()  # the keys of the edges that it is about


class Picture(NamedTuple):
    """What a view returns: the scene, and what the page shows around it."""

    scene: Box
    description: str
    step: Step | None = None
    part: tuple[int, int] = 0, 1  # which, and of how many
    beside: Box | None = None  # an empty one keeps its room, so that the scene stays in place
    below: Box | None = None  # for the page alone
    lead_in: Sequence[Box] = ()  # the frames on the way from the step before
    listing: dict[str, Any] | None = None  # the chromosomes, for the page's controls
    prediction: Prediction | None = None  # for the page alone

    def standalone(self, footnotes: Sequence[str] = (), headnotes: Sequence[str] = ()) -> str:
        """The scene and what is beside it, as an SVG that needs no style sheet."""
        parts = [self.scene]
        if self.beside and self.beside.shapes:
            parts.append(self.beside)
        scene = flow(parts, math.inf, (_BESIDE_GAP, 0))
        return self_contained(scene, self.description, footnotes, headnotes)


def stepped(scene: Box, step: Step) -> Picture:
    """The picture of one step, which is described by that step's words."""
    return Picture(scene, f"{step.name}. {step.sentence}", step)


def clamp(number: int, total: int) -> int:
    """The nearest of 0 to `total` - 1."""
    return max(0, min(number, total - 1))


class View(NamedTuple):
    """An entry of the registry: how to draw the view, and what it can show."""

    title: str
    draw: Callable[[Subject, Request], Picture]
    controls: tuple[str, ...] = ("gene",)  # that the page shows with it
    k: float | None = None  # the one k that it can show
    needs: tuple[str, ...] = ()  # squares (two copies), trace, profile, blocks, ancestor
    most_genes: float = math.inf  # in D
    can_hide: bool = False  # whether it can be shown without giving a hidden answer away
