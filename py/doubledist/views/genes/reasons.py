"""Why a gene that was read is not used, in a sentence."""

from ...model.comparison import Comparison
from ...model.survey import Fate
from ...model.words import count
from ...pairing.synteny.anchors import MOST_PARTNERS
from .search import CataloguedGene, GeneSearch

_OF_FATE = {
    Fate.NO_HOMOLOG: "It has no homolog in the other genome.",
    Fate.TANDEM: "It is folded into a tandem neighbour, which stands for their array.",
    Fate.CROWDED: (
        f"It is in a family of over {MOST_PARTNERS}, which says little of where a gene comes from."
    ),
}
_NOT_SAVED = (
    f"It has no homolog, is folded into a tandem neighbour, or is in a family of over "
    f"{MOST_PARTNERS}. A saved result does not say which."
)


def why_left_out(comparison: Comparison, search: GeneSearch, gene: CataloguedGene) -> str:
    """As much as is known of the reason. It is empty for a gene that is used."""
    catalogue, number = gene
    if gene.family is not None:
        return ""
    name = gene.locus.name
    if name in catalogue.copies_read and not comparison.min_block:  # of a bare gene order
        in_s, in_d = search.s.copies_read[name], search.d.copies_read[name]
        if (in_s, in_d) == (1, comparison.duplicated.copies):
            return "A gene of its family lies on a sequence that is excluded."
        return f"Its family was dropped for its copy numbers: {in_s} in S and {in_d} in D."
    if not catalogue.is_surveyed(number):
        return f"It lies on {gene.locus.chromosome}, a sequence that is excluded."

    fates = catalogue.survey.fates
    if fates and fates[number] != Fate.NO_BLOCK:
        return _OF_FATE[Fate(fates[number])]
    if fates or stray_homologs(search, gene):
        size = comparison.min_block
        block = f"block of at least {count(size, 'gene')}" if size else "block"
        return f"It has homologs, but no {block} pairs it with one."
    if comparison.min_block:
        return _NOT_SAVED
    return (
        "It has no homolog, or its family was dropped for its copy numbers. Only families count "
        f"that S has once and D {_times_in_d(comparison)}."
    )


def _times_in_d(comparison: Comparison) -> str:
    copies = comparison.duplicated.copies
    if copies > 2:
        return f"1 to {copies} times" if comparison.losses else f"{copies} times"
    if comparison.losses:
        return "once or twice"
    return "once" if copies == 1 else "twice"


def stray_homologs(search: GeneSearch, gene: CataloguedGene) -> list[CataloguedGene]:
    """Its homologs in the other genome that no block pairs it with."""
    synteny = search.d.survey.synteny
    pairs = synteny.left_out if synteny else ()
    if gene.catalogue is search.s:
        return [CataloguedGene(search.d, in_d) for in_s, in_d in pairs if in_s == gene.number]
    return [CataloguedGene(search.s, in_s) for in_s, in_d in pairs if in_d == gene.number]
