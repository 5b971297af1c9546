"""Which column of a gene table is which. The first of these that has an answer decides:

1. the user, by naming the columns (`headers`) or the format;
2. the words that only YGOB and BUSCO write (`known`);
3. a header (`headers`);
4. the order of AGORA, BED or WGDI, if the content fits it (`known`);
5. the content alone (`content`).

All but the first are guesses from the first rows. Their thresholds were found by trial.
"""

from typing import cast

from ...text import Text
from ..cells import first_rows
from . import content, headers, known
from .layout import Layout

_SAMPLE_ROWS = 2000


def layout_of(text: Text, format: str | None = None, given: str | None = None) -> Layout | None:
    """The columns of a table; None if it is no gene table. Raises `Ambiguous` if they are unclear.

    `given` is the user's, such as ``id=4,chr=1,start=2``. The answer is kept with the text, since
    telling the files apart asks for it many times.

    >>> print(layout_of(Text("", "gene,strand,chr,start")))
    id=1,chromosome=3,start=4,strand=2
    """
    question = format, given
    if question not in text.memory:
        text.memory[question] = _layout(text, format, given)
    return cast(Layout | None, text.memory[question])


def _layout(text: Text, format: str | None, given: str | None) -> Layout | None:
    if given:
        return headers.as_given(text, given)
    rows = first_rows(text, _SAMPLE_ROWS)
    if format in known.ORDERS:
        return known.in_order(format, rows, forced=True)
    if not rows:
        return None
    if format == "agora":
        return known.agora(rows, forced=True)
    return (
        known.ygob(rows, forced=format == "ygob")
        or known.busco(text, rows)
        or headers.by_header(text)
        or known.agora(rows, forced=False)
        or known.bed_or_wgdi(rows)
        or content.by_content(text, rows)
    )
