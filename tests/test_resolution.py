"""N means N: what is of that size counts, through noise, and however the genomes are written."""

from dataclasses import replace

import pytest

from doubledist import read_pair
from doubledist.library.simulation.tables import NO_NOISE, Noise
from tests import reference
from tests.support import random_genome, seeded
from tests.test_synteny import SYNTENY, dcj, files, noisy, order, stored_tables, without_strands


def test_short_inversions_count_as_in_the_orders_without_noise():
    tables = read_pair(*stored_tables("short-inversions"), min_block=5)
    orders = read_pair(SYNTENY / "short-inversions/without-noise.unimog.gz", min_block=5)
    assert dcj(orders) == 197
    assert dcj(tables) == pytest.approx(197, rel=0.08)


@pytest.mark.parametrize("size", [5, 8])
def test_simulated_short_inversions_with_strands_and_without(size):
    clean, tables = (
        noisy(4000, 4, 30, 1, noise, spacing=25, short_inversions=40) for noise in (NO_NOISE, None)
    )
    expected = dcj(read_pair(*files(clean), min_block=size))
    assert expected > 45  # many of the short ones are seen
    for given in tables, (*map(without_strands, tables[:2]), tables.homologs):
        assert dcj(read_pair(*files(given), min_block=size)) == pytest.approx(expected, rel=0.08)


def test_a_gene_of_a_large_family_counts_where_its_neighbours_vouch_for_it():
    elsewhere = " ".join(f"x {order((100 + 20 * i, 119 + 20 * i))}" for i in range(25))
    whole = f"{order((1, 17))} x {order((19, 40))} {elsewhere}"
    inverted = f"{order((1, 15))} -20 -19 -x -17 -16 {order((21, 40))} {elsewhere}"
    pair = read_pair(f"S = [{whole}] D = [{whole}] [{inverted}]".encode(), min_block=5)
    assert dcj(pair) == 1


def with_holes(bed, rng, holes, size):
    rows = bed.splitlines(keepends=True)
    for _ in range(holes):
        start = rng.randrange(len(rows))
        del rows[start : start + size]
    return without_strands("".join(rows))


@pytest.mark.parametrize(("share", "single", "size"), [(0.15, 0.75, 80), (0.5, 0.2, 30)])
def test_an_older_polyploidy_shows_through_holes_and_is_kept_out(share, single, size):
    (rng,) = seeded(1)
    singular, duplicated, homologs, _ = noisy(
        8000, 8, 0, noise=Noise(older_duplication=share, single=single)
    )
    holed = (
        with_holes(singular, rng, 1600 // size, size),
        with_holes(duplicated, rng, 3000 // size, size),
    )
    pair = read_pair(*files([*holed, homologs]), min_block=5)
    assert dcj(pair) == 0
    assert any("older polyploidy" in note for note in pair.notes)


def test_a_small_block_that_truly_moved_far_counts():
    first, second = order((1, 200)), order((201, 400))
    giver, taker = order((1, 50), (56, 200)), order((201, 300), (51, 55), (301, 400))
    text = f"S = [{first}] [{second}] D = [{first}] [{second}] [{giver}] [{taker}]"
    assert [dcj(read_pair(text.encode(), min_block=n)) for n in (5, 6)] == [2, 0]


def rewritten(bed, rng):
    """The same assembly, with other names for its chromosomes and some from their other end."""
    rows = [row.split("\t") for row in bed.splitlines()]
    names = sorted({row[0] for row in rows})
    new_name = dict(zip(names, rng.sample(names, len(names)), strict=True))
    turned = set(rng.sample(names, len(names) // 2))
    for row in rows:
        if row[0] in turned:
            row[1:3] = (str(10**8 - int(position)) for position in (row[2], row[1]))
            row[5:] = ({"+": "-", "-": "+"}[strand] for strand in row[5:])
        row[0] = new_name[row[0]]
    return "".join("\t".join(row) + "\n" for row in rows)


def with_overlaps(bed, rng):
    """Some genes reach over their next few neighbours."""
    rows = [row.split("\t") for row in bed.splitlines()]
    for row in rng.sample(rows, len(rows) // 10):
        row[2] = str(int(row[2]) + rng.choice((5000, 10_000, 20_000)))
    return "".join("\t".join(row) + "\n" for row in rows)


def orthologs(pair):
    """Which genes were used, and as whose orthologs."""
    survey = pair.duplicated._context.own.survey
    genes = enumerate(pair.duplicated.genes())
    return {survey.locus(i).name: gene.removeprefix("-") for i, gene in genes}


@pytest.mark.parametrize("has_strands", [True, False])
def test_how_an_assembly_is_written_down_changes_nothing(has_strands):
    noise = replace(Noise(), scattered=0.3, tandem=0.2, scaffolds=4)
    for seed, rng in enumerate(seeded(5)):
        *beds, homologs, _ = noisy(600, 3, 8, seed, noise, short_inversions=10)
        beds = [with_overlaps(bed if has_strands else without_strands(bed), rng) for bed in beds]
        size = rng.choice((2, 3, 5))
        one, other = (
            read_pair(*files([*given, homologs]), min_block=size)
            for given in (beds, [rewritten(bed, rng) for bed in beds])
        )
        assert (dcj(one), one.summary, orthologs(one)) == (
            dcj(other),
            other.summary,
            orthologs(other),
        )


def test_nor_does_how_a_gene_order_is():
    def turned(genes):
        return [gene[1:] if gene[0] == "-" else f"-{gene}" for gene in reversed(genes)]

    for rng in seeded(60):
        genomes = [random_genome(rng, 12, copies) for copies in (1, 3)]
        others = [
            [(rng.choice((genes, turned(genes))), c) for genes, c in rng.sample(each, len(each))]
            for each in genomes
        ]
        size = rng.choice((1, 2))
        one, other = (
            read_pair(reference.write(*each).encode(), min_block=size) for each in (genomes, others)
        )
        assert (dcj(one), one.summary) == (dcj(other), other.summary)
