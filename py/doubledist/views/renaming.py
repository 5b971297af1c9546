"""The genomes under the names that a user wants in figures, such as "Zea mays" for Zm_v5.gff3.

A genome's name is in the comparison and in each graph. All are replaced before a view sees them, so
no view needs to know. `names` is always that of S and that of D, and an empty one changes nothing.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ..graph.breakpoint import BreakpointGraph
from ..model.comparison import Comparison
from ..model.errors import InputError
from ..model.words import count
from .view import Subject

if TYPE_CHECKING:
    from ..solvers.halving.ancestor import Ancestor


def renamed(subject: Subject, wishes: Sequence[str]) -> Subject:
    """The subject under these names. Its parts are kept, since layouts know them by identity."""
    names = _names(wishes)
    if not any(names):
        return subject
    graph = subject.kept(_graph, subject.solution.graph, names)
    bounded = subject.ancestor
    if bounded:
        bounded = replace(bounded, ancestor=subject.kept(_ancestor, bounded.ancestor, names))
    return replace(
        subject,
        comparison=subject.kept(renamed_comparison, subject.comparison, names),
        solution=replace(subject.solution, graph=graph),
        unresolved=subject.kept(_graph, subject.unresolved, names),
        ancestor=bounded,
    )


def renamed_comparison(comparison: Comparison, wishes: Sequence[str]) -> Comparison:
    """With the names in its summary too. Warnings are free text, so they only get a key."""
    names = _names(wishes)[-len(comparison.members) :]  # D may be alone
    members = []
    key = []
    for member, name in zip(comparison.members, names, strict=True):
        members.append(member.renamed(name or member.name))
        if name and any(member.name in warning for warning in comparison.warnings):
            key.append(f"{name} was read as {member.name}.")
    old, new = comparison.duplicated.name, members[-1].name
    summary = comparison.summary.replace(f"genes of {old}", f"genes of {new}", 1)
    warnings = comparison.warnings
    if key:
        warnings = *warnings[:-1], f"{warnings[-1]} ({' '.join(key)})"
    return replace(comparison, members=tuple(members), summary=summary, warnings=warnings)


def _names(wishes: Sequence[str]) -> tuple[str, ...]:
    if wishes and len(wishes) != 2:
        raise InputError(
            "to rename, give a name for S and one for D, and leave empty the one that stays; "
            f"got {count(len(wishes), 'name')}"
        )
    return tuple(name.strip() for name in wishes or ("", ""))


def _graph(graph: BreakpointGraph, names: tuple[str, ...]) -> BreakpointGraph:
    of_s, of_d = names
    return replace(
        graph,
        singular=replace(graph.singular, name=of_s or graph.singular.name),
        duplicated=replace(graph.duplicated, name=of_d or graph.duplicated.name),
    )


def _ancestor(ancestor: "Ancestor", names: tuple[str, ...]) -> "Ancestor":
    problem = ancestor.problem
    return replace(ancestor, problem=replace(problem, base=_graph(problem.base, names)))
