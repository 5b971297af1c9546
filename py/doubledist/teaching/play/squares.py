"""The squares of one linear chromosome, so few that every doubling can be listed."""

from collections.abc import Callable, Container, Iterable
from dataclasses import replace
from functools import cached_property

from ...graph.ambiguous import choose, corners, s_edges
from ...graph.breakpoint import BreakpointGraph
from ...graph.components import ZERO_PATH
from ...graph.players import Player, kind_of
from ...graph.switches import switches
from ...solvers.solution import Solution
from ...views.drawing.shapes import Box
from ...views.squares.layout import SquaresLayout
from ...views.squares.look import Look, colours
from ...views.steps.intersection import links
from ..homework.hardness import resolutions
from .frames import StoryFigure, frame

_AREA = 180_000  # square pixels that a layout may take: low on a laptop, and tall on a phone


class Doublings:
    """Every doubling of a graph, scored for k. Each is known by the switches of its squares."""

    def __init__(self, graph: BreakpointGraph, k: float) -> None:
        self.graph = graph
        self.solutions = {_key(each): Solution(each, k) for each in resolutions(graph)}
        self.first = _key(graph)
        most = max(solution.score for solution in self.solutions.values())
        self.best = [key for key, solution in self.solutions.items() if solution.score == most]

    def team(self, key: str) -> list[Player]:
        """The players of one doubling. A 0-path is none: it scores whatever the squares do."""
        return [tuple(each) for each in self.solutions[key].scoring_components if len(each) > 1]

    @cached_property
    def players(self) -> list[Player]:
        """Those of all doublings, shortest first."""
        found = {frozenset(links(p)): p for key in self.solutions for p in self.team(key)}
        return sorted(found.values(), key=lambda player: (kind_of(player).length, len(player)))

    def greedy_team(self) -> list[Player]:
        """The shortest player, then the shortest that is still possible, and so on."""
        team: list[Player] = []
        for player in self.players:
            if not any(are_rivals(player, taken) for taken in team):
                team.append(player)
        return team

    def key_of(self, team: Iterable[Player]) -> str:
        """A doubling that has these players."""
        s = self.graph.s.copy()
        for player in team:
            for u, v in s_edges(player):
                choose(s, u, v)
        return _key(replace(self.graph, s=s))

    def layout(self, width: int, with_loose: bool = True) -> SquaresLayout:
        """The places, which are the same for every doubling. What is in no square is loose."""
        room = width, _AREA / width
        return SquaresLayout(self.graph, corners(self.graph.s), room, first=with_loose)

    def game(self, start: str, caption: Callable[[Solution], str], width: int) -> StoryFigure:
        """A frame for every doubling. A click on a square leads to another."""
        layout = self.layout(width)
        frames = [
            frame(key, caption(self.solutions[key]), self.all_set(key, layout, playable=True))
            for key in sorted(self.solutions, key=lambda key: key != start)
        ]
        return {"kind": "squares", "frames": frames}

    def all_set(self, key: str, layout: SquaresLayout, *, playable: bool) -> Box:
        """One doubling, with all that scores in colour."""
        played = self.solutions[key]
        glows = colours(played.graph, played.scoring_components)
        return layout.draw(Look(played.graph, lambda _: True, glows, playable=playable))

    def partly_set(self, team: list[Player], fixed: Container[int], layout: SquaresLayout) -> Box:
        """The team and the 0-paths in colour. The squares with these corners show their choice."""
        graph = self.solutions[self.key_of(team)].graph
        glows = colours(graph, [*team, *graph.components.get(ZERO_PATH, ())])
        return layout.draw(Look(graph, fixed.__contains__, glows, in_steps=True))


def _key(graph: BreakpointGraph) -> str:
    """There is a switch for each family, though no square follows the last."""
    return switches(graph)[:-1]


def are_rivals(one: Player, other: Player) -> bool:
    """Whether they share a vertex."""
    return not set(one).isdisjoint(other)
