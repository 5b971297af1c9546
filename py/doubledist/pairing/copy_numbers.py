"""How the copy numbers of two genomes relate.

The *ratio* of a family is its number of genes in the first genome and in the second. The double
distance with m copies wants every family to be 1:m, and the distance of two singular genomes 1:1.
"""

from collections import Counter
from collections.abc import Container
from itertools import islice
from typing import NamedTuple

from ..model.comparison import Located
from ..model.errors import InputError
from ..model.genome import Genome, family
from ..model.words import first_few
from .fit.ploidy import looks_like, meaning_of
from .fit.ratios import Ratio, ratio_seen

LONGEST_NAME = 40  # characters of a family's name that a message shows
_MOST_EXAMPLES = 4
_MOST_ROWS = 8  # of a table of ratios; the rarer ones are summed up
_MEANING_OF_RATIO = {
    (1, 1): "both genomes are singular",
    (2, 2): "both genomes are duplicated; one must be from before the duplication",
    (2, 4): "both genomes share an older duplication, so the first is not singular",
}


class CopyRow(NamedTuple):
    """A row of the table that shows a user the ratios of the data."""

    ratio: str
    families: int
    examples: str


class OtherCopies(NamedTuple):
    """Another number of copies, from 1 to 6, with which the genomes could be compared."""

    copies: int
    needs_losses: bool = False
    is_likely: bool = True  # whether the data looks like that; otherwise it is only possible


class Unpaired(InputError):
    """The copy numbers are not those of the pair that was asked for.

    The message names the ways out as options of the command line. They are also fields, from which
    the page makes its buttons.
    """

    def __init__(
        self,
        message: str,
        *,
        source: str,
        line: int | None,
        rows: list[CopyRow],
        can_drop: bool,
        has_losses: bool,
        fits: OtherCopies | None,
    ) -> None:
        super().__init__(message, source=source, line=line)
        self.rows = rows
        self.can_drop = can_drop  # whether some families fit
        self.has_losses = has_losses  # whether some would fit as having lost a copy
        self.fits = fits


class CopyNumbers:
    """The ratios of the families of two genomes.

    >>> from doubledist import parse_genomes
    >>> numbers = CopyNumbers(*map(Located, parse_genomes("S = [a b c]  D = [a b a b x]")))
    >>> numbers.ratios
    Counter({(1, 2): 2, (1, 0): 1, (0, 1): 1})
    """

    def __init__(self, first: Located, second: Located) -> None:
        self.first = first
        self.second = second
        self._in_first = first.genome.families()
        self._in_second = second.genome.families()
        self.ratios = _count_ratios(self._in_first, self._in_second)  # how many families have each

    def swap(self) -> None:
        """Exchange the two genomes, without counting their genes again."""
        self.first, self.second = self.second, self.first
        self._in_first, self._in_second = self._in_second, self._in_first
        self.ratios = Counter({(b, a): families for (a, b), families in self.ratios.items()})

    def is_backwards(self, copies: int = 2) -> bool:
        """Whether the first genome is the duplicated one.

        Families of n:1 and 1:n decide, for n from 2 to `copies`. If there are none, it is the
        genome that has more genes of the families that they share.
        """
        backwards = sum(self.ratios[genes, 1] for genes in range(2, copies + 1))
        forwards = sum(self.ratios[1, genes] for genes in range(2, copies + 1))
        if backwards or forwards:
            return backwards > forwards
        surplus = sum(families * (a - b) for (a, b), families in self.shared_ratios().items())
        return surplus > 0

    def shared_ratios(self) -> Counter[Ratio]:
        """`ratios`, without the families that one of the genomes lacks."""
        return Counter({ratio: families for ratio, families in self.ratios.items() if all(ratio)})

    def unshared_genes(self) -> tuple[int, int]:
        """For each genome, how many of its genes are of families that the other lacks."""
        of_first = sum(families * a for (a, b), families in self.ratios.items() if b == 0)
        of_second = sum(families * b for (a, b), families in self.ratios.items() if a == 0)
        return of_first, of_second

    def ratio(self, name: str) -> Ratio:
        """The ratio of one family."""
        return self._in_first[name], self._in_second[name]

    def families_with(self, ratios: Container[Ratio]) -> set[str]:
        """The families of the first genome that have one of these ratios."""
        return {name for name in self._in_first if self.ratio(name) in ratios}

    def rows(self, among: Container[Ratio]) -> list[CopyRow]:
        """A table of these ratios, the commonest first."""
        common = [(ratio, n) for ratio, n in self.ratios.most_common() if ratio in among]
        rows = [
            CopyRow("{}:{}".format(*ratio), families, self._examples(ratio))
            for ratio, families in common[:_MOST_ROWS]
        ]
        if rest := sum(families for _, families in common[_MOST_ROWS:]):
            rows.append(CopyRow("other", rest, examples=""))
        return rows

    def _examples(self, ratio: Ratio) -> str:
        in_first, _ = ratio
        candidates = self._in_first if in_first else self._in_second
        names = (name for name in candidates if self.ratio(name) == ratio)
        return ", ".join(name[:LONGEST_NAME] for name in islice(names, _MOST_EXAMPLES))

    def seen(self, copies: int) -> Ratio:
        """The ratio that the data looks like as a whole, where 1:`copies` is expected."""
        return ratio_seen(self.ratios, copies) if self.shared_ratios() else (0, 0)

    def meaning(self, copies: int) -> str:
        """What that says of the data. Nothing if it is right, or has no meaning."""
        if not self.shared_ratios():
            return "The genomes share no family: do they name their genes in the same way?"
        in_s, in_d = seen = self.seen(copies)
        meaning = _MEANING_OF_RATIO.get(seen, meaning_of(in_d) if in_s == 1 else "")
        return looks_like(*seen, meaning) if meaning and seen != (1, copies) else ""


def _count_ratios(in_first: Counter[str], in_second: Counter[str]) -> Counter[Ratio]:
    # This may run over millions of families: `zip` and `map` keep the loop in C, and the second
    # genome is gone through only if it has families of its own.
    ratios = Counter(zip(in_first.values(), map(in_second.__getitem__, in_first), strict=True))
    shared = sum(families for (_, genes), families in ratios.items() if genes)
    if len(in_second) > shared:
        ratios.update((0, genes) for name, genes in in_second.items() if name not in in_first)
    return ratios


def tandem_note(duplicated: Genome, copies: int, kept: Container[str] | None = None) -> str:
    """A note on the families whose copies are neighbours, if there are any among those `kept`.

    They likelier come from a tandem duplication than from that of the whole genome.
    """
    neighbours = []
    for chromosome in duplicated.chromosomes:
        genes = chromosome.genes
        before = family(genes[-1]) if chromosome.circular and len(genes) > 1 else None
        for name in map(family, genes):
            if name == before:
                neighbours.append(name)
            before = name
    tandem = [name for name in dict.fromkeys(neighbours) if kept is None or name in kept]
    if not tandem:
        return ""
    have, their = ("1 family has", "its")
    if len(tandem) > 1:
        have, their = f"{len(tandem):,} families have", "their"
    which = f"{their} two copies" if copies == 2 else f"two of {their} copies"
    examples = first_few([name[:LONGEST_NAME] for name in tandem], most=_MOST_EXAMPLES)
    return (
        f"{have} {which} as neighbours in {duplicated.name}, likely tandem duplicates ({examples})"
    )
