"""Genomes from and to UniMoG text."""

from collections.abc import Iterable

from ..genome import Chromosome, Genome


def parse_genomes(text: str) -> list[Genome]:
    genomes = []
    for part in text.split(">")[1:]:
        name, *lines = part.splitlines()
        rows = (line.split() for line in lines if line.strip())
        chromosomes = (Chromosome(tuple(row[:-1]), row[-1] in ")@") for row in rows)
        genomes.append(Genome(name.strip(), tuple(chromosomes)))
    return genomes


def format_genomes(genomes: Iterable[Genome]) -> str:
    lines = []
    for genome in genomes:
        lines.append(f">{genome.name}\n")
        lines += (f"{' '.join(c.genes)} {')' if c.circular else '|'}\n" for c in genome.chromosomes)
    return "".join(lines)
