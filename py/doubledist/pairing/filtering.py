"""Dropping the families whose copy numbers do not fit, and counting them."""

from dataclasses import replace

from ..genome import Genome, family
from .copy_numbers import CopyNumbers


def keep(genome: Genome, families: set[str]) -> Genome:
    chromosomes = (
        replace(chromosome, genes=genes)
        for chromosome in genome.chromosomes
        if (genes := tuple(gene for gene in chromosome.genes if family(gene) in families))
    )
    return Genome(genome.name, tuple(chromosomes))


def dropped(numbers: CopyNumbers, kept: tuple[Genome, Genome], copies: int) -> list[str]:
    good, total = numbers.ratios[1, copies], numbers.ratios.total()
    notes = [f"families kept as 1:{copies}: {good:,} of {total:,}; dropped: {total - good:,}"]
    notes += (
        f"dropped with {row.ratio} copies: {row.families:,}"
        + (f" (such as {row.examples})" if row.examples else "")
        for row in numbers.rows()
        if row.ratio != f"1:{copies}"
    )
    for before, after in zip((numbers.first, numbers.second), kept, strict=True):
        if emptied := len(before.chromosomes) - len(after.chromosomes):
            notes.append(f"chromosomes of {before.name} left empty and dropped: {emptied:,}")
    if meaning := numbers.meaning(copies):
        notes.append(meaning)
    return notes
