"""The parts of a vertex's number, by name. Only hot loops should spell them out in bits.

A vertex is one end of a gene. Here is S = [x -y] doubled, with each gene between its two vertices,
and with the S-edges of the resolution that joins a to a and b to b:

                family 0          family 1
    copy a    0 [  x_a ] 1 ---- 4 [ -y_a ] 5        genes 0 and 2
    copy b    2 [  x_b ] 3 ---- 6 [ -y_b ] 7        genes 1 and 3

So a vertex is 4 * family + 2 * copy + end. The end is 0 where S enters the gene, and 1 where S
leaves it; which of the two is the head depends on the gene's sign in S. The vertices 1, 4, 3 and 6
are the square of family 0, and 1 is its corner.

A canonical pair has no copies: a vertex is 2 * gene + end, and the gene is its own family. With m
copies it is 2 * (m * family + copy) + end. Only `gene_of` and `is_exit` hold for those too; the
methods of `BreakpointGraph` serve every kind of graph.

>>> gene_of(6), family_of(6), copy_of(6), is_exit(6)
(3, 1, 1, False)
>>> vertex_of(family=1, copy=1), on_copy_a(6), corner_after(0)
(6, 4, 1)
"""

from typing import Final

from . import OTHER_END, PARALOG

VERTICES_PER_FAMILY: Final = 4  # in a doubled graph: two copies with two ends each


def gene_of(v: int) -> int:
    """The number of the gene that `v` is an end of."""
    return v >> 1


def is_exit(v: int) -> bool:
    """Whether S leaves the gene at `v`. A chromosome that enters there reads it against S."""
    return v & OTHER_END != 0


def family_of(v: int) -> int:
    """The number of the family, in a doubled graph."""
    return v >> 2


def copy_of(v: int) -> int:
    """0 for copy a and 1 for copy b, in a doubled graph."""
    return v >> 1 & 1


def on_copy_a(v: int) -> int:
    """The same extremity on copy a: one number for a vertex and its paralog. Not for TELOMERE."""
    return v & ~PARALOG


def vertex_of(family: int, copy: int = 0, end: int = 0) -> int:
    """The vertex of a doubled graph with these parts. By default, where S enters copy a."""
    return VERTICES_PER_FAMILY * family + PARALOG * copy + end


def corner_after(family: int) -> int:
    """The corner of the square that follows the family in S, unless a chromosome ends there."""
    return VERTICES_PER_FAMILY * family + OTHER_END
