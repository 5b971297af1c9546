"""Which genome is S and which is D."""

from ..errors import InputError
from ..genome import Genome


def in_order(first: Genome, second: Genome, copies: int) -> tuple[Genome, Genome]:
    for one, other in (first, second), (second, first):
        if one.is_singular and other.families() == dict.fromkeys(one.families(), copies):
            return one, other
    raise InputError(f"the genomes are not a 1:{copies} pair")
