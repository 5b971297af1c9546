"""Reductions for finite k, which look at all that lies within k edges of a link.

This is the paper's pruning (section 4.4). It follows walks, which may use a link twice, so it can
only overestimate the players. A look gives up after a fixed number of steps, which keeps the time
linear; where k is large, few of them succeed.
"""

import math

from ..searching.clock import Clock
from .reduction import reduce, safe_join, two_link_cycles
from .remainder import D_END, DEAD, S_END, Join, Remainder

_MOST_STEPS = 300  # of one look. With two copies and no losses, that is enough for k = 16
_MOST_FAILURES = 50  # looks in a row that give up, before k is taken to be too large for pruning

Reach = dict[int, int]  # by side or end: the fewest edges in which a walk gets there


def prune(remainder: Remainder, clock: Clock) -> None:
    """Make the joins that no player speaks against, and let the links that are in no player die."""
    reduce(remainder, remainder.junctions(), clock, _safe_join_nearby)
    failures = 0
    for q in remainder.junctions():
        clock.check()
        if not remainder.free[2 * q]:
            continue
        needed = _needed_edges(remainder, q)
        if needed is None:
            failures += 1
            if failures == _MOST_FAILURES:
                return
        else:
            failures = 0
            reduce(remainder, _keep_only(remainder, q, needed), clock, _safe_join_nearby)


def _safe_join_nearby(remainder: Remainder, q: int) -> Join | None:
    """As `safe_join`, with one more case of the `two_link_cycles`.

    If every player through one of the two links has the other too, then closing their cycle spoils
    one component at most. This takes apart the stretches where the copies have only lost genes:
    an adjacency of D that skips a family can hardly get back but through that family's ghost.
    """
    if safe := safe_join(remainder, q):
        return safe
    link = remainder.link
    for u, v in two_link_cycles(remainder, q):
        for own, other in (u, v), (v, u), (link[u], link[v]), (link[v], link[u]):
            if remainder.length[own] >= 0 and _needs(remainder, own, other):
                return u, v
    return None


def _needs(remainder: Remainder, v: int, other: int) -> bool:
    """Whether it is certain that each player through v has the link at `other`, or a twin of it."""
    reach = _reach(remainder, v, without=other)
    return reach is not None and reach.keys().isdisjoint([remainder.side[v] ^ 1, S_END, D_END])


def _reach(remainder: Remainder, start: int, without: int | None = None) -> Reach | None:
    """Where walks of under k edges can get from `start` by its link; None if they are too many."""
    link, length, side, free = remainder.link, remainder.length, remainder.side, remainder.free
    barred = set()
    if without is not None:
        for end in without, link[without]:
            heading = remainder.heading(end)
            barred |= {v for v in free[side[end]] if remainder.heading(v) == heading}
    reach: Reach = {}
    arrivals = [(side[link[start]], length[start])]
    for place, so_far in arrivals:  # breadth first: the list grows while it is read
        if place == DEAD or so_far >= reach.get(place, remainder.k):
            continue
        reach[place] = so_far
        if place >= 0:
            for v in free[place ^ 1]:
                longer = so_far + 1 + length[v]
                if longer < remainder.k and v not in barred:
                    arrivals.append((side[link[v]], longer))
            if len(arrivals) > _MOST_STEPS:
                return None
    return reach


def _needed_edges(remainder: Remainder, q: int) -> set[Join] | None:
    """The S-edges of this junction that a player may have; None if that could not be told."""
    link, length, side, k = remainder.link, remainder.length, remainder.side, remainder.k
    reaches = {}
    for v in remainder.free[2 * q] + remainder.free[2 * q + 1]:
        reach = _reach(remainder, v)
        if reach is None:
            return None
        reaches[v] = reach

    def edges_to(place: int, v: int) -> float:
        return reaches[v].get(place, math.inf)

    def is_needed(u: int, v: int) -> bool:
        # A cycle leaves by u's link, and comes back by v's from the far side of that one's
        # junction.
        if link[v] >= 0 and edges_to(side[link[v]] ^ 1, u) + length[v] + 2 <= k:
            return True
        one_way = edges_to(S_END, u) + edges_to(D_END, v)
        other_way = edges_to(D_END, u) + edges_to(S_END, v)
        return min(one_way, other_way) + 1 <= k - 2

    return {(u, v) for u in remainder.free[2 * q] for v in remainder.opposite(u) if is_needed(u, v)}


def _keep_only(remainder: Remainder, q: int, needed: set[Join]) -> list[int]:
    """Use that no player has another S-edge here. Return the junctions that have changed."""
    link, side = remainder.link, remainder.side
    changed = [q]
    in_use = {v for edge in needed for v in edge}
    for v in remainder.free[2 * q] + remainder.free[2 * q + 1]:
        if v not in in_use:
            if link[v] >= 0:
                changed.append(side[link[v]] // 2)
                link[link[v]] = DEAD
            link[v] = DEAD
    for u, v in sorted(needed):
        has_rival = any((a == u) != (b == v) for a, b in needed)
        if not has_rival:
            changed += remainder.join(u, v)
    return changed
