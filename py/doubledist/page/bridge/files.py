"""The role of each of the user's files, as the page says it beside the file's name."""

from collections.abc import Mapping, Sequence

from ...formats import tables as gene_tables
from ...formats.detect import detect
from ...formats.homologs import is_homology_table
from ...formats.reading import Reading, can_be_streamed
from ...formats.saved.json_text import Json
from ...formats.source import Source
from ...formats.text import Text, decode
from ...model.comparison import Comparison
from ...model.words import first_few
from ...pairing.parts import part_names

_GENE_TABLE = "gene table"
_HOMOLOGS = "homologs"
_MOST_NAMED = 3  # genomes of one file


def about_files(sources: Sequence[Source], reading: Reading, comparison: Comparison | None) -> Json:
    """What each file has given: to the comparison, if one could be made."""
    letters = {}
    if comparison:
        names = [member.name for member in comparison.members]
        pair = ("S₁", "S₂") if comparison.duplicated.copies == 1 else ("S", "D")
        letters = dict(zip(names, pair, strict=True))
        known = [each.name for each in reading.tables or reading.genomes]
        if len(known) > 2 and names[1] not in known:  # D came in parts
            letters |= dict.fromkeys(part_names(names[1]), letters.pop(names[1]))
    files = [source.name for source in sources]
    roles = []
    for number, file in enumerate(files):
        genomes = _genomes_in(file, reading, letters)
        if files.count(file) == len(genomes):  # such as two genomic.gff, with a genome each
            genomes = [genomes[files[:number].count(file)]]
        gifts = [_gift(genomes, reading, letters)] if genomes else []
        if reading.homology and reading.homology.text.name == file:
            gifts.append(_HOMOLOGS)
        roles.append(", and ".join(gifts))
    return {"roles": roles, "hasTables": bool(reading.tables)}


def about_incomplete_files(sources: Sequence[Source]) -> Json:
    """Which of them are tables. No more is known until the rest of the files has come."""
    roles = [_kind_of_table(decode(source, can_be_streamed)) for source in sources]
    return {"roles": roles, "hasTables": any(roles)}


def _kind_of_table(text: Text) -> str:
    if detect(text) in gene_tables.FORMATS:
        return _GENE_TABLE
    return _HOMOLOGS if is_homology_table(text) else ""


def _genomes_in(file: str, reading: Reading, letters: Mapping[str, str]) -> list[str]:
    """The names of the genomes that were read from the files of this name."""
    if reading.saved:
        return [genome.name for genome in reading.genomes]
    tables = [table.name for table in reading.tables if table.text.name == file]
    if tables and len(reading.tables) == 1 and letters:  # it was split into its two species
        return list(letters)
    return tables + [g.name for g in reading.genomes if g.origin and g.origin.source == file]


def _gift(genomes: Sequence[str], reading: Reading, letters: Mapping[str, str]) -> str:
    """Such as "gene table of D (maize)". `letters` are those of the genomes that are compared."""
    kind = "gene order"
    if reading.tables:
        kind = _GENE_TABLE
    elif reading.saved:
        kind = "saved result"
    used = [
        letter if name == letter else f"{letter} ({name})"
        for name, letter in letters.items()
        if name in genomes
    ]
    if used:
        return f"{kind} of {' and '.join(used)}"
    unused = ", not used" if letters else ""
    return f"{kind} of {first_few(genomes, _MOST_NAMED)}{unused}"
