"""JSON in and out, for the page's worker.

A worker holds nothing that the page could not give to another: the input is sent to each, and an
answer carries its resolution. So a worker can be ended at any moment.
"""

import json
from base64 import b64encode
from collections.abc import Callable
from typing import Any

from ...formats.saved.json_text import Json
from ...model.errors import HighsNotLoaded, InputError
from ...teaching.gallery import simulated_files
from . import homework
from .given import Given
from .large import condense
from .problems import problem
from .session import Session


class Bridge:
    """What web/engine/worker.js calls."""

    def __init__(self) -> None:
        self._session = Session(Given({}))

    def set_input(self, text: str) -> None:
        """Take the input that the next requests are about. Nothing is read yet."""
        self._session = Session(Given(json.loads(text), self._session.given))

    def handle(
        self, text: str, send_progress: Callable[[str], None], slice_file: Any = None
    ) -> str:
        """Reply to a request with a `value`, a `problem` of the input, or `needsHighs`.

        `slice_file` is JavaScript's way to the bytes of a large file, for "condense".
        """
        request = json.loads(text)
        session = self._session

        def send(news: Json) -> None:
            send_progress(json.dumps(news))

        operations: dict[str, Callable[[], Json]] = {
            "read": lambda: session.read(send),
            "condense": lambda: condense(request, lambda *ends: slice_file(*ends).to_bytes(), send),
            "solve": lambda: session.solve(request, send),
            "resolution": lambda: session.resolution(request),
            "draw": lambda: session.draw(request),
            "save": lambda: session.save(request),
            "halve": lambda: session.ancestors.halve(request, send),
            "adopt": lambda: session.ancestors.adopt(request),
            "ancestor table": lambda: session.ancestors.table(request),
            "witness": lambda: {"text": session.result(request).witness},
            "table": lambda: {"text": session.result(request).tsv(request["table"])},
            "simulated": lambda: {"files": _encoded(simulated_files(request["copies"]))},
            "to label": lambda: session.given.to_label(),
            "homework": lambda: homework.handle(request, session),
            "question": lambda: _question(request),
        }
        try:
            return json.dumps({"value": operations[request["op"]]()})
        except InputError as error:
            given = Given({}) if request["op"] == "condense" else session.given
            return json.dumps({"problem": problem(error, given)})
        except HighsNotLoaded:
            return json.dumps({"needsHighs": True})


def _question(request: Json) -> Json:
    from . import questions  # only the story needs them, and the page starts sooner

    return questions.handle(request)


def _encoded(files: dict[str, str]) -> list[Json]:
    return [
        {"name": name, "data": b64encode(text.encode()).decode()} for name, text in files.items()
    ]
