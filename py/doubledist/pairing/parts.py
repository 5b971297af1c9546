"""A genome that comes in parts, one for each subgenome, as `--duplicated A,B` says.

The parts often number their chromosomes alike, and sometimes their genes. Such names get the
part's *tag*: chr1 of polyA and of polyB become chr1_A and chr1_B.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..formats.placed import STRANDS
from ..formats.tables import GeneTable
from ..formats.text import Text
from ..model.comparison import Located
from ..model.genome import Genome

SEPARATOR = ","  # of the parts, in the name of the whole

NewNames = dict[str, str]  # for one part: the names in the whole, by its own


def part_names(name: str) -> list[str]:
    """The names that an option lists.

    >>> part_names("polyA, polyB")
    ['polyA', 'polyB']
    """
    return [part.strip() for part in name.split(SEPARATOR)]


def name_of_whole(parts: Sequence[Located | GeneTable]) -> str:
    """As the user chose it, so that the same option finds it in a saved result."""
    return SEPARATOR.join(part.name for part in parts)


def distinct_names(parts: Sequence[str], sizes: Sequence[Counter[str]]) -> list[NewNames]:
    """Names that no two parts share. `sizes` has, for each part, the genes under each name.

    If the shared names hold most genes, all names get a tag, so that they read alike.

    >>> distinct_names(["polyA", "polyB"], [Counter(chr1=9, chr2=5), Counter(chr1=8)])
    [{'chr1': 'chr1_A', 'chr2': 'chr2_A'}, {'chr1': 'chr1_B'}]
    >>> distinct_names(["polyA", "polyB"], [Counter(A1=9, Un=1), Counter(B1=8, Un=1)])
    [{'A1': 'A1', 'Un': 'Un_A'}, {'B1': 'B1', 'Un': 'Un_B'}]
    """
    if len(parts) == 1:  # the usual case, and these may be the ids of all genes
        return [{name: name for name in sizes[0]}]
    holders = Counter(name for of_part in sizes for name in of_part)
    shared = {name for name, count in holders.items() if count > 1}
    tags = _tags(parts)
    under_shared = sum(of_part[name] for of_part in sizes for name in shared)
    is_common = 2 * under_shared > sum(of_part.total() for of_part in sizes)
    is_taken = any(f"{name}_{tag}" in holders for name in shared for tag in tags)
    tagged = holders.keys() if is_common or is_taken else shared
    return [
        {name: f"{name}_{tag}" if name in tagged else name for name in of_part}
        for of_part, tag in zip(sizes, tags, strict=True)
    ]


def _tags(parts: Sequence[str]) -> list[str]:
    """What tells the names of the parts apart: each without the start that all have."""
    start = len(common_start(parts))
    tags = [part[start:].lstrip("-_. ") for part in parts]
    return tags if all(tags) and len(set(tags)) == len(tags) else list(parts)


def common_start(names: Iterable[str]) -> str:
    """The longest prefix of all these names."""
    common = ""
    for letters in zip(*names, strict=False):
        if len(set(letters)) > 1:
            break
        common += letters[0]
    return common


def joined_orders(parts: Sequence[Located], chromosomes: Sequence[NewNames]) -> Located:
    """One gene order of all the parts' chromosomes, under their new names."""
    if len(parts) == 1:
        return parts[0]
    renamed = tuple(
        replace(chromosome, name=names[chromosome.name])
        for part, names in zip(parts, chromosomes, strict=True)
        for chromosome in part.genome.chromosomes
    )
    return Located(Genome(name_of_whole(parts), renamed))


def numbered(part: Located) -> Located:
    """With numbers for the chromosomes that have no name, which can then show their part."""
    chromosomes = tuple(
        replace(chromosome, name=chromosome.name or str(number))
        for number, chromosome in enumerate(part.genome.chromosomes, 1)
    )
    return replace(part, genome=replace(part.genome, chromosomes=chromosomes))


def joined_tables(
    parts: Sequence[GeneTable], chromosomes: Sequence[NewNames], ids: Sequence[NewNames]
) -> GeneTable:
    """One table of where all the parts' genes lie. It has strands only if each part has."""
    if len(parts) == 1:
        return parts[0]
    files = " or ".join(dict.fromkeys(part.text.name for part in parts))
    whole = GeneTable(Text(files, ""), name_of_whole(parts))
    has_strands = all(any(gene.strand in STRANDS for gene in each.genes.values()) for each in parts)
    for part, new_chromosome, new_id in zip(parts, chromosomes, ids, strict=True):
        for name, gene in part.genes.items():
            whole.genes[new_id[name]] = gene._replace(
                name=new_id[name],
                chromosome=new_chromosome[gene.chromosome],
                strand=gene.strand if has_strands else "",
            )
        whole.circular |= {new for name, new in new_chromosome.items() if name in part.circular}
    return whole
