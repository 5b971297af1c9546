"""The hits of BLAST, DIAMOND, MMseqs2 or LAST as a homology table: each gene's best ones.

    query   subject   identity   length   ...   e-value   bit score
    Sb01    Zm17      91.2       350      ...   1e-180    640

A search of all against all has millions of rows, and most join distant paralogs. The steps are:

    scores      stream the rows into three lists of numbers, which the page keeps `condensed`
    genomes     find the gene and the genome of each id
    best        keep the best hits of each gene in each other genome
"""

from collections.abc import Iterator, Sequence

from ...text import Text
from ..cells import Cells
from ..homology import Homology
from ..table import GeneTable, how_many
from . import condensed
from .best import MOST_HITS, best_pairs
from .genomes import Searched, identify
from .scores import Scores, has_hits, read_scores

_MOST_COLUMNS = 12  # as a row has a cell for each, though only two are filled
_NO_LINE = 0  # a pair may come from several


def are_hits(text: Text) -> bool:
    """Whether the start of a text shows it to be a table of hits."""
    return text.content.startswith(condensed.MARK) or has_hits(text)


def condense(text: Text) -> Iterator[str]:
    """The parts of a shorter text that reads the same."""
    return condensed.write(_scores(text), text.notes)


def _scores(text: Text) -> Scores:
    return condensed.read(text) if text.content.startswith(condensed.MARK) else read_scores(text)


def read(text: Text, tables: Sequence[GeneTable]) -> Homology:
    """A row for each pair that is kept. What is kept does not depend on the order of the hits."""
    scores = _scores(text)
    searched = identify(scores.ids, tables)
    best = best_pairs(scores, searched)
    if not best.pairs:
        raise text.error(
            "no hit joins genes of two genomes. Search the proteins of one against those of the "
            "other, or of both against both"
        )
    text.note(
        f"{len(best.pairs):,} pairs are kept of {len(scores.queries):,} hits: each gene's best "
        f"hit in another genome, and pairs that are among the {MOST_HITS} best of both genes "
        "and score at least half the best hit of one"
    )
    if best.within:
        text.note(f"hits within one genome are not used: {best.within:,}")
    if searched.strangers:
        text.note(f"ids of no gene table, whose hits are not used: {how_many(searched.strangers)}")
    return Homology(text, made_rows=[(_NO_LINE, _row(pair, searched)) for pair in best.pairs])


def _row(pair: tuple[int, int], searched: Searched) -> Cells:
    """The two ids, each in the column of its genome if there are not too many of those."""
    if searched.genome_count > _MOST_COLUMNS:
        return [searched.ids[gene] for gene in pair]
    cells = [""] * searched.genome_count
    for gene in pair:
        cells[searched.genomes[gene]] = searched.ids[gene]
    return cells
