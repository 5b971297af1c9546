"""Few genes: each is a labelled arrow."""

from ...graph import OTHER_END
from ...graph.breakpoint import BreakpointGraph
from ..shapes import (
    Block,
    Shape,
    shape,
    short_names,
    text_width,
    title,
)
from .glyphs import arrow, indent, marks, paint, row_name
from .tracks import Ancestry, Track

_GENE_HEIGHT, _GAP = 26, 9


class Genes:
    shows_breakpoints = True
    explanation = "Colour: the chromosome that a gene comes from. [ ] is linear, ( ) is circular."

    def __init__(
        self,
        graph: BreakpointGraph,
        ancestry: Ancestry,
        tracks: list[Track],
        width: float,
    ) -> None:
        self.graph, self.ancestry, self.width = graph, ancestry, width
        self.labels = short_names(map(graph.name_of, range(0, len(graph.s), 2)), 10)
        self.gene_width = max(44, *(text_width(name, 13) + 28 for name in self.labels.values()))
        self.indent = indent(tracks) + 18

    def track(self, track: Track) -> Block:
        """Short chromosomes share a line and long ones wrap. One frame holds all genes."""
        pitch, line_height = self.gene_width + _GAP, _GENE_HEIGHT + 18
        fit = max(1, int((self.width - self.indent - 12) // pitch))
        extras, genes = [], {}
        lost = self.graph.ghosts if track.indexed else ()
        x, y, right = 0.0, 10.0, 0.0
        for row in track.rows:
            if x and x + self.indent + pitch * len(row.entries) + 12 > self.width:
                x, y = 0, y + line_height
            extras.append(row_name(row, x + self.indent - 22, y + 18))
            x += self.indent
            extras.append(shape("text", "bracket", "[("[row.circular], x=x - 13, y=y + 19))
            first = next((v for v in row.entries if v not in lost), None)
            for i, v in enumerate(row.entries):
                if i and i % fit == 0:
                    x, y = self.indent, y + line_height
                if v == first and not row.circular:
                    extras += marks(track, v, x - _GAP / 2, y, _GENE_HEIGHT)
                if v in lost:
                    extras.append(self._lost(v, x, y))
                else:
                    genes[v >> 1] = self._gene(v, x, y, track)
                x += pitch
                extras += marks(track, v ^ OTHER_END, x - _GAP / 2, y, _GENE_HEIGHT)
                right = max(right, x + 12)
            extras.append(shape("text", "bracket", "])"[row.circular], x=x + 4, y=y + 19))
            x += 30 if len(row.entries) <= fit else self.width
        layers = [shape("g", "", *(genes[g] for g in sorted(genes))), shape("g", "", *extras)]
        return Block(right, y + _GENE_HEIGHT, layers)

    def _lost(self, v: int, x: float, y: float) -> Shape:
        name, width = self.graph.name_of(v), self.gene_width
        body = arrow(x, y, width, _GENE_HEIGHT, self.graph.gene_at(v).startswith("-"))
        label = shape("text", "", self.labels[name], x=x + width / 2, y=y + 17.5)
        return shape(
            "g", "lost", title(f"{name}, lost from this copy"), body, label, data_gene=name
        )

    def _gene(self, v: int, x: float, y: float, track: Track) -> Shape:
        name, width = self.graph.name_of(v), self.gene_width
        backwards = self.graph.gene_at(v).startswith("-")
        index = shape("tspan", "index", self.graph.copy_of(v) * track.indexed, dy=3)
        label = shape(
            "text", "", self.labels[name], index, x=width / 2 + (2 if backwards else -2), y=17.5
        )
        origin = self.ancestry.origin[v >> 1]
        return shape(
            "g",
            f"gene {paint(origin)}" + " moves" * track.moves,
            title(f"{name}, from chromosome {self.ancestry.label(origin)}"),
            arrow(0, 0, width, _GENE_HEIGHT, backwards),
            label,
            transform=f"translate({x:.1f} {y:.1f})",
            data_gene=name,
        )
