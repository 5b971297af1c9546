"""An ancestor with its proof, as the library's users see it."""

from functools import cached_property
from typing import TYPE_CHECKING

from ..model.comparison import Comparison
from ..model.genome import Chromosome, Genome
from ..model.measure import measure_name
from ..pairing.fit.misfits import optimal_in_words
from ..solvers.solution import Solution
from .two_copies import with_advice_for_halving
from .witness import witness

if TYPE_CHECKING:
    from ..solvers.halving import BoundedAncestor

_CIRCLES_ALLOWED = (
    "Circles were allowed in the ancestor, although the input is linear. The best linear ancestor "
    "may have a higher total."
)


def with_terms(comparison: Comparison, found: "BoundedAncestor") -> Comparison:
    """The comparison, with a warning where this ancestor was found on unusual terms."""
    comparison = with_advice_for_halving(comparison)
    if found.ancestor.problem.is_relaxed:
        return comparison.warned(_CIRCLES_ALLOWED)
    return comparison


class Halving:
    """What `halve` returns: one ancestor, of possibly many with the same total.

    >>> from doubledist import halve, parse_genomes
    >>> guide, duplicated = parse_genomes("S = [1 2 3]  D = [1 -2 3] [1 -2 -3]")
    >>> halve(duplicated, guide)
    <DCJ total 2, optimal>
    """

    def __init__(self, comparison: Comparison, found: "BoundedAncestor") -> None:
        self._comparison = with_terms(comparison, found)
        self._found = found
        self._ancestor = found.ancestor

    @cached_property
    def _compared(self) -> "BoundedAncestor":
        """With its equals. For a proven ancestor they are looked for here, when first needed."""
        from ..solvers.halving import compared

        found = compared(self._found)
        if found.interrupted and not self.interrupted:
            raise KeyboardInterrupt
        return found

    def __repr__(self) -> str:
        proof = f"at least {self.lower_bound}"
        if self.optimal:
            proof = optimal_in_words(self._comparison, where="its notes")
        if self.timed_out:
            proof += ", ended by the time limit"
        return f"<{measure_name(self.k)} total {self.total}, {proof}>"

    @property
    def k(self) -> float:
        """The measure of both distances: an even number, or `math.inf` for DCJ.

        >>> from doubledist import halve, parse_genomes
        >>> guide, duplicated = parse_genomes("S = [1 2 3]  D = [1 -2 3] [1 -2 -3]")
        >>> halve(duplicated).k, halve(duplicated, k=4).k
        (inf, 4)
        """
        return self._ancestor.problem.k

    @property
    def ancestor(self) -> Genome:
        """A singular genome, on the families of D.

        >>> from doubledist import halve, parse_genomes
        >>> guide, duplicated = parse_genomes("S = [1 2 3]  D = [1 -2 3] [1 -2 -3]")
        >>> print(halve(duplicated, guide).ancestor)
        [1 -2 3]
        """
        return self._ancestor.genome

    @property
    def total(self) -> float:
        """The double distance, plus the distance from the guide if there is one.

        >>> from doubledist import halve, parse_genomes
        >>> guide, duplicated = parse_genomes("S = [1 2 3]  D = [1 -2 3] [1 -2 -3]")
        >>> halve(duplicated).total, halve(duplicated, guide).total
        (1, 2)
        """
        return self._ancestor.total

    @property
    def lower_bound(self) -> float:
        """A total that no ancestor is under, of those that were allowed.

        >>> from doubledist import halve, parse_genomes
        >>> guide, duplicated = parse_genomes("S = [1 2 3]  D = [1 -2 3] [1 -2 -3]")
        >>> halve(duplicated, guide).lower_bound
        2
        """
        return self._found.lower_bound

    @property
    def optimal(self) -> bool:
        """Whether the total is proven: it meets the lower bound.

        >>> from doubledist import halve, simulate
        >>> guide, duplicated = simulate(50, dcjs=500)
        >>> halve(duplicated).optimal, halve(duplicated, guide, time_limit=0).optimal
        (True, False)
        """
        return self._found.optimal

    @property
    def interrupted(self) -> bool:
        """Whether Ctrl-C ended the search. The time limit does not count as that.

        >>> from doubledist import halve, parse_genomes
        >>> guide, duplicated = parse_genomes("S = [1 2 3]  D = [1 -2 3] [1 -2 -3]")
        >>> halve(duplicated, guide, time_limit=0).interrupted
        False
        """
        return self._found.interrupted

    @property
    def timed_out(self) -> bool:
        """Whether the time limit ended the search, so that a longer one may find a lower total.

        >>> from doubledist import halve, simulate
        >>> guide, duplicated = simulate(50, dcjs=500)
        >>> halve(duplicated).timed_out, halve(duplicated, guide, time_limit=0).timed_out
        (False, True)
        """
        return self._found.timed_out

    @cached_property
    def others(self) -> tuple[Genome, ...]:
        """The other ancestors that were found with the same total. There may be more.

        >>> from doubledist import halve, parse_genomes
        >>> result = halve(*parse_genomes("[1 2 3] [1 -2 3]"))
        >>> print(result.ancestor, *result.others)
        [1 2 3] [1 -2 3]
        """
        return tuple(map(self._ancestor.genome_of, self._compared.equals.variants))

    @property
    def firm(self) -> tuple[Chromosome, ...] | None:
        """The stretches of the ancestor that all the `others` have too; None with no others.

        >>> from doubledist import halve, parse_genomes
        >>> print(*halve(*parse_genomes("[1 2 3 4] [1 2 -3 4]")).firm)
        [1 2] [3] [4]
        """
        firmness = self._compared.firmness
        return tuple(firmness.stretches) if firmness.is_known else None

    @property
    def guide_distance(self) -> float | None:
        """The distance between the ancestor and the guide; None without one.

        >>> from doubledist import halve, parse_genomes
        >>> guide, duplicated = parse_genomes("S = [1 2 3]  D = [1 -2 3] [1 -2 -3]")
        >>> halve(duplicated, guide).guide_distance, halve(duplicated).guide_distance
        (1, None)
        """
        return self._ancestor.guide_distance

    @property
    def double_distance(self) -> float:
        """The distance between the ancestor's doubling and D, the two genomes of the witness.

        >>> from doubledist import halve, parse_genomes
        >>> guide, duplicated = parse_genomes("S = [1 2 3]  D = [1 -2 3] [1 -2 -3]")
        >>> halve(duplicated, guide).double_distance
        1
        """
        return self._ancestor.double_distance

    @property
    def notes(self) -> tuple[str, ...]:
        """As those of a `Result`, and a warning if circles were allowed for linear input.

        >>> from doubledist import halve, parse_genomes
        >>> guide, duplicated = parse_genomes("S = [1 2 3]  D = [1 -2 3] [1 -2 -3]")
        >>> halve(duplicated, allow_circles=True).notes
        ('Circles were allowed in the ancestor, although the input is linear. ...',)
        """
        return self._comparison.notes

    @cached_property
    def witness(self) -> str:
        """The ancestor's doubling, and D, as UniMoG text with each gene suffixed _a or _b.

        >>> from doubledist import halve, parse_genomes
        >>> guide, duplicated = parse_genomes("S = [1 2 3]  D = [1 -2 3] [1 -2 -3]")
        >>> halve(duplicated, guide).witness.splitlines()[:3]
        ['>ancestor', '1_a -2_a 3_a |', '1_b -2_b 3_b |']
        """
        return witness(self._ancestor.graph)

    @property
    def support(self) -> dict[tuple[str, str], tuple[bool, int]]:
        """For each adjacency in order: whether the guide has it, and how many copies in D do.

        A copy that has lost genes counts if D joins those that it kept on the two sides. `evidence`
        tells that apart from a copy that shows the adjacency.

        >>> from doubledist import halve, parse_genomes
        >>> guide, duplicated = parse_genomes("S = [1 2 3]  D = [1 -2 3] [1 -2 -3]")
        >>> halve(duplicated, guide).support
        {('1^h', '2^h'): (False, 2), ('2^t', '3^t'): (False, 1)}
        """
        return {each.extremities: (each.guide, each.copies) for each in self._ancestor.supports}

    @property
    def evidence(self) -> dict[tuple[str, str], tuple[str, str]]:
        """For each adjacency in order: what the two copies in D say, the more favourable first.

        Each is "seen", "not contradicted" or "contradicted".

        >>> from doubledist import halve, parse_genomes
        >>> guide, duplicated = parse_genomes("S = [1 2 3]  D = [1 2 3] [1 3]")
        >>> halve(duplicated, guide, losses=True).evidence["1^h", "2^t"]
        ('seen', 'not contradicted')
        """
        return {each.extremities: each.verdicts for each in self._ancestor.supports}

    def tsv(self) -> str:
        """The ancestor's genes in order, each with its evidence, its firmness and its genes in D.

        >>> from doubledist import halve, parse_genomes
        >>> guide, duplicated = parse_genomes("S = [1 2 3]  D = [1 -2 3] [1 -2 -3]")
        >>> halve(duplicated, guide).tsv().splitlines()[2].split("\\t")[:5]
        ['1', '2', '2', '-', 'one copy']
        """
        from .ancestor_table import ancestor_table
        from .tables import line

        return "".join(map(line, ancestor_table(self._comparison, self._compared)))

    def svg(self) -> str:
        """The guide, the ancestor and D, as a self-contained figure.

        >>> from doubledist import halve, parse_genomes
        >>> guide, duplicated = parse_genomes("S = [1 2 3]  D = [1 -2 3] [1 -2 -3]")
        >>> halve(duplicated, guide).svg()[:4]
        '<svg'
        """
        from ..views.figures import Figures
        from ..views.view import Request

        graph = self._ancestor.problem.base
        figures = Figures(self._comparison, graph)
        solution = Solution(graph, self.k)
        return figures.export("ancestor", solution, Request(), ancestor=self._compared)

    def _repr_svg_(self) -> str:
        return self.svg()
