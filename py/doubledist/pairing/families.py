"""Two gene tables as two genomes over the same families. Rows that share a gene are one family."""

from collections.abc import Iterator, Sequence

from ..formats.gene_tables import GeneTable
from ..formats.homology import Homology
from ..formats.placed import STRANDS, family_name, in_order
from ..formats.text import quote
from ..genome import Genome
from .ids import Gene, groups


def genomes(
    tables: Sequence[GeneTable], homology: Homology, notes: list[str]
) -> tuple[list[Genome], dict[str, str]]:
    """The two genomes, and the family of each gene that has homologs."""
    families = _families(groups(tables, homology, notes))
    names: dict[Gene, str] = {}
    taken: set[str] = set()

    def new_name(name: str) -> str:
        name = family_name(name)
        while name in taken:
            name += "'"
        taken.add(name)
        return name

    for members in families:
        # The family is named after its gene in S, which is the table where it has fewer.
        sides = [[name for side, name in members if side == i] for i in (0, 1)]
        names |= dict.fromkeys(members, new_name(min(filter(None, sides), key=len)[0]))
    found = []
    for side, table in enumerate(tables):
        placed = []
        for name, gene in table.genes.items():
            if (side, name) in names and gene.strand not in STRANDS:
                raise table.text.error(f"the gene {quote(name)} has no strand (+ or -)", gene.line)
            placed.append(gene._replace(name=names.get((side, name)) or new_name(name)))
        found.append(in_order(table.text, table.text.stem, placed))
    assumed = (
        "rows that share a gene are one family, and a gene in no row is a family alone",
        "genes are sorted by their start, and every chromosome is linear",
    )
    notes += map(homology.text.about, assumed)
    return found, {name: family for (_, name), family in names.items()}


def _families(groups: list[list[Gene]]) -> Iterator[list[Gene]]:
    rows_of: dict[Gene, list[int]] = {}
    for row, group in enumerate(groups):
        for gene in group:
            rows_of.setdefault(gene, []).append(row)
    for start in list(rows_of):
        members, pending = [], [start]
        while pending:
            gene = pending.pop()
            if rows := rows_of.pop(gene, None):
                members.append(gene)
                for row in rows:
                    pending += groups[row]
                    groups[row] = []
        if members:
            yield members
