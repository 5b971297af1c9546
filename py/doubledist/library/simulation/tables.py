"""Seeded gene tables with the faults of real annotations, and the true pair behind them."""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from ...model.genome import Chromosome, Genome
from .common import Dice, equal_parts
from .evolution import Gene, GeneOrders, rearranged, turned

_NO_FAMILY = -1
_FAMILIES_PER_LARGE_GROUP = 300  # there is one large orthogroup for about so many families
_SHORT_INVERSION = range(4, 15)  # its genes
# Genes are laid out evenly. These are in base pairs.
_FIRST_START = 1000
_START_TO_START = 5000
_GENE_LENGTH = 2000


@dataclass(frozen=True)
class Noise:
    """How often each fault occurs. All but the first three strike both genomes."""

    single: float = 0.75  # the chance that D loses each copy of a family beyond one
    older_duplication: float = 0.15  # of the pairs of families half a genome apart: one orthogroup
    large_families: float = 0.08  # of the families: lumped into a few large orthogroups
    scattered: float = 0.12  # of the genes: followed by a stray gene of any family
    tandem: float = 0.06  # of the genes: two to four times in a row
    missing: float = 0.03  # of the genes: not annotated
    flipped: float = 0.02  # of the genes: annotated on the wrong strand
    no_homolog: float = 0.2  # of the genes: followed by a gene that is in no orthogroup
    scaffolds: int = 40  # the number of them, each with one to three stray genes


NO_NOISE = Noise(
    older_duplication=0,
    large_families=0,
    scattered=0,
    tandem=0,
    missing=0,
    flipped=0,
    no_homolog=0,
    scaffolds=0,
)


class Tables(NamedTuple):
    """The texts of three files, and what a reader should make of them."""

    singular: str  # BED
    duplicated: str  # BED
    homologs: str  # as OrthoFinder writes them
    truth: tuple[Genome, Genome]  # the true orthologs, which have lost genes


class _SimulatedBed(NamedTuple):
    bed: str
    members: dict[int, list[str]]  # the names of the genes, by orthogroup


def noisy_tables(
    families: int,
    chromosomes: int,
    operations: int,
    seed: int = 0,
    noise: Noise | None = None,
    copies: int = 2,
    spacing: int = 15,
    short_inversions: int = 0,
) -> Tables:
    """Annotations of S, and of D: `copies` of S that are rearranged, and then lose genes.

    The operations are inversions and translocations that cut at least `spacing` genes apart. The
    short inversions come on top of them. A seed gives the same history with any `noise`, as long
    as `single` is the same.
    """
    dice = Dice(seed)
    noise = noise or Noise()
    singular = [
        [Gene(family, reversed=dice.hits(0.5)) for family in range(start, stop)]
        for start, stop in equal_parts(families, chromosomes)
    ]
    duplicated = rearranged(singular * copies, operations, spacing, dice)
    duplicated = _after_losses(duplicated, families, copies, noise, dice)
    _invert_short_stretches(duplicated, short_inversions, dice)
    singular = _without_missing(singular, noise, dice)
    duplicated = _without_missing(duplicated, noise, dice)
    shared = _families_in(singular) & _families_in(duplicated)

    group_of = _orthogroups(families, noise, dice)
    of_s = _annotate("S", singular, group_of, noise, dice)
    of_d = _annotate("D", duplicated, group_of, noise, dice)
    return Tables(
        singular=of_s.bed,
        duplicated=of_d.bed,
        homologs=_orthogroup_table(of_s.members, of_d.members),
        truth=(_genome("S", singular, shared), _genome("D", duplicated, shared)),
    )


def _after_losses(
    genome: GeneOrders, families: int, copies: int, noise: Noise, dice: Dice
) -> GeneOrders:
    """Each family keeps one of its copies for sure, and each of the others by chance."""
    is_kept = []  # by family, and then by copy
    for _ in range(families):
        others = [not dice.hits(noise.single) for _ in range(copies - 1)]
        is_kept.append(dice.shuffled([True, *others]))
    return [[gene for gene in genes if is_kept[gene.family].pop()] for genes in genome]


def _invert_short_stretches(genome: GeneOrders, inversions: int, dice: Dice) -> None:
    for _ in range(inversions):
        genes = genome[dice.below(len(genome))]
        start = dice.below(len(genes))
        stop = start + _SHORT_INVERSION[dice.below(len(_SHORT_INVERSION))]
        genes[start:stop] = turned(genes[start:stop])


def _without_missing(genome: GeneOrders, noise: Noise, dice: Dice) -> GeneOrders:
    return [[gene for gene in genes if not dice.hits(noise.missing)] for genes in genome]


def _families_in(genome: GeneOrders) -> set[int]:
    return {gene.family for genes in genome for gene in genes}


def _orthogroups(families: int, noise: Noise, dice: Dice) -> list[int]:
    """By family: the number of its orthogroup, which is mostly the family's own."""
    group_of = list(range(families))
    half = families // 2
    large_groups = 1 + families // _FAMILIES_PER_LARGE_GROUP
    for family in range(families):
        if family < half and dice.hits(noise.older_duplication):
            group_of[family + half] = family
        elif dice.hits(noise.large_families):
            group_of[family] = families + dice.below(large_groups)
    return group_of


def _annotate(
    letter: str, genome: GeneOrders, group_of: list[int], noise: Noise, dice: Dice
) -> _SimulatedBed:
    """The genome as a faulty annotation has it. Its genes are named Sg1, Sg2 and so on."""
    lines: list[str] = []
    members = defaultdict(list)
    for number, genes in enumerate(_with_extra_genes(genome, len(group_of), noise, dice), 1):
        chromosome = f"chr{number}" if number <= len(genome) else f"scaffold{number}"
        for i, gene in enumerate(genes):
            name = f"{letter}g{len(lines) + 1}"
            start = _FIRST_START + i * _START_TO_START
            is_flipped = dice.hits(noise.flipped)
            strand = "-" if gene.reversed != is_flipped else "+"
            lines.append(f"{chromosome}\t{start}\t{start + _GENE_LENGTH}\t{name}\t0\t{strand}\n")
            if gene.family != _NO_FAMILY:
                members[group_of[gene.family]].append(name)
    return _SimulatedBed("".join(lines), members)


def _with_extra_genes(genome: GeneOrders, families: int, noise: Noise, dice: Dice) -> GeneOrders:
    """The chromosomes with genes that are no true orthologs put in, and then the scaffolds."""

    def stray() -> Gene:
        return Gene(dice.below(families), reversed=dice.hits(0.5))

    def one_to_three() -> int:
        return 1 + dice.below(3)

    found: GeneOrders = []
    for genes in genome:
        noisy = []
        for gene in genes:
            noisy.append(gene)
            if dice.hits(noise.tandem):
                noisy += [gene] * one_to_three()
            if dice.hits(noise.scattered):
                noisy.append(stray())
            if dice.hits(noise.no_homolog):
                noisy.append(Gene(_NO_FAMILY, reversed=dice.hits(0.5)))
        found.append(noisy)
    for _ in range(noise.scaffolds):
        found.append([stray() for _ in range(one_to_three())])
    return found


def _orthogroup_table(in_s: dict[int, list[str]], in_d: dict[int, list[str]]) -> str:
    """Orthogroups.tsv, with the groups in the order of their first genes."""
    lines = ["Orthogroup\tS\tD\n"]
    for group in in_s | in_d:
        of_s, of_d = in_s.get(group, []), in_d.get(group, [])
        lines.append(f"OG{group:07}\t{', '.join(of_s)}\t{', '.join(of_d)}\n")
    return "".join(lines)


def _genome(name: str, genome: GeneOrders, families: set[int]) -> Genome:
    """The genes of these families, named by their numbers."""
    chromosomes = []
    for genes in genome:
        names = tuple(_signed(gene) for gene in genes if gene.family in families)
        if names:
            chromosomes.append(Chromosome(names))
    return Genome(name, tuple(chromosomes))


def _signed(gene: Gene) -> str:
    return f"-{gene.family}" if gene.reversed else str(gene.family)
