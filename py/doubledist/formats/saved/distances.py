"""The format ``doubledist-result``: the distances of one pair, each with its witness.

Version 1 holds nothing but the witnesses. Without their labels a and b, they are D and twice S,
and the labels tell the resolution. Version 2 is for lost genes, where a witness no longer shows all
of S: it adds S and each resolution. Version 3 has the same fields, for more than two copies, with
losses or without. A file is written in the oldest version that can hold it.
"""

import json
from collections.abc import Mapping, Sequence
from string import digits
from typing import NamedTuple

from ...model.comparison import Comparison
from ...model.copies import COPY_LETTERS, MOST_COPIES
from ...model.genome import Chromosome, Genome, count_genes, family
from ...model.measure import k_to_json, parse_k
from ...model.words import quote
from ..verbatim import genomes_in
from . import ancestors, inputs
from .ancestors import SavedAncestor
from .json_text import Damaged, Json

FORMAT = "doubledist-result"
_COPIES_BY_VERSION = {1: (1, 2), 2: (2,), 3: range(3, MOST_COPIES + 1)}
VERSIONS = tuple(_COPIES_BY_VERSION)
_LABELS = tuple(f"_{letter}" for letter in COPY_LETTERS)
_LABEL_LENGTH = 2

Extremities = Sequence[Sequence[str]]  # of adjacencies, two each, and of telomeres, one each


class SavedDistance(NamedTuple):
    """One of the ``results``."""

    k: float
    distance: float
    lower_bound: float
    witness: str
    switches: str  # the resolution, as `graph.switches` writes it; "" if there is none
    # The rest follows from the witness. It is written for other programs, and is not read back.
    cycle_lengths: Mapping[int, int] | None = None
    path_lengths: Mapping[int, int] | None = None
    scenario: Sequence[tuple[str, Extremities, Extremities]] | None = None  # kind, cut, joined


def version_for(comparison: Comparison) -> int:
    """The oldest version that can hold it."""
    if comparison.duplicated.copies > 2:
        return 3
    return 2 if comparison.losses else 1


def write(
    comparison: Comparison, distances: Sequence[SavedDistance], found: Sequence[SavedAncestor]
) -> Json:
    """The document's ``input`` and ``results``, and the ``ancestors`` that the page has found."""
    version = version_for(comparison)
    document: Json = {
        "input": inputs.write(comparison, has_ancestors=bool(found)),
        "results": [_write_entry(each, version) for each in distances],
    }
    if version >= 2:
        document["input"]["singular"] = inputs.as_unimog(comparison.singular.genome)
    if found:
        document["ancestors"] = list(map(ancestors.write_entry, found))
    return document


def write_briefly(comparison: Comparison, distances: Sequence[SavedDistance]) -> Json:
    """An entry of ``resolution``: the same for one N, without the positions of the genes."""
    return {
        "min_block": comparison.min_block,
        "input": inputs.describe(comparison),
        "results": [_write_entry(each, version=1) for each in distances],
    }


def _write_entry(saved: SavedDistance, version: int) -> Json:
    entry: Json = {
        "k": k_to_json(saved.k),
        "distance": saved.distance,
        "lower_bound": saved.lower_bound,
        "optimal": saved.distance == saved.lower_bound,
        "cycle_lengths": saved.cycle_lengths,
        "path_lengths": saved.path_lengths,
        "witness": saved.witness,
    }
    if version >= 2:
        entry["switches"] = saved.switches
    if saved.scenario is not None:
        entry["scenario"] = [
            {"kind": kind, "cut": cut, "joined": joined} for kind, cut, joined in saved.scenario
        ]
    return entry


def read(document: Json) -> tuple[Comparison, list[SavedDistance], list[SavedAncestor]]:
    """A document of any version."""
    version, given, entries = document["version"], document["input"], document["results"]
    copies, losses = _copies_and_losses(given, version)
    first, second = genomes_in(entries[0]["witness"])
    if version >= 2:
        (first,) = genomes_in(given["singular"])
        switches = [_checked_switches(entry["switches"], first, copies) for entry in entries]
    elif copies == 2:
        first, _ = _migrate_doubling(first)
        switches = [_switches_of_version_1(entry, first) for entry in entries]
    else:
        switches = [""] * len(entries)
    if copies > 1:
        second = Genome(second.name, tuple(map(_without_labels, second.chromosomes)))
    distances = [
        SavedDistance(
            k=parse_k(str(entry["k"])),
            distance=float(entry["distance"]),
            lower_bound=float(entry["lower_bound"]),
            witness=entry["witness"],
            switches=resolution,
        )
        for entry, resolution in zip(entries, switches, strict=True)
    ]
    found = list(map(ancestors.read_entry, document.get("ancestors", ())))
    return inputs.read(given, (first, second), copies, losses), distances, found


def _copies_and_losses(given: Json, version: int) -> tuple[int, bool]:
    copies = given["copies"]
    if copies not in _COPIES_BY_VERSION[version]:
        raise Damaged(f"version {version} cannot have {quote(json.dumps(copies))} as its copies")
    losses = given["losses"] if version >= 3 else version == 2
    if not isinstance(losses, bool):
        raise Damaged("its losses are neither true nor false")
    return int(copies), losses  # another program may have rewritten 2 as 2.0


def _checked_switches(switches: str, singular: Genome, copies: int) -> str:
    for_each_family = copies if copies > 2 else 1
    if switches.strip(digits[:copies]) or len(switches) != for_each_family * count_genes(singular):
        raise Damaged(f"its switches do not fit {copies} copies of S")
    return switches


def _switches_of_version_1(entry: Json, singular: Genome) -> str:
    doubling, _ = genomes_in(entry["witness"])
    _, switches = _migrate_doubling(doubling)
    return _checked_switches(switches, singular, copies=2)


def _migrate_doubling(doubling: Genome) -> tuple[Genome, str]:
    """S and the switches, which version 2 stores, from the doubling in a witness of version 1.

    The doubling has each chromosome of S twice in a row, or once if it is a circle of double
    length. A square is switched where the label changes from one gene to the next:

    >>> (doubling,) = genomes_in(">S\\n1_a 2_a 3_b |\\n1_b 2_b 3_a |\\n4_a 4_b )")
    >>> print(*_migrate_doubling(doubling))
    [1 2 3] (4) 0101
    """
    chromosomes = []
    switches: list[str] = []
    rows = iter(doubling.chromosomes)
    for row in rows:
        genes, size = row.genes, len(row.genes)
        if (
            size > 1
            and family(genes[0])[:-_LABEL_LENGTH] == family(genes[size // 2])[:-_LABEL_LENGTH]
        ):
            size //= 2  # it comes round to its first family again
        elif next(rows, None) is None:
            raise Damaged("a chromosome lacks its copy")
        # The last gene of a linear chromosome has no square, and so stands for its own successor.
        following = genes[1:] + (genes[:1] if row.circular else genes[-1:])
        switches += ("0" if genes[i][-1] == following[i][-1] else "1" for i in range(size))
        chromosomes.append(_without_labels(Chromosome(genes[:size], row.circular)))
    return Genome(doubling.name, tuple(chromosomes)), "".join(switches)


def _without_labels(chromosome: Chromosome) -> Chromosome:
    if not all(
        family(gene)[:-_LABEL_LENGTH] and gene.endswith(_LABELS) for gene in chromosome.genes
    ):
        raise Damaged("a gene lacks its label")
    return Chromosome(
        tuple(gene[:-_LABEL_LENGTH] for gene in chromosome.genes), chromosome.circular
    )
