"""The one consistent difference between the ids of a homology table and those of a gene table.

    in the homology table    in the gene table    what is cut
    Zm|g7.1.p                g7                   a prefix and two endings, from the first
    g7                       gene:g7              a prefix, from the second
    g7_P001                  g7_T001              an ending, from both

Each cut is tried on a sample of the ids that match no gene. The best is taken if it leads enough
of them to genes, and no cut that is nearly as good leads elsewhere. The thresholds were found by
trial.
"""

from itertools import combinations
from typing import NamedTuple

from ...formats.text import Text
from ...model.words import quote
from .columns import MOST_COLUMNS, WAY_OUT, IdColumn, named_alike
from .cuts import AS_WRITTEN, BARE_NUMBER, Cut, cuts_to_try
from .lookup import Lookup

_SAMPLE_IDS = 100
# A column fits as it is written if this share of its ids match, or of the genes if those are fewer.
_FITS = 0.3
_FEW_UNKNOWN = 0.1  # of a column's ids; no more than these need no explanation
# The share of a sample that a cut must match: if no column fits as written, and if one does.
_ENOUGH = 0.3
_ENOUGH_BESIDE_A_FIT = 0.5
_NEARLY_AS_GOOD = 0.9  # of the best cut's share


class _Spelling(NamedTuple):
    """A cut that leads many ids of a column to genes."""

    column: IdColumn
    cut: Cut
    genes: dict[str, str]  # by the ids in the column's sample that it leads to one
    share: float  # of the sample


def respell(text: Text, columns: list[IdColumn], lookup: Lookup, others: list[Lookup]) -> str:
    """Give the lookup its cuts, if it needs any and some fit, and return an example for a note.

    `others` are the lookups of the other tables. Cuts that contradict each other are an error.
    """
    columns = columns[:MOST_COLUMNS]
    fitting = [column for column in columns if _fits_as_written(column, lookup)]
    own_cuts = [AS_WRITTEN]
    if fitting:
        # Only some ids can be decorated, then. The column may also hold the other genome's.
        samples = _samples_of_unknown(fitting, known_to=[lookup, *others])
        enough = _ENOUGH_BESIDE_A_FIT
    else:
        samples = _samples_of_unknown(columns, known_to=[lookup])
        enough = _ENOUGH
        if samples:
            own_cuts += _own_cuts(lookup, columns)
    for own_cut in own_cuts:
        if found := _spellings(samples, lookup, own_cut, enough):
            # A bare number fits other species too, so it counts only where nothing else does.
            found = [each for each in found if each.cut.wrapping is not BARE_NUMBER] or found
            most = max(spelling.share for spelling in found)
            best = [spelling for spelling in found if spelling.share >= _NEARLY_AS_GOOD * most]
            genome = lookup.table.name
            chosen = _the_only_one(text, _of_one_prefix(text, best, genome), genome)
            lookup.cut = chosen.cut
            lookup.own_cut = own_cut
            name, gene = next(iter(chosen.genes.items()))
            return f"{quote(name)} is taken for the gene {quote(gene)}"
    return ""


def _fits_as_written(column: IdColumn, lookup: Lookup) -> bool:
    known = sum(1 for name in column.ids if name in lookup)
    return known >= _FITS * min(len(column.ids), len(lookup.table.genes))


def _samples_of_unknown(
    columns: list[IdColumn], known_to: list[Lookup]
) -> dict[IdColumn, list[str]]:
    """An even sample of the ids that no lookup knows, of each column that has more than a few."""
    samples = {}
    for column in columns:
        unknown = column.ids
        for lookup in known_to:
            unknown = [name for name in unknown if name not in lookup]
        if len(unknown) > _FEW_UNKNOWN * len(column.ids):
            samples[column] = unknown[:: 1 + len(unknown) // _SAMPLE_IDS]
    return samples


def _own_cuts(lookup: Lookup, columns: list[IdColumn]) -> list[Cut]:
    """The cuts to try on the gene table's ids, in case the decorations are there."""
    written = {name for column in columns for name in column.ids}
    return [cut for cut in cuts_to_try(lookup.sample(_SAMPLE_IDS), written) if cut != AS_WRITTEN]


def _spellings(
    samples: dict[IdColumn, list[str]], lookup: Lookup, own_cut: Cut, enough: float
) -> list[_Spelling]:
    """Those that work when the gene table's ids are cut by `own_cut`."""
    known = lookup if own_cut == AS_WRITTEN else lookup.index(own_cut)
    found = []
    for column, sample in samples.items():
        for cut in cuts_to_try(sample, known):
            led_to = {name: lookup.respelled(name, cut, own_cut) for name in sample}
            genes = {name: gene for name, gene in led_to.items() if gene}
            if len(genes) >= enough * len(sample):
                found.append(_Spelling(column, cut, genes, share=len(genes) / len(sample)))
    return found


def _of_one_prefix(text: Text, spellings: list[_Spelling], genome: str) -> list[_Spelling]:
    """Where prefixes such as Zm| and Sb| both fit, they stand for species: keep the genome's.

    It is the prefix that is most like the genome's name, or whose column is headed most like it.
    """
    headers = {spelling.cut.prefix: spelling.column.header for spelling in spellings}
    prefixes = list(headers)
    # Two prefixes of one id, such as sp| and sp|gene:, are one spelling.
    are_nested = any(a.startswith(b) or b.startswith(a) for a, b in combinations(prefixes, 2))
    if len(prefixes) == 1 or are_nested:
        return spellings
    own = named_alike({prefix: prefix for prefix in prefixes}, genome) or named_alike(
        headers, genome
    )
    if own is None:
        listed = " or ".join(map(quote, prefixes))
        raise text.error(f"the ids of {genome} could be those that start with {listed}.{WAY_OUT}")
    return [spelling for spelling in spellings if spelling.cut.prefix == own]


def _the_only_one(text: Text, spellings: list[_Spelling], genome: str) -> _Spelling:
    """The first, provided that none of the others leads one of its ids to another gene."""
    first, *others = spellings
    for other in others:
        for name, gene in other.genes.items():
            rival = first.genes.get(name, gene)
            if rival != gene:
                raise text.error(
                    f"the id {quote(name)} is no gene of {genome} as written, and could stand for "
                    f"{quote(rival)} or for {quote(gene)}. Write the ids as the gene table does"
                )
    return first
