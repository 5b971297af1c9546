"""One input, and all that has been worked out from it."""

from collections.abc import Callable
from dataclasses import asdict
from functools import cached_property
from typing import TYPE_CHECKING

from ...formats.saved.inputs import describe
from ...formats.saved.json_text import Json
from ...graph.breakpoint import BreakpointGraph
from ...graph.switches import switches, with_switches
from ...library.analysis import analyse_at
from ...model.comparison import Comparison
from ...model.copies import one_multiplication_note
from ...model.genome import family
from ...model.measure import k_to_json, parse_k
from ...pairing.fit.misfits import misfits
from ...results.halving import with_terms
from ...results.result import Result
from ...results.witness import labelled_genomes
from ...solvers import DEFAULT_TIME_LIMIT
from ...solvers.solution import Solution, bounded, undoubled
from .downloads import saved_text
from .files import about_files
from .given import Given, editable, for_the_page
from .sequences import listed_sequences

if TYPE_CHECKING:  # imported when first needed, so that the first answer comes sooner
    from ...views.figures import Figures
    from ...views.view import Picture, Request
    from .ancestors import Ancestors

_MOST_LISTED = 400  # families, for the doubled genome to be spelled out


class Session:
    """Answers the page's requests about one input. web/types.d.ts has the shape of each reply."""

    def __init__(self, given: Given) -> None:
        self.given = given
        self._latest: dict[float, tuple[str, Solution]] = {}  # for each k, with its switches

    @property
    def _comparison(self) -> Comparison:
        return self.given.analysis.comparison

    @property
    def _graph(self) -> BreakpointGraph:
        return self.given.analysis.graph

    @cached_property
    def _figures(self) -> "Figures":
        from ...views.figures import Figures

        return Figures(self._comparison, self._graph, self.given.reading)

    @cached_property
    def ancestors(self) -> "Ancestors":
        from .ancestors import Ancestors

        return Ancestors(self.given.analysis)

    def read(self, send: Callable[[Json], None]) -> Json:
        """What the input holds, with the answers that were saved in it."""
        send({"stage": "Reading", "done": 0.05})
        reading = self.given.reading
        send({"stage": "Matching genes", "done": 0.4})
        analysis, comparison = self.given.analysis, self._comparison
        texts = [editable(member.genome) for member in comparison.members]
        notes = [note for note in comparison.notes if note not in comparison.warnings]
        is_guided = comparison.guide is not None
        is_real = bool(comparison.summary or comparison.warnings or reading.tables)
        return describe(comparison) | {
            **about_files(self.given.sources, reading, comparison),
            "texts": texts if all(texts) else None,
            "notes": list(map(for_the_page, notes)),
            "warnings": list(map(for_the_page, comparison.warnings)),
            "canChoose": is_real and is_guided and not reading.saved,  # its blocks and its losses
            "isMisfit": bool(misfits(comparison)),
            "offer": self.given.offer(),
            "oneMultiplication": one_multiplication_note(comparison.duplicated.copies),
            "sequences": listed_sequences(self.given) if is_real else [],
            "exchanged": self.given.is_exchanged,
            "choices": self.given.choices(),
            "saved": list(map(self._answer, analysis.saved_solutions.values())),
            "guided": is_guided,
            "ancestors": [self.ancestors.as_json(a) for a in analysis.saved_ancestors.values()],
        }

    def solve(self, request: Json, send: Callable[[Json], None]) -> Json:
        """The answer for one k. A search sends each better one on the way."""

        def progress(best: Solution) -> None:
            send(self._answer(best))

        k = parse_k(request["k"])
        return self._answer(self.given.analysis.solve(k, request["timeLimit"], progress))

    def resolution(self, request: Json) -> Json:
        """The distance for another N, as a point of that view."""
        from ...views.view import ResolutionPoint

        analysis = analyse_at(self.given.pairing, request["minBlock"])
        solution = analysis.solve(parse_k(request["k"]), request["timeLimit"])
        return ResolutionPoint.of(analysis.comparison, solution)._asdict()

    def _answer(self, solution: Solution) -> Json:
        """A solution as the page keeps it: with its resolution, so that any worker can draw it."""
        graph = solution.graph
        is_duplicated = graph.copies > 1
        resolution = switches(graph) if is_duplicated else ""
        self._latest[solution.k] = resolution, solution
        doubled = None
        if is_duplicated and len(graph.genes) <= _MOST_LISTED:
            doubling, _ = labelled_genomes(graph)
            doubled = [asdict(chromosome) for chromosome in doubling.chromosomes]
        return _tally(solution) | {
            "k": str(k_to_json(solution.k)),
            "lowerBound": solution.lower_bound,
            "optimal": solution.optimal,
            "switches": resolution,
            "doubled": doubled,
        }

    def _solution(self, answer: Json) -> Solution:
        """The way back from `_answer`."""
        k, resolution, lower_bound = parse_k(answer["k"]), answer["switches"], answer["lowerBound"]
        if k in self._latest:
            latest_resolution, latest = self._latest[k]
            if latest_resolution == resolution and latest.lower_bound == lower_bound:
                return latest
        graph = with_switches(self._graph, resolution) if resolution else self._graph
        solution = bounded(graph, k, lower_bound)
        self._latest[k] = resolution, solution
        return solution

    def result(self, request: Json) -> Result:
        """The request's `answer`; or, with `moves`, the resolution that they play."""
        solution = self._solution(request["answer"])
        if "moves" in request:
            solution = self._played(solution, request["moves"])
        return Result(self._comparison, solution)

    def draw(self, request: Json) -> Json:
        """A view for the page, or with `export` as a file."""
        from ...views import VIEWS
        from ...views.figures import standalone
        from ...views.view import ProfilePoint, ResolutionPoint

        view, best = request["view"], self._solution(request["answer"])
        is_game = "game" in VIEWS[view].controls
        solution = self._played(best, request["moves"]) if is_game else best
        profile = [ProfilePoint(parse_k(k), *bounds) for k, *bounds in request["points"]]
        found = self.ancestors.restore(request["ancestor"]) if request.get("ancestor") else None
        asked = _view_request(request)
        resolution = [ResolutionPoint(**point) for point in request.get("resolution", ())]
        picture = self._figures.draw(view, solution, asked, profile, found, resolution)
        if request["export"]:
            comparison = with_terms(self._comparison, found) if found else self._comparison
            return {
                "svg": standalone(comparison, view, solution, picture, asked.arrangement.rename)
            }
        return {
            **_picture_as_json(picture),
            **self._sought(asked.gene, best, asked.hidden),
            "played": _tally(solution) if is_game else None,
            "distances": found and [found.ancestor.guide_distance, found.ancestor.double_distance],
        }

    def _sought(self, text: str, best: Solution, is_hidden: bool) -> Json:
        """What a search has found. Blocks and copies would give a hidden answer away."""
        from ...views.genes.details import offers

        if not text:
            return {"gene": "", "found": None}
        figures = self._figures
        matches, number = figures.search.find(text), figures.family(text)
        gene = matches.chosen
        found = {
            "text": text,
            "total": len(matches.genes),
            "offers": offers(figures.search, matches),
            "isLeftOut": bool(gene) and number is None,
            "details": figures.details(gene, best) if gene and not is_hidden else None,
        }
        return {"gene": "" if number is None else family(self._graph.genes[number]), "found": found}

    def _played(self, best: Solution, moves: list[int | str]) -> Solution:
        """A move switches the square of that number, or is "reset" or "optimum"."""
        if self._graph.copies != 2:  # there is no square to switch
            return best
        state = ["0"] * len(self._graph.genes)
        for move in moves:
            if isinstance(move, str):
                state = list(switches(best.graph if move == "optimum" else self._graph))
            elif 0 <= move < len(state):
                state[move] = "1" if state[move] == "0" else "0"
        return Solution(with_switches(self._graph, "".join(state)), best.k, best.best_possible)

    def save(self, request: Json) -> Json:
        solutions = list(map(self._solution, request["answers"]))
        found = [self.ancestors.restore(entry) for entry in request.get("ancestors", [])]
        return {"text": saved_text(self._comparison, solutions, found)}


def _view_request(request: Json) -> "Request":
    from ...views.view import Arrangement, Request

    asked = _known(request, Request._fields)
    asked["arrangement"] = Arrangement(
        **_known(request.get("arrangement", {}), Arrangement._fields)
    )
    if request["export"]:  # a file has the library's size, and not the window's
        for field in "width", "height", "fit":
            asked.pop(field, None)
    return Request(**asked)._replace(playable=not request["export"], seconds=DEFAULT_TIME_LIMIT)


def _picture_as_json(picture: "Picture") -> Json:
    from ...views.drawing.svg import for_page

    beside = None
    if picture.beside:  # an empty one only keeps its room
        beside = for_page(picture.beside, "Intersection graph") if picture.beside.shapes else ""
    page, pages = picture.part
    return {
        "svg": for_page(picture.scene, picture.description),
        "leadIn": [for_page(frame, picture.description) for frame in picture.lead_in],
        "beside": beside,
        "below": picture.below and for_page(picture.below, "The chromosomes"),
        "step": picture.step and picture.step._asdict(),
        "prediction": picture.prediction and picture.prediction._asdict(),
        "page": page,
        "pages": pages,
        "listing": picture.listing,
    }


def _tally(solution: Solution) -> Json:
    """The sum that the distance comes from."""
    cycles, paths = solution.scoring
    return {
        "distance": solution.distance,
        "score": undoubled(solution.score),
        "genes": solution.graph.size // 2,
        "cycles": cycles,
        "paths": paths,
        "census": [
            {"name": str(kind), "count": n, "scores": bool(kind.score(solution.k))}
            for kind, n in solution.graph.census.items()
        ],
    }


def _known(given: Json, fields: tuple[str, ...]) -> Json:
    return {name: given[name] for name in fields if name in given}
