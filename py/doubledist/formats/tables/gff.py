"""From the features of a GFF3 or GTF file to its genes, each with all the ids that it goes by."""

import re
from collections import Counter
from collections.abc import Iterable
from urllib.parse import unquote

from ...survey import Locus
from ..text import Text, quote

_PREFIX = re.compile(r"^(gene|rna|cds|transcript|mRNA|CDS)[-:]")


def genes_and_aliases(
    text: Text, rows: Iterable[tuple[Locus, list[str]]]
) -> tuple[list[Locus], dict[str, str]]:
    """A gene is the top of a chain of parents, whether or not it has a row of its own."""
    places: dict[str, Locus] = {}
    parents: dict[str, str] = {}
    names: list[tuple[str, str]] = []
    for place, cells in rows:
        if not cells[2].endswith(("gene", "RNA", "transcript", "CDS")):
            continue
        attributes = _attributes(cells[2], ";".join(cells[8:]))
        parent = attributes.get("Parent", "")
        name = attributes.get("ID") or parent
        if not name:
            continue
        # A feature in several pieces repeats its id, but stays on its chromosome.
        first = places.setdefault(name, place)
        if cells[2] == "gene" and first.chromosome != place.chromosome:
            raise text.error(f"the id {quote(name)} is already on line {first.line}", place.line)
        if parent and parent != name:
            parents[name] = parent
        others = (attributes.get(key) for key in ("Name", "protein_id", "locus_tag"))
        names += ((other, name) for other in (_PREFIX.sub("", name), *others) if other)

    def top(name: str) -> str:
        for _ in range(4):  # CDS, transcript, gene; a bound, as parents could form a loop
            name = parents.get(name, name)
        return name

    genes: dict[str, Locus] = {}
    for name, place in places.items():
        gene = top(name)
        genes.setdefault(gene, places.get(gene, place)._replace(name=gene))
    owners = sorted({(alias, top(name)) for alias, name in names})
    claims = Counter(alias for alias, _ in owners)
    aliases = {alias: gene for alias, gene in owners if claims[alias] == 1}
    return list(genes.values()), aliases | {name: top(name) for name in places}


def _attributes(kind: str, column: str) -> dict[str, str]:
    if "gene_id " in column and not re.search(r"\b(ID|Parent)=", column):
        gtf = dict(re.findall(r'(\w+) "?([^";]+)', column))
        own = gtf.get("transcript_id", "") if kind != "gene" else ""
        return gtf | {"ID": own, "Parent": gtf.get("gene_id", "")}
    pairs = (part.partition("=") for part in column.split(";"))
    return {key.strip(): unquote(value.split(",")[0].strip()) for key, _, value in pairs}
