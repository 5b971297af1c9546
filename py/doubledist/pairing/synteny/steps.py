"""The steps that a chain can take from one anchor to the next. They are the same for every N.

In a dot plot of the anchors, a chain is a diagonal with small gaps:

    place in S
        |           o               o   an anchor of a chain
        |             o             x   an anchor of none
        |     x         o
        |       o
        |   o         x
        | o
        +------------------ rank in D
          forwards  backwards

A *link* is an anchor in one of the two directions. A step leads to it from an earlier link of the
same direction that is within `REACH` in both genomes. Only the nearest few are tried.

Cost: linear in the anchors. An anchor looks back over at most `REACH` genes of D, and each of those
has a bounded number of partners.
"""

from collections import defaultdict
from typing import NamedTuple

from .anchors import Anchor, Partners
from .line import ReferenceLine
from .scoring import REACH, SKIP_IN_D, SKIP_IN_S, Strands, anchor_weight

_MOST_TRIED = 6  # anchors that are tried as the one before; found by trial


class Link(NamedTuple):
    """An anchor, as a part of a chain of one direction."""

    anchor: Anchor
    backwards: bool
    weight: float
    is_opposed: bool  # whether its strands say that it runs the other way
    steps: list[tuple[int, float]]  # the number of a link before it, and what that step costs


# By number, and so in the order of D. An anchor's forward link has an even number, and its backward
# link the next.
Links = dict[int, Link]


def links_along(
    genes: list[int],
    partners: Partners,
    line: ReferenceLine,
    strands: Strands | None,
    *,
    with_lone: bool,
) -> Links:
    """The links of these genes of D. Only `with_lone` keeps those with no step to or from them."""
    links: Links = {}
    anchors: list[tuple[Anchor, float]] = []
    steps_to: dict[int, list[tuple[int, float]]] = defaultdict(list)  # by link
    # The line is cut into windows of REACH places. Each lists the anchors in it and in the two
    # beside it, by rank, and so all that are within reach of any of its places.
    passed: dict[int, list[_Passed]] = defaultdict(list)
    for rank, in_d in enumerate(genes):
        weight = anchor_weight(len(partners[in_d]))
        for in_s in partners[in_d]:
            forwards, place = 2 * len(anchors), line.place[in_s]
            anchors.append(((in_s, in_d), weight))
            _add_steps((place, rank, forwards), passed[place // REACH], steps_to)
            for alias in line.place_and_aliases(in_s):
                window, entry = alias // REACH, (alias, rank, forwards)
                for near in window - 1, window, window + 1:
                    passed[near].append(entry)

    linked = steps_to.keys() | {before for steps in steps_to.values() for before, _ in steps}
    for number in range(2 * len(anchors)) if with_lone else sorted(linked):
        (anchor, weight), backwards = anchors[number // 2], number % 2 == 1
        is_opposed = strands is not None and strands.are_opposite(anchor) != backwards
        links[number] = Link(anchor, backwards, weight, is_opposed, steps_to[number])
    return links


_Passed = tuple[int, int, int]  # an anchor's place in S, its rank in D, and its forward link


def _add_steps(
    new: _Passed, nearby: list[_Passed], steps_to: dict[int, list[tuple[int, float]]]
) -> None:
    """Add the steps to the two links of a new anchor, from the nearest of those passed."""
    place, rank, forwards = new
    tried = 0
    for place_before, rank_before, forwards_before in reversed(nearby):
        step_in_d = rank - rank_before
        if step_in_d > REACH or tried == _MOST_TRIED:
            break
        step_in_s = abs(place - place_before)
        if step_in_d == 0 or step_in_s == 0 or step_in_s > REACH:
            continue  # the two share a gene, or lie too far apart
        tried += 1
        cost = SKIP_IN_S * (step_in_s - 1) + SKIP_IN_D * (step_in_d - 1)
        if place > place_before:
            steps_to[forwards].append((forwards_before, cost))
        else:
            steps_to[forwards + 1].append((forwards_before + 1, cost))
