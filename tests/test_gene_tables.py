"""Gene tables as spreadsheets save them, and as tools write them that repeat a gene."""

import re

import pytest

from doubledist import InputError, read_pair
from doubledist.formats import tables
from doubledist.formats.source import Source
from doubledist.formats.tables import condensed
from doubledist.formats.text import decode
from tests.annotations import (
    GROUPS,
    OUT,
    PAIRS,
    POLY,
    features,
    is_the_papers,
    read_files,
    reading_of,
    rows,
)
from tests.support import seeded

FIRST = [("chrA", 100, 900, "pq1", "+"), *POLY[1:]]  # one gene lies below 1,000


def written(genes, form):
    return [(name, form(start), form(end), *rest) for name, start, end, *rest in genes]


def as_gff(genes):
    return features(genes, "gene ID=#")


def papers(poly, homologs=GROUPS):
    return read_files(out=rows(OUT), poly=poly, homologs=homologs)


@pytest.mark.parametrize("table", [rows, as_gff])
@pytest.mark.parametrize(
    "form",
    [
        lambda x: f"{x:,}",
        lambda x: f"{x:,}".replace(",", "."),
        lambda x: f"{x:.3f}",
        lambda x: f"{x:.3f}".replace(".", ","),
        lambda x: f"{x:,.2f}",
        lambda x: f"{x:.6f}",
        lambda x: f"{x // 100}e2",
        lambda x: f"{x:.4E}".replace(".", ","),
    ],
)
def test_positions_are_read_for_what_they_are(table, form):
    _, poly = reading_of(out=rows(OUT), poly=table(written(FIRST, form)), homologs=GROUPS).tables
    assert [gene[1:4] for gene in poly.genes.values()] == [gene[:3] for gene in FIRST]


@pytest.mark.parametrize("table", [rows, as_gff])
@pytest.mark.parametrize("how_many", [1, 6])
def test_a_fraction_is_named_as_the_cause(table, how_many):
    poly = table(written(POLY[:how_many], lambda x: f"{x}.5") + POLY[how_many:])
    with pytest.raises(InputError, match=r"must be a whole number, and '1000\.5' is none"):
        papers(poly)
    with pytest.raises(InputError, match="must be a whole number"):
        read_pair(poly.encode(), poly.encode(), GROUPS.encode())


def test_positions_that_a_spreadsheet_has_rounded_are_told():
    pair = papers(rows(written(POLY, "{:.2E}".format)))
    assert any("such as 1.00E+03 have been rounded" in note for note in pair.notes)


@pytest.mark.parametrize("rest", ["#\t1", "#\t0", "#\t.", "#\t812\tkinase", "0\t1\t#", "#\t1\t1"])
@pytest.mark.parametrize("signs", [("+", "-"), ("1", "-1")])
def test_strands_beside_the_usual_column(rest, signs):
    genes = [(*place, signs["+-".index(strand)]) for *place, strand in POLY]
    assert is_the_papers(papers(rows(genes, "{0}\t{1}\t{2}\t{3}\t" + rest.replace("#", "{4}"))))


def in_pieces(genes, name):
    return [
        (chromosome, start + 300 * i, start + 300 * i + 200, name.format(gene, i), strand)
        for chromosome, start, _, gene, strand in genes
        for i in range(3)
    ]


@pytest.mark.parametrize("name", ["{}", "{}.cds{}", "{}:exon:{}", "{}_cds_{}_0_chr_A_601_f"])
@pytest.mark.parametrize("beside", [[], POLY], ids=["alone", "beside their genes"])
def test_a_row_for_each_cds_is_no_gene(name, beside):
    for rng in seeded(5):
        lines = in_pieces(POLY, name) + beside
        rng.shuffle(lines)
        _, poly = reading_of(out=rows(OUT), poly=rows(lines), homologs=GROUPS).tables
        assert sorted(poly.genes) == [gene[3] for gene in POLY]
        assert is_the_papers(papers(rows(lines)))


def test_pieces_of_isoforms_and_a_gene_in_an_intron():
    inside = [("chrA", 1210, 1290, "tRNA", "+")]
    lines = in_pieces(POLY, "{}.t1") + in_pieces(POLY, "{}.t2") + inside
    pair = papers(rows(lines), re.sub(r"pq\d", r"\g<0>.t2", GROUPS))
    assert is_the_papers(pair)
    assert "6 of the 7 genes" in pair.summary


@pytest.mark.parametrize("far", [[], in_pieces(POLY[1:], "{}")], ids=["genes", "pieces"])
def test_an_id_in_two_places_of_a_chromosome_is_no_gene_in_pieces(far):
    again = ("chrA", 5_000_000, 5_000_900, "pq1", "+")
    with pytest.raises(InputError, match="the id 'pq1' is already on line 1"):
        papers(rows([POLY[0], again, *(far or POLY[1:])]))


def test_all_features_of_a_gff_as_bed():
    kinds = "gene ID=#", "mRNA ID=t#;Parent=#", "exon ID=e#;Parent=t#", "CDS ID=c#;Parent=t#"
    bed = "".join(
        f"{c}\t{int(start) - 1}\t{end}\t{about[3:7]}\t.\t{strand}\t.\t{kind}\t.\t{about}\n"
        for c, _, kind, start, end, _, strand, _, about in map(
            str.split, features(POLY, *kinds).splitlines()
        )
    )
    _, poly = reading_of(out=rows(OUT), poly=bed, homologs=GROUPS).tables
    assert [gene[:4] for gene in poly.genes.values()] == [(g[3], *g[:3]) for g in POLY]


def refseq(genes, suffix=""):
    return features(
        genes,
        f"gene ID=gene-#{suffix};Name=#",
        f"mRNA ID=rna-XM_#.1{suffix};Parent=gene-#{suffix};Name=XM_#.1",
        f"CDS ID=cds-XP_#.1{suffix};Parent=rna-XM_#.1{suffix};protein_id=XP_#.1",
    )


def on(sequence, genes):
    return [(sequence, *gene[1:]) for gene in genes]


def region(sequence, about):
    return f"{sequence}\tRefSeq\tregion\t1\t9999\t.\t+\t.\tID={sequence}:1..9999;{about}\n"


ONLY_THERE = [("", 8000 + i, 8000 + i, f"allele{i}", "+") for i in range(5)]


@pytest.mark.parametrize("ids", ["XP_#.1", "XM_#.1", "#", "gene-#"])
@pytest.mark.parametrize("suffixes", [("", "-2"), ("-2", ""), ("", "")])
@pytest.mark.parametrize(
    ("sequence", "about", "own"),
    [
        ("NW_1.1", "", []),
        ("chrA_KI1v1_alt", "", ONLY_THERE[:1]),
        ("patch7", "chromosome=A;genome=genomic;map=1p36", ONLY_THERE),
    ],
)
def test_alternate_loci_cost_a_chromosome_no_gene(sequence, about, own, suffixes, ids):
    first, second = suffixes
    unplaced = region("NW_2.1", "chromosome=Unknown;genome=genomic")
    unplaced += refseq([("NW_2.1", 1, 9, "stray", "+")])
    content = refseq(POLY[:2], first) + refseq(POLY[2:]) + unplaced
    content += region(sequence, about) + refseq(on(sequence, POLY[:2] + own), second)
    homologs = re.sub(r"pq\d", lambda name: ids.replace("#", name[0]), GROUPS)
    for rng in seeded(4):
        lines = content.splitlines(keepends=True)
        rng.shuffle(lines)
        pair = papers("".join(lines), homologs)
        assert is_the_papers(pair)
        assert "6 of the 7 genes" in pair.summary
        assert f"set aside ({sequence}); their genes that repeat those of a chromosome: 2" in str(
            pair.notes
        )


def test_an_unplaced_scaffold_loses_only_the_gene_that_it_repeats():
    scaffold = region("NT_1.1", "chromosome=A;genome=genomic;map=unlocalized")
    pair = papers(refseq(POLY) + scaffold + refseq(on("NT_1.1", POLY[:1] + ONLY_THERE), "-2"))
    assert "6 of the 11 genes" in pair.summary


def test_an_alternate_locus_in_a_bed():
    assert is_the_papers(papers(rows(on("chrA_alt", POLY[:2]) + POLY)))


ORIGINAL = {copy: gene for gene, copy in map(str.split, PAIRS.splitlines())}
LIFTED = [(*gene[:3], ORIGINAL[gene[3]], gene[4]) for gene in POLY]
NUMBERED = [*LIFTED[:3], *((*gene[:3], gene[3] + "_1", gene[4]) for gene in LIFTED[3:])]


def liftoff(genes, *kinds):
    content = features(genes, *(kinds or ["gene ID=#", "mRNA ID=t#;Parent=#", "exon Parent=t#"]))
    return re.sub(r"(?m)^(\S+)\t\.", r"\1\tLiftoff", content)


def liftoff_gtf(genes):
    return liftoff(genes, 'gene gene_id "#";', 'exon gene_id "#"; transcript_id "t#";')


@pytest.mark.parametrize("genes", [LIFTED, NUMBERED], ids=["same ids", "numbered copies"])
@pytest.mark.parametrize("table", [liftoff, liftoff_gtf, rows])
def test_lifted_ids_need_no_homology_table(table, genes):
    for poly in table(genes), table(genes[::-1]), condensed_form(table(genes)):
        pair = read_files(out=as_gff(OUT), poly=poly)
        assert is_the_papers(pair)
        assert "genes with the same id are one family" in str(pair.notes)


def condensed_form(content):
    text = decode(Source("poly", content))
    format = tables.detect(text, expected=True)
    return condensed.write(tables.read(text, format), format)


def test_ids_that_merely_count_alike_are_no_families():
    out, poly = (re.sub("ow|pq", "g", as_gff(genes)) for genes in (OUT, POLY))
    with pytest.raises(InputError, match="need a homology table"):
        reading_of(out=out, poly=poly)
    with pytest.raises(InputError, match="need a homology table"):
        reading_of(out=as_gff(OUT), poly=liftoff(POLY))
    lifted = reading_of(out=as_gff(OUT), other=condensed_form(liftoff(OUT)))
    assert all(table.families for table in lifted.tables)


ANCESTRAL_GENES = ["A0.1 ENS7 pq1 pq4", "A0.2.a pq6 pq2", "A0.3 pq3 ENS9 pq5"]


@pytest.mark.parametrize("homologs", [None, "\n".join(ANCESTRAL_GENES)])
@pytest.mark.parametrize("block", ["CAR_1", "1"])
def test_an_ancestor_of_agora(block, homologs):
    ancestor = "".join(f"{block}\t{i}\t{i + 1}\t1\t{g}\n" for i, g in enumerate(ANCESTRAL_GENES))
    poly = rows(POLY, "{0}\t{1}\t{2}\t{4}1\tENSP{1} {3}").replace("+", "")
    for content in ancestor, condensed_form(ancestor):
        pair = read_files(anc=content, poly=poly, homologs=homologs)
        assert is_the_papers(pair)
        assert str(pair.singular) == "[A0.1 A0.2.a A0.3]"
        assert "match no gene" not in str(pair.notes)
