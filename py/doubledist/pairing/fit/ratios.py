"""How many copies the data looks like, by the copy numbers of its families and without positions.

The *ratio* of a family is its number of genes in the first genome and in the second. After losses
most families have fewer genes than D had copies, so the commonest ratio need not tell. What tells
is the *ceiling*: the number of genes that hardly any family exceeds.

    genes in D      1       2       3      4
    families    3,380   1,373     267      0       a triplication
"""

from collections import Counter

Ratio = tuple[int, int]

_FEW = 0.02  # families above a ceiling, for each on it. Yeasts have about 0.1 of 1:2 for each 1:1
_GOOD_PART = 0.25  # of all families
# Families with too many genes are taken for strays, unless they reach both of these.
_SURPLUS = 0.1  # for each complete family
_FEWEST_SURPLUS = 20  # or a good part of all, in a small genome


def ratio_seen(ratios: Counter[Ratio], copies: int) -> Ratio:
    """What genomes look like that share some family. It is 1:`copies` unless they say otherwise.

    >>> ratio_seen(Counter({(1, 1): 3380, (1, 2): 1373, (1, 3): 267}), copies=2)
    (1, 3)
    >>> ratio_seen(Counter({(1, 1): 3380, (1, 2): 1373, (1, 3): 5}), copies=2)
    (1, 2)
    """
    sizes = _without_slip(_sizes(ratios), copies)
    shared = Counter({ratio: families for ratio, families in ratios.items() if all(ratio)})
    # Where S repeats families too, so does D, and that says nothing of its copies.
    if copies > 1 and all(in_s == 1 for in_s, _ in shared) and _has_surplus(sizes, copies):
        return 1, _ceiling(sizes)
    if sizes[copies]:
        for fewer in range(1, copies):
            del shared[1, fewer]
    in_s, in_d = max(shared, key=shared.__getitem__)
    if in_s == 1 and in_d < copies:
        return 1, copies_reached(ratios, copies)
    return in_s, in_d


def copies_reached(ratios: Counter[Ratio], copies: int) -> int:
    """Fewer than `copies`, if losses cannot explain that so few families have them all.

    >>> copies_reached(Counter({(1, 1): 900, (1, 2): 300, (1, 3): 2}), copies=3)
    2
    >>> copies_reached(Counter({(1, 1): 90, (1, 2): 30, (1, 3): 2}), copies=4)
    4
    """
    sizes = Counter({genes: n for genes, n in _sizes(ratios).items() if genes <= copies})
    ceiling = _ceiling(sizes)
    is_telling = sizes[ceiling] >= 1 / _FEW or sizes[ceiling] > _GOOD_PART * sizes.total()
    return ceiling if is_telling else copies


def _sizes(ratios: Counter[Ratio]) -> Counter[int]:
    """The families that S has once, by their number of genes in D."""
    return Counter({in_d: n for (in_s, in_d), n in ratios.items() if in_s == 1 and in_d})


def _without_slip(sizes: Counter[int], copies: int) -> Counter[int]:
    """One family with a gene more than several others have is likelier a slip of the pen."""
    most = max(sizes, default=0)
    is_slip = most > copies and sizes[most] == 1 and sizes[most - 1] > 1
    return sizes - Counter([most]) if is_slip else sizes


def _above(sizes: Counter[int], genes: int) -> int:
    return sum(families for size, families in sizes.items() if size > genes)


def _ceiling(sizes: Counter[int]) -> int:
    return min(genes for genes in sizes if _above(sizes, genes) < _FEW * sizes[genes])


def _has_surplus(sizes: Counter[int], copies: int) -> bool:
    """Whether too many families have over `copies` genes for them to be strays."""
    surplus = _above(sizes, copies)
    is_many = surplus >= _FEWEST_SURPLUS or surplus > _GOOD_PART * sizes.total()
    return is_many and surplus >= _SURPLUS * sizes[copies] and _ceiling(sizes) > copies
