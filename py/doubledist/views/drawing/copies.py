"""How a figure tells the copies of S apart, also in grey and to a colour-blind reader.

Where the hue is that of a chromosome of S, the copy is in the shade and in the label:

    two copies      full   pale                                     3′ 3″
    more            dark   medium   pale   and these again, dotted  3·1 3·2 ... 3·6

Each of the three shades is about as light in every hue. More would be too alike, hence the dots.
Lines and dots that stand for a copy alone have a colour for each, of a lightness of its own.
"""

import re

from .shapes import Shape, shape

_SHADES = "dark", "medium", "pale"

_HUES = 25  # figure.css has the classes c0 to c24
_PRIMES = "′″"  # more than two primes are hard to count
_MARK = re.compile(rf"([{_PRIMES}]*|·[\d+]+)\Z")
_DOTS_INSET = 2.5  # from the long edges of a shape
_CLEARING_INSET = 1  # which spares its outline


def hue(chromosome: int) -> str:
    """The class that paints a chromosome of S, whatever the copy."""
    return f"c{chromosome % _HUES}"


def colour_classes(chromosome: int, copy: int, copies: int) -> str:
    """The classes that paint one copy of a chromosome of S.

    >>> colour_classes(3, 0, copies=2), colour_classes(3, 1, copies=2), colour_classes(3, 1, 6)
    ('c3', 'c3 twin', 'c3 medium')
    """
    if copies > 2:
        return f"{hue(chromosome)} {_SHADES[copy % len(_SHADES)]}"
    return hue(chromosome) if copy == 0 else f"{hue(chromosome)} twin"


def dotting(copy: int, left: float, top: float, width: float, height: float) -> list[Shape]:
    """A row of dots along both long edges of a rectangle, for a copy that repeats a shade."""
    if copy < len(_SHADES):
        return []
    levels = top + _DOTS_INSET, top + height - _DOTS_INSET
    return [shape("path", "dotting", d="".join(f"M{left:.1f} {y:.1f}h{width:.1f}" for y in levels))]


def on_dotting(copies: int) -> str:
    """The clause of a key that says what the dots mean, if there are any."""
    return f"; from copy {len(_SHADES) + 1} on they are dotted" if copies > len(_SHADES) else ""


def clearing(copy: int, middle: float, top: float, width: float, height: float) -> list[Shape]:
    """A patch of a bar's own colour, that covers its dots where a label of this width stands."""
    if copy < len(_SHADES):
        return []
    y, inner_height = top + _CLEARING_INSET, height - 2 * _CLEARING_INSET
    return [shape("rect", "clearing", x=middle - width / 2, y=y, width=width, height=inner_height)]


def line_classes(copy: int, copies: int) -> str:
    """The classes that paint the lines and dots of a copy."""
    return f"copy{copy + 1} of-many" if copies > 2 else f"copy{copy + 1}"


def mark(copy: int, copies: int) -> str:
    """What follows the name of a chromosome of S, to name one copy of it.

    >>> mark(0, copies=1), mark(1, copies=2), mark(1, copies=3)
    ('', '″', '·2')
    """
    if copies == 1:
        return ""
    return _PRIMES[copy] if copies == 2 else f"·{copy + 1}"


def mark_of_circle(joined: list[int], copies: int) -> str:
    """The same for a circle that runs through these copies. If that is all, it needs none.

    >>> mark_of_circle([0, 2], copies=3), mark_of_circle([0, 1], copies=2)
    ('·1+3', '')
    """
    if len(joined) == copies:
        return ""
    first, *others = joined
    return mark(first, copies) + "".join(f"+{copy + 1}" for copy in others)


def without_mark(name: str) -> str:
    """The name of the chromosome of S that this is the name of a copy of.

    >>> without_mark("chr1″"), without_mark("chr1·1+3"), without_mark("chr1")
    ('chr1', 'chr1', 'chr1')
    """
    return _MARK.sub("", name)
