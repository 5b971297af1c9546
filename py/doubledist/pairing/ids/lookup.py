"""Finding a gene by an id, also where the two files decorate their ids in different ways."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import chain, islice

from ...formats.tables import GeneTable
from ...formats.tables.table import AMBIGUOUS, claim
from .cuts import AS_WRITTEN, Cut

# How surely an id belongs to a genome, from least to most.
UNKNOWN = 0
SYMBOL = 1  # a name such as adh1, which other species have too
ALIAS = 2  # the id of a transcript or protein, or another spelling
OWN = 3  # the gene's own id

_REPLACED_BY_ORTHOFINDER = re.compile("[:,()]")  # each by an underscore
_DIGIT = re.compile(r"\d")
_STEM_SAMPLE = 200  # genes
_LONGEST_STEM = 6  # characters


class Lookup:
    """The genes of one table, by every id that they have.

    At first it knows ids only as they are written. Once `spelling` has set the two cuts, an id
    also finds the gene that has the same id after both are cut:

        in the homology table   Zm|g7_P001   --cut-->   g7   <--own_cut--   g7_T001   in this table
    """

    def __init__(self, table: GeneTable) -> None:
        self.table = table
        self.cut: Cut | None = None
        self.own_cut = AS_WRITTEN
        self._indices: dict[Cut, dict[str, str]] = {}

    def __contains__(self, name: object) -> bool:
        """Whether an id leads to a gene as it is written."""
        return bool(self._as_written(str(name)))

    def gene(self, name: str) -> str:
        """The gene's own id; nothing if the id is unknown, or several genes have it."""
        if name in self.table.genes:  # the commonest case, without a further call
            return name
        gene = self._as_written(name)
        if gene or self.cut is None:
            return gene
        return self.respelled(name, self.cut, self.own_cut)

    def respelled(self, name: str, cut: Cut, own_cut: Cut) -> str:
        """The gene that an id would find with these two cuts; nothing if there is none."""
        if own_cut == AS_WRITTEN:
            return self._as_written(cut.apply(name))
        return self.index(own_cut).get(cut.apply(name), "")

    def index(self, own_cut: Cut) -> Mapping[str, str]:
        """The genes, by what this cut leaves of their ids."""
        if own_cut not in self._indices:
            index: dict[str, str] = {}
            for name, gene in self._every_name():
                claim(index, own_cut.apply(name), gene)
            index.pop("", None)  # the ids that the cut does not fit
            self._indices[own_cut] = index
        return self._indices[own_cut]

    def sureness(self, name: str) -> int:
        """How surely an id is of this genome. It can be, though several of its genes have it."""
        table = self.table
        if name in table.genes:
            return OWN
        for names, sureness in (table.aliases, ALIAS), (table.symbols, SYMBOL):
            gene = names.get(name)
            if gene == AMBIGUOUS or gene in table.genes:
                return sureness
        return ALIAS if self.gene(name) else UNKNOWN

    def resembles(self, name: str) -> bool:
        """Whether an id starts as this genome's ids do."""
        return _stem(name) in self._stems

    def sample(self, size: int) -> list[str]:
        """The ids of at least so many genes, or of all, evenly spread over the table."""
        step = max(1, len(self.table.genes) // size)
        return list(islice(self.table.genes, 0, None, step))

    def _as_written(self, name: str) -> str:
        table = self.table
        if name in table.genes:
            return name
        gene = (
            table.aliases.get(name) or table.symbols.get(name) or self._in_orthofinder.get(name, "")
        )
        return gene if gene in table.genes else ""

    def _every_name(self) -> Iterator[tuple[str, str]]:
        """Each id, alias and symbol that leads to one gene, with that gene."""
        table = self.table
        own = ((name, name) for name in table.genes)
        named = chain(own, table.aliases.items(), table.symbols.items())
        return ((name, gene) for name, gene in named if gene in table.genes)

    @cached_property
    def _in_orthofinder(self) -> dict[str, str]:
        """The genes by those ids that OrthoFinder changes, as it writes them."""
        return {
            _REPLACED_BY_ORTHOFINDER.sub("_", name): gene
            for name, gene in self._every_name()
            if _REPLACED_BY_ORTHOFINDER.search(name)
        }

    @cached_property
    def _stems(self) -> set[str]:
        return {_stem(name) for name in self.sample(_STEM_SAMPLE)} - {""}


def letters_of(name: str) -> str:
    """The start of an id, before its first digit: Zm of Zm00001d027230."""
    return _DIGIT.split(name, maxsplit=1)[0]


def _stem(name: str) -> str:
    return letters_of(name)[:_LONGEST_STEM]


def without_old_ids(lookups: list[Lookup], written: set[str]) -> list[Lookup]:
    """The lookups, without aliases that are another table's own ids, where those are not meant.

    WGDI renames genes and keeps their old ids, which can be those of another genome. They are not
    meant if the ids that are `written` in the homology table include many of the table's new ones.
    """
    result = []
    for lookup in lookups:
        table = lookup.table
        others = [each.table.genes for each in lookups if each is not lookup]
        foreign = {name for genes in others for name in written & genes.keys()}
        clashing = {name for name in foreign if table.aliases.get(name) in table.genes}
        clashing -= table.genes.keys()
        if clashing and len((written & table.genes.keys()) - foreign) >= len(clashing) / 2:
            aliases = {name: gene for name, gene in table.aliases.items() if name not in clashing}
            result.append(Lookup(replace(table, aliases=aliases)))
        else:
            result.append(lookup)
    return result
