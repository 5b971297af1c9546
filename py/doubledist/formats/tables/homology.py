"""Homology tables. A row is a group of gene ids, and a column is often one genome.

    OG0000001   Sb01g010   Zm001, Zm002         OrthoFinder; so too YGOB, WGDI and BioMart
    Sb01g010    Zm001      1570                 jcvi's anchors, with a score, in blocks after ###
      0-  1:    Sb01g010   Zm001   2e-80        MCScanX's .collinearity

Here they are only split into cells. Which genes those name is for `pairing.ids` to find.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..text import Text
from .cells import SPACES, Cells, is_empty_or_comment, split_at

# A gene of SynMap, after the cell that names its genome: a6807_1  1||2164||2829||Sb01g000200||1
_GENE = re.compile(
    r"""
    (?<![^\s,;"]) ([^\s,;"_|]++) [^\s,;"|]*+    # the genome: the start of a cell, up to a _
    [\s,;"]++
    ([^\t,;"|]++) \|\|                          # chromosome
    (\d{1,18}) \|\| (\d{1,18}) \|\|             # start and end
    (.+?) \|\|                                  # id
    (-?1|[-+0.]?) (?=\|\||[\s,;"]|$)            # strand
    """,
    re.VERBOSE,
)
# Characters: the pattern can be slow on longer lines. No line of a `Text.sample` is longer, so a
# file of overlong rows is still detected as SynMap, and refused as such.
_LONGEST_SYNMAP_ROW = 4000
_MCSCANX_PAIR = re.compile(r'[\s"]*\d+-\s*\d+:[\s,;"]+([^\s,;"]+)[\s,;"]+([^\s,;"]+)')
_ORTHOFINDER_HEADER = re.compile(r'(?i)[\s"]*(Orthogroup|HOG)[ "]*[\t,;]')
_ANCHOR_SCORE = re.compile(r"\d+(\.\d+)?L?")
_ANCHOR_SCORE_AT = 2


class SynMapGene(NamedTuple):
    """The parts of `_GENE`, as they were written."""

    genome: str
    chromosome: str
    start: str
    end: str
    name: str
    strand: str


def synmap_genes(line: str) -> list[SynMapGene]:
    """The genes in a line. A row of SynMap has two."""
    if len(line) > _LONGEST_SYNMAP_ROW:
        return []
    return list(map(SynMapGene._make, _GENE.findall(line)))


@dataclass(frozen=True)
class Homology:
    """A homology table, of which nothing is known yet but its text."""

    text: Text
    # The genes of each group in the two genomes, where the format itself tells those apart.
    groups: Sequence[tuple[list[str], list[str]]] = ()
    # What `rows` gives, where a reader of that format has made them of the text.
    made_rows: Sequence[tuple[int, Cells]] | None = None

    @property
    def is_collinearity(self) -> bool:
        """Whether these are the blocks of MCScanX."""
        return any(map(_MCSCANX_PAIR.match, self.text.sample()))

    @property
    def is_unmistakable(self) -> bool:
        """Whether it can be told for one without its gene tables."""
        return self.is_collinearity or any(map(_ORTHOFINDER_HEADER.match, self.text.sample()))

    def rows(self) -> Iterator[tuple[int, Cells]]:
        """The cells of each row, after the number of its line.

        A cell can hold several ids. It is left whole, since only the gene tables can tell whether
        a space parts two ids or belongs to one.
        """
        return self._written_rows() if self.made_rows is None else iter(self.made_rows)

    def _written_rows(self) -> Iterator[tuple[int, Cells]]:
        is_anchors = self.text.content.lstrip().startswith("###")
        sample = "\n".join(self.text.sample())
        delimiter = next((mark for mark in "\t;," if mark in sample), SPACES)
        are_blocks = is_anchors or self.is_collinearity
        seen = set[tuple[str, ...]]()
        for number, line in enumerate(self.text.content.split("\n"), 1):
            if is_empty_or_comment(line):
                continue
            cells = _cells(line, delimiter)
            if is_anchors and _has_score(cells):
                del cells[_ANCHOR_SCORE_AT]  # it could pass for a numeric id
            if are_blocks:  # they can overlap, and then list a pair twice
                if tuple(cells) in seen:
                    continue
                seen.add(tuple(cells))
            yield number, cells


def _cells(line: str, delimiter: str) -> Cells:
    """Of a row of MCScanX or SynMap, only the two ids."""
    if ":" in line and (pair := _MCSCANX_PAIR.match(line)):
        return list(pair.groups())
    if "||" in line:
        genes = synmap_genes(line)
        if len(genes) == 2:
            return [gene.name for gene in genes]
    return line.split() if delimiter == SPACES else split_at(line, delimiter)


def _has_score(cells: Cells) -> bool:
    if len(cells) <= _ANCHOR_SCORE_AT:
        return False
    return bool(_ANCHOR_SCORE.fullmatch(cells[_ANCHOR_SCORE_AT].strip()))
