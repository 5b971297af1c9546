"""From the ids in a homology table to the genes of the gene tables.

The three files come from different tools, so nothing says which column is which genome, and an id
may be that of a protein, or be decorated. The steps are:

    columns     split the cells into ids, and take off the header
    spelling    find how the ids differ from those of each gene table, if they do
    owners      find the columns of each genome
    matching    turn each row into genes, with a `lookup` for each table
    unmatched   tell of the ids that are left

A *side* is 0 or 1, for the first or the second genome. Table 0 is that of the first. All further
tables are of the second, which has several if it comes in parts.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...formats.tables import GeneTable
from ...formats.tables.homology import Homology
from ...formats.tables.table import how_many
from ..annotation import Group
from .matching import match
from .unmatched import Homologs


class NumberedTable(NamedTuple):
    """A gene table, with the numbers that its genes have in their genome."""

    read: GeneTable  # all of it, so that the ids on an excluded sequence are still known
    kept: GeneTable
    numbers: dict[str, int]  # of those that are kept


class Matched:
    """The groups of homologs that have genes of both genomes, and what is to be said of them.

    Without a `homology` the tables name their families. `columns` is the user's choice, such as
    ``2,3``. `others` are the tables that were read and are not compared.
    """

    def __init__(
        self,
        tables: Sequence[NumberedTable],
        homology: Homology | None,
        columns: str | None,
        others: Sequence[GeneTable],
    ) -> None:
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.groups: list[Group] = []
        read = [table.read for table in tables]
        rows: Iterable[Homologs]
        if not homology:
            rows = _by_family(read)
        elif homology.groups:
            rows = homology.groups
        else:
            rows = match(
                homology,
                read,
                named=columns,
                others=others,
                notes=self.notes,
                warnings=self.warnings,
            )

        within_one_genome = 0
        for row in rows:
            first, *parts = (
                [numbers[gene] for gene in genes if gene in numbers]
                for genes, (_, _, numbers) in zip(row, tables, strict=True)
            )
            second = [gene for part in parts for gene in part]
            if first and second:
                self.groups.append((first, second))
            elif len(first) + len(second) > 1:
                within_one_genome += 1
        for number, table in enumerate(tables):
            self._check_doubles(table.kept, min(number, 1), table.numbers)
        if within_one_genome and homology:
            note = f"rows with genes of one genome alone are not used: {within_one_genome:,}"
            self.notes.append(homology.text.about(note))

    def _check_doubles(self, table: GeneTable, side: int, numbers: dict[str, int]) -> None:
        """Refuse an id that lies in two places if it has a homolog. Otherwise it gets a note."""
        if not table.doubles:
            return
        with_homolog = {gene for group in self.groups for gene in group[side]}
        for name in table.doubles:
            if numbers.get(name) in with_homolog:
                raise table.in_two_places(name)
        note = f"ids that lie in two places, and have no homolog: {how_many(table.doubles)}"
        self.notes.append(table.text.about(note))


def _by_family(tables: Sequence[GeneTable]) -> Iterable[Homologs]:
    """The genes of each family, where the gene tables have a column of families."""
    families: dict[str, Homologs] = defaultdict(lambda: tuple([[] for _ in tables]))
    for number, table in enumerate(tables):
        for gene, family in table.families.items():
            if gene in table.genes:  # and not an isoform that was folded into another
                families[family][number].append(gene)
    return families.values()
