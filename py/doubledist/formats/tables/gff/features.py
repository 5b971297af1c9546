"""Building genes from the features of a GFF3 or GTF file, in one pass and in any order of rows.

In GFF3 each feature names its parent:

    region or operon  <-  gene  <-  transcript  <-  exon or CDS

Any level can be missing, so a gene is the highest feature below the regions. A parent whose own
row has not come is taken for a gene that spans its children. That is put right at the end if the
row did come, and was that of a transcript or a region. In GTF every row names its gene.
"""

import re
from collections.abc import Callable
from functools import cache

from ....model.survey import Locus
from ...text import Text
from ..cells import Cells
from ..table import GeneTable
from .claims import Claims
from .escapes import unescaped
from .row import (
    ATTRIBUTES,
    CDS,
    CHROMOSOME,
    END,
    EXON,
    GENE,
    REGION,
    SOURCE,
    START,
    STRAND,
    TRANSCRIPT,
    gff3_attributes,
    gtf_attributes,
)

# NCBI and Ensembl write ID=gene-Adh1 or ID=gene:Adh1, where other files have Adh1.
_TYPE_PREFIX = re.compile(r"(gene|rna|cds|transcript|mRNA|CDS)[-:]")
_IN_NO_LINE = "\n"
_IN_A_CDS = "\tCDS\t"

# Chromosome, start, end, strand and line: a `Locus` that has no name yet.
_Site = tuple[str, int, int, str, int]

# The lines that can be skipped, since they are parts of the transcript that was just read, as
# (containing, ending, unless): they contain the first text or end with the second, and do not
# contain the third. That lets through the first piece of the CDS, which has the id of the protein.
# Like `_Site` it is a plain tuple for speed: one is made for nearly every row that is read.
_KnownRows = tuple[str, str, str]
_NO_ROWS: _KnownRows = _IN_NO_LINE, _IN_NO_LINE, _IN_NO_LINE


class Features:
    """The genes so far. `add` each row that is not among the `known_rows`, then take `table`."""

    def __init__(self, text: Text, position: Callable[[str], int | None]) -> None:
        self._position = position
        self.known_rows = _NO_ROWS
        self._table = GeneTable(text, text.stem)
        self._names = Claims(self._table)
        self._declared: set[str] = set()  # the genes that have a row of their own
        self._regions: set[str] = set()  # they can be parents, but are no genes
        self._gene_of: dict[str, str] = {}  # by transcript
        self._early: dict[str, Locus] = {}  # transcripts whose parent was not known to be a gene
        self._last_named = ""  # the last transcript for which the ids of a part were recorded
        self._chromosome = cache(unescaped)  # so all genes of a chromosome share one string

    def add(self, kind: str, cells: Cells, line: int) -> bool:
        """Take in a feature. False if it has no positions."""
        attributes = cells[ATTRIBUTES]
        _, names_parent, after = attributes.partition("Parent=")
        if names_parent and kind in (EXON, CDS):
            # A short cut for the commonest rows, which needs the parent as it was written.
            parent = after.partition(";")[0]
            if parent in self._gene_of and "%" not in parent:
                if kind == CDS and parent != self._last_named:
                    self._add_names(self._gene_of[parent], gff3_attributes(attributes))
                    self._last_named = parent
                    self._skip_children(parent, unless=_IN_NO_LINE)
                return True

        start, end = self._position(cells[START].strip()), self._position(cells[END].strip())
        if start is None or end is None:
            return False
        chromosome = self._chromosome(cells[CHROMOSOME].strip())
        place = chromosome, start, end, cells[STRAND].strip(), line
        if cells[SOURCE] == "Liftoff":
            self._table.is_lifted = True
        if not names_parent and "gene_id " in attributes and "ID=" not in attributes:
            self._add_gtf(kind, gtf_attributes(attributes), place)
        elif kind == REGION:
            self._regions.add(gff3_attributes(attributes).get("ID", ""))
            if "is_circular=true" in attributes.lower():
                self._table.circular.add(chromosome)
            self._names.describe(chromosome, attributes)
        else:
            self._add_gff3(kind, gff3_attributes(attributes), place)
        return True

    def _add_gff3(self, kind: str, attributes: dict[str, str], place: _Site) -> None:
        name = attributes.get("ID", "")
        parent = attributes.get("Parent", "")
        is_highest = not parent or parent in self._regions or parent == name
        if kind == GENE or is_highest:  # a gene is one, whatever holds it
            if kind == EXON or not name:
                return
            gene = name
            self._declared.add(gene)
            self._place(gene, kind, place)
        else:
            gene = self._gene_of.get(parent, parent)
            is_transcript = kind == TRANSCRIPT and name
            if is_transcript:
                self._gene_of[name] = gene
                self._skip_children(name, unless=_IN_A_CDS)
            if gene not in self._declared:
                self._place(gene, kind, place)
                if is_transcript:
                    self._early[name] = Locus(name, *place)
        if kind != EXON:
            self._add_names(gene, attributes)

    def _place(self, gene: str, kind: str, place: _Site) -> None:
        """A gene may have several rows of its own, but those of Liftoff are copies."""
        is_copy = kind == GENE and self._table.is_lifted
        self._table.add(Locus(gene, *place), in_pieces=not is_copy)

    def _skip_children(self, transcript: str, unless: str) -> None:
        if "%" in transcript:  # in a line, this text would be an escape, and so another name
            self.known_rows = _NO_ROWS
        else:
            self.known_rows = f"Parent={transcript};", f"Parent={transcript}", unless

    def _add_gtf(self, kind: str, attributes: dict[str, str], place: _Site) -> None:
        gene = attributes.pop("gene_id", "")
        if not gene:
            return
        self._place(gene, kind, place)
        if kind in (GENE, TRANSCRIPT):
            self._declared.add(gene)
        transcript = attributes.get("transcript_id", "")
        if kind == CDS or transcript != self._last_named:
            self._add_names(gene, attributes)
            self._last_named = transcript
        # A gene with no row of its own is as long as its exons, so those cannot be skipped.
        if gene in self._declared and transcript and transcript != gene:
            unless = _IN_NO_LINE if kind == CDS else _IN_A_CDS
            self.known_rows = f'transcript_id "{transcript}";', _IN_NO_LINE, unless

    def _add_names(self, gene: str, attributes: dict[str, str]) -> None:
        """Let a gene answer to what one of its features is called. This uses up `attributes`."""
        attributes.pop("Parent", "")
        symbol = attributes.pop("Name", "") or attributes.pop("gene_name", "")
        if official := attributes.pop("gene", ""):  # RefSeq and SGD, where Name may be an id
            self._names.symbol(official, gene)
        ids = set(attributes.values())
        own_id = attributes.get("ID", "")
        if prefix := _TYPE_PREFIX.match(own_id):
            ids.add(own_id[prefix.end() :])
        if symbol and symbol not in ids:
            self._names.symbol(symbol, gene)
        ids.discard(gene)
        for alias in ids:
            self._names.alias(alias, gene)

    def table(self) -> GeneTable:
        """The genes, once all rows have been added."""
        table = self._table
        self._undo_false_genes()
        for transcript, gene in self._gene_of.items():
            table.aliases[transcript] = gene if gene in table.genes else transcript
        for gene in table.genes:
            if prefix := _TYPE_PREFIX.match(gene):
                table.aliases.setdefault(gene[prefix.end() :], gene)
        self._names.settle()
        return table

    def _undo_false_genes(self) -> None:
        """Remove the parents that were taken for genes, and turned out to be something else."""
        table = self._table
        true_gene = {}  # of the transcripts among them
        undeclared = [name for name in table.genes if name not in self._declared]
        for name in undeclared:
            if name in self._regions:
                table.set_places(name, [])
            elif name in self._gene_of:
                true_gene[name] = self._gene_of[name]
                table.set_places(name, [])
        # A transcript directly below a region is itself the gene.
        for transcript, locus in self._early.items():
            if self._gene_of[transcript] in self._regions:
                table.genes[transcript] = locus
                table.aliases[transcript] = transcript
        if true_gene:
            for names in table.aliases, table.symbols:
                for name, gene in names.items():
                    names[name] = true_gene.get(gene, gene)
