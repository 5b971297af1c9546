"""What to tell a user whose genomes lack the copy numbers that the question needs.

The cause may be one slip of the pen, or data of another kind. So the error points at one gene, says
what the data looks like as a whole, and lists the ways out.
"""

import re
from collections import Counter
from typing import NamedTuple

from ..model.comparison import Located
from ..model.copies import MOST_COPIES
from ..model.genome import family
from ..model.words import times
from .copy_numbers import LONGEST_NAME, CopyNumbers, OtherCopies, Unpaired, tandem_note
from .fit.ploidy import suggested_copies
from .fit.ratios import Ratio
from .options import Options

# A name such as `3-` or `3|4`, which was probably not meant as one.
_MISREAD = re.compile(r"\w[+-]$|^\d+[|$@)]-?\d+$")
_HANDFUL = 50  # families


class _Misfit(NamedTuple):
    """A gene of a family that has the wrong ratio."""

    family: str
    genome: Located
    position: int  # among the genes of that genome
    is_surplus: bool  # whether the genome would be closer to fitting without it


def refusal(numbers: CopyNumbers, options: Options) -> Unpaired:
    """The error for genomes in which some family is not 1:`options.copies`."""
    misfit = _likeliest_slip(numbers, wanted=(1, options.copies))
    rows = numbers.rows(numbers.ratios)
    fitting = numbers.ratios[1, options.copies]
    has_losses = _has_losses(numbers, options.copies)
    other_copies = _copies_that_fit(numbers, options)

    lines = [_headline(numbers, misfit.family, options)]
    lines.append(f"  {'copies':>6}  {'families':>9}  for example")
    lines += (f"  {row.ratio:>6}  {row.families:>9,}  {row.examples}" for row in rows)
    if has_losses:
        lines.append("Use --losses (losses=True) if genes were lost after the duplication.")
    if fitting:
        lines.append(
            f"Use --drop-unpaired to keep only the 1:{options.copies} families ({fitting:,})."
        )
    if other_copies:
        lines.append(_way_to(other_copies, options))

    origin = misfit.genome.origin
    return Unpaired(
        "\n".join(lines),
        source=origin.source if origin else "",
        line=origin.line_of(misfit.position) if origin else None,
        rows=rows,
        can_drop=fitting > 0,
        has_losses=has_losses,
        fits=other_copies,
    )


def _headline(numbers: CopyNumbers, name: str, options: Options) -> str:
    """One line on this family, and on the data as a whole. The page shows no more than that."""
    wanted = 1, options.copies
    in_first, in_second = numbers.ratio(name)
    must = f"once and {times(options.copies)}" if options.second_is_duplicated else "once in each"
    total = numbers.ratios.total()
    sentences = [
        f"the family {name[:LONGEST_NAME]} occurs {times(in_first)} in {numbers.first.name} and "
        f"{times(in_second)} in {numbers.second.name}, but must occur {must}.",
        f"Families that are not 1:{options.copies}: "
        f"{total - numbers.ratios[wanted]:,} of {total:,}.",
        numbers.meaning(options.copies),
    ]
    if options.second_is_duplicated:
        fitting = numbers.families_with({wanted})
        if tandem := tandem_note(numbers.second.genome, options.copies, fitting):
            sentences.append(f"Note that {tandem}.")
    if _MISREAD.search(name):
        sentences.append("Is a sign after its gene, or a terminator between two with no space?")
    words = " ".join(sentences).split()  # a sentence may be empty, and a name may hold a line break
    return " ".join(words)


def _copies_that_fit(numbers: CopyNumbers, options: Options) -> OtherCopies | None:
    """Another number of copies that suits the data. For the other command it must be exact."""
    ratios = list(numbers.ratios)
    if not options.second_is_duplicated:
        fewer, more = sorted(ratios[0])
        is_exact = len(ratios) == 1 and fewer == 1 and more <= MOST_COPIES
        return OtherCopies(more) if is_exact else None
    if ratios == [(1, 1)]:
        return OtherCopies(1)
    if copies := suggested_copies(numbers.seen(options.copies), options.copies):
        return OtherCopies(copies, _has_losses(numbers, copies))
    # After losses, a handful of families cannot show how many copies there were.
    most = max(in_d for _, in_d in ratios)
    holds_all = all(in_s == 1 and in_d for in_s, in_d in ratios) and most <= MOST_COPIES
    is_open = numbers.ratios.total() <= _HANDFUL and _has_losses(numbers, options.copies)
    if holds_all and is_open and most > options.copies:
        return OtherCopies(most, needs_losses=True, is_likely=False)
    return None


def _has_losses(numbers: CopyNumbers, copies: int) -> bool:
    return any(numbers.ratios[1, genes] for genes in range(1, copies))


def _way_to(other: OtherCopies, options: Options) -> str:
    """How to ask for so many copies instead."""
    copies = other.copies
    if copies == 1:
        return "Use `doubledist distance` for them."
    if not options.second_is_duplicated:
        command = "solve" if copies == 2 else f"solve --copies {copies}"
        return f"Use `doubledist {command}` for them."
    flags, arguments = f"--copies {copies}", f"copies={copies}"
    if other.needs_losses:
        flags, arguments = f"{flags} --losses", f"{arguments}, losses=True"
    return f"Use {flags} ({arguments}) to compare D with {copies} copies of S."


def _likeliest_slip(numbers: CopyNumbers, wanted: Ratio) -> _Misfit:
    """A gene too many or unknown, or else one whose copy is missing. D goes before S."""
    in_first, in_second = wanted
    candidates = [
        _first_misfit(numbers, numbers.second, allowed=in_second, wanted=wanted),
        _first_misfit(numbers, numbers.first, allowed=in_first, wanted=wanted),
    ]
    misfits = [misfit for misfit in candidates if misfit]
    surplus = [misfit for misfit in misfits if misfit.is_surplus]
    return (surplus or misfits)[0]


def _first_misfit(
    numbers: CopyNumbers, genome: Located, *, allowed: int, wanted: Ratio
) -> _Misfit | None:
    """A genome's first surplus gene or, if it has none, its first gene of a wrong ratio.

    A gene is surplus if `allowed` genes of its family came before it, or if S lacks the family.
    """
    first = None
    seen: Counter[str] = Counter()
    for position, name in enumerate(map(family, genome.genome.genes())):
        ratio = numbers.ratio(name)
        if ratio == wanted:
            continue
        in_s, _ = ratio
        if seen[name] == allowed or in_s == 0:
            return _Misfit(name, genome, position, is_surplus=True)
        seen[name] += 1
        if first is None:
            first = _Misfit(name, genome, position, is_surplus=False)
    return first
