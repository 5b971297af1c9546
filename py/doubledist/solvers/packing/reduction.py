"""Choosing the S-edges that need no search.

A join is *safe* if some best resolution has it. The first rules here are the paper's 2-cycles and
symmetric squares (section 4), with links in the place of D-edges. A join makes one link of two,
which can give the junctions at its ends a safe join in turn. Each S-edge is chosen once and then
sends three junctions back to be looked at, so a whole reduction takes linear time.

The proofs all take a best resolution that has the S-edges ux and vy, and *switch* them to uv and
xy. That changes only the one or two components of u and v.

These loops run at every node of the search, and work on the lists directly for speed.
"""

import math
from collections.abc import Callable, Iterable

from ..searching.clock import QUICK_STEPS_PER_CHECK, Clock
from ..searching.scores import cycle_score
from .remainder import D_END, DEAD, OPEN, S_END, Join, Remainder

JoinFinder = Callable[[Remainder, int], Join | None]  # finds a safe join at a junction, if it can


def safe_join(remainder: Remainder, q: int) -> Join | None:
    """A safe join at this junction, by the rules that look no further than its own links."""
    link, side = remainder.link, remainder.side
    left, right = remainder.free[2 * q], remainder.free[2 * q + 1]
    if len(left) == 1:
        return left[0], right[0]
    # As with a 2-cycle: closing the link only shortens the component that it would be in.
    for u in left:
        if side[link[u]] == 2 * q + 1:
            return u, link[u]
    # As in a symmetric square, any twin will do. This needs that none leads to the other side.
    if _are_all_twins(remainder, left) or _are_all_twins(remainder, right):
        return left[0], right[0]
    return _join_of_ends(remainder, left, right) or _closing_join(remainder, q)


def _join_of_ends(
    remainder: Remainder, left: tuple[int, ...], right: tuple[int, ...]
) -> Join | None:
    """A safe join of two links that lead to no junction."""
    link = remainder.link
    for u in left:
        if link[u] >= 0:
            continue
        for v in right:
            # Neither of two dead links is in a component that scores, so nothing is lost.
            if link[u] == link[v] == DEAD:
                return u, v
            # Close an even path. If ux and vy were in two even paths, xy joins the two halves that
            # are left, which again end in different genomes.
            if remainder.k == math.inf and {link[u], link[v]} == {S_END, D_END}:
                return u, v
    return None


def _are_all_twins(remainder: Remainder, vertices: tuple[int, ...]) -> bool:
    link, side = remainder.link, remainder.side
    if side[link[vertices[0]]] != side[link[vertices[1]]]:  # most sides fail this quicker test
        return False
    return len(set(map(remainder.heading, vertices))) == 1


def two_link_cycles(remainder: Remainder, q: int) -> list[Join]:
    """The joins here that lie on a scoring cycle through this junction and one other.

    u ~~~~ a
    |      |      uv can be an S-edge of this junction, and ab one of the other
    v ~~~~ b
    """
    link, length, side, k = remainder.link, remainder.length, remainder.side, remainder.k
    return [
        (u, v)
        for u in remainder.free[2 * q]
        if link[u] >= 0
        for v in remainder.free[2 * q + 1]
        if side[link[u]] ^ 1 == side[link[v]] and cycle_score(length[u] + length[v] + 2, k)
    ]


def _closing_join(remainder: Remainder, q: int) -> Join | None:
    """A safe one among the `two_link_cycles`.

    To close such a cycle takes its two links out of their components, and what is left of those
    becomes one. So one cycle is gained, and two components may be merged. That is safe in two
    cases.

    1. The merged one still scores. It does for DCJ, and where the new cycle has the full length k,
       unless it is ghosts alone.
    2. All S-edges of the junction can be closed in such cycles. Every component that has one of
       their links passes the junction, so there were no more of those than there are cycles now.
    """
    length, k = remainder.length, remainder.k
    found = two_link_cycles(remainder, q)
    taken: set[int] = set()  # the vertices of cycles that share no link
    for u, v in found:
        is_short_enough = k in (math.inf, length[u] + length[v] + 2)
        keeps_a_gene = not remainder.ghost_cycles or min(length[u], length[v]) < 0
        if is_short_enough and keeps_a_gene:
            return u, v
        if u not in taken and v not in taken and remainder.side[remainder.link[u]] // 2 != q:
            taken |= {u, v}
    if len(taken) == 2 * len(remainder.free[2 * q]):
        return found[0]
    return None


def reduce(
    remainder: Remainder,
    junctions: Iterable[int],
    clock: Clock | None = None,
    rule: JoinFinder = safe_join,
) -> None:
    """Make the safe joins at these junctions, and all that become safe through them."""
    pending = list(junctions)
    free = remainder.free
    looked_at = 0
    while pending:
        q = pending.pop()
        if free[2 * q] and (safe := rule(remainder, q)):
            pending += remainder.join(*safe)
        looked_at += 1
        if clock and looked_at % QUICK_STEPS_PER_CHECK == 0:
            clock.check()


def with_joins(remainder: Remainder, joins: Iterable[Join]) -> Remainder:
    """A copy with these joins made in order, and reduced after each.

    A join is passed over if an earlier one, or a reduction, has taken one of its vertices.
    """
    result = remainder.copy()
    for u, v in joins:
        if result.mate[u] == result.mate[v] == OPEN:
            reduce(result, result.join(u, v))
    return result


def joined(remainder: Remainder, joins: Iterable[Join], clock: Clock) -> Remainder:
    """A copy with all these joins, which share no vertex, and only then reduced."""
    result = remainder.copy()
    for join in clock.checking(joins):
        result.join(*join)
    reduce(result, result.junctions(), clock)
    return result


def completed(remainder: Remainder, joins: Iterable[Join], clock: Clock) -> Remainder:
    """As `with_joins`, and then with what is still open joined in the order of its numbers."""
    result = with_joins(remainder, clock.checking(joins))
    for q in clock.checking(result.junctions()):
        while result.free[2 * q]:
            reduce(result, result.join(result.free[2 * q][0], result.free[2 * q + 1][0]))
    return result
