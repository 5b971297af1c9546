"""Orthologs chosen by position: the pair that is made of collinear blocks of at least N genes.

Many homologs of real genomes lie far from where the duplication put them, and each would count as
rearrangements. Those that still lie in a row with their old neighbours are taken for the orthologs.

Once, for every N:
    upright     both genomes in a form that does not depend on how they were written down
    anchors     the pairs of homologs that a block could be made of; `crowded` adds some
    line        the genes of S, numbered so that distances are differences
    steps       which anchor can follow which in a chain
    depth       how often each genome covers the other, which tells S from D
For each N, `blocks` goes through:
    chains      each chromosome of D divided into collinear chains, by their `scoring`
    cover       the chains cut down, so that no more lie over a gene of S than D has copies
    older       small blocks that an older polyploidy has left, taken out
And then:
    orthologs   the two genomes that the blocks make
    account     what the user is told of them

This module decides which genome is S, and puts the steps together.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ...model.comparison import Comparison, pair_of
from ...model.errors import InputError, NoBlocks
from ..annotation import Annotation, Group
from ..fit import ploidy
from ..options import Options
from .account import coverage_of, note_on_subgenomes, notes_on, summary_of
from .anchors import AnchoredGenome, find_anchors
from .blocks import find_blocks
from .chains import Divider
from .depth import depths_both_ways
from .orthologs import genomes_of
from .scoring import CONVINCING, scoring_for
from .upright import upright


class _Roles(NamedTuple):
    """Which genome is S, and what their copies say against that."""

    divider: Divider
    depths: ploidy.Depths
    warnings: list[str]
    suggested_copies: int | None = None


class Collinearity:
    """Two annotations with their anchors, which make a pair for any N and any copies.

    Here the stray 1 and the second gene of a tandem array go, and 3 is turned like its block:

    >>> from doubledist import parse_genomes
    >>> from doubledist.pairing.annotation import families_as_groups, of_genome
    >>> orders = parse_genomes("S = [1 2 3 4 5]  D = [1 2 2 -3 4 5] [-5 -4 1 -2]")
    >>> annotations = [of_genome(genome) for genome in orders]
    >>> pair = Collinearity(annotations, families_as_groups(orders)).pair(3, Options())
    >>> print(pair.duplicated.genome)
    [1 2 3 4 5] [-5 -4 -2]
    """

    def __init__(self, genomes: Sequence[Annotation], groups: list[Group]) -> None:
        self._upright, groups = upright(genomes, groups)
        first, second = (genome.annotation for genome in self._upright)
        self._anchors = find_anchors(first, second, groups)
        self._dividers: dict[bool, Divider] = {}  # by whether the first genome is S
        self._depths: dict[tuple[bool, int], ploidy.Depths] = {}  # by that, and the size of a block

    def pair(self, min_block: int, options: Options) -> Comparison:
        """The pair that the blocks of at least so many genes make."""
        if min_block == 1 and not all(each.annotation.has_strands for each in self._upright):
            raise InputError("without strands, a block needs at least 2 genes to have a direction")
        # Large blocks are few, and would hide copies that are there.
        size = min(min_block, CONVINCING)
        divider, depths, of_copies, suggested = self._tell_s_from_d(size, options)

        found = find_blocks(divider, min_block=min_block, copies=options.copies)
        singular, duplicated = (genome.annotation for genome in found.anchors)
        if not found.blocks:
            raise _no_blocks(singular, duplicated, min_block)
        first, second = self._upright
        roles = (first, second) if first.annotation is singular else (second, first)
        located = genomes_of(found, *roles)
        coverage = coverage_of(found, options.copies)
        notes = notes_on(found, located, coverage)
        if options.second_is_duplicated:
            notes += (note_on_subgenomes(*located, copies=options.copies),)
        return Comparison(
            pair_of(*located, options.copies),
            losses=options.second_is_duplicated,
            min_block=min_block,
            coverage=coverage,
            summary=summary_of(found),
            notes=notes,
            warnings=(*of_copies, *ploidy.of_bare(coverage[0], depths, singular.name)),
            suggested_copies=suggested,
        )

    def _measured(self, is_s_first: bool, size: int) -> tuple[Divider, ploidy.Depths]:
        """With one of the genomes as S: what finds its blocks, and how deep they lie."""
        if is_s_first not in self._dividers:
            anchors = self._anchors if is_s_first else self._anchors.swapped()
            self._dividers[is_s_first] = Divider(anchors)
        divider = self._dividers[is_s_first]
        if (is_s_first, size) not in self._depths:
            self._depths[is_s_first, size] = depths_both_ways(divider, scoring_for(size))
        return divider, self._depths[is_s_first, size]

    def _tell_s_from_d(self, size: int, options: Options) -> _Roles:
        """S is the genome with fewer copies. There is a warning if they are not as was asked.

        If the user said which is S, that holds, with a warning where the data says otherwise.
        """
        is_s_first = True
        if options.second_is_duplicated and not options.is_order_given:
            likely_s = max(self._anchors, key=lambda each: _likeness_to_s(each, options.copies))
            is_s_first = likely_s is self._anchors.singular
        divider, depths = self._measured(is_s_first, size)
        in_s, in_d = depths.ratio
        if options.second_is_duplicated and (in_d == 1 or in_s > in_d):
            exchanged, other_way = self._measured(not is_s_first, size)
            in_first, in_second = other_way.ratio
            if in_second > in_first and options.is_order_given:
                names = (genome.annotation.name for genome in divider.anchors)
                return _Roles(divider, depths, [ploidy.of_exchanged_names(other_way, *names)])
            if in_second > in_first:
                divider, depths = exchanged, other_way
        singular, duplicated = (genome.annotation.name for genome in divider.anchors)
        warnings = ploidy.of_depths(depths, singular, duplicated, options.copies)
        suggested = ploidy.suggested_copies(depths.ratio, options.copies)
        return _Roles(divider, depths, warnings, suggested)


def _likeness_to_s(genome: AnchoredGenome, copies: int) -> tuple[int, int, str]:
    """A key for a first guess at S: more of its genes have several partners, up to `copies`.

    Ties go to the smaller genome and then by name, so that the order of the files does not matter.
    """
    multiplied = sum(1 for partners in genome.partners.values() if 1 < len(partners) <= copies)
    return multiplied, -len(genome.annotation.loci), genome.annotation.name


def _no_blocks(singular: Annotation, duplicated: Annotation, min_block: int) -> NoBlocks:
    message = (
        f"there is no collinear block of {min_block} genes or more in {singular.name} and "
        f"{duplicated.name}."
    )
    if not (singular.has_strands and duplicated.has_strands):
        message += " With no strands, they need one."
    return NoBlocks(f"{message}\nTry a lower --min-block.")
