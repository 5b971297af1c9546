"""Alternate loci and patches: scaffolds that hold a second version of a stretch of a chromosome.

    NC_000006.12   gene-HLA-A     NP_002107.3       the chromosome
    NT_167244.2    gene-HLA-A-2   NP_002107.3       an alternate locus, with the same protein

Their genes are no further copies, and would make the ids of the chromosome's genes ambiguous. So
they are set aside, and their ids lead to the chromosome's genes. Unplaced scaffolds have the same
kind of name, but repeat no id, and stay.
"""

import re
from collections import Counter
from collections.abc import Iterable, Mapping

from ...model.words import first_few
from .table import GeneTable, how_many

# As NCBI, UCSC and Ensembl name them: NT_167244.2, chr6_GL000250v2_alt, HG1342_HG2282_PATCH
_SCAFFOLD = re.compile(r"N[TW]_\d|.*_(?i:alt|fix|patch|hap\d)$")
_SHOWN = 3  # sequences in the note


def set_aside(
    table: GeneTable, rivals: Iterable[set[str]] = (), described: Mapping[str, bool] = {}
) -> None:
    """Take out the genes of scaffolds that repeat a chromosome's, with a note.

    `rivals` are the sets of genes that have a protein or transcript in common. `described` has
    the sequences that the file calls scaffolds, and whether each has a place on a chromosome.
    """
    sizes = Counter(place.chromosome for name in table.genes for place in table.places(name))
    scaffolds = {name for name in sizes if name in described or _SCAFFOLD.match(name)}
    if not scaffolds or table.is_lifted:  # Liftoff's copies repeat ids too
        return
    twins = _twins(table, rivals, scaffolds)
    repeated = Counter(table.genes[name].chromosome for name in twins)
    table.fold(twins)
    repeated += _drop_second_places(table, scaffolds)
    if not repeated:
        return

    # The other genes of an alternate locus are alleles too, or lack a place on the chromosome.
    alternates = {
        name for name, genes in repeated.items() if described.get(name) or 2 * genes >= sizes[name]
    }
    others = [name for name, gene in table.genes.items() if gene.chromosome in alternates]
    for name in others:
        table.set_places(name, [p for p in table.places(name) if p.chromosome not in alternates])
    note = (
        f"alternate loci or patches are set aside ({first_few(sorted(repeated), _SHOWN)}); "
        f"their genes that repeat those of a chromosome: {repeated.total():,}"
    )
    table.text.note(f"{note}; their other genes: {how_many(others)}" if others else note)


def _twins(table: GeneTable, rivals: Iterable[set[str]], scaffolds: set[str]) -> dict[str, str]:
    """For each gene of a scaffold that repeats one of a chromosome, that gene."""
    twins: dict[str, str] = {}
    for genes in rivals:
        on_scaffolds = {name for name in genes if table.genes[name].chromosome in scaffolds}
        if on_chromosomes := genes - on_scaffolds:
            twins |= dict.fromkeys(on_scaffolds, min(on_chromosomes))
    return twins


def _drop_second_places(table: GeneTable, scaffolds: set[str]) -> Counter[str]:
    """Leave an id that is on a chromosome no place on a scaffold. Counts those by scaffold."""
    dropped = Counter[str]()
    for name in list(table.repeats):
        places = table.places(name)
        if kept := [place for place in places if place.chromosome not in scaffolds]:
            dropped.update({place.chromosome for place in places} & scaffolds)
            table.set_places(name, kept)
    return dropped
