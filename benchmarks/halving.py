"""Halving: against the floor, on the yeasts, against a curated ancestor, and on known histories."""

import math
import time
from dataclasses import replace
from functools import partial
from itertools import chain
from random import Random

from benchmarks.floor import floor
from benchmarks.linear import evolved
from benchmarks.report import best_times, heading, row
from doubledist import Chromosome, Genome, distance, halve, parse_genomes, read_pair
from doubledist.model.genome import family, reverse
from tests.support import REAL
from tests.test_firmness import against_exhaustion, small_results
from tests.test_halving import rescored, yeasts


def against_the_floor():
    text = evolved(100_000)

    def halving():
        result = halve(parse_genomes(text[text.rindex(">") :])[0])
        return result.total, result.ancestor

    base, seconds = best_times(partial(floor, text), halving)
    row("DCJ halving, 100,000 families, against the floor", seconds / base, "x", 3)


def on_the_yeasts():
    over, excess, beaten = [], [], []
    for name, singular, duplicated, (*_, best, pathgroups) in yeasts():
        began, seen = time.perf_counter(), []

        def note(result, began=began, seen=seen):
            seen.append((time.perf_counter() - began, result.total))

        result = halve(duplicated, singular, time_limit=40, progress=note)
        note(result)
        rescored(result, duplicated, singular)
        if name == "Scerevisiae_Skluyveri":
            assert (result.total, result.optimal) == (142, True)
            row(f"{name}, proven at 142", seen[-1][0], " s", 5)
        over.append(min(total for seconds, total in seen if seconds <= 5) - pathgroups)
        excess.append(100 * (result.total / best - 1))
        beaten += [f"{name} {result.total} for {best}"] * (result.total < best)
    row("after 5 s, the worst total less that of PATHGROUPS", max(over), "", 0)
    detail = f"{sum(e <= 0 for e in excess)} of {len(excess)} reach it"
    row("after 40 s, the worst total over the best known", max(excess), "%", 1.5, detail)
    row("totals below the best known", len(beaten), "", None, ", ".join(beaten))


def renamed(genome, names):
    rows = (
        tuple("-" * (g[0] == "-") + names[family(g)] for g in c.genes if family(g) in names)
        for c in genome.chromosomes
    )
    return Genome(genome.name, tuple(Chromosome(genes) for genes in rows if genes))


def against_the_curated_ancestor():
    guide, yeast, curated, pillars = (
        REAL / "ygob" / f"{name}.txt"
        for name in ("Lkluyveri_genome", "Scerevisiae_genome", "Anc_genome", "pillars")
    )
    pair = read_pair(guide, yeast, pillars, min_block=5)
    result = halve(pair.duplicated, pair.singular)
    rows = {}
    for name, strand, _, chromosome, *_ in map(str.split, curated.read_text().splitlines()):
        rows.setdefault(chromosome, []).append("-" * (strand == "0") + name)
    truth = Genome("curated", tuple(Chromosome(tuple(genes)) for genes in rows.values()))
    ours, theirs, names = pair.singular.families(), truth.families(), {}
    for cells in map(str.split, pillars.read_text().splitlines()):
        found = [[cell for cell in cells if cell in known] for known in (ours, theirs)]
        if all(len(each) == 1 for each in found):
            names[found[0][0]] = found[1][0]
    truth = renamed(truth, {name: name for name in names.values()})
    ancestor, relative = (
        distance(renamed(genome, names), truth, math.inf).distance
        for genome in (result.ancestor, pair.singular)
    )
    detail = f"the guide is {relative}; {described(result)}"
    row("S. cerevisiae by L. kluyveri: DCJs from YGOB's ancestor", ancestor, "", None, detail)


def described(result):
    return (
        f"{len(result.ancestor.chromosomes)} chromosomes, {result.guide_distance} from the guide "
        f"+ {result.double_distance} to D, bound {result.lower_bound}"
    )


def maize():
    files = (REAL / "grass" / name for name in ("Sorghum.gff", "Maize.gff", "Orthogroups.tsv"))
    pair = read_pair(*files, min_block=5)
    result = halve(pair.duplicated, pair.singular)
    row("maize by sorghum: the total", result.total, "", None, described(result))
    counts = [len(each.chromosomes) for each in (result.ancestor, *result.others)]
    detail = f"of {len(counts)} ancestors, with {min(counts)} to {max(counts)} chromosomes"
    row("maize by sorghum: firm stretches", len(result.firm or ()), "", None, detail)


def firm_against_exhaustion():
    tally = against_exhaustion(chain(small_results(200, 5), small_results(100, 6)))
    detail = (
        f"{tally['wrongly']} of {tally['called firm']}; of {tally['tied']} inputs with a tie, "
        f"{tally['tied, but none found']} show none and {tally['narrower range']} too narrow a "
        "range of chromosomes"
    )
    share = 100 * tally["wrongly"] / tally["called firm"]
    row("joins called firm that a best ancestor lacks, 5 and 6 families", share, "%", None, detail)


def rearranged(rows, operations, rng):
    rows = [list(genes) for genes in rows]
    while operations:
        a, b = rng.choice(rows), rng.choice(rows)
        if rng.random() < 0.6:
            i, j = sorted(rng.sample(range(len(a) + 1), 2))
            a[i:j] = map(reverse, reversed(a[i:j]))
        elif a is not b and len(a) > 1 < len(b):
            i, j = rng.randrange(1, len(a)), rng.randrange(1, len(b))
            a[i:], b[j:] = b[j:], a[i:]
        else:
            continue
        operations -= 1
    return Genome("", tuple(Chromosome(tuple(genes)) for genes in rows))


def on_known_histories():
    rows = [[str(50 * c + i) for i in range(50)] for c in range(8)]
    true = set(rearranged(rows, 0, None).adjacencies())
    for to_d, to_guide in (60, 30), (150, 75), (300, 150):
        shares = []
        for rng in map(Random, range(3)):
            duplicated = rearranged(rows * 2, to_d, rng)
            guide = replace(rearranged(rows, to_guide, rng), name="guide")
            genomes = halve(duplicated, guide, time_limit=5).ancestor, halve(duplicated).ancestor
            shares.append([len(true & {*g.adjacencies()}) / len(true) for g in (*genomes, guide)])
        guided, alone, own = (
            100 * sum(column) / len(column) for column in zip(*shares, strict=True)
        )
        work = f"true adjacencies found, {to_d} operations to D and {to_guide} to the guide"
        row(work, guided, "%", None, f"{alone:.0f}% with no guide; the guide has {own:.0f}%")


def run():
    heading("halving on CPython")
    against_the_floor()
    on_known_histories()
    firm_against_exhaustion()
    if REAL.is_dir():
        against_the_curated_ancestor()
        maize()
        on_the_yeasts()
