"""Finding a gene by an id, also where the two files decorate their ids in different ways."""

import re
from collections import Counter
from collections.abc import Container, Iterator, Mapping
from functools import cached_property
from itertools import chain, islice
from typing import NamedTuple

from ...formats.tables import GeneTable
from ...formats.tables.table import AMBIGUOUS, claim

_NCBI = re.compile(r"lcl\|.+?_(?:cds|prot|mrna)_(.+)_\d+")
_ENDING = re.compile(r"[-._|:][^-._|:]*$")
_DIGIT = re.compile(r"\d")
_MOST_ENDINGS = 3


class Cut(NamedTuple):
    """What to take off an id: NCBI's wrapping, a prefix, and so many endings such as .1 or .p."""

    prefix: str = ""
    endings: int = 0
    unwrap: bool = False

    def apply(self, name: str) -> str:
        if self.unwrap and (wrapped := _NCBI.fullmatch(name)):
            name = wrapped[1]
        if not name.startswith(self.prefix):
            return ""
        name = name[len(self.prefix) :]
        for _ in range(self.endings):
            name = _ENDING.sub("", name)
        return (
            ""
            if self != AS_WRITTEN and name.replace(".", "").isdecimal() and not self.prefix
            else name
        )


AS_WRITTEN = Cut()


def cuts(sample: list[str], known: Container[str]) -> Iterator[Cut]:
    """Those worth trying: the prefixes are the ones that lead some of the sample to a known id."""
    for endings in range(_MOST_ENDINGS + 1):
        names = map(Cut(endings=endings).apply, sample[:30])
        starts = (
            name[:i]
            for name in names
            for i in range(1, min(len(name), 60))
            if name[i:] in known and not (name[i].isdigit() and name[i - 1].isalnum())
        )
        for prefix in "", *(prefix for prefix, _ in Counter(starts).most_common(4)):
            yield Cut(prefix, endings)
        if sample[0].startswith("lcl|"):
            yield Cut("", endings, unwrap=True)


class Lookup:
    """The genes of one table, by every id that they have."""

    OWN, ALIAS, SYMBOL = 3, 2, 1

    def __init__(self, table: GeneTable) -> None:
        self.table = table
        self.cut: Cut | None = None  # for the ids that do not match as written
        self.own_cut = AS_WRITTEN  # and for the table's
        self._indices: dict[Cut, dict[str, str]] = {}

    def __contains__(self, name: object) -> bool:
        return bool(self._as_written(str(name)))

    def gene(self, name: str) -> str:
        """Nothing, if the id is unknown or several genes have it."""
        if name in self.table.genes:
            return name
        return self._as_written(name) or (
            self.respelled(name, self.cut, self.own_cut) if self.cut else ""
        )

    def _as_written(self, name: str) -> str:
        table = self.table
        if name in table.genes:
            return name
        gene = (
            table.aliases.get(name) or table.symbols.get(name) or self._in_orthofinder.get(name, "")
        )
        return gene if gene in table.genes else ""

    def respelled(self, name: str, cut: Cut, own_cut: Cut) -> str:
        if own_cut == AS_WRITTEN:
            return self._as_written(cut.apply(name))
        return self.index(own_cut).get(cut.apply(name), "")

    def index(self, own_cut: Cut) -> Mapping[str, str]:
        if own_cut not in self._indices:
            index = self._indices[own_cut] = {}
            for name, gene in self._names():
                claim(index, own_cut.apply(name), gene)
            index.pop("", None)
        return self._indices[own_cut]

    def sureness(self, name: str) -> int:
        if name in self.table.genes:
            return self.OWN
        for names, sureness in (self.table.aliases, self.ALIAS), (self.table.symbols, self.SYMBOL):
            if (gene := names.get(name)) == AMBIGUOUS or gene in self.table.genes:
                return sureness
        return self.ALIAS if self.gene(name) else 0

    def resembles(self, name: str) -> bool:
        """Whether it starts as this genome's ids do."""
        return _stem(name) in self._stems

    def sample(self, size: int) -> list[str]:
        return list(islice(self.table.genes, 0, None, max(1, len(self.table.genes) // size)))

    def _names(self) -> Iterator[tuple[str, str]]:
        table = self.table
        named = chain(
            ((name, name) for name in table.genes), table.aliases.items(), table.symbols.items()
        )
        return ((name, gene) for name, gene in named if gene in table.genes)

    @cached_property
    def _in_orthofinder(self) -> dict[str, str]:
        """It writes an underscore for each of these characters."""
        marks = re.compile("[:,()]")
        return {marks.sub("_", name): gene for name, gene in self._names() if marks.search(name)}

    @cached_property
    def _stems(self) -> set[str]:
        return {_stem(name) for name in self.sample(200)} - {""}


def _stem(name: str) -> str:
    return _DIGIT.split(name, maxsplit=1)[0][:6]
