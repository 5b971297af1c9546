"""Orthologs chosen by position, on noisy tables whose history is known."""

import json
import math
from collections import Counter
from functools import cache
from pathlib import Path
from random import Random

import pytest

from doubledist import InputError, double_distance, read_pair
from doubledist.library.simulation.tables import noisy_tables
from tests.support import FORMATS, REAL, needs_real, plain, rows_of, seeded, solve, table

SYNTENY = Path(__file__).parent / "synteny"
noisy = cache(noisy_tables)


def files(tables):
    return [text.encode() for text in tables[:3]]


def without_strands(bed):
    return "".join("\t".join(row.split("\t")[:4]) + "\n" for row in bed.splitlines())


def dcj(pair):
    result = solve(plain(pair), math.inf, losses=True)
    assert result.optimal
    return result.distance


def order(*runs):
    """A chromosome, from runs such as (1, 9) and (-20, -10)."""
    return " ".join(str(gene) for first, last in runs for gene in range(first, last + 1))


def stored_tables(folder):
    return sorted(path for path in (SYNTENY / folder).iterdir() if "unimog" not in path.name)


def is_close(found, truth):
    return abs(found - truth) <= max(1, 0.06 * truth)


@pytest.mark.parametrize("row", table(SYNTENY / "expected.tsv"), ids=lambda row: row["folder"])
def test_stored_histories(row):
    pair = read_pair(*stored_tables(row["folder"]), min_block=5)
    assert is_close(dcj(pair), int(row["DCJ distance of the history"]))
    assert (pair.singular.name, pair.warnings) == ("out", ())


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("operations", [0, 35])
def test_simulated_histories(seed, operations):
    tables = noisy(3000, 4, operations, seed, spacing=25)
    truth = double_distance(*tables.truth, math.inf, losses=True).distance
    assert truth == operations
    bare = *map(without_strands, tables[:2]), tables.homologs
    for given in tables, bare:
        found = dcj(read_pair(*files(given), min_block=5))
        assert is_close(found, truth) if truth else found == 0


def test_the_order_of_rows_and_files_changes_nothing(tmp_path):
    def prepared(rng, copies):
        paths = [tmp_path / name for name in ("s.bed", "d.bed", "groups.tsv")]
        for path, text in zip(paths, noisy(600, 2, 6, copies=copies), strict=False):
            path.write_text("".join(rng.sample(rows := text.splitlines(True), len(rows))))
        pair = read_pair(*rng.sample(paths, 3), min_block=5)
        return pair.summary, plain(pair)

    for copies in 1, 2:
        assert len({prepared(rng, copies) for rng in seeded(6)}) == 1


@pytest.mark.parametrize("size", [1, 2, 3, 5, 8])
def test_an_inversion_counts_from_n_genes_on(size):
    whole = order((1, 40))
    text = f"S = [{whole}] D = [{whole}] [{order((1, 15), (-15 - size, -16), (16 + size, 40))}]"
    assert [dcj(read_pair(text.encode(), min_block=n)) for n in (size, size + 1)] == [1, 0]


def test_tandem_arrays_strays_and_flipped_genes_do_not_count():
    text = f"S = [1 2 3 3 4 5 6 7 8 9] D = [1 2 2 2 3 -4 5 6 7 8 9] [{order((-9, -3))} 8 -2 -1]"
    pair = read_pair(text.encode(), min_block=3)
    assert str(pair.duplicated) == f"[{order((1, 9))}] [{order((-9, -1))}]"
    assert "genes of D: 18 used, 2 folded into a tandem neighbour, 1 in no block" in pair.notes


def test_a_third_chain_keeps_only_the_stretch_that_has_room():
    best, second, third = order((1, 30)), order((7, 34)), order((4, 29))
    text = f"S = [{order((1, 40))}] D = [{third}] [{second}] [{best}]"
    kept = {n: str(read_pair(text.encode(), min_block=n).duplicated) for n in (3, 4)}
    assert kept == {3: f"[4 5 6] [{second}] [{best}]", 4: f"[{second}] [{best}]"}


def test_blocks_run_round_circles():
    for rng in seeded(30):
        size = rng.choice((6, 9, 40))
        genes = [str(gene) for gene in range(size)]
        turned = [genes[cut:] + genes[:cut] for cut in rng.sample(range(size), 3)]
        s, one, other = map(" ".join, turned)
        for d in f"({one}) ({other})", f"({one} {one})":
            pair = read_pair(f"S = ({s}) D = {d}".encode(), min_block=5)
            assert (dcj(pair), pair.coverage, pair.warnings) == (0, (0, 0, 1), ()), (s, d)


def test_scaffolds_and_exchanged_names_are_pointed_out(tmp_path):
    singular, duplicated, homologs, _ = noisy(1500, 3, 10)
    rows = (row.split("\t", 1)[1] for row in duplicated.splitlines())
    broken = "".join(f"piece{i // 60}\t{row}\n" for i, row in enumerate(rows))
    (warning,) = read_pair(*files([singular, broken, homologs]), min_block=5).warnings
    assert warning.startswith("Much of the distance may come from scaffolds")
    backwards = read_pair(*files([duplicated, singular, homologs]), min_block=5, singular="genome")
    assert "exchange the two names" in backwards.warnings[0]


def test_the_copy_number_filter_on_tables_recommends_blocks(run):
    out = run("solve", "out.bed", "poly.gff3", "--homologs", "Orthogroups.tsv")
    assert out.splitlines()[1].endswith("Choose orthologs by position with --min-block 5.")


def test_mcscanx_and_synmap_give_what_the_tables_give(run, tmp_path):
    singular, duplicated, homologs, _ = tables = noisy(1000, 2, 8)
    expected = dcj(read_pair(*files(tables), min_block=5))
    genes = {row[3]: row for row in map(str.split, (singular + duplicated).splitlines())}
    groups = (row.replace(",", "").split("\t")[1:] for row in homologs.splitlines()[1:])
    pairs = [(s, d) for own, other in groups for s in own.split() for d in other.split()]

    prefix = {"S": "vv", "D": "pt"}
    gff = [f"{prefix[g[0]]}{c}\t{g}\t{a}\t{b}\n" for c, a, b, g, *_ in genes.values()]
    (tmp_path / "all.gff").write_text("".join(gff) + "at1\tAT1\t1\t9\n")
    blocks = (f"  0-{i:3}:\t{s}\t{d}\t  7e-15\n" for i, (s, d) in enumerate(pairs))
    (tmp_path / "all.collinearity").write_text("## Alignment 0: plus\n" + "".join(blocks))
    mcscanx = "solve", tmp_path / "all.gff", tmp_path / "all.collinearity", "-k", "dcj"
    assert "'at', 'pt', 'vv'" in run(*mcscanx, status=1)
    out = run(*mcscanx, "--singular", "vv", "--duplicated", "pt")
    assert out.startswith(f"The DCJ double distance of vv and pt is {expected}, ")
    assert "no strands for vv and pt, so orthologs are chosen by position: --min-block 5" in out

    def cell(side, name):
        chromosome, start, end, _, _, strand = genes[name]
        gene = "||".join([chromosome, start, end, name, strand.strip("+") + "1", "CDS", "7"])
        return f"{side}_{chromosome}\t{gene}\t{start}\t{end}"

    synmap = "".join(f"1.5\t0.1\t{cell('a1', d)}\t{cell('b2', s)}\t1e-9\t50\n" for s, d in pairs)
    pair = read_pair(f"#1\n{synmap}".encode())
    assert (pair.singular.name, pair.min_block, dcj(pair)) == ("b2", 5, expected)


def test_the_two_tables(run, tmp_path):
    paths = [tmp_path / name for name in ("s.bed", "d.bed", "groups.tsv", "blocks", "orthologs")]
    for path, text in zip(paths[:3], tables := noisy(1500, 3, 12), strict=False):
        path.write_text(text)
    outputs = "--blocks", paths[3], "--orthologs", paths[4]
    saved = json.loads(run("solve", *paths[:3], "--min-block", 5, "-k", "dcj", "--json", *outputs))
    blocks, orthologs = (rows_of(path.read_text()) for path in paths[3:])
    genes = {row[3]: row for row in map(str.split, (tables[0] + tables[1]).splitlines())}
    assert [row["singular_gene"] for row in orthologs] == [g for g in genes if g[0] == "S"]
    copy_of = {row[f"copy_{c}_gene"]: (c, row["singular_gene"]) for row in orthologs for c in "12"}
    used = saved["input"]["genomes"][1]["genes"]
    assert sum(int(row["genes"]) for row in blocks) == used == len(copy_of) - 1
    for row in blocks:
        ends = [row[f"singular_{end}_gene"] for end in ("first", "last")]
        ends = ends[:: -1 if row["orientation"] == "-" else 1]
        inside = [copy_of[row[f"duplicated_{end}_gene"]] for end in ("first", "last")]
        assert inside == [(row["copy"], end) for end in ends]
        assert [row["duplicated_chromosome"], row["duplicated_start"]] == genes[
            row["duplicated_first_gene"]
        ][:2]
    (again := tmp_path / "saved.json").write_text(json.dumps(saved))
    assert run("solve", again, "--orthologs", "-").startswith(paths[4].read_text())
    assert "open the files that it was made from" in run("solve", again, "--min-block", 3, status=1)
    assert "two outputs" in run("solve", *paths[:3], "--blocks", paths[3], "-o", paths[3], status=1)


def test_with_inversions_alone_each_chromosome_of_d_keeps_one_copy():
    for rng in seeded(20):
        cuts = sorted(rng.sample(range(10, 100, 10), 4))
        runs = (1, cuts[0]), (-cuts[1], -cuts[0] - 1), (cuts[1] + 1, cuts[2])
        row = order(*runs, (-cuts[3], -cuts[2] - 1), (cuts[3] + 1, 100)).split()
        lost = [rng.randrange(4) for _ in row]
        d = [" ".join(g for g, x in zip(row, lost, strict=True) if x != i) for i in (0, 1)]
        pair = read_pair(f"S = [{order((1, 100))}] D = [{d[0]}] [{d[1]}]".encode(), min_block=3)
        result = double_distance(pair.singular, pair.duplicated, 2, losses=True)
        assert (
            len(Counter((b["duplicated_chromosome"], b["copy"]) for b in rows_of(result.tsv())))
            == 2
        )


def test_a_huge_family_is_counted_and_not_used():
    singular, duplicated, homologs, _ = noisy(1000, 2, 8)
    ids = Random(0).sample([row.split()[3] for row in (singular + duplicated).splitlines()], 1000)
    pairs = [
        read_pair(*files([singular, duplicated, homologs + row]), min_block=5)
        for row in ("", "\t".join(ids))
    ]
    assert dcj(pairs[0]) == 8 == dcj(pairs[1])
    assert any("in families of over 20" in note for note in pairs[1].notes)


@pytest.mark.parametrize("size", [0, -1, 2.5, "5", True])
def test_a_wrong_n_is_refused(size):
    with pytest.raises(InputError, match="whole number of genes"):
        read_pair(FORMATS / "clean.unimog", min_block=size)


@pytest.mark.slow
@needs_real
def test_sorghum_and_maize():
    grass = REAL / "grass"
    pair = read_pair(grass / "Maize.gff", grass / "Sorghum.gff", grass / "Orthogroups.tsv")
    assert (pair.singular.name, pair.warnings) == ("Sorghum", ())
    assert len(list(pair.duplicated.genes())) >= 19_000
    for size in 5, 20:
        assert not read_pair(grass / "sorghum_maize.synmap.gz", min_block=size).warnings
