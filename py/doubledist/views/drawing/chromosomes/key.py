"""The words around the genomes of a picture: headings, names, the legend and the explanation."""

from ....graph.breakpoint import BreakpointGraph, Row
from ..copies import colour_classes, without_mark
from ..shapes import SAMPLE_WIDTH, Box, Entry, caption, legend, shape, short_names, stack
from .bars import Bars
from .genes import Genes
from .glyphs import arrow, arrow_of_copy, pin
from .tracks import Track

_LONGEST_ROW_NAME = 12  # characters, if that tells the chromosomes apart
_BELOW_HEADING = 2
_BELOW_LEGEND = 4
_SAMPLE_GENE = 0, 2, SAMPLE_WIDTH, 14  # its left, top, width and height


def headed(track: Track, genome: Box, width: float) -> Box:
    """The picture of a track under its heading."""
    return stack([caption(track.heading, "heading", width), genome], _BELOW_HEADING)


def key_of(graph: BreakpointGraph, tracks: list[Track], painter: Genes | Bars, width: float) -> Box:
    """The legend, and the painter's explanation under it."""
    entries = _legend_entries(graph, tracks, painter.shows_breakpoints)
    explanation = caption(painter.explanation(), width=width)
    return stack([legend(entries, width), explanation], _BELOW_LEGEND)


def _legend_entries(
    graph: BreakpointGraph, tracks: list[Track], shows_breakpoints: bool
) -> list[Entry]:
    """The samples and their meanings. In motion they are the same in every picture of a series."""
    entries = []
    for copy, name in enumerate(_names_of_copies(graph.copies)):
        paint = colour_classes(0, copy, graph.copies)
        entries.append((shape("g", f"key {paint}", *arrow_of_copy(copy, *_SAMPLE_GENE)), name))
    in_motion = any(track.motion for track in tracks)
    if graph.ghosts and not in_motion:
        entries.append((shape("g", "lost", arrow(*_SAMPLE_GENE)), "lost gene"))
    middle = SAMPLE_WIDTH / 2
    if shows_breakpoints and (in_motion or any(track.breakpoints for track in tracks)):
        entries.append((pin(middle, top=2, height=15, kind="breakpoint"), "breakpoint"))
    if in_motion:
        entries.append((pin(middle, top=2, height=15, kind="cut"), "cut, then joined"))
    return entries


def _names_of_copies(copies: int) -> list[str]:
    if copies > 2:
        return [f"copy {copy + 1}" for copy in range(copies)]
    return ["first copy", "second copy"] if copies == 2 else ["gene"]


def with_short_names(tracks: list[Track]) -> list[Track]:
    """The tracks with their chromosomes' names shortened. The mark of a copy is kept."""
    names = (without_mark(row.name) for track in tracks for row in track.rows)
    labels = short_names(names, _LONGEST_ROW_NAME)

    def labelled(row: Row) -> Row:
        name = without_mark(row.name)
        return row._replace(name=labels[name] + row.name.removeprefix(name))

    return [track._replace(rows=[labelled(row) for row in track.rows]) for track in tracks]
