"""The true history behind simulated gene tables: inversions and translocations, well spaced.

A chromosome is held as its *stretches*, the runs of genes between the cuts so far. A new cut keeps
its distance from the ends of its stretch, so no breakpoint is used twice, and no stretch is short.
"""

from typing import NamedTuple

from .common import Dice

_INVERSION_SHARE = 0.6  # of the operations for which two different chromosomes were drawn
_INVERSION_REACH = 3  # its second cut is in one of so many stretches after its first
_TRIES_PER_OPERATION = 200  # so that it ends where the chromosomes have no room for more cuts


class Gene(NamedTuple):
    """A simulated gene, which knows its true family."""

    family: int  # negative for a gene with no homolog
    reversed: bool = False


GeneOrders = list[list[Gene]]  # a genome, as the genes of each of its linear chromosomes
_Stretches = list[list[Gene]]  # one chromosome


def rearranged(genome: GeneOrders, operations: int, spacing: int, dice: Dice) -> GeneOrders:
    """The genome after so many operations, or fewer if cuts `spacing` genes apart find no room."""
    chromosomes = [[genes] for genes in genome]
    done = 0
    for _ in range(_TRIES_PER_OPERATION * operations):
        first = chromosomes[dice.below(len(chromosomes))]
        second = chromosomes[dice.below(len(chromosomes))]
        # The draws go on after the last operation: what a seed gives later depends on them.
        if done < operations and _try_operation(first, second, spacing, dice):
            done += 1
    return [[gene for stretch in stretches for gene in stretch] for stretches in chromosomes]


def _try_operation(first: _Stretches, second: _Stretches, spacing: int, dice: Dice) -> bool:
    """Invert a part of the first chromosome, or swap the ends of the two. False if neither fits."""
    i = _cut(first, dice.below(len(first)), spacing, dice)
    if i is None:
        return False
    if first is second or dice.hits(_INVERSION_SHARE):
        nearby = min(i + dice.below(_INVERSION_REACH), len(first) - 1)
        j = _cut(first, nearby, spacing, dice)
        if j is not None:
            first[i:j] = [turned(stretch) for stretch in reversed(first[i:j])]
            return True
    else:
        j = _cut(second, dice.below(len(second)), spacing, dice)
        if j is not None:
            first[i:], second[j:] = second[j:], first[i:]
            return True
    first[i - 1 : i + 1] = [first[i - 1] + first[i]]  # mend the first cut
    return False


def _cut(stretches: _Stretches, index: int, spacing: int, dice: Dice) -> int | None:
    """Split that stretch, and return the index of its second part; or None if it is too short."""
    stretch = stretches[index]
    room = len(stretch) - 2 * spacing
    if room < 0:
        return None
    at = spacing + dice.below(room + 1)
    stretches[index : index + 1] = stretch[:at], stretch[at:]
    return index + 1


def turned(stretch: list[Gene]) -> list[Gene]:
    """The same genes, read from the other end."""
    return [Gene(gene.family, not gene.reversed) for gene in reversed(stretch)]
