"""One gene table for several species, told apart by how their chromosomes' names start.

MCScanX takes such a table: `vv1` and `vv2` are chromosomes of grape, and `pt1` is one of poplar.
Scaffolds often lack such a prefix, and are left to `strays`.
"""

import re
from collections.abc import Iterable
from dataclasses import replace

from ..formats.tables import GeneTable
from ..formats.tables.homology import Homology
from ..model.errors import Incomplete
from .parts import common_start
from .strays import is_stray, species_of_strays

_SPECIES_LETTERS = 2  # as MCScanX has it
_CHROMOSOME_WORD = re.compile(r"(?i)[-_.]*((chr|scaff|contig|ctg).*)?$")  # with what follows it


def by_prefix(
    table: GeneTable, chosen: Iterable[str | None], homology: Homology | None
) -> list[GeneTable]:
    """A table for each chosen prefix, and for each species among the other chromosomes."""
    chromosomes = sorted({gene.chromosome for gene in table.genes.values()})
    species_of: dict[str, str] = {}  # by chromosome
    for prefix in sorted(filter(None, chosen), key=len):  # the longest that fits counts
        species_of |= {name: prefix for name in chromosomes if name.startswith(prefix)}
    rest = [name for name in chromosomes if name not in species_of and not is_stray(name)]
    species_of |= _guessed_species(rest, is_whole_table=not species_of)
    placed = species_of_strays(table, species_of, homology)
    # Scaffolds whose ids are like no species' are a draft assembly of another.
    drafts = [name for name in chromosomes if name not in species_of and name not in placed]
    species_of |= _guessed_species(drafts, is_whole_table=not species_of)
    species_of |= {name: species for name, species in placed.items() if species}

    species = sorted(set(species_of.values()))
    if len(species) < 2:
        raise Incomplete(
            "this gene table has one genome, by the names of its chromosomes. Give the other "
            "genome's table too.\nIf it has both, give their chromosomes' prefixes with "
            "--singular and --duplicated.",
            source=table.text.name,
        )
    tables = {name: replace(table, name=name, genes={}) for name in species}
    for name, gene in table.genes.items():
        if gene.chromosome in species_of:
            tables[species_of[gene.chromosome]].genes[name] = gene
    return list(tables.values())


def _guessed_species(chromosomes: list[str], is_whole_table: bool) -> dict[str, str]:
    """The species of each chromosome, by the first letters of its name.

    Two letters decide. But a whole table should hold several species, so there it takes one letter
    more than all names share. A species is named by all that its chromosomes have in common.

    >>> _guessed_species(["Osat_chr1", "Osat_chr2", "Osil_chr1"], is_whole_table=True)
    {'Osat_chr1': 'Osat', 'Osat_chr2': 'Osat', 'Osil_chr1': 'Osil'}
    """
    letters = {name: re.split(r"\d", name)[0] for name in chromosomes}  # up to the first digit
    deciding = _SPECIES_LETTERS
    if is_whole_table:
        deciding = max(deciding, len(common_start(letters.values())) + 1)

    stems = {name: _CHROMOSOME_WORD.sub("", letters[name], count=1) for name in chromosomes}
    alike: dict[str, list[str]] = {}
    for name, stem in stems.items():
        alike.setdefault(stem[:deciding], []).append(name)

    species_of: dict[str, str] = {}
    for names in alike.values():
        species = common_start(stems[name] for name in names) or "genome"
        species_of |= dict.fromkeys(names, species)
    return species_of
