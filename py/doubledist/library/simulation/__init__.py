"""Seeded pairs of genomes, for exercises and benchmarks."""

from collections.abc import Iterator

from ...formats.text import MAX_GENES
from ...graph import OTHER_END, TELOMERE
from ...graph.breakpoint import BreakpointGraph, breakpoint_graph, read_rows
from ...model.copies import checked_copies
from ...model.errors import InputError
from ...model.genome import Chromosome, Genome
from .common import Dice, equal_parts


def simulate(
    families: int,
    chromosomes: int = 1,
    dcjs: int = 0,
    *,
    seed: int = 0,
    losses: float = 0,
    copies: int = 2,
) -> tuple[Genome, Genome]:
    """S of linear chromosomes, and D: `copies` of it after `dcjs` random DCJs.

    The DCJ double distance is at most `dcjs`. D may have circular chromosomes. It then loses
    genes: each family keeps one for sure, and loses each other with the chance `losses`.

    >>> singular, duplicated = simulate(6, chromosomes=2, dcjs=3, seed=1)
    >>> print(singular, duplicated.is_duplicated)
    [1 2 3] [4 5 6] True
    >>> print(simulate(2, copies=3)[1])
    [1 2] [1 2] [1 2]
    """
    copies = checked_copies(copies)
    _check(families, chromosomes, dcjs, losses, copies)
    names = [str(family + 1) for family in range(families)]
    parts = tuple(
        Chromosome(tuple(names[start:stop])) for start, stop in equal_parts(families, chromosomes)
    )
    singular = Genome("S", parts)
    graph = breakpoint_graph(singular, Genome("D", parts * copies), copies)

    dice = Dice(seed)
    _rearrange(graph.d, dcjs, dice)
    lost = _lost_vertices(graph, losses, dice) if losses else set()
    return singular, Genome("D", tuple(_chromosomes(graph, lost)))


def _check(families: int, chromosomes: int, dcjs: int, losses: float, copies: int) -> None:
    most = MAX_GENES // (1 + copies)  # so that the pair can be read back
    if not 1 <= families <= most:
        raise InputError(f"there must be 1 to {most:,} families; got {families}")
    if not 1 <= chromosomes <= families:
        raise InputError(f"{families} families make 1 to {families} chromosomes; got {chromosomes}")
    if dcjs < 0:
        raise InputError(f"the number of DCJs cannot be negative; got {dcjs}")
    if not 0 <= losses <= 1:
        raise InputError(f"the share of families that lose a gene is from 0 to 1; got {losses}")


def _rearrange(mates: list[int], dcjs: int, dice: Dice) -> None:
    """Each DCJ joins two random extremities, and their former mates; or parts them if they meet."""
    random, size = dice.random, len(mates)  # `dice.below` is inlined, for speed
    for _ in range(dcjs):
        u = v = int(random() * size)
        while v == u:
            v = int(random() * size)
        x, y = mates[u], mates[v]
        if x == v:
            mates[u] = mates[v] = TELOMERE
            continue
        mates[u], mates[v] = v, u
        if x != TELOMERE:
            mates[x] = y
        if y != TELOMERE:
            mates[y] = x


def _lost_vertices(graph: BreakpointGraph, chance: float, dice: Dice) -> set[int]:
    """Both ends of each gene that is lost."""
    lost = set()
    for family in range(len(graph.genes)):
        kept = list(reversed(graph.side(graph.vertex(family))))
        for _ in range(graph.copies - 1):
            if dice.hits(chance):
                v = kept.pop(dice.below(len(kept)))
                lost |= {v, v ^ OTHER_END}
    return lost


def _chromosomes(graph: BreakpointGraph, lost: set[int]) -> Iterator[Chromosome]:
    """D by the names of its genes, without the lost ones."""
    gene_at = []  # by vertex: the gene that a chromosome reads when it enters there
    for name in graph.genes:
        gene_at += [name, "-" + name] * graph.copies
    for row in read_rows(graph.d):
        genes = tuple(gene_at[v] for v in row.entries if v not in lost)
        if genes:
            yield Chromosome(genes, row.circular)
