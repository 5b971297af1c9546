"""Tracks under the ancestor: which of its joins are uncertain, and what the inputs say of each.

With few genes, every adjacency has a sign on every track: seen, not contradicted or contradicted.
With many, a track is a strip that is filled as high as the share of adjacencies that are seen, and
has a stroke at each that is contradicted.

                 [ 1   2 ¦ 3 ]           [      ¦        ]
      uncertain          ▲                      ▲
          guide  ---●----×----           ███|██████||█████
       one copy  ---●----●----           ▆▇▆▅▆▇▇▆▅▆|▆▇▆▅▆▇
     other copy  ---○----×----           ▁|▁|▂▁▁|▁▁||▁▁|▁▁
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from ...graph.support import CONTRADICTED, NOT_CONTRADICTED, SEEN, Support, verdicts_in_words
from ...model.words import count
from ..drawing.chromosomes.glyphs import BAR_HEIGHT
from ..drawing.shapes import SAMPLE_HEIGHT, SAMPLE_WIDTH, Entry, Shape, shape, title
from .labels import TO_BASELINE
from .rows import GenomeRow

if TYPE_CHECKING:
    from ...solvers.halving.ancestor import BoundedAncestor

NAME_X = -10  # where the names of rows and of tracks end

_TRACK_HEIGHT = 13
_PADDING = 4  # above the first track, and below the last
_DOT_RADIUS = 4.5
_HALF_SIGN = 4  # of a cross, and of the pointer at an uncertain join
_HALF_STRIP = 5
_BIN_WIDTH = 4  # at most, of the adjacencies that make one column of a strip


class _Evidence(NamedTuple):
    """Whose verdicts a track shows."""

    name: str
    verdict: Callable[[Support], str]


_GUIDE = _Evidence("guide", lambda support: support.verdict_of_guide)
_ONE_COPY = _Evidence("one copy", lambda support: support.verdicts[0])
_OTHER_COPY = _Evidence("other copy", lambda support: support.verdicts[1])


def _evidence(found: "BoundedAncestor") -> list[_Evidence]:
    copies = [_ONE_COPY, _OTHER_COPY]
    return [_GUIDE, *copies] if found.ancestor.problem.is_guided else copies


def height_with_tracks(found: "BoundedAncestor") -> float:
    """That of the ancestor's row and its tracks together."""
    tracks = len(_evidence(found)) + (1 if found.firmness.is_known else 0)
    return BAR_HEIGHT + 2 * _PADDING + _TRACK_HEIGHT * tracks


class SupportTracks:
    """The tracks under the row of an ancestor, which is measured in genes."""

    def __init__(self, found: "BoundedAncestor", row: GenomeRow) -> None:
        self._row = row
        self._firmness = found.firmness
        self._evidence = _evidence(found)
        self.bottom = row.top + height_with_tracks(found)
        # The adjacencies of each chromosome that is shown, each with its x.
        self._shown: defaultdict[int, list[tuple[Support, float]]] = defaultdict(list)
        for support in found.ancestor.supports:
            number, x = self._place(2 * support.family + 1)
            if x is not None:
                self._shown[number].append((support, x))

    def with_dots(self) -> Iterator[Shape]:
        """The tracks with a sign for every adjacency."""
        yield from self._uncertain(parts_bar=True)
        extents = self._row.axis.extents.values()
        for evidence, y in self._heights():
            yield _name(evidence.name, y)
            lines = "".join(f"M{start:.1f} {y:.1f}H{end:.1f}" for start, end in extents)
            yield shape("path", "ruled", d=lines)
            for adjacencies in self._shown.values():
                for support, x in adjacencies:
                    said = verdicts_in_words(support)
                    if evidence is _GUIDE:
                        said = "seen in the guide" if support.guide else "contradicted by the guide"
                    about = title(f"{' '.join(support.extremities)}: {said}")
                    yield _sign(evidence.verdict(support), x, y, about)

    def with_strokes(self) -> Iterator[Shape]:
        """The tracks as strips."""
        yield from self._uncertain(parts_bar=False)
        for evidence, y in self._heights():
            yield _name(evidence.name, y)
            for number, (start, end) in self._row.axis.extents.items():
                verdicts = [(evidence.verdict(support), x) for support, x in self._shown[number]]
                yield from _strip(verdicts, start, end, y)

    def _place(self, extremity: int) -> tuple[int, float | None]:
        """Its chromosome, and its x if that is shown. Extremities are numbered as in `Firmness`."""
        gene, end = divmod(extremity, 2)
        number, middle = self._row.genome.place(gene)
        if number not in self._row.axis.extents:
            return number, None
        return number, self._row.axis.at(number, middle + end - 0.5)

    def _uncertain(self, parts_bar: bool) -> Iterator[Shape]:
        """A pointer at each uncertain join and end. By block, a parting could cut a name."""
        if not self._firmness.is_known:
            return
        row, y = self._row, self._row.bottom + _PADDING + _TRACK_HEIGHT / 2
        joins = self._xs([2 * gene + 1 for gene in self._firmness.uncertain_joins])
        ends = self._xs(self._firmness.uncertain_ends)
        yield _name("uncertain", y)
        if parts_bar and joins:
            yield shape("path", "parting", d="".join(f"M{x} {row.top}v{BAR_HEIGHT}" for x in joins))
        for xs, classes in (joins, "uncertain"), (ends, "uncertain at-end"):
            if xs:
                yield shape("path", classes, d="".join(_pointer(x, y) for x in xs))

    def _xs(self, extremities: list[int]) -> list[int]:
        """Where those that are shown lie, each pixel once."""
        return sorted({round(x) for _, x in map(self._place, extremities) if x is not None})

    def _heights(self) -> Iterator[tuple[_Evidence, float]]:
        """Each track of verdicts, with the y of its middle."""
        top = self.bottom - _PADDING - _TRACK_HEIGHT * len(self._evidence)
        for i, evidence in enumerate(self._evidence):
            yield evidence, top + (i + 0.5) * _TRACK_HEIGHT


def _name(text: str, y: float) -> Shape:
    return shape("text", "small note end", text, x=NAME_X, y=y + TO_BASELINE)


def _pointer(x: float, y: float) -> str:
    side = 2 * _HALF_SIGN
    return f"M{x} {y - _HALF_SIGN - 1:.1f}l{_HALF_SIGN} {side}h-{side}z"


def _sign(verdict: str, x: float, y: float, *about: Shape) -> Shape:
    """A full dot, an empty one or a cross."""
    if verdict != CONTRADICTED:
        classes = "support given" if verdict == SEEN else "support"
        return shape("circle", classes, *about, cx=x, cy=y, r=_DOT_RADIUS)
    side = 2 * _HALF_SIGN
    cross = f"M{x - _HALF_SIGN:.1f} {y - _HALF_SIGN:.1f}l{side} {side}m0 -{side}l-{side} {side}"
    return shape("path", "lacking cross", *about, d=cross)


def _strip(verdicts: list[tuple[str, float]], start: float, end: float, y: float) -> list[Shape]:
    """The strip under one chromosome, for these verdicts with their x."""
    top, height = y - _HALF_STRIP, 2 * _HALF_STRIP
    shapes = [shape("rect", "unseen", x=start, y=top, width=end - start, height=height)]
    # No column may be without an adjacency, or it would look like one where none is seen.
    columns = max(1, min(len(verdicts), int((end - start) / _BIN_WIDTH)))
    ordered = sorted(verdicts, key=lambda each: each[1])
    outline = f"M{start:.1f} {top + height:.1f}"
    for column in range(columns if verdicts else 0):
        within = ordered[column * len(ordered) // columns : (column + 1) * len(ordered) // columns]
        share = sum(verdict == SEEN for verdict, _ in within) / len(within)
        right = start + (column + 1) * (end - start) / columns
        outline += f"V{top + (1 - share) * height:.1f}H{right:.1f}"
    shapes.append(shape("path", "seen", d=f"{outline}V{top + height:.1f}z"))
    if xs := {round(x, 1) for verdict, x in verdicts if verdict == CONTRADICTED}:
        strokes = (f"M{x} {top:.1f}v{height}" for x in sorted(xs))
        shapes.append(shape("path", "lacking", d="".join(strokes)))
    return shapes


def key_entries(found: "BoundedAncestor", by_gene: bool) -> list[Entry]:
    """The legend of the tracks. Only a copy that has lost genes can leave an adjacency open."""
    x, y = SAMPLE_WIDTH - 2 * _HALF_STRIP, SAMPLE_HEIGHT / 2
    has_losses = bool(found.ancestor.problem.base.ghosts)
    verdicts = [SEEN, NOT_CONTRADICTED, CONTRADICTED] if has_losses else [SEEN, CONTRADICTED]
    entries = []
    for verdict in verdicts:
        if by_gene:
            sample = _sign(verdict, x, y)
        elif verdict == CONTRADICTED:
            sample = shape("path", "lacking cross", d=f"M{x} {y - _HALF_STRIP}v{2 * _HALF_STRIP}")
        else:
            sample = shape("g", "", *_strip([(verdict, x)], x - _HALF_STRIP, x + _HALF_STRIP, y))
        entries.append((sample, verdict))
    if found.firmness.uncertain_joins:
        entries.append((shape("path", "uncertain", d=_pointer(x, y)), "uncertain join"))
    if found.firmness.uncertain_ends:
        entries.append((shape("path", "uncertain at-end", d=_pointer(x, y)), "uncertain end"))
    return entries


def tally(supports: Sequence[Support]) -> str:
    """A sentence that counts the adjacencies by what the two copies say."""
    both = Counter(support.verdicts for support in supports)[SEEN, SEEN]
    contradicted = sum(CONTRADICTED in support.verdicts for support in supports)
    parts = [f"{both:,} seen in both copies"]
    if rest := len(supports) - both - contradicted:
        parts.append(f"{rest:,} more contradicted by neither")
    parts.append(f"{contradicted:,} contradicted by one or both")
    return f"Of {count(len(supports), 'adjacency', 'adjacencies')}: {', '.join(parts)}."
