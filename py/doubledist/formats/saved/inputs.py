"""The ``input`` of a saved file: all of a comparison except its gene orders.

With losses, or more than two copies, each genome from an annotation also has its positions:

    "loci"   every gene that was read, as "id<tab>chromosome<tab>start<tab>end"
    "used"   the numbers of the loci that the genome's genes lie at, as "0 1 4"
"""

from collections.abc import Sequence
from dataclasses import replace
from urllib.parse import unquote

from ...model.comparison import Comparison, Located, pair_of
from ...model.copies import checked_copies, one_multiplication_note, with_multiplication_note
from ...model.genome import Chromosome, Genome, count_chromosomes, count_genes
from ...model.survey import Locus, Survey, Synteny
from .. import unimog
from .json_text import Damaged, Json


def describe(comparison: Comparison) -> Json:
    """What was read, without the long lists. The page is told the same."""
    genomes = [_describe_genome(member.genome) for member in comparison.members]
    copies = comparison.duplicated.copies
    fields = {
        "formats": list(comparison.formats),
        "families": comparison.count_families(),
        "copies": copies,
        "genomes": genomes,
        "notes": list(with_multiplication_note(comparison.notes, copies)),
        "summary": comparison.summary,
        "warnings": list(comparison.warnings),
        "losses": comparison.losses,
        "min_block": comparison.min_block,
        "coverage": list(comparison.coverage),
    }
    if comparison.suggested_copies:
        fields["suggested_copies"] = comparison.suggested_copies
    return fields


def _describe_genome(genome: Genome) -> Json:
    linear, circular = count_chromosomes(genome)
    return {
        "name": genome.name,
        "genes": count_genes(genome),
        "linear": linear,
        "circular": circular,
    }


def as_unimog(genome: Genome) -> str:
    """A gene order as the saved formats hold it. `verbatim.genomes_in` reads it back."""
    return unimog.write(genome.name, genome.chromosomes, "unimog", names=False)


def write(comparison: Comparison, has_ancestors: bool) -> Json:
    """The ``input`` of a pair."""
    fields = describe(comparison)
    with_positions = comparison.losses or comparison.duplicated.copies > 2
    for about, member in zip(fields["genomes"], comparison.members, strict=True):
        names = [chromosome.name for chromosome in member.genome.chromosomes]
        about["chromosomes"] = names if any(names) else []
        if with_positions and member.survey:
            about |= _write_survey(member.survey)
            if synteny := member.survey.synteny:
                fields["blocks"] = list(synteny.sizes)
                fields["left_out"] = " ".join(f"{i} {j}" for i, j in synteny.left_out)
    if has_ancestors or not comparison.guide:
        fields["guided"] = comparison.guide is not None
    return fields


def read(fields: Json, genomes: Sequence[Genome], copies: int, losses: bool) -> Comparison:
    """The comparison of these gene orders. Fields that came after version 1 may be missing."""
    singular, duplicated = (
        Located(_with_names(genome, about), survey=_read_survey(about, count_genes(genome)))
        for genome, about in zip(genomes, fields["genomes"], strict=True)
    )
    min_block = int(fields["min_block"]) if fields.get("min_block") else None
    # An ancestor in the place of S has no loci, and then the blocks were not kept.
    if min_block and singular.survey and duplicated.survey:
        synteny = _read_synteny(fields, min_block, singular.survey, duplicated.survey)
        duplicated = replace(duplicated, survey=duplicated.survey._replace(synteny=synteny))
    first, second = pair_of(singular, duplicated, copies)
    suggested = fields.get("suggested_copies")
    notes = (str(note) for note in fields["notes"] if note != one_multiplication_note(copies))
    return Comparison(
        (replace(first, is_inferred=fields.get("guided") is False), second),
        losses=losses,
        min_block=min_block,
        coverage=tuple(map(float, fields.get("coverage", ()))),
        summary=str(fields.get("summary", "")),
        notes=tuple(notes),
        warnings=tuple(map(str, fields.get("warnings", ()))),
        suggested_copies=checked_copies(suggested) if suggested else None,
    )


def _with_names(genome: Genome, about: Json) -> Genome:
    """The genome under its exact names, which UniMoG cannot always hold."""
    names = about["chromosomes"] or [""] * len(genome.chromosomes)
    chromosomes = (
        Chromosome(chromosome.genes, chromosome.circular, str(name))
        for chromosome, name in zip(genome.chromosomes, names, strict=True)
    )
    return Genome(str(about["name"]), tuple(chromosomes))


def _write_survey(survey: Survey) -> Json:
    """A genome's fields ``loci``, ``used`` and ``unit``.

    A row is split from its end, so only a tab in a chromosome's name needs an escape.
    """
    is_escaped = any("\t" in name for name in {locus.chromosome for locus in survey.loci})
    rows = []
    for name, chromosome, start, end, *_ in survey.loci:
        if is_escaped:
            chromosome = chromosome.replace("%", "%25").replace("\t", "%09")
        rows.append(f"{name}\t{chromosome}\t{start}\t{end}")
    fields = {
        "loci": rows,
        "used": " ".join(map(str, survey.used)),
        "unit": "bp" if survey.in_bases else "genes",
    }
    return fields | {"escaped": True} if is_escaped else fields


def _read_survey(about: Json, genes: int) -> Survey | None:
    if "loci" not in about:
        return None
    is_escaped = about.get("escaped", False)
    # Release 0.2.0 wrote such names with no escape. The list of chromosomes tells where they start.
    unescaped = [] if is_escaped else [name for name in about["chromosomes"] if "\t" in name]
    loci = []
    for row in about["loci"]:
        gene, start, end = row.rsplit("\t", 2)
        name, chromosome = _split_off_chromosome(gene, unescaped)
        chromosome = unquote(chromosome) if is_escaped else chromosome
        loci.append(Locus(name, chromosome, int(start), int(end)))
    used = _locus_numbers(about["used"].split(), len(loci))
    if len(used) != genes:
        raise Damaged("a gene lacks its place")
    return Survey(loci, used, in_bases=about["unit"] == "bp")


def _split_off_chromosome(gene: str, names_with_tabs: list[str]) -> tuple[str, str]:
    """The id and the chromosome in ``id<tab>chromosome``."""
    for chromosome in names_with_tabs:
        if gene.endswith(f"\t{chromosome}"):
            return gene.removesuffix(f"\t{chromosome}"), chromosome
    name, chromosome = gene.rsplit("\t", 1)
    return name, chromosome


def _read_synteny(fields: Json, min_block: int, singular: Survey, duplicated: Survey) -> Synteny:
    left_out = fields["left_out"].split()  # a locus of S and a locus of D, in turn
    in_s = _locus_numbers(left_out[0::2], len(singular.loci))
    in_d = _locus_numbers(left_out[1::2], len(duplicated.loci))
    sizes = list(map(int, fields["blocks"]))
    if sum(sizes) != len(duplicated.used) or min(sizes) < 1:
        raise Damaged("the blocks do not add up to the genes")
    return Synteny(min_block, sizes, list(zip(in_s, in_d, strict=True)))


def _locus_numbers(words: list[str], loci: int) -> list[int]:
    numbers = list(map(int, words))
    if not all(0 <= number < loci for number in numbers):
        raise Damaged("there is no such gene")
    return numbers
