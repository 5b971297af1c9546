"""Zooming in on one chromosome of S, on one of D, or on one of each."""

from collections.abc import Sequence
from typing import NamedTuple

from ...model.errors import InputError
from .atlas import Atlas
from .rulers import Ruler

_HOW = "to zoom, name one chromosome, or one chromosome of S and then one of D"


class Zoom(NamedTuple):
    """The chromosome that is shown of each genome. None stands for all of them."""

    in_s: Ruler | None = None
    in_d: Ruler | None = None


def zoom_to(atlas: Atlas, names: Sequence[str]) -> Zoom:
    """What a user's names mean. One that stands alone is of S, unless only D has it."""
    if not any(names):
        return Zoom()
    if len(names) == 1:
        genome, ruler = atlas.find(names[0], letters="SD")
        return Zoom(in_s=ruler) if genome is atlas.s else Zoom(in_d=ruler)
    if len(names) > 2:
        raise InputError(_HOW)
    rulers: list[Ruler | None] = []
    for name, wanted in zip(names, (atlas.s, atlas.d), strict=True):
        genome, found = atlas.find(name, letters=wanted.letter) if name else (wanted, None)
        if genome is not wanted:
            raise InputError(_HOW)
        rulers.append(found)
    return Zoom(*rulers)
