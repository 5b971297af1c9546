"""The gallery, as the page gets it."""

import math
from typing import Any

from ..formats.reading import read
from ..formats.source import Source
from ..library.analysis import Analysis, analyse
from ..model.measure import PROFILE
from ..pairing.options import DEFAULT_MIN_BLOCK, Options
from ..views.building.scene import UNTANGLED
from ..views.drawing.shapes import Box, Shape
from ..views.drawing.svg import for_page
from ..views.figures import Figures
from ..views.view import ProfilePoint, Request
from .gallery import CHAPTERS, EXAMPLES, FIRST_COMPONENT, Example, simulated_files
from .play.frames import typed_pair

_THUMBNAIL = Request(width=560, height=240)
# Views that say more at the size of a thumbnail than the one that an example opens on.
_THUMBNAIL_VIEW = {"graph": "build", "dotplot": "ribbons"}
_FOR_THE_POINTER = "data-", "aria-", "role", "tabindex"  # attributes


def analysed(example: Example) -> Analysis:
    """The example, ready to solve. One with no S is a D to be halved."""
    if example.is_simulated:
        sources = [Source(*file) for file in simulated_files(example.copies).items()]
        return analyse(read(sources), Options(copies=example.copies, min_block=DEFAULT_MIN_BLOCK))
    return typed_pair(
        example.singular, example.duplicated, copies=example.copies, losses=example.losses
    )


def gallery() -> list[dict[str, Any]]:
    """The examples, in the order of their chapters."""
    return [
        EXAMPLES[name].as_json() | {"chapter": chapter}
        for chapter, names in CHAPTERS.items()
        for name in names
    ]


def thumbnails() -> dict[str, str]:
    """An SVG for each example, by its id."""
    return {name: _thumbnail(example) for name, example in EXAMPLES.items()}


def _thumbnail(example: Example) -> str:
    """The figure that the example opens on, or its intersection graph, with no words."""
    analysis = analysed(example)
    view = _THUMBNAIL_VIEW.get(example.view, example.view)
    step = example.step
    if view == "build":
        step = UNTANGLED
    elif step == FIRST_COMPONENT:
        step += 1  # where it is solved
    solutions = [analysis.solve(k) for k in PROFILE] if view == "profile" else []
    picture = Figures(analysis.comparison, analysis.graph).draw(
        view,
        analysis.solve(example.k),
        _THUMBNAIL._replace(step=step),
        profile=[ProfilePoint(each.k, each.distance, each.lower_bound) for each in solutions],
        ancestor=analysis.halve(example.k, time_limit=math.inf) if view == "ancestor" else None,
    )
    scene = picture.beside if picture.beside and picture.beside.shapes else picture.scene
    return for_page(Box(scene.width, scene.height, _wordless(*scene.shapes)), "")


def _wordless(*shapes: Shape | str) -> list[Shape]:
    """The shapes without their text, their legend, and all that answers to the pointer."""
    return [
        Shape(
            shape.tag,
            {k: v for k, v in shape.attributes.items() if not k.startswith(_FOR_THE_POINTER)},
            _wordless(*shape.children),
        )
        for shape in shapes
        if isinstance(shape, Shape)
        and shape.tag not in ("text", "title")
        and shape.attributes.get("class") not in ("legend", "halo")
    ]
