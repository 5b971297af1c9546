"""From a user's text to the genes that it may mean.

Only the best kind of match counts, so `g1` is not drowned by `g10` to `g199`. From the best down:
an id as it is written, an id in any case, another name in any case, and a part of any of them.
"""

from collections.abc import Iterator
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from ...formats.reading import Reading
from ...graph.breakpoint import BreakpointGraph
from ...model.comparison import Comparison
from ...model.genome import family
from ...model.survey import Locus
from .catalogue import Catalogue, catalogues


class CataloguedGene(NamedTuple):
    """A locus of S or of D."""

    catalogue: Catalogue
    number: int

    @property
    def locus(self) -> Locus:
        return self.catalogue.loci[self.number]

    @property
    def family(self) -> int | None:
        """The number of its family, or None if it is not used."""
        return self.catalogue.family_of.get(self.number)


class Matches(NamedTuple):
    """What a search has found."""

    genes: list[CataloguedGene]  # each with an id of its own, or a family of its own
    names: list[str]  # by which each was found
    chosen: CataloguedGene | None = None  # the first, if the text leaves no real doubt


class _MatchKind(IntEnum):
    ID = 0
    ID_IN_ANY_CASE = 1
    OTHER_NAME = 2
    PART = 3


class _Designation(NamedTuple):
    """Something that a gene is called."""

    name: str
    is_id: bool
    catalogue: Catalogue
    number: int

    def kind_of_match(self, text: str, folded: str) -> _MatchKind:
        if self.name.casefold() != folded:
            return _MatchKind.PART
        if not self.is_id:
            return _MatchKind.OTHER_NAME
        return _MatchKind.ID if self.name == text else _MatchKind.ID_IN_ANY_CASE


class GeneSearch:
    """Finds genes of a pair. A search scans all names, which is quick enough to follow typing."""

    def __init__(
        self, comparison: Comparison, graph: BreakpointGraph, reading: Reading | None
    ) -> None:
        self._families = [family(gene) for gene in graph.genes]
        numbers = {name: number for number, name in enumerate(self._families)}
        self.s, self.d = catalogues(comparison, numbers, reading)
        self._terms = list(self._all_terms())
        self._folded = [term.name.casefold() for term in self._terms]
        self._latest = "", Matches([], [])

    def _all_terms(self) -> Iterator[_Designation]:
        """In the order in which they win a tie: families, genes that are used, and the rest."""
        for name, number in zip(self._families, self.s.survey.used, strict=True):
            yield _Designation(name, True, self.s, number)
        for is_used in True, False:
            for catalogue in self.s, self.d:
                if is_used and not catalogue.member.survey:
                    continue  # their ids are the names of their families
                for name, number in catalogue.ids():
                    if (number in catalogue.family_of) == is_used:
                        yield _Designation(name, True, catalogue, number)
        for catalogue in self.s, self.d:
            for name, number in catalogue.other_names():
                yield _Designation(name, False, catalogue, number)

    def find(self, text: str) -> Matches:
        """The genes that match best. An id may follow "S:" or "D:"."""
        if self._latest[0] != text:  # the page asks again with each picture
            self._latest = text, self._matches(text)
        return self._latest[1]

    def _matches(self, text: str) -> Matches:
        terms = self._containing(text)
        letter, _, rest = text.partition(":")
        if not terms and rest and letter in ("S", "D"):
            text = rest
            terms = [term for term in self._containing(rest) if term.catalogue.letter == letter]
        if not terms:
            return Matches([], [])

        folded = text.casefold()
        kinds = [term.kind_of_match(text, folded) for term in terms]
        best = min(kinds)
        # In a bare gene order, all genes of a family have one id. They are offered once.
        distinct: dict[tuple[str, int | Catalogue | None], _Designation] = {}
        for term, kind in zip(terms, kinds, strict=True):
            if kind == best:
                distinct.setdefault(_sameness(term), term)
        genes = [CataloguedGene(term.catalogue, term.number) for term in distinct.values()]
        families = {gene.family for gene in genes}
        is_one_family = len(families) == 1 and None not in families
        is_clear = best <= _MatchKind.ID_IN_ANY_CASE or len(genes) == 1 or is_one_family
        names = [term.name for term in distinct.values()]
        return Matches(genes, names, chosen=genes[0] if is_clear else None)

    def _containing(self, text: str) -> list[_Designation]:
        folded = text.casefold()
        return [self._terms[i] for i, name in enumerate(self._folded) if folded in name]

    def key(self, gene: CataloguedGene) -> str:
        """The text that finds this gene: its id, after its genome's letter if both have that id."""
        name = gene.locus.name
        is_ambiguous = name in self._shared_ids and gene.catalogue.member.survey
        return f"{gene.catalogue.letter}:{name}" if is_ambiguous else name

    @cached_property
    def _shared_ids(self) -> set[str]:
        return {locus.name for locus in self.s.loci} & {locus.name for locus in self.d.loci}


def _sameness(term: _Designation) -> tuple[str, int | Catalogue | None]:
    """What two terms have in common if a user could not tell their genes apart."""
    catalogue = term.catalogue
    name = catalogue.loci[term.number].name
    if catalogue.member.survey:
        return name, catalogue.family_of.get(term.number, catalogue)
    return name, None
