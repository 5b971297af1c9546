"""Puts in order the genes that come with coordinates, as in infercars files and gene tables."""

import re
from collections.abc import Iterable
from operator import attrgetter

from ..model.comparison import Located
from ..model.survey import Locus
from .genes import GenomeBuilder
from .spelling import COMMON_SIGNS, is_writable
from .text import Text

STRANDS = COMMON_SIGNS  # each way to write a strand, and the sign that a gene on it gets
_NUMBER = re.compile(r"([0-9]{1,18})")  # bounded, as `int` refuses thousands of digits


def by_chromosome(genes: Iterable[Locus]) -> dict[str, list[Locus]]:
    """The genes of each chromosome. Both are sorted, whatever the order of the file's rows.

    >>> list(by_chromosome([Locus("a", "chr10", 1, 9), Locus("b", "chr2", 1, 9)]))
    ['chr2', 'chr10']
    """
    genes_on: dict[str, list[Locus]] = {}
    for gene in genes:
        genes_on.setdefault(gene.chromosome, []).append(gene)
    place = attrgetter("start", "end", "name")
    return {name: sorted(genes_on[name], key=place) for name in sorted(genes_on, key=natural_key)}


def natural_key(name: str) -> tuple[list[str | int], str]:
    """Sorts the numbers in a name by value, and the rest regardless of case, unless that ties."""
    parts = _NUMBER.split(name)  # text and numbers by turns: "chr", "10", ""
    return [int(part) if i % 2 == 1 else part.casefold() for i, part in enumerate(parts)], name


def in_order(text: Text, name: str, genes: Iterable[Locus]) -> Located:
    """The genome of these genes, which are named by their family. Its chromosomes are linear."""
    builder = GenomeBuilder(text, name, line=1)
    for chromosome, members in by_chromosome(genes).items():
        for gene in members:
            builder.add([STRANDS.get(gene.strand, "") + gene.name], gene.line)
        builder.close(circular=False, name=chromosome)
    return builder.build()


def family_name(name: str) -> str:
    """An id as the name of a family. Tables allow ids that gene orders do not.

    >>> family_name("g1.t1"), family_name("gene 1"), family_name("-x")
    ('g1.t1', 'gene_1', '_-x_')
    """
    if name.isalnum():  # for speed
        return name
    name = "_".join(name.split())
    return name if is_writable(name) else f"_{name}_"
