"""Where a user's arguments become the package's own values, and the way back.

A user passes bare genomes, as in ``double_distance(pair.singular, pair.duplicated)``, and expects
the result to know the pair's losses, positions and warnings. So each genome that the library hands
out carries that context with it. This module alone puts it there and takes it off again: below it,
all is explicit in a `Comparison`.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..model.comparison import Comparison, Located
from ..model.copies import checked_copies
from ..model.genome import Genome, context_of, with_context
from .checks import check_genome


class _Context(NamedTuple):
    own: Located  # the genome as it was handed out
    first: Located  # of the genomes that came with it; its blocks lie against that one
    comparison: Comparison | None  # on the D of a pair


def handed_out(genomes: Sequence[Located], comparison: Comparison | None = None) -> list[Genome]:
    """The genomes of a text, or of this comparison, each with its context."""
    return [
        with_context(
            own.genome, _Context(own, genomes[0], comparison if own is genomes[-1] else None)
        )
        for own in genomes
    ]


class Recovered(NamedTuple):
    """What is known of the genomes that a user passed."""

    genomes: list[Located]
    prepared: Comparison | None  # the pair that the last of them was the D of

    @property
    def losses(self) -> bool:
        return self.prepared is not None and self.prepared.losses

    def copies(self, asked: object) -> int:
        """As many as were asked for; otherwise those of the pair, or two."""
        if asked is not None:
            return checked_copies(asked)
        return max(2, self.prepared.duplicated.copies) if self.prepared else 2

    def with_what_was_said(self, comparison: Comparison) -> Comparison:
        """A comparison of these genomes, with the summary, the N and the warnings of their pair."""
        if not self.prepared:
            return comparison
        summary = comparison.summary or self.prepared.summary
        survey = comparison.duplicated.survey
        min_block = survey.synteny.min_block if survey and survey.synteny else None
        suggested = comparison.suggested_copies or self.prepared.suggested_copies
        return replace(
            comparison, summary=summary, min_block=min_block, suggested_copies=suggested
        ).warned(*self.prepared.warnings)


def recovered(**genomes: Genome) -> Recovered:
    """Take the context off these arguments. They are given by name, and D is the last."""
    found: list[Located] = []
    prepared = None
    for argument, genome in genomes.items():
        check_genome(genome, argument)
        bare, context = with_context(genome, None), context_of(genome)
        located, prepared = Located(bare), None
        if isinstance(context, _Context):
            prepared = context.comparison
            if context.own.genome.chromosomes == genome.chromosomes:  # no gene was changed since
                located = Located(bare, context.own.origin, context.own.survey)
            if not found or found[0].survey != context.first.survey:
                located = located.without_blocks()
        found.append(located)
    return Recovered(found, prepared)
