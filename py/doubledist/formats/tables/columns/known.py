"""Tables whose columns are in an order that some tool has fixed."""

from itertools import zip_longest

from ...placed import STRANDS
from ...text import Text
from ..cells import Cells
from ..positions import are_positions, position
from .layout import (
    MANY_ROWS,
    SIGNS,
    Layout,
    are_chromosomes,
    are_strands,
    are_words,
    has_chromosome,
    if_half_pass,
)

ORDERS = {
    "bed": {"chromosome": 0, "start": 1, "end": 2, "id": 3, "strand": 5},
    "wgdi": {"chromosome": 0, "id": 1, "start": 2, "end": 3, "strand": 4},
}
_FEWEST_COLUMNS = 4  # of both: all but the strand
_WGDI_OLD_ID = 6  # the column
_MOST_ROWS_ALL_FORWARD = 30  # in more, a column of nothing but 1 is rather a score than strands
_SURELY_STRANDS = {*STRANDS, *SIGNS} - {"1"}

_YGOB = {"id": 0, "strand": 1, "start": 2, "end": 3, "chromosome": 5}
_YGOB_NAME = 6  # the column
_YGOB_ANCESTOR = {"id": 0, "strand": 1, "chromosome": 3}
_AGORA = {"chromosome": 0, "start": 1, "end": 2, "strand": 3, "id": 4}
_BUSCO = {"family": 0, "chromosome": 2, "start": 3, "end": 4, "strand": 5}
_BUSCO_STATES = "Complete", "Duplicated", "Fragmented", "Missing"


def ygob(rows: list[Cells], forced: bool) -> Layout | None:
    """A genome of the Yeast Gene Order Browser, which has ON or OFF before the chromosome.

    YAL068C    0   1807   2169   ON   1
    Anc_1.1    1   ON     1                     the ancestor has no positions
    """
    for columns in _YGOB_ANCESTOR, _YGOB:
        if _has_switch_before(columns["chromosome"], rows):
            return Layout("ygob", columns, symbol_at=_YGOB_NAME if columns is _YGOB else None)
    return Layout("ygob", _YGOB) if forced else None


def _has_switch_before(column: int, rows: list[Cells]) -> bool:
    def has_switch(cells: Cells) -> bool:
        return column < len(cells) and cells[column - 1] in ("ON", "OFF")

    return bool(if_half_pass(rows, has_switch))


def busco(text: Text, rows: list[Cells]) -> Layout | None:
    """BUSCO's full table, which has the state of each family in its second column.

    10at4890   Complete   chr1   1807   2169   +   812.3   410
    11at4890   Missing
    """
    rows = if_half_pass(rows, lambda cells: len(cells) > 1 and cells[1] in _BUSCO_STATES)
    if not rows:
        return None
    start, end, strand = _BUSCO["start"], _BUSCO["end"], _BUSCO["strand"]
    placed = [cells for cells in rows if end < len(cells) and are_positions(cells[start : end + 1])]
    # A run on proteins has a score such as 812.0 there, which can pass for a position.
    if not any(cells[start].isdecimal() and cells[end].isdecimal() for cells in placed):
        raise text.error("this BUSCO table has no positions; run BUSCO in genome mode")
    columns = dict(_BUSCO)
    if not any(strand < len(cells) and cells[strand] in ("+", "-") for cells in placed):
        del columns["strand"]
    return Layout("busco", columns)


def agora(rows: list[Cells], forced: bool) -> Layout | None:
    """A genome of AGORA or Genomicus in which genes have several names, or are only counted.

    CAR_1   0   1   -1   A0.17 ENSG017 ENSMUSG042       an ancestor's gene, and its descendants
    """

    def is_row(cells: Cells) -> bool:
        is_placed = len(cells) > _AGORA["id"] and are_positions(cells[1:3])
        return is_placed and cells[_AGORA["strand"]] in ("1", "-1", "+1", "0")

    rows = if_half_pass(rows, lambda cells: is_row(cells) and not any(cells[_AGORA["id"] + 1 :]))
    names = [cells[_AGORA["id"]].split() or [""] for cells in rows]
    first_names = {each[0] for each in names}
    has_own_ids = bool(rows) and len(first_names) == len(rows) and are_words(first_names)
    has_more_names = any(len(each) > 1 for each in names)
    are_counted = all(position(cells[2]) == (position(cells[1]) or 0) + 1 for cells in rows)
    strands = {cells[_AGORA["strand"]] for cells in rows}
    is_zero_reverse = "0" in strands and "-1" not in strands  # in AGORA, it is unknown
    if forced or (has_own_ids and (has_more_names or are_counted) and not is_zero_reverse):
        return Layout("agora", _AGORA)
    return None


def bed_or_wgdi(rows: list[Cells]) -> Layout | None:
    """Whichever fits. With numeric ids both can: then one that finds strands, and else BED."""
    fitting = [layout for format in ORDERS if (layout := in_order(format, rows))]
    with_strands = [layout for layout in fitting if "strand" in layout.columns]
    return next(iter(with_strands or fitting), None)


def in_order(format: str, rows: list[Cells], forced: bool = False) -> Layout | None:
    """The layout of one of the `ORDERS`. Unless it is `forced`, None if the rows do not fit it.

    chr1   100   900   g1   0   +               BED; the strand can also be in another column
    1      g1    100   900  +   1   old1        WGDI; MCScanX has the first four
    """
    columns = dict(ORDERS[format])
    span = slice(columns["start"], columns["end"] + 1)
    rows = if_half_pass(
        rows, lambda cells: len(cells) >= _FEWEST_COLUMNS and are_positions(cells[span])
    )
    if not rows:
        return Layout(format, columns) if forced else None
    values = [set(column) for column in zip_longest(*rows, fillvalue="")]

    usual_strand_at = columns.pop("strand")
    strand_at = _strand_column(values, usual_strand_at)
    is_usual = strand_at == usual_strand_at
    strands = values[strand_at] if strand_at >= _FEWEST_COLUMNS else set()
    has_signs = not strands.isdisjoint(STRANDS)
    is_score = strands == {"1"} and not is_usual and len(rows) > _MOST_ROWS_ALL_FORWARD
    if has_signs or (are_strands(strands) and not is_score):
        columns["strand"] = strand_at

    is_plain_bed = format == "bed" and has_signs and is_usual
    if not forced and not is_plain_bed and _holds_other_things(columns, values, len(rows)):
        return None

    # A gene order has no signs or dots on their own, and often has numbers where the ids would be.
    has_names = not any(name.lstrip("+-").isdecimal() for name in values[columns["id"]])
    is_more_than_a_line = len(rows) > 1 or "strand" in columns
    is_clear = has_signs or strands == {"."} or (has_names and is_more_than_a_line)
    has_old_ids = format == "wgdi" and len(values) > _WGDI_OLD_ID
    other_ids = (_WGDI_OLD_ID,) if has_old_ids else ()
    return Layout(format, columns, other_ids=other_ids, is_clear=is_clear)


def _strand_column(values: list[set[str]], usual: int) -> int:
    """The usual one, unless it shows no sign and another one does. In short rows, the last.

    A column of nothing but 1 shows no sign: it is as likely a score.
    """
    if usual < len(values) and values[usual] & _SURELY_STRANDS:
        return usual
    for column in range(_FEWEST_COLUMNS, len(values)):
        if are_strands(values[column]) and values[column] & _SURELY_STRANDS:
            return column
    return min(usual, len(values) - 1)


def _holds_other_things(columns: dict[str, int], values: list[set[str]], rows: int) -> bool:
    """Whether a table with numbers where the positions should be has its columns in another order.

    `values` has the distinct values of each column. Each comment shows a row that is no BED.
    """
    ids = values[columns["id"]]
    chromosomes = values[columns["chromosome"]]
    unused = [column for i, column in enumerate(values) if i not in columns.values()]
    has_unused_words = any(map(are_words, unused))

    # g1  100  900  chr1: there are more chromosomes than genes.
    if len(ids) < len(chromosomes):
        return True
    # chr1  100  900  +  g1: the ids are strands.
    if are_strands(ids) and (rows > 1 or has_unused_words):
        return True
    # g1  100  900  801: each gene has a chromosome of its own, and not every id is a word.
    if rows >= MANY_ROWS and len(chromosomes) == rows and not are_words(ids):
        return True
    # g1  100  900  chr1, in few rows: only the ids are named like chromosomes. They may still be
    # ids, such as ctg1.g1, if many rows all differ in them or no other column could hold the ids.
    if are_chromosomes(ids) and not has_chromosome(chromosomes):
        ids_could_be_elsewhere = has_unused_words or are_words(chromosomes)
        return ids_could_be_elsewhere and len(ids) < max(rows, MANY_ROWS)
    if "strand" in columns:
        return False

    # chr1  100  900  801  g1: the ids are not all words, and another column is.
    if has_unused_words and not are_words(ids):
        return True
    # chr1  1  100  g1: a position is a strand.
    if rows > 1 and (are_strands(values[columns["start"]]) or are_strands(values[columns["end"]])):
        return True
    # +  100  900  g1  chr1: there are strands, but elsewhere. A 1 alone does not show that.
    if any(are_strands(column) and column & _SURELY_STRANDS for column in (chromosomes, *unused)):
        return True
    # 1  100  900  g1  chr1: the chromosomes could be strands, and another column has chromosomes.
    return are_strands(chromosomes) and any(map(are_chromosomes, unused))
