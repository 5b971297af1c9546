"""An ancestor is found for two copies only. This is what halving says where there are more.

`pairing` advises ``--copies M`` for such data. Halving would refuse that, so here the advice is
exchanged for one that can be followed.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from ..model.comparison import Comparison
from ..model.errors import InputError
from ..pairing.copy_numbers import Unpaired
from ..pairing.fit.ploidy import with_advice


def check_can_be_halved(copies: int) -> None:
    """Refuse more than two copies."""
    if copies > 2:
        raise InputError(
            f"an ancestor is found for two copies only, and not for {copies}: halving undoes one "
            "duplication. The distance from a singular relative can have more copies."
        )


def with_advice_for_halving(comparison: Comparison) -> Comparison:
    """The comparison, as it stands beside an ancestor."""
    copies = comparison.suggested_copies
    if not copies:
        return comparison

    def reworded(said: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(each.replace(with_advice("", copies), f" {_advice(copies)}") for each in said)

    return replace(
        comparison, notes=reworded(comparison.notes), warnings=reworded(comparison.warnings)
    )


@contextmanager
def advising_for_halving() -> Iterator[None]:
    """Likewise for a refusal of the copy numbers, whose advice on them is its last line."""
    try:
        yield
    except Unpaired as error:
        if error.fits and error.fits.copies > 2:
            findings, _, _ = str(error).rpartition("\n")
            error.args = (f"{findings}\n{_advice(error.fits.copies)}",)
        raise


def _advice(copies: int) -> str:
    return (
        f"An ancestor is found for two copies only; `doubledist solve --copies {copies}` gives the "
        "distance with all of them."
    )
