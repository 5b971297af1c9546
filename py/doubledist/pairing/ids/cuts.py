"""The decorations that tools add to an id, and how to take them off."""

import re
from collections import Counter
from collections.abc import Container, Iterator
from typing import NamedTuple

_ENDING = re.compile(r"[-._|:][^-._|:]*$")  # .1, _P001, -PA
_MOST_ENDINGS = 3
# The search for prefixes: in so many ids, among so many characters, keeping so many.
_SEARCHED_IDS = 30
_SEARCHED_CHARACTERS = 60
_MOST_PREFIXES = 4


class Wrapping(NamedTuple):
    """How a database writes an id in its FASTA files, and what its annotation has of that."""

    pattern: re.Pattern[str]
    inside: str  # a template for `re.Match.expand`


_NCBI = re.compile(r"lcl\|.+?_(?:cds|prot|mrna)_(.+)_\d+")  # lcl|NC_1.1_cds_XP_7.1_17
_JGI = re.compile(r"jgi\|([^|]+)\|(\d+)(?:\|.*)?")  # jgi|Aspni7|1017|e_gw1.1.7.1
# JGI's GFF3 names a gene by its species and its protein's number. Tables may have only the number.
BARE_NUMBER = Wrapping(_JGI, r"\2")
_WRAPPINGS = Wrapping(_NCBI, r"\1"), Wrapping(_JGI, r"jgi.p|\1|\2"), BARE_NUMBER


class Cut(NamedTuple):
    """What to take off an id: a wrapping, a prefix, and so many endings such as .1 or .p."""

    prefix: str = ""
    endings: int = 0
    wrapping: Wrapping | None = None

    def apply(self, name: str) -> str:
        """What is left of the id; nothing if the cut does not fit it.

        >>> Cut(prefix="Zm|", endings=2).apply("Zm|g7.1.p"), Cut(prefix="Zm|").apply("Sb|g7")
        ('g7', '')
        """
        if self.wrapping and (wrapped := self.wrapping.pattern.fullmatch(name)):
            name = wrapped.expand(self.wrapping.inside)
            if self.wrapping is BARE_NUMBER:
                return name
        if not name.startswith(self.prefix):
            return ""
        name = name[len(self.prefix) :]
        for _ in range(self.endings):
            name = _ENDING.sub("", name)
        # A bare number, as is left of 12.g7, would match an unrelated numeric id too easily.
        if not self.prefix and self != AS_WRITTEN and name.replace(".", "").isdecimal():
            return ""
        return name


AS_WRITTEN = Cut()


def cuts_to_try(sample: list[str], known: Container[str]) -> Iterator[Cut]:
    """The cuts that might lead from these ids to the `known` ones, with fewer endings first."""
    for endings in range(_MOST_ENDINGS + 1):
        without_endings = Cut(endings=endings)
        yield without_endings
        prefixes = Counter(
            prefix
            for name in sample[:_SEARCHED_IDS]
            for prefix in _prefixes(without_endings.apply(name), known)
        )
        for prefix, _ in prefixes.most_common(_MOST_PREFIXES):
            yield Cut(prefix=prefix, endings=endings)
        for wrapping in _WRAPPINGS:
            if any(map(wrapping.pattern.fullmatch, sample)):
                yield Cut(endings=endings, wrapping=wrapping)


def _prefixes(name: str, known: Container[str]) -> Iterator[str]:
    """Those after which a known id is left. The number in g17 is not cut off, nor cut in two."""
    for length in range(1, min(len(name), _SEARCHED_CHARACTERS)):
        if name[length:] in known:
            cuts_number = name[length].isdigit() and name[length - 1].isalnum()
            if not cuts_number:
                yield name[:length]
