"""The steps from a reading to a comparison, with those that do not depend on N taken once."""

from copy import copy
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from ..formats.reading import Reading
from ..formats.tables import GeneTable
from ..model.comparison import Comparison, Located
from ..model.errors import InputError
from ..model.memory import no_collection
from . import fit
from .choice import choose, tables_of
from .from_orders import MatchedOrders
from .from_saved import as_saved
from .options import Options
from .selection import ChosenGenomes

if TYPE_CHECKING:  # imported when first needed, so that the page starts sooner
    from .from_tables import MatchedTables


class _Prepared(NamedTuple):
    selection: ChosenGenomes[GeneTable] | ChosenGenomes[Located]
    matched: "MatchedTables | MatchedOrders"


class Pairing:
    """A reading with all options but N. `Options.min_block` is not looked at."""

    def __init__(self, reading: Reading, options: Options) -> None:
        if reading.saved:  # if its genomes are paired anew, it is for the same question
            saved = reading.saved.comparison
            losses = options.losses or saved.losses
            options = replace(options, copies=saved.duplicated.copies, losses=losses)
        self.reading = reading
        self.options = options
        self._notes: list[str] = []  # the steps add to these, so that an error can show them too

    def with_copies(self, copies: int) -> "Pairing":
        """The same for another number of copies of D. Gene tables are not matched again."""
        options = replace(self.options, copies=copies)
        is_same_question = options.second_is_duplicated == self.options.second_is_duplicated
        if not (self.reading.tables and is_same_question):
            return Pairing(self.reading, options)
        other = copy(self)
        other.options = options
        return other

    @no_collection()
    def at(self, min_block: int | None) -> Comparison:
        """The comparison for this N, with a note of all that was assumed."""
        options = replace(self.options, min_block=min_block)
        if saved := as_saved(self.reading, options):
            return saved
        own_notes: list[str] = []
        try:
            selection, matched = self._prepared
            if isinstance(matched, MatchedOrders):
                pair = matched.pair(min_block)
            else:
                pair = matched.pair(options, own_notes)
        except InputError as error:
            error.assumptions = *self._notes, *own_notes
            raise
        pair = fit.checked(pair, options, from_tables=bool(self.reading.tables))
        notes = *self._notes, *own_notes, *pair.notes
        return selection.accounted_for(replace(pair, formats=self.reading.formats, notes=notes))

    @cached_property
    def _prepared(self) -> _Prepared:
        reading, options = self.reading, self.options
        notes = self._notes = list(reading.notes)
        if not reading.tables:
            orders = ChosenGenomes(choose(reading.genomes, options), options.exclude)
            notes += orders.notes()
            return _Prepared(orders, MatchedOrders(orders, options, notes))
        from .from_tables import MatchedTables

        every = tables_of(reading, options)
        tables = ChosenGenomes(choose(every, options), options.exclude)
        notes += tables.notes()
        return _Prepared(tables, MatchedTables(reading, every, tables, options, notes))
