"""What tiers leave out, as it would take much room and could not be seen. A zoom shows it.

One stray gene would bring a whole chromosome of D into the tier of another subgenome, and a small
scaffold of S would need a line for its name above every tier.
"""

from collections import Counter
from collections.abc import Container, Sequence

from ....model.words import count
from ..atlas import PlacedBlock
from ..rulers import Ruler

# In bread wheat, strays are up to 0.7% of a chromosome, and the piece of 7B on 4A is 13%.
_LEAST_SHARE_OF_COPY = 0.01  # of the genes of a chromosome of D
_LEAST_SHARE_OF_S = 0.001  # of its length, which is about a pixel


def without_slivers(in_s: Sequence[Ruler]) -> tuple[Ruler, ...]:
    """The chromosomes of S that are long enough to be seen."""
    least = _LEAST_SHARE_OF_S * sum(ruler.length for ruler in in_s)
    return tuple(ruler for ruler in in_s if ruler.length >= least)


def without_strays(
    blocks: list[PlacedBlock], sought: Container[int]
) -> tuple[list[PlacedBlock], list[str]]:
    """The blocks to draw, and a sentence on the others if there are any.

    `sought` has the numbers of blocks that must be drawn.
    """
    on_chromosome: Counter[int] = Counter()
    on_copy: Counter[tuple[int, int]] = Counter()
    for placed in blocks:
        on_chromosome[placed.block.duplicated] += placed.genes
        on_copy[_place(placed)] += placed.genes
    shown = {_place(placed) for placed in blocks if placed.number in sought}
    for (chromosome, copy), genes in on_copy.items():
        if genes >= _LEAST_SHARE_OF_COPY * on_chromosome[chromosome]:
            shown.add((chromosome, copy))

    kept = [placed for placed in blocks if _place(placed) in shown]
    if len(kept) == len(blocks):
        return kept, []
    strays = sum(genes for place, genes in on_copy.items() if place not in shown)
    return kept, [
        f"Where a copy has under {_LEAST_SHARE_OF_COPY:.0%} of a chromosome of D, only a zoom "
        f"shows it: {count(strays, 'gene')} in all."
    ]


def _place(placed: PlacedBlock) -> tuple[int, int]:
    return placed.block.duplicated, placed.block.copy
