"""A scene as SVG: the one writer for the page, downloads, the command line and notebooks."""

import re
from pathlib import Path

from .shapes import MARGIN, Block, Shape, caption, padded, shape, stack

STYLESHEET = Path(__file__).with_name("figure.css")


def for_page(scene: Block, description: str) -> str:
    """The page brings the stylesheet, and colours of its own for the dark."""
    return _document(padded(scene, MARGIN), description, [])


def self_contained(scene: Block, description: str) -> str:
    heading = caption(description, "heading", max(scene.width, 480))
    paper = shape("rect", "paper", width="100%", height="100%")
    style = Shape("style", {}, (_plain_style(),))
    return _document(padded(stack([heading, scene], 14), MARGIN), description, [style, paper])


def _plain_style() -> str:
    """Without variables, which drawing programs do not read."""
    style = re.sub(r"/\*.*?\*/", "", STYLESHEET.read_text(encoding="utf-8"), flags=re.DOTALL)
    variables = dict(re.findall(r"(--[\w-]+): (.+);", style))
    style = re.sub(r"var\((--[\w-]+)\)", lambda use: variables[use[1]], style)
    return " ".join(re.sub(r"--[\w-]+: .+;", "", style).split())


def _document(scene: Block, description: str, first: list[Shape]) -> str:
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
    return Shape("svg", attributes, [*first, *scene.shapes]).markup()
