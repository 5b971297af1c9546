"""From what was read to what is compared: which genomes, which families, and what to say of them.

`prepare` takes a `Reading` and the user's `options`. Its `route` is one of three:

    from_saved    a saved result, which is only checked
    from_orders   gene orders, whose genes are named by their families
    from_tables   gene tables, with a homology that relates their ids

The last two have the same four steps.

1. Choose the genomes.
    choice        by the names that the user gave
    species       one table of several species, split by the names of its chromosomes
    strays        its scaffolds, whose names do not tell
    selection     the chosen genomes with their `sequences`, by way of:
      parts         a genome that comes as one file or prefix for each subgenome
      exclusion     the sequences that the user leaves out
2. Find the homologs.
    labels        in gene orders: names such as 1a and 1b, read as one family
    annotation    genes as numbers in the order of their positions, and groups of homologs
    ids           in tables: from the ids of a homology table to those groups
3. Choose the orthologs, either by position
    synteny       those in collinear blocks of at least N genes
    subgenomes    which copy each of those blocks belongs to
   or by copy numbers:
    families      groups that share a gene, merged
    copy_numbers  how often each family occurs in each genome
    filtering     the families that fit, by way of `dropping` the others
    refusal       the error for data that does not fit, where nothing may be dropped
4. Check.
    fit           warnings where the data does not suit the question

`alone` is for a genome that is halved with no guide, and has none to be paired with.
"""

from ..formats.reading import Reading
from ..model.comparison import Comparison
from ..model.memory import no_collection
from .choice import choose, lone_parts, tables_of
from .options import Options
from .route import Pairing
from .selection import ChosenGenomes
from .sequences import NamedSequence

__all__ = ["Pairing", "prepare", "sequences_of", "tables_of"]


@no_collection()  # until the `Pairing` is freed, which a collection would go all through
def prepare(reading: Reading, options: Options) -> Comparison:
    """The comparison that the options make of what was read, with a note of all that was assumed.

    >>> from doubledist.formats.reading import read
    >>> from doubledist.formats.source import Source
    >>> reading = read([Source("typed", "D = [1 2 3] [3 1]  S = [1 2 3]")])
    >>> pair = prepare(reading, Options(drop_unpaired=True))
    >>> pair.singular.name, pair.summary
    ('S', '4 of the 5 genes of D, in the 2 families that it has twice')
    """
    return Pairing(reading, options).at(options.min_block)


def sequences_of(reading: Reading, options: Options) -> list[NamedSequence]:
    """The named sequences of the chosen genomes, or of a lone one, before any is left out.

    >>> from doubledist.formats.reading import read
    >>> from doubledist.formats.source import Source
    >>> text = ">1\\nS.chr1:1-9 +\\nD.chr1:1-9 +\\nD.chrUn:1-9 -"
    >>> for each in sequences_of(read([Source("", text)]), Options()):
    ...     print(each.address, each.genes, each.kind or "-")
    S:chr1 1 -
    D:chr1 1 -
    D:chrUn 1 unplaced
    """
    if reading.tables:
        return ChosenGenomes(choose(tables_of(reading, options), options)).sequences
    lone = lone_parts(reading.genomes, options)
    return ChosenGenomes([lone] if lone else choose(reading.genomes, options)).sequences
