"""Which columns of a homology table are each genome's.

    Orthogroup   sorghum   maize      rice
    OG1          g1        g4, g9     g2

A column is a genome's if that genome knows its ids. But annotations that were made by one tool all
count their genes alike, as here. Then the headers decide, or the file's name, or the user. The
thresholds were found by trial.
"""

from itertools import combinations

from ...formats.tables.cells import bare
from ...formats.text import Text
from ...model.errors import InputError
from ...model.words import first_few, quote
from .columns import MOST_COLUMNS, WAY_OUT, IdColumn, named_alike
from .lookup import SYMBOL, UNKNOWN, Lookup
from .spelling import respell

# For one genome: the ids that it knows in each column, and how surely.
_Hits = dict[IdColumn, dict[str, int]]

_STRAY = 50  # a column with so many times fewer hits than the best is only the end of long rows
_SAME_IDS = 0.2  # two columns that share more of the smaller one's hits are two species
_NEARLY_AS_GOOD = 0.9  # of the best column's share of known ids
# Columns that a message lists.
_SHOWN_RIVALS = 4
_SHOWN_UNUSED = 8
_SHOWN_CHOICES = 20


def owners(
    text: Text, columns: list[IdColumn], lookups: list[Lookup], named: list[str], notes: list[str]
) -> dict[int, list[int]] | None:
    """The tables whose ids each column holds, by its number; None if the genomes share a column.

    `named` is the user's choice. On the way, each lookup learns how its ids are spelled.
    """
    chosen = _as_named(text, columns, lookups, named) if named else None
    for table, lookup in enumerate(lookups):
        searched = [chosen[table]] if chosen else columns
        others = [other for other in lookups if other is not lookup]
        if example := respell(text, searched, lookup, others):
            note = f"the ids of {lookup.table.name} are spelled in two ways: {example}"
            notes.append(text.about(note))
    if chosen:
        return _by_column([[column] for column in chosen])

    hits = [_hits(columns, lookup) for lookup in lookups]
    owned: list[list[IdColumn]] = [[] for _ in lookups]
    for part in range(1, len(lookups)):
        if any(_is_mixed(hits[0][column], hits[part][column]) for column in columns):
            return None
        genomes = [lookups[0].table.name, lookups[part].table.name]
        of_first, owned[part] = _divided(text, [hits[0], hits[part]], genomes)
        owned[0] += [column for column in of_first if column not in owned[0]]
    if any(column in of_part for of_part in owned[1:] for column in owned[0]):
        return None
    tables_of = _by_column(owned)
    # A column with no header and no known id, such as one of scores, is not worth a note.
    unused = [
        str(column)
        for column in columns
        if column.number not in tables_of and (column.header or any(each[column] for each in hits))
    ]
    if unused:
        notes.append(text.about(f"columns that are not used: {first_few(unused, _SHOWN_UNUSED)}"))
    return tables_of


def _by_column(owned: list[list[IdColumn]]) -> dict[int, list[int]]:
    """From the columns of each table to the tables of each column."""
    tables_of: dict[int, list[int]] = {}
    for table, columns in enumerate(owned):
        for column in columns:
            tables_of.setdefault(column.number, []).append(table)
    return tables_of


def _as_named(
    text: Text, columns: list[IdColumn], lookups: list[Lookup], named: list[str]
) -> list[IdColumn]:
    """The user's column for each table. The parts of D have one together, or one each.

    They are given as S and D, which need not be the order of the tables. So they are exchanged if
    more ids are known that way round.
    """
    if len(named) not in (2, len(lookups)) or len(set(named)) < len(named):
        each = ", or one for each subgenome" if len(lookups) > 2 else ""
        raise InputError(
            f"name two columns of the homology table, such as 2,3{each}; "
            f"got {quote(','.join(named))}"
        )
    as_given = [_column_called(name, columns, text) for name in named]

    def for_each_table(order: list[IdColumn]) -> list[IdColumn]:
        return order + [order[-1]] * (len(lookups) - len(order))

    def known_ids(order: list[IdColumn]) -> int:
        tables = zip(order, lookups, strict=True)
        return sum(1 for column, lookup in tables for name in column.ids if name in lookup)

    return max(for_each_table(as_given), for_each_table(as_given[::-1]), key=known_ids)


def _column_called(name: str, columns: list[IdColumn], text: Text) -> IdColumn:
    for column in columns:
        if name in (column.header, str(column.number + 1)):
            return column
    listed = ", ".join(map(str, columns[:_SHOWN_CHOICES]))
    raise text.error(f"there are no ids in a column {quote(name)}; they are in {listed}")


def _hits(columns: list[IdColumn], lookup: Lookup) -> _Hits:
    hits: _Hits = {}
    for column in columns:
        judged = zip(column.ids, map(lookup.sureness, column.ids), strict=True)
        hits[column] = {name: sureness for name, sureness in judged if sureness != UNKNOWN}
    return hits


def _share_known(column: IdColumn, hits: _Hits) -> float:
    return len(hits[column]) / len(column.ids)


def _is_mixed(first: dict[str, int], second: dict[str, int]) -> bool:
    """Whether a column has ids of each genome that the other lacks. Symbols are no evidence."""

    def has_more(one: dict[str, int], other: dict[str, int]) -> bool:
        return any(sureness > SYMBOL and name not in other for name, sureness in one.items())

    return has_more(first, second) and has_more(second, first)


def _divided(text: Text, hits: list[_Hits], genomes: list[str]) -> list[list[IdColumn]]:
    """The columns of each side. Both keep a column that neither can do without."""
    owned = [_candidates(hits[side], genomes[side]) for side in (0, 1)]
    if owned[0] == owned[1] and len(owned[0]) == 2:
        # jcvi names a file after the two genomes, in the order of its columns: out.poly.anchors
        in_name = text.file_name.split(".")[:2]
        if sorted(in_name) == sorted(genomes):
            owned = [[owned[0][in_name.index(genome)]] for genome in genomes]
    # The side with less choice goes first, and what it takes is no longer open to the other.
    for side in sorted((0, 1), key=lambda side: len(owned[side])):
        owned[side] = _of_one_species(text, owned[side], hits[side], genomes[side])
        left_over = [column for column in owned[1 - side] if column not in owned[side]]
        if left_over:
            owned[1 - side] = left_over
    return owned


def _candidates(hits: _Hits, genome: str) -> list[IdColumn]:
    """The columns that could be a genome's."""
    found = [column for column in hits if hits[column]]
    if headed_so := [column for column in found if bare(column.header) == bare(genome)]:
        return headed_so
    # A column of symbols fits every species that has such symbols.
    found = [column for column in found if _is_half_ids(hits[column])] or found
    # A column with a header must fit at least half as well as the best.
    best = max((_share_known(column, hits) for column in found), default=0)
    return [
        column for column in found if not column.header or _share_known(column, hits) >= best / 2
    ]


def _is_half_ids(known: dict[str, int]) -> bool:
    ids = [name for name, sureness in known.items() if sureness > SYMBOL]
    return 2 * len(ids) >= len(known)


def _of_one_species(text: Text, found: list[IdColumn], hits: _Hits, genome: str) -> list[IdColumn]:
    """All these columns, if they hold different genes of the genome, as those of two copies do.

    If they have the same ids they are of several species, and only one is kept: the one that is
    headed most like the genome, or else the one that fits clearly best.
    """
    if not _have_same_ids(found, hits):
        return found
    alike = named_alike({column: column.header for column in found}, genome)
    if alike is not None:
        return [alike]
    most = max(_share_known(column, hits) for column in found)
    best = [column for column in found if _share_known(column, hits) > _NEARLY_AS_GOOD * most]
    if len(best) == 1:
        return best
    listed = " and ".join(map(str, best[:_SHOWN_RIVALS]))
    raise text.error(f"the ids of {genome} could be those in the columns {listed}.{WAY_OUT}")


def _have_same_ids(columns: list[IdColumn], hits: _Hits) -> bool:
    """Whether any two of the columns share many of the ids that the genome knows."""
    most = max((len(hits[column]) for column in columns), default=0)
    full = [hits[column] for column in columns[:MOST_COLUMNS] if len(hits[column]) > most / _STRAY]
    return any(
        len(one.keys() & other) > _SAME_IDS * min(len(one), len(other))
        for one, other in combinations(full, 2)
    )
