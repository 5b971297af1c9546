"""The best division of each chromosome of D into collinear chains, in one pass along it.

A gene of D joins one chain with one of its partners, or none. A chain scores its anchors, less a
little for each gene that it skips in either genome, and a fixed cost for starting. So the chains of
D never interleave, and of two rival origins for a stretch the one with more genes wins.
"""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from ..annotation import Annotation

REACH = 25  # the most genes with homologs from one anchor to the next
_CONVINCING = 5  # anchors of clear homology that make a block, wherever it lies
_AMBIGUOUS = 1 / 3  # spare partners for each gene, at which it takes twice as many
_SKIP_IN_S, _SKIP_IN_D = 0.05, 0.12  # a gene that D lost is ordinary; a stray one is less so
_DOUBT = 0.2  # an anchor weighs the number of its gene's partners to the power of minus this
_AGAINST = 0.5  # of its weight, what an anchor loses if its strands oppose its chain
_NEAREST = 6  # anchors that are tried as the one before

Anchor = tuple[int, int]  # a gene of S and a gene of D
Strands = tuple[list[bool], list[bool]]  # of S and of D: whether each gene is reversed


class Chain(NamedTuple):
    anchors: list[Anchor]  # in the order of D
    backwards: bool
    score: float


class Axis:
    """The genes of S that have partners, numbered with room between the chromosomes."""

    def __init__(self, genome: Annotation, partners: dict[int, list[int]]) -> None:
        self.place: dict[int, int] = {}
        self.circle: dict[int, range] = {}  # by gene: the places of its chromosome, if circular
        self.size = 2 * REACH
        for chromosome in genome.chromosomes:
            if genes := [gene for gene in chromosome.genes if gene in partners]:
                places = range(self.size, self.size + len(genes))
                self.place.update(zip(genes, places, strict=True))
                self.circle |= dict.fromkeys(genes if chromosome.circular else (), places)
                self.size = places.stop + 2 * REACH

    def aliases(self, gene: int) -> list[int]:
        """Its place, and on a circle the same place just past either end."""
        x, circle = self.place[gene], self.circle.get(gene, range(0))
        near = range(circle.start - REACH, circle.stop + REACH)
        return [
            x,
            *(alias for alias in (x - len(circle), x + len(circle)) if circle and alias in near),
        ]

    def between(self, before: int, after: int) -> Sequence[int]:
        """The places that a chain skips, going forwards from one gene to another."""
        start, end = self.place[before] + 1, self.place[after]
        if start <= end:
            return range(start, end)
        return [*range(start, self.circle[before].stop), *range(self.circle[before].start, end)]


class _Link(NamedTuple):
    """An anchor, as the last of a chain so far. Links are numbered, odd for backwards.

    They refer to each other by number: freeing a long nest of tuples overflows Pyodide's stack.
    """

    score: float  # of all chains up to here
    length: int
    anchor: Anchor
    before: int  # the last of the previous chain, where this one starts


def evidence(partners: dict[int, list[int]], shortest: int, strands: Strands | None) -> int:
    """About how many anchors a block needs to interrupt another.

    More where many anchors are false, unless strands can vouch for them.
    """
    spare = 0 if strands else sum(map(len, partners.values())) / max(1, len(partners)) - 1
    return round(min(shortest, _CONVINCING) * (1 + min(1, max(0, spare) / _AMBIGUOUS)))


def chains(
    duplicated: Annotation,
    partners: dict[int, list[int]],
    axis: Axis,
    shortest: int,
    strands: Strands | None,
) -> list[Chain]:
    # A block inside another costs two starts, and the other could have had one of its anchors.
    start = max(0.1, (evidence(partners, shortest, strands) - 1.1) / 2)
    divide = partial(_divide, partners, axis, shortest, start, strands)
    found = []
    for chromosome in duplicated.chromosomes:
        genes = [gene for gene in chromosome.genes if gene in partners]
        own = divide(genes)
        if chromosome.circular and genes:  # again, from a place that no chain runs through
            cut = len(genes) // 2
            if own:
                first, *_, last = (j for _, j in max(own, key=lambda c: c.score).anchors * 2)
                ends = genes.index(first), genes.index(last) + 1
                cut = ends[0] if ends[0] > len(genes) - ends[1] else ends[1]
            turned = divide(genes[cut:] + genes[:cut])
            own = max(own, turned, key=lambda each: round(sum(c.score for c in each), 6))
        found += own
    return found


def _divide(
    partners: dict[int, list[int]],
    axis: Axis,
    shortest: int,
    start: float,
    strands: Strands | None,
    genes: list[int],
) -> list[Chain]:
    links = [_Link(0, 0, (0, 0), 0)] * 2  # the empty division
    best = 0  # the end of the best division so far
    # The recent anchors, by the stretch of S that they reach: their places, and their first link.
    recent: dict[int, list[tuple[int, int, int]]] = {}
    for y, gene in enumerate(genes):
        closed, fresh = best, links[best].score - start
        weight = len(partners[gene]) ** -_DOUBT
        for partner in partners[gene]:
            x = axis.place[partner]
            scores, befores = [fresh, fresh], [closed, closed]
            lengths, tried = [0, 0], 0
            for x0, y0, first in reversed(recent.get(x // REACH, ())):
                if y - y0 > REACH or tried == _NEAREST:
                    break
                if y0 != y and 0 < (step := abs(x - x0)) <= REACH:
                    tried += 1
                    link = links[first + (way := x0 > x)]
                    score = link.score - _SKIP_IN_S * (step - 1) - _SKIP_IN_D * (y - y0 - 1)
                    if score > scores[way]:
                        scores[way], befores[way], lengths[way] = score, first + way, link.length
            if strands:  # a lone gene has no direction but its strand
                against = strands[0][partner] == strands[1][gene]
                scores[against] -= _AGAINST * weight if shortest > 1 else math.inf
            for alias in axis.aliases(partner) if axis.circle else (x,):
                entry, stretch = (alias, y, len(links)), alias // REACH
                for near in stretch - 1, stretch, stretch + 1:
                    recent.setdefault(near, []).append(entry)
            for score, length, before in zip(scores, lengths, befores, strict=True):
                if length + 1 >= shortest and score + weight > links[best].score:
                    best = len(links)
                links.append(_Link(score + weight, length + 1, (partner, gene), before))
    return _unwound(links, best)


def _unwound(links: list[_Link], at: int) -> list[Chain]:
    found = []
    while at:
        last, backwards, anchors = links[at], at % 2 == 1, []
        for _ in range(last.length):
            anchors.append(links[at].anchor)
            at = links[at].before
        found.append(Chain(anchors[::-1], backwards, last.score - links[at].score))
    return found[::-1]
