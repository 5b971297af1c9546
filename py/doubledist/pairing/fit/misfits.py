"""The warnings that say that the data does not fit the question. They come before the number.

Saved results and links keep a warning as its text alone, so it is known by how it begins.
"""

import re

from ...model.comparison import Comparison

_OPENINGS = re.compile(
    r"""(?sx)
      This\ looks\ like\ \d+:\d+\ data           # ploidy
    | \d+%\ of\ .*\ is\ in\ no\ block
    | Much\ of\ the\ distance\ may\ come\ from   # scaffolds
    | By\ (its\ name|their\ names),              # unplaced, haplotypes
    """
)


def misfits(comparison: Comparison) -> list[str]:
    """Those of its warnings. The others are about how it was made, and follow the number."""
    return [warning for warning in comparison.warnings if _OPENINGS.match(warning)]


def optimal_in_words(comparison: Comparison, where: str = "the warning") -> str:
    """A proof is about the gene orders, and says nothing of whether they fit the question."""
    return f"optimal, but see {where}" if misfits(comparison) else "optimal"
