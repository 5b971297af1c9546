"""The copies' colours stay apart in grey and to colour-blind readers.

Lightness is CIE L*, from 0 to 100. It is all that a greyscale print keeps.
"""

import re
from itertools import combinations, pairwise
from pathlib import Path

import pytest

from doubledist.views.drawing.copies import colour_classes, dotting, line_classes
from doubledist.views.drawing.paint import painted
from doubledist.views.drawing.shapes import shape

THEME = (Path(__file__).parents[1] / "web/styles/theme.css").read_text()
HUES = range(25)
LUMINANCE = 0.2126, 0.7152, 0.0722
# From linear RGB to what is seen of it (Machado, Oliveira and Fernandes 2009, severity 1).
VISIONS = {
    "full": ((1, 0, 0), (0, 1, 0), (0, 0, 1)),
    "protan": ((0.152, 1.053, -0.205), (0.115, 0.786, 0.099), (-0.004, -0.048, 1.052)),
    "deutan": ((0.367, 0.861, -0.228), (0.280, 0.673, 0.047), (-0.012, 0.043, 0.969)),
    "tritan": ((1.256, -0.077, -0.179), (-0.078, 0.931, 0.148), (0.005, 0.691, 0.304)),
}


def luminance(colour, vision="full"):
    coded = (int(colour[i : i + 2], 16) / 255 for i in (1, 3, 5))
    rgb = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in coded]
    seen = (sum(a * b for a, b in zip(row, rgb, strict=True)) for row in VISIONS[vision])
    return sum(weight * min(1, max(0, c)) for weight, c in zip(LUMINANCE, seen, strict=True))


def lightness(colour, vision="full"):
    return 116 * luminance(colour, vision) ** (1 / 3) - 16


def contrast(*colours):
    darker, lighter = sorted(map(luminance, colours))
    return (lighter + 0.05) / (darker + 0.05)


def least_gap(colours, vision="full"):
    return min(b - a for a, b in pairwise(sorted(lightness(each, vision) for each in colours)))


def look(chromosome, copy, copies):
    """The fill of a block, that of its label, and the stroke of its dots if it has any."""
    parts = shape("rect", ""), shape("text", "", "1"), *dotting(copy, 0, 0, 20, 18)
    (block,) = painted([shape("g", f"block {colour_classes(chromosome, copy, copies)}", *parts)])
    body, label, *dots = (each.attributes for each in block.children)
    return body["fill"], label["fill"], dots[0]["stroke"] if dots else None


def lines(scheme, copies):
    if scheme == "dark":
        return re.findall(r"--copy\d: (#\w+);", THEME)[:copies]
    paths = (shape("path", f"dots {line_classes(copy, copies)}") for copy in range(copies))
    return [each.attributes["stroke"] for each in painted(paths)]


@pytest.mark.parametrize("copies", [3, 4, 6])
def test_blocks_of_two_copies_differ_in_grey_whatever_their_chromosomes(copies):
    looks = [[look(hue, copy, copies) for hue in HUES] for copy in range(copies)]
    for ones, others in combinations(looks, 2):
        if (ones[0][2] is None) == (others[0][2] is None):  # or else the dots tell
            assert min(least_gap([a[0], b[0]]) for a in ones for b in others) >= 16


@pytest.mark.parametrize("vision", VISIONS)
def test_the_shades_of_one_chromosome_differ_to_every_reader(vision):
    for hue in HUES:
        assert least_gap([look(hue, copy, 3)[0] for copy in range(3)], vision) >= 14


def test_labels_and_dots_stand_out_from_every_shade():
    for fill, label, dots in (look(hue, copy, 6) for hue in HUES for copy in range(6)):
        assert contrast(fill, label) >= 4.5
        assert dots is None or contrast(fill, dots) >= 4.5


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_lines_of_the_copies_differ_in_grey_and_to_every_reader(scheme):
    colours = lines(scheme, 6)
    assert len(colours) == 6
    assert least_gap(colours) >= 11
    # Where they have no numbers beside them, up to three are drawn together.
    for together in colours[:3], colours[3:]:
        for vision in VISIONS:
            assert least_gap(together, vision) >= 14
