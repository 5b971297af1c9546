"""AGORA's ancestors, each of whose genes is listed with the genes that descend from it.

    CAR_1   0   1   -1   A0.17 ENSG017 ENSMUSG042       in the ancestor's gene table
    A0.17 ENSG017 ENSMUSG042                            in ancGenes, its homology table

The descendants are of all species of the run, and in no fixed order.
"""

from collections.abc import Iterable, Sequence

from ..text import Text
from .cells import half_or_more
from .homology import Homology
from .table import GeneTable


def find_families(tables: Sequence[GeneTable]) -> list[str]:
    """Give the tables their families, if one lists its descendants. Returns the notes on that."""
    ancestors = [table for table in tables if table.descendants]
    if len(ancestors) != 1:
        return []
    (ancestor,) = ancestors
    for table in tables:
        table.families = {
            gene: family
            for family in ancestor.genes
            for gene in _own(table, [family, *ancestor.descendants.get(family, "").split()])
        }
    return [f"a family is a gene of {ancestor.name}, with the descendants that it lists"]


def homology_of(text: Text, tables: Sequence[GeneTable]) -> Homology | None:
    """The lists of ancGenes, with a column for each table. None if the text is something else."""
    sample = text.sample()
    is_list_of_ancestor = any(
        table.descendants and half_or_more([line.split()[0] for line in sample], table.genes.get)
        for table in tables
    )
    if not is_list_of_ancestor or any(mark in line for line in sample for mark in "\t,;"):
        return None
    lists = list(Homology(text).rows())
    rows = [(line, [",".join(_own(table, names)) for table in tables]) for line, names in lists]
    if not all(map(any, zip(*(cells for _, cells in rows), strict=True))):
        return None  # the ids of some table are spelled otherwise
    text.note("descendants that are in no gene table are taken to be of other species")
    return Homology(text, made_rows=rows)


def _own(table: GeneTable, names: Iterable[str]) -> list[str]:
    """The genes of a table that go by one of these names."""
    return list(filter(None, map(table.gene_called, names)))
