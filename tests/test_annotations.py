"""Each kind of annotation and of id, in forms beyond those that were reported."""

import bz2
import gzip
import lzma
import re
from functools import partial
from itertools import permutations

import pytest

from doubledist import InputError, double_distance, parse_genomes, read_pair
from doubledist.formats import source, text
from doubledist.library.simulation.tables import Noise, noisy_tables
from tests.annotations import GROUPS, OUT, PAIRS, POLY, features, gff3, is_the_papers, rows
from tests.support import plain, seeded


def with_strands(genes, forward, reverse):
    return [(*place, forward if strand == "+" else reverse) for *place, strand in genes]


@pytest.fixture
def prepared(tmp_path):
    """Reads the paper's pair from three files, any of which a test can replace."""

    def prepared(out=None, poly=None, homologs=GROUPS, name="homologs.tsv", **options):
        files = {"out.txt": out or rows(OUT), "poly.txt": poly or rows(POLY), name: homologs}
        for file, content in files.items():
            (tmp_path / file).write_text(content)
        *tables, table = (tmp_path / file for file in files)
        return read_pair(*tables, homologs=table, **options)

    return prepared


@pytest.mark.parametrize(
    ("in_homology", "in_table"),
    [
        ("#.8", "#"), ("#.1.p", "#"), ("#-PA", "#"), ("Zm_#", "#"), ("Maize#", "#"),
        ("sp|#|X_1", "#"), ("lcl|NC_1.1_prot_#_17", "#"), ("Zm|#.t1", "#"),
        ("#", "#.1"), ("#", "gene:#"),
        ("#", "Zm_#.2"), ("#_P001", "#_T001"), ("#.1.p", "#.1.v3.1"),
    ],
)  # fmt: skip
@pytest.mark.parametrize("homologs", [GROUPS, PAIRS], ids=["groups", "pairs"])
def test_a_consistent_difference_of_ids_is_found_and_told(
    prepared, in_homology, in_table, homologs
):
    def spelled(content, form):
        return re.sub(r"pq\d", lambda name: form.replace("#", name[0]), content)

    pair = prepared(poly=spelled(rows(POLY), in_table), homologs=spelled(homologs, in_homology))
    assert is_the_papers(pair)
    assert any("the ids of poly are spelled in two ways" in note for note in pair.notes)


def test_a_difference_that_fits_two_genes_is_refused(prepared):
    poly = rows(POLY) + rows([("chrC", *gene[1:3], gene[3] + ".1", "+") for gene in POLY])
    with pytest.raises(InputError, match=r"could stand for 'pq1\.1' or for 'pq1'"):
        prepared(poly=poly, homologs=re.sub(r"(pq\d)", r"\1.1.p", GROUPS))


def test_genomes_share_ids_where_columns_or_prefixes_tell_them_apart(prepared):
    tables = [re.sub("ow|pq", "g", rows(genes)) for genes in (OUT, POLY)]
    groups, pairs = (re.sub("ow|pq", "g", content) for content in (GROUPS, PAIRS))
    assert is_the_papers(prepared(*tables, groups))
    assert is_the_papers(prepared(*tables, groups.replace("out\tpoly", "A\tB")))
    assert is_the_papers(prepared(*tables, pairs, "out.poly.anchors"))
    lines = re.sub("ow", "out|g", re.sub("pq", "poly|g", GROUPS)).replace(",", "").split("\n", 1)[1]
    assert is_the_papers(prepared(*tables, lines.replace("\t", " ")))


def test_a_third_species_with_the_same_ids(prepared):
    third = ["X", "pq6", "pq1, pq5", "pq2"]
    groups = "".join(f"{row}\t{ids}\n" for row, ids in zip(GROUPS.splitlines(), third, strict=True))
    assert is_the_papers(prepared(homologs=groups))
    assert is_the_papers(prepared(homologs=groups.replace("poly", "polyploid.pep")))
    with pytest.raises(InputError, match="could be those in the columns 'Y' and 'X'"):
        prepared(homologs=groups.replace("poly", "Y"))
    assert is_the_papers(prepared(homologs=groups.replace("poly", "Y"), homolog_columns="out,Y"))


def test_rows_within_one_genome_join_no_families(prepared):
    pair = prepared(homologs=PAIRS + "ow1\tow3\npq1\tpq2\n")
    assert is_the_papers(pair)
    assert any(note.endswith("one genome alone are not used: 2") for note in pair.notes)


def test_unmatched_ids_are_shown_for_each_genome_and_nothing_else_is(prepared):
    assert not any("match no gene" in note for note in prepared().notes)
    for homologs in GROUPS + "OG4\tow8\tpq9\n", PAIRS + "pq9\tow8\npq1\tow1\nAT1\tpq1\n":
        notes = [n.partition(": ")[2] for n in prepared(homologs=homologs).notes if "no gene:" in n]
        assert notes == [
            "ids of out that match no gene: 1 (such as ow8)",
            "ids of poly that match no gene: 1 (such as pq9)",
        ]


@pytest.mark.parametrize("signs", [("+", "-"), ("1", "-1"), ("F", "R")])
@pytest.mark.parametrize("header", [False, True])
def test_columns_in_any_order(prepared, header, signs):
    names = "Chromosome/scaffold name", "Gene start (bp)\tGene end (bp)", "Gene stable ID", "Strand"
    for order in permutations(range(4)):
        form = "\t".join(("{0}", "{1}\t{2}", "{3}", "{4}")[i] for i in order)
        first = "\t".join(names[i] for i in order) + "\n" if header else ""
        signed = (with_strands(genes, *signs) for genes in (OUT, POLY))
        assert is_the_papers(prepared(*(first + rows(genes, form) for genes in signed))), form


def test_ambiguous_columns_are_refused_until_they_are_named(prepared):
    form = "{3}\t{4}\t{1}\t{2}\t{0}\tcoding"
    tables = [rows(genes, form).replace("chr", "") for genes in (OUT, POLY)]
    with pytest.raises(InputError, match="the chromosome could be in columns 5 or 6"):
        prepared(tables[0].replace("\t1\t", "\tI\t"), tables[1])
    assert is_the_papers(prepared(*tables, columns="id=1,strand=2,start=3,end=4,chromosome=5"))
    with pytest.raises(InputError, match="lack start"):
        prepared(*tables, columns="id=1,chromosome=5")


def test_one_table_with_genomes_and_families():
    group = dict(pair.split()[::-1] for pair in PAIRS.splitlines())
    lines = [
        f"{c},{a},{b},{name},{name[:2]},{group.get(name, name)},{s}\n"
        for c, a, b, name, s in POLY + OUT
    ]
    pair = read_pair(("chr,start,end,id,genome,og,strand\n" + "".join(lines)).encode())
    assert is_the_papers(pair)
    assert pair.singular.name == "ow"


@pytest.mark.parametrize(
    "kinds",
    [
        ("SO:0000704 ID=#", "SO:0000234 ID=t#;Parent=#"),
        ("CDS ID=c#;Parent=t#", "mRNA ID=t#;Parent=#", "gene ID=#"),
        ("operon ID=op", "mRNA ID=#;Parent=op", "CDS Parent=#"),
        ("mRNA ID=#;Parent=op", "operon ID=op"),
        ("gene ID=#;Parent=cluster", "repeat_region ID=r#"),
        ("exon Parent=#", "exon Parent=#"),
        ('exon gene_id "G#"; transcript_id "#";', 'exon gene_id "G#"; transcript_id "other#";'),
    ],
)
def test_forms_of_gff(prepared, kinds):
    assert is_the_papers(prepared(poly=features(POLY, *kinds) + ">chrA\nACGT\n"))


def test_a_circular_chromosome(prepared):
    circle = "chr1\t.\tregion\t1\t9000\t.\t+\t.\tID=chr1;Is_circular=true\n"
    assert str(prepared(circle + features(OUT, "gene ID=#")).singular) == "(ow1 ow2 ow3)"


def test_isoforms_tracks_and_the_order_of_rows(prepared):
    isoforms = [("chrA", 1200, 1900, "XM_7", "+"), ("chrA", 1000, 1500, "pq1", "+")]
    for rng in seeded(10):
        lines = rng.sample(
            [*rows(POLY + isoforms).splitlines(), "track name=a", "track name=b"], 10
        )
        assert is_the_papers(prepared(poly="\n".join(lines), homologs=PAIRS + "ow1\tXM_7\n"))


def test_an_id_in_two_places_matters_only_with_a_homolog(prepared):
    twice = [("chrA", 90, 99, "tRNA", "+"), ("chrB", 90, 99, "tRNA", "+")]
    gtf = features(POLY + twice, 'CDS gene_id "#";')
    assert is_the_papers(prepared(poly=gtf))
    with pytest.raises(InputError, match="line 8: the id 'tRNA' is already on line 7, on chrA"):
        prepared(poly=gtf, homologs=PAIRS + "ow1\ttRNA\n")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("ow1\tow2\tpq1\tpq2\t2\t+\n", "Give the .anchors file"),
        ("Orthogroup\tout\tpoly\tTotal\nOG1\t1\t2\t3\n", "table of gene counts"),
        ("OG0000001\nOG0000002\n", "list of orthogroup names"),
        ("q\t90\t0\t80\t+\tt\t90\t0\t80\t70\t80\t60\n", "alignment of sequences"),
        ("LOCUS       NC_001133   230218 bp    DNA\n", "GenBank"),
        ("##fileformat=VCFv4.2\nchr1\t5\n", "VCF"),
        ("((out:0.1,poly:0.2):0.1,third:0.3);\n", "Newick"),
        (features(OUT, "gene ID=#"), "a gene table, where a homology table is needed"),
    ],
)
def test_a_file_that_cannot_serve_is_named(prepared, content, words):
    with pytest.raises(InputError, match=re.escape(words)):
        prepared(homologs=content)


@pytest.mark.parametrize(
    "given",
    [
        "S = [1 2 3]  D = [1_a 2_a -3_a 1_b] [-3_b 2_b]",
        "D = [1 2 -3 1'] [-3′ 2']  S = [1 2 3]",
        "S = [1 2 3]  D = [1 2 3- 1] [3- 2]",
        ">S\n1+ 2+ 3+ |\n>D\n1+ 2+ 3- 1+ | 3- 2+ |",
        ">S\n1 2 3 $\n>D\n1 2 -3 1; -3 2 $",
        ">S\n1 2 3 ;\n>D\n1 2 -3 1 ;\n-3 2 ;",
        ">S\n1 2 3\n>D\n1 2 -3 1;-3 2",
    ],
)
def test_other_ways_to_write_gene_orders(given):
    assert is_the_papers(read_pair(given.encode()))
    assert double_distance(*parse_genomes(given)).distance == 3


def test_names_that_only_look_labelled_stay():
    assert str(read_pair(b"S = [1a 1b x']  D = [1a 1b x'] [1a 1b x']").singular) == "[1a 1b x']"


def test_input_that_is_probably_not_what_it_seems(prepared):
    tables = noisy_tables(100, 1, 2)
    forward = re.sub("-\n", "+\n", tables.duplicated)
    assert (
        "All genes of poly are on the + strand"
        in prepared(tables[0], forward, tables[2]).warnings[0]
    )
    genes = " ".join(map(str, range(40)))
    assert not read_pair(f"S = [{genes}] D = [{genes}] [{genes}]".encode()).warnings
    pieces = re.sub(r"(\d[05]) ", r"\1] [", genes)
    assert (
        "scaffolds" in read_pair(f"S = [{genes}] D = [{pieces}] [{pieces}] ".encode()).warnings[-1]
    )


@pytest.mark.parametrize(
    "pack",
    [
        bytes,
        gzip.compress,
        partial(bz2.compress, compresslevel=1),
        partial(lzma.compress, preset=0),
    ],
    ids=["plain", "gzip", "bzip2", "xz"],
)
def test_a_streamed_annotation_is_read_as_a_whole_one(pack, monkeypatch):
    singular, duplicated, homologs, _ = noisy_tables(150, 2, 3)
    expected = read_pair(singular.encode(), duplicated.encode(), homologs.encode(), min_block=5)
    proteins = re.sub(r"Dg\d+", r"XP_\g<0>_1.1", homologs).encode()
    annotation = "".join(gff3(duplicated)).replace("\n", "\r\n").encode()
    packed = pack(annotation)
    monkeypatch.setattr(source, "_PIECE", 5000)
    monkeypatch.setattr(text, "_HEAD", 30_000)
    monkeypatch.setattr(text, "MAX_BYTES", 100_000)
    assert len(annotation) > 5 * text.MAX_BYTES
    assert plain(read_pair(singular.encode(), packed, proteins, min_block=5)) == plain(expected)
    last = annotation.count(b"\n") + 1
    with pytest.raises(InputError, match=f"line {last}: this is no row"):
        read_pair(singular.encode(), pack(annotation + b"chr1\tcut"), proteins)
    monkeypatch.setattr(source, "MAX_STREAMED", 200_000)
    with pytest.raises(InputError, match="too large"):
        read_pair(singular.encode(), packed, proteins)


def test_roles_that_are_not_named_come_from_the_header(prepared):
    header = "Chromosome\tBegin\tEnd\tSymbol\tGene ID\tOrientation\n"
    tables = (header + rows(genes, "{0}\t{1}\t{2}\t{3}\t{1}\t{4}") for genes in (OUT, POLY))
    assert is_the_papers(prepared(*tables, columns="id=Symbol"))


@pytest.mark.parametrize("form", ["{3}\t{0}\t{1}\t{2}\t{5}", "{3}\t{0[3]}\t{1}\t{2}\t{5}1"])
def test_a_headerless_table_whose_chromosomes_share_positions(form):
    out, poly, groups = noisy_tables(200, 4, 3, noise=Noise(scaffolds=0))[:3]
    moved = (rows(map(str.split, t.splitlines()), form) for t in (out, poly))
    pairs = (
        read_pair(*(text.encode() for text in (*tables, groups)), min_block=5)
        for tables in (moved, (out, poly))
    )
    assert len({str(pair.duplicated) for pair in pairs}) == 1


def test_a_description_with_brackets_leaves_a_table_a_table(prepared):
    signed = (with_strands(genes, "1", "-1") for genes in (OUT, POLY))
    tables = (rows(genes, "{0}\t{1}\t{2}\t{3}\t0\t{4}\tkinase") for genes in signed)
    assert is_the_papers(prepared(*(t.replace("kinase", "a ( b ) | c", 1) for t in tables)))


def test_one_long_row_makes_no_species():
    out, poly, groups = noisy_tables(400, 2, 4)[:3]
    texts = out, poly, groups + "OG\tSg1\tDg1\tSg2\tDg2\tSg3\n"
    assert read_pair(*(text.encode() for text in texts), min_block=5).coverage[2] > 0.8
