"""What a switch would gain, with all other S-edges as they are chosen.

To *switch* two vertices of one side is to exchange their mates. The two S-edges are like a square:

    u --- a         u   a
                      X          Follow the link of each of the four vertices on through the other
    v --- b         v   b        S-edges, until the walk comes back or ends.

That leaves a remainder of one square, whose two resolutions are easily compared. The cost is the
length of the four walks: up to k each, and for DCJ up to the size of the remainder.
"""

from functools import lru_cache

from ...graph import CYCLE_SCORE
from .remainder import DEAD, S_END, Remainder, all_open

_Square = tuple[int, int, int, int]  # u, a, v and b, which is how `all_open` numbers them

# The gain for DCJ, if the walk from the square's vertex number i comes back at number j, by i ^ j.
_GAIN_BY_RETURN = {
    1: -CYCLE_SCORE,  # to its mate: it is a cycle now, which the switch merges with the rest
    2: 0,  # to its own side: the square is symmetric
    3: CYCLE_SCORE,  # to its new mate: the switch closes it into a cycle
}


def switch(mate: list[int], u: int, v: int) -> None:
    """Exchange the mates of u and v."""
    a, b = mate[u], mate[v]
    mate[u], mate[b], mate[v], mate[a] = b, u, a, v


def gain_of_switch(remainder: Remainder, mate: list[int], u: int, v: int) -> int:
    """The score after the switch, less the score before. `mate` chooses every open S-edge."""
    square = u, mate[u], v, mate[v]
    if remainder.every_cycle_scores:
        return _gain_at_any_length(remainder, mate, square)
    return _gain_at_limited_length(remainder, mate, square)


def _gain_at_any_length(remainder: Remainder, mate: list[int], square: _Square) -> int:
    link = remainder.link
    corners = set(square)
    ends = []
    for i, start in enumerate(square):
        w = link[start]
        while w >= 0 and w not in corners:
            w = link[mate[w]]
        if w >= 0:  # one walk that comes back decides, whatever the other two vertices do
            return _GAIN_BY_RETURN[i ^ square.index(w)]
        ends.append(w)
    # Only their parity matters: a link to an S-telomere is odd, and one to a D-telomere is even.
    lengths = [1 if end == S_END else 0 for end in ends]
    return _gain_in_one_square(remainder.k, tuple(ends), tuple(lengths))


def _gain_at_limited_length(remainder: Remainder, mate: list[int], square: _Square) -> int:
    link, length, k = remainder.link, remainder.length, remainder.k
    ends, lengths = [], []
    for start in square:
        w, edges = link[start], length[start]
        while w >= 0 and w not in square and edges < k:
            v = mate[w]
            w = link[v]
            edges += 1 + length[v]
        if w == DEAD or edges >= k:
            ends.append(DEAD)
            lengths.append(0)  # it does not matter, and one value makes the cache hit more often
        else:
            ends.append(w if w < 0 else square.index(w))
            lengths.append(edges)
    return _gain_in_one_square(k, tuple(ends), tuple(lengths))


@lru_cache(maxsize=1 << 16)
def _gain_in_one_square(k: float, ends: tuple[int, ...], lengths: tuple[int, ...]) -> int:
    """The gain in a remainder that is one square, with these links at its vertices 0 to 3."""

    def score(mate_of_0: int, mate_of_2: int) -> int:
        square = all_open(k, list(ends), list(lengths), degrees=[2])
        square.join(0, mate_of_0)
        square.join(2, mate_of_2)
        return square.banked

    return score(3, 1) - score(1, 3)
