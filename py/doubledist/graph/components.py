"""The cycles and paths of a breakpoint graph, and their k-score (the paper's section 2.1).

A vertex has at most one S-edge and one D-edge, so every component is a cycle or a path, and one
walk finds them all in linear time. Most of a real graph is 2-cycles and 0-paths, whose vertices are
those with ``s[v] == d[v]``. For speed these are never walked: `census` counts them by subtraction.
"""

from collections import Counter
from collections.abc import Container, Iterator
from itertools import compress
from operator import eq, ne
from typing import NamedTuple

from ..model.memory import no_collection
from . import CYCLE_SCORE, PATH_SCORE, TELOMERE


class Kind(NamedTuple):
    """All that the score asks of a component. The length counts edges."""

    is_cycle: bool
    length: int

    def __str__(self) -> str:
        return f"{self.length}-{'cycle' if self.is_cycle else 'path'}"

    def score(self, k: float) -> int:
        """What one such component adds to twice sigma_k."""
        if self.is_cycle:
            return CYCLE_SCORE if self.length <= k else 0
        return PATH_SCORE if self.length % 2 == 0 and self.length <= k - 2 else 0


TWO_CYCLE = Kind(is_cycle=True, length=2)  # a common adjacency
ZERO_PATH = Kind(is_cycle=False, length=0)  # a common telomere

# The vertices in walking order. A cycle and an even path start with a D-edge.
Component = list[int]
Census = Counter[Kind]


def breakpoints(s: list[int], d: list[int]) -> Iterator[int]:
    """The vertices at which the two genomes differ. The built-ins keep the loop out of Python."""
    return compress(range(len(s)), map(ne, s, d))


def components(s: list[int], d: list[int], ghosts: Container[int]) -> dict[Kind, list[Component]]:
    """Every component by its kind: cycles, then paths, shortest first. Ghosts are left out."""
    found: dict[Kind, list[Component]] = {}
    common = list(compress(range(len(s)), map(eq, s, d)))
    found[TWO_CYCLE] = [[v, s[v]] for v in common if v < s[v] and v not in ghosts]
    found[ZERO_PATH] = [[v] for v in common if s[v] == TELOMERE]
    paths, cycles = _long_paths_and_cycles(s, d)
    for path in paths:
        found.setdefault(Kind(False, len(path) - 1), []).append(path)
    for cycle in cycles:
        found.setdefault(Kind(True, len(cycle)), []).append(cycle)
    return {kind: found[kind] for kind in sorted(found, key=_cycles_first) if found[kind]}


@no_collection()
def census(s: list[int], d: list[int]) -> Census:
    """How many components there are of each kind, in the order of `components`.

    Here [1 2 3] stands against [1 2 -3]:

    >>> counts = census([-1, 2, 1, 4, 3, -1], [-1, 2, 1, 5, -1, 3])
    >>> {str(kind): count for kind, count in counts.items()}
    {'2-cycle': 1, '0-path': 1, '2-path': 1}
    >>> score(counts, k=2), score(counts, k=4)
    (3, 4)
    """
    paths, cycles = _long_paths_and_cycles(s, d)
    counts = {Kind(False, size - 1): n for size, n in Counter(map(len, paths)).items()}
    counts |= {Kind(True, size): n for size, n in Counter(map(len, cycles)).items()}

    # An S-telomere that ends no long path is a 0-path, and all other vertices are in 2-cycles.
    mates_at_ends = [s[path[0]] for path in paths] + [s[path[-1]] for path in paths]
    counts[ZERO_PATH] = s.count(TELOMERE) - mates_at_ends.count(TELOMERE)
    walked = sum(map(len, paths)) + sum(map(len, cycles))
    counts[TWO_CYCLE] = (len(s) - walked - counts[ZERO_PATH]) // 2
    kinds = sorted(counts, key=_cycles_first)
    return Counter({kind: counts[kind] for kind in kinds if counts[kind] > 0})


def score(counts: Census, k: float) -> int:
    """Twice the paper's sigma_k."""
    return sum(kind.score(k) * count for kind, count in counts.items())


def _cycles_first(kind: Kind) -> tuple[bool, int]:
    return not kind.is_cycle, kind.length


def _long_paths_and_cycles(s: list[int], d: list[int]) -> tuple[list[Component], list[Component]]:
    """The paths and the cycles, without the 0-paths and 2-cycles."""
    broken = list(breakpoints(s, d))
    seen = bytearray(len(s))
    s_telomeres = [v for v in broken if s[v] == TELOMERE]
    d_telomeres = [v for v in broken if d[v] == TELOMERE]
    # An even path has a telomere of each genome, so it is walked from its S-telomere.
    paths = _walk(s_telomeres, d, s, seen)
    paths += _walk(d_telomeres, s, d, seen)
    cycles = _walk(broken, d, s, seen)  # all that is not yet seen
    return paths, cycles


def _walk(
    starts: list[int], first: list[int], second: list[int], seen: bytearray
) -> list[Component]:
    """From each start that is not yet seen, follow the edges of the two genomes in turn."""
    found = []
    for start in starts:
        if seen[start]:
            continue
        component = []
        u = start
        while True:
            seen[u] = 1
            component.append(u)
            v = first[u]
            if v == TELOMERE:
                break
            seen[v] = 1
            component.append(v)
            u = second[v]
            if u == TELOMERE or u == start:
                break
        found.append(component)
    return found
