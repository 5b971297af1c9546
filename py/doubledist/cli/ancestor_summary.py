"""Ancestors as lines for a reader."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ..graph.support import in_words
from ..model.comparison import Comparison
from ..model.measure import measure_name
from ..results.halving import with_terms
from .summary import chromosomes_of, proof, warnings, what_was_read

if TYPE_CHECKING:
    from ..solvers.halving import BoundedAncestor

_MOST_IN_ANCESTOR = 1000  # families, for an ancestor to be printed


def of_ancestors(comparison: Comparison, results: Sequence["BoundedAncestor"]) -> Iterator[str]:
    """Each total with its warnings, its ancestor and what supports that."""
    yield from what_was_read(comparison, of_halving=True)
    what = "guided halving total" if comparison.guide else "halving distance"
    for found in results:
        ancestor, firmness = found.ancestor, proof(found.optimal, found.lower_bound)
        yield ""
        yield f"{measure_name(ancestor.problem.k)} {what}: {ancestor.total} ({firmness})"
        yield from warnings(with_terms(comparison, found))
        if comparison.guide:
            yield f"  {ancestor.guide_distance} from the guide + {ancestor.double_distance} to D"
        yield f"  one ancestor of possibly many, with {chromosomes_of(ancestor.genome)}:"
        if comparison.count_families() <= _MOST_IN_ANCESTOR:
            yield from (f"    {chromosome}" for chromosome in ancestor.genome.chromosomes)
        else:
            yield "    too long to list; write it with --ancestor FILE or --table FILE"
        tally = Counter(map(in_words, ancestor.supports)).most_common()
        listed = ", ".join(f"{words} {number:,}" for words, number in tally)
        yield f"  its adjacencies are supported by: {listed or 'it has none'}"
