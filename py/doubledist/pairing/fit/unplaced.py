"""Sequences that are no chromosomes, and yet are compared: unplaced contigs, and organelles.

What they add to the distance is estimated by the breakpoints that go when they are taken out.
Each contig is out of place on its own, so its breakpoints seldom share an operation, and the
estimate is much the same for every k.
"""

import re
import shlex
from collections.abc import Sequence
from functools import cache

from ...model.comparison import Comparison, Located
from ...model.words import count, first_few
from ..dropping import keep_only
from ..exclusion import SequenceFinder, without
from ..sequences import NamedSequence, SequenceKind
from .breakpoints import breakpoint_distance

_LOOKS_LIKE: dict[SequenceKind, tuple[str, str]] = {  # said of one sequence, and of several
    "unplaced": ("unplaced contigs, joined in no true order", "unplaced contigs, in no true order"),
    "organelle": ("an organelle, which is no part of the nuclear genome", "organelles"),
}
_MOST_NAMED = 4  # sequences; for more, the option has patterns where it can
_SHARED_WORD = re.compile(r"(?i)random|(chr)?un[a-z]*")


def of_comparison(comparison: Comparison, sequences: Sequence[NamedSequence]) -> list[str]:
    """A warning for each kind of such sequences that has genes in the comparison."""
    if not any(each.kind for each in sequences):
        return []
    used = {(m.name, each.name) for m in comparison.members for each in m.genome.chromosomes}
    warnings = []
    for kind, (of_one, of_several) in _LOOKS_LIKE.items():
        found = [each for each in sequences if each.kind == kind]
        found = [each for each in found if (each.whole, each.label) in used]
        if not found:
            continue
        names = first_few([f"{each.label} of {each.whole}" for each in found], _MOST_NAMED)
        finding, it, adds = f"By its name, {names} is {of_one}.", "it", "It adds"
        if len(found) > 1:
            finding, it, adds = f"By their names, {names} are {of_several}.", "them", "They add"
        cost = f" {adds} {_estimate(comparison, found)}." if comparison.is_pair else ""
        warnings.append(f"{finding}{cost} Leave {it} out with {_option(found, sequences)}.")
    return warnings


def _estimate(pair: Comparison, found: Sequence[NamedSequence]) -> str:
    copies = pair.duplicated.copies
    before = breakpoint_distance(pair.singular.genome, pair.duplicated.genome, copies)
    singular, duplicated = _without(pair, found)
    added = round(before - breakpoint_distance(singular.genome, duplicated.genome, copies))
    genes = count(_genes_on(pair, found), "gene")
    amount = f"an estimated {added:,}" if added > 0 else "little or nothing"
    return f"{amount} to the distance, with {genes} in use"


def _genes_on(pair: Comparison, found: Sequence[NamedSequence]) -> int:
    names = {(each.whole, each.label) for each in found}
    return sum(
        len(chromosome.genes)
        for member in pair.members
        for chromosome in member.genome.chromosomes
        if (member.name, chromosome.name) in names
    )


def _without(pair: Comparison, found: Sequence[NamedSequence]) -> list[Located]:
    """The two genomes without these sequences, and without the families that then do not fit."""
    singular, duplicated = genomes = [
        without(Located(member.genome), {each.label for each in found if each.whole == member.name})
        for member in pair.members
    ]
    fewest = 1 if pair.losses else pair.duplicated.copies
    in_d = duplicated.genome.families()
    fitting = {name for name in singular.genome.families() if in_d[name] >= fewest}
    return [keep_only(genome, fitting) for genome in genomes]


def _option(found: Sequence[NamedSequence], sequences: Sequence[NamedSequence]) -> str:
    """A short `--exclude` that takes these sequences, and none of another kind."""
    matching = cache(SequenceFinder(sequences).matching)  # many names give the same pattern
    entries: list[str] = []
    covered: set[NamedSequence] = set()
    for each in found:
        if each in covered:
            continue
        candidates = [each.name, each.address]
        if len(found) > _MOST_NAMED and (word := _SHARED_WORD.search(each.name)):
            candidates.insert(0, f"*{word[0]}*")
        safe = (c for c in candidates if all(m.kind == each.kind for m in matching(c)))
        entries.append(next(safe, each.address))
        covered.update(matching(entries[-1]))
    if not any("," in entry for entry in entries):
        entries = [",".join(entries)]
    return " ".join(f"--exclude {shlex.quote(entry)}" for entry in entries)
