"""The scaffolds in a gene table of several species, whose names do not say whose they are.

A stray goes to the species whose gene ids start as its own do. If several have such ids, its
homologs decide: those of a scaffold of D lie where the homologs of D's chromosomes lie.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping

from ..formats.tables import GeneTable
from ..formats.tables.homology import Homology
from .ids.lookup import letters_of
from .sequences import kind_of

# As assemblers and NCBI name them, with no species in front.
_SCAFFOLD = re.compile(
    r"(?i)(hic|super|un)?[-_]?(scaf|scf|contig|ctg|[pu]tg\d|tig\d)|N[WT]_\d|[a-z]{4,6}\d{8}"
)
_BETWEEN_IDS = re.compile(r'[\s,;"]+')


def is_stray(name: str) -> bool:
    """Whether a sequence is named for what it is, and not for its species.

    >>> [is_stray(name) for name in ("scaffold_7", "chrUn", "vv1", "vv_scaffold_7")]
    [True, True, False, False]
    """
    return bool(_SCAFFOLD.match(name) or kind_of(name))


def species_of_strays(
    table: GeneTable, species_of: Mapping[str, str], homology: Homology | None
) -> dict[str, str | None]:
    """The species of the sequences that `species_of` lacks; None where several could be it.

    A sequence whose ids are like those of no species is not listed.
    """
    users: dict[str, set[str]] = defaultdict(set)  # the species, by how their ids start
    starts: dict[str, Counter[str]] = defaultdict(Counter)  # of the ids, by stray
    for name, gene in table.genes.items():
        if species := species_of.get(gene.chromosome):
            users[letters_of(name)].add(species)
        else:
            starts[gene.chromosome][letters_of(name)] += 1
    candidates = {stray: users[ids.most_common(1)[0][0]] for stray, ids in starts.items()}

    partners: dict[str, Counter[str]] = defaultdict(Counter)  # by sequence
    if any(len(species) > 1 for species in candidates.values()):
        partners = _partners(table, species_of, homology)
    usual: dict[str, Counter[str]] = defaultdict(Counter)  # by species
    for chromosome, species in species_of.items():
        usual[species] += partners[chromosome]

    placed: dict[str, str | None] = {}
    for stray, possible in candidates.items():
        if len(possible) == 1:
            (placed[stray],) = possible
        elif possible:
            unlike = {each: _difference(partners[stray], usual[each]) for each in sorted(possible)}
            placed[stray] = min(unlike, key=unlike.__getitem__) if partners[stray] else None
    return placed


def _partners(
    table: GeneTable, species_of: Mapping[str, str], homology: Homology | None
) -> dict[str, Counter[str]]:
    """For each sequence, how many homologs of its genes each species has."""
    groups: dict[int | str, list[str]] = defaultdict(list)  # of genes, by line or by family
    if homology:
        for line, cells in homology.rows():
            groups[line] = _BETWEEN_IDS.split(" ".join(cells))
    else:
        for gene, family in table.families.items():
            groups[family].append(gene)

    partners: dict[str, Counter[str]] = defaultdict(Counter)
    for ids in groups.values():
        genes = (
            table.genes.get(name) or table.genes.get(table.aliases.get(name, "")) for name in ids
        )
        sequences = [gene.chromosome for gene in genes if gene]
        in_group = Counter(species_of[each] for each in sequences if each in species_of)
        for sequence in sequences:
            itself = Counter([species_of[sequence]] if sequence in species_of else [])
            partners[sequence] += in_group - itself
    return partners


def _difference(one: Counter[str], other: Counter[str]) -> float:
    """How much two counts differ in their shares."""
    totals = one.total() or 1, other.total() or 1
    return sum(abs(one[each] / totals[0] - other[each] / totals[1]) for each in sorted(one | other))
