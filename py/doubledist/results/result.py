"""A distance with its proof, as the library's users see it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ..graph.scenario import find_scenario
from ..model.comparison import Comparison
from ..model.copies import with_multiplication_note
from ..model.errors import InputError
from ..model.genome import Genome
from ..model.measure import measure_name
from ..pairing.fit.misfits import optimal_in_words
from ..solvers.solution import Solution
from .witness import in_extremities, labelled_genomes, lengths, witness


@dataclass(frozen=True)
class Operation:
    """One DCJ: the adjacencies and telomeres that it removes, and those that it makes.

    An adjacency is a pair of extremities, and a telomere is a tuple of one.

    >>> print(Operation("fission", cut=(("1^h", "2^t"),), joined=(("1^h",), ("2^t",))))
    fission: {1^h 2^t} -> {1^h} {2^t}
    """

    kind: str
    cut: tuple[tuple[str, ...], ...]
    joined: tuple[tuple[str, ...], ...]

    def __str__(self) -> str:
        cut, joined = (
            " ".join("{" + " ".join(ends) + "}" for ends in side)
            for side in (self.cut, self.joined)
        )
        return f"{self.kind}: {cut} -> {joined}"


class Result:
    """What `double_distance` and `distance` return: a distance, its witness and its lower bound.

    All but the numbers is built on first use. With more than two `copies`, "the doubling" stands
    for so many copies of S.

    >>> from doubledist import double_distance, parse_genomes
    >>> double_distance(*parse_genomes("S = [1 2 3]  D = [1 2 -3 1] [-3 2]"))
    <sigma_6 distance 3, optimal>
    """

    def __init__(self, comparison: Comparison, solution: Solution) -> None:
        self._comparison = comparison
        self._solution = solution
        self._graph = solution.graph

    def __repr__(self) -> str:
        proof = f"at least {self.lower_bound}"
        if self.optimal:
            proof = optimal_in_words(self._comparison, where="its notes")
        copies = f" with {self.copies} copies" if self.copies > 2 else ""
        return f"<{measure_name(self.k)} distance {self.distance}{copies}, {proof}>"

    @property
    def k(self) -> float:
        """The most edges that a cycle may have and still score: even, or `math.inf` for DCJ.

        >>> from doubledist import double_distance, simulate
        >>> double_distance(*simulate(3), k="dcj").k
        inf
        """
        return self._solution.k

    @property
    def copies(self) -> int:
        """How many copies of S were compared with D: 2 to 6, or 1 in a result of `distance`.

        >>> from doubledist import double_distance, parse_genomes
        >>> double_distance(*parse_genomes("S = [1 2]  D = [1 2] [1 2] [1 -2]"), copies=3).copies
        3
        """
        return self._graph.copies

    @property
    def distance(self) -> float:
        """The sigma_k distance of the witness: the genes of D, less the score of its graph.

        >>> from doubledist import double_distance, parse_genomes
        >>> genomes = parse_genomes("S = [1 2 3]  D = [1 2 -3 1] [-3 2]")
        >>> double_distance(*genomes, k=4).distance
        3.5
        """
        return self._solution.distance

    @property
    def lower_bound(self) -> float:
        """A distance that no doubling is under. It holds also where a search was stopped.

        >>> from doubledist import double_distance, simulate
        >>> stopped = double_distance(*simulate(50, dcjs=500), k="dcj", time_limit=0)
        >>> stopped.lower_bound < stopped.distance
        True
        """
        return self._solution.lower_bound

    @property
    def optimal(self) -> bool:
        """Whether the distance is proven: it meets the lower bound.

        >>> from doubledist import double_distance, simulate
        >>> [double_distance(*simulate(50, dcjs=500), k, time_limit=0).optimal for k in (6, 8)]
        [True, False]
        """
        return self._solution.optimal

    @property
    def interrupted(self) -> bool:
        """Whether Ctrl-C ended the search. The time limit does not count as that.

        >>> from doubledist import double_distance, simulate
        >>> double_distance(*simulate(50, dcjs=500), k=8, time_limit=0).interrupted
        False
        """
        return self._solution.interrupted

    @property
    def notes(self) -> tuple[str, ...]:
        """What ``losses=True`` dropped, and the warnings of the genomes' `Pair`.

        With 4 or 6 copies, the last says that the result models one multiplication.

        >>> from doubledist import double_distance, parse_genomes
        >>> double_distance(*parse_genomes("S = [1 2 3]  D = [1 2] [1]"), losses=True).notes[1]
        'dropped with 1:0 copies: 1 (such as 3)'
        """
        return with_multiplication_note(self._comparison.notes, self._graph.copies)

    @property
    def genomes(self) -> tuple[Genome, Genome]:
        """The doubling of S, and D, with every gene that D has, suffixed ``_a``, ``_b``, ...

        >>> from doubledist import double_distance, parse_genomes
        >>> genomes = parse_genomes("S = [1 2 3]  D = [1 2 -3 1] [-3 2]")
        >>> doubling, labelled = double_distance(*genomes).genomes
        >>> print(doubling)
        [1_a 2_a 3_b] [1_b 2_b 3_a]
        """
        return labelled_genomes(self._graph)

    @cached_property
    def witness(self) -> str:
        """`genomes` as UniMoG text, from which any program can count the distance again.

        >>> from doubledist import double_distance, parse_genomes
        >>> print(double_distance(*parse_genomes("S = (1)  D = (1 1)")).witness, end="")
        >S
        1_a 1_b )
        >D
        1_a 1_b )
        """
        return witness(self._graph)

    @property
    def cycle_lengths(self) -> dict[int, int]:
        """How many cycles of each length the witness's breakpoint graph has.

        >>> from doubledist import double_distance, parse_genomes
        >>> genomes = parse_genomes("S = [1 2 3]  D = [1 2 -3 1] [-3 2]")
        >>> double_distance(*genomes).cycle_lengths
        {2: 1}
        """
        return lengths(self._graph, of_cycles=True)

    @property
    def path_lengths(self) -> dict[int, int]:
        """How many paths of each length the witness's breakpoint graph has.

        >>> from doubledist import double_distance, parse_genomes
        >>> genomes = parse_genomes("S = [1 2 3]  D = [1 2 -3 1] [-3 2]")
        >>> double_distance(*genomes).path_lengths
        {0: 2, 2: 1, 4: 1}
        """
        return lengths(self._graph, of_cycles=False)

    @cached_property
    def cycles(self) -> tuple[tuple[str, ...], ...]:
        """Each cycle as its extremities in order, shortest first.

        >>> from doubledist import double_distance, parse_genomes
        >>> genomes = parse_genomes("S = [1 2 3]  D = [1 2 -3 1] [-3 2]")
        >>> double_distance(*genomes).cycles
        (('1_a^h', '2_a^t'),)
        """
        return self._components(cycles=True)

    @cached_property
    def paths(self) -> tuple[tuple[str, ...], ...]:
        """Each path as its extremities in order, shortest first. A 0-path has one.

        >>> from doubledist import double_distance, parse_genomes
        >>> genomes = parse_genomes("S = [1 2 3]  D = [1 2 -3 1] [-3 2]")
        >>> double_distance(*genomes).paths[:2]
        (('1_a^t',), ('3_b^h',))
        """
        return self._components(cycles=False)

    def _components(self, cycles: bool) -> tuple[tuple[str, ...], ...]:
        return tuple(
            tuple(map(self._graph.extremity, component))
            for kind, group in self._graph.components.items()
            if kind.is_cycle == cycles
            for component in group
        )

    @cached_property
    def scenario(self) -> tuple[Operation, ...]:
        """For DCJ: `distance` operations that turn the doubling into D, one history of many.

        >>> from doubledist import double_distance, parse_genomes
        >>> genomes = parse_genomes("S = [1 2 3]  D = [1 2 3] [1 -2 3]")
        >>> [operation.kind for operation in double_distance(*genomes, k="dcj").scenario]
        ['inversion']
        """
        if self.k != math.inf:
            raise InputError("only a DCJ result has a scenario: solve with k=math.inf (dcj)")
        found = find_scenario(self._graph)
        if found.interrupted:  # it would be kept, in place of the one that was asked for
            raise KeyboardInterrupt
        return tuple(Operation(*each) for each in in_extremities(self._graph, found.operations))

    def svg(
        self,
        view: str = "graph",
        *,
        step: int = 0,
        part: int = 1,
        gene: str | int = "",
        order: Sequence[str] = (),
        flip: Sequence[str] = (),
        hide: Sequence[str] = (),
        zoom: Sequence[str] = (),
        unit: str = "",
        breakpoints: bool = False,
        rename: Sequence[str] = (),
    ) -> str:
        """A self-contained figure, the same that the page downloads.

        The views are those of ``doubledist draw``. `step` counts from 0 and `part` from 1; a large
        figure shows the part or the components that hold `gene`, which may be any part of an id
        that fits one gene. `rename` is what to call S and D. The other options are those of the
        dot plot, the ribbons and the karyotype, with chromosomes such as ``["S:chr1", "D:2"]``.

        >>> from doubledist import double_distance, simulate
        >>> double_distance(*simulate(5, dcjs=2)).svg("chromosomes")[:4]
        '<svg'
        """
        from ..views.figures import Figures
        from ..views.view import Arrangement, Request, page_of

        arrangement = Arrangement(
            order=_names(order),
            flip=_names(flip),
            hide=_names(hide),
            zoom=_names(zoom),
            unit=unit,
            breakpoints=breakpoints,
            rename=_names(rename),
        )
        request = Request(step=step, page=page_of(part), gene=str(gene), arrangement=arrangement)
        return Figures(self._comparison, self._graph).export(view, self._solution, request)

    def tsv(self, table: str = "blocks") -> str:
        """The conserved ``blocks``, or the ``orthologs`` in D of each gene of S, by copy.

        >>> from doubledist import double_distance, parse_genomes
        >>> result = double_distance(*parse_genomes("S = [x y z]  D = [x z] [x y]"), losses=True)
        >>> result.tsv("orthologs").splitlines()[3].split()
        ['z', '1', '3', 'z', '1', '2']
        """
        from .tables import TABLES, line

        if table not in TABLES:
            raise InputError(f"there is no table {table!r}; the tables are {', '.join(TABLES)}")
        return "".join(map(line, TABLES[table](self._comparison, self._graph)))

    def _repr_svg_(self) -> str:
        return self.svg()


def _names(given: Sequence[str]) -> list[str]:
    """Names may be given as numbers, or in one string as on the command line."""
    return given.split(",") if isinstance(given, str) else list(map(str, given))
