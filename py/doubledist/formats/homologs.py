"""Which of a run's files is the homology table, and which reader that takes."""

from enum import IntEnum

from ..model.errors import InputError
from . import tables as gene_tables
from .tables import GeneTable, biomart, descent, hits, pangenes
from .tables.homology import Homology
from .text import Text

TAKES_THREE_FILES = (
    "this is a gene table. To use one takes a gene table for each of the two genomes, and one "
    "homology table"
)
NAME_THE_HOMOLOGS = "Name the last with --homologs TABLE."


def is_homology_table(text: Text) -> bool:
    """Whether it can be told for one without its gene tables."""
    return Homology(text).is_unmistakable or hits.are_hits(text) or bool(pangenes.header_of(text))


class _Likeness(IntEnum):
    """How much a file looks like a gene table."""

    NONE = 0
    POSSIBLE = 1  # it can be read as one
    CLEAR = 2
    WITH_STRANDS = 3  # clear, and it has strands too


def _likeness(text: Text) -> _Likeness:
    if not gene_tables.detect(text, expected=True) or pangenes.header_of(text):
        return _Likeness.NONE
    if not gene_tables.detect(text, expected=False) or biomart.header_of(text):
        return _Likeness.POSSIBLE
    return _Likeness.WITH_STRANDS if gene_tables.has_strands(text) else _Likeness.CLEAR


def find_homologs(texts: list[Text]) -> Text | None:
    """The homology table: the file that is less like a gene table than all others, if any is."""
    likenesses = [_likeness(text) for text in texts]
    least = min(likenesses)
    least_like = [text for text, each in zip(texts, likenesses, strict=True) if each == least]
    if least == _Likeness.NONE and len(least_like) > 1:
        for text in least_like:
            gene_tables.refuse_fractions(text)
        names = " and ".join(text.name for text in least_like)
        most_like = texts[likenesses.index(max(likenesses))]
        raise InputError(
            f"{TAKES_THREE_FILES}, but {names} were not recognised as gene tables.\n"
            f"{NAME_THE_HOMOLOGS}",
            source=most_like.name,
        )
    if len(texts) == 1 or len(least_like) > 1:
        return None
    if len(texts) == 2 and least != _Likeness.NONE:
        return None  # the gene tables of the two genomes
    return least_like[0]


def read_homology(text: Text, tables: list[GeneTable]) -> Homology:
    """Read the file that has to be the homology table of these gene tables."""
    if hits.are_hits(text):
        return hits.read(text, tables)
    if pangenes.header_of(text):
        return pangenes.read(text)
    is_streamed = text.rest is not None
    if is_streamed or gene_tables.detect(text, expected=False) == "gff3":
        raise text.error("this is a gene table, where a homology table is needed")
    return descent.homology_of(text, tables) or Homology(text)
