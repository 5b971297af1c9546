"""The gene and the genome of each id in a table of hits.

This only has to be good enough to rank the hits: isoforms should count as one gene, and the hits
in one genome should not compete with those in another. The ids that are kept stay as they were
written, and `pairing.ids` matches them as it does those of any homology table.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..table import GeneTable

NO_GENE = -1

_IN_SEVERAL = -1  # in place of a table's number
_IN_NONE = -2
_PART = re.compile(r"[^-._|:]+")  # of an id such as lcl|NC_1.1_prot_XP_7.1_17
_MOST_PARTS = 10  # longer ids are looked up only as they are
_LEADING_LETTERS = re.compile(r"\D*")
_FROM_LAST_NUMBER = re.compile(r"\d+\D*$")
# Shares that were chosen to lie far from both cases: hardly any, and most.
_RECOGNISED = 0.1  # of a table's genes; with fewer, its ids are taken to be spelled otherwise
_SHARED = 0.1  # of the ids; with more in several tables, ids do not tell the genomes apart


class Searched(NamedTuple):
    """The genes that were searched. They are numbered by genome, and then by name."""

    ids: list[str]  # one of each gene's
    genomes: list[int]  # of each gene
    # For each id of the table, its gene as a query and as a subject, or else NO_GENE.
    as_query: list[int]
    as_subject: list[int]
    strangers: list[str]  # the ids that have no gene

    @property
    def genome_count(self) -> int:
        return self.genomes[-1] + 1 if self.genomes else 0


class _Whose(NamedTuple):
    """What an id stands for. The first two fields together are its genome."""

    table: int
    label: str  # what else may tell species apart: the start of the id, or of the chromosome
    gene: str


def identify(ids: list[str], tables: Sequence[GeneTable]) -> Searched:
    """Ids of no gene table are left out, unless they could be those of a table that has none."""
    index = _index(tables)
    found = [_look_up(name, index) for name in ids]
    genes_of = Counter(each.table for each in set(found))
    is_unrecognised = any(
        genes_of[number] + genes_of[_IN_SEVERAL] < _RECOGNISED * len(table.genes)
        for number, table in enumerate(tables)
    )
    whose = [each if is_unrecognised or each.table != _IN_NONE else None for each in found]
    genomes = {each[:2] for each in whose if each}
    shared = [each for each in found if each.table == _IN_SEVERAL and not each.label]
    if len(genomes) > 1 and len(shared) <= _SHARED * len(ids):
        return _numbered(ids, whose, whose)
    # What is left is to take the queries for one genome, and the subjects for the other.
    as_query, as_subject = ([_Whose(side, "", each.gene) for each in found] for side in (0, 1))
    return _numbered(ids, as_query, as_subject)


def _index(tables: Sequence[GeneTable]) -> dict[str, _Whose]:
    """What each name in the gene tables stands for. A symbol gives way to an id."""
    by_symbol: dict[str, _Whose] = {}
    by_id: dict[str, _Whose] = {}
    for number, table in enumerate(tables):
        genes = {}
        for name, locus in table.genes.items():
            # A lone table has several species, as in MCScanX: vv12 is of grape, and pt3 of poplar.
            label = _FROM_LAST_NUMBER.sub("", locus.chromosome) if len(tables) == 1 else ""
            genes[name] = _Whose(number, label, name)
        ids = table.aliases | {name: name for name in genes}
        for names, index in (table.symbols, by_symbol), (ids, by_id):
            for name, gene in names.items():
                if gene in genes:
                    index[name] = _Whose(_IN_SEVERAL, "", name) if name in index else genes[gene]
    return by_symbol | by_id


def _look_up(name: str, index: dict[str, _Whose]) -> _Whose:
    """By the id, or else by the longest part of it that is known. A prefix may name a species."""
    if name in index:
        return index[name]
    for prefix, core in _cores(name):
        if known := index.get(core):
            return known._replace(label=known.label + prefix)
    letters = _LEADING_LETTERS.match(name)
    return _Whose(_IN_NONE, letters[0] if letters else "", name)


def _cores(name: str) -> Iterator[tuple[str, str]]:
    """What could be left of an id without its decorations, each after the id's prefix if it is cut.

    >>> list(_cores("Zm|g7.1"))
    [('', 'Zm|g7'), ('Zm', 'g7.1'), ('', 'Zm'), ('Zm', 'g7')]
    """
    parts = list(_PART.finditer(name))
    if len(parts) > _MOST_PARTS:
        return
    for length in range(len(parts) - 1, 0, -1):
        for first, last in zip(parts, parts[length - 1 :], strict=False):
            core = name[first.start() : last.end()]
            if not core.isdecimal():  # which would match a numeric id too easily
                yield ("" if first is parts[0] else parts[0][0]), core


def _numbered(
    ids: list[str], as_query: Sequence[_Whose | None], as_subject: Sequence[_Whose | None]
) -> Searched:
    """Number the genes and genomes in sorted order, which is the same for any order of the rows."""
    id_of: dict[_Whose, str] = {}
    for side in as_query, as_subject:
        for name, whose in zip(ids, side, strict=True):
            if whose:
                id_of[whose] = min(name, id_of.get(whose, name))
    genes = sorted(id_of)
    gene_numbers = {whose: number for number, whose in enumerate(genes)}
    genome_numbers = {key: i for i, key in enumerate(dict.fromkeys(each[:2] for each in genes))}
    queries, subjects = (
        [gene_numbers[whose] if whose else NO_GENE for whose in side]
        for side in (as_query, as_subject)
    )
    return Searched(
        ids=[id_of[whose] for whose in genes],
        genomes=[genome_numbers[whose[:2]] for whose in genes],
        as_query=queries,
        as_subject=subjects,
        strangers=sorted(name for name, whose in zip(ids, as_query, strict=True) if not whose),
    )
