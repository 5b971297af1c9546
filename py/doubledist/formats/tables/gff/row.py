"""One row of GFF3 or GTF: its columns, the kind of its feature, and its attributes."""

import re
from functools import cache

from .escapes import unescaped

WIDTH = 9
CHROMOSOME, SOURCE, TYPE, START, END, STRAND, ATTRIBUTES = 0, 1, 2, 3, 4, 6, 8
POSITIONS = slice(START, END + 1)

# The kinds of features. They are no Enum, since its members are slow to look up in every row.
GENE, TRANSCRIPT, CDS, EXON, REGION, OTHER = "gene", "transcript", "CDS", "exon", "region", "other"
# How the types of each kind end, as pseudogene and lnc_RNA do. The first that fits counts.
_ENDINGS = {
    GENE: ("gene",),
    TRANSCRIPT: ("rna", "transcript", "gene_segment"),
    CDS: ("cds",),
    EXON: ("exon",),
    REGION: ("region", "chromosome", "contig", "scaffold", "operon", "group", "cluster", "plasmid"),
}
# A type can also be given by its number in the Sequence Ontology.
_ACCESSIONS = {
    "SO:0000704": GENE, "SO:0001217": GENE, "SO:0001263": GENE, "SO:0000336": GENE,
    "SO:0000234": TRANSCRIPT, "SO:0000673": TRANSCRIPT, "SO:0000316": CDS, "SO:0000147": EXON,
    "SO:0000178": REGION, "SO:0000001": REGION, "SO:0000340": REGION,
}  # fmt: skip

_GFF3 = re.compile(
    r"; *(ID|Parent|Name|gene|protein_id|locus_tag|gene_id|transcript_id) *= *([^;,]*)"
)
_GTF = re.compile(r'\b(gene_id|transcript_id|protein_id|locus_tag|gene_name) "?([^";]+)')


@cache
def kind_of(type: str) -> str:
    """What a feature of this type is to a gene.

    >>> kind_of("pseudogene"), kind_of("lnc_RNA"), kind_of("SO:0000316"), kind_of("start_codon")
    ('gene', 'transcript', 'CDS', 'other')
    """
    if type in _ACCESSIONS:
        return _ACCESSIONS[type]
    name = type.strip().lower()
    return next((kind for kind, endings in _ENDINGS.items() if name.endswith(endings)), OTHER)


def gff3_attributes(column: str) -> dict[str, str]:
    """Those that name something. Of several values, such as two parents, only the first.

    >>> gff3_attributes("ID=a%2Cb;Parent=t1,t2;Note=kinase")
    {'ID': 'a,b', 'Parent': 't1'}
    """
    found = dict(_GFF3.findall(";" + column))
    values = "".join(found.values())
    if "%" in values or " " in values:  # seldom, so one test for all is faster
        return {key: unescaped(value.strip()) for key, value in found.items()}
    return found


def gtf_attributes(column: str) -> dict[str, str]:
    """Those that name something. GTF has no escapes.

    >>> gtf_attributes('gene_id "g1"; exon_number "2";')
    {'gene_id': 'g1'}
    """
    return dict(_GTF.findall(column))
