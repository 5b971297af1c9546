"""What one DCJ adds to the score of a layer. Each function also makes that DCJ.

`s` holds the edges of R. Walks stop at its negative entries, which say why.
"""

from collections.abc import Callable

from ...graph import TELOMERE
from .layers import Layers

Gain = Callable[[int, int], int]  # joins a vertex to another, or to TELOMERE
AT_END, _AT_V, _AT_Q, _AT_P, _AT_U = range(-2, -7, -1)


def of_any_length(layers: Layers, s: list[int]) -> Gain:
    """For DCJ, where one walk mostly tells."""
    edge = layers.edge

    def gain(u: int, v: int) -> int:
        p = s[u]
        q = s[v] if v >= 0 else v
        s[p], s[v], s[q] = _AT_P, _AT_V, _AT_Q
        a = u
        while a >= 0:
            a = s[edge[a]]
        if a < AT_END:
            change = 2 if a == _AT_V else 0 if a == _AT_Q else -2
        else:
            b = p
            while b >= 0:
                b = s[edge[b]]
            if b < AT_END:
                change = 2 if b == _AT_Q else 0
            else:
                c = v
                while c >= 0:
                    c = s[edge[c]]
                if c < AT_END:
                    change = -2
                else:  # two paths; one is even if its ends are of different genomes
                    d = q
                    while d >= 0:
                        d = s[edge[d]]
                    change = (a != c) + (b != d) - (a != b) - (c != d)
        s[p], s[q], s[u], s[v] = q, p, v, u
        return change

    return gain


def of_limited_length(layers: Layers, s: list[int]) -> Gain:
    edge, length, k, cycle, path = layers.edge, layers.length, layers.k, layers.cycle, layers.path
    marks = _AT_U, _AT_P, _AT_V, _AT_Q

    def reach(v: int) -> tuple[int, int]:
        """Where the walk stops, and how long it is."""
        total = -1
        while v >= 0 and total <= k:
            total += 1 + length[v]
            v = s[edge[v]]
        return (v if total <= k else TELOMERE), total

    def score(ends: dict[int, tuple[int, int]], a: int, b: int, c: int, d: int) -> int:
        """With the edges ab and cd."""
        (to_a, of_a), (to_b, of_b), (to_c, of_c), (_, of_d) = ends[a], ends[b], ends[c], ends[d]
        if to_a == b or (to_a >= AT_END and to_b >= AT_END):
            first = cycle(of_a + 1) if to_a == b else path(of_a + of_b + 1)
            return first + (cycle(of_c + 1) if to_c == d else path(of_c + of_d + 1))
        if to_a < AT_END and to_b < AT_END:
            return cycle(of_a + of_b + 2)
        return path(of_a + of_b + 2 + (of_d if c in (to_a, to_b) else of_c))

    def gain(u: int, v: int) -> int:
        p, q = s[u], s[v] if v >= 0 else v
        s[u], s[p], s[v], s[q] = marks
        ends = {_AT_U: reach(u), _AT_P: reach(p), _AT_V: reach(v), _AT_Q: reach(q)}
        s[p], s[q], s[u], s[v] = q, p, v, u
        return score(ends, _AT_U, _AT_V, _AT_P, _AT_Q) - score(ends, *marks)

    return gain
