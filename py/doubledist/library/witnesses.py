"""The public checker of a witness."""

from collections.abc import Sequence
from contextlib import suppress

from ..formats.reading import read
from ..formats.source import Source
from ..formats.verbatim import genomes_in
from ..model.comparison import Comparison
from ..model.copies import multiple_name
from ..model.errors import InputError
from ..model.genome import Genome, count_genes
from ..model.measure import checked_k
from ..pairing.options import Options
from ..results.checking import Check, check_witness
from ..results.result import Result
from .analysis import Analysis, analyse_genomes
from .arguments import recovered
from .checks import check_genome, wrong_type

_DEFAULT_K = 6  # that of `double_distance`


def check(
    singular: Genome,
    duplicated: Genome,
    witness: Result | str | Genome | Sequence[Genome],
    k: float | str | None = None,
    *,
    copies: int | None = None,
    losses: bool = False,
) -> Check:
    """Whether `witness` is valid for these genomes, and the sigma_k score and distance it reaches.

    A witness is a doubling of `singular`, and then `duplicated`, with each gene labelled ``_a`` or
    ``_b``. It is given as two genomes, as their text, or as a `Result`. If only the doubling is
    given, the first gene of each family in `duplicated` is copy a. With `losses`, the doubling has
    just the genes that D has. Two singular genomes are their own witness, with no labels.

    D has 2 `copies` of each family, or as many as the `Result` or the genomes' `Pair` has. With 3
    to 6, so many copies of S take the place of the doubling, and the labels run on up to ``_f``.
    A `Result` that has lost genes is checked with `losses`.

    `k` is 6, or that of the `Result`. For every k this takes linear time, and runs no solver. So it
    shows that the double distance is at most that of the witness, and not that the two are equal.

    >>> from doubledist import double_distance, parse_genomes
    >>> genomes = parse_genomes("S = [1 2 3]  D = [1 2 -3 1] [-3 2]")
    >>> check(*genomes, double_distance(*genomes))
    Check(valid=True, reason='', k=6, score=3, distance=3)
    >>> check(*genomes, "[1_a 2_b 3_a] [1_b 2_a 3_b]").distance
    4.5
    >>> check(*genomes, "[1_a 3_a 2_a] [1_b 2_b 3_b]").reason
    "the doubling joins '1^h' to '3^t', and S does not"
    """
    if k is None:
        k = witness.k if isinstance(witness, Result) else _DEFAULT_K
    k = checked_k(k)
    if isinstance(witness, Result) and witness.copies > 1:
        check_genome(singular, "singular")
        _, labelled = witness.genomes
        losses = losses or count_genes(labelled) < witness.copies * count_genes(singular)
        if copies is None and witness.copies > 2:
            copies = witness.copies
    pair = analyse_pair(singular, duplicated, losses, copies).comparison
    if isinstance(witness, str):
        return check_text(pair, witness, k)
    return _check_genomes(pair, _genomes_of(witness), k)


def analyse_pair(
    singular: Genome, duplicated: Genome, losses: bool, copies: int | None = None
) -> Analysis:
    """S and D; or two singular genomes, if they are so and neither losses nor copies are given."""
    given = recovered(singular=singular, duplicated=duplicated)
    losses = losses or given.losses
    is_canonical = copies is None and duplicated.is_singular and not losses
    copies = 1 if is_canonical else given.copies(copies)
    return analyse_genomes(given.genomes, Options(copies=copies, losses=losses))


def check_text(pair: Comparison, witness: str, k: float) -> Check:
    """A witness that cannot be read is not valid."""
    # Our own are read verbatim: the readers of typed text could take an id for something else.
    with suppress(InputError):
        if found := _check_genomes(pair, genomes_in(witness), k):
            return found
    try:
        genomes = [each.genome for each in read([Source("", witness)]).genomes]
    except InputError as error:
        return Check(valid=False, reason=f"the witness cannot be read: {error.headline}", k=k)
    return _check_genomes(pair, genomes, k)


def _check_genomes(pair: Comparison, genomes: Sequence[Genome], k: float) -> Check:
    match genomes:
        case [doubling]:
            return check_witness(pair, doubling, None, k)
        case [doubling, labelled]:
            return check_witness(pair, doubling, labelled, k)
    first = multiple_name(max(2, pair.duplicated.copies))
    reason = f"a witness is a {first} and the labelled D, and not {len(genomes)} genomes"
    return Check(valid=False, reason=reason, k=k)


def _genomes_of(witness: object) -> Sequence[Genome]:
    if isinstance(witness, Result):
        return witness.genomes
    genomes = [witness] if isinstance(witness, Genome) else witness
    if not isinstance(genomes, list | tuple):
        raise wrong_type("witness", "a Result, one or two Genomes, or their text", witness)
    for genome in genomes:
        check_genome(genome, "each genome of the witness")
    return genomes
