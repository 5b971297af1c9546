"""From the features of a GFF3 or GTF file to its genes, each with all the ids that it goes by.

    chr1  .  gene  100  900  .  +  .  ID=g1;Name=adh1               read: a gene
    chr1  .  mRNA  100  900  .  +  .  ID=t1;Parent=g1               read: t1 is an alias of g1
    chr1  .  exon  100  300  .  +  .  Parent=t1                     skipped
    chr1  .  exon  600  900  .  +  .  Parent=t1                     skipped
    chr1  .  CDS   150  300  .  +  0  Parent=t1;protein_id=p1       read: so is p1
    chr1  .  CDS   600  800  .  +  2  Parent=t1;protein_id=p1       skipped

Most rows are exons and pieces of a CDS, and say nothing new. They are passed over without being
split, so time follows the lines, at little more than a substring search each, and memory follows
the genes. This module goes through the lines, and `features` builds the genes.
"""

from ...placed import STRANDS
from ...text import Text
from ..cells import Cells, Titles, delimiter_of, first_rows, is_no_row, split
from ..positions import are_positions, position, reader_for
from ..table import GeneTable
from .features import Features
from .row import ATTRIBUTES, CDS, EXON, OTHER, POSITIONS, START, STRAND, TYPE, WIDTH, kind_of

_WANTED = "a GFF3 table (chromosome source type start end score strand phase attributes)"


def is_converted_part(cells: Cells) -> bool:
    """Whether this is an exon or a CDS that BEDOPS made a row of BED."""
    feature = as_feature(cells)
    return feature is not cells and is_row(feature) and kind_of(feature[TYPE]) in (EXON, CDS)


def is_row(cells: Cells) -> bool:
    """Whether these cells are a feature. Its attributes may be missing."""
    return (
        len(cells) >= WIDTH - 1
        and cells[STRAND] in (*STRANDS, ".", "?")
        and are_positions(cells[POSITIONS])
    )


def as_feature(cells: Cells) -> Cells:
    """A row that BEDOPS made of a feature, in the order of GFF again. Any other row as it is.

    chr1  99  900  g1  .  +  maker  gene  .  ID=g1
    """
    if len(cells) <= WIDTH or is_row(cells) or (from_zero := position(cells[1])) is None:
        return cells
    chromosome, _, end, _, score, strand, source, type, *rest = cells
    return [chromosome, source, type, str(from_zero + 1), end, score, strand, *rest]


def read(text: Text) -> GeneTable:
    """The genes of a GFF3 or GTF file, which may be streamed."""
    sample = [cell for cells in first_rows(text) for cell in cells[POSITIONS]]
    features = Features(text, reader_for(text, sample))
    titles = Titles(text, _WANTED, POSITIONS)
    delimiter = delimiter_of(text)
    # This loop runs for tens of millions of lines. For speed its two tests are written out, and
    # the three texts that mark the known rows are kept in local names.
    containing, ending, unless = features.known_rows
    for number, line in text.numbered():
        if (containing in line or line.endswith(ending)) and unless not in line:
            continue
        cells = line.split("\t")
        is_as_tools_write_it = (
            len(cells) == WIDTH
            and cells[START].isdecimal()
            and line[0] not in '#"/ '  # not a comment, quoted or indented
            and cells[ATTRIBUTES][:1] != '"'
        )
        if not is_as_tools_write_it:
            if line.startswith((">", "##FASTA")):
                text.note(f"the sequences from line {number} on are not used")
                break
            if is_no_row(line):
                continue
            cells = as_feature(split(line, delimiter))
            if not is_row(cells):
                titles.skip(number, line, cells)
                continue
            cells[ATTRIBUTES:] = [";".join(cells[ATTRIBUTES:])]  # the delimiter may have split them
        titles.left = 0
        kind = kind_of(cells[TYPE])
        if kind != OTHER:
            is_well_formed = features.add(kind, cells, number)
            if not is_well_formed:
                titles.skip(number, line, cells)
            containing, ending, unless = features.known_rows
    return features.table()
