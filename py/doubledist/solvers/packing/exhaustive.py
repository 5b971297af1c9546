"""The best resolution of a small remainder, by trying every way to join each vertex.

That is d! ways for a junction of d S-edges at worst, and far fewer where reductions follow. It
needs no LP, so classroom examples never load HiGHS.
"""

from math import factorial

from ..searching.depth_first import DepthFirst
from .reduction import with_joins
from .remainder import OPEN, Remainder

MOST_RESOLUTIONS_TO_TRY = 2**12  # those of 12 squares. With more than this, the LP takes over


def is_small(remainder: Remainder) -> bool:
    """Whether it has few enough resolutions for `best_of_all`."""
    resolutions = 1
    for vertices in filter(None, remainder.free[::2]):
        resolutions *= factorial(len(vertices))
        if resolutions > MOST_RESOLUTIONS_TO_TRY:
            return False
    return True


def best_of_all(remainder: Remainder) -> Remainder:
    """The remainder with every S-edge chosen, and as much banked as is possible."""
    best = None
    tree = DepthFirst(remainder)
    for node in tree.nodes():
        if OPEN in node.mate:
            joins = node.joins_of(node.mate.index(OPEN))
            tree.descend([with_joins(node, [join]) for join in joins])
        elif best is None or node.banked > best.banked:
            best = node
    assert best is not None
    return best
