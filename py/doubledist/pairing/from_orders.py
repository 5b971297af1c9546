"""The way from gene orders, whose genes are already named by their families."""

from functools import cached_property
from typing import TYPE_CHECKING

from ..model.comparison import Comparison, Located
from ..model.copies import MOST_COPIES
from .copy_numbers import Unpaired
from .filtering import by_copy_numbers
from .labels import without_labels
from .options import Options
from .parts import joined_orders
from .selection import ChosenGenomes

if TYPE_CHECKING:  # imported when first needed, so that the page starts sooner
    from .synteny import Collinearity


def orders_of(selection: ChosenGenomes[Located]) -> list[Located]:
    """Each genome in one piece, without the sequences that are left out."""
    return [
        joined_orders(selection.kept(parts), selection.labels(parts)) for parts in selection.chosen
    ]


class MatchedOrders:
    """The gene orders that were selected, over the same names.

    What is assumed before the orthologs are chosen is added to `notes`, for an error to show too.
    """

    def __init__(
        self, selection: ChosenGenomes[Located], options: Options, notes: list[str]
    ) -> None:
        first, second = orders_of(selection)
        self._as_read = first, second
        self._genomes = without_labels(first, second, notes, options.copies)
        self._options = options

    def pair(self, min_block: int | None) -> Comparison:
        """In blocks of this size, or with none by copy numbers."""
        if min_block:
            return self._collinearity.pair(min_block, self._options)
        try:
            return by_copy_numbers(self._genomes, self._options, from_tables=False)
        except Unpaired as error:
            raise self._refusal_with_all_labels() or error from None

    def _refusal_with_all_labels(self) -> Unpaired | None:
        """Names such as 1a, 1b and 1c get the offer of three copies, not a complaint about 1c."""
        genomes = without_labels(*self._as_read, notes=[], copies=MOST_COPIES)
        if [each.genome for each in genomes] == [each.genome for each in self._genomes]:
            return None
        try:
            by_copy_numbers(genomes, self._options, from_tables=False)
        except Unpaired as error:
            return error
        return None

    @cached_property
    def _collinearity(self) -> "Collinearity":
        from .annotation import families_as_groups, of_genome
        from .synteny import Collinearity

        genomes = [located.genome for located in self._genomes]
        annotations = [of_genome(genome) for genome in genomes]
        return Collinearity(annotations, families_as_groups(genomes))
