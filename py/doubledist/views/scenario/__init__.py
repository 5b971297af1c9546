"""A shortest history, operation by operation. Step n shows, and tells of, the nth."""

from itertools import chain

from ...graph import OTHER_END, TELOMERE
from ...graph.breakpoint import BreakpointGraph, Row
from ...graph.scenario.joints import Joints
from ...graph.vertices import gene_of
from ...model.words import count
from ..drawing.chromosomes import chromosomes
from ..drawing.chromosomes.fitting import FittedGenomes
from ..drawing.chromosomes.tracks import Motion, Track, heading, named_rows
from ..drawing.shapes import Box, Point, stack
from ..drawing.vertices import doubling_names, genome_letters
from ..view import Picture, Request, Subject, clamp, stepped
from . import close_up
from .history import History, without_ghosts
from .words import describe

_BELOW_CLOSE_UP = 8
_LEAST_FOR_BARS = 200  # of the height of a fixed room; a lower one has no close-up


def draw(subject: Subject, request: Request) -> Picture:
    """The genome after `request.step` operations, above the goal if it is small.

    If it is large, it comes under a close-up of the last move.
    """
    graph = subject.solution.graph
    history = subject.kept(History, graph, request.seconds)
    total = len(history.operations)
    number = clamp(request.step, total + 1)
    state = history[number]
    is_small = bool(history.states)
    under_close_up = request.height - close_up.HEIGHT - _BELOW_CLOSE_UP
    has_room = not request.fit or under_close_up >= _LEAST_FOR_BARS
    # In the page its room is kept from the start, so that the chromosomes stay in place.
    has_close_up = (number > 0 or request.playable) and total > 0 and not is_small and has_room

    # The lines have room for every state, so that they stay in place from step to step.
    room = [each.rows for each in history.states]
    fitted = None
    if request.fit:
        height = under_close_up if has_close_up else request.height
        fitted, room = subject.kept(_fitted, graph, history, (request.width, height))
    elif is_small and number in history.halves:
        room.append(state.rows)
    active = {gene_of(v) for stretch in state.moved for v in stretch}
    if number > 0:
        title = f"After {number:,} of {count(total, 'operation')}"
    else:
        title, _ = doubling_names(graph)

    def scene(rows: list[Row], marked: Joints, apart: bool) -> Box:
        """The rows with these joints marked, and open there if `apart`."""
        genome = Track(
            title,
            rows,
            breakpoints=_breakpoints(rows, graph.d),
            cuts=set(chain(*marked)),
            stacked=True,
            motion=Motion(states=room, active=active, apart=apart),
        )
        tracks = [genome, _goal(graph)] if is_small else [genome]
        if fitted:
            first_page, *_ = fitted.pages(tracks, subject.family)
            return first_page()
        return chromosomes(graph, history.ancestry, tracks, request.width, subject.family)

    step = describe(subject.solution, history, number, state.moved)
    if number == 0:
        start = scene(state.rows, marked=(), apart=False)
        if has_close_up:
            start = stack([close_up.kept_free(start.width), start], _BELOW_CLOSE_UP)
        return stepped(start, step)
    move = history.move(number)
    picture = stepped(scene(state.rows, move.joined, apart=False), step)
    if has_close_up:
        place = close_up.CloseUp(graph, history.ancestry, state).box(
            move, picture.scene.width if fitted else request.width
        )
        return picture._replace(scene=stack([place, picture.scene], _BELOW_CLOSE_UP))
    if not (is_small and request.playable):
        return picture
    # The page plays the move in three frames: cut, then turned or carried, and then joined.
    cut = scene(history[number - move.operations].rows, move.cut, apart=True)
    carried = scene(state.rows, move.joined, apart=True)
    return picture._replace(lead_in=(cut, carried))


def _goal(graph: BreakpointGraph) -> Track:
    goal = heading(genome_letters(graph)[1], graph.duplicated.name)
    return Track(f"The goal, {goal}", named_rows(graph.d_rows()))


def _fitted(
    graph: BreakpointGraph, history: History, room: Point
) -> tuple[FittedGenomes, list[list[Row]]]:
    """The arrangement of all steps in a room of fixed size, and the states that it has room for.

    Of a large genome, only the first and the last state are known beforehand.
    """
    goal = _goal(graph)
    if history.states:
        states = [history[number].rows for number in range(len(history.operations) + 1)]
    else:
        states = [history.start, without_ghosts(graph, goal.rows)]
    title, _ = doubling_names(graph)
    first = Track(title, history.start, stacked=True, motion=Motion(states))
    return FittedGenomes(graph, history.ancestry, [first, goal], room), states


def _breakpoints(rows: list[Row], d: list[int]) -> set[int]:
    """A vertex of each joint that D lacks: the one on its left, or the first of a linear row."""
    found = set()
    for row in rows:
        if not row.entries:
            continue
        first = row.entries[0]
        exits = [v ^ OTHER_END for v in row.entries]
        following = [*row.entries[1:], first if row.circular else TELOMERE]
        found |= {u for u, v in zip(exits, following, strict=True) if d[u] != v}
        if not row.circular and d[first] != TELOMERE:
            found.add(first)
    return found
