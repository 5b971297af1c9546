"""Annotations with the bulk of real ones, for tests and benchmarks."""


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
