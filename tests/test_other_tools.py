"""What AnchorWave, BioMart and GENESPACE write, and blocks that list a gene more than once."""

import re

import pytest

from doubledist import InputError, double_distance
from tests.annotations import OUT, PAIRS, POLY, is_the_papers, read_files, reading_of, rows

GENES = {gene[3]: gene for gene in OUT + POLY}
PLACED_PAIRS = [[GENES[name] for name in pair.split()] for pair in PAIRS.splitlines()]


def table(*lines):
    return "".join("\t".join(map(str, cells)) + "\n" for cells in lines)


def names(reading):
    return {each.name: len(each.genes) for each in reading.tables}


def anchors(pairs):
    lines = [
        ["#anchorwave proali -i ref.gff3 -r data/one.fa -s other.fasta -n pair.anchors"],
        [
            "refChr",
            "referenceStart",
            "referenceEnd",
            "queryChr",
            "queryStart",
            "queryEnd",
            "strand",
            "gene",
        ],
    ]
    for shift, (reference, query) in enumerate(pairs):
        chromosome, start, end, *_ = query
        strand = "+" if reference[4] == query[4] else "-"
        lines += [
            ["#block begin"],
            [*reference[:3], chromosome, start + shift, end, strand, reference[3]],
            [reference[0], 950, 949, chromosome, 950, 990, "+", "interanchor"],
            [reference[0], 10, 90, chromosome, 10, 90, "+", "localAlignment_1_10_90"],
        ]
    return table(*lines)


@pytest.mark.parametrize("step", [1, -1], ids=["S is the reference", "D is the reference"])
def test_anchorwave(step):
    content = anchors([pair[::step] for pair in PLACED_PAIRS])
    assert names(reading_of(pair=content)) == dict(
        zip(("one", "other"), (3, 6)[::step], strict=True)
    )
    pair = read_files(pair=content)
    assert double_distance(pair.singular, pair.duplicated, 2).distance == 4
    assert double_distance(pair.singular, pair.duplicated, 6).distance == 3
    assert "stretches between genes are not used: 12" in str(pair.notes)


def test_anchorwave_s_errors():
    content = anchors(PLACED_PAIRS)
    with pytest.raises(InputError, match="line 27: this is no row of AnchorWave's anchors"):
        reading_of(pair=content + "chr1\t5\n")
    for name in "third", "homologs":
        with pytest.raises(InputError, match="holds both genomes; give it alone"):
            reading_of(out=rows(OUT), poly=rows(POLY), **{name: content})


OF_THE_SITE = (
    "Chromosome/scaffold name,Gene start (bp),Gene end (bp),Gene stable ID,Strand",
    "# chromosome/scaffold name,# chromosome/scaffold start (bp),# chromosome/scaffold end (bp),"
    "# gene stable ID,# homology type",
)
OF_BIOMART_IN_R = (
    "chromosome_name,start_position,end_position,ensembl_gene_id,strand",
    "#_homolog_chromosome,#_homolog_chrom_start,#_homolog_chrom_end,#_homolog_ensembl_gene,"
    "#_homolog_orthology_type",
)


def mart(headers, pairs, species=("Zebra fish",)):
    own, of_homolog = headers
    header = ",".join([own, *(of_homolog.replace("#", name) for name in species)]).split(",")
    return table(header, *([*gene, *homolog[:4], "ortholog_one2many"] for gene, homolog in pairs))


@pytest.mark.parametrize("headers", [OF_THE_SITE, OF_BIOMART_IN_R])
@pytest.mark.parametrize("blank", ["", "NA"])
def test_biomart(headers, blank):
    lonely = ("chr1", 9000, 9900, "ow9", "+"), (blank,) * 4
    content = mart(headers, [*PLACED_PAIRS, lonely, *PLACED_PAIRS])
    assert names(reading_of(mart=content)) == {"mart": 4, "Zebra fish": 6}
    found = reading_of(mart=content).homology.rows()
    assert table(*(cells for _, cells in found)) == PAIRS + "ow9\t\n"
    assert is_the_papers(read_files(out=rows(OUT), poly=rows(POLY), homologs=content))
    assert is_the_papers(read_files(out=rows(OUT), poly=rows(POLY), mart=content))
    with pytest.raises(InputError, match="line 2: the gene 'pq1' has no position"):
        reading_of(mart=content.replace("chrA\t1000", "chrA\t"))


def test_biomart_with_the_homologs_of_two_species():
    pairs = [((*gene, "7", 1, 9, "x" + gene[3], ""), homolog) for gene, homolog in PLACED_PAIRS]
    content = mart(OF_THE_SITE, pairs, species=("Gar", "Carp"))
    assert names(reading_of(mart=content)) == {"mart": 3, "Gar": 3, "Carp": 6}


WIDE = table(
    [
        "pgID",
        "interpChr",
        "interpOrd",
        "og",
        "repGene",
        "genome",
        "chr",
        "start",
        "end",
        "third",
        "out",
        "poly",
    ],
    [1, "chr1", 1, 7, "pq1", "poly", "chrA", 1000, 1900, "x1", "ow1", "pq1|pq4+"],
    [2, "chr1", 2, 8, "ow2", "out", "chr1", 2000, 2900, "", "ow2", "pq2*|pq6"],
    [3, "chr1", 3, 9, "x3", "third", "5", 3000, 3900, "x3|x4", "ow3*", "pq3|pq5"],
)
LONG = table(
    [
        "ofID",
        "pgID",
        "interpChr",
        "interpOrd",
        "pgRepID",
        "genome",
        "og",
        "flag",
        "id",
        "chr",
        "start",
        "end",
        "ord",
    ],
    *(
        ["0_1", pair[0][3][2], "chr1", 1, "0_1", genome, 7, "PASS", gene[3], *gene[:3], 1]
        for pair in PLACED_PAIRS
        for genome, gene in zip(("out", "poly"), pair, strict=True)
    ),
)


@pytest.mark.parametrize("content", [WIDE, LONG], ids=["wide", "long"])
@pytest.mark.parametrize("name", ["homologs", "unnamed"])
def test_the_pangenes_of_genespace(content, name):
    pair = read_files(out=rows(OUT), poly=rows(POLY), **{name: content})
    assert is_the_papers(pair)
    assert not re.search("match no gene|spelled|repGene", str(pair.notes))


@pytest.mark.parametrize(
    ("title", "row"), [("###", "{}\t{}\t90"), ("## Alignment 0", "  0-  0:\t{}\t{}\t1e-50")]
)
def test_a_pair_in_two_blocks_counts_once(title, row):
    block = "".join([title, "\n", rows(map(str.split, PAIRS.splitlines()), row)])
    reading = reading_of(out=rows(OUT), poly=rows(POLY), homologs=3 * block)
    assert table(*(cells for _, cells in reading.homology.rows())) == PAIRS


def test_a_gene_that_synmap_lists_again_counts_once():
    def cells(genome, gene, isoform):
        chromosome, start, end, name, _ = gene
        return genome, f"{chromosome}||{start}||{end - isoform}||{name}.{isoform}||1"

    lines = ([*cells("a1", s, i), *cells("b2", d, i)] for s, d in PLACED_PAIRS for i in (1, 1, 2))
    reading = reading_of(synmap=table(*lines))
    assert names(reading) == {"a1": 3, "b2": 6}
    assert len(reading.homology.groups) == 6
