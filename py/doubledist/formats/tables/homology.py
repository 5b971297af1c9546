"""Homology tables. A row is a group of gene ids.

OrthoFinder, jcvi anchors, YGOB pillars, WGDI alignments, MCScanX blocks and plain pairs all have
that form.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..text import Text, is_comment

_COLLINEAR = re.compile(r"\s*\d+-\s*\d+:\s+(\S+)\s+(\S+)")
_SCORE = re.compile(r"\d+(\.\d+)?L?")


@dataclass(frozen=True)
class Homology:
    text: Text
    pairs: Sequence[tuple[str, str]] = ()  # where the format says which genome each id is from

    @property
    def is_collinearity(self) -> bool:
        """Whether these are the blocks of MCScanX."""
        return any(map(_COLLINEAR.match, self.text.sample()))

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """Each line's number and cells. Whether a space parts two ids depends on the genomes."""
        anchors = self.text.content.lstrip().startswith("###")
        for number, line in enumerate(self.text.content.split("\n"), 1):
            if is_comment(line):
                continue
            if ":" in line and (pair := _COLLINEAR.match(line)):
                yield number, [pair[1], pair[2]]
                continue
            cells = [cell.strip(' "') for cell in re.split("[\t,;]", line)]
            if (
                anchors
                and len(words := " ".join(cells).split()) == 3
                and _SCORE.fullmatch(words[2])
            ):
                cells = words[:2]  # a score could pass for a numeric id
            yield number, cells
