"""The views of one pair of genomes, with the layouts that they share."""

import math
from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import NamedTuple

from .drawing.chromosomes import chromosomes, is_small
from .drawing.chromosomes.tracks import Ancestry, Track, named_rows
from .drawing.shapes import BESIDE, WIDTH, Block, flow, half, shorten
from .drawing.svg import self_contained
from .drawing.vertices import genome_letters
from .errors import InputError
from .genome import family
from .graph import TELOMERE
from .graph.ambiguous import corner_of
from .graph.breakpoint import BreakpointGraph, read_rows
from .graph.components import breakpoints
from .graph.scenario import DCJ, Joints, join, scenario
from .measure import symbol
from .solvers import solve
from .solvers.solution import Solution, Trace
from .views.graph import components as resolved
from .views.squares import placement
from .views.squares.layout import Look, SquaresLayout
from .views.steps.telling import Steps

VIEWS = ("graph", "squares", "steps", "chromosomes", "scenario")


class Options(NamedTuple):
    width: float = WIDTH
    step: int = 0
    page: int | None = None  # None follows the step or the gene
    gene: str = ""
    kind: str = ""  # only the components of one length, such as "4-cycle"
    playable: bool = False


class Picture(NamedTuple):
    scene: Block
    description: str
    name: str = ""  # of the step
    sentence: str = ""
    step: int = 0
    steps: int = 0
    page: int = 0
    pages: int = 1
    gene_found: bool = True
    beside: Block | None = None  # an intersection graph
    has_margin: bool = False  # for it, in every step, so that the squares stay where they are

    def standalone(self) -> str:
        parts = [self.scene, *filter(None, [self.beside])]
        return self_contained(flow(parts, math.inf, (28, 0)), self.description)


class Views:
    def __init__(self, graph: BreakpointGraph) -> None:
        self._graph = graph
        self._layout = lru_cache(8)(self._lay_out)
        self._trace = lru_cache(3)(self._run)
        self._ancestry = lru_cache(1)(Ancestry)
        self._scenario = lru_cache(1)(scenario)
        self._steps: tuple[Solution, Steps] | None = None

    def draw(self, view: str, solution: Solution, options: Options) -> Picture:
        views: dict[str, Callable[[Solution, Options], Picture]] = {
            "graph": self._resolved,
            "squares": self._squares,
            "steps": self._step,
            "chromosomes": self._chromosomes,
            "scenario": self._operation,
        }
        if view not in views:
            raise InputError(f"there is no view {view!r}; the views are {', '.join(VIEWS)}")
        if view in ("squares", "steps") and self._graph.copies == 1:
            raise InputError("two singular genomes have no squares; draw their graph")
        if view == "scenario" and solution.k != math.inf:
            raise InputError("only a DCJ result has a scenario: solve with k = dcj")
        found = not options.gene or self._family(options) is not None
        return views[view](solution, options)._replace(gene_found=found)

    @cached_property
    def _families(self) -> dict[str, int]:
        names = list(map(family, self._graph.genes))
        found = {name: f for f, name in enumerate(names)}
        for genome in self._graph.singular, self._graph.duplicated:
            if survey := genome._survey:  # a family answers to the ids of its genes
                for i, gene in zip(survey.used, genome.genes(), strict=True):
                    found.setdefault(survey.loci[i].name, found[family(gene)])
        return {name.casefold(): f for name, f in found.items()} | found

    def name_of(self, gene: str) -> str:
        """The family that a search stands for."""
        f = self._family(Options(gene=gene))
        return gene if f is None else family(self._graph.genes[f])

    def _family(self, options: Options) -> int | None:
        if not options.gene:
            return None
        return self._families.get(options.gene, self._families.get(options.gene.casefold()))

    def _about(self, solution: Solution) -> str:
        names = (shorten(g.name, 40) for g in (self._graph.singular, self._graph.duplicated))
        what = "double distance" if self._graph.copies == 2 else "distance"
        proof = "" if solution.optimal else "at most "
        return f"{' and '.join(names)}: {symbol(solution.k)} {what} {proof}{solution.distance}"

    def _resolved(self, solution: Solution, options: Options) -> Picture:
        graph, description = solution.graph, f"Breakpoint graph of {self._about(solution)}"
        for kind in graph.census:
            if str(kind) == options.kind:
                page = max(0, options.page or 0)
                scene, pages = resolved.one_kind(graph, solution.k, options.width, kind, page)
                return Picture(scene, description, page=min(page, pages - 1), pages=pages)
        scene = resolved.overview(graph, solution.k, options.width, self._family(options))
        return Picture(scene, description)

    def _run(self, k: int) -> Trace:
        trace = solve(self._graph, 2 if self._graph.ghosts else k).trace
        assert trace is not None
        return trace

    @cached_property
    def _pages(self) -> list[list[int]]:
        return placement.pages(self._graph, self._trace(6))

    def _lay_out(self, page: int, width: float) -> SquaresLayout:
        return SquaresLayout(self._graph, self._pages[page], width, first=page == 0)

    def _page(self, options: Options, corner: int | None = None) -> int:
        if options.page is not None:
            return max(0, min(options.page, len(self._pages) - 1))
        if corner is None and (f := self._family(options)) is not None:
            s = self._graph.s
            corner = next((corner_of(v, s) for v in (4 * f + 1, 4 * f) if s[v] != TELOMERE), None)
        return next((i for i, page in enumerate(self._pages) if corner in page), 0)

    def _squares(self, solution: Solution, options: Options) -> Picture:
        marked = solution.scoring_vertices
        look = Look(solution.graph, lambda _: True, marked, playable=options.playable)
        page = self._page(options)
        return Picture(
            self._layout(page, options.width).draw(look),
            f"A resolution of the squares with {symbol(solution.k)} score {half(solution.score)}",
            page=page,
            pages=len(self._pages),
        )

    def _step(self, solution: Solution, options: Options) -> Picture:
        if not self._steps or self._steps[0] is not solution:
            # A search shares its first steps with sigma_2, and a saved result has no trace.
            as_is = solution.trace or solution.k > 6 or self._graph.ghosts
            told = solution if as_is else solve(self._graph, solution.k)
            self._steps = solution, Steps(told, told.trace or self._trace(2))
        steps = self._steps[1]
        number = max(0, min(options.step, len(steps) - 1))
        step, page, pages = steps[number], 0, 1
        has_margin = solution.k == 6 and bool(self._trace(6).components)
        if has_margin and options.width > 2 * BESIDE:
            options = options._replace(width=options.width - BESIDE)
        if step.look:
            page, pages = self._page(options, step.corner), len(self._pages)
            scene = self._layout(page, options.width).draw(step.look)
        else:
            scene = self._tracks(self._graph, options, "one of its doublings", marked=False)
        told_as = f"{step.name}. {step.sentence}", step.name, step.sentence
        return Picture(
            scene,
            *told_as,
            number,
            len(steps),
            page,
            pages,
            beside=step.beside,
            has_margin=has_margin,
        )

    def _chromosomes(self, solution: Solution, options: Options) -> Picture:
        best = "its best doubling" if solution.optimal else "its best doubling so far"
        scene = self._tracks(solution.graph, options, best, marked=True)
        return Picture(scene, f"Chromosomes of {self._about(solution)}")

    def _tracks(
        self, graph: BreakpointGraph, options: Options, doubling: str, marked: bool
    ) -> Block:
        ancestry, (s, d) = self._ancestry(graph), genome_letters(graph)
        broken = set(breakpoints(graph.surviving, graph.d)) if marked else set()
        first = Track(_heading(s, graph.singular.name), ancestry.singular, indexed=False)
        last = Track(_heading(d, graph.duplicated.name), named_rows(graph.d_rows()), broken)
        tracks = [first._replace(breakpoints=broken), last]
        if graph.copies == 2:
            tracks = [first, Track(f"2S: {doubling}", ancestry.doubling, broken), last]
        if not is_small(graph):  # for real genomes, the painted D is the news
            tracks.insert(0, tracks.pop()._replace(stacked=True))
        return chromosomes(graph, ancestry, tracks, options.width, self._family(options))

    def _operation(self, solution: Solution, options: Options) -> Picture:
        graph = solution.graph
        history, ancestry = self._scenario(graph), self._ancestry(graph)
        number = max(0, min(options.step, len(history)))
        mates = graph.surviving.copy()
        for dcj in history[:number]:
            join(mates, dcj.joined)
        coming = history[number] if number < len(history) else None
        start = "The doubled genome" if graph.copies == 2 else "The first genome"
        heading = f"After {number:,} of {len(history):,} operations" if number else start
        left = [
            row for row in read_rows(mates, graph.d_starts) if row.entries[0] not in graph.ghosts
        ]
        rows = named_rows(left) if number else ancestry.doubling
        cuts = {v for joint in coming.cut for v in joint} if coming else set()
        tracks = [
            Track(heading, rows, set(breakpoints(mates, graph.d)), cuts, moves=True, stacked=True)
        ]
        if is_small(graph):
            goal = _heading(genome_letters(graph)[1], graph.duplicated.name)
            tracks.append(Track(f"The goal, {goal}", named_rows(graph.d_rows())))
        name, sentence = _told(graph, coming, number, len(history), solution.optimal)
        scene = chromosomes(graph, ancestry, tracks, options.width, self._family(options))
        return Picture(scene, f"{name}. {sentence}", name, sentence, number, len(history) + 1)


def _heading(letter: str, name: str) -> str:
    return letter if name == letter else f"{letter}: {shorten(name, 40)}"


def _told(
    graph: BreakpointGraph, dcj: DCJ | None, number: int, total: int, optimal: bool
) -> tuple[str, str]:
    def listed(joints: Joints) -> str:
        def end(v: int) -> str:
            copy = f"({graph.copy_of(v)})" if graph.copies == 2 else ""
            return graph.name_of(v) + {"h": "ʰ", "t": "ᵗ"}[graph.extremity(v)[-1]] + copy

        return " and ".join(
            "–".join(map(end, joint)) if len(joint) == 2 else f"the telomere {end(joint[0])}"
            for joint in joints
        )

    if dcj is None:
        history = (
            "This is one shortest history of many." if optimal else "A shorter history may exist."
        )
        return "Arrived", f"No breakpoint is left after {total:,} operations. {history}"
    name = f"Next, operation {number + 1:,} of {total:,}: {dcj.kind}"
    return name, f"It replaces {listed(dcj.cut)} by {listed(dcj.joined)}."
