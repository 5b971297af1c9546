"""From the blocks to the two genomes: each gene of S in a block is a family, with its orthologs."""

from itertools import groupby

from ...model.comparison import Located
from ...model.genome import Chromosome, Genome, reverse
from ...model.survey import Fate, Survey, Synteny
from ..families import FamilyNames
from .anchors import AnchoredGenome
from .blocks import FoundBlocks


def genomes_of(found: FoundBlocks) -> tuple[Located, Located]:
    """S and D, with only the genes of the blocks. A family is named after its gene of S.

    A gene of D points the way that its block does, whatever its own strand. So a block has no
    breakpoint inside it, and D needs no strands.
    """
    singular = found.anchors.singular.annotation
    names = FamilyNames()
    is_reversed = singular.reversed_genes()

    genes_of_s = {}  # by number: the gene as a genome has it, with its sign
    for in_s in sorted({in_s for block in found.blocks for in_s, _ in block.anchors}):
        name = names.new(singular.loci[in_s].name)
        genes_of_s[in_s] = reverse(name) if is_reversed[in_s] else name

    genes_of_d = {}
    for block in found.blocks:
        for in_s, in_d in block.anchors:
            gene = genes_of_s[in_s]
            genes_of_d[in_d] = reverse(gene) if block.backwards else gene

    return (
        _located(found.anchors.singular, genes_of_s),
        _located(found.anchors.duplicated, genes_of_d, _synteny(found)),
    )


def _synteny(found: FoundBlocks) -> Synteny:
    """What the views and tables need to know of the blocks."""
    used = {anchor for block in found.blocks for anchor in block.anchors}
    left_out = [
        (in_s, in_d)
        for in_d, partners in found.anchors.duplicated.partners.items()
        for in_s in partners
        if (in_s, in_d) not in used
    ]
    sizes = [len(block.anchors) for block in found.blocks]
    return Synteny(found.scoring.min_block, sizes, left_out)


def _located(
    anchored: AnchoredGenome, genes: dict[int, str], synteny: Synteny | None = None
) -> Located:
    """The genome of these genes, in the order given. A chromosome with none of them is left out."""
    genome = anchored.annotation
    span_of = [span for span in genome.chromosomes for _ in span.genes]
    chromosomes = tuple(
        Chromosome(tuple([genes[number] for number in numbers]), span.circular, span.name)
        for span, numbers in groupby(genes, key=span_of.__getitem__)
    )
    fates = [Fate.USED if i in genes else anchored.fate(i) for i in range(len(genome.loci))]
    survey = Survey(genome.loci, list(genes), genome.in_bases, synteny=synteny, fates=fates)
    return Located(Genome(genome.name, chromosomes), survey=survey)
