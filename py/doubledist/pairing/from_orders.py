"""The way from gene orders, whose genes are already named by their families."""

from ..model.comparison import Comparison, Located
from .filtering import by_copy_numbers
from .labels import without_labels
from .options import Options
from .parts import joined_orders
from .selection import ChosenGenomes


def orders_of(selection: ChosenGenomes[Located]) -> list[Located]:
    """Each genome in one piece, without the sequences that are left out."""
    return [
        joined_orders(selection.kept(parts), selection.labels(parts)) for parts in selection.chosen
    ]


def pair_from_orders(
    selection: ChosenGenomes[Located], options: Options, notes: list[str]
) -> Comparison:
    """The pair that the options make of gene orders.

    What is assumed before the orthologs are chosen is added to `notes`, for an error to show too.
    """
    first, second = orders_of(selection)
    chosen = without_labels(first, second, notes)
    if not options.min_block:
        return by_copy_numbers(chosen, options, from_tables=False)

    from .annotation import families_as_groups, of_genome
    from .synteny import by_synteny

    genomes = [located.genome for located in chosen]
    annotations = [of_genome(genome) for genome in genomes]
    return by_synteny(annotations, families_as_groups(genomes), options)
