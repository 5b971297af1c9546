"""What the user is told of the blocks: how much they cover, and what became of every gene."""

from collections import Counter
from collections.abc import Sequence

from ...model.comparison import Located
from ...model.survey import Fate
from ...model.words import count, listed, plural, times
from ..annotation import Annotation
from ..subgenomes import subgenomes
from .anchors import MOST_PARTNERS
from .blocks import FoundBlocks
from .depth import depths_in_s

_DIGITS = 4  # of a share, as results give it
_NUMBERS = "no", "one", "two", "three", "four", "five", "six"
_FATES = {
    Fate.USED: "used",
    Fate.NO_HOMOLOG: "with no homolog in the other genome",
    Fate.TANDEM: "folded into a tandem neighbour",
    Fate.CROWDED: f"in families of over {MOST_PARTNERS}",
    Fate.NO_BLOCK: "in no block",
}


def coverage_of(found: FoundBlocks, copies: int) -> tuple[float, ...]:
    """The shares of the genes of S in no block, in one, and so on up to `copies` or more.

    For two singular genomes it goes up to two as well, which shows where blocks overlap.
    """
    genes_at = depths_in_s(found.blocks, found.anchors.singular.annotation)
    total = genes_at.total()
    genes = [genes_at[depth] for depth in range(max(2, copies))]
    return tuple(round(each / total, _DIGITS) for each in (*genes, total - sum(genes)))


def summary_of(found: FoundBlocks) -> str:
    """Which genes count, in the words that stand beside the distance."""
    duplicated = found.anchors.duplicated.annotation
    used = sum(len(block.anchors) for block in found.blocks)
    min_block = found.min_block
    return (
        f"{used:,} of the {len(duplicated.loci):,} genes of {duplicated.name}, in "
        f"{count(len(found.blocks), 'collinear block')} of at least {min_block} "
        f"{plural(min_block, 'gene')}"
    )


def notes_on(
    found: FoundBlocks, genomes: Sequence[Located], coverage: Sequence[float]
) -> tuple[str, ...]:
    """The notes on these blocks, given the genomes that were made of them."""
    singular, duplicated = genomes
    in_none, *between, in_most = coverage
    most = len(coverage) - 1
    covered = [
        f"not at all for {in_none:.0%} of its genes",
        *(f"{times(depth)} for {share:.0%}" for depth, share in enumerate(between, 1)),
        f"{times(most)} or more for {in_most:.0%}",
    ]
    orthologs = Counter(in_s for block in found.blocks for in_s, _ in block.anchors)
    genes_with = Counter(orthologs.values())
    fewer = (f"with {_NUMBERS[n]}: {genes_with[n]:,}" for n in range(most - 1, 0, -1))
    notes = [
        f"{singular.name} is covered by blocks of {duplicated.name} {listed(covered)}",
        f"genes of {singular.name} with {_NUMBERS[most]} orthologs: {genes_with[most]:,}; "
        + "; ".join(fewer),
    ]
    for anchored, kept in zip(found.anchors, genomes, strict=True):
        notes.append(_fates(anchored.annotation, kept))
    if found.older:
        notes.append(
            "small blocks far from their neighbours that look like remains of an older "
            f"polyploidy, and are not used: {found.older:,}"
        )
    return tuple(notes)


def note_on_subgenomes(singular: Located, duplicated: Located, copies: int) -> str:
    """What each has retained."""
    found = subgenomes(singular.genome, duplicated.genome, duplicated.positions(), copies)
    return f"subgenomes: {found.in_words(singular.name)}"


def _fates(genome: Annotation, kept: Located) -> str:
    """A note that counts each gene of an annotation once: as used, or by why it is not."""
    genes_with = Counter(kept.positions().fates)
    fates = ", ".join(
        f"{genes_with[fate]:,} {words}" for fate, words in _FATES.items() if genes_with[fate]
    )
    note = f"genes of {genome.name}: {fates}"
    if emptied := len(genome.chromosomes) - len(kept.genome.chromosomes):
        note += f"; chromosomes or scaffolds with no block: {emptied:,}"
    return note
