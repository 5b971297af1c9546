"""All that the user chose to compare: which genomes, from which parts, without which sequences."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Generic

from ..formats.reading import Named
from ..formats.tables import GeneTable
from ..model.comparison import Comparison, Located
from ..model.errors import InputError
from ..model.genome import count_genes
from ..model.words import count, first_few, listed, quote
from .exclusion import SequenceFinder, without
from .fit import unplaced
from .parts import distinct_names, name_of_whole, numbered
from .sequences import NamedSequence, kind_of

_MOST_IN_NOTE = 8  # names of sequences
_MOST_IN_SUMMARY = 3  # more are only counted


class ChosenGenomes(Generic[Named]):
    """`chosen` has the parts of each genome, of which there is mostly one."""

    def __init__(self, chosen: Sequence[Sequence[Named]], exclude: Sequence[str] = ()) -> None:
        self.chosen: list[list[Named]] = [_as_parts(parts) for parts in chosen]
        self.sequences = [each for parts in self.chosen for each in _sequences(parts)]
        self.left_out = SequenceFinder(self.sequences).all_of(exclude) if exclude else []

    def kept(self, parts: Sequence[Named]) -> list[Named]:
        """These parts, without the sequences that are left out."""
        kept = []
        for part in parts:
            names = {each.name for each in self.left_out if each.genome == part.name}
            if names and names >= _sizes(part).keys():
                raise InputError(f"every sequence of {quote(part.name)} is left out")
            kept.append(without(part, names) if names else part)
        return kept

    def labels(self, parts: Sequence[Named]) -> list[dict[str, str]]:
        """For each of these parts, what its sequences are called in the whole."""
        return [
            {each.name: each.label for each in self.sequences if each.genome == part.name}
            for part in parts
        ]

    def notes(self) -> list[str]:
        """What was joined, and what was left out."""
        notes = []
        for parts in self.chosen:
            if len(parts) > 1:
                notes.append(self._note_on_parts(parts))
            for part in parts:
                if own := [each for each in self.left_out if each.genome == part.name]:
                    genes = count(sum(each.genes for each in own), "gene")
                    names = first_few([each.name for each in own], _MOST_IN_NOTE)
                    notes.append(
                        f"left out of {part.name}, as asked: {count(len(own), 'sequence')} with "
                        f"{genes} ({names})"
                    )
        return notes

    def _note_on_parts(self, parts: Sequence[Named]) -> str:
        note = f"{listed([part.name for part in parts])} are the parts of one genome"
        for each in self.sequences:
            if each.label != each.name:
                return f"{note}, in which {each.name} of {each.genome} is {each.label}"
        return note

    def accounted_for(self, comparison: Comparison) -> Comparison:
        """With what was left out in its summary, and warnings of what had better be left out."""
        comparison = comparison.warned(*unplaced.of_comparison(comparison, self.sequences))
        if not self.left_out:
            return comparison
        duplicated = comparison.duplicated
        used = f"{count(count_genes(duplicated.genome), 'gene')} of {duplicated.name}"
        names = list(dict.fromkeys(each.label for each in self.left_out))
        which = " and ".join(names)
        if len(names) > _MOST_IN_SUMMARY:
            which = count(len(self.left_out), "sequence")
        return replace(comparison, summary=f"{comparison.summary or used}, without {which}")


def _as_parts(parts: Sequence[Named]) -> list[Named]:
    if len(parts) == 1:
        return list(parts)
    return [numbered(part) if isinstance(part, Located) else part for part in parts]


def _sequences(parts: Sequence[Named]) -> list[NamedSequence]:
    """Those of one genome that have a name."""
    sizes = [_sizes(part) for part in parts]
    labels = distinct_names([part.name for part in parts], sizes)
    whole = name_of_whole(parts)
    return [
        NamedSequence(
            genome=part.name,
            name=name,
            genes=genes,
            kind=kind_of(name, of_part),
            whole=whole,
            label=label_of[name],
        )
        for part, of_part, label_of in zip(parts, sizes, labels, strict=True)
        for name, genes in of_part.items()
        if name
    ]


def _sizes(part: Located | GeneTable) -> Counter[str]:
    """The number of genes on each sequence."""
    if isinstance(part, GeneTable):
        places = *part.genes.values(), *part.doubles.values()
        return Counter(gene.chromosome for gene in places)
    sizes: Counter[str] = Counter()
    for chromosome in part.genome.chromosomes:
        sizes[chromosome.name] += len(chromosome.genes)
    return sizes
