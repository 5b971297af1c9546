"""The families of gene tables whose ids were carried over from one annotation, as by Liftoff.

    g1  in the reference        g1 and g1_1, or g1 twice,  in a polyploid

That two tables have the same ids is not enough. BRAKER calls the first gene of any genome g1.
"""

import re
from collections import Counter
from collections.abc import Sequence

from .table import GeneTable, how_many, placed_name

_COPY_NUMBER = re.compile(r"_\d+$")  # which Liftoff's -copies adds
# Without a mark of Liftoff, this share of the common ids must have copies. Maize has kept a second
# copy of a fifth of its genes, and annotations that merely count alike have next to none.
_WITH_COPIES = 0.1


def find_families(tables: Sequence[GeneTable]) -> list[str]:
    """Give the tables their families, if their ids show them. Returns the notes on that."""
    originals = [_originals(table, tables) for table in tables]
    common = set.intersection(*(set(each.values()) for each in originals))
    if 2 * len(common) < min(len(set(each.values())) for each in originals):
        return []
    with_copies = set[str]()
    for table, original_of in zip(tables, originals, strict=True):
        sizes = Counter(original_of[name] for name in table.genes for _ in table.places(name))
        with_copies |= {family for family in common if sizes[family] > 1}
    if len(with_copies) < _WITH_COPIES * len(common) and not any(t.is_lifted for t in tables):
        return []

    for table, original_of in zip(tables, originals, strict=True):
        table.families = original_of
        _name_the_copies(table)
    return [
        "there is no homology table, so genes with the same id are one family, as Liftoff writes "
        f"them; ids that all genomes have: {how_many(sorted(common))}"
    ]


def _originals(table: GeneTable, tables: Sequence[GeneTable]) -> dict[str, str]:
    """For each id, that of the gene which it is a copy of, or else itself."""
    originals = {}
    for name in table.genes:
        stem = _COPY_NUMBER.sub("", name)
        is_everywhere = all(name in each.genes for each in tables)
        is_copy = not is_everywhere and any(stem in each.genes for each in tables)
        originals[name] = stem if is_copy else name
    return originals


def _name_the_copies(table: GeneTable) -> None:
    """Make a gene of each place of an id. The first in the genome keeps the id."""
    for name in list(table.repeats):
        first, *others = sorted(table.places(name))
        table.set_places(name, [first])
        for place in others:
            copy = placed_name(name, place.chromosome, place.start)
            table.add(place._replace(name=copy))
            table.families[copy] = table.families[name]
