"""From the ids in a homology table to the genes of two gene tables."""

import re
from collections.abc import Iterator, Sequence

from ..formats.gene_tables import GeneTable
from ..formats.homology import Homology
from ..formats.text import quote

Gene = tuple[int, str]  # the table and the id
_GAPS = {"", ".", "-", "---", "*", "NA"}


def groups(tables: Sequence[GeneTable], homology: Homology, notes: list[str]) -> list[list[Gene]]:
    """The genes of each row."""
    homologs = homology.text
    known, in_both = _index(tables)
    groups, strangers, matched = [], 0, [0, 0]
    examples: list[str] = []
    for number, ids in _rows(homology, known):
        if clash := next((name for name in ids if name in in_both), None):
            message = f"{quote(clash)} is a gene of both tables; give each genome its own ids"
            raise homologs.error(message, number)
        group = [known[name] for name in ids if name in known]
        groups.append(group)
        strangers += len(ids) - len(group)
        if len(groups) <= 2 and len(group) < len(ids):  # the second row, if the first is a header
            examples = [name for name in ids if name not in known][:3]
        for side, _ in group:
            matched[side] += 1
    for table, count in zip(tables, matched, strict=True):
        if not count:
            raise homologs.error(
                f"no id matches a gene of {table.text.name}. That table has ids such as "
                f"{quote(next(iter(table.genes)))}; this one has "
                f"{', '.join(map(quote, examples)) or 'no others'}"
            )
    if strangers:
        unused = f"cells that name no gene of the two tables are not used: {strangers:,}"
        notes.append(homologs.about(unused))
    return groups


def _index(tables: Sequence[GeneTable]) -> tuple[dict[str, Gene], set[str]]:
    """Each id's gene, and the ids that could mean a gene of either table."""
    first, second = (
        {alias: (side, name) for alias, name in table.aliases.items() if name in table.genes}
        | {name: (side, name) for name in table.genes}
        for side, table in enumerate(tables)
    )
    known = first | second
    # OrthoFinder writes an underscore for each of these characters.
    respelled = {re.sub("[:,()]", "_", name): gene for name, gene in known.items()}
    return respelled | known, first.keys() & second.keys()


def _rows(homology: Homology, known: dict[str, Gene]) -> Iterator[tuple[int, list[str]]]:
    for number, cells in homology.rows():
        ids = (name for cell in cells for name in ([cell] if cell in known else cell.split()))
        if names := [name for name in ids if name not in _GAPS]:
            yield number, names
