"""Ancestors for the page, which keeps each as an entry of a saved ancestor, less its details."""

from collections.abc import Callable
from dataclasses import replace

from ...formats.saved import DAMAGE
from ...formats.saved.ancestors import read_entry, write_entry
from ...formats.saved.json_text import Json
from ...graph.labels import in_reading_order
from ...library.analysis import Analysis
from ...model.errors import InputError, OutdatedAncestor
from ...model.measure import parse_k
from ...results.halving import Halving
from ...results.saving import saved_ancestor
from ...solvers.halving import BoundedAncestor, compared
from .downloads import saved_text
from .given import editable


class Ancestors:
    """Answers the requests that are about an ancestor."""

    def __init__(self, analysis: Analysis) -> None:
        # An ancestor's switches are stored for labels in reading order, not for a student's own.
        has_own_labels = in_reading_order(analysis.graph) is not analysis.graph
        self._analysis = Analysis(analysis.comparison) if has_own_labels else analysis
        # The page sends its ancestor with each request, and mostly that is the latest one.
        self._latest: tuple[Json, BoundedAncestor] | None = None

    def as_json(self, found: BoundedAncestor) -> Json:
        entry = write_entry(saved_ancestor(found))
        entry["k"] = str(entry["k"])  # the page keeps its answers under k as text
        self._latest = entry, found
        return entry

    def restore(self, entry: Json) -> BoundedAncestor:
        """The ancestor that `as_json` gave, in this worker or another, or long ago for a link."""
        if not self._latest or self._latest[0] != entry:
            try:
                self._latest = entry, self._analysis.restore(read_entry(entry))
            except DAMAGE as error:
                kind = OutdatedAncestor if self._analysis.comparison.min_block else InputError
                raise kind(f"this ancestor is damaged: {error}") from None
        return self._latest[1]

    def halve(self, request: Json, send: Callable[[Json], None]) -> Json:
        """Search, from the request's `start` if it has one, and send each better ancestor."""

        def report(best: BoundedAncestor) -> None:
            send(self.as_json(best))

        found = self._analysis.halve(
            parse_k(request["k"]),
            time_limit=request["timeLimit"],
            progress=report,
            start=self.restore(request["start"]) if request.get("start") else None,
        )
        return self.as_json(compared(found, report))

    def table(self, request: Json) -> Json:
        return {"text": Halving(self._analysis.comparison, self.restore(request["ancestor"])).tsv()}

    def adopt(self, request: Json) -> Json:
        """A new input with the ancestor as S: texts if they fit the fields, or a saved result."""
        ancestor, before = self.restore(request["ancestor"]).ancestor, self._analysis.comparison
        texts = [editable(ancestor.genome), editable(before.duplicated.genome)]
        if all(texts) and not before.summary:
            return {"texts": texts, "losses": before.losses}
        after = before.with_ancestor(ancestor.genome)
        fitted = f"S is an inferred ancestor of {before.duplicated.name}, so it was fitted to it."
        after = replace(
            after,
            members=(after.singular.with_copies(1), after.duplicated),  # now an S like any other
            notes=tuple(
                note for note in before.notes if before.guide or note not in before.warnings
            ),
            warnings=(*before.warnings, fitted) if before.guide else (fitted,),
        )
        solution = Analysis(after).solve(ancestor.problem.k, request["timeLimit"])
        return {"saved": saved_text(after, [solution])}
