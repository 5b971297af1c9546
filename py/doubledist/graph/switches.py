"""A resolution as text, for saved files, links and the page's requests.

The text goes through the families of S, and tells how the copies of each are joined to those of the
next. With two copies that takes one digit: 1 if the square is switched, so that it joins a to b.
With more it takes a digit for each copy, which is the number of the copy that follows it:

    two copies      0  1          a to a and b to b, then a to b and b to a
    three copies    012 120       each to its own, then a to b, b to c and c to a

The last family of a linear chromosome has the digits of a square that is not switched.
"""

from dataclasses import replace

from ..model.errors import InputError
from . import OTHER_END, PARALOG, TELOMERE
from .ambiguous import choose, family_exits
from .breakpoint import BreakpointGraph


def switches(graph: BreakpointGraph) -> str:
    """The graph's resolution.

    >>> from doubledist import parse_genomes
    >>> from doubledist.graph.breakpoint import breakpoint_graph
    >>> graph = breakpoint_graph(*parse_genomes("S = [1 2] D = [1 2] [1 2] [2 1]"), copies=3)
    >>> switches(graph), switches(with_switches(graph, "120012"))
    ('012012', '120012')
    """
    s = graph.s
    if graph.copies <= 2:
        mates = map(s.__getitem__, family_exits(s))
        return "".join("1" if v != TELOMERE and v & PARALOG else "0" for v in mates)
    exits = range(OTHER_END, len(s), 2)
    return "".join(str(graph.copy_number(u if s[u] == TELOMERE else s[u])) for u in exits)


def with_switches(graph: BreakpointGraph, text: str) -> BreakpointGraph:
    """The graph under the resolution that `switches` wrote."""
    if graph.copies > 2:
        return _with_matchings(graph, text)
    s = graph.s.copy()
    for u, switch in zip(family_exits(s), text, strict=True):
        v = s[u]
        joins_a_to_b = v & PARALOG != 0
        if v != TELOMERE and joins_a_to_b != (switch == "1"):
            choose(s, u, v ^ PARALOG)
    return replace(graph, s=s)


def _with_matchings(graph: BreakpointGraph, text: str) -> BreakpointGraph:
    copies = graph.copies
    each_once = [str(copy) for copy in range(copies)]
    if len(text) != copies * len(graph.genes):
        raise InputError("the resolution does not fit the families of S")
    s = graph.s.copy()
    for family in range(len(graph.genes)):
        digits = text[copies * family : copies * (family + 1)]
        if sorted(digits) != each_once:
            raise InputError("the resolution joins two copies to the same one")
        exits = graph.side(graph.vertex(family, end=OTHER_END))
        if s[exits[0]] != TELOMERE:
            entries = graph.side(s[exits[0]])
            for u, digit in zip(exits, digits, strict=True):
                v = entries[int(digit)]
                s[u], s[v] = v, u
    return replace(graph, s=s)
