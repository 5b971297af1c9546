"""Whether the data fits the question. A proven number can still mislead; these stand beside it.

    ploidy      a genome has other copies than were asked for, or D covers little of S
    ratios      the same by the copy numbers of the families, where there are no blocks
    haplotypes  a genome has both, by the names of its chromosomes
    strands     the strands are missing, or many single genes are flipped
    scaffolds   an assembly is in pieces
    breaks      a rough count of breakpoints, by which `strands` and `scaffolds` tell what matters
    unplaced    sequences such as chr0 or an organelle, whose cost `breakpoints` estimates
    misfits     which of the warnings are so grave that they come before the number

Each check returns its sentences, and none if all is well. None changes a number. The thresholds
are rules of thumb, found by trial.
"""

from dataclasses import replace

from ...model.comparison import Comparison
from ..options import Options
from . import haplotypes, ploidy, scaffolds, strands

# The least that scaffolds must cost, in operations, for a warning. Gene orders are often exercises,
# whose short chromosomes are meant.
_SCAFFOLDS_IN_TABLES = 3
_SCAFFOLDS_IN_ORDERS = 10


def checked(pair: Comparison, options: Options, *, from_tables: bool) -> Comparison:
    """A new pair with the checks that all routes share, and all its warnings among its notes."""
    singular, duplicated = pair.singular.genome, pair.duplicated.genome
    notes = []
    warnings = list(pair.warnings)
    asked_for_filter = options.drop_unpaired or (options.losses and not options.min_block)
    if pair.min_block and asked_for_filter:
        warnings.append("Blocks are used here, so families are not chosen by their copy numbers.")
    warnings += haplotypes.of_comparison(pair)
    if not ploidy.is_doubted(warnings):  # or the expected numbers of chromosomes would be off
        least = _SCAFFOLDS_IN_TABLES if from_tables else _SCAFFOLDS_IN_ORDERS
        warnings += scaffolds.of_pair(pair.singular, pair.duplicated, least_cost=least)
    if not pair.min_block:  # in a block, the strand of a gene of D does not count
        if not from_tables:  # a table's strands are checked before its families are dropped
            warnings += strands.of_orders(singular, duplicated, options.copies)
        notes += strands.of_lone_flips(singular, duplicated)
    return replace(pair, notes=(*notes, *pair.notes, *warnings), warnings=tuple(warnings))
