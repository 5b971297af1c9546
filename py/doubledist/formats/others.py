"""Files of neighbouring tools that cannot serve: what each is, and what to give in its place.

Almost any text can be read as a gene order. So these are refused by name, before they are misread.
"""

import re
from typing import NamedTuple

from .text import Text

_START_LENGTH = 4000  # characters, which the patterns are tried on
_SHORTEST_PROTEIN_LINE = 25  # letters; a shorter word may well be a gene's name

_GIVE_GENES = "Give a table of genes, such as GFF3 or BED"
_GIVE_ORDERS = (
    "The distance needs the order of genes or synteny blocks, or gene tables with a homology table"
)
_GIVE_GROUPS = "Give Orthogroups.tsv, or N0.tsv if OrthoFinder is from 2.4 to 3.0"
_GIVE_GFF3 = "Give the GFF3 of the same assembly"


class _OtherFormat(NamedTuple):
    kind: str
    way_out: str
    pattern: str  # verbose, for the start of a file; its comments show a sample


_OTHER_FORMATS = (
    _OtherFormat(
        kind="a web page or an XML file",
        way_out=_GIVE_ORDERS,
        pattern=r"\s* < (?i: !doctype | html | \?xml | svg )    # <!DOCTYPE html>",
    ),
    _OtherFormat(
        kind="a FASTQ file of sequences",
        way_out=_GIVE_ORDERS,
        pattern=r"""
            @ .* \n     # @read1
            .* \n       # ACGT
            \+ .* \n    # +
        """,
    ),
    _OtherFormat(
        kind="a VCF file of variants",
        way_out=_GIVE_GENES,
        pattern=r"\#\#fileformat=VCF    # ##fileformat=VCFv4.2",
    ),
    _OtherFormat(
        kind="a SAM file of alignments",
        way_out=_GIVE_GENES,
        pattern=r"@ (HD \t VN | SQ \t SN) :     # @HD  VN:1.6",
    ),
    _OtherFormat(
        kind="a GenBank flat file",
        way_out=_GIVE_GFF3,
        pattern=r"LOCUS [ ]{3,} \S+ [ ]+ \d+ [ ] bp     # LOCUS    NC_001133  230218 bp",
    ),
    _OtherFormat(
        kind="an EMBL flat file",
        way_out=_GIVE_GFF3,
        pattern=r"ID [ ]{3} \S+ ; .* [ ] BP\.   # ID   X56734; SV 1; linear; 1859 BP.",
    ),
    _OtherFormat(
        kind="an alignment of sequences",
        way_out=_GIVE_ORDERS,
        pattern=r"""
              \#\#maf                                       # MAF:  ##maf version=1
            | .* \n (NUCMER|PROMER) \n                      # MUMmer: two paths, and then NUCMER
            | \S+ (\t\d+){3} \t[-+]\t \S+ (\t\d+){6}        # PAF:  q 90 0 80 + t 99 5 85 78 80 60
        """,
    ),
    _OtherFormat(
        kind="a Newick tree",
        way_out=_GIVE_ORDERS,
        pattern=r"\s* \( .* , .* :\d .* \) \S* ; \s* \Z     # (rice:0.1,maize:0.2);",
    ),
    _OtherFormat(
        kind="OrthoFinder's table of gene counts",
        way_out=_GIVE_GROUPS,
        pattern=r"""
            Orthogroup [\t,;] .* [\t,;] Total \s* \n    # Orthogroup  rice  maize  Total
            \S+ ([\t,;] \d+)+ \s* \n                    # OG0000000   1     2      3
        """,
    ),
    _OtherFormat(
        kind="OrthoFinder's list of orthogroup names",
        way_out=_GIVE_GROUPS,
        pattern=r"(OG \d{7} \n){2}  # OG0000001, alone on its line",
    ),
    _OtherFormat(
        kind="BUSCO's summary",
        way_out="Give its full_table.tsv",
        pattern=r"""
            \# [ ] BUSCO [ ] version    # # BUSCO version is: 5.4.3
            (?s: .{,2000} )
            C: [\d.]+ % \[S:            # C:98.1%[S:96.0%,D:2.1%]
        """,
    ),
    _OtherFormat(
        kind="jcvi's .simple file, which has only the ends of blocks",
        way_out="Give the .anchors file that it was made from",
        pattern=r"""
            (StartGeneA .* \n)?                 # perhaps a header
            ((?! [\d.eE+']++ [\t ,;]) [^\s,;]++ [\t ,;]){4}   # four ids, no numbers: a1 a9 b1 b9
            \d+ [\t ,;] [-+] [\t ,;]* (\n|\Z)   # a score and an orientation:    9 +
        """,
    ),
    _OtherFormat(
        kind="a FASTA index (.fai)",
        way_out=_GIVE_GENES,
        pattern=r"""
            [^\t\n]+ \t \d+ \t \d+              # a name, length and offset:       chr1 230218 6
            \t [5-8]0 \t [5-8][12] (\n|\Z)      # the bases and bytes of a line:   60 61
        """,
    ),
)
_RESIDUES = re.compile(r"[A-Za-z*-]+\s*")  # MKVLA-AG*
_BASES = re.compile(r"[ACGTUN]{4,}\s*", re.IGNORECASE)


def refuse_others(text: Text) -> None:
    """Raise an InputError if a text is empty, or is known to be in a format that cannot serve."""
    lines = text.sample()
    if not lines:
        raise text.error("there are no genes here: it is empty, or all comments")
    start = text.content[:_START_LENGTH]
    for other in _OTHER_FORMATS:
        if re.match(other.pattern, start, re.VERBOSE):
            raise text.error(f"this is {other.kind}. {other.way_out}")
    if _is_fasta(lines):
        raise text.error(f"this is a FASTA file of sequences. {_GIVE_ORDERS}")


def _is_fasta(lines: list[str]) -> bool:
    """Whether sequences stand below the headers, where UniMoG would have genes."""
    below = [line for line in lines if not line.startswith(">")]
    if not below or not lines[0].startswith(">") or not all(map(_RESIDUES.fullmatch, below)):
        return False
    return all(map(_BASES.fullmatch, below)) or max(map(len, below)) >= _SHORTEST_PROTEIN_LINE
