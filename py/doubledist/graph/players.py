"""The players for k = 4 and k = 6: the short cycles and even paths that a resolution can induce.

The edges of the players for k = 6 are the paper's {6}-pruned graph. Two players conflict exactly
when they share a vertex.
"""

from . import CYCLE_SCORE, PARALOG, PATH_SCORE, TELOMERE
from .ambiguous import AmbiguousGraph

# The vertices in walking order, starting with a D-edge. A path starts at its S-telomere.
Player = tuple[int, ...]


def is_cycle(player: Player) -> bool:
    return len(player) % 2 == 0


def weight(player: Player) -> int:
    return PATH_SCORE if len(player) % 2 else CYCLE_SCORE


def players(graph: AmbiguousGraph, k: int) -> list[Player]:
    """Every player that has an edge in an open square; the others are induced already."""
    return _paths(graph, k) + _cycles(graph, k)


def _paths(graph: AmbiguousGraph, k: int) -> list[Player]:
    s, d, ambiguous = graph.s, graph.d, graph.ambiguous
    found: list[Player] = []
    start = -1
    for _ in range(s.count(TELOMERE)):
        start = s.index(TELOMERE, start + 1)
        a = d[start]
        if a == TELOMERE or (mate := s[a]) == TELOMERE:
            continue
        for b in (mate, mate ^ PARALOG) if ambiguous[a] else (mate,):
            c = d[b]
            if c == TELOMERE:
                if ambiguous[a]:
                    found.append((start, a, b))
            elif k == 6 and (last := s[c]) != TELOMERE:
                for e in (last, last ^ PARALOG) if ambiguous[c] else (last,):
                    if d[e] == TELOMERE and (ambiguous[a] or ambiguous[c]):
                        found.append((start, a, b, c, e))
    return found


def _cycles(graph: AmbiguousGraph, k: int) -> list[Player]:
    """Walk out of each open square at one pair of paralogs, and look for a way in at the other."""
    s, d, ambiguous = graph.s, graph.d, graph.ambiguous
    found: list[Player] = []
    done = bytearray(len(s))  # vertices whose cycles are all found
    for u in graph.open:
        v = s[u]
        far_side = v | PARALOG
        for a in (u, u ^ PARALOG):
            b = d[a]
            if b != TELOMERE and not done[b] and (mate := s[b]) != TELOMERE:
                for c in (mate, mate ^ PARALOG) if ambiguous[b] else (mate,):
                    e = d[c]
                    if e == TELOMERE or done[c] or done[e] or e == a:
                        continue
                    if e | PARALOG == far_side and e != b:
                        found.append((a, b, c, e))
                    if k == 6 and (last := s[e]) != TELOMERE:
                        for f in (last, last ^ PARALOG) if ambiguous[e] else (last,):
                            if d[f] | PARALOG == far_side:
                                cycle = (a, b, c, e, f, d[f])
                                if len(set(cycle)) == 6 and not done[f]:
                                    found.append(cycle)
            done[a] = 1
        done[v] = done[v ^ PARALOG] = 1
    return found
