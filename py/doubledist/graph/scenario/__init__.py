"""A shortest list of DCJs from the first genome of a breakpoint graph to the second.

Each DCJ makes one adjacency or telomere of the target, and so splits off a cycle or an even path
(Bergeron, Mixtacki and Stoye 2006).
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from .. import OTHER_END, TELOMERE
from ..breakpoint import BreakpointGraph

Joints = tuple[tuple[int, ...], ...]  # adjacencies are pairs of vertices; a telomere is one alone


class DCJ(NamedTuple):
    kind: str
    cut: Joints
    joined: Joints


def join(mates: list[int], joints: Joints) -> None:
    for joint in joints:
        mates[joint[0]] = TELOMERE
        if len(joint) == 2:
            mates[joint[0]], mates[joint[1]] = joint[1], joint[0]


def scenario(graph: BreakpointGraph) -> list[DCJ]:
    steps = list(_sort(graph.surviving.copy(), graph.d))
    mates, named = graph.surviving.copy(), []
    # To name a DCJ is to walk its chromosomes. Within a batch, walks skip from cut to cut.
    size = 2 * math.isqrt(len(mates))
    for start in range(0, len(steps), size):
        batch = steps[start : start + size]
        next_cut = _next_cuts(mates, {v for cut, _ in batch for joint in cut for v in joint})
        for cut, joined in batch:
            before = _chromosomes(mates, next_cut, cut)
            join(mates, joined)
            named.append(DCJ(_kind(before, _chromosomes(mates, next_cut, cut)), cut, joined))
    return named


def _sort(mates: list[int], target: list[int]) -> Iterator[tuple[Joints, Joints]]:
    def joints(*pairs: tuple[int, int]) -> Joints:
        return tuple(filter(None, (tuple(v for v in pair if v != TELOMERE) for pair in pairs)))

    for u, v in enumerate(target):
        if u < v != mates[u]:
            cut = joints((u, mates[u]), (v, mates[v]))
            joined = joints((u, v), (mates[u], mates[v]))
            yield cut, joined
            join(mates, joined)
    for u, v in enumerate(target):
        if v == TELOMERE != mates[u]:
            cut, joined = ((u, mates[u]),), ((u,), (mates[u],))
            yield cut, joined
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
