"""Small remainders, solved exactly with no LP, so that classroom examples load nothing more."""

from .remainder import CROSSED, OPEN, STRAIGHT, Remainder

SMALL = 12  # squares


def best_of_all(remainder: Remainder) -> Remainder:
    """The best resolution. Safe choices cut most of the 2^SMALL branches short."""
    best = None
    stack = [remainder]
    while stack:
        node = stack.pop()
        q = node.choices.find(OPEN)
        if q >= 0:
            stack += (node.complete([(q, choice)]) for choice in (CROSSED, STRAIGHT))
        elif best is None or node.banked > best.banked:
            best = node
    assert best is not None
    return best
