"""The ids that match no gene: a sign of the wrong annotation, or only of another species.

A table of pairs may have several species in one column. Ids are taken for another species' if a
gene table that is not compared has them, or else if all of this holds:

- they start unlike all the ids that did match
- their column is not headed by the genome's name
- they come on top of the genome's own ids, and not in their place
"""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence

from ...formats.tables import GeneTable
from ..parts import name_of_whole
from .columns import IdColumn, named_alike
from .lookup import Lookup, letters_of

Homologs = tuple[list[str], ...]  # the genes of one row, in each table

_MANY_UNMATCHED = 0.2  # of a genome's ids; more get a warning
_FEWER_HOMOLOGS = 0.5  # of the usual number: the most that is left of two, when one is unmatched
# In messages.
_SHOWN_IDS = 3
_SHOWN_CHARACTERS = 60


class UnmatchedIds:
    """What was `found` in each row, by which to judge what was not."""

    def __init__(
        self,
        lookups: list[Lookup],
        columns: list[IdColumn],
        found: list[Homologs],
        others: Sequence[GeneTable],
    ) -> None:
        self._lookups = lookups
        self._columns = columns
        self._found = found
        self._others = [Lookup(table) for table in others]
        self._tables = range(1), range(1, len(lookups))  # by side

    def report(self, side: int, missed: Mapping[str, list[int]]) -> tuple[list[str], list[str]]:
        """The notes and the warnings on a side's `missed` ids, which come with their rows."""
        if not missed:
            return [], []
        genome = name_of_whole([self._lookups[table].table for table in self._tables[side]])
        foreign = {name for name in missed if any(name in other for other in self._others)}
        strangers = self._strangers(side, missed.keys() - foreign)
        rows = {row for name in strangers for row in missed[name]}
        if self._come_on_top(side, rows):
            foreign |= strangers

        notes, warnings = [], []
        if foreign:
            notes.append(f"ids that are taken for another species': {_counted(foreign)}")
        if unmatched := missed.keys() - foreign:
            notes.append(f"ids of {genome} that match no gene: {_counted(unmatched)}")
            matched = sum(
                len({gene for row in self._found for gene in row[table]})
                for table in self._tables[side]
            )
            share = len(unmatched) / (len(unmatched) + matched)
            if share > _MANY_UNMATCHED:
                example = min(unmatched)[:_SHOWN_CHARACTERS]
                warnings.append(
                    f"{share:.0%} of the ids of {genome} in the homology table match no gene, such "
                    f"as {example}. Are the two from the same annotation?"
                )
        return notes, warnings

    def _strangers(self, side: int, missed: set[str]) -> set[str]:
        """Those that neither their spelling nor their column claims for this side."""
        lookups = [self._lookups[table] for table in self._tables[side]]
        starts: set[str] = set()
        for column in self._columns:
            known = [name for name in column.ids if any(each.gene(name) for each in lookups)]
            starts.update(map(letters_of, known))
            if any(named_alike({column: column.header}, each.table.name) for each in lookups):
                missed = missed.difference(column.ids)
        return {name for name in missed if letters_of(name) not in starts}

    def _come_on_top(self, side: int, rows: set[int]) -> bool:
        """Whether the other side's genes in these rows have their usual number of homologs."""
        homologs: Counter[tuple[int, str]] = Counter()  # by table and gene
        in_rows = set()
        for number, row in enumerate(self._found):
            genes = [(table, gene) for table in self._tables[1 - side] for gene in row[table]]
            for gene in genes:
                homologs[gene] += sum(len(row[table]) for table in self._tables[side])
            if number in rows:
                in_rows.update(genes)
        if not in_rows:
            return False
        rest = [count for gene, count in homologs.items() if count and gene not in in_rows]
        usual = sum(rest) / len(rest) if rest else 1
        return sum(homologs[gene] for gene in in_rows) / len(in_rows) > _FEWER_HOMOLOGS * usual


def _counted(ids: Collection[str]) -> str:
    examples = [name[:_SHOWN_CHARACTERS] for name in sorted(ids)[:_SHOWN_IDS]]
    return f"{len(ids):,} (such as {', '.join(examples)})"
