"""From the blocks to the two genomes: each gene of S in a block is a family, with its orthologs.

The blocks were found in `upright` genomes. Here all goes back to how it was read.
"""

from itertools import groupby

from ...model.comparison import Located
from ...model.genome import Chromosome, Genome, reverse
from ...model.survey import Fate, Survey, Synteny
from ..families import FamilyNames
from .anchors import AnchoredGenome
from .blocks import FoundBlocks
from .chains import CollinearChain
from .upright import Upright


def genomes_of(
    found: FoundBlocks, singular: Upright, duplicated: Upright
) -> tuple[Located, Located]:
    """S and D, with only the genes of the blocks. A family is named after its gene of S.

    A gene of D points the way that its block does, whatever its own strand. So a block has no
    breakpoint inside it, and D needs no strands.
    """
    names = FamilyNames()
    is_reversed = singular.as_read.reversed_genes()
    in_blocks = {in_s for block in found.blocks for in_s, _ in block.anchors}

    genes_of_s = {}  # by number: the gene as a genome has it, with its sign
    for in_s in sorted(in_blocks, key=lambda gene: singular.reading_order(gene, gene)):
        name = names.new(singular.annotation.loci[in_s].name)
        genes_of_s[in_s] = reverse(name) if is_reversed[singular.number_as_read[in_s]] else name

    genes_of_d = {}
    blocks = _as_read(found.blocks, singular, duplicated)
    for block in blocks:
        for in_s, in_d in block.anchors:
            gene = genes_of_s[in_s]
            genes_of_d[in_d] = reverse(gene) if block.backwards else gene

    sizes = [len(block.anchors) for block in blocks]
    synteny = Synteny(found.min_block, sizes, _left_out(found, singular, duplicated))
    return (
        _located(singular, found.anchors.singular, genes_of_s),
        _located(duplicated, found.anchors.duplicated, genes_of_d, synteny),
    )


def _as_read(
    blocks: list[CollinearChain], singular: Upright, duplicated: Upright
) -> list[CollinearChain]:
    """The blocks in the order and the direction that D was read in. Genes keep their numbers."""
    placed = []
    for position, block in enumerate(blocks):
        in_s, in_d = block.anchors[0]
        if duplicated.is_turned[in_d]:
            block = block._replace(anchors=block.anchors[::-1])
        if duplicated.is_turned[in_d] != singular.is_turned[in_s]:
            block = block._replace(backwards=not block.backwards)
        placed.append((duplicated.reading_order(in_d, position), block))
    return [block for _, block in sorted(placed)]


def _left_out(found: FoundBlocks, singular: Upright, duplicated: Upright) -> list[tuple[int, int]]:
    """The anchors that are in no block, for the dot plot."""
    used = {anchor for block in found.blocks for anchor in block.anchors}
    return [
        (singular.number_as_read[in_s], duplicated.number_as_read[in_d])
        for in_d, partners in found.anchors.duplicated.partners.items()
        for in_s in partners
        if (in_s, in_d) not in used
    ]


def _located(
    genome: Upright, anchored: AnchoredGenome, genes: dict[int, str], synteny: Synteny | None = None
) -> Located:
    """The genome of these genes, in the order given. A chromosome with none of them is left out."""
    as_read = genome.as_read
    chromosomes = []
    for number, members in groupby(genes, key=genome.chromosome_as_read.__getitem__):
        span = as_read.chromosomes[number]
        chromosomes.append(
            Chromosome(tuple(map(genes.__getitem__, members)), span.circular, span.name)
        )

    fates = [Fate.USED] * len(as_read.loci)
    for gene, number in enumerate(genome.number_as_read):
        if gene not in genes:
            fates[number] = anchored.fate(gene)
    used = [genome.number_as_read[gene] for gene in genes]
    survey = Survey(as_read.loci, used, as_read.in_bases, synteny=synteny, fates=fates)
    return Located(Genome(as_read.name, tuple(chromosomes)), survey=survey)
