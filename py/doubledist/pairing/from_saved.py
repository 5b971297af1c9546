"""The way from a saved result, whose comparison was made before and is only checked."""

from dataclasses import replace

from ..formats.reading import Reading
from ..model.comparison import Comparison
from ..model.errors import InputError
from .choice import choose
from .from_orders import MatchedOrders
from .options import Options
from .selection import ChosenGenomes


def as_saved(reading: Reading, options: Options) -> Comparison | None:
    """The comparison of a saved result, unless the options ask for other blocks or sequences."""
    if not reading.saved:
        return None
    saved = reading.saved.comparison
    wants_blocks = options.min_block not in (None, saved.min_block)
    if wants_blocks and not saved.guide:
        raise InputError("blocks are found against a guide, and this ancestor was saved with none")
    if wants_blocks or options.exclude:
        if saved.guide and not saved.summary:  # it has every gene that was read, so pair it anew
            return None
        holds = f"only {saved.summary}" if saved.summary else "an ancestor of all its sequences"
        aim = "choose other blocks" if wants_blocks else "leave out sequences"
        raise InputError(
            f"this result holds {holds}. To {aim}, open the files that it was made from."
        )
    # The file may have been changed, and the options may name a genome that it does not have.
    checked = Options(
        singular=options.singular,
        duplicated=options.duplicated,
        copies=saved.duplicated.copies,
        losses=saved.losses,
    )
    selection = ChosenGenomes(choose(reading.genomes, checked))
    pair = MatchedOrders(selection, checked, notes=[]).pair(min_block=None)
    if pair.count_families() != saved.count_families():
        raise InputError("this saved result is damaged: its genomes do not share their families")
    return replace(saved, formats=reading.formats)
