"""A scene as an SVG document: for the page, or for downloads, the command line and notebooks."""

from collections.abc import Sequence

from .paint import painted
from .shapes import MARGIN, Box, Shape, caption, padded, shape, stack

_LEAST_TEXT_WIDTH = 480  # the heading and the footnotes of a narrow scene may be wider than it
_BETWEEN_PARTS = 14  # the heading, the scene and the footnotes


def for_page(scene: Box, description: str) -> str:
    """The scene with only its classes. The page brings the style sheet, and a dark theme.

    The description is for screen readers, and is not drawn.
    """
    return _document(padded(scene, MARGIN), description)


def self_contained(
    scene: Box, description: str, footnotes: Sequence[str] = (), headnotes: Sequence[str] = ()
) -> str:
    """The scene on white paper, between its description and its footnotes, with no need of CSS.

    The `headnotes` are to be read before all else.
    """
    width = max(scene.width, _LEAST_TEXT_WIDTH)
    parts = [caption(note, "", width) for note in headnotes]
    parts += caption(description, "heading", width), scene
    if footnotes:
        parts.append(stack((caption(note, width=width) for note in footnotes), gap=0))
    page = padded(stack(parts, _BETWEEN_PARTS), MARGIN)
    paper = shape("rect", "paper", width=round(page.width), height=round(page.height))
    return _document(page._replace(shapes=painted([paper, *page.shapes])), description)


def _document(scene: Box, description: str) -> str:
    width, height = round(scene.width), round(scene.height)
    attributes: dict[str, str | float] = {
        "xmlns": "http://www.w3.org/2000/svg",
        "class": "doubledist",
        "viewBox": f"0 0 {width} {height}",
        "width": width,
        "height": height,
        "role": "group",
        "aria-label": description,
    }
    return Shape("svg", attributes, scene.shapes).markup()
