"""The options that say how to make a comparison from what was read."""

from dataclasses import dataclass

from ..model.errors import InputError

DEFAULT_MIN_BLOCK = 5  # N, where blocks are needed and the user gave no size
USUAL_MIN_BLOCKS = 3, DEFAULT_MIN_BLOCK, 10, 20  # the N that show how much a distance depends on it


@dataclass(frozen=True, kw_only=True)
class Options:
    """The library, the command line and the page each fill in this one value."""

    singular: str | None = None  # a name, to choose among genomes
    duplicated: str | None = None  # or the names of its subgenomes, such as "A,B"
    copies: int = 2  # of a family in the second genome
    drop_unpaired: bool = False  # whether to drop the families that have other copy numbers
    losses: bool = False  # whether a family may have fewer genes than `copies`
    min_block: int | None = None  # N, to choose orthologs by position
    homolog_columns: str | None = None  # those of S and of D, by name or number, such as "2,4"
    exclude: tuple[str, ...] = ()  # sequences to leave out, as `exclusion` reads them

    def __post_init__(self) -> None:
        size = self.min_block
        if size is None:
            return
        is_whole = hasattr(size, "__index__") and not isinstance(size, bool)  # numpy's pass too
        if not is_whole or size < 1:
            raise InputError(f"a block must have a whole number of genes, 1 or more; got {size!r}")

    @property
    def second_is_duplicated(self) -> bool:
        """Whether the genomes are S and D. If not, both are singular and either may be first."""
        return self.copies > 1

    @property
    def names(self) -> tuple[str | None, ...]:
        """For each genome of the comparison, the name that the user chose it by, if any."""
        return self.singular, self.duplicated

    @property
    def is_order_given(self) -> bool:
        """Whether the user said which genome is which. If not, that follows from the data."""
        return any(self.names)
