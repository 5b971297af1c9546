"""Pairs whose ambiguous graph is one long component, which random genomes almost never have.

Square i has the sides A and B, of two paralogous vertices each. Any matching of the vertices is
some duplicated genome, so the D-edges are laid first and the genomes are read off them.
"""

from tests import reference


def _pair(squares, edges, s_telomeres=0):
    """S is one circle, and then one-gene chromosomes for the S-telomeres ("T", j)."""
    families = squares + (s_telomeres + 3) // 4

    def vertex(side, i, copy=0):
        if side == "T":
            return 4 * squares + i
        return (
            4 * (i % squares) + 2 * copy + 1 if side == "A" else 4 * ((i + 1) % squares) + 2 * copy
        )

    mates = [None] * (4 * families)
    for one, other in edges:
        u, v = vertex(*one), vertex(*other)
        mates[u], mates[v] = v, u
    seen, duplicated = set(), []
    for v in [v for v, mate in enumerate(mates) if mate is None] + list(range(len(mates))):
        genes = []
        while v is not None and v // 2 not in seen:
            seen.add(v // 2)
            genes.append("-" * (v % 2) + str(v // 4 + 1))
            v = mates[v ^ 1]
        if genes:
            duplicated.append((genes, v is not None))
    names = [str(f + 1) for f in range(families)]
    singular = [(names[:squares], True)] + [([name], False) for name in names[squares:]]
    return reference.write(singular, duplicated)


def cycle_ring(squares):
    edges = [(("A", i, 0), ("B", i + 1, 0)) for i in range(squares)]
    return _pair(squares, edges + [(("B", i, 1), ("A", i + 2, 1)) for i in range(squares)])


def path_lines(squares, saturated):
    """A ring of 4-paths: a double-line where `saturated(i)`, else an unsaturated path-line."""
    edges = [(("B", i, 1), ("B", i + 1, 0)) for i in range(squares)]
    to_s = [i for i in range(squares) if saturated(i) or i % 2 == 0]
    edges += [(("A", i, 0), ("T", j)) for j, i in enumerate(to_s)]
    # Vertices that lose their telomere are joined far apart, where they make no player.
    spare = [("A", i, 1 - i % 2) for i in range(squares) if not saturated(i)]
    edges += zip(spare[: len(spare) // 2], spare[len(spare) // 2 :], strict=False)
    return _pair(squares, edges, len(to_s))


def linked_path_lines(squares):
    return path_lines(squares, lambda i: i % 11 < 5)
