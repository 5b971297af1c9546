"""Test data, and the one check that holds the library against the reference."""

import csv
import json
import random
from pathlib import Path

import pytest

import doubledist
from doubledist import Result
from doubledist.formats.reading import read
from doubledist.formats.source import Source
from doubledist.library.analysis import analyse
from doubledist.model.comparison import Comparison, Located, pair_of
from doubledist.pairing.options import Options
from doubledist.results.saving import save
from doubledist.views.figures import Figures
from tests import reference

CASES = Path(__file__).parent / "cases"
FORMATS = Path(__file__).parent / "formats"
REAL = Path(__file__).parents[2] / "shared" / "real"
DURUM = [
    REAL / f"wheat/{name}.gz"
    for name in (
        "Hordeum_vulgare.gff",
        "Triticum_turgidum.gff",
        "Triticum_turgidum-Hordeum_vulgare.orthologs",
    )
]
BREAD_WHEAT = [
    REAL / f"wheat/{name}.gz"
    for name in (
        "Hordeum_vulgare.gff",
        "Triticum_aestivum.gff",
        "Triticum_aestivum-Hordeum_vulgare.orthologs",
    )
]
needs_real = pytest.mark.skipif(not REAL.is_dir(), reason="../shared/real is absent")


def cases(name):
    return [json.loads(line) for line in (CASES / f"{name}.jsonl").read_text().splitlines()]


def table(path):
    """The rows of an expected.tsv; none where it is absent."""
    return rows_of(path.read_text()) if path.exists() else []


def solve(text, k, **options):
    """Solve clean text, and check that the witness has the distance that the result claims."""
    result = doubledist.double_distance(*doubledist.parse_genomes(text), k=k, **options)
    rescore = reference.rescore_with_losses if options.get("losses") else reference.rescore
    assert rescore(text, result.witness, k, options.get("copies", 2)) == result.distance
    assert result.lower_bound <= result.distance
    assert result.optimal == (result.lower_bound == result.distance)
    return result


def figures_of(graph):
    """For a graph that a test has built itself."""
    genomes = Located(graph.singular), Located(graph.duplicated)
    return Figures(Comparison(pair_of(*genomes, graph.copies), losses=bool(graph.ghosts)), graph)


def saved(text, ks, time_limit=60, **options):
    """A saved result of this text, and the results that are in it."""
    analysis = analyse(read([Source("", text)]), Options(**options))
    solutions = [analysis.solve(k, time_limit) for k in ks]
    results = [Result(analysis.comparison, solution) for solution in solutions]
    return "".join(save(analysis.comparison, solutions)), results


def seeded(count):
    return map(random.Random, range(count))


def simulated(families, dcjs):
    return doubledist.format_genomes(doubledist.simulate(families, 3, dcjs))


def random_genome(rng, families, copies):
    genes = [rng.choice(("", "-")) + str(f + 1) for f in range(families) for _ in range(copies)]
    rng.shuffle(genes)
    cuts = sorted(rng.sample(range(1, len(genes)), rng.randint(0, min(4, len(genes) - 1))))
    circular = rng.choice((0, 0.3, 1))
    spans = zip([0, *cuts], [*cuts, len(genes)], strict=True)
    return [(genes[i:j], rng.random() < circular) for i, j in spans]


def random_pair(rng, families, copies=2):
    return reference.write(random_genome(rng, families, 1), random_genome(rng, families, copies))


def with_losses(rng, text, share):
    """The pair, after D has lost about this share of the genes that it can spare."""
    singular, duplicated = reference.read(text)
    names = [gene.removeprefix("-") for genes, _ in singular for gene in genes]
    copies = sum(len(genes) for genes, _ in duplicated) // len(names)
    fates = {
        name: rng.sample([True, *(rng.random() >= share for _ in range(copies - 1))], copies)
        for name in names
    }
    kept = [([g for g in genes if fates[g.removeprefix("-")].pop()], c) for genes, c in duplicated]
    return reference.write(singular, [chromosome for chromosome in kept if chromosome[0]])


def rows_of(tsv):
    return list(csv.DictReader(tsv.splitlines(), delimiter="\t"))


def plain(pair):
    """A prepared pair, as the reference reads it."""
    genomes = pair.singular, pair.duplicated
    return reference.write(*([(c.genes, c.circular) for c in g.chromosomes] for g in genomes))
