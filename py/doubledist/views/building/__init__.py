"""The view of a breakpoint graph being built from the chromosomes, and then untangled.

This module has the words of each step. `layout` says where the vertices go, and `scene` draws them.
"""

import math

from ...graph.breakpoint import BreakpointGraph
from ...graph.components import score
from ...model.copies import multiple_name
from ...model.words import count
from ..drawing.shapes import Box, half, scale_in, trial_widths
from ..drawing.vertices import doubling_names
from ..slide import slide
from ..view import Picture, Request, Step, Subject, clamp, stepped
from .scene import COUNTED, EDGES, ENDS, GENES, MERGED, STEPS, UNTANGLED, Building

_NOT_UNTANGLED = (
    "To untangle the graph would give the hidden answer away. Follow the edges of the two genomes "
    "in turn to find its cycles and paths, or show the answer."
)


def draw(subject: Subject, request: Request) -> Picture:
    """One step of building the solution's graph."""
    if request.hidden:
        return _hidden(subject, request)
    graph, k = subject.solution.graph, subject.solution.k
    number = clamp(request.step, len(STEPS))
    name, sentence = told(graph, k, number)
    scene = _scene(graph, k, number, request)
    return stepped(scene, Step(name, sentence, number, total=len(STEPS)))


def _hidden(subject: Subject, request: Request) -> Picture:
    """One of the steps that tell nothing of the answer. They are made from the input alone.

    A duplicated genome is set against the doubling that a student starts from, and not the best
    one. Two singular genomes have only one graph, which must not be untangled.
    """
    graph = subject.unresolved
    is_ambiguous = graph.copies > 1
    stop = COUNTED if is_ambiguous else UNTANGLED
    number = clamp(request.step, stop + 1)
    if number == stop:
        name, sentence = "Your turn", _why_it_ends(graph.copies)
    else:
        name, sentence = told(graph, subject.solution.k, number)
    if is_ambiguous and number == GENES:
        others = f"{multiple_name(graph.copies)}s"
        sentence += f" With the answer hidden, this is just one of the {others}."
    shown = number if is_ambiguous else min(number, MERGED)
    scene = _scene(graph, None, shown, request, untangles=is_ambiguous)
    return stepped(scene, Step(name, sentence, number, total=stop + 1))


def _why_it_ends(copies: int) -> str:
    if copies == 1:
        return _NOT_UNTANGLED
    where = "in the view Squares" if copies == 2 else "on paper"
    return (
        f"This is the graph of one {multiple_name(copies)}. To say whether it is the best would "
        f"give the hidden answer away. Try others {where}, or show the answer."
    )


def _scene(
    graph: BreakpointGraph, k: float | None, step: int, request: Request, untangles: bool = True
) -> Box:
    """For a projector, the lines break at the width that lets the room show them largest."""
    if not request.fit:
        return Building(graph, k, request.width, untangles=untangles).scene(step, request.playable)
    room = request.width, request.height
    options = (
        Building(graph, k, width, untangles=untangles, is_centred=True)
        for width in trial_widths(room)
    )
    best = max(options, key=lambda option: scale_in(room, option.box))
    return slide(room, best.scene(step, request.playable))


def told(graph: BreakpointGraph, k: float, number: int) -> tuple[str, str]:
    """The name of a step, and the sentence that explains it."""
    s, d = doubling_names(graph)
    chromosomes = *graph.singular.chromosomes, *graph.duplicated.chromosomes
    circles = " Circles are drawn open." if any(each.circular for each in chromosomes) else ""
    steps = {
        GENES: (
            "Two genomes",
            f"Above is {s}, and below is {d}. They have the same genes, in two orders.{circles}",
        ),
        ENDS: (
            "Tails and heads",
            "Each gene becomes two vertices: its tail (t) and its head (h).",
        ),
        EDGES: (
            "Edges",
            "Wherever two genes are neighbours, an edge joins the two ends that touch.",
        ),
        MERGED: (
            "One graph",
            "Both rows have the same vertices. Lay one on the other, and keep all edges.",
        ),
        UNTANGLED: (
            "Untangled",
            "No vertex has more than two edges, so the graph falls into cycles and paths.",
        ),
        COUNTED: ("The count", _the_count(graph, k)),
    }
    return steps[number]


def _the_count(graph: BreakpointGraph, k: float) -> str:
    """What scores, and how that gives the distance."""
    if k == math.inf:
        rule = "A cycle scores 1, and an even path scores ½."
    else:
        rule = f"A cycle of up to {k} edges scores 1, and an even path of up to {k - 2} scores ½."
    genes = graph.size // 2
    doubled_score = score(graph.census, k)
    subtraction = f"{genes} − {half(doubled_score)} = {half(2 * genes - doubled_score)}"
    return f"{rule} The distance is {count(genes, 'gene')} less the score: {subtraction}."
