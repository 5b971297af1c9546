"""One genome as a set of rulers, and where on them each of its genes lies.

An annotation has more genes than the comparison uses. A *locus* is any gene that was read, and a
*gene* is one that is used; each kind is numbered along the genome. The rulers hold all the loci:

    ruler    0                   1
             |--o--x--o--o--x|   |-x--o--o--|      o is used, and x is not
    locus       0  1  2  3  4      5  6  7
    gene        0     1  2            3  4

Positions are base pairs, or else count loci: the i-th locus of a ruler then covers i to i + 1.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...model.comparison import Located
from ...model.genome import Genome
from ...model.survey import Survey
from ..drawing.shapes import shorten

_LONGEST_TITLE = 30  # characters of the genome's name
_NO_RULER = -1  # for a locus on a chromosome that has no gene in use


class Ruler(NamedTuple):
    """A chromosome as a straight line, with positions from 0 to its length."""

    number: int  # of the chromosome in its genome, from 0
    name: str
    length: float
    genes: int  # how many of its genes are used


class GenomeMap:
    """The rulers of S or of D, and the position of every locus on them."""

    def __init__(self, letter: str, located: Located, in_bases: bool) -> None:
        self.letter = letter  # "S" or "D"
        self._genome = located.genome
        self.survey = located.positions()
        self.in_bases = in_bases  # otherwise positions count loci
        self.rulers: list[Ruler] = []
        self.ruler_of_locus = [_NO_RULER] * len(self.survey.loci)
        self.middle_of_locus = [0.0] * len(self.survey.loci)

        names: set[str] = set()
        for number, (low, high) in enumerate(ranges_of_loci(self._genome, self.survey)):
            name = self.survey.loci[low].chromosome
            if name in names:
                name += f" ({number + 1})"
            names.add(name)
            self._add_ruler(number, name, low, high)

    def _add_ruler(self, number: int, name: str, low: int, high: int) -> None:
        """Add the ruler that holds ``loci[low:high]``. It ends where they do."""
        loci = self.survey.loci[low:high]
        if self.in_bases:
            middles = [(locus.start + locus.end) / 2 for locus in loci]
            length = max(1, max(locus.end for locus in loci))
        else:
            middles = [i + 0.5 for i in range(len(loci))]
            length = len(loci)
        self.ruler_of_locus[low:high] = [number] * len(loci)
        self.middle_of_locus[low:high] = middles
        genes = len(self._genome.chromosomes[number].genes)
        self.rulers.append(Ruler(number, name, length, genes))

    @property
    def title(self) -> str:
        """The genome's name in a figure, such as "maize (D)"."""
        if self._genome.name == self.letter:
            return self.letter
        return f"{shorten(self._genome.name, _LONGEST_TITLE)} ({self.letter})"

    def stretch(self, first: int, last: int) -> tuple[float, float]:
        """Where the genes from `first` to `last` of one chromosome start and end."""
        low, high = sorted((self.survey.used[first], self.survey.used[last]))
        if self.in_bases:
            return self.survey.loci[low].start, self.survey.loci[high].end
        return self.middle_of_locus[low] - 0.5, self.middle_of_locus[high] + 0.5

    def place(self, gene: int) -> tuple[int, float]:
        """The number of a gene's ruler, and the position of the gene's middle."""
        locus = self.survey.used[gene]
        return self.ruler_of_locus[locus], self.middle_of_locus[locus]

    def name_of(self, gene: int) -> str:
        """The id that a gene has in the input."""
        return self.survey.locus(gene).name

    def signed_genes(self) -> Iterable[str]:
        """The families along the genome, with a "-" before those that point backwards."""
        return self._genome.genes()

    def key(self, ruler: Ruler) -> str:
        """What the options and the page call a chromosome, such as "S:chr1"."""
        return f"{self.letter}:{ruler.name}"


def ranges_of_loci(genome: Genome, survey: Survey) -> Iterator[tuple[int, int]]:
    """For each chromosome, `low` and `high` such that its loci are ``loci[low:high]``.

    The range from its first gene to its last grows both ways, over the unused loci of the same
    chromosome name. Two chromosomes can share a name, so it also stops at its neighbours.
    """
    loci, used = survey.loci, survey.used
    first_gene = 0
    end_of_previous = 0
    for chromosome in genome.chromosomes:
        next_gene = first_gene + len(chromosome.genes)
        start_of_next = used[next_gene] if next_gene < len(used) else len(loci)
        name = survey.locus(first_gene).chromosome

        low = used[first_gene]
        while low > end_of_previous and loci[low - 1].chromosome == name:
            low -= 1
        high = used[next_gene - 1] + 1
        while high < start_of_next and loci[high].chromosome == name:
            high += 1
        yield low, high

        first_gene = next_gene
        end_of_previous = high
