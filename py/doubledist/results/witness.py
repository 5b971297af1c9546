"""A witness: the two genomes of a resolved graph, with each gene labelled by its copy."""

from collections.abc import Iterator

from ..formats import unimog
from ..graph.breakpoint import BreakpointGraph
from ..graph.scenario import DCJ
from ..model.genome import Chromosome, Genome

# Adjacencies as two extremities each, and telomeres as one.
NamedJoints = tuple[tuple[str, ...], ...]


def labelled_genomes(graph: BreakpointGraph) -> tuple[Genome, Genome]:
    """The doubling of S, or its m-fold, and D. Genes that D has lost are left out of both."""
    first, second = (Genome(name, tuple(chromosomes)) for name, chromosomes in _labelled(graph))
    return first, second


def witness(graph: BreakpointGraph) -> str:
    """`labelled_genomes` as UniMoG text."""
    return "".join(unimog.write(*genome, "unimog", names=False) for genome in _labelled(graph))


def _labelled(graph: BreakpointGraph) -> Iterator[tuple[str, Iterator[Chromosome]]]:
    """The name and the chromosomes of each of the two genomes.

    They come one at a time, as a labelled gene takes five times the room of its text.
    """
    yield graph.singular.name, graph.chromosomes(graph.s_rows())
    yield graph.duplicated.name, graph.chromosomes(graph.d_rows())


def lengths(graph: BreakpointGraph, of_cycles: bool) -> dict[int, int]:
    """How many cycles, or paths, of each length the graph has."""
    return {kind.length: n for kind, n in graph.census.items() if kind.is_cycle == of_cycles}


def in_extremities(
    graph: BreakpointGraph, operations: list[DCJ]
) -> list[tuple[str, NamedJoints, NamedJoints]]:
    """Each DCJ's kind, what it cuts and what it joins, in the witness's names."""
    vertices = {v for dcj in operations for joint in dcj.cut for v in joint}
    name = {v: graph.extremity(v) for v in vertices}.__getitem__

    def named(joints: tuple[tuple[int, ...], ...]) -> NamedJoints:
        return tuple([tuple(map(name, joint)) for joint in joints])

    return [(dcj.kind, named(dcj.cut), named(dcj.joined)) for dcj in operations]
