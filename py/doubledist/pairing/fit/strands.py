"""Signs that the strands of the genes are missing or unreliable, which adds false inversions."""

from collections.abc import Sequence
from itertools import islice, pairwise

from ...model.comparison import Comparison
from ...model.genome import Genome, family, reverse
from ..annotation import Annotation
from ..options import DEFAULT_MIN_BLOCK
from .breaks import BREAKS_PER_OPERATION, count_breaks

_LONG = 30  # genes: of so many, some would be reversed
_SAMPLE = 5000  # genes at the start of D, in which to look for flipped ones
_FEWEST_FLIPS = 3  # that are worth a note
_MANY_FLIPS = 0.4  # the share of the sample's breaks that they must explain
_NO_STRANDS = (
    "If the strands are missing, each gene of an inverted stretch counts. They are not needed "
    f"with --min-block {DEFAULT_MIN_BLOCK}."
)


def of_orders(singular: Genome, duplicated: Genome, copies: int) -> list[str]:
    """Warn of gene orders that differ, but have no reversed gene: they probably lack signs."""
    if any(gene[0] == "-" for genome in (duplicated, singular) for gene in genome.genes()):
        return []
    genes = sum(len(chromosome.genes) for chromosome in duplicated.chromosomes)
    if genes < _LONG or count_breaks(singular, duplicated, copies, enough=1) == 0:
        return []
    return [f"None of the {genes:,} genes of {duplicated.name} is reversed. {_NO_STRANDS}"]


def of_annotations(genomes: Sequence[Annotation], pair: Comparison) -> list[str]:
    """Warn of gene tables that have no gene on the minus strand.

    A short one may be so by chance. It counts only if both are so, and their orders differ.
    """
    all_plus = [genome for genome in genomes if not any(genome.reversed_genes())]
    orders = pair.singular.genome, pair.duplicated.genome
    if len(all_plus) < len(genomes) or count_breaks(*orders, pair.duplicated.copies, enough=1) == 0:
        all_plus = [genome for genome in all_plus if len(genome.loci) >= _LONG]
    if not all_plus:
        return []
    names = " and ".join(genome.name for genome in all_plus)
    return [f"All genes of {names} are on the + strand. {_NO_STRANDS}"]


def of_lone_flips(singular: Genome, duplicated: Genome) -> list[str]:
    """Note if many genes are flipped between their usual neighbours, as 2 is in [1 -2 3].

    That is often a fault of the annotation. Only a sample is looked at, with chromosomes run
    together, so that this is quick on large genomes.
    """
    sample = list(islice(duplicated.genes(), _SAMPLE))
    following = _following_in_s(singular, sample)
    flips = [
        gene
        for before, gene, after in zip(sample, sample[1:], sample[2:], strict=False)
        if following.get(before) == reverse(gene) and following.get(reverse(gene)) == after
    ]
    breaks = sum(1 for gene, after in pairwise(sample) if following.get(gene) != after)
    if len(flips) < _FEWEST_FLIPS or BREAKS_PER_OPERATION * len(flips) < _MANY_FLIPS * breaks:
        return []
    return [
        f"many genes of {duplicated.name} are flipped alone (such as {family(flips[0])}), and each "
        "counts as an inversion; to ignore them, use --min-block 2"
    ]


def _following_in_s(singular: Genome, sample: list[str]) -> dict[str, str]:
    """For each gene of the sample, read either way, the next of the sample's genes in S."""
    wanted = {*sample, *map(reverse, sample)}
    following = {}
    for gene, after in pairwise(filter(wanted.__contains__, singular.genes())):
        following[gene] = after
        following[reverse(after)] = reverse(gene)
    return following
