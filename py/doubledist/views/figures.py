"""The figures of one comparison: gives each view what it shows, and checks what was asked for.

This is the only module of `views` that may solve, and it runs only the linear solvers: a view of
the steps needs their trace, which a search or a saved result does not bring.
"""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..formats.reading import Reading
from ..formats.saved.json_text import Json
from ..graph.breakpoint import BreakpointGraph
from ..model.comparison import Comparison
from ..model.copies import one_multiplication_note
from ..model.errors import InputError
from ..model.measure import measure_name, symbol
from ..model.words import first_few
from ..pairing.fit.misfits import misfits
from ..solvers import needs_search, solve
from ..solvers.solution import Solution
from . import VIEWS
from .genes.details import GenePanel
from .genes.reasons import why_left_out
from .genes.search import CataloguedGene, GeneSearch
from .renaming import renamed, renamed_comparison
from .synteny.atlas import atlas_of
from .view import Picture, ProfilePoint, Request, ResolutionPoint, Subject, named_distance

if TYPE_CHECKING:
    from ..solvers.halving import BoundedAncestor

_MOST_LISTED = 5  # of the genes that match a search, in a message
_NOT_SAVED = "A saved result has only ids, and no genes of sequences that were left out."

# The control that a view must have, for a field of an `Arrangement` to mean anything to it.
_CONTROL_OF = {
    "order": "order",
    "flip": "order",
    "hide": "arrangement",
    "zoom": "zoom",
    "unit": "arrangement",
    "breakpoints": "breakpoints",
}


class Figures:
    """Draws any view of one comparison. Layouts are kept from one picture to the next."""

    def __init__(
        self, comparison: Comparison, graph: BreakpointGraph, reading: Reading | None = None
    ) -> None:
        """With the `reading`, a search also knows the genes' names, and all that were left out."""
        self._reading = reading
        self._comparison = comparison
        self._graph = graph
        self._memory: dict[Hashable, Any] = {}
        self._linear_runs: dict[float, Solution] = {}

    def draw(
        self,
        name: str,
        solution: Solution,
        request: Request,
        profile: Sequence[ProfilePoint] = (),
        ancestor: "BoundedAncestor | None" = None,
        resolution: Sequence[ResolutionPoint] = (),
    ) -> Picture:
        """The view of this name. A step or a part that does not exist gives the nearest one."""
        self._check_can_show(name, solution, has_ancestor=ancestor is not None)
        view = VIEWS[name]
        if "trace" in view.needs and not solution.trace:
            solution = self._with_trace(solution)
        if "blocks" in view.needs and not resolution:
            resolution = [ResolutionPoint.of(self._comparison, solution)]
        subject = Subject(
            comparison=self._comparison,
            solution=solution,
            unresolved=self._graph,
            family=self.family(request.gene),
            left_out=self._left_out(request.gene),
            trace=self._linear_run(6).trace if "squares" in view.needs else None,
            profile=profile or [ProfilePoint(solution.k, solution.distance, solution.lower_bound)],
            resolution=sorted(resolution),
            ancestor=ancestor,
            memory=self._memory,
        )
        return view.draw(renamed(subject, request.arrangement.rename), request)

    def export(
        self,
        name: str,
        solution: Solution,
        request: Request,
        profile: Sequence[ProfilePoint] = (),
        ancestor: "BoundedAncestor | None" = None,
        resolution: Sequence[ResolutionPoint] = (),
    ) -> str:
        """A self-contained figure. Unlike the page, a caller is told of what is not there."""
        picture = self.draw(name, solution, request, profile, ancestor, resolution)
        for option, control in _CONTROL_OF.items():
            if getattr(request.arrangement, option) and control not in VIEWS[name].controls:
                raise InputError(f"the view {name} has no option {option}")
        if request.gene:
            self._check_is_found(request.gene)
        if picture.step and picture.step.number != request.step:
            last = picture.step.total - 1
            raise InputError(f"there is no step {request.step}: the steps are 0 to {last}")
        page = request.page or 0
        _, pages = picture.part
        if not 0 <= page < pages:
            raise InputError(f"there is no part {page + 1}: the parts are 1 to {pages}")
        return standalone(self._comparison, name, solution, picture, request.arrangement.rename)

    def family(self, gene: str) -> int | None:
        """The number of the family that a user's search means, if it means one that is used."""
        chosen = self.search.find(gene).chosen if gene else None
        return chosen.family if chosen else None

    def _left_out(self, gene: str) -> tuple[str, int] | None:
        """The genome and the locus of the gene that a search means, if that is not used."""
        chosen = self.search.find(gene).chosen if gene else None
        if chosen and chosen.family is None and chosen.catalogue.is_surveyed(chosen.number):
            return chosen.catalogue.letter, chosen.number
        return None

    @cached_property
    def search(self) -> GeneSearch:
        return GeneSearch(self._comparison, self._graph, self._reading)

    def details(self, gene: CataloguedGene, solution: Solution) -> Json:
        """What the page's panel tells of a gene, with the blocks and copies of this solution."""
        subject = Subject(self._comparison, solution, self._graph, memory=self._memory)
        return GenePanel(self._comparison, self.search, atlas_of(subject, Request())).details(gene)

    def _check_is_found(self, gene: str) -> None:
        genes, _, chosen = self.search.find(gene)
        if len(genes) > 1 and not chosen:
            some = first_few([self.search.key(each) for each in genes], most=_MOST_LISTED)
            raise InputError(f"{len(genes):,} genes match {gene!r}; choose one of {some}")
        message = f"there is no gene {gene!r} among those that are used"
        if not chosen:
            is_saved = self._reading and self._reading.saved
            raise InputError(f"{message}. {_NOT_SAVED}" if is_saved else message)
        if why := why_left_out(self._comparison, self.search, chosen):
            raise InputError(f"{message}.\n{chosen.locus.name} is left out. {why}")

    def _check_can_show(self, name: str, solution: Solution, has_ancestor: bool) -> None:
        if name not in VIEWS:
            raise InputError(f"there is no view {name!r}; the views are {', '.join(VIEWS)}")
        view, copies = VIEWS[name], self._graph.copies
        if "squares" in view.needs and copies == 1:
            raise InputError("two singular genomes have no squares; draw their graph")
        if "squares" in view.needs and copies > 2:
            raise InputError(
                f"the view {name} is about squares, which need two copies; with {copies}, draw the "
                "graph or the chromosomes"
            )
        if "ancestor" in view.needs and copies > 2:
            raise InputError(
                f"an ancestor comes from halving, which needs two copies; this genome has {copies}"
            )
        if "ancestor" in view.needs and copies == 1:
            raise InputError("both genomes are singular, so there is nothing to halve")
        if "ancestor" in view.needs and not has_ancestor:
            raise InputError("an ancestor comes from halving a duplicated genome: use halve")
        if "blocks" in view.needs and not self._comparison.min_block:
            raise InputError(f"the view {name} is about blocks: give --min-block N (min_block=N)")
        if view.k is not None and view.k != solution.k:
            measure = measure_name(view.k)
            raise InputError(
                f"only a {measure} result has a {name}: solve with k = {measure.lower()}"
            )
        if self._graph.size // 2 > view.most_genes:
            raise InputError(f"the view {name} is for up to {view.most_genes} genes in D")

    def _with_trace(self, solution: Solution) -> Solution:
        """A solution whose steps can be told."""
        run = self._linear_run(solution.k)
        if run.k == solution.k and not self._graph.ghosts:
            return run  # as good as the given one, and its choices are those of its trace
        return replace(solution, trace=run.trace)

    def _linear_run(self, k: float) -> Solution:
        """The linear solver's run for k. A search shares its first steps with that for k = 2."""
        if needs_search(self._graph, k):
            k = 2
        if k not in self._linear_runs:
            self._linear_runs[k] = solve(self._graph, k)
        return self._linear_runs[k]


def standalone(
    comparison: Comparison,
    name: str,
    solution: Solution,
    picture: Picture,
    rename: Sequence[str] = (),
) -> str:
    """A picture as a file, with what it takes to quote it: the measure, the genes, the warnings."""
    comparison = renamed_comparison(comparison, rename)
    needs, graph = VIEWS[name].needs, solution.graph
    measure = "σk" if "profile" in needs else symbol(solution.k)
    what = "distance" if "ancestor" in needs else named_distance(graph.copies)
    used = comparison.summary or f"all {graph.size // 2:,} of {comparison.duplicated.name}"
    basis = f"Genes used: {used}."
    if "blocks" in needs:
        basis = f"With N = {comparison.min_block}: {used}."
    grave = misfits(comparison)
    before = [f"Warning: {warning}" for warning in grave]
    after = (f"Warning: {warning}" for warning in comparison.warnings if warning not in grave)
    of_model = one_multiplication_note(graph.copies)
    measured = " ".join(filter(None, [f"Measure: {measure} {what}.", of_model, basis]))
    return picture.standalone([measured, *after], before)
