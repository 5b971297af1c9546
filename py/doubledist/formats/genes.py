"""What the readers of gene orders share: headers, the limit on size, and collecting the genes.

A *header* is a line such as ``>S``. It names a genome, or in infercars a block.
"""

import re
from dataclasses import replace

from ..model.comparison import Located
from ..model.genome import Chromosome, Genome
from ..model.survey import Origin
from ..model.words import quote
from .spelling import COMMON_SIGNS, IS_CIRCULAR, is_writable
from .text import MAX_GENES, Text, is_comment

_PADDING = ' \t,;"'  # what a spreadsheet puts around a cell
_COMMENT_IN_HEADER = re.compile(r"\s(?://|#\s)")  # not the # of ">strain #2"
_COUNTED_AT_ONCE = 1 << 20  # characters
_GENES_OF_A_FAMILY = 3  # one in S and two in D


def is_header(line: str) -> bool:
    """Whether a line starts with >, also after a spreadsheet's empty cells and quotes."""
    return line.lstrip(_PADDING).startswith(">")


def header_name(line: str) -> str:
    """The name in a header, without a comment, empty cells or a closing $.

    >>> header_name("> S.  cerevisiae // the outgroup"), header_name('">D",,')
    ('S. cerevisiae', 'D')
    """
    after_mark = line.lstrip(_PADDING)[1:]
    name = _COMMENT_IN_HEADER.split(after_mark, maxsplit=1)[0]
    return " ".join(name.rstrip(_PADDING + "$").split())


def has_content(line: str) -> bool:
    """Whether a line is neither blank, nor a row of empty cells, nor a comment."""
    return line.strip(" \t,;") != "" and not is_comment(line)


def check_size(text: Text) -> None:
    """Refuse a text of too many words. They are counted in pieces, to need little memory."""
    content = text.content
    if len(content) <= 2 * MAX_GENES:  # a word and its separator take two characters at least
        return
    words = 0
    for start in range(0, len(content), _COUNTED_AT_ONCE):
        piece = content[start : start + _COUNTED_AT_ONCE]
        words += len(piece.replace(",", " ").replace(";", " ").split())
        if words > MAX_GENES:
            raise text.error(
                f"too large: the limit is {MAX_GENES:,} genes and terminators "
                f"({MAX_GENES // _GENES_OF_A_FAMILY:,} families of two copies)"
            )


def note_empty(text: Text, lines: list[int]) -> None:
    """Tell of the chromosomes that had no genes, given the line of each."""
    if lines:
        text.note(f"chromosomes with no genes are left out: {len(lines)}, from line {lines[0]}")


class GenomeBuilder:
    """Collects one genome's chromosomes, and the lines that its genes are on.

    >>> builder = GenomeBuilder(Text("pair.txt", ""), "S", line=1)
    >>> builder.add(["1", "-2"], line=2)
    >>> builder.add(["3"], line=3)
    >>> builder.close(circular=True)
    True
    >>> located = builder.build()
    >>> print(located.genome, located.origin.line_of(2))
    (1 -2 3) 3
    """

    def __init__(self, text: Text, name: str, line: int) -> None:
        self.name = name
        self.open_since = 0  # the line on which the open chromosome began
        self._text = text
        self._name_line = line
        self._chromosomes: list[Chromosome] = []
        self._open_genes: list[str] = []
        self._gene_count = 0
        self._lines: list[int] = []  # this and the next are those of `Origin`
        self._firsts: list[int] = []

    def add(self, genes: list[str], line: int) -> None:
        """Append genes of one line to the open chromosome."""
        if not self._open_genes:
            self.open_since = line
        self._lines.append(line)
        self._firsts.append(self._gene_count)
        self._gene_count += len(genes)
        self._open_genes += genes

    def close(self, circular: bool, name: str = "") -> bool:
        """End the open chromosome. Returns False if it has no genes, and so is left out."""
        if not self._open_genes:
            return False
        self._chromosomes.append(Chromosome(tuple(self._open_genes), circular, name))
        self._open_genes = []
        return True

    def build(self, guess_signs: bool = True) -> Located:
        """The genome of the closed chromosomes.

        Some tools write 3+ and 3-. With `guess_signs`, a genome is read so if all its genes are.
        """
        if not self._chromosomes:
            message = f"the genome {quote(self.name)} has no genes"
            if self.name[-1] in IS_CIRCULAR:  # as in ">S 1 2 3 |"
                message += "; they go below its name"
            raise self._text.error(message, self._name_line)
        genome = Genome(self.name, tuple(self._chromosomes))
        if guess_signs and all(map(_has_sign_behind, genome.genes())):
            self._text.note(f"the genes of {self.name} have their signs after them")
            genome = Genome(self.name, tuple(map(_with_signs_in_front, genome.chromosomes)))
        return Located(genome, Origin(self._text.name, self._lines, self._firsts))


def _has_sign_behind(gene: str) -> bool:
    return gene[-1] in COMMON_SIGNS and is_writable(gene[:-1])


def _with_signs_in_front(chromosome: Chromosome) -> Chromosome:
    genes = (COMMON_SIGNS[gene[-1]] + gene[:-1] for gene in chromosome.genes)
    return replace(chromosome, genes=tuple(genes))
