"""Whether the copies of the two genomes fit the question, by their depth both ways."""

from dataclasses import replace
from random import Random

import pytest

from doubledist import double_distance, read_pair
from doubledist.library.simulation.tables import NO_NOISE, Noise
from tests.support import REAL, needs_real
from tests.test_synteny import files, noisy, order


def relatives(copies_in_s, copies_in_d, single):
    """Two genomes that were each multiplied on their own."""
    rows = {}
    beds = []
    for letter, copies, seed in ("A", copies_in_s, 1), ("B", copies_in_d, 2):
        noise = Noise(single=single, missing=0)
        _, genome = noisy(1200, 3, 4 * copies, seed, noise, copies).truth
        bed = ""
        for number, chromosome in enumerate(genome.chromosomes, 1):
            for i, gene in enumerate(chromosome.genes):
                name = f"{letter}{number}.{i}"
                bed += f"chr{number}\t{1000 * i + 1}\t{1000 * i + 500}\t{name}\n"
                rows.setdefault(gene.removeprefix("-"), {"A": [], "B": []})[letter].append(name)
        beds.append(bed)
    groups = (f"OG{f}\t{', '.join(row['A'])}\t{', '.join(row['B'])}\n" for f, row in rows.items())
    return [*beds, "Orthogroup\tA\tB\n" + "".join(groups)]


@pytest.mark.parametrize("copies", [1, 2, 3, 4])
def test_other_ploidies_are_pointed_out(copies):
    pair = read_pair(*files(noisy(1500, 3, 10, copies=copies)), min_block=5)
    expected = [] if copies == 2 else [f"This looks like 1:{copies} data"]
    assert [warning[:24] for warning in pair.warnings] == expected
    assert double_distance(pair.singular, pair.duplicated, 2).notes == pair.warnings
    assert max(pair.duplicated.families().values()) <= 2


def test_a_duplication_that_both_share_is_pointed_out():
    _, duplicated, homologs, _ = noisy(1500, 3, 10, noise=Noise(single=0.5))
    cells = (row.split("\t")[2] for row in homologs.splitlines()[1:])
    shared = "".join(f"{cell}\t{cell.replace('D', 'E')}\n" for cell in cells)
    pair = read_pair(*files([duplicated, duplicated.replace("Dg", "Eg"), shared]), min_block=5)
    assert "1:1 data: there was no duplication, or both genomes share it" in pair.warnings[0]


@pytest.mark.parametrize("single", [0.05, 0.7])
@pytest.mark.parametrize("ratio", [(2, 2), (2, 3), (2, 4), (3, 3)], ids="{0[0]}:{0[1]}".format)
def test_the_ratio_is_named_whichever_genome_comes_first(ratio, single):
    one, other, homologs = relatives(*ratio, single)
    for given in (one, other, homologs), (other, one, homologs):
        (warning,) = read_pair(*files(given)).warnings
        assert warning.startswith("This looks like {}:{} data".format(*ratio))
        assert all(words in warning for words in ("of its own", "both haplotypes", "--exclude"))


def test_a_copy_of_s_that_has_lost_most_of_its_genes_still_counts():
    one, other, homologs = relatives(2, 2, single=0)
    rows = one.splitlines(keepends=True)
    lesser = {row.split("\t")[1].split(", ")[1] for row in homologs.splitlines()[1:]}
    rng = Random(0)
    kept = (row for row in rows if row.split()[3] not in lesser or rng.random() < 0.4)
    warnings = read_pair(*files(["".join(kept), other, homologs])).warnings
    assert any(warning.startswith("This looks like 2:2 data") for warning in warnings)


def test_a_third_copy_that_is_as_near_to_both_of_s_shows_in_a_table_of_best_hits():
    """As durum and bread wheat: A goes with A, B with B, and each gene of D with either."""
    rng, genes = Random(0), range(600)

    def bed(letter, chromosomes):
        return "".join(
            f"{c}\t{100 * i + 1}\t{100 * i + 50}\t{letter}{c}{i}\n"
            for c in chromosomes
            for i in genes
        )

    pairs = [f"s{c}{i}\td{c}{i}\n" for c in "AB" for i in genes]
    nearer = "A"
    for i in genes:
        nearer = rng.choice("AB") if i % 8 == 0 else nearer
        pairs.append(f"s{nearer}{i}\tdD{i}\n")
    for given in (bed("s", "AB"), bed("d", "ABD")), (bed("d", "ABD"), bed("s", "AB")):
        (warning,) = read_pair(*files([*given, "".join(pairs)])).warnings
        assert warning.startswith("This looks like 2:3 data")


@pytest.mark.slow
@needs_real
@pytest.mark.parametrize("size", [3, 5, 20])
def test_durum_against_bread_wheat(size):
    names = "turgidum.gff", "aestivum.gff", "turgidum-Triticum_aestivum.orthologs"
    pair = read_pair(*(REAL / f"wheat/Triticum_{name}.gz" for name in names), min_block=size)
    assert pair.warnings[0].startswith("This looks like 2:3 data: Triticum_turgidum has")


@pytest.mark.parametrize("names", [("1_hap1", "1_hap2"), ("HapA.c1", "HapB.c1")])
def test_the_two_haplotypes_of_a_diploid_are_told_by_their_names(run, tmp_path, names):
    rows = "".join(f"// chromosome {name}\n{order((1, 20))} |\n" for name in names)
    (path := tmp_path / "pair.txt").write_text(f">S\n{order((1, 20))} |\n>D\n{rows}")
    warning = run("solve", path, "--min-block", 5).splitlines()[0]
    assert f"{names[0]} and {names[1]} of D are two haplotypes" in warning
    pattern = warning.split("'")[1]
    assert "on 20 of the 20 genes" in run("solve", path, "--min-block", 5, "--exclude", pattern)


def test_many_translocations_in_a_small_genome_are_no_second_copy():
    for seed in range(20):
        tables = noisy(160, 2, 14, seed, replace(NO_NOISE, single=0), spacing=5)
        assert read_pair(*files(tables), min_block=3).warnings == ()


@pytest.mark.parametrize("share", [0.15, 0.35])
def test_an_older_duplication_is_no_second_copy(share):
    tables = noisy(2000, 4, 10, noise=Noise(older_duplication=share))
    assert read_pair(*files(tables), min_block=5).warnings == ()


def test_the_ratio_does_not_hang_on_n():
    tables = files(relatives(2, 2, 0.5))
    assert {read_pair(*tables, min_block=n).warnings[0][:24] for n in (3, 5, 30)} == {
        "This looks like 2:2 data"
    }
