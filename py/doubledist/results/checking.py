"""Whether two labelled genomes are a witness for S and D, from the definitions and with no solver.

A witness is a doubling of S, and D, with the two genes of each family told apart as a and b. With
m copies, an m-fold of S takes the place of the doubling, and the labels run on to the m-th letter.
"""

from collections import Counter
from collections.abc import Callable, Container
from dataclasses import dataclass
from itertools import pairwise

from ..graph.breakpoint import breakpoint_graph
from ..model.comparison import Comparison
from ..model.copies import COPY_LETTERS, multiple_name
from ..model.genome import Chromosome, Genome, family, reverse
from ..model.words import quote
from ..solvers.solution import Solution, undoubled


@dataclass(frozen=True)
class Check:
    """What `check` found. It is true if the witness is `valid`; if not, `reason` says why.

    A valid witness has a sigma_k `score` and `distance`, which add up to the number of genes of D.

    >>> from doubledist import check, parse_genomes
    >>> check(*parse_genomes("S = [1 2]  D = [1 2] [1 -2]"), "[1_a 2_a] [1_b 2_b]")
    Check(valid=True, reason='', k=6, score=3, distance=1)
    """

    valid: bool
    reason: str
    k: float
    score: float | None = None
    distance: float | None = None

    def __bool__(self) -> bool:
        return self.valid


class _Invalid(Exception):
    """Why a witness is none."""


def check_witness(pair: Comparison, doubling: Genome, labelled: Genome | None, k: float) -> Check:
    """Without `labelled`, the first gene of each family in D is copy a."""
    singular, duplicated = pair.singular.genome, pair.duplicated.genome
    try:
        if pair.duplicated.copies == 1:  # there is nothing to choose
            labelled = labelled or duplicated
            _check_same(doubling, singular, "the witness's first genome is not the first genome")
            _check_same(labelled, duplicated, "the witness's second genome is not the second")
        else:
            doubling, labelled = _checked_doubling(
                pair, doubling, labelled or _in_order(duplicated)
            )
    except _Invalid as fault:
        return Check(valid=False, reason=str(fault), k=k)
    reached = Solution(breakpoint_graph(doubling, labelled, copies=1), k)
    score = undoubled(reached.score)
    return Check(valid=True, reason="", k=k, score=score, distance=reached.distance)


def _checked_doubling(
    pair: Comparison, doubling: Genome, labelled: Genome
) -> tuple[Genome, Genome]:
    """The two genomes with their labels spelled alike, once they are shown to be a witness."""
    singular, copies = pair.singular.genome, pair.duplicated.copies
    families, role = singular.families(), f"the {multiple_name(copies)}"
    labelled = _with_plain_labels(labelled, families, copies, "the labelled D")
    doubling = _with_plain_labels(doubling, families, copies, role)
    _check_same(_unlabelled(labelled), pair.duplicated.genome, "the labelled D is not D")
    in_d, in_doubling = labelled.families(), doubling.families()
    if missing := list(in_d - in_doubling):
        raise _Invalid(f"{role} lacks the gene {quote(missing[0])}")
    if extra := list(in_doubling - in_d):
        raise _Invalid(f"{role} has the gene {quote(extra[0])}, which the labelled D lacks")
    if pair.losses:
        _check_subsequences(_unlabelled(doubling), singular, copies, role)
    else:
        _check_adjacencies(_unlabelled(doubling), singular, role)
    return doubling, labelled


def _renamed(genome: Genome, rename: Callable[[str], str]) -> Genome:
    chromosomes = (
        Chromosome(tuple(map(rename, each.genes)), each.circular) for each in genome.chromosomes
    )
    return Genome(genome.name, tuple(chromosomes))


def _in_order(duplicated: Genome) -> Genome:
    """D with the first gene of each family labelled a, the second b, and so on."""
    labels = {name: iter(COPY_LETTERS) for name in duplicated.families()}
    return _renamed(duplicated, lambda gene: f"{gene}_{next(labels[family(gene)])}")


def _unlabelled(genome: Genome) -> Genome:
    return _renamed(genome, lambda gene: gene.rpartition("_")[0])


def _with_plain_labels(genome: Genome, families: Container[str], copies: int, role: str) -> Genome:
    """Each gene as ``1_a``, ``1_b`` and so on, and none of them twice."""
    letters = COPY_LETTERS[:copies]
    written = [f"_{letter}" for letter in letters]
    labels = *written, *letters  # as a witness is written, and as people write one
    any_label = f"label {', '.join(written[:-1])} or {written[-1]}"

    def plain(gene: str) -> str:
        for label in labels:
            bare = gene.removesuffix(label)
            if bare != gene and family(bare) in families:
                return f"{bare}_{label[-1]}"
        if family(gene) in families:
            raise _Invalid(f"in {role}, the gene {quote(gene)} has no {any_label}")
        raise _Invalid(f"in {role}, {quote(gene)} is no gene of S with a {any_label}")

    genome = _renamed(genome, plain)
    for gene, times in genome.families().items():
        if times > 1:
            raise _Invalid(f"{role} has the gene {quote(gene)} more than once")
    return genome


def _check_same(found: Genome, wanted: Genome, complaint: str) -> None:
    """The chromosomes may come in any order, and be read from either end."""
    has, needs = found.chromosomes, wanted.chromosomes
    for own, others, verb in (has, needs, "has"), (needs, has, "lacks"):
        unmatched = Counter(map(_least_spelling, others))
        for chromosome in own:
            form = _least_spelling(chromosome)
            if not unmatched[form]:
                raise _Invalid(f"{complaint}: it {verb} the chromosome {quote(str(chromosome))}")
            unmatched[form] -= 1


def normal_form(genome: Genome) -> str:
    """One text for all spellings of a genome, whose chromosomes have no order and no first end.

    >>> normal_form(Genome("", (Chromosome(("2", "1")), Chromosome(("3", "-1", "2"), True))))
    '(-1 2 3) [-1 -2]'
    """
    return " ".join(sorted(str(_least_spelling(each)) for each in genome.chromosomes))


def _least_spelling(chromosome: Chromosome) -> Chromosome:
    """Of all that mean this chromosome, the first in the order of the alphabet."""
    spellings = [chromosome.genes, tuple(map(reverse, reversed(chromosome.genes)))]
    if chromosome.circular:
        first = min(map(min, spellings))
        spellings = [
            genes[i:] + genes[:i]
            for genes in spellings
            for i, gene in enumerate(genes)
            if gene == first
        ]
    return Chromosome(min(spellings), chromosome.circular)


def _check_adjacencies(doubling: Genome, singular: Genome, role: str) -> None:
    """It has each extremity m times, so it is an m-fold of S if it has only what S has."""
    adjacencies, telomeres = singular.adjacencies(), singular.telomeres()
    for one, other in doubling.adjacencies():
        if (one, other) not in adjacencies:
            raise _Invalid(f"{role} joins {quote(one)} to {quote(other)}, and S does not")
    for end in doubling.telomeres():
        if end not in telomeres:
            raise _Invalid(f"a chromosome of {role} ends at {quote(end)}, and none of S does")


def _check_subsequences(doubling: Genome, singular: Genome, copies: int, role: str) -> None:
    """With losses: it runs along each chromosome of S at most m times, and may skip genes."""
    places = {
        gene: (number, position)
        for number, chromosome in enumerate(singular.chromosomes)
        for position, gene in enumerate(chromosome.genes)
    }
    runs = Counter[int]()  # by chromosome of S
    for chromosome in doubling.chromosomes:
        found = _runs_along(chromosome, singular, places)
        if not found:
            own = quote(str(chromosome))
            raise _Invalid(f"{role}'s chromosome {own} follows no chromosome of S")
        number, times = found
        runs[number] += times
        if runs[number] > copies:
            copied = quote(str(singular.chromosomes[number]))
            most = "two" if copies == 2 else copies
            raise _Invalid(f"{role} takes more than {most} copies of the chromosome {copied}")


def _runs_along(
    chromosome: Chromosome, singular: Genome, places: dict[str, tuple[int, int]]
) -> tuple[int, int] | None:
    """Which chromosome of S it follows, if any, and how often: a circle can go round again."""
    genes = chromosome.genes
    if genes[0] not in places:
        genes = tuple(map(reverse, reversed(genes)))
    if any(gene not in places for gene in genes):
        return None
    numbers, positions = zip(*(places[gene] for gene in genes), strict=True)
    number = numbers[0]
    if len(set(numbers)) > 1 or chromosome.circular != singular.chromosomes[number].circular:
        return None
    steps = list(pairwise(positions))
    if not chromosome.circular:
        return (number, 1) if all(one < then for one, then in steps) else None
    steps.append((positions[-1], positions[0]))
    return number, sum(1 for one, then in steps if then <= one)  # each round has one step back
