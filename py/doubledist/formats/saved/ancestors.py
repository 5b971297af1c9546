"""The format ``doubledist-ancestor``: the ancestors of one D, each with its total and its terms.

Its ``input`` holds both gene orders. With no guide, the first ancestor takes the place of S, so
that the file opens as a pair. The page keeps the same entries in its saved results and its links.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...model.comparison import Comparison
from ...model.genome import Genome
from ...model.measure import k_to_json, measure_name, parse_k
from ..verbatim import genomes_in
from . import inputs
from .json_text import Json

FORMAT = "doubledist-ancestor"
VERSIONS = (1,)
_NO_GUIDE = "There is no guide"
# Each is rescored when it is read. And `json_text` takes 50 lists in a row for too deep a nesting.
MOST_OTHERS = 40


class AncestorDetails(NamedTuple):
    """What follows from an ancestor. It is written for other programs, and is not read back."""

    guide_distance: float | None
    double_distance: float
    witness: str
    support: Mapping[str, int]  # how many adjacencies have each kind
    evidence: Mapping[str, int]  # likewise, for what is seen and what is contradicted
    firmness: Json | None  # None where there is no other ancestor to compare with


class SavedAncestor(NamedTuple):
    """One of the ``results``."""

    k: float
    total: float | None  # a link need not hold it
    lower_bound: float
    allow_circles: bool
    ancestor: Genome
    switches: str  # its doubling, as `graph.switches` writes it
    details: AncestorDetails | None = None  # a link has none
    timed_out: bool = False
    others: Sequence[Sequence[int]] = ()  # equally good ones, as `results.saved_equals` writes them
    others_finished: bool = False  # whether the look for them ended by itself


def no_guide_warning(k: float) -> str:
    """What goes with a pair whose S is a halving of its D."""
    halving = f"one {measure_name(k)} halving of D"
    return f"{_NO_GUIDE}, so S is {halving}. Others may be just as close."


def write(comparison: Comparison, found: Sequence[SavedAncestor]) -> Json:
    """The document's ``input`` and ``results``."""
    if not comparison.guide:
        comparison = _warned_of(found[0], comparison.with_ancestor(found[0].ancestor))
    genomes = {
        "singular": inputs.as_unimog(comparison.singular.genome),
        "duplicated": inputs.as_unimog(comparison.duplicated.genome),
    }
    return {
        "input": inputs.write(comparison, has_ancestors=True) | genomes,
        "results": list(map(write_entry, found)),
    }


def read(document: Json) -> tuple[Comparison, list[SavedAncestor]]:
    """The comparison and the ancestors of a document.

    Release 0.2.0 wrote no warning for an ancestor with no guide, so that is added here.
    """
    given, found = document["input"], list(map(read_entry, document["results"]))
    genomes = genomes_in(given["singular"] + given["duplicated"])
    comparison = inputs.read(given, genomes, copies=2, losses=bool(given["losses"]))
    if not comparison.guide:
        comparison = _warned_of(found[0], comparison)
    return comparison, found


def _warned_of(first: SavedAncestor, comparison: Comparison) -> Comparison:
    """With the warning that S is this ancestor, in place of any about an earlier one."""
    notes, warnings = (
        tuple(each for each in said if not each.startswith(_NO_GUIDE))
        for said in (comparison.notes, comparison.warnings)
    )
    return replace(comparison, notes=notes, warnings=warnings).warned(no_guide_warning(first.k))


def write_entry(saved: SavedAncestor) -> Json:
    """One ancestor, as a file or a link holds it."""
    entry: Json = {
        "k": k_to_json(saved.k),
        "total": saved.total,
        "lower_bound": saved.lower_bound,
        "allow_circles": saved.allow_circles,
        "ancestor": inputs.as_unimog(saved.ancestor),
        "switches": saved.switches,
        "timed_out": saved.timed_out,
        "others": list(saved.others),
        "others_finished": saved.others_finished,
    }
    if saved.details:
        entry |= {"optimal": saved.total == saved.lower_bound, **saved.details._asdict()}
    return entry


def read_entry(entry: Json) -> SavedAncestor:
    """The ancestor that an entry claims.

    Release 0.2.0 did not write ``allow_circles``; `results.saving` tells it by the ancestor.
    """
    (ancestor,) = genomes_in(entry["ancestor"])
    total = entry.get("total")
    return SavedAncestor(
        k=parse_k(str(entry["k"])),
        total=None if total is None else float(total),
        lower_bound=float(entry["lower_bound"]),
        allow_circles=entry.get("allow_circles") is True,
        ancestor=ancestor,
        switches=str(entry["switches"]),
        timed_out=_flag(entry, "timed_out"),
        others=_others(entry.get("others", [])),
        others_finished=_flag(entry, "others_finished"),
    )


def _flag(entry: Json, name: str) -> bool:
    """False in the files of releases that did not write it."""
    value = entry.get(name, False)
    if not isinstance(value, bool):
        raise TypeError(f"{name} is neither true nor false")
    return value


def _others(others: object) -> list[list[int]]:
    if not isinstance(others, list) or len(others) > MOST_OTHERS:
        raise TypeError(f"others is not a list of at most {MOST_OTHERS} ancestors")
    for changes in others:
        if not isinstance(changes, list) or any(type(number) is not int for number in changes):
            raise TypeError("one of the others is not a list of whole numbers")
    return others
