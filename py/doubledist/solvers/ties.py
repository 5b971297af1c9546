"""Among resolutions that score the same, one that keeps each chromosome of D on one copy.

A resolution lays the genes along two copies of each chromosome of S. Where the score leaves a
square free, it may swap the copies in mid-chromosome for no reason. With X and Y for chromosomes
of D, and | for the squares that cut a chromosome of S into *stretches*:

    first copy    X X X | Y Y | X X X                X X X | X X | X X X
    second copy   Y Y Y | X X | Y Y Y     becomes    Y Y Y | Y Y | Y Y Y

To *turn* a stretch is to exchange its two copies. Switching one square turns all the stretches
after it, and switching two neighbouring squares turns the one between them. A local search tries
both wherever they would bring more agreement, and keeps a switch only if the score stays the same.
So the distance cannot change, but the tidiest resolution may be missed. More than two copies are
taken two at a time.

A trial can walk a whole component of the graph. The number of trials is limited, so that the time
stays linear.
"""

import math
from collections import Counter
from dataclasses import replace
from itertools import chain, combinations, pairwise

from ..graph import OTHER_END, TELOMERE
from ..graph.breakpoint import BreakpointGraph
from ..graph.components import breakpoints
from ..graph.copies import Tally, agreement, chromosomes_in_d, read_copy, tally
from ..graph.vertices import is_exit
from ..model.memory import no_collection
from .packing.contraction import OpenEdges, by_junction, contract
from .packing.switching import gain_of_switch, switch
from .searching.clock import Clock, run_until_stopped
from .solution import Solution

_MOST_ROUNDS = 6  # along each two copies of a chromosome of S
_MOST_JUNCTIONS_WALKED = 4_000_000  # by all trials together, if each walked every loose junction

_Exits = tuple[int, int]  # where two copies leave the same family


def keep_together(solution: Solution, deadline: float = math.inf) -> Solution:
    """A solution of the same score with fewer needless exchanges between the copies.

    At the deadline (on `time.monotonic`) or at Ctrl-C, it has the switches made up to then.
    """
    turns: list[list[_Exits]] = []
    interrupted = run_until_stopped(lambda: _search(solution, Clock(deadline), turns))
    s = solution.graph.s.copy()
    for cut in chain.from_iterable(turns):
        switch(s, *cut)
    tidy = replace(solution, graph=replace(solution.graph, s=s), trace=None)
    return tidy.as_interrupted() if interrupted else tidy


@no_collection()
def _search(solution: Solution, clock: Clock, turns: list[list[_Exits]]) -> None:
    """Add the cuts of each turn to `turns`, which is thus valid whenever this is stopped."""
    switcher = _Switcher(solution, clock, turns)
    graph = switcher.graph
    in_d = chromosomes_in_d(graph)
    first = 0  # the number of the chromosome's first family
    for chromosome in graph.singular.chromosomes:
        size = len(chromosome.genes)
        for starts in combinations(graph.side(graph.vertex(first)), 2):
            clock.check()
            one, other = (read_copy(graph, start, size) for start in starts)
            _tidy(one, other, in_d, switcher, clock)
        first += size


def _tidy(
    one: list[int], other: list[int], in_d: list[int], switcher: "_Switcher", clock: Clock
) -> None:
    """Turn stretches between two copies of a chromosome, given by where they enter their genes."""
    places = switcher.loose_places(one, other)
    between = [(one[i - 1] ^ OTHER_END, other[i - 1] ^ OTHER_END) for i in places]
    spans = pairwise([0, *places, len(one)])
    stretches = [_tally(one[i:j], other[i:j], in_d) for i, j in clock.checking(spans)]
    for _ in range(_MOST_ROUNDS):
        turned_an_end = _turn_ends(stretches, between, switcher, clock)
        turned_a_stretch = _turn_single_stretches(stretches, between, switcher, clock)
        if not (turned_an_end or turned_a_stretch):
            break


def _tally(one: list[int], other: list[int], in_d: list[int]) -> Tally:
    """By chromosome of D: its genes in a stretch of one copy, less those in that of the other."""
    found = tally(one, in_d)
    found.subtract(tally(other, in_d))
    return found


class _Switcher:
    """Switches S-edges where that leaves the score as it is. Its `graph` has the switches made."""

    def __init__(self, solution: Solution, clock: Clock, turns: list[list[_Exits]]) -> None:
        loose = _loose_edges(solution.graph, clock)
        self.graph = replace(solution.graph, s=solution.graph.s.copy())
        self._clock = clock
        self._turns = turns
        self._remainder, vertices = contract(solution.graph, loose, solution.k, clock)
        self._number = {v: i for i, v in enumerate(vertices)}
        self._mate = [v ^ 1 for v in range(len(vertices))]
        self._trials_left = _MOST_JUNCTIONS_WALKED // (len(loose) + 1)

    def loose_places(self, one: list[int], other: list[int]) -> list[int]:
        """The places along two copies before which their S-edges are worth a trial."""
        loose, ghosts, s = self._number, self.graph.ghosts, self.graph.s
        return [
            i
            for i, (u, v) in enumerate(zip(one, other, strict=True))
            if u in loose and v in loose and i > 0 and not ghosts.issuperset((u, s[u], v, s[v]))
        ]

    def try_switching(self, cuts: list[_Exits]) -> bool:
        """Switch at all these cuts, or at none. Return whether it was done."""
        if not self._trials_left:
            return False
        self._trials_left -= 1
        self._clock.check()
        pairs = [(self._number[u], self._number[v]) for u, v in cuts]
        gain = 0
        for pair in pairs:
            gain += gain_of_switch(self._remainder, self._mate, *pair)
            switch(self._mate, *pair)
        if gain:
            for pair in pairs:
                switch(self._mate, *pair)
            return False
        self._turns.append(cuts)
        for cut in cuts:
            switch(self.graph.s, *cut)
        return True


def _loose_edges(graph: BreakpointGraph, clock: Clock) -> OpenEdges:
    """The S-edges that are worth a trial: none of their genes is in a 2-cycle or a 0-path there.

    Those between two ghosts count only beside another one.
    """
    s, ghosts = graph.s, graph.ghosts
    broken = set(breakpoints(graph.surviving, graph.d))
    families = {graph.family_of(v if is_exit(v) else s[v]) for v in broken if s[v] != TELOMERE}
    exits = (
        u
        for family in clock.checking(sorted(families))
        for u in graph.side(graph.vertex(family, end=OTHER_END))
        if all(v in broken or v in ghosts for v in (u, s[u]))
    )
    return by_junction(graph, exits)


def _turn_ends(
    stretches: list[Tally], between: list[_Exits], switcher: _Switcher, clock: Clock
) -> bool:
    """Turn all that lies after a cut, where it disagrees with all that lies before.

    The cut ``between[i]`` follows ``stretches[i]``. Return whether anything was turned.
    To turn the tallies at once would take quadratic time. They are turned at the end, and until
    then `sign` says whether those still ahead are as they are stored (1) or turned (-1).
    """
    before: Tally = Counter()
    after = _total(stretches)
    sign = 1
    agreed = 0  # between `before` and `after`, as they lie now
    turns = []  # the first stretch of each turned end
    for i, cut in enumerate(clock.checking(between)):
        stretch = stretches[i]  # passes from `after` to `before`
        after.subtract(stretch)
        agreed += agreement(stretch, after) - sign * agreement(stretch, before)
        before.update(stretch if sign == 1 else _turned(stretch))
        if agreed < 0 and switcher.try_switching([cut]):
            agreed = -agreed
            sign = -sign
            turns.append(i + 1)
    # The second turn undoes the first for all that follows it, the fourth the third, and so on.
    for start, end in zip(turns[::2], [*turns[1::2], len(stretches)], strict=False):
        stretches[start:end] = map(_turned, stretches[start:end])
    return bool(turns)


def _turn_single_stretches(
    stretches: list[Tally], between: list[_Exits], switcher: _Switcher, clock: Clock
) -> bool:
    """Turn each inner stretch that disagrees with the rest. Return whether any was turned."""
    rest = _total(stretches)
    turned_any = False
    for i, (left, right) in enumerate(clock.checking(pairwise(between)), start=1):
        rest.subtract(stretches[i])
        if agreement(stretches[i], rest) < 0 and switcher.try_switching([left, right]):
            stretches[i] = _turned(stretches[i])
            turned_any = True
        rest.update(stretches[i])
    return turned_any


def _total(stretches: list[Tally]) -> Tally:
    total: Tally = Counter()
    for stretch in stretches:
        total.update(stretch)  # unlike +, this keeps negative counts
    return total


def _turned(stretch: Tally) -> Tally:
    return Counter({chromosome: -count for chromosome, count in stretch.items()})
