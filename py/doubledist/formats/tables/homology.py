"""Homology tables. A row is a group of gene ids, and a column is often one genome.

OrthoFinder, jcvi anchors, YGOB pillars, WGDI alignments, BioMart, MCScanX blocks and plain pairs
all have that form.
"""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..text import Text, is_comment

# A gene of SynMap, after the cell that names its genome.
GENE = re.compile(
    r'(?<![^\s,;"])([^\s,;"_|]++)[^\s,;"|]*+[\s,;"]++'
    r'([^\t,;"|]++)\|\|(\d{1,18})\|\|(\d{1,18})\|\|(.+?)\|\|(-?1|[-+0.]?)(?=\|\||[\s,;"]|$)'
)


_COLLINEAR = re.compile(r'[\s"]*\d+-\s*\d+:[\s,;"]+([^\s,;"]+)[\s,;"]+([^\s,;"]+)')
_SCORE = re.compile(r"\d+(\.\d+)?L?")
Row = tuple[int, list[str]]  # a line's number, and its cells


@dataclass(frozen=True)
class Homology:
    text: Text
    groups: Sequence[tuple[list[str], list[str]]] = ()  # where the format tells the genomes apart

    @property
    def is_collinearity(self) -> bool:
        """Whether these are the blocks of MCScanX."""
        return any(map(_COLLINEAR.match, self.text.sample()))

    def rows(self) -> Iterator[Row]:
        """A cell can hold several ids. Whether a space parts two depends on the genomes."""
        content, sample = self.text.content, "\n".join(self.text.sample())
        anchors = content.lstrip().startswith("###")
        delimiter = next((mark for mark in "\t;," if mark in sample), "")
        for number, line in enumerate(content.split("\n"), 1):
            if not line.strip(' \t,;"') or is_comment(line):
                continue
            if ":" in line and (pair := _COLLINEAR.match(line)):
                cells = [pair[1], pair[2]]
            elif "||" in line and len(line) < 4000 and len(genes := GENE.findall(line)) == 2:
                cells = [gene[4] for gene in genes]
            elif delimiter and '"' in line and len(line) < csv.field_size_limit():
                cells = next(csv.reader([line], delimiter=delimiter))
            else:
                cells = line.split(delimiter or None)
            if anchors and len(cells) > 2 and _SCORE.fullmatch(cells[2].strip()):
                del cells[2]  # a score could pass for a numeric id
            yield number, cells
