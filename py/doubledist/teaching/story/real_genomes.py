"""The figures of chapters 9 and 10: lost genes, a search, three copies, and the ancestor."""

import math
from dataclasses import replace
from functools import cache
from itertools import permutations

from ...graph.breakpoint import BreakpointGraph, breakpoint_graph
from ...graph.components import TWO_CYCLE
from ...graph.switches import switches, with_switches
from ...library.simulation import simulate
from ...model.copies import COPY_LETTERS
from ...model.words import count
from ...solvers.packing import Run
from ...solvers.searching.clock import Clock
from ...solvers.solution import Solution
from ...views.drawing.chromosomes import strip
from ...views.drawing.chromosomes.tracks import Ancestry, Track
from ...views.figures import Figures
from ...views.view import Request
from ..gallery import EXAMPLES
from ..play.frames import StoryFigure, choice, frame, typed_pair

_LEAST_STRIP_WIDTH = 370  # a narrower page scales the picture down
_ANCESTOR_HEIGHT = 300
_SECONDS_LEFT = 60  # that the recorded search is always told it has
_CANDIDATE_ANCESTORS = "[1 2 3 4]", "[1 -3 -2 4]", "[1 -3 -2] [4]"


def losses(width: int) -> StoryFigure:
    """An inversion that still shows after genes are lost, unless single genes are ignored."""
    example = EXAMPLES["hidden-inversion"]
    cases = (
        ("No losses", "[1 2 3 4 5 6]", "[1 2 -4 -3 5 6] [1 2 3 4 5 6]", "Genes 3 and 4 flipped."),
        ("Lose genes", example.singular, example.duplicated, "The inversion still shows."),
        ("Ignore single genes", "[1 6]", "[1 6] [1 6]", "The inversion is out of sight."),
    )
    frames = []
    for key, singular, duplicated, says in cases:
        solution = typed_pair(singular, duplicated, losses=True).solve(math.inf)
        graph = solution.graph
        ancestry = Ancestry(graph)
        tracks = [
            Track("S doubled", ancestry.doubling, stacked=True),
            Track("D", graph.d_rows(), stacked=True),
        ]
        scene = strip(graph, ancestry, tracks, max(width, _LEAST_STRIP_WIDTH))
        frames.append(frame(key, f"{says} The distance is {solution.distance}.", scene))
    return choice(frames)


@cache
def proof() -> StoryFigure:
    """The two bounds of a real search on a shuffled genome, each time that one of them moves."""
    singular, duplicated = simulate(40, 2, 400, seed=1)
    bounds = _BoundsRecorder(breakpoint_graph(singular, duplicated, 2)).search()
    # The first pair is from before the search has done anything.
    return {"kind": "bounds", "frames": [], "points": bounds[1:]}


class _BoundsRecorder(Clock):
    """A clock that notes the bounds of a search whenever the search asks for the time.

    Reports of progress come by the real time. These come at the same steps on every machine.
    """

    def __init__(self, graph: BreakpointGraph) -> None:
        super().__init__(deadline=math.inf)
        self._bounds: list[list[float]] = []
        self._run = Run(graph, math.inf, self)

    def search(self) -> list[list[float]]:
        """Solve for DCJ, and return each new pair of a lower bound and a distance."""
        self._run.solve(None)
        self._record()
        return self._bounds

    def check(self) -> float:
        self._record()
        return _SECONDS_LEFT

    def _record(self) -> None:
        best = self._run.solution()
        bounds = [best.lower_bound, best.distance]
        if bounds not in self._bounds:
            self._bounds.append(bounds)


def matchings(width: int) -> StoryFigure:
    """One adjacency with three copies, under each of its six matchings."""
    unresolved = typed_pair("[1 2]", "[2] [1 2] [1 2] [1]", copies=3).graph
    frames = []
    for partners in permutations("012"):
        # Gene 2 ends its chromosome, so its own digits say nothing.
        graph = with_switches(unresolved, "".join(partners) + "012")
        ancestry = Ancestry(graph, ordered=False)
        tracks = [
            Track("S tripled", ancestry.doubling, stacked=True),
            Track("D, today", graph.d_rows(), stacked=True),
        ]
        scene = strip(graph, ancestry, tracks, max(width, _LEAST_STRIP_WIDTH))
        shared = count(graph.census.get(TWO_CYCLE, 0), "adjacency", "adjacencies")
        says = f"It shares {shared} with D. The distance is {Solution(graph, math.inf).distance}."
        key = " ".join(COPY_LETTERS[int(copy)] for copy in partners)
        frames.append(frame(key, says, scene))
    return choice(frames)


def ancestors(width: int, guide: str) -> StoryFigure:
    """Three candidates for the ancestor of one D, with their totals. The guide may be empty."""
    duplicated = EXAMPLES["halvings"].duplicated
    analysis = typed_pair(guide, duplicated)
    best = analysis.halve(math.inf, allow_circles=False, time_limit=math.inf)
    figures = Figures(analysis.comparison, analysis.graph)
    request = Request(width, _ANCESTOR_HEIGHT)
    frames = []
    for text in _CANDIDATE_ANCESTORS:
        doubled = typed_pair(text, duplicated).solve(math.inf)  # its best doubling
        candidate = best.ancestor.problem.ancestor(doubled.graph.singular, switches(doubled.graph))
        says = f"Doubled, it is {count(int(candidate.double_distance), 'step')} from D."
        if guide:
            says += (
                f" It is {candidate.guide_distance} from the guide, "
                f"so the total is {candidate.total}."
            )
        bounded = replace(best, ancestor=candidate)  # the lower bound holds for every ancestor
        picture = figures.draw("ancestor", doubled, request, ancestor=bounded)
        frames.append(frame(text.replace("-", "−"), says, picture.scene))
    return choice(frames)
