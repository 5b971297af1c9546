"""Which sequences are compared: --exclude, the warnings that advise it, and D in parts."""

import json
import random
import re
import shlex
from pathlib import Path

import pytest

from doubledist import InputError, double_distance, parse_genomes, read_pair
from doubledist.formats.reading import read
from doubledist.formats.source import Source
from doubledist.library.simulation.tables import Noise, noisy_tables
from doubledist.pairing import sequences_of
from doubledist.pairing.fit.breakpoints import breakpoint_distance
from doubledist.pairing.options import Options
from doubledist.pairing.sequences import kind_of
from tests.reference import write
from tests.support import REAL, needs_real, plain, random_genome, rows_of, seeded

PAPER = {"chr1": "1 2 3"}, {"chr1": "1 2 -3 1"}, {"chr1": "-3 2"}  # S, and D in two parts


@pytest.fixture
def solve(run, monkeypatch, tmp_path):
    """Runs a command among files of its own, which are given as texts by their names."""
    monkeypatch.chdir(tmp_path)

    def solve(files, *arguments, command="solve", status=0):
        for name, text in files.items():
            Path(name).write_text(text)
        out = run(command, *files, *arguments, status=status)
        return json.loads(out) if "--json" in arguments and not status else out

    return solve


def orders(**genomes):
    """As UniMoG, from the genes of each chromosome by its name."""
    return "".join(
        f">{genome}\n"
        + "".join(f"// chromosome {name}\n{genes} |\n" for name, genes in chromosomes.items())
        for genome, chromosomes in genomes.items()
    )


def bed(chromosomes, prefix):
    """A gene table whose ids count its genes, and those ids by family."""
    rows, ids = [], {}
    for chromosome, genes in chromosomes.items():
        for gene in genes.split():
            name, start = f"{prefix}{len(rows) + 1}", 1000 * (len(rows) + 1)
            strand = "-" if gene[0] == "-" else "+"
            rows.append(f"{chromosome}\t{start}\t{start + 900}\t{name}\t0\t{strand}\n")
            ids.setdefault(gene.lstrip("-"), []).append(name)
    return "".join(rows), ids


def tables(prefixes="sab", **genomes):
    """The files of these genomes, with a column for each in the orthogroups."""
    beds = dict(zip(genomes, map(bed, genomes.values(), prefixes), strict=False))
    lines = ["\t".join(["Orthogroup", *genomes])]
    for family in dict.fromkeys(family for _, ids in beds.values() for family in ids):
        cells = (", ".join(ids.get(family, [])) for _, ids in beds.values())
        lines.append("\t".join([f"OG{family}", *cells]))
    return {f"{name}.bed": text for name, (text, _) in beds.items()} | {"h.tsv": "\n".join(lines)}


def distances(printed):
    return [result["distance"] for result in printed["results"]]


def chromosomes(printed):
    return [genome["chromosomes"] for genome in printed["input"]["genomes"]]


NAMED = {"chr1": "1 2", "s[1]": "3", "s1": "4", "a,b": "5"}
WITH_PIECES = orders(S=NAMED, D=NAMED | {"chr2": "1 2 3 4 5"})


@pytest.mark.parametrize(
    ("exclude", "gone"),
    [
        ("s1", ["s1"]),
        ("s[1]", ["s[1]"]),
        ("s*", ["s[1]", "s1"]),
        ("a,b", ["a,b"]),
        ("s1, D:chr[1]", ["chr1", "s1"]),
        (["D:s[1]", "D:a,b"], ["s[1]", "a,b"]),
        ("S:s1", ["s1"]),  # with its family
    ],
)
def test_names_and_patterns(exclude, gone):
    pair = read_pair(WITH_PIECES.encode(), exclude=exclude, losses=True)
    left = [each.name for each in pair.duplicated.chromosomes]
    assert [name for name in NAMED if name not in left] == gone
    assert sorted(pair.summary.partition(", without ")[2].split(" and ")) == sorted(gone)
    assert any(note.startswith("left out of") for note in pair.notes)


@pytest.mark.parametrize(
    ("text", "exclude", "message"),
    [
        (WITH_PIECES, "chr1,chr9", "no sequence matches 'chr9'.*S has 'chr1', 's"),
        (WITH_PIECES, "S:chr2", "no sequence matches 'S:chr2'"),
        (WITH_PIECES, "", "no sequence matches ''"),
        (WITH_PIECES, "S:*", "every sequence of 'S' is left out"),
        ("S = [1]  D = [1] [1]", "1", "have no names"),
    ],
)
def test_what_cannot_be_excluded(text, exclude, message):
    with pytest.raises(InputError, match=message):
        read_pair(text.encode(), exclude=exclude)


def test_exclude_takes_only_text():
    with pytest.raises(TypeError, match="exclude"):
        read_pair(WITH_PIECES.encode(), exclude=[0])


def test_excluding_is_deleting_the_rows_without_a_word_on_their_ids():
    singular, duplicated, homologs, _ = noisy_tables(300, 3, 6, noise=Noise(scaffolds=0))
    gone = [row.split("\t")[0] for row in duplicated.splitlines()][::150]
    rest = "".join(row for row in duplicated.splitlines(True) if row.split("\t")[0] not in gone)
    options = {"homologs": homologs.encode(), "min_block": 5}
    exclude = [f"genome (2):{name}" for name in gone]
    excluded = read_pair(singular.encode(), duplicated.encode(), exclude=exclude, **options)
    deleted = read_pair(singular.encode(), rest.encode(), **options)
    assert plain(excluded) == plain(deleted)
    assert "match no gene" in " ".join(deleted.warnings)
    assert "match no gene" not in " ".join(excluded.notes)


def test_an_id_in_two_places_keeps_the_one_that_is_not_excluded(solve):
    files = tables(out=PAPER[0], poly={"chr1": "1 2 -3 1", "chr2": "-3 2"})
    files["poly.bed"] = "alt\t1\t900\ta1\t0\t+\n" + files["poly.bed"]
    assert "'a1' is already" in solve(files, status=1)
    assert distances(solve(files, "--exclude", "alt", "--json")) == [3]


def test_every_command_excludes(solve):
    files = {"g.txt": orders(S={"chr1": "1 2", "Pt": "9"}, D={"chr1": "1 2 -1 2", "Pt": "9"})}
    assert "9" not in solve(files, "--exclude", "Pt", command="convert")
    assert "without Pt" in solve(files, "--exclude", "Pt", command="halve")
    assert "<svg" in solve(files, "--exclude", "S:Pt", "--exclude", "D:Pt", command="draw")
    lone = {"d.txt": orders(D={"chr1": "1 2 -1 2", "Pt": "9"})}
    assert "without Pt" in solve(lone, "--exclude", "Pt", command="halve")
    assert "--exclude Pt" in solve(lone, "--losses", command="halve")


def test_a_pattern_need_not_match_in_each_of_all_pairs(solve):
    files = {"g.txt": orders(S={"c": "1 2"}, D={"c": "1 2 1 2", "x": "9"}, E={"c": "1 2 -1 2"})}
    rows = rows_of(solve(files, "--all-pairs", "--jobs", "1", "--exclude", "x"))
    assert ["without x" in row["notes"] for row in rows] == [True, False]
    assert "no sequence matches" in solve(files, "--all-pairs", "--exclude", "y", status=1)


def test_a_saved_result_is_solved_again_or_refused(solve):
    files = {"g.txt": orders(S={"c": "1 2", "x": "3 4"}, D={"c": "1 2 1 2", "x": "3 -4 4 3"})}
    saved = solve(files, "--json")
    without = solve(files, "--exclude", "x", "--json")
    again = solve({"r.json": json.dumps(saved)}, "--exclude", "x", "--json")
    assert distances(again) == distances(without) != distances(saved)
    refusal = solve({"r.json": json.dumps(without)}, "--exclude", "c", status=1)
    assert "holds only 4 genes of D, without x. To leave out sequences, open the files" in refusal


@pytest.mark.parametrize(
    ("kind", "names"),
    [
        ("unplaced", "0 chr0 Chr00 SL4.0ch00 sl0 Un chrUn ChrUN chrU TaUn chrUn_KI270302v1"),
        ("unplaced", "chr1_random chrAnn_random chrUnknown unplaced_7 Gm_Un"),
        ("organelle", "chrM MT Mt Pt chrMT ChrC Mito mitochondrion_genome chloroplast Pltd"),
        ("", "1 10 chr10 chr01 Pt1 Mt3 chr1U C1 C A scaffold_0 contig0 chrX Hv1H Unigene LG10"),
    ],
)
def test_kinds_of_sequences(kind, names):
    assert {name: kind_of(name) for name in names.split()} == dict.fromkeys(names.split(), kind)


def test_the_list_of_sequences_has_those_that_are_excluded():
    text = orders(S={"chr1": "1 2"}, A={"chr1": "1 2", "Pt": "7"}, B={"chr1": "1", "Un": "2"})
    reading = read([Source("", text)])
    listed = sequences_of(reading, Options(duplicated="A,B", exclude=("Pt",)))
    assert [(each.address, each.genes, each.kind) for each in listed] == [
        ("S:chr1", 2, ""),
        ("A:chr1", 2, ""),
        ("A:Pt", 1, "organelle"),
        ("B:chr1", 1, ""),
        ("B:Un", 1, "unplaced"),
    ]


def with_chr0(table, rng):
    """Some stretches of a BED, moved to a chr0."""
    rows = sorted((row.split("\t") for row in table.splitlines()), key=lambda r: (r[0], int(r[1])))
    starts = rng.sample(range(0, len(rows) - 20, 40), 6)
    for place, row in enumerate(row for start in starts for row in rows[start : start + 20]):
        row[:3] = "chr0", str(5000 * place), str(5000 * place + 900)
    return "".join("\t".join(row) + "\n" for row in rows)


@pytest.mark.parametrize("side", [0, 1])
def test_the_estimate_for_chr0_is_near_what_its_exclusion_saves(side):
    *beds, homologs, _ = noisy_tables(900, 3, 8, seed=side)
    beds[side] = with_chr0(beds[side], random.Random(side))
    files, options = [text.encode() for text in beds], {"homologs": homologs.encode()}
    before = read_pair(*files, min_block=5, **options)
    after = read_pair(*files, min_block=5, exclude="chr0", **options)
    (warning,) = [each for each in before.warnings if "--exclude chr0" in each]
    estimate = int(re.search(r"an estimated (\d+)", warning)[1])
    with_it, without = (double_distance(p.singular, p.duplicated).distance for p in (before, after))
    assert estimate == pytest.approx(with_it - without, rel=0.3)
    assert "chr0" not in " ".join(after.warnings)


def test_the_count_of_breakpoints_is_the_distance_for_k_2():
    for rng in seeded(60):
        linear = [(genes, False) for genes, _ in random_genome(rng, 6, 1)]
        singular, duplicated = parse_genomes(write(linear, random_genome(rng, 6, 2)))
        expected = double_distance(singular, duplicated, k=2).distance
        assert breakpoint_distance(singular, duplicated, 2) == expected


def test_the_option_in_a_warning_takes_all_such_sequences_and_no_other(solve):
    pieces = {f"chrUn_{n}": f"{n}" for n in range(3, 9)} | {"chr 1_random": "9", "Mt": "10"}
    files = {"g.txt": orders(S={"chr1": "1 2 3 4 5 6 7 8 9 10"}, D={"chr1": "1 2 1 2"} | pieces)}
    warnings = solve(files, "--losses", "--json")["input"]["warnings"]
    options = re.findall(r"out with (--exclude .*?)\.$", "\n".join(warnings), re.MULTILINE)
    assert options == ["--exclude '*chrUn*,*random*'", "--exclude Mt"]
    printed = solve(files, "--losses", "--json", *shlex.split(" ".join(options)))
    assert chromosomes(printed) == [["chr1"], ["chr1"]]


def test_no_warning_of_an_organelle_that_is_not_in_the_pair():
    text = orders(S={"chr1": "1 2", "Pt": "9"}, D={"chr1": "1 2 1 2", "Pt": "9"}).encode()
    assert not read_pair(text, drop_unpaired=True).warnings
    assert "Pt of S, Pt of D are organelles" in read_pair(text, losses=True).warnings[-1]


def parts_in_one_table():
    files = tables(out={"ou1": "1 2 3"}, A={"pa1": "1 2 -3 1"}, B={"pb1": "-3 2"})
    homologs = files.pop("h.tsv")
    return {"all.bed": "".join(files.values()), "h.tsv": homologs}


def parts_in_one_column(prefixes):
    files = tables(prefixes, out=PAPER[0], polyA=PAPER[1], polyB=PAPER[2])
    rows = [row.split("\t") for row in files["h.tsv"].splitlines()[1:]]
    return files | {"h.tsv": "".join(f"{s}\t{a}, {b}\n" for _, s, a, b in rows)}


THREE = dict(zip(("out", "polyA", "polyB"), PAPER, strict=True))
TAGGED = ["chr1_A", "chr1_B"]


@pytest.mark.parametrize(
    ("files", "arguments", "names"),
    [
        (tables(**THREE), "polyA,polyB", TAGGED),
        (tables("ggg", **THREE), "polyA,polyB --singular out", TAGGED),
        (tables("ggg", **THREE), "polyA,polyB --homolog-columns 2,3,4", TAGGED),
        (parts_in_one_column("sab"), "polyB,polyA", TAGGED),
        (parts_in_one_column("sab"), "polyA,polyB --homolog-columns 1,2", TAGGED),
        (parts_in_one_table(), "pa,pb", ["pa1", "pb1"]),
        ({"g.txt": orders(**THREE)}, "polyA,polyB", TAGGED),
        ({"g.txt": "S = [1 2 3]  A = [1 2 -3 1]  B = [-3 2]"}, "A,B", ["1_A", "1_B"]),
        (
            {"g.txt": ">S\n1 2 3 |\n>A,B\n1 2 -3 1 | -3 2 |\n>A\n1 |\n>B\n2 |"},
            "A,B --singular S",
            [],
        ),
    ],
)
def test_subgenomes_make_one_genome(solve, files, arguments, names):
    printed = solve(files, "-k", "2,4,6", "--json", "--duplicated", *arguments.split())
    assert distances(printed) == [4, 3.5, 3]
    assert chromosomes(printed)[1] == names
    assert "match no gene" not in " ".join(printed["input"]["notes"])
    again = solve({"r.json": json.dumps(printed)}, "--json", "--duplicated", arguments.split()[0])
    assert distances(again) == [4, 3.5, 3]


@pytest.mark.parametrize("files", [tables(**THREE), {"g.txt": orders(**THREE)}])
def test_subgenomes_in_all_pairs_and_with_exclude(solve, files):
    (row,) = rows_of(solve(files, "--all-pairs", "--duplicated", "polyA,polyB"))
    assert (row["singular"], row["duplicated"], row["distance"]) == ("out", "polyA,polyB", "3")
    assert "--duplicated A,B" in solve(files, status=1)
    for name in "polyB:chr1", "chr1_B":
        error = solve(files, "--duplicated", "polyA,polyB", "--exclude", name, status=1)
        assert "every sequence of 'polyB'" in error


def test_subgenomes_alone_are_halved_and_not_solved(solve):
    files = {"g.txt": orders(A=PAPER[1], B=PAPER[2])}
    assert "A and B are the parts" in solve(files, "--duplicated", "A,B", command="halve")
    assert "Give the other genome too" in solve(files, "--duplicated", "A,B", status=1)
    assert "chosen twice" in solve(files, "--duplicated", "A,A", status=1)
    assert "no genome named 'C'" in solve(files, "--duplicated", "A,C", status=1)


def test_subgenomes_with_the_same_ids_need_a_column_each(solve):
    error = solve(parts_in_one_column("sgg"), "--duplicated", "polyA,polyB", status=1)
    assert "'g1' is a gene of both tables" in error


def test_many_chromosomes_are_no_scaffolds():
    def warnings(name):
        singular = {name.format(n): f"{3 * n} {3 * n + 1} {3 * n + 2}" for n in range(1, 20)}
        fused = " ".join(singular.values())
        return " ".join(read_pair(orders(S=singular, D={"a": fused, "b": fused}).encode()).warnings)

    assert "scaffolds" not in warnings("chr{}")
    assert "scaffolds" in warnings("piece{}")


@needs_real
def test_rice_is_no_fragmented_assembly():
    rice, maize, homologs = (
        REAL / "grass" / n for n in ("Rice.gff", "Maize.gff", "Orthogroups.tsv")
    )
    pair = read_pair(rice, maize, homologs=homologs, min_block=20)
    assert "scaffolds" not in " ".join(pair.warnings)
