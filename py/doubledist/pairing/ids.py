"""From the ids in a homology table to the genes of two gene tables."""

import re
from collections.abc import Iterator, Sequence

from ..formats.tables import GeneTable
from ..formats.tables.homology import Homology
from ..formats.text import quote
from .annotation import Annotation, Group

Gene = tuple[int, int]  # the genome, and the gene's number in it
_GAPS = {"", ".", "-", "---", "*", "NA"}


def groups(
    tables: Sequence[GeneTable], genomes: Sequence[Annotation], homology: Homology, notes: list[str]
) -> list[Group]:
    """The genes of each row."""
    numbers = [{locus.name: i for i, locus in enumerate(genome.loci)} for genome in genomes]
    if homology.pairs:
        return [([numbers[0][a]], [numbers[1][b]]) for a, b in homology.pairs]
    known, in_both = _index(tables, numbers)
    found, strangers, text = [], 0, homology.text
    examples: list[str] = []
    for number, ids in _rows(homology, known):
        if clash := next((name for name in ids if name in in_both), None):
            message = f"{quote(clash)} is a gene of both tables; give each genome its own ids"
            raise text.error(message, number)
        group: Group = [], []
        unknown = []
        for name in ids:
            if gene := known.get(name):
                group[gene[0]].append(gene[1])
            else:
                unknown.append(name)
        found.append(group)
        strangers += len(unknown)
        if len(found) <= 2 and unknown:  # the second row, if the first is a header
            examples = unknown[:3]
    for side, table in enumerate(tables):
        if not any(group[side] for group in found):
            raise text.error(
                f"no id matches a gene of {table.text.name}. That table has ids such as "
                f"{quote(next(iter(table.genes)))}; this one has "
                f"{', '.join(map(quote, examples)) or 'no others'}"
            )
    if strangers:
        unused = f"cells that name no gene of the two tables are not used: {strangers:,}"
        notes.append(text.about(unused))
    return found


def _index(
    tables: Sequence[GeneTable], numbers: list[dict[str, int]]
) -> tuple[dict[str, Gene], set[str]]:
    """Each id's gene, and the ids that could mean a gene of either table."""
    first, second = (
        {alias: (side, own[name]) for alias, name in table.aliases.items() if name in own}
        | {name: (side, i) for name, i in own.items()}
        for side, (table, own) in enumerate(zip(tables, numbers, strict=True))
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
