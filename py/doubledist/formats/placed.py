"""Genes with coordinates, as infercars files and gene tables list them."""

from collections.abc import Iterable
from typing import NamedTuple

from ..genome import Genome
from .genes import GenomeBuilder, is_writable
from .text import Text

STRANDS = {"+": "", "-": "-", "\u2212": "-", "\u2013": "-"}


class PlacedGene(NamedTuple):
    name: str
    chromosome: str
    start: int
    strand: str  # as it was written
    line: int


def in_order(text: Text, name: str, genes: Iterable[PlacedGene]) -> Genome:
    """Linear chromosomes, each sorted by start; genes with the same start keep the file's order."""
    chromosomes: dict[str, list[PlacedGene]] = {}
    for gene in genes:
        chromosomes.setdefault(gene.chromosome, []).append(gene)
    builder = GenomeBuilder(text, name, 1)
    for chromosome, members in chromosomes.items():
        for gene in sorted(members, key=lambda gene: gene.start):
            builder.add([STRANDS.get(gene.strand, "") + gene.name], gene.line)
        builder.close(False, chromosome)
    return builder.build()


def family_name(name: str) -> str:
    """Tables allow ids that gene orders do not, such as ``gene 1`` and ``-x``."""
    if name.isalnum():
        return name
    name = "_".join(name.split())
    return name if is_writable(name) else f"_{name}_"
