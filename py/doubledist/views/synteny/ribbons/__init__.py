"""The view "ribbons": S and D as rows of chromosomes, with a ribbon for each block.

This module arranges the chromosomes. Up to two copies of S are then `mirrored` about D, and more
get `tiers`, without `slivers`. `marks` has what both add to their rows.
"""

from collections.abc import Sequence

from ...drawing.shapes import Box, caption, stack
from ...view import Arrangement, Picture, Request, Subject
from ..atlas import Atlas, PlacedBlock, atlas_of, caveats_of_largest
from ..axes import GenomeAxis
from ..heights import enlarged
from ..name_band import UPRIGHT_PITCH
from ..rows import FLIP_MARK
from ..rulers import GenomeMap, Ruler
from ..untangle import untangle
from ..zoom import zoom_to
from .marks import LEFT
from .mirrored import mirrored
from .slivers import without_slivers, without_strays
from .tiers import Tiers

_CHROMOSOME_GAP = 6
_NOTE_GAP = 8

_KEY = (
    "A ribbon is a block, in the colour of its chromosome of S. An inverted one is twisted and "
    f"darker. {FLIP_MARK} or grey marks a chromosome drawn from its end."
)
_ON_TIERS = "A chromosome of D is in each tier that it has blocks of."


def draw(subject: Subject, request: Request) -> Picture:
    """The ribbons, untangled and then arranged as the user asks."""
    has_tiers = subject.unresolved.copies > 2
    if not has_tiers:  # tiers need all the height that there is
        request = enlarged(subject, request)
    atlas = atlas_of(subject, request)
    s, d = _axes(subject, atlas, request)
    layout = _in_tiers if has_tiers else _mirrored
    scene, part = layout(atlas, s, d, request, subject.family)
    # The page's menus also offer the chromosomes that a zoom leaves out.
    in_s, in_d = (
        list(dict.fromkeys([*axis.rulers, *atlas.visible(genome, request.arrangement.hide)]))
        for genome, axis in ((atlas.s, s), (atlas.d, d))
    )
    listing = atlas.listing(in_s, in_d)
    description = f"Ribbons of {subject.about}"
    return Picture(scene, description, part=part, listing=listing)


def _mirrored(
    atlas: Atlas, s: GenomeAxis, d: GenomeAxis, request: Request, family: int | None
) -> tuple[Box, tuple[int, int]]:
    """The scene of one or two copies, which is the first page of one."""
    blocks = atlas.between(s.rulers, d.rulers)
    note = _note(blocks, atlas.caveats(s.rulers, d.rulers), request.width)
    rows = mirrored(atlas, s, d, request, family, below=note.height + _NOTE_GAP)
    return stack([rows, note], _NOTE_GAP), (0, 1)


def _in_tiers(
    atlas: Atlas, s: GenomeAxis, d: GenomeAxis, request: Request, family: int | None
) -> tuple[Box, tuple[int, int]]:
    """The scene of more copies, with which page it is and how many there are."""
    blocks = atlas.between(s.rulers, d.rulers)
    of_strays: list[str] = []
    if not any(request.arrangement.zoom):
        sought = {placed.number for placed, _ in atlas.genes_of(family)}
        blocks, of_strays = without_strays(blocks, sought)
    tiers = Tiers(atlas, s, d, blocks)
    note = _note(
        blocks, [_ON_TIERS, *of_strays, *atlas.caveats(s.rulers, tiers.in_d)], request.width
    )
    rows, part = tiers.draw(request, family, below=note.height + _NOTE_GAP)
    return stack([rows, note], _NOTE_GAP), part


def _note(blocks: list[PlacedBlock], caveats: list[str], width: float) -> Box:
    opening = _KEY if blocks else "These have no block in common."
    return caption(" ".join([opening, *caveats, *caveats_of_largest(blocks)]), width=width)


def _axes(subject: Subject, atlas: Atlas, request: Request) -> tuple[GenomeAxis, GenomeAxis]:
    """The axes of S and of D. They are wider than was asked if the names need that."""
    wishes = request.arrangement
    in_s, in_d = _shown(atlas, wishes)
    best = subject.kept(untangle, atlas, in_s, in_d)
    size = max(request.width - LEFT, UPRIGHT_PITCH * max(len(in_s), len(in_d)))

    def axis(genome: GenomeMap, rulers: Sequence[Ruler], flipped: frozenset[int]) -> GenomeAxis:
        order = _as_wished(atlas, genome, rulers, wishes)
        # To flip what was flipped already turns it back.
        turned = {ruler.number for ruler in atlas.named(genome, wishes.flip)}
        return GenomeAxis(order, size, _CHROMOSOME_GAP, flipped ^ turned)

    return axis(atlas.s, best.in_s, frozenset()), axis(atlas.d, best.in_d, best.flipped)


def _shown(atlas: Atlas, wishes: Arrangement) -> tuple[tuple[Ruler, ...], tuple[Ruler, ...]]:
    """The chromosomes of S and of D. Against a single one, just those that it has blocks with."""
    zoom = zoom_to(atlas, wishes.zoom)
    in_s = (zoom.in_s,) if zoom.in_s else atlas.visible(atlas.s, wishes.hide)
    in_d = (zoom.in_d,) if zoom.in_d else atlas.visible(atlas.d, wishes.hide)
    if atlas.graph.copies > 2 and not any(zoom):
        in_s = without_slivers(in_s)
    if any(zoom) and (blocks := atlas.between(in_s, in_d)):
        joined_in_s = {placed.block.singular for placed in blocks}
        joined_in_d = {placed.block.duplicated for placed in blocks}
        in_s = tuple(ruler for ruler in in_s if ruler.number in joined_in_s)
        in_d = tuple(ruler for ruler in in_d if ruler.number in joined_in_d)
    return in_s, in_d


def _as_wished(
    atlas: Atlas, genome: GenomeMap, rulers: Sequence[Ruler], wishes: Arrangement
) -> list[Ruler]:
    """The rulers, with those first that the user has put in order."""
    first = [ruler for ruler in atlas.named(genome, wishes.order) if ruler in rulers]
    return list(dict.fromkeys([*first, *rulers]))
