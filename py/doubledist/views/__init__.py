"""The views. The command line's choices, the page's tabs and its links all follow this registry."""

import math

from . import building, chromosomes, graph, profile, resolution, scenario, squares, steps
from .synteny import ancestor, dotplot, karyotype, ribbons
from .view import View

VIEWS = {
    "build": View("Build", building.draw, ("gene", "stepper"), most_genes=10, can_hide=True),
    "graph": View("Graph", graph.draw, ("gene", "kind")),
    "squares": View("Squares", squares.draw, ("gene", "game"), needs=("squares",), can_hide=True),
    "steps": View(
        "Steps", steps.draw, ("gene", "stepper"), needs=("squares", "trace"), can_hide=True
    ),
    "chromosomes": View("Chromosomes", chromosomes.draw),
    "dotplot": View("Dot plot", dotplot.draw, ("gene", "arrangement", "zoom")),
    "ribbons": View("Ribbons", ribbons.draw, ("gene", "arrangement", "zoom", "order")),
    "karyotype": View("Karyotype", karyotype.draw, ("gene", "arrangement", "breakpoints")),
    "scenario": View("Scenario", scenario.draw, ("gene", "stepper"), k=math.inf),
    "profile": View("Profile", profile.draw, ("profile",), needs=("profile",)),
    "resolution": View("Resolution", resolution.draw, controls=(), needs=("blocks",)),
    "ancestor": View("Ancestor", ancestor.draw, ("ancestor",), needs=("ancestor",)),
}
