"""What equally good ancestors have in common.

A join of the ancestor is *firm* if all the others that were found have it too, and *uncertain* if
one lacks it. So uncertain is a fact, and firm is not: an ancestor that was not found may lack it.
Nothing here depends on which genomes the ancestors are of, or on how they were found.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from ..model.genome import Chromosome, Genome
from ..model.words import count

TIMED_OUT = "The search ended by its time limit; a longer one may find a lower total."


@dataclass(frozen=True)
class Firmness:
    """An ancestor, and where its equals differ from it. Gene i has the extremities 2i and 2i + 1.

    >>> from doubledist import parse_genomes
    >>> (ancestor,) = parse_genomes("[1 2 3] [4]")
    >>> found = Firmness(ancestor, frozenset({3, 4, 5, 6}), (1,), is_finished=True)  # [1 2 -3 4]
    >>> found.uncertain_joins, found.uncertain_ends, list(map(str, found.stretches))
    ([1], [5, 6], ['[1 2]', '[3]', '[4]'])
    """

    genome: Genome
    unshared: frozenset[int]  # the extremities that have another neighbour in some other ancestor
    chromosomes_of_others: tuple[int, ...]  # a number for each
    is_finished: bool  # whether the look for others ended by itself

    @property
    def ancestors(self) -> int:
        """How many were found, with this one."""
        return 1 + len(self.chromosomes_of_others)

    @property
    def is_known(self) -> bool:
        """Whether there is another ancestor to compare with. If not, nothing is called firm."""
        return self.ancestors > 1

    @property
    def chromosome_range(self) -> tuple[int, int]:
        """The fewest and the most chromosomes of all the ancestors."""
        numbers = len(self.genome.chromosomes), *self.chromosomes_of_others
        return min(numbers), max(numbers)

    def _spans(self) -> Iterator[tuple[Chromosome, range]]:
        """Each chromosome, with the numbers of its genes."""
        start = 0
        for chromosome in self.genome.chromosomes:
            yield chromosome, range(start, start + len(chromosome.genes))
            start += len(chromosome.genes)

    @cached_property
    def uncertain_ends(self) -> list[int]:
        """The extremities that end a chromosome here, and are joined in another ancestor."""
        linear = (genes for chromosome, genes in self._spans() if not chromosome.circular)
        ends = (end for genes in linear for end in (2 * genes[0], 2 * genes[-1] + 1))
        return [end for end in ends if end in self.unshared]

    @cached_property
    def uncertain_joins(self) -> list[int]:
        """Each by the number of the gene that it follows."""
        return sorted(end // 2 for end in self.unshared - {*self.uncertain_ends} if end % 2 == 1)

    @cached_property
    def stretches(self) -> list[Chromosome]:
        """The ancestor, cut at its uncertain joins."""
        uncertain = set(self.uncertain_joins)
        found: list[Chromosome] = []
        for chromosome, numbers in self._spans():
            runs: list[list[str]] = [[]]
            for number, gene in zip(numbers, chromosome.genes, strict=True):
                runs[-1].append(gene)
                if number in uncertain:
                    runs.append([])
            if chromosome.circular and len(runs) > 1:  # its last run goes on into its first
                runs[0][:0] = runs.pop()
                found += (Chromosome(tuple(run)) for run in runs)
            else:
                found += (Chromosome(tuple(run), chromosome.circular) for run in runs)
        return found

    def sentences(self) -> list[str]:
        """What was compared, and what came of it."""
        if not self.is_known:
            if self.is_finished:
                return ["No other ancestor with this total was found; there may still be one."]
            return ["It was not compared with other ancestors, which may be as good."]
        fewest, most = self.chromosome_range
        chromosomes = count(most, "chromosome")
        if fewest < most:
            chromosomes = f"{fewest:,} to {chromosomes}"
        stretches = count(len(self.stretches), "firm stretch", "firm stretches")
        joins = count(len(self.uncertain_joins), "join")
        if self.uncertain_ends:
            joins += f" and {count(len(self.uncertain_ends), 'chromosome end')}"
        longest = count(max(len(each.genes) for each in self.stretches), "gene")
        said = [
            f"Found {self.ancestors} equally good ancestors, with {chromosomes}.",
            f"They share {stretches} of up to {longest}, and differ at {joins}.",
            "Firm is not proven: there may be other ancestors.",
        ]
        if not self.is_finished:
            said[-1] = "The look for them was cut short, so less may be firm."
        return said
