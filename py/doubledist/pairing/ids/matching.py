"""The genes that each row of a homology table names, and the ids that name none."""

from collections.abc import Sequence

from ...formats.tables import GeneTable
from ...formats.tables.homology import Homology
from ...formats.text import Text
from ...model.errors import InputError
from ...model.words import quote
from .columns import IdColumn, IdRow, rows_and_columns
from .lookup import ALIAS, OWN, UNKNOWN, Lookup, without_old_ids
from .owners import owners
from .unmatched import Homologs, UnmatchedIds

_SHOWN_COLUMNS = 6  # in a message


def match(
    homology: Homology,
    tables: Sequence[GeneTable],
    *,
    named: str | None,
    others: Sequence[GeneTable],
    notes: list[str],
    warnings: list[str],
) -> list[Homologs]:
    """The genes of each row. `named` is the user's choice of columns, if there is one.

    Ids that match no gene are left out, and told in `notes`. If none of a table's match, that is
    an error. `others` are the tables that were read and are not compared.
    """
    text = homology.text
    names = [name.strip() for name in named.split(",")] if named else []
    lookups = [Lookup(table) for table in tables]
    rows, columns = rows_and_columns(homology, lookups, names)
    lookups = without_old_ids(lookups, {name for column in columns for name in column.ids})
    matcher = _Matcher(text, lookups, owners(text, columns, lookups, names, notes))
    found = [matcher.genes(row) for row in rows]

    for number, table in enumerate(tables):
        if not any(homologs[number] for homologs in found):
            raise _nothing_matches(text, table, columns)
    unmatched = UnmatchedIds(lookups, columns, found, others)
    for side, missed in enumerate(matcher.missed):
        said, warned = unmatched.report(side, missed)
        notes += map(text.about, said)
        warnings += warned
    return found


class _Matcher:
    """Turns rows into genes. Without `tables_of`, each id has to show its table itself."""

    def __init__(
        self, text: Text, lookups: list[Lookup], tables_of: dict[int, list[int]] | None
    ) -> None:
        self._text = text
        self._lookups = lookups
        self._tables_of = tables_of
        self._all_tables = list(range(len(lookups)))
        self._rows = 0
        # By side: the ids that match no gene, each with the numbers of its rows.
        self.missed: tuple[dict[str, list[int]], ...] = {}, {}

    def genes(self, row: IdRow) -> Homologs:
        """Each gene once, though the row may name several of its proteins."""
        found: list[dict[str, None]] = [{} for _ in self._lookups]
        for column, ids in enumerate(row.cells):
            tables = self._all_tables if self._tables_of is None else self._tables_of.get(column)
            if not tables:
                continue
            for name in ids:
                table = tables[0] if len(tables) == 1 else self._table_of(name, tables, row.line)
                if table is None:
                    continue
                if gene := self._lookups[table].gene(name):
                    found[table][gene] = None
                else:
                    self.missed[min(table, 1)].setdefault(name, []).append(self._rows)
        self._rows += 1
        return tuple(map(list, found))

    def _table_of(self, name: str, tables: list[int], line: int) -> int | None:
        """The table that knows the id most surely. If none does, one of the side that it is like.

        None if that does not decide, as for the ids of a third species.
        """
        ranked = sorted(
            ((self._lookups[each].sureness(name), each) for each in tables), reverse=True
        )
        (best, table), (second, rival), *_ = ranked
        if second >= ALIAS and (best == OWN or self._is_in_two_parts(name, table, rival)):
            raise self._text.error(
                f"{quote(name)} is a gene of both tables, and the columns do not tell them apart; "
                "give each genome its own ids",
                line,
            )
        if best > second or 0 not in tables:
            return table
        if best != UNKNOWN:
            return None
        alike = {min(each, 1) for each in tables if self._lookups[each].resembles(name)}
        return alike.pop() if len(alike) == 1 else None

    def _is_in_two_parts(self, name: str, *tables: int) -> bool:
        return all(table > 0 and self._lookups[table].gene(name) for table in tables)


def _nothing_matches(text: Text, table: GeneTable, columns: list[IdColumn]) -> InputError:
    examples = ", ".join(quote(column.ids[0]) for column in columns[:_SHOWN_COLUMNS])
    return text.error(
        f"no id matches a gene of {table.text.name or table.name}. That table has ids "
        f"such as {quote(next(iter(table.genes)))}; this one has {examples or 'none'}"
    )
