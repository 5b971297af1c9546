"""Gene tables: a row for each gene or feature. One file can hold several genomes.

`recognition` tells whether a text is such a table, and `read` turns it into a `GeneTable` for each
genome. There are three ways to do that:

    gff         GFF3 and GTF, where a gene is spread over many rows
    rows        every table with a row for each gene, once `columns` has found which is which
    condensed   what the page has kept of a large table

On the way, `pieces` makes one gene of many rows, and `alternates` sets alternate loci aside.

The rest is for what says which genes are related:

    homology                        a table with a row for each group of ids
    hits, pangenes                  such rows, made of what BLAST and GENESPACE write
    descent, lifted                 the ids of the gene tables themselves
    synmap, anchorwave, biomart     one file, which has the places of the genes too
"""

from ..text import Text
from . import condensed, gff, rows
from .columns import layout_of
from .recognition import detect as detect
from .recognition import has_strands as has_strands
from .recognition import refuse_fractions as refuse_fractions
from .table import GeneTable as GeneTable

FORMATS = "ygob", "gff3", "bed", "wgdi", "busco", "agora", "table"


def read(text: Text, format: str, columns: str | None = None) -> list[GeneTable]:
    r"""A table for each genome. `columns` is the user's choice, such as ``id=4,chr=1,start=2``.

    >>> (table,) = read(Text("maize.bed", "chr1\t100\t900\tg1\t0\t-"), "bed")
    >>> table.name, table.genes["g1"]
    ('maize', Locus(name='g1', chromosome='chr1', start=100, end=900, strand='-', line=1))
    """
    if condensed.is_condensed(text):
        return condensed.read(text)
    if format == "gff3":
        tables = [gff.read(text)]
        wanted = "gene, mRNA, CDS or exon with an id"
    elif layout := layout_of(text, format, columns):
        tables = rows.read(text, layout)
        wanted = "gene"
    else:
        raise text.error("this is no gene table: it lacks ids, chromosomes or positions")
    if not any(table.genes for table in tables):
        raise text.error(f"this table has no {wanted}")
    return tables
