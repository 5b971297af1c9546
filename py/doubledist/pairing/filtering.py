"""The pair that is made by copy numbers alone: families that do not fit are dropped and counted."""

from collections.abc import Sequence

from ..model.comparison import Comparison, Located, pair_of
from ..model.errors import InputError
from ..model.words import count, listed, times
from .copy_numbers import CopyNumbers, tandem_note
from .dropping import keep_only
from .fit.ploidy import looks_like, meaning_of, suggested_copies, with_advice
from .fit.ratios import Ratio, copies_reached
from .options import Options
from .refusal import refusal


def by_copy_numbers(genomes: Sequence[Located], options: Options, from_tables: bool) -> Comparison:
    """The pair of the families that S has once, and D as often as the options say.

    Other families are dropped if the user asked for that or allowed losses, and always from gene
    tables, since no whole set of genes is 1:m. Otherwise they are refused.

    >>> from doubledist import parse_genomes
    >>> genomes = [Located(genome) for genome in parse_genomes("S = [1 2 3]  D = [1 2 3] [3 1]")]
    >>> pair = by_copy_numbers(genomes, Options(drop_unpaired=True), from_tables=False)
    >>> print(pair.duplicated.genome)
    [1 3] [3 1]
    """
    numbers = CopyNumbers(*genomes)
    if options.second_is_duplicated:
        _put_singular_first(numbers, options)
    genomes = numbers.first, numbers.second
    losses = options.losses and options.second_is_duplicated
    fewest = 1 if losses else options.copies
    wanted = [(1, copies) for copies in range(options.copies, fewest - 1, -1)]

    notes: list[str] = []
    kept = None  # the families that stay, if not all do
    if any(ratio not in wanted for ratio in numbers.ratios):
        may_drop = options.drop_unpaired or losses or from_tables
        if not may_drop or not any(ratio in wanted for ratio in numbers.ratios):
            raise refusal(numbers, options)
        kept = numbers.families_with(set(wanted))
        genomes = [keep_only(genome, kept) for genome in genomes]
        notes += _dropped_families(numbers, wanted, from_tables)
        notes += _dropped_from_each(numbers, genomes, from_tables)

    doubt, seen = _doubt(numbers, options.copies, has_dropped=kept is not None)
    suggested = suggested_copies(seen, options.copies)
    warnings = [with_advice(doubt, suggested)] if doubt else []
    if options.second_is_duplicated:
        if (numbers.first.name, numbers.second.name) == ("D", "S"):
            warnings.append("By their copy numbers, the genome named D is the singular one here.")
        if tandem := tandem_note(numbers.second.genome, options.copies, kept):
            notes.append(tandem)

    singular, duplicated = genomes
    return Comparison(
        pair_of(singular, duplicated, options.copies),
        losses=losses,
        summary=_summary(numbers, options.copies, losses) if kept or losses else "",
        notes=tuple(notes),
        warnings=tuple(warnings),
        suggested_copies=suggested,
    )


def _put_singular_first(numbers: CopyNumbers, options: Options) -> None:
    """Exchange the genomes if D came first. An order that the user gave is kept, or refused."""
    if not numbers.is_backwards(options.copies):
        return
    if not options.is_order_given:
        numbers.swap()
    elif numbers.ratios[options.copies, 1] and not numbers.ratios[1, options.copies]:
        raise InputError(
            f"{numbers.first.name} is the duplicated genome and {numbers.second.name} the "
            "singular one, by their copy numbers: exchange the two names"
        )


def _doubt(numbers: CopyNumbers, copies: int, has_dropped: bool) -> tuple[str, Ratio]:
    """A warning if the data looks like another ratio than 1:`copies`, and the ratio."""
    if has_dropped and (meaning := numbers.meaning(copies)):
        return meaning, numbers.seen(copies)
    reached = copies_reached(numbers.ratios, copies)
    if reached == copies:
        return "", (1, copies)
    families = [numbers.ratios[1, genes] for genes in range(1, copies + 1)]
    how_many = sum(families[reached:])
    beyond = f"{how_many:,} twice"
    if copies > 2:
        beyond = f"{f'{how_many:,}' if how_many else 'none'} more than {times(reached)}"
    return (
        f"{looks_like(1, reached, meaning_of(reached))} Of {sum(families):,} families, "
        f"{numbers.second.name} has {beyond}."
    ), (1, reached)


def _summary(numbers: CopyNumbers, copies: int, losses: bool) -> str:
    """Which genes count, in the words that stand beside the distance."""
    complete = numbers.ratios[1, copies]
    used = copies * complete
    which = f"{count(complete, 'family', 'families')} that it has {times(copies)}"
    if losses:
        fewer = {genes: numbers.ratios[1, genes] for genes in range(copies - 1, 0, -1)}
        used += sum(genes * families for genes, families in fewer.items())
        if copies > 2:  # the sentence would be long, and mostly zeros
            fewer = {genes: families for genes, families in fewer.items() if families}
        which = listed([which, *(f"{n:,} that it has {times(g)}" for g, n in fewer.items())])
    else:
        which = f"the {which}"
    total = sum(len(chromosome.genes) for chromosome in numbers.second.genome.chromosomes)
    genes = f"{used:,} of the {total:,}" if used < total else f"all {total:,}"
    return f"{genes} genes of {numbers.second.name}, in {which}"


def _dropped_families(numbers: CopyNumbers, wanted: list[Ratio], from_tables: bool) -> list[str]:
    """Notes that count the families by ratio. A table's gene with no homolog is no family here."""
    ratios = numbers.shared_ratios() if from_tables else numbers.ratios
    kept = sum(ratios[ratio] for ratio in wanted)
    total = ratios.total()
    either = " or ".join(f"{in_s}:{in_d}" for in_s, in_d in wanted)
    notes = [f"families kept as {either}: {kept:,} of {total:,}; dropped: {total - kept:,}"]
    for row in numbers.rows(ratios.keys() - wanted):
        such_as = f" (such as {row.examples})" if row.examples else ""
        notes.append(f"dropped with {row.ratio} copies: {row.families:,}{such_as}")
    return notes


def _dropped_from_each(
    numbers: CopyNumbers, kept: Sequence[Located], from_tables: bool
) -> list[str]:
    """Notes on each genome's emptied chromosomes and, for tables, its genes with no homolog."""
    genomes = numbers.first, numbers.second
    others = numbers.second, numbers.first
    notes = []
    for before, after, other, unshared in zip(
        genomes, kept, others, numbers.unshared_genes(), strict=True
    ):
        if from_tables and unshared:
            notes.append(f"genes of {before.name} with no homolog in {other.name}: {unshared:,}")
        if emptied := len(before.genome.chromosomes) - len(after.genome.chromosomes):
            notes.append(f"chromosomes of {before.name} left empty and dropped: {emptied:,}")
    return notes
