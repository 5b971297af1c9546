"""A copy for each block on one chromosome of S, at the least cost.

A chromosome of D mostly has one copy of a chromosome of S, its *home* copy, and two blocks that
share a gene of S are on different copies. So each chromosome of D gets a home, and it costs

    1          for each gene in a block that is away from its home
    `_CLASH`   for each gene of S and two of its blocks that have the same copy

A clash is not forbidden, or one false block could turn half a chromosome.

Method: the homes are chosen greedily, the most strongly tied first. Then homes and blocks are moved
while that lowers the cost. The result is good rather than provably best.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from itertools import product
from typing import NamedTuple

_CLASH = 4  # 2 and 10 do as well on wheat and maize


class Piece(NamedTuple):
    """A block, as far as it matters here. Pieces know each other by number."""

    genes: range  # counted along D
    home: int  # its chromosome of D
    shared: Counter[int]  # with each other piece, how many genes of S


def assigned(pieces: dict[int, Piece], copies: int) -> dict[int, int]:
    """The copy of each piece, from 0. Of pieces that are linked, copy 0 has the most genes."""
    copy_of: dict[int, int] = {}
    for linked in _linked(pieces):
        copy_of |= _better_retained_first(_Assignment(linked, copies).solved(), linked, copies)
    return copy_of


def _linked(pieces: dict[int, Piece]) -> Iterator[dict[int, Piece]]:
    """The pieces in sets that share no home and no gene, and so say nothing about each other."""
    at_home = _by_home(pieces)
    while at_home:
        linked = {}
        pending = [next(iter(at_home))]
        while pending:
            for number in at_home.pop(pending.pop(), ()):
                linked[number] = pieces[number]
                pending += (pieces[other].home for other in pieces[number].shared)
        yield linked


def _by_home(pieces: dict[int, Piece]) -> dict[int, list[int]]:
    at_home = defaultdict(list)
    for number, piece in pieces.items():
        at_home[piece.home].append(number)
    return dict(at_home)


class _Assignment:
    """Homes and copies for linked pieces of one chromosome of S."""

    def __init__(self, pieces: dict[int, Piece], copies: int) -> None:
        self._pieces = pieces
        self._copies = copies
        self._at_home = _by_home(pieces)
        self._copy: dict[int, int] = {}  # by piece
        self._home_copy: dict[int, int] = {}  # by chromosome of D

    def solved(self) -> dict[int, int]:
        """The copy of each piece."""
        self._place_greedily()
        while self._improve():
            pass
        return self._copy

    def _place_greedily(self) -> None:
        # For each home that is next to a placed one: the clashes that it would have on each copy.
        largest = max(self._at_home, key=lambda home: self._genes(self._at_home[home]))
        waiting = {largest: [0] * self._copies}
        while waiting:
            home = max(waiting, key=lambda each: _regrets(waiting[each]))
            clashes = waiting.pop(home)
            copy = self._home_copy[home] = clashes.index(min(clashes))
            for number in self._at_home[home]:
                self._copy[number] = copy
                for other, genes in self._pieces[number].shared.items():
                    neighbour = self._pieces[other].home
                    if neighbour not in self._home_copy:
                        waiting.setdefault(neighbour, [0] * self._copies)[copy] += genes

    def _improve(self) -> bool:
        """Try each move once: a home with its pieces, a home alone, and each piece alone."""
        moved: list[bool] = []
        for (home, numbers), step in product(self._at_home.items(), range(1, self._copies)):
            at_home = [n for n in numbers if self._copy[n] == self._home_copy[home]]
            moved += (self._try(at_home, step, home), self._try([], step, home))
            moved += (self._try([number], step) for number in numbers)
        return any(moved)

    def _try(self, numbers: list[int], step: int, home: int | None = None) -> bool:
        """Move these pieces and this home, and let their neighbours follow, if that costs less."""
        own = numbers if home is None else self._at_home[home]
        touched = {*own, *(other for n in own for other in self._pieces[n].shared)}
        before, copies_before = self._cost(touched), {n: self._copy[n] for n in touched}
        self._move(numbers, step, home)
        for number in sorted(touched.difference(numbers)):
            self._follow(number)
        if self._cost(touched) < before:
            return True
        self._move([], -step, home)
        self._copy |= copies_before
        return False

    def _follow(self, number: int) -> None:
        """Move one piece to the copy on which it costs least, unless it is on such a one."""
        piece = self._pieces[number]
        costs = [len(piece.genes)] * self._copies
        costs[self._home_copy[piece.home]] = 0
        for other, genes in piece.shared.items():
            costs[self._copy[other]] += _CLASH * genes
        if costs[self._copy[number]] > min(costs):
            self._copy[number] = costs.index(min(costs))

    def _move(self, numbers: list[int], step: int, home: int | None) -> None:
        """So many copies on, where the first follows the last."""
        for number in numbers:
            self._copy[number] = (self._copy[number] + step) % self._copies
        if home is not None:
            self._home_copy[home] = (self._home_copy[home] + step) % self._copies

    def _cost(self, numbers: Collection[int]) -> int:
        """All that these pieces have a part in."""
        copy, own = self._copy, set(numbers)
        away = [n for n in numbers if copy[n] != self._home_copy[self._pieces[n].home]]
        clashes = sum(
            genes
            for number in numbers
            for other, genes in self._pieces[number].shared.items()
            if copy[other] == copy[number] and (other not in own or other < number)
        )
        return self._genes(away) + _CLASH * clashes

    def _genes(self, numbers: list[int]) -> int:
        return sum(len(self._pieces[number].genes) for number in numbers)


def _regrets(clashes: list[int]) -> list[int]:
    """How much worse than the best copy the second best is, and then the third, and so on."""
    least, *others = sorted(clashes)
    return [each - least for each in others]


def _better_retained_first(
    copy_of: dict[int, int], pieces: dict[int, Piece], copies: int
) -> dict[int, int]:
    kept = [0] * copies
    for number, piece in pieces.items():
        kept[copy_of[number]] += len(piece.genes)
    order = sorted(range(copies), key=lambda copy: -kept[copy])
    return {number: order.index(copy) for number, copy in copy_of.items()}
