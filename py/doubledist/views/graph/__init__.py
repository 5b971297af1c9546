"""The breakpoint graph of the best doubling."""

from ..view import Picture, Request, Subject, clamp
from .components import one_kind, overview


def draw(subject: Subject, request: Request) -> Picture:
    graph, k = subject.solution.graph, subject.solution.k
    description = f"Breakpoint graph of {subject.about}"
    for kind in graph.census:
        if str(kind) == request.kind:
            page = max(0, request.page or 0)
            scene, pages = one_kind(graph, k, request.width, kind, page)
            return Picture(scene, description, part=(clamp(page, pages), pages))
    return Picture(overview(graph, k, request.width, subject.family), description)
