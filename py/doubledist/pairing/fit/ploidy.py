"""How many copies of a place the data shows in each genome, and what to say if it is not as asked.

The *depth* of a gene is the number of chains that lie over it. Depths are kept as a `Counter`: for
each depth, how many genes have it.
"""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from ...model.copies import MOST_COPIES

DEEPEST = 8  # copies that are told apart: an octoploid, or both haplotypes of a tetraploid
_MEANINGS = {  # of data that is 1:n
    1: "there was no duplication, or both genomes share it",
    2: "the second genome is duplicated",
    3: "a triplication",
    4: "two rounds of duplication",
    5: "five copies of the genome",
    6: "a duplication and a triplication",
}
_LOOKS_LIKE = "This looks like"
_OTHER_S = "Choose a relative that was not duplicated"
_WIDESPREAD = 0.25  # of what is covered: over this share must reach a depth for the data to have it
_WOVEN = 0.12  # of what is covered. Durum against bread wheat has 0.3, and 1:2 data under 0.01
_MOSTLY_BARE = 0.5  # of S: with more in no block, there is a warning


class Depths(NamedTuple):
    """How deep each genome is covered by the other."""

    over_s: Counter[int]
    over_d: Counter[int]
    best_over_s: Counter[int]  # with only the best origin of each stretch of D
    woven: int  # genes of S that take turns with others as the best origin

    @property
    def ratio(self) -> tuple[int, int]:
        """The copies of a place in S and in D. Each shows in the depth over the other genome."""
        if self.is_woven:  # S has two copies, which share out those of D
            covering = sum(depth * genes for depth, genes in self.over_s.items())
            return 2, round(2 * covering / _reaching(self.over_s, 1))
        return copies_seen(self.over_d), copies_seen(self.over_s)

    @property
    def is_woven(self) -> bool:
        """Whether that is all that shows a second copy in S."""
        is_widespread = self.woven > _WOVEN * _reaching(self.over_s, 1)
        return is_widespread and copies_seen(self.over_d) == 1


def looks_like(in_first: int, in_second: int, meaning: str) -> str:
    """The sentence that says that the genomes have these numbers of copies."""
    return f"{_LOOKS_LIKE} {in_first}:{in_second} data: {meaning}."


def meaning_of(copies: int) -> str:
    """Of data that is 1:`copies`."""
    return _MEANINGS.get(copies, f"more copies than the {MOST_COPIES} that can be compared")


def suggested_copies(ratio: tuple[int, int], asked: int) -> int | None:
    """The number of copies to ask for instead, if D seems to have another and S is singular."""
    in_s, in_d = ratio
    return in_d if in_s == 1 and asked > 1 and asked != in_d and 1 < in_d <= MOST_COPIES else None


def with_advice(warning: str, suggested: int | None) -> str:
    """The warning, with the option that would mend it if there is one."""
    return f"{warning} Solve it with --copies {suggested}." if suggested else warning


def is_doubted(warnings: Iterable[str]) -> bool:
    """Whether one of these says that the genomes have other numbers of copies than assumed."""
    return any(warning.startswith(_LOOKS_LIKE) for warning in warnings)


def copies_seen(depths: Counter[int]) -> int:
    """The most chains that lie over a good part of a genome.

    >>> copies_seen(Counter({0: 50, 1: 30, 2: 60, 3: 10}))
    2
    """
    covered = _reaching(depths, 1)
    for copies in range(DEEPEST, 1, -1):
        if _reaching(depths, copies) > _WIDESPREAD * covered:
            return copies
    return 1


def of_depths(depths: Depths, singular: str, duplicated: str, copies: int) -> list[str]:
    """Warn, with the usual cause and what to do, unless the data is 1:`copies`."""
    in_s, in_d = depths.ratio
    if (in_s, in_d) == (1, copies):
        return []
    if in_s == 1:
        return [_of_d_alone(depths.over_s, singular, duplicated, copies)]
    measured = (
        f"{_share(depths.over_s, in_d)} of {singular} lies in {in_d} or more blocks of "
        f"{duplicated}, and {_share(depths.over_d, in_s)} of {duplicated} in {in_s} or more."
    )
    if depths.is_woven:
        share = depths.woven / depths.over_s.total()
        measured = (
            f"On {share:.0%} of {singular}, blocks of {duplicated} alternate between two places."
        )
    if in_s == in_d and _match_one_to_one(depths):
        if copies == 1:
            return []  # the orthologs are told apart, so each genome counts as singular
        shared = looks_like(1, 1, meaning_of(1))
        return [f"{shared} With the weaker blocks it is {in_s}:{in_d}. {measured} {_OTHER_S}."]
    meaning = f"{singular} has {in_s} copies of each place, where S must have one"
    cause = f"{singular} had a duplication of its own, or its file holds both haplotypes"
    if in_s == in_d:  # so nothing tells which of the two is S
        meaning = f"each genome has {in_s} copies of a place, where S must have one"
        cause = "the one meant as S had a duplication of its own, or its file holds both haplotypes"
    return [
        f"{looks_like(in_s, in_d, meaning)} {measured} Usually {cause}. {_OTHER_S}, or keep one "
        "haplotype with --exclude."
    ]


def _of_d_alone(over_s: Counter[int], singular: str, duplicated: str, copies: int) -> str:
    """The warning for 1:n data."""
    seen = copies_seen(over_s)
    telling_depth, share = seen, _share(over_s, seen)
    if seen < copies:  # that shows in how little is covered once more
        telling_depth, share = seen + 1, _share(over_s, seen + 1)
        share = "Under 1%" if share == "0%" else f"Only {share}"
    warning = with_advice(
        f"{looks_like(1, seen, meaning_of(seen))} {share} of "
        f"{singular} lies in {telling_depth} or more blocks of {duplicated}.",
        suggested_copies((1, seen), copies),
    )
    if seen > copies and seen % 2 == 0:
        warning += f" If the file of {duplicated} holds both haplotypes, keep one with --exclude."
    return warning


def _match_one_to_one(depths: Depths) -> bool:
    """Whether each copy in D has its own best match in S, as after a shared duplication."""
    once = depths.best_over_s[1]
    return not depths.is_woven and once > (1 - _WIDESPREAD) * _reaching(depths.over_s, 1)


def of_exchanged_names(other_way: Depths, singular: str, duplicated: str) -> str:
    """The warning for a genome that was named as S, but has more copies than the other."""
    in_d, in_s = other_way.ratio
    finding = looks_like(in_s, in_d, f"{singular} has more copies than {duplicated}")
    return f"{finding} If it is the duplicated genome, exchange the two names."


def of_bare(share: float, depths: Depths, singular: str) -> list[str]:
    """Warn if so much of S is in no block that the number says little.

    Where S has several copies of a place, that is why, and `of_depths` says so.
    """
    in_s, _ = depths.ratio
    if share <= _MOSTLY_BARE or in_s > 1:
        return []
    return [
        f"{share:.0%} of {singular} is in no block, so most rearrangements are out of sight. "
        "The genomes may be too distant or too fragmented for blocks of this size."
    ]


def _share(depths: Counter[int], least: int) -> str:
    return f"{_reaching(depths, least) / depths.total():.0%}"


def _reaching(depths: Counter[int], least: int) -> int:
    """How many genes have this depth or more."""
    return sum(genes for depth, genes in depths.items() if depth >= least)
