"""JSON in and out, for the page's worker.

A worker holds nothing that the page could not give to another: the input is sent to each, and an
answer carries its resolution. So a worker can be ended at any moment.
"""

import json
from base64 import b64decode
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict, replace
from functools import cached_property
from itertools import count
from typing import TYPE_CHECKING, Any

from . import report
from .distances import graph_of
from .errors import HighsNotLoaded, Incomplete, InputError
from .formats import format_genomes
from .formats.copy_numbers import Unpaired
from .formats.pairing import ChoiceNeeded, Pair, pair
from .formats.reading import read
from .formats.saved import Answer
from .formats.text import Source, decode
from .graph.ambiguous import switches, with_switches
from .graph.breakpoint import BreakpointGraph
from .graph.components import score
from .measure import k_to_json, parse_k
from .result import Result
from .simulation import simulate
from .solvers import solve
from .solvers.solution import Solution, halve

if TYPE_CHECKING:
    from .scenes.views import Views

Json = dict[str, Any]
Send = Callable[[str], None]

_FIELDS = {2: ("Singular genome", "Duplicated genome"), 1: ("First genome", "Second genome")}
_MOST_EDITABLE = 1000  # families
_MOST_LISTED = 400  # genes of the doubled genome


class Bridge:
    def __init__(self) -> None:
        self._session = Session({})

    def set_input(self, text: str) -> None:
        self._session = Session(json.loads(text))

    def handle(self, text: str, send_progress: Send) -> str:
        request, session = json.loads(text), self._session
        operations: dict[str, Callable[[], Json]] = {
            "read": session.read,
            "solve": lambda: session.solve(request, send_progress),
            "draw": lambda: session.draw(request),
            "save": lambda: session.save(request["answers"]),
            "witness": lambda: {"text": Result(session.solution(request["answer"])).witness},
            "exercise": lambda: _exercise(request["seed"]),
        }
        try:
            return json.dumps({"value": operations[request["op"]]()})
        except InputError as error:
            return json.dumps({"problem": _problem(error, session.sources)})
        except HighsNotLoaded:
            return json.dumps({"needsHighs": True})


class Session:
    """One input, and all that has been worked out from it."""

    def __init__(self, given: Json) -> None:
        self._given = given
        self._solutions: dict[float, tuple[str, Solution]] = {}

    @cached_property
    def sources(self) -> list[Source]:
        if files := self._given["files"]:
            return [Source(file["name"], b64decode(file["data"])) for file in files]
        fields = zip(_FIELDS[self._given["copies"]], self._given["texts"], strict=True)
        return [Source(name, text) for name, text in fields if text.strip()]

    @cached_property
    def _prepared(self) -> tuple[Pair, BreakpointGraph, tuple[Answer, ...]]:
        given = self._given
        if not self.sources:
            raise InputError("Type two genomes, open a file or choose an example.")
        reading = read(self.sources, given["format"] or None)
        # A genome that is typed without a name is named by the paper's letter, not by its field.
        letters = dict(zip((*_FIELDS[2], *_FIELDS[1]), ("S", "D", "S₁", "S₂"), strict=True))
        if len(reading.genomes) == 2 and not any(
            g.name in letters.values() for g in reading.genomes
        ):
            named = (replace(g, name=letters.get(g.name, g.name)) for g in reading.genomes)
            reading = replace(reading, genomes=tuple(named))
        copies = reading.copies or given["copies"]
        singular, duplicated = given["names"]
        prepared = pair(reading, singular, duplicated, given["drop"], copies)
        return prepared, graph_of(prepared.singular, prepared.duplicated, copies), reading.answers

    @cached_property
    def _views(self) -> "Views":
        from .scenes.views import Views

        return Views(self._prepared[1])

    def read(self) -> Json:
        prepared, graph, saved = self._prepared
        genomes = prepared.singular, prepared.duplicated
        small = len(graph.genes) <= _MOST_EDITABLE
        return report.describe(prepared) | {
            "texts": [format_genomes([genome]) for genome in genomes] if small else None,
            "saved": [self._answer(report.restore(graph, answer)) for answer in saved],
        }

    def solve(self, request: Json, send_progress: Send) -> Json:
        def progress(best: Solution) -> None:
            send_progress(json.dumps(self._answer(best)))

        k = parse_k(request["k"])
        return self._answer(solve(self._prepared[1], k, request["timeLimit"], progress))

    def _answer(self, solution: Solution) -> Json:
        graph = solution.graph
        resolution = switches(graph) if graph.copies == 2 else ""
        self._solutions[solution.k] = resolution, solution
        doubled = None
        if graph.copies == 2 and len(graph.genes) <= _MOST_LISTED:
            doubled = [asdict(c) for c in Result(solution).genomes[0].chromosomes]
        return _tally(solution) | {
            "k": str(k_to_json(solution.k)),
            "lowerBound": solution.lower_bound,
            "optimal": solution.optimal,
            "switches": resolution,
            "doubled": doubled,
        }

    def solution(self, answer: Json) -> Solution:
        k, graph = parse_k(answer["k"]), self._prepared[1]
        resolution, solution = self._solutions.get(k, (None, None))
        if not solution or (resolution, solution.lower_bound) != (
            answer["switches"],
            answer["lowerBound"],
        ):
            graph = with_switches(graph, answer["switches"]) if graph.copies == 2 else graph
            solution = Solution(graph, k, len(graph.s) - round(2 * answer["lowerBound"]))
            self._solutions[k] = answer["switches"], solution
        return solution

    def draw(self, request: Json) -> Json:
        from .scenes.profile import ProfilePoint, profile_figure
        from .scenes.shapes import WIDTH
        from .scenes.svg import for_page
        from .scenes.views import Options, Picture

        graph, view, export = self._prepared[1], request["view"], request["export"]
        solution, played = self.solution(request["answer"]), None
        width = WIDTH if export else request["width"]
        if view == "profile":
            points = [ProfilePoint(parse_k(k), *bounds) for k, *bounds in request["points"]]
            current = None if export else solution.k
            picture = Picture(
                *profile_figure(graph.singular, graph.duplicated, points, width, current)
            )
        else:
            if view == "squares":
                solution = self._played(solution, request["moves"])
                played = _tally(solution)
            wanted = {name: request[name] for name in ("step", "page", "gene", "kind")}
            picture = self._views.draw(
                view, solution, Options(width, **wanted, playable=not export)
            )
        return {
            "svg": picture.standalone() if export else for_page(picture.scene, picture.description),
            "beside": picture.beside and for_page(picture.beside, "Intersection graph"),
            "hasMargin": picture.has_margin,
            "name": picture.name,
            "sentence": picture.sentence,
            "step": picture.step,
            "steps": picture.steps,
            "page": picture.page,
            "pages": picture.pages,
            "geneFound": picture.gene_found,
            "played": played,
        }

    def _played(self, best: Solution, moves: list[int | str]) -> Solution:
        """A move switches the square of that number, or is "reset" or "optimum"."""
        graph = self._prepared[1]
        state = bytearray(b"0" * len(graph.genes))
        for move in moves:
            if isinstance(move, str):
                start = switches(best.graph if move == "optimum" else graph)
                state = bytearray(start.encode())
            elif 0 <= move < len(state):
                state[move] ^= 1
        return Solution(with_switches(graph, state.decode()), best.k, best.best_possible)

    def save(self, answers: list[Json]) -> Json:
        results = [Result(self.solution(answer)) for answer in answers]
        return {"text": "".join(report.as_text(self._prepared[0], results))}


def _tally(solution: Solution) -> Json:
    cycles, paths = solution.scoring
    return {
        "distance": solution.distance,
        "score": halve(solution.score),
        "genes": len(solution.graph.s) // 2,
        "cycles": cycles,
        "paths": paths,
        "census": [
            {"name": str(shape), "count": n, "scores": bool(shape.score(solution.k))}
            for shape, n in solution.graph.census.items()
        ],
    }


def _problem(error: InputError, sources: list[Source]) -> Json:
    """The page has a button or a picker where the command line names an option."""
    problem: Json = {
        "message": str(error),
        "source": error.source,
        "line": error.line,
        "notes": error.assumptions,
        "incomplete": isinstance(error, Incomplete),
    }
    if isinstance(error, Unpaired):
        problem |= {"message": error.headline, "rows": error.rows, "canDrop": error.can_drop}
    elif isinstance(error, ChoiceNeeded):
        problem |= {"message": error.headline, "names": error.names}
    for source in sources if error.line else ():
        if source.name == error.source:
            with suppress(InputError, IndexError):
                problem["excerpt"] = decode(source).content.split("\n")[(error.line or 0) - 1][:200]
    return problem


def _exercise(seed: int) -> Json:
    """A small pair where the first doubling that one would try is well short of the best."""
    for attempt in count(seed):
        genomes = simulate(7, 1 + seed % 2, 6, seed=attempt)
        graph = graph_of(*genomes, 2)
        best = solve(graph, 6)
        if best.trace and len(best.trace.open) >= 2 and best.score >= score(graph.census, 6) + 4:
            break
    return {"texts": list(map(str, genomes))}
