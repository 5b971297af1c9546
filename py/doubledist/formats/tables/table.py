"""A gene table as it was read: where the genes of one genome lie, and what each is called."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from ...model.errors import InputError
from ...model.survey import Locus
from ...model.words import quote
from ..text import MAX_GENES, Text

AMBIGUOUS = ""  # in place of a gene, for an alias that several have
_ISOFORM_OVERLAP = 0.5  # of the shorter one


@dataclass
class GeneTable:
    """The genes of one genome, by their ids, in the order of the file."""

    text: Text
    name: str  # of the genome
    genes: dict[str, Locus] = field(default_factory=dict)
    # These two lead to a gene's id, or to AMBIGUOUS.
    aliases: dict[str, str] = field(default_factory=dict)  # ids of transcripts, proteins, old names
    symbols: dict[str, str] = field(default_factory=dict)  # names, which other species have too
    namesakes: dict[str, str] = field(default_factory=dict)  # by gene: a symbol that others have
    families: dict[str, str] = field(default_factory=dict)  # by gene, where the table has them
    circular: set[str] = field(default_factory=set)  # chromosomes
    doubles: dict[str, Locus] = field(default_factory=dict)  # a second place of the same id
    repeats: dict[str, list[Locus]] = field(default_factory=dict)  # all its places but the first
    descendants: dict[str, str] = field(default_factory=dict)  # of an ancestor's genes, with spaces
    is_lifted: bool = False  # whether Liftoff took its ids from another genome

    def renamed(self, name: str) -> "GeneTable":
        """The same genes, as those of a genome with another name."""
        return replace(self, name=name)

    def add(self, gene: Locus, in_pieces: bool = False) -> None:
        """Add a row. If its id is known, it extends that gene or is a further place of it.

        It extends the gene if the two overlap. Where genes are listed `in_pieces`, such as exons,
        it is enough that they are on one chromosome.
        """
        first = self.genes.setdefault(gene.name, gene)
        if first is gene:
            if len(self.genes) > MAX_GENES:
                raise self.text.error(f"too large: the limit is {MAX_GENES:,} genes")
            return
        later = self.repeats.get(gene.name)
        if later and _extends(gene, later[-1], in_pieces) and not _extends(gene, first, False):
            later[-1] = spanning(later[-1], gene)
        elif _extends(gene, first, in_pieces):
            self.genes[gene.name] = spanning(first, gene)
        else:
            self.doubles.setdefault(gene.name, gene)
            self.repeats.setdefault(gene.name, []).append(gene)

    def add_symbol(self, symbol: str, gene: str) -> None:
        """Give a gene a name. One that several have, as homoeologs do, serves only a search."""
        before = self.symbols.setdefault(symbol, gene)
        if before != gene:
            self.symbols[symbol] = AMBIGUOUS
            self.namesakes.update((each, symbol) for each in (before, gene) if each != AMBIGUOUS)

    def gene_called(self, name: str) -> str:
        """The gene that has this id or alias; nothing if there is none, or several."""
        gene = name if name in self.genes else self.aliases.get(name, "")
        return gene if gene in self.genes else ""

    def places(self, name: str) -> list[Locus]:
        """All places of an id."""
        return [self.genes[name], *self.repeats.get(name, ())]

    def set_places(self, name: str, places: list[Locus]) -> None:
        """Let an id have just these places. With none, it is no gene any more."""
        self.doubles.pop(name, None)
        self.repeats.pop(name, None)
        if not places:
            del self.genes[name]
            return
        self.genes[name], *later = places
        if later:
            self.doubles[name], self.repeats[name] = later[0], later

    def fold(self, kept_for: Mapping[str, str]) -> None:
        """Take out some genes, and let all their ids lead to the genes that are kept for them."""
        for name in kept_for:
            self.set_places(name, [])
        self.aliases.update(kept_for)
        for names in self.aliases, self.symbols:
            for name, gene in names.items():
                names[name] = kept_for.get(gene, gene)

    def in_two_places(self, name: str) -> InputError:
        """The error for an id among the `doubles`, which points at its second row."""
        first, second = self.genes[name], self.doubles[name]
        where = f"on line {first.line}"
        if first.chromosome != second.chromosome:
            where += f", on {first.chromosome}"
        return self.text.error(f"the id {quote(name)} is already {where}", second.line)


def claim(names: dict[str, str], name: str, gene: str) -> None:
    """Let a name lead to a gene. A name that two genes claim leads to `AMBIGUOUS`."""
    if names.setdefault(name, gene) != gene:
        names[name] = AMBIGUOUS


def placed_name(name: str, chromosome: str, start: int) -> str:
    """An id for a gene that has none of its own, but only that of its family."""
    return f"{name}@{chromosome}:{start}"


def spanning(gene: Locus, piece: Locus) -> Locus:
    """The gene, made long enough to hold the piece."""
    if gene.start <= piece.start and piece.end <= gene.end:
        return gene
    return gene._replace(start=min(gene.start, piece.start), end=max(gene.end, piece.end))


def _extends(row: Locus, gene: Locus, in_pieces: bool) -> bool:
    return gene.chromosome == row.chromosome and (in_pieces or _overlap(gene, row) > 0)


def are_isoforms(one: Locus, other: Locus) -> bool:
    """Of two that are known to be alike: whether they are the same stretch of the same strand."""
    return (
        one.chromosome == other.chromosome
        and one.strand == other.strand
        and _overlap(one, other) >= _ISOFORM_OVERLAP
    )


def _overlap(one: Locus, other: Locus) -> float:
    """The share of the shorter one that lies in the other; negative if there is a gap."""
    shared = min(one.end, other.end) - max(one.start, other.start)
    shorter = min(one.end - one.start, other.end - other.start)
    if shorter > 0:
        return shared / shorter
    return 1 if one.start == other.start else 0  # a gene that has only a position


def how_many(ids: Collection[str]) -> str:
    """The number of some ids and the first of them, for a note.

    >>> how_many(["g1", "g2"])
    '2 (such as g1)'
    """
    return f"{len(ids):,} (such as {next(iter(ids))})"
