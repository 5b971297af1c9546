"""Annotations for tests and benchmarks: of the paper's pair, and with the bulk of real ones."""

import math
import re

from doubledist import Pair
from doubledist.formats.reading import read
from doubledist.formats.source import Source
from doubledist.pairing import prepare
from doubledist.pairing.options import Options

# The paper's pair, as chromosome, start, end, id and strand.
OUT = [("chr1", 1000 * i, 1000 * i + 900, f"ow{i}", "+") for i in (1, 2, 3)]
POLY = [
    (chromosome, 1000 * i, 1000 * i + 900, f"pq{i}", strand)
    for i, (chromosome, strand) in enumerate(
        zip(["chrA"] * 4 + ["chrB"] * 2, "++-+-+", strict=True), 1
    )
]
GROUPS = "Orthogroup\tout\tpoly\nOG1\tow1\tpq1, pq4\nOG2\tow2\tpq2, pq6\nOG3\tow3\tpq3, pq5\n"
PAIRS = "ow1\tpq1\now1\tpq4\now2\tpq2\now2\tpq6\now3\tpq3\now3\tpq5\n"


def rows(genes, form="{0}\t{1}\t{2}\t{3}\t0\t{4}"):
    """A row for each gene, as BED unless `form` puts the five fields otherwise."""
    return "".join(form.format(*gene) + "\n" for gene in genes)


def features(genes, *kinds):
    """A GFF with these rows for each gene, such as "mRNA ID=t#;Parent=#", where # is its id."""
    forms = []
    for kind in kinds:
        type, attributes = kind.replace("#", "{3}").split(" ", 1)
        forms.append("\t".join(["{0}", ".", type, "{1}", "{2}", ".", "{4}", ".", attributes]))
    return rows(genes, "\n".join(forms))


def is_the_papers(pair):
    """Whether it is the paper's pair, once the families are numbered along S."""
    numbers = {gene.lstrip("-"): str(i) for i, gene in enumerate(pair.singular.genes(), 1)}
    found = re.sub(
        r"[^-\s\[\]][^\s\]]*", lambda m: numbers[m[0]], f"{pair.singular} {pair.duplicated}"
    )
    return found == "[1 2 3] [1 2 -3 1] [-3 2]"


def reading_of(homologs=None, **files):
    """What is read of files with these names and contents."""
    sources = [Source(name, content) for name, content in files.items()]
    return read(sources, table=homologs and Source("homologs", homologs))


def read_files(min_block=None, **files):
    """The pair that is made of them."""
    made = prepare(reading_of(**files), Options(min_block=min_block))
    return Pair(
        made.singular.genome, made.duplicated.genome, notes=made.notes, summary=made.summary
    )


def hit(query, subject, score):
    """A row of BLAST's -outfmt 6."""
    return f"{query}\t{subject}\t87.500\t312\t39\t2\t1\t310\t4\t315\t1.52e-87\t{score}\n"


def all_against_all(groups, size, rng):
    """So many hits or more: strong ones within each orthogroup, and weak ones between any genes."""
    families = [re.findall(r"[SD]g\d+", line) for line in groups.splitlines()]
    genes = [gene for family in families for gene in family]
    weak = size - sum(len(family) ** 2 for family in families)
    for family in families:
        for gene in family:
            for other in family:
                yield hit(gene, other, 1000 if other == gene else rng.randint(500, 900))
            for other in rng.choices(genes, k=math.ceil(weak / len(genes))):
                yield hit(gene, other, rng.randint(400, 3000) / 10)


def gff3(bed, isoforms=2, exons=6):
    """The genes of a BED as NCBI writes them. A gene's proteins are XP_<id>_<isoform>.1."""
    yield "##gff-version 3\n"
    for row in bed.splitlines():
        chromosome, start, end, name, _, strand = row.split()
        line = f"{chromosome}\tGnomon\t{{}}\t{start}\t{end}\t.\t{strand}\t.\t{{}}\n".format
        about = f"Dbxref=GeneID:{name};gbkey=mRNA;gene={name};product=a protein%2C variant"
        yield line("gene", f"ID=gene-{name};Name={name};gene_biotype=protein_coding")
        for i in range(isoforms):
            rna, protein = f"XM_{name}_{i}.1", f"XP_{name}_{i}.1"
            yield line("mRNA", f"ID=rna-{rna};Parent=gene-{name};Name={rna};{about}")
            for j in range(exons):
                yield line("exon", f"ID=exon-{rna}-{j};Parent=rna-{rna};{about}")
            yield exons * line(
                "CDS", f"ID=cds-{protein};Parent=rna-{rna};{about};protein_id={protein}"
            )
