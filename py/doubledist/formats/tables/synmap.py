"""CoGe SynMap (DAGChainer): one file with a row for each pair of genes, and both their places.

    a6807_1   1||2164||2829||Sb01g000200||1||...   2164   2829   b8082_1   1||299543950||...

A gene is chromosome, start, end, id and strand, after a cell that starts with its genome's name.
"""

from ...model.survey import Locus
from ...model.words import quote
from ..text import Text
from . import pieces
from .cells import is_empty_or_comment
from .homology import Homology, SynMapGene, synmap_genes
from .table import GeneTable

_SIGNS = {"1": "+", "-1": "-"}


def read(text: Text) -> tuple[tuple[GeneTable, ...], Homology]:
    """The two gene tables, in the order of the first row, and the pairs between them."""
    tables: list[GeneTable] = []
    pairs = []
    for number, line in enumerate(text.content.split("\n"), 1):
        if is_empty_or_comment(line):
            continue
        if not tables and "||" not in line:
            text.note_title(number, line)
            continue
        genes = synmap_genes(line)
        if len(genes) != 2:
            wanted = "two genes, each as chromosome||start||end||id||strand"
            raise text.error(f"a row of SynMap has {wanted}; this is {quote(line)}", number)
        if not tables:
            tables = [GeneTable(text, gene.genome) for gene in genes]
        first, second = genes
        if first.genome == tables[1].name and second.genome != tables[1].name:
            first, second = second, first
        _add(tables[0], first, number)
        _add(tables[1], second, number)
        pairs.append((first.name, second.name))
    if not tables:
        raise text.error("there are no genes here")
    text.note("SynMap lists only the genes of its blocks, so all counts are of those")
    for table in tables:
        pieces.join(table)
    return tuple(tables), Homology(text, _distinct(pairs, tables))


def _distinct(
    pairs: list[tuple[str, str]], tables: list[GeneTable]
) -> list[tuple[list[str], list[str]]]:
    """Each pair of genes once, though it may be in several blocks, or under several isoforms."""
    one, other = (table.aliases for table in tables)
    of_genes = dict.fromkeys((one.get(a, a), other.get(b, b)) for a, b in pairs)
    return [([a], [b]) for a, b in of_genes]


def _add(table: GeneTable, written: SynMapGene, line: int) -> None:
    """A gene is listed once for each of its pairs. If its places differ, the lowest counts."""
    _, chromosome, start, end, name, strand = written
    gene = Locus(name, chromosome, int(start), int(end), _SIGNS.get(strand, strand), line)
    known = table.genes.setdefault(name, gene)
    if known.chromosome != chromosome:
        message = f"the id {quote(name)} is on another chromosome on line {known.line}"
        raise table.text.error(message, line)
    if known is not gene and gene < known:
        table.genes[name] = gene
