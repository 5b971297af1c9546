"""The breakpoint distance (k = 2), nearly, with no graph and no solver.

It counts the adjacencies of D that S lacks, and half of such telomeres. With losses, an adjacency
may pass over families of S, each as often as D has lost it. The shortest are served first, which
is not always the best choice: hence "nearly".
"""

from ...model.genome import Genome, family, reverse

_TELOMERE = 0.5  # of an adjacency


def breakpoint_distance(singular: Genome, duplicated: Genome, copies: int) -> float:
    """Of genomes that have the same families. A circle of S is taken for cut at its start.

    >>> from doubledist import parse_genomes
    >>> breakpoint_distance(*parse_genomes("S = [1 2 3 4]  D = [1 -2 3 4] [1 4]"), copies=2)
    2.0
    """
    line = _Line(singular, duplicated, copies)
    total = 0.0
    gaps = []  # that an adjacency or a telomere would pass over, with its worth
    for chromosome in duplicated.chromosomes:
        genes = chromosome.genes
        total += len(genes)  # so many adjacencies, or one fewer and two telomeres
        following = genes[1:] + genes[:1] if chromosome.circular else genes[1:]
        gaps += [(line.between(*two), 1.0) for two in zip(genes, following, strict=False)]
        if not chromosome.circular:
            gaps += [(line.beyond(gene), _TELOMERE) for gene in (reverse(genes[0]), genes[-1])]
    possible = [(gap, worth) for gap, worth in gaps if gap is not None]
    possible.sort(key=lambda each: len(each[0]))
    return total - sum(worth for gap, worth in possible if line.pass_over(gap))


class _Line:
    """The genes of S, numbered from end to end, and how often each may still be passed over."""

    def __init__(self, singular: Genome, duplicated: Genome, copies: int) -> None:
        in_d = duplicated.families()
        self._genes = list(singular.genes())
        self._place = {family(gene): place for place, gene in enumerate(self._genes)}
        self._spare = bytearray(copies - in_d[family(gene)] for gene in self._genes)
        self._chromosome: list[range] = []  # by place
        for chromosome in singular.chromosomes:
            start, size = len(self._chromosome), len(chromosome.genes)
            self._chromosome += [range(start, start + size)] * size

    def beyond(self, gene: str) -> range:
        """The places from a gene, read as it is signed, to the end of its chromosome."""
        place = self._place[family(gene)]
        chromosome = self._chromosome[place]
        if self._genes[place] == gene:
            return range(place + 1, chromosome.stop)
        return range(chromosome.start, place)

    def between(self, left: str, right: str) -> range | None:
        """The places between two genes; None unless S has them in this order and direction."""
        onward, back = self.beyond(left), self.beyond(reverse(right))
        if self._place[family(right)] in onward and self._place[family(left)] in back:
            return range(max(onward.start, back.start), min(onward.stop, back.stop))
        return None

    def pass_over(self, gap: range) -> bool:
        """Use up a lost copy of each family in the gap, if each has one left."""
        if self._spare.find(0, gap.start, gap.stop) >= 0:
            return False
        for place in gap:
            self._spare[place] -= 1
        return True
