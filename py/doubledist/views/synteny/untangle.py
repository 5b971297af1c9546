r"""An order of the chromosomes, and a direction for those of D, in which few ribbons cross.

**What.** S and D lie on two parallel lines. The blocks that join one chromosome of S to one of D,
on one copy, are taken as one straight line: a *bundle*, whose weight is its number of genes. Two
bundles that cross cost the product of their weights, which estimates the pairs of genes that cross.
Each copy has a band of ribbons to itself, so only bundles of the same copy can cross.

    S   1     2                 1     2
         \   /                  |     |
           X         becomes    |     |
         /   \                  |     |
    D   a     b                 b     a

**How.** To order two lines with the fewest crossings is NP-hard. This is the barycentre heuristic
of Sugiyama, Tagawa and Toda (1981), which need not find the least cost. A round has three steps:

1. Sort the chromosomes of D by the weighted mean of where their bundles end in S.
2. Flip each of them whose own bundles then cross less.
3. Sort the chromosomes of S by the weighted mean of where their bundles end in D.

Rounds run from two starts: the order of the input, and one with related chromosomes side by side.
A round can make things worse, so the cheapest arrangement that any of them met is the answer.
With more than two copies S is read in several rows, and keeps its order unless much is gained.

**Cost.** After one sort of the blocks, a round takes O((b + c)²) for b bundles and c chromosomes.
Both are capped, and so is the number of rounds.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from .atlas import Atlas, PlacedBlock, largest
from .axes import GenomeAxis
from .rulers import Ruler

# These two are there to bound the time.
_MOST_ROUNDS = 6  # from each start
_MOST_BUNDLES = 110  # the heaviest; with more than two copies, more in proportion

# Of all pairs of genes, as a share. Another order of barley against bread wheat would gain 0.2%.
_LEAST_GAIN = 0.01

_LINE = 1  # the length of the two lines; only the order on them matters
_AFTER_ALL = 2 * _LINE  # the barycentre of a chromosome with no bundle


class Untangled(NamedTuple):
    """The chromosomes of both genomes from left to right."""

    in_s: list[Ruler]
    in_d: list[Ruler]
    flipped: frozenset[int]  # the numbers of those of D that are drawn from their end


class _Bundle(NamedTuple):
    """The blocks between two chromosomes, on one copy, as one line."""

    singular: int  # the number of its chromosome in S
    duplicated: int  # and in D
    copy: int
    in_s: float  # the mean position of its blocks on that chromosome of S, by weight
    in_d: float
    weight: int  # its genes
    twist: int  # its genes in inverted blocks, less those in the others


def untangle(atlas: Atlas, in_s: Sequence[Ruler], in_d: Sequence[Ruler]) -> Untangled:
    """Arrange these chromosomes of S and of D."""
    bundles = _bundles(atlas, in_s, in_d)
    starts = list(in_s), _related_side_by_side(in_s, bundles)
    met = [each for start in starts for each in _rounds(start, in_s, in_d, bundles)]
    best = min(met, key=lambda arrangement: _crossings(arrangement, bundles))
    if atlas.graph.copies > 2:
        as_given = met[0]
        gain = _crossings(as_given, bundles) - _crossings(best, bundles)
        if gain < _LEAST_GAIN * _pairs_of_genes(bundles):
            return as_given
    return best


def untangle_d(atlas: Atlas, in_s: Sequence[Ruler], in_d: Sequence[Ruler]) -> Untangled:
    """Arrange these chromosomes of D against those of S, which keep their order."""
    return _arrange_d(list(in_s), in_d, _bundles(atlas, in_s, in_d))


def _bundles(atlas: Atlas, in_s: Sequence[Ruler], in_d: Sequence[Ruler]) -> list[_Bundle]:
    """The heaviest bundles of the blocks that are drawn."""
    groups: dict[tuple[int, int, int], list[PlacedBlock]] = defaultdict(list)
    for placed in largest(atlas.between(in_s, in_d)):
        block = placed.block
        groups[block.singular, block.duplicated, block.copy].append(placed)
    most = max(_MOST_BUNDLES, _MOST_BUNDLES * atlas.graph.copies // 2)
    heaviest = sorted(groups.values(), key=lambda group: -_genes(group))[:most]
    return [_bundle(group) for group in heaviest]


def _genes(blocks: Iterable[PlacedBlock]) -> int:
    return sum(placed.genes for placed in blocks)


def _bundle(group: list[PlacedBlock]) -> _Bundle:
    weight = _genes(group)
    inverted = _genes(placed for placed in group if placed.block.backwards)
    moment_in_s = sum(each.genes * (each.start_in_s + each.end_in_s) / 2 for each in group)
    moment_in_d = sum(each.genes * (each.start_in_d + each.end_in_d) / 2 for each in group)
    first = group[0].block
    return _Bundle(
        singular=first.singular,
        duplicated=first.duplicated,
        copy=first.copy,
        in_s=moment_in_s / weight,
        in_d=moment_in_d / weight,
        weight=weight,
        twist=inverted - (weight - inverted),
    )


def _related_side_by_side(in_s: Sequence[Ruler], bundles: list[_Bundle]) -> list[Ruler]:
    """An order of S in which chromosomes that lead to the same ones of D tend to be neighbours.

    It grows from the first chromosome. Each step adds, at either end, the one with the strongest
    tie to that end.
    """
    ties: dict[tuple[int, int], int] = defaultdict(int)
    for a, b in combinations(bundles, 2):
        if a.duplicated == b.duplicated:
            shared = min(a.weight, b.weight)
            ties[a.singular, b.singular] += shared
            ties[b.singular, a.singular] += shared

    last, first = -1, 0  # the two ends, as indices
    order, waiting = [in_s[0]], list(in_s[1:])

    def tie(choice: tuple[Ruler, int]) -> int:
        ruler, end = choice
        return ties[ruler.number, order[end].number]

    while waiting:
        ruler, end = max(((ruler, end) for ruler in waiting for end in (last, first)), key=tie)
        if end == last:
            order.append(ruler)
        else:
            order.insert(0, ruler)
        waiting.remove(ruler)
    return order


def _rounds(
    start: list[Ruler], in_s: Sequence[Ruler], in_d: Sequence[Ruler], bundles: list[_Bundle]
) -> Iterator[Untangled]:
    """The arrangement of each round, until the order of S no longer changes.

    `start` is the first order of S. Those of `in_s` and `in_d` only settle ties.
    """
    order = start
    for _ in range(_MOST_ROUNDS):
        arrangement = _arrange_d(order, in_d, bundles)
        yield arrangement
        owners = [bundle.singular for bundle in bundles]
        order = _by_barycentre(in_s, bundles, owners, _ends_in_d(arrangement, bundles))
        if order == arrangement.in_s:
            return


def _arrange_d(order_of_s: list[Ruler], in_d: Sequence[Ruler], bundles: list[_Bundle]) -> Untangled:
    """Steps 1 and 2 of a round."""
    ends = _ends_in_s(order_of_s, bundles)
    owners = [bundle.duplicated for bundle in bundles]
    flipped = (ruler.number for ruler in in_d if _gain_of_flip(ruler.number, bundles, ends) > 0)
    return Untangled(order_of_s, _by_barycentre(in_d, bundles, owners, ends), frozenset(flipped))


def _ends_in_s(order: list[Ruler], bundles: list[_Bundle]) -> list[float]:
    """Where each bundle meets the line of S."""
    axis = GenomeAxis(order, _LINE)
    return [axis.at(bundle.singular, bundle.in_s) for bundle in bundles]


def _ends_in_d(arrangement: Untangled, bundles: list[_Bundle]) -> list[float]:
    """Where each bundle meets the line of D."""
    axis = GenomeAxis(arrangement.in_d, _LINE, flipped=arrangement.flipped)
    return [axis.at(bundle.duplicated, bundle.in_d) for bundle in bundles]


def _by_barycentre(
    rulers: Sequence[Ruler], bundles: list[_Bundle], owners: list[int], far_ends: list[float]
) -> list[Ruler]:
    """Sort one genome's chromosomes by the weighted mean of the far ends of their bundles.

    Bundle i leaves the chromosome `owners[i]`, and meets the other line at `far_ends[i]`.
    """
    moments: dict[int, float] = defaultdict(float)
    weights: dict[int, int] = defaultdict(int)
    for bundle, owner, far_end in zip(bundles, owners, far_ends, strict=True):
        moments[owner] += far_end * bundle.weight
        weights[owner] += bundle.weight
    barycentres = {owner: moments[owner] / weight for owner, weight in weights.items()}
    return sorted(rulers, key=lambda ruler: barycentres.get(ruler.number, _AFTER_ALL))


def _gain_of_flip(number: int, bundles: list[_Bundle], ends_in_s: list[float]) -> float:
    """About how many fewer pairs of genes cross if this chromosome of D is drawn from its end.

    Only pairs with both genes on it change: those that crossed no longer do, and the others do.
    """
    own = [
        (bundle, end)
        for bundle, end in zip(bundles, ends_in_s, strict=True)
        if bundle.duplicated == number
    ]
    # Inside a bundle, take its i inverted genes to cross each other, and after the flip its f
    # others. That gains about i²/2 - f²/2 = (i - f)(i + f)/2.
    gain = sum(bundle.twist * bundle.weight / 2 for bundle, _ in own)
    for (a, a_in_s), (b, b_in_s) in combinations(own, 2):
        if a.copy == b.copy:
            do_cross = (a_in_s - b_in_s) * (a.in_d - b.in_d) < 0
            pairs = a.weight * b.weight
            gain += pairs if do_cross else -pairs
    return gain


def _pairs_of_genes(bundles: list[_Bundle]) -> float:
    """About how many pairs of genes could cross: those on the same copy."""
    on_copy: dict[int, int] = defaultdict(int)
    for bundle in bundles:
        on_copy[bundle.copy] += bundle.weight
    return sum(genes**2 / 2 for genes in on_copy.values())


def _crossings(arrangement: Untangled, bundles: list[_Bundle]) -> int:
    """The cost of an arrangement. Two lines cross if their order in S is not that in D."""
    ends_in_s = _ends_in_s(arrangement.in_s, bundles)
    ends_in_d = _ends_in_d(arrangement, bundles)
    lines = zip(bundles, ends_in_s, ends_in_d, strict=True)
    return sum(
        a.weight * b.weight
        for (a, a_in_s, a_in_d), (b, b_in_s, b_in_d) in combinations(lines, 2)
        if a.copy == b.copy and (a_in_s - b_in_s) * (a_in_d - b_in_d) < 0
    )
