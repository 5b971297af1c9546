"""Between the equals of an ancestor and the lists of numbers that `formats.saved` stores.

A list is the changes to the ancestor's doubling: a vertex, its new mate or -1, the next vertex, and
so on. Vertices are numbered as in `graph.vertices`, but along the saved ancestor, since the graph
that it is opened on may number them in another way.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ..graph import OTHER_END, PARALOG, TELOMERE
from ..graph.ambiguous import choose
from ..graph.vertices import on_copy_a
from ..model.errors import InputError
from ..model.genome import Genome

if TYPE_CHECKING:
    from ..solvers.halving.ancestor import Ancestor, Variant


def written_variants(ancestor: "Ancestor", variants: Sequence["Variant"]) -> list[list[int]]:
    """Each new adjacency stands once, at its lesser end."""
    if not variants:
        return []
    along = _vertices_along([row.entries for row in ancestor.rows])
    number = {v: i for i, v in enumerate(along)} | {TELOMERE: TELOMERE}
    written = []
    for variant in variants:
        pairs = sorted((number[u], number[v]) for u, v in variant.mates.items())
        written.append([x for u, v in pairs if v == TELOMERE or u < on_copy_a(v) for x in (u, v)])
    return written


def restored_variants(
    ancestor: "Ancestor", as_saved: Genome, claims: Sequence[Sequence[int]]
) -> tuple["Variant", ...]:
    """Each must be another ancestor on the same terms, and is rescored to have the same total."""
    along = _vertices_along(ancestor.problem.entries(as_saved)) if claims else []
    variants: list[Variant] = []
    for number, claim in enumerate(claims, 1):
        which = f"number {number} of the saved equally good ancestors"
        other = _changed(ancestor, along, claim)
        if other is None:
            raise InputError(f"{which} is no genome")
        if ancestor.problem.must_be_linear and any(row.circular for row in other.rows):
            raise InputError(f"{which} has a circle")
        if other.total != ancestor.total:
            raise InputError(f"{which} has the total {other.total}, not {ancestor.total}")
        variant = ancestor.as_variant(other)
        if not variant.is_unlike(variants):
            raise InputError(f"{which} repeats another")
        variants.append(variant)
    return tuple(variants)


def _vertices_along(rows: list[list[int]]) -> list[int]:
    """The vertex that each saved number stands for."""
    parts = 0, OTHER_END, PARALOG, PARALOG ^ OTHER_END
    return [entry ^ part for entries in rows for entry in entries for part in parts]


def _changed(ancestor: "Ancestor", along: list[int], claim: Sequence[int]) -> "Ancestor | None":
    """The ancestor with these changes, unless they leave no doubling."""
    if len(claim) % 2 or not all(TELOMERE <= number < len(along) for number in claim):
        return None
    vertices = [TELOMERE if number == TELOMERE else along[number] for number in claim]
    s = ancestor.s.copy()
    for u, v in zip(vertices[::2], vertices[1::2], strict=True):
        if u == TELOMERE or v in (u, u ^ PARALOG):
            return None
        if v == TELOMERE:
            s[u] = s[u ^ PARALOG] = TELOMERE
        else:
            choose(s, u, v)
    is_mutual = all(mate == TELOMERE or s[mate] == u for u, mate in enumerate(s))
    return replace(ancestor, s=s) if is_mutual else None
