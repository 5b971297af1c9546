"""Ancestors as lines for a reader."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ..graph.firmness import TIMED_OUT, Firmness
from ..graph.support import count_verdicts
from ..model.comparison import Comparison
from ..model.genome import Chromosome
from ..model.measure import measure_name
from ..model.words import count
from ..results.halving import with_terms
from .summary import chromosomes_of, proof, warnings_after, warnings_before, what_was_read

if TYPE_CHECKING:
    from ..solvers.halving import Ancestor, BoundedAncestor

_MOST_IN_ANCESTOR = 1000  # families, for an ancestor to be printed


def of_ancestors(comparison: Comparison, results: Sequence["BoundedAncestor"]) -> Iterator[str]:
    """Each total with its warnings, its ancestor, the evidence for that and how firm it is."""
    yield from warnings_before(comparison)
    yield from what_was_read(comparison, of_halving=True)
    what = "guided halving total" if comparison.guide else "halving distance"
    for found in results:
        ancestor, proven = found.ancestor, proof(found.optimal, found.lower_bound, comparison)
        yield ""
        yield f"{measure_name(ancestor.problem.k)} {what}: {ancestor.total} ({proven})"
        if found.timed_out:
            yield f"  {TIMED_OUT}"
        yield from warnings_after(with_terms(comparison, found))
        if comparison.guide:
            yield f"  {ancestor.guide_distance} from the guide + {ancestor.double_distance} to D"
        yield f"  one ancestor, with {chromosomes_of(ancestor.genome)}:"
        yield from _listed(ancestor.genome.chromosomes, "--ancestor FILE or --table FILE")
        yield from _of_evidence(ancestor)
        yield from _of_firmness(found.firmness)


def _listed(chromosomes: Sequence[Chromosome], options: str) -> Iterator[str]:
    if sum(len(each.genes) for each in chromosomes) <= _MOST_IN_ANCESTOR:
        yield from (f"    {each}" for each in chromosomes)
    else:
        yield f"    too long to list; write it with {options}"


def _of_evidence(ancestor: "Ancestor") -> Iterator[str]:
    """That none is seen in both copies is worth saying. Other counts of 0 are left out."""
    if not ancestor.supports:
        yield "  it has no adjacencies"
        return
    yield f"  of its {count(len(ancestor.supports), 'adjacency', 'adjacencies')}:"
    width = len(f"{len(ancestor.supports):,}")
    counts = count_verdicts(ancestor.supports, ancestor.problem.is_guided)
    for line, (words, number) in enumerate(counts.items()):
        if number or line == 0:
            yield f"    {number:{width},} {words}"


def _of_firmness(firmness: Firmness) -> Iterator[str]:
    yield from (f"  {sentence}" for sentence in firmness.sentences())
    if firmness.is_known:
        yield "  the firm stretches:"
        yield from _listed(firmness.stretches, "--table FILE")
