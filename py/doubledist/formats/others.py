"""Files of neighbouring tools that cannot serve: what each is, and what to give in its place."""

import re

from .text import Text

_GENES = "Give a table of genes, such as GFF3 or BED"
_ORDERS = (
    "The distance needs the order of genes or synteny blocks, or gene tables with a homology table"
)
_GROUPS = "Give Orthogroups.tsv or N0.tsv"
# What its first lines look like, what it is, and the way out.
_OTHERS = (
    (r"(?i)\s*<(!doctype|html|\?xml|svg)", "a web page or an XML file", _ORDERS),
    (r"@.*\n.*\n\+.*\n", "a FASTQ file of sequences", _ORDERS),
    (r"##fileformat=VCF", "a VCF file of variants", _GENES),
    (r"@(HD\tVN|SQ\tSN):", "a SAM file of alignments", _GENES),
    (r"LOCUS {3,}\S+ +\d+ bp", "a GenBank flat file", "Give the GFF3 of the same assembly"),
    (r"ID   \S+;.* BP\.", "an EMBL flat file", "Give the GFF3 of the same assembly"),
    (
        r"##maf|.*\n(NUCMER|PROMER)\n|\S+(\t\d+){3}\t[-+]\t\S+(\t\d+){6}",
        "an alignment of sequences",
        _ORDERS,
    ),
    (r"\s*\(.*,.*:\d.*\)\S*;\s*\Z", "a Newick tree", _ORDERS),
    (
        r"Orthogroup[\t,;].*[\t,;]Total\s*\n\S+([\t,;]\d+)+\s*\n",
        "OrthoFinder's table of gene counts",
        _GROUPS,
    ),
    (r"(OG\d{7}\n){2}", "OrthoFinder's list of orthogroup names", _GROUPS),
    (r"(?s)# BUSCO version.{,2000}C:[\d.]+%\[S:", "BUSCO's summary", "Give its full_table.tsv"),
    (
        r"(StartGeneA.*\n)?(\d*+[^\s,;]++[\t ,;]){4}\d+[\t ,;][-+][\t ,;]*(\n|\Z)",
        "jcvi's .simple file, which has only the ends of blocks",
        "Give the .anchors file that it was made from",
    ),
    (r"([^\t\n]+\t\d+\t\d+\t[5-8]0\t[5-8][12](\n|\Z))", "a FASTA index (.fai)", _GENES),
)


def refuse_others(text: Text) -> None:
    start, lines = text.content[:4000], text.sample()
    if not lines:
        raise text.error("there are no genes here: it is empty, or all comments")
    for pattern, kind, way_out in _OTHERS:
        if re.match(pattern, start):
            raise text.error(f"this is {kind}. {way_out}")
    body = [line for line in lines if not line.startswith(">")]
    letters = body and all(re.fullmatch(r"[A-Za-z*-]+\s*", line) for line in body)
    bases = all(re.fullmatch(r"[ACGTUN]{4,}\s*", line, re.IGNORECASE) for line in body)
    if letters and lines[0].startswith(">") and (bases or max(map(len, body)) >= 25):
        raise text.error(f"this is a FASTA file of sequences. {_ORDERS}")
