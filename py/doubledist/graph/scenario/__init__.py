"""A shortest list of DCJs from the first genome of a breakpoint graph to the second.

A DCJ that makes an adjacency or telomere of the target splits off a cycle or an even path
(Bergeron, Mixtacki and Stoye 2006). `plausible` chooses among such steps.
"""

import math
import operator
from collections.abc import Iterator
from typing import NamedTuple

from .. import OTHER_END, TELOMERE
from ..breakpoint import BreakpointGraph
from .capped import Capped, Joints, joints
from .plausible import Sorter, Step

MOST_BREAKPOINTS = 20_000  # for the choice, whose time grows with their square


class DCJ(NamedTuple):
    kind: str
    cut: Joints
    joined: Joints
    puts_back: bool = False  # the circle that the step before cut out


def join(mates: list[int], joints: Joints) -> None:
    for joint in joints:
        mates[joint[0]] = TELOMERE
        if len(joint) == 2:
            mates[joint[0]], mates[joint[1]] = joint[1], joint[0]


def scenario(graph: BreakpointGraph) -> list[DCJ]:
    mates, named = graph.surviving.copy(), list[DCJ]()
    steps = list(Sorter(Capped(graph)) if is_chosen(graph) else _sort(mates.copy(), graph.d))
    # To name a DCJ is to walk its chromosomes. Within a batch, walks skip from cut to cut.
    size = 2 * math.isqrt(len(mates))
    for start in range(0, len(steps), size):
        batch = steps[start : start + size]
        next_cut = _next_cuts(mates, {v for cut, *_ in batch for joint in cut for v in joint})
        for cut, joined, puts_back in batch:
            before = _chromosomes(mates, next_cut, cut)
            join(mates, joined)
            kind = _kind(before, _chromosomes(mates, next_cut, cut))
            named.append(DCJ(kind, cut, joined, puts_back))
    return named


def is_chosen(graph: BreakpointGraph) -> bool:
    return sum(map(operator.ne, graph.surviving, graph.d)) <= 2 * MOST_BREAKPOINTS


def _sort(mates: list[int], target: list[int]) -> Iterator[Step]:
    """In the order of the vertices, in linear time."""
    for u, v in enumerate(target):
        if u < v != mates[u]:
            cut = joints((u, mates[u]), (v, mates[v]))
            joined = joints((u, v), (mates[u], mates[v]))
            yield cut, joined, False
            join(mates, joined)
    for u, v in enumerate(target):
        if v == TELOMERE != mates[u]:
            cut, joined = ((u, mates[u]),), ((u,), (mates[u],))
            yield cut, joined, False
            join(mates, joined)


def _next_cuts(mates: list[int], cuts: set[int]) -> dict[int, int]:
    """From each cut vertex, through its gene and on, to the next cut vertex or a telomere."""
    found: dict[int, int] = {}
    for start in cuts:
        if start not in found:
            v = start
            while v != TELOMERE and (v := v ^ OTHER_END) not in cuts:
                v = mates[v]
            found[start], found[v] = v, start
    return found


def _chromosomes(mates: list[int], next_cut: dict[int, int], joints: Joints) -> tuple[int, int]:
    """How many linear and how many circular chromosomes hold these vertices."""
    left, linear, circular = {v for joint in joints for v in joint}, 0, 0
    while left:
        start = left.pop()
        for v in start, mates[start]:  # both ways, unless the first comes round
            while v != TELOMERE:
                left.discard(v)
                if (v := next_cut[v]) != TELOMERE:
                    left.discard(v)
                    v = mates[v]
                if v == start:
                    break
            if v == start:
                circular += 1
                break
        else:
            linear += 1
    return linear, circular


def _kind(before: tuple[int, int], after: tuple[int, int]) -> str:
    if before == after:
        return "inversion" if sum(before) == 1 else "translocation"
    if before[0] != after[0]:
        return "fission" if after[0] > before[0] else "fusion"
    return "excision" if after[1] > before[1] else "integration"
