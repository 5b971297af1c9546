"""JSON in and out, for the page's worker.

A worker holds nothing that the page could not give to another: the input is sent to each, and an
answer carries its resolution. So a worker can be ended at any moment.
"""

import json
from collections.abc import Callable

from ..errors import HighsNotLoaded, InputError
from ..report import Json
from ..result import Result
from .exercise import exercise
from .given import Given
from .session import Session


class Bridge:
    def __init__(self) -> None:
        self._session = Session(Given({}))

    def set_input(self, text: str) -> None:
        self._session = Session(Given(json.loads(text)))

    def handle(self, text: str, send_progress: Callable[[str], None]) -> str:
        request, session = json.loads(text), self._session
        operations: dict[str, Callable[[], Json]] = {
            "read": session.read,
            "solve": lambda: session.solve(request, lambda best: send_progress(json.dumps(best))),
            "draw": lambda: session.draw(request),
            "save": lambda: session.save(request["answers"]),
            "witness": lambda: {"text": Result(session.solution(request["answer"])).witness},
            "exercise": lambda: {"texts": list(map(str, exercise(request["seed"])))},
        }
        try:
            return json.dumps({"value": operations[request["op"]]()})
        except InputError as error:
            return json.dumps({"problem": session.given.problem(error)})
        except HighsNotLoaded:
            return json.dumps({"needsHighs": True})
