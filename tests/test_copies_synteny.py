"""Blocks and subgenomes with three to six copies."""

import gzip
import math
from collections import Counter, defaultdict
from itertools import permutations, product
from random import Random

import pytest

from doubledist import double_distance, read_pair
from doubledist.library.simulation.tables import NO_NOISE
from doubledist.pairing.subgenomes import subgenomes
from doubledist.pairing.subgenomes.assignment import Piece, assigned
from tests import reference
from tests.support import (
    BREAD_WHEAT,
    needs_real,
    plain,
    random_genome,
    rows_of,
    seeded,
    solve,
)
from tests.test_copies_pairing import prepared
from tests.test_subgenomes import note_of
from tests.test_synteny import files, noisy, order


def dcj(tables, copies):
    pair = read_pair(*files(tables), copies=copies, min_block=5)
    assert pair.warnings == ()
    result = solve(plain(pair), math.inf, losses=True, copies=copies)
    assert result.optimal
    return result.distance


def blocks_of(pair):
    return rows_of(double_distance(pair.singular, pair.duplicated, 2, time_limit=0).tsv("blocks"))


def shares_on_known(blocks, known):
    """With the copies matched to the known subgenomes on each chromosome of S, and all at once."""
    genes = defaultdict(Counter)
    for row in blocks:
        match = row["copy"], known(row["duplicated_chromosome"])
        genes[row["singular_chromosome"]][match] += int(row["genes"])

    def best(counts):
        matchings = (zip("123", each, strict=True) for each in permutations("ABD"))
        return max(sum(counts[match] for match in matching) for matching in matchings)

    whole = sum(genes.values(), Counter())
    return sum(map(best, genes.values())) / whole.total(), best(whole) / whole.total()


@pytest.mark.parametrize("copies", [3, 4, 6])
def test_noise_alone_is_no_rearrangement(copies):
    assert dcj(noisy(1000, 2, 0, copies=copies), copies) == 0


@pytest.mark.parametrize("seed", range(2))
def test_a_noisy_triplication_is_near_its_orders_without_noise(seed):
    clean, found = (dcj(noisy(2000, 3, 26, seed, n, 3, spacing=25), 3) for n in (NO_NOISE, None))
    assert found == pytest.approx(clean, rel=0.08)


@pytest.mark.parametrize(("true", "asked"), [(3, 2), (2, 3), (4, 3), (5, 2), (6, 4), (3, 6)])
def test_blocks_suggest_the_true_copies(true, asked):
    singular, duplicated, homologs, _ = noisy(800, 2, 6, copies=true)
    pair = prepared(duplicated, singular, homologs, copies=asked, min_block=5)
    (warning,) = pair.warnings
    assert warning.startswith(f"This looks like 1:{true} data")
    assert f"--copies {true}." in warning
    assert pair.suggested_copies == true
    assert max(pair.duplicated.genome.families().values()) == min(true, asked)
    assert len(pair.coverage) == asked + 1
    assert sum(pair.coverage) == pytest.approx(1, abs=0.001)


def test_the_best_three_of_four_blocks_are_kept():
    rows = [order((1, last)) for last in (30, 24, 28, 26)]
    text = f"S = [{order((1, 40))}] D = " + "".join(f"[{row}]" for row in rows)
    pair = read_pair(text.encode(), copies=3, min_block=5)
    assert [len(each.genes) for each in pair.duplicated.chromosomes] == [30, 28, 26]
    assert pair.coverage == (0.25, 0.05, 0.05, 0.65)
    assert "genes of S with three orthologs: 26; with two: 2; with one: 2" in pair.notes


def test_no_two_genes_of_a_family_get_one_copy():
    for rng in seeded(40):
        copies = rng.randint(3, 6)
        text = reference.write(*(random_genome(rng, 8, each) for each in (1, copies)))
        singular, duplicated = prepared(text, copies=copies, min_block=rng.choice((1, 2))).members
        found = subgenomes(singular.genome, duplicated.genome, duplicated.survey, copies)
        families = [gene.removeprefix("-") for gene in duplicated.genome.genes()]
        assert len(set(zip(families, found.copy_of, strict=True))) == len(families)
        kept = [sum(each.kept[copy] for each in found.retention) for copy in range(copies)]
        assert kept == [found.copy_of.count(copy) for copy in range(copies)]
        assert kept == sorted(kept, reverse=True)


def test_the_cost_for_three_copies_is_mostly_the_least():
    def cost(pieces, copies):
        homes = defaultdict(lambda: [0, 0, 0])
        clashes = 0
        for number, piece in pieces.items():
            homes[piece.home][copies[number]] += len(piece.genes)
            clashes += sum(n for i, n in piece.shared.items() if copies[i] == copies[number])
        return 2 * clashes + sum(sum(each) - max(each) for each in homes.values())

    least = 0
    for rng in seeded(50):
        cuts = [rng.randrange(1, 100) for _ in range(3)]
        spans = [span for cut in cuts for span in (range(cut), range(cut, 100))]
        pieces = {}
        for number, span in enumerate(spans):
            shared = {n: len({*span} & {*other}) for n, other in enumerate(spans) if n != number}
            pieces[number] = Piece(span, rng.randrange(5), +Counter(shared))
        best = min(cost(pieces, (0, *others)) for others in product(range(3), repeat=5))
        least += cost(pieces, assigned(pieces, copies=3)) == best
    assert least >= 45


def triplicated(kept, spacing):
    """Tables of three chromosomes, whose subgenomes A, B and D differ in these two ways."""
    rng = Random(0)
    singular = duplicated = homologs = ""
    for number in range(3):
        genes = [f"g{number}x{i}" for i in range(600)]
        singular += "".join(
            f"chr{number}\t{900 * i}\t{900 * i + 50}\t{g}\n" for i, g in enumerate(genes)
        )
        for letter, chance, step in rng.sample(list(zip("ABD", kept, spacing, strict=True)), 3):
            start = 0
            for gene in genes:
                start += int(step * rng.uniform(0.5, 1.5))
                if rng.random() < chance:
                    duplicated += f"chr{number}{letter}\t{start}\t{start + 50}\t{letter}{gene}\n"
                    homologs += f"{gene}\t{letter}{gene}\n"
    return read_pair(*files([singular, duplicated, homologs]), copies=3, min_block=5)


@pytest.mark.parametrize(
    ("kept", "spacing", "ranked", "ending"),
    [
        ((0.6, 0.95, 0.3), (900, 900, 900), "BAD", "%"),
        (
            (0.8, 0.8, 0.8),
            (900, 700, 1100),
            "DAB",
            "by the spacing of their genes, from the widest",
        ),
        ((0.6, 0.95, 0.3), (900, 700, 1100), "BAD", "%"),
    ],
)
def test_a_sign_that_tells_the_parents_numbers_the_copies(kept, spacing, ranked, ending):
    pair = triplicated(kept, spacing)
    found = {(row["copy"], row["duplicated_chromosome"][-1]) for row in blocks_of(pair)}
    assert found == set(zip("123", ranked, strict=True))
    assert note_of(pair).endswith(ending)


@pytest.mark.parametrize(
    ("spacing", "which"), [((900, 900, 900), "1, 2 and 3"), ((900, 1300, 900), "2 and 3")]
)
def test_copies_that_no_sign_tells_apart_are_named(spacing, which):
    note = note_of(triplicated((0.8, 0.8, 0.8), spacing))
    assert f"; copies {which} are too close to call, so each need not be of one parent" in note


def test_a_table_for_each_of_three_subgenomes_with_the_same_ids(tmp_path):
    bed = "".join(f"chr1\t{900 * i}\t{900 * i + 50}\tg{i}\t0\t+\n" for i in range(20))
    texts = {"out.bed": bed.replace("\tg", "\to"), "A.bed": bed, "B.bed": bed, "D.bed": bed}
    texts["groups.tsv"] = "Orthogroup\tout\tA\tB\tD\n" + "".join(
        f"OG{i}\to{i}\tg{i}\tg{i}\tg{i}\n" for i in range(20)
    )
    for name, text in texts.items():
        (tmp_path / name).write_text(text)
    paths = [tmp_path / name for name in texts]
    pair = read_pair(*paths, duplicated="A,B,D", copies=3, min_block=5)
    assert (pair.coverage, pair.warnings) == ((0, 0, 0, 1), ())
    assert "--copies 3" in read_pair(*paths, duplicated="A,B,D", min_block=5).warnings[0]


def disguised(path, rng):
    """A gene table with its rows shuffled and its chromosomes renamed, and their true names."""
    rows = [row.split("\t", 1) for row in gzip.decompress(path.read_bytes()).decode().splitlines()]
    names = sorted({name for name, _ in rows})
    new = {name: f"seq{i}" for i, name in enumerate(rng.sample(names, len(names)), 1)}
    text = "".join(f"{new[name]}\t{rest}\n" for name, rest in rng.sample(rows, len(rows)))
    return text.encode(), {alias: name for name, alias in new.items()}


@pytest.mark.slow
@needs_real
@pytest.mark.parametrize("size", [5, 10])
def test_bread_wheat_without_the_names_of_its_chromosomes(size):
    (barley, _), (wheat, names) = (disguised(path, Random(size)) for path in BREAD_WHEAT[:2])
    pair = read_pair(wheat, barley, BREAD_WHEAT[2], copies=3, min_block=size)
    assert pair.warnings == ()
    assert min(shares_on_known(blocks_of(pair), lambda alias: names[alias][-1])) >= 0.96
