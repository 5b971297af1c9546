"""Breakpoint graphs as flat integer lists.

Families are numbered in the order of S, and gene ``g`` has the vertices ``2g`` (where S enters
it) and ``2g + 1`` (where S leaves it). Against a duplicated genome, family ``f`` has the genes
``2f`` (copy a) and ``2f + 1`` (copy b), so a resolved graph is an ordinary breakpoint graph.
`vertices` draws this numbering, and names its parts. With m copies the genes are ``mf`` to
``mf + m - 1``, and the m vertices of one extremity are a *side*.

A genome is a list of *mates*: ``s[v]`` and ``d[v]`` are the other ends of the S-edge and of the
D-edge at ``v``, or ``TELOMERE``. Scores are twice the paper's, so that they are whole numbers.

Each copy that D lacks is a *ghost*: a D-edge from the gene's tail to its head. It counts as length
-1, so that it and the two S-edges beside it act as one S-edge. A family's last copies are its
ghosts, and copy a is never one.

    breakpoint    the graph of two genomes, with its edges from `mates`
    components    its cycles and paths, and their score
    ambiguous     its squares, and the steps that are optimal for every k
    switches      a resolution as text
    labels        the same graph under other labels a and b
    players       the short cycles and paths that a resolution can induce
    copies        the copies of each chromosome of S, once the graph is resolved
    blocks        the stretches of D that S conserves
    support       what speaks for each adjacency of an ancestor
    scenario      a shortest list of DCJs
"""

from typing import Final

TELOMERE: Final = -1  # the mate of a vertex that has no edge in that genome
OTHER_END: Final = 1  # v ^ OTHER_END is the other extremity of v's gene
PARALOG: Final = 2  # v ^ PARALOG is the same extremity of the other copy, where there are two
CYCLE_SCORE: Final = 2  # of a cycle that counts; 1 in the paper
PATH_SCORE: Final = 1  # of an even path that counts; 1/2 in the paper
