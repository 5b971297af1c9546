"""The sequences of an assembly, and what their names say of those that are no chromosomes."""

import re
from collections.abc import Container
from typing import Literal, NamedTuple

SequenceKind = Literal["", "unplaced", "organelle"]

# A name may start with its species, as in Ricechr0, SL4.0ch00, or MCScanX's two letters in sl0.
_CHROMOSOME = r"(?:.*(?:chromosome|chrom|chr|ch|lg)[-_. ]?)"
_UNPLACED = re.compile(
    rf"""(?ix)
    (?: {_CHROMOSOME} | [a-z]{{2}} )? (?: 0+ | unk? (?:[-_.\d].*)? )  # chr00, TaUn, chrUn_KI270302
    | {_CHROMOSOME} u | .*[-_.] un
    | .* (?: random | unknown | unplaced | unanchored | unassigned | unmapped | unlocali[sz]ed ) .*
    """
)
_ORGANELLE = re.compile(
    rf"""(?ix)
    (?: {_CHROMOSOME} | .*[-_.] )? (?: mt | pt | cp | pltd | mito ) (?: dna )?
    | .* (?: mitochondri | chloroplast | plastid | plastome | mitogenome | apicoplast ) .*
    """
)
_BY_LETTER = re.compile(rf"(?i){_CHROMOSOME}[cm]|m")  # ChrC and ChrM, as in Arabidopsis


class NamedSequence(NamedTuple):
    """A chromosome, scaffold or the like, as it was read."""

    genome: str  # or the subgenome, where D comes in parts
    name: str
    genes: int
    kind: SequenceKind
    whole: str  # the genome, as it is compared
    label: str  # its name there

    @property
    def address(self) -> str:
        """The entry of `Options.exclude` that means this sequence alone."""
        return f"{self.genome}:{self.name}"


def kind_of(name: str, others: Container[str] = ()) -> SequenceKind:
    """What a sequence looks like by its name. `others` are the names in the same genome.

    >>> [kind_of(name) for name in ("chr00", "chr10", "chr3_random", "Pt", "ChrM")]
    ['unplaced', '', 'unplaced', 'organelle', 'organelle']

    Some yeasts have letters for their chromosomes:

    >>> kind_of("ChrM", others=["ChrK", "ChrL"])
    ''
    """
    if _UNPLACED.fullmatch(name):
        return "unplaced"
    if _ORGANELLE.fullmatch(name):
        return "organelle"
    if _BY_LETTER.fullmatch(name):
        letter_before = name[:-1] + chr(ord(name[-1]) - 1)
        if letter_before not in others:
            return "organelle"
    return ""
