r"""The guide, the ancestor R and D in three rows, joined by ribbons in the colours of R.

       Guide  [ 1  -2 ] [ 3 ]
                |   ><   /              from the atlas of R and the guide
    Ancestor  [ 1   2   3 ]
              ----●---×----             how firm the adjacencies of R are, and the evidence
                |   |   | \ \ \         from the atlas of R and D
           D  [ 1   2   3 ] [ 1 2 3 ]

R takes the place of S in both atlases. Where there is room for the name of every gene, the figure
goes *by gene*: each has its name and a ribbon. Otherwise it goes by block.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from ...graph.breakpoint import breakpoint_graph
from ...graph.firmness import TIMED_OUT
from ...model.comparison import Comparison, Located, pair_of
from ...model.measure import symbol
from ...pairing.fit.misfits import optimal_in_words
from ..drawing.chromosomes.glyphs import BAR_HEIGHT
from ..drawing.copies import hue
from ..drawing.shapes import LONGEST_GENOME_NAME, Box, Shape, caption, legend, shape, shorten, stack
from ..view import Picture, Request, Subject
from .atlas import Atlas, caveats_of_largest, largest
from .axes import GenomeAxis
from .heights import enlarged, fills_height, ribbon_height
from .labels import label_width
from .rows import (
    BAR_BASELINE,
    FLIP_MARK,
    GenomeRow,
    RibbonBand,
    band_between,
    bar_body,
    bar_classes,
    bars,
)
from .rulers import GenomeMap, Ruler
from .support import NAME_X, SupportTracks, height_with_tracks, key_entries, tally
from .untangle import untangle, untangle_d

if TYPE_CHECKING:
    from ...solvers.halving.ancestor import Ancestor, BoundedAncestor

_LEFT = 80  # the margin for the names of the rows
_NAME_BASELINE = 14  # from the top of its row
_GAP_BY_BLOCK = 10  # between chromosomes
_GAP_BY_GENE = 14
_SHORTEST_RIBBON = 70  # in a file
_TALLEST_RIBBON = 150
_HEIGHT_OF_REST = 140  # about what is not ribbons, in the height that is asked for
_NOTE_GAP = 12
_BELOW_KEY = 2

_MOST_NAMED_GENES = 60  # of one genome
# In units of the room of one gene:
_WIDEST_GENE_NAME = 0.85
_HALF_RIBBON_IN_R = 0.12
_HALF_RIBBON_IN_OTHER = 0.2


class _Atlases(NamedTuple):
    """All of the figure that takes long to make, and does not depend on its size."""

    with_d: Atlas
    with_guide: Atlas | None  # the guide has the place of D in it


class _Axes(NamedTuple):
    """Where the chromosomes of each row lie."""

    by_gene: bool
    ancestor: GenomeAxis
    d: GenomeAxis
    guide: GenomeAxis | None


def draw(subject: Subject, request: Request) -> Picture:
    """The figure of the subject's ancestor, with a note that says how to read it."""
    request = enlarged(subject, request)
    bounded = subject.ancestor
    assert bounded
    ancestor = bounded.ancestor
    atlases = subject.kept(_atlases, subject.comparison, ancestor)
    axes = _axes(subject, atlases, request.width - _LEFT)
    key = legend(key_entries(bounded, axes.by_gene), request.width)
    words = caption(_note(bounded, atlases.with_d, axes), width=request.width)
    note = stack([key, words], _BELOW_KEY)
    ribbon = _ribbon(request, bounded, note)
    scene = _scene(bounded, atlases, axes, request.width, ribbon)
    return Picture(stack([scene, note], _NOTE_GAP), _description(bounded, subject.comparison))


def _atlases(comparison: Comparison, ancestor: "Ancestor") -> _Atlases:
    """They count genes, since an ancestor has no base pairs."""
    with_d = Atlas(comparison.with_ancestor(ancestor.genome), ancestor.graph, in_bases=False)
    if not ancestor.problem.is_guided:
        return _Atlases(with_d, with_guide=None)
    guide = comparison.singular
    pair = Comparison(pair_of(Located(ancestor.genome), guide, copies=1))
    graph = breakpoint_graph(ancestor.genome, guide.genome, 1)
    return _Atlases(with_d, Atlas(pair, graph, in_bases=False))


def _axes(subject: Subject, atlases: _Atlases, width: float) -> _Axes:
    """Untangle R and D, and then the guide against that order of R.

    A figure by gene keeps the chromosomes as they were typed instead, so that they can be read.
    """
    with_d, with_guide = atlases
    in_r = with_d.visible(with_d.s)
    in_d = with_d.visible(with_d.d)
    best = subject.kept(untangle, with_d, in_r, in_d)
    r = GenomeAxis(best.in_s, width, _GAP_BY_BLOCK)
    d = GenomeAxis(best.in_d, width, _GAP_BY_BLOCK, best.flipped)
    by_gene = _has_room_for_names(with_d.d, d) and _has_room_for_names(with_d.s, r)
    if by_gene:
        r = GenomeAxis(in_r, width, _GAP_BY_GENE)
        d = GenomeAxis(in_d, width, _GAP_BY_GENE)
    if not with_guide:
        return _Axes(by_gene, r, d, guide=None)

    in_guide = with_guide.visible(with_guide.d)
    if by_gene:
        guide = GenomeAxis(in_guide, width, _GAP_BY_GENE)
    else:
        against_r = subject.kept(untangle_d, with_guide, tuple(r.rulers), in_guide)
        guide = GenomeAxis(against_r.in_d, width, _GAP_BY_BLOCK, against_r.flipped)
    return _Axes(by_gene, r, d, guide)


def _has_room_for_names(genome: GenomeMap, axis: GenomeAxis) -> bool:
    """Whether the genome has few genes, all in use, and each name fits with a minus sign."""
    loci = genome.survey.loci
    if len(loci) > _MOST_NAMED_GENES or len(loci) > len(genome.survey.used):
        return False
    widest = max(label_width(f"−{locus.name}") for locus in loci)
    return widest <= _WIDEST_GENE_NAME * axis.scale


def _ribbon(request: Request, bounded: "BoundedAncestor", note: Box) -> float:
    """The height of the ribbons between the ancestor and one other row."""
    if fills_height(request):
        others = 2 if bounded.ancestor.problem.is_guided else 1
        rows = height_with_tracks(bounded) + others * BAR_HEIGHT
        return ribbon_height(request, around=rows + _NOTE_GAP + note.height, bands=others)
    return max(_SHORTEST_RIBBON, min(_TALLEST_RIBBON, (request.height - _HEIGHT_OF_REST) / 2))


def _scene(
    bounded: "BoundedAncestor", atlases: _Atlases, axes: _Axes, width: float, ribbon: float
) -> Box:
    """The rows from the top down, with the ribbons and the tracks between them."""
    with_d, with_guide = atlases
    by_gene = axes.by_gene
    shapes: list[Shape] = []

    top_of_r = BAR_HEIGHT + ribbon if with_guide else 0.0
    r = GenomeRow(with_d.s, axes.ancestor, top_of_r, is_coloured=True)
    if with_guide and axes.guide:
        guide = GenomeRow(with_guide.d, axes.guide, top=0, is_coloured=False)
        shapes += _ribbons(band_between(with_guide, r, guide), by_gene)
        shapes += _row("Guide", guide, by_gene)
    shapes += _row("Ancestor", r, by_gene)

    tracks = SupportTracks(bounded, r)
    shapes += tracks.with_dots() if by_gene else tracks.with_strokes()

    d = GenomeRow(with_d.d, axes.d, tracks.bottom + ribbon, is_coloured=False)
    band = RibbonBand(with_d, r.axis, d.axis, y_of_s=tracks.bottom, y_of_d=d.top)
    shapes += _ribbons(band, by_gene)
    shapes += _row("D", d, by_gene)
    return Box(width, d.bottom, [Box(0, 0, shapes).at(_LEFT, 0)])


def _ribbons(band: RibbonBand, by_gene: bool) -> Iterator[Shape]:
    """A ribbon for each block, or a narrow one for each gene, in a colour of its family's own."""
    atlas = band.atlas
    for placed in largest(atlas.between(band.s.rulers, band.d.rulers)):
        if not by_gene:
            yield band.ribbon(placed, hue(placed.block.singular))
            continue
        for family, gene in placed.pairs():
            _, in_r = atlas.s.place(family)
            _, in_other = atlas.d.place(gene)
            narrowed = placed._replace(
                start_in_s=in_r - _HALF_RIBBON_IN_R,
                end_in_s=in_r + _HALF_RIBBON_IN_R,
                start_in_d=in_other - _HALF_RIBBON_IN_OTHER,
                end_in_d=in_other + _HALF_RIBBON_IN_OTHER,
            )
            yield band.ribbon(narrowed, hue(family))


def _row(name: str, row: GenomeRow, by_gene: bool) -> Iterator[Shape]:
    """The name of a row, and its bars. Those hold the names of their genes, or else their own."""
    yield shape("text", "end", name, x=NAME_X, y=row.top + _NAME_BASELINE)
    if not by_gene:
        yield from bars(row)
        return
    for ruler in row.axis.rulers:
        yield shape("g", bar_classes(row, ruler), bar_body(row, ruler), *_gene_names(row, ruler))


def _gene_names(row: GenomeRow, ruler: Ruler) -> Iterator[Shape]:
    for gene, signed in enumerate(row.genome.signed_genes()):
        number, position = row.genome.place(gene)
        if number == ruler.number:
            text = "−" + signed[1:] if signed.startswith("-") else signed
            x = row.axis.at(number, position)
            yield shape("text", "small middle", text, x=x, y=row.top + BAR_BASELINE)


def _note(bounded: "BoundedAncestor", with_d: Atlas, axes: _Axes) -> str:
    """How far to trust the figure, and how to read it."""
    sentences = [TIMED_OUT] if bounded.timed_out else []
    sentences += bounded.firmness.sentences()
    if bounded.ancestor.supports:
        sentences.append(tally(bounded.ancestor.supports))
    sentences.append("A twisted ribbon is inverted.")
    if not axes.by_gene:
        sentences.append(f"{FLIP_MARK} or grey marks a chromosome drawn from its end.")
        sentences += caveats_of_largest(with_d.blocks)
    sentences += with_d.caveats(axes.ancestor.rulers, axes.d.rulers, shows_copies=False)
    return " ".join(sentences)


def _description(bounded: "BoundedAncestor", comparison: Comparison) -> str:
    """The figure's title: whose ancestor it is, its total, and whether that is proven least."""
    ancestor = bounded.ancestor
    problem = ancestor.problem
    whose = shorten(problem.base.duplicated.name, LONGEST_GENOME_NAME)
    if problem.guide:
        whose += f", guided by {shorten(problem.guide.name, LONGEST_GENOME_NAME)}"
        total = (
            f"total {ancestor.total} = {ancestor.guide_distance} from the guide + "
            f"{ancestor.double_distance} to D"
        )
    else:
        total = f"halving distance {ancestor.total}"
    proof = f"not proven, at least {bounded.lower_bound}"
    if bounded.optimal:
        proof = optimal_in_words(comparison)
    if bounded.timed_out:
        proof += ", ended by the time limit"
    return f"An ancestor of {whose}: {symbol(problem.k)} {total}; {proof}"
