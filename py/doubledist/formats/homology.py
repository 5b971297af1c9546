"""Homology tables. A row is a group of gene ids.

OrthoFinder, jcvi anchors, YGOB pillars, WGDI alignments and plain pairs all have that form.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from .text import Text, is_comment

_SCORE = re.compile(r"\d+(\.\d+)?L?")


@dataclass(frozen=True)
class Homology:
    text: Text

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """Each line's number and cells. Whether a space parts two ids depends on the genomes."""
        anchors = self.text.content.lstrip().startswith("###")
        for number, line in enumerate(self.text.content.split("\n"), 1):
            if is_comment(line):
                continue
            cells = [cell.strip(' "') for cell in re.split("[\t,;]", line)]
            if (
                anchors
                and len(words := " ".join(cells).split()) == 3
                and _SCORE.fullmatch(words[2])
            ):
                cells = words[:2]  # a score could pass for a numeric id
            yield number, cells
