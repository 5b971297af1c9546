"""Homology tables, which turn two gene tables into two genomes over the same families.

A row is a group of gene ids: OrthoFinder, jcvi anchors, YGOB pillars, WGDI alignments and plain
pairs all are. Only the genes of the two tables count, and rows that share one are one family.
"""

import re
from collections.abc import Iterator

from ..formats.gene_tables import GeneTable
from ..formats.placed import STRANDS, family_name, in_order
from ..formats.text import Text, is_comment, quote
from ..genome import Genome

Gene = tuple[int, str]  # the table and the id
_GAPS = {"", ".", "-", "---", "*", "NA"}
_SCORE = re.compile(r"\d+(\.\d+)?L?")


def genomes(tables: list[GeneTable], homologs: Text) -> tuple[list[Genome], dict[str, str]]:
    """The two genomes, and the family of each gene that has homologs."""
    families = _families(_groups(tables, homologs))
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
    homologs.note("rows that share a gene are one family, and a gene in no row is a family alone")
    homologs.note("genes are sorted by their start, and every chromosome is linear")
    return found, {name: family for (_, name), family in names.items()}


def _groups(tables: list[GeneTable], homologs: Text) -> list[list[Gene]]:
    known, in_both = _index(tables)
    groups, strangers, matched = [], 0, [0, 0]
    examples: list[str] = []
    for number, ids in _rows(homologs, known):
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
        homologs.note(f"cells that name no gene of the two tables are not used: {strangers:,}")
    return groups


def _index(tables: list[GeneTable]) -> tuple[dict[str, Gene], set[str]]:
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


def _rows(homologs: Text, known: dict[str, Gene]) -> Iterator[tuple[int, list[str]]]:
    anchors = homologs.content.lstrip().startswith("###")
    for number, line in enumerate(homologs.content.split("\n"), 1):
        if is_comment(line):
            continue
        cells = (cell.strip(' "') for cell in re.split("[\t,;]", line))
        ids = [name for cell in cells for name in ([cell] if cell in known else cell.split())]
        if anchors and len(ids) == 3 and _SCORE.fullmatch(ids[2]):
            del ids[2]  # a score could pass for a numeric id
        if ids := [name for name in ids if name not in _GAPS]:
            yield number, ids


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
