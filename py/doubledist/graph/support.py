"""What the guide and the two copies in D say of each adjacency of an ancestor.

A copy that has lost a gene of an adjacency cannot show it. It can still fit it, if D joins the
genes that the copy has kept on the two sides. For the adjacency of 2 and 3 in [1 2 3 4]:

    [1 2 3 4]  seen          [1 3 4]  not contradicted          [1 -3 4]  contradicted
"""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ..model.genome import Genome, reverse, start_of
from . import OTHER_END, PARALOG, TELOMERE
from .ambiguous import corners
from .breakpoint import BreakpointGraph, Row, read_row
from .copies import copies
from .vertices import family_of

SEEN, NOT_CONTRADICTED, CONTRADICTED = "seen", "not contradicted", "contradicted"

_OF_BOTH_COPIES = {
    (SEEN, SEEN): "seen in both copies",
    (SEEN, NOT_CONTRADICTED): "seen in one copy, not contradicted by the other",
    (NOT_CONTRADICTED, NOT_CONTRADICTED): "seen in neither copy, contradicted by neither",
    (SEEN, CONTRADICTED): "seen in one copy, contradicted by the other",
    (NOT_CONTRADICTED, CONTRADICTED): "seen in neither copy, contradicted by one",
    (CONTRADICTED, CONTRADICTED): "contradicted by both copies",
}


class Support(NamedTuple):
    """The evidence for one adjacency."""

    family: int  # that the adjacency follows
    extremities: tuple[str, str]
    guide: bool  # whether the guide has it
    copies: int  # how many copies have it, or join the genes that they kept on its two sides
    verdicts: tuple[str, str]  # of the two copies, the more favourable first

    @property
    def verdict_of_guide(self) -> str:
        """A guide has every family, so it cannot leave the question open."""
        return SEEN if self.guide else CONTRADICTED


def supports(graph: BreakpointGraph, guide: Genome | None) -> list[Support]:
    """The support of each adjacency of the ancestor, which is the graph's S, in its order."""
    in_guide = set(guide.adjacencies()) if guide else set()
    spanning, fitting = _copies_across_gaps(graph)
    found = []
    for u in corners(graph.s):
        v = graph.s[u]
        family = family_of(u)
        ends = start_of(reverse(graph.genes[family])), start_of(graph.genes[family_of(v)])
        direct = [end for end in (u, u ^ PARALOG) if graph.d[end] in (v, v ^ PARALOG)]
        seen = len(set(direct) - graph.ghosts)  # in `d`, a lost gene is a circle of its own
        one, other = (_verdict(rank, seen, fitting[family]) for rank in (1, 2))
        is_in_guide = tuple(sorted(ends)) in in_guide
        supporting = max(len(direct), spanning[family])
        found.append(Support(family, ends, is_in_guide, supporting, (one, other)))
    return found


def _verdict(rank: int, seen: int, fitting: int) -> str:
    """That of the first or the second copy, where so many show the adjacency and so many fit it."""
    if rank <= seen:
        return SEEN
    return NOT_CONTRADICTED if rank <= fitting else CONTRADICTED


def _copies_across_gaps(graph: BreakpointGraph) -> tuple[Counter[int], Counter[int]]:
    """By family: how many copies span the adjacency after it, and how many fit it.

    A copy spans it if D joins the kept genes on its two sides. It also fits if it has kept none on
    one side, and ends there in D too. With no losses that would tell nothing new, and all are 0.
    """
    spanning: Counter[int] = Counter()
    fitting: Counter[int] = Counter()
    if not graph.ghosts:
        return spanning, fitting
    for rows in copies(graph, ordered=False):
        for row in rows:
            fits, is_between_genes = _fits_at_start(graph, row), False
            for v in row.entries:
                if v not in graph.ghosts:
                    following = graph.surviving[v ^ OTHER_END]
                    fits = following == graph.d[v ^ OTHER_END]
                    is_between_genes = following != TELOMERE
                if fits:
                    fitting[family_of(v)] += 1
                    if is_between_genes:
                        spanning[family_of(v)] += 1
    return spanning, fitting


def _fits_at_start(graph: BreakpointGraph, row: Row) -> bool:
    """Whether D agrees with what comes before the first gene that a copy has kept, if any."""
    entries = row.entries
    if row.circular:  # its two copies may run into each other
        entries = read_row(graph.s, entries[0]).entries
    first = next((v for v in entries if v not in graph.ghosts), None)
    return first is None or graph.surviving[first] == graph.d[first]


def in_words(support: Support) -> str:
    """Who has the adjacency or spans it, such as "the guide and one copy"."""
    parts = []
    if support.guide:
        parts.append("the guide")
    if support.copies:
        parts.append("one copy" if support.copies == 1 else "both copies")
    return " and ".join(parts) or "nothing"


def verdicts_in_words(support: Support) -> str:
    """What the two copies say, such as "seen in both copies"."""
    return _OF_BOTH_COPIES[support.verdicts]


def count_verdicts(found: Sequence[Support], is_guided: bool) -> dict[str, int]:
    """How many adjacencies are "seen in both copies" and so on, from the best evidence down."""
    in_d = Counter(map(verdicts_in_words, found))
    counts = {words: in_d[words] for words in _OF_BOTH_COPIES.values()}
    if is_guided:
        in_guide = sum(each.guide for each in found)
        counts["seen in the guide"] = in_guide
        counts["contradicted by the guide"] = in_d.total() - in_guide
    return counts
