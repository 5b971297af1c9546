"""Reading a saved result: the JSON that `solve --json` prints and the page downloads.

The genomes are those of the witnesses, without the a and b.
"""

import json
from typing import Any, NamedTuple

from ..errors import InputError
from ..genome import Chromosome, Genome, family
from ..measure import parse_k
from . import unimog
from .text import Text

FORMAT, VERSION = "doubledist-result", 1
_TRUST = "saved results are rescored; for k above 6 their lower bounds are as they were saved"


class Answer(NamedTuple):
    """A claim, which is believed only once its witness is rescored."""

    k: float
    distance: float
    lower_bound: float
    switches: str  # as `graph.ambiguous.switches` writes them
    witness: str


def read(text: Text) -> tuple[list[Genome], list[Answer]]:
    try:
        saved = json.loads(text.content) if _is_shallow(text.content) else {}
    except json.JSONDecodeError as error:
        raise text.error(f"this JSON is damaged or cut short: {error.msg}", error.lineno) from None
    except ValueError:  # a number of thousands of digits
        saved = {}
    if not isinstance(saved, dict) or saved.get("format") != FORMAT:
        raise text.error("this JSON is not a result saved by doubledist")
    if saved.get("version") != VERSION:
        raise text.error("this result was saved by a newer doubledist; update to open it")
    try:
        read = [_result(result, saved["input"]["copies"] == 2) for result in saved["results"]]
        genomes = [
            _named(genome, about["chromosomes"])
            for genome, about in zip(read[0][0], saved["input"]["genomes"], strict=True)
        ]
        text.notes += dict.fromkeys([*map(str, saved["input"]["notes"]), _TRUST])
    except (LookupError, TypeError, ValueError, AttributeError, OverflowError):
        raise text.error("this saved result is damaged") from None
    return genomes, [answer for _, answer in read]


def _is_shallow(content: str) -> bool:
    """The JSON parser recurses, which can end the browser's Python. Ours nests only a few deep."""
    depth = 0
    for part in content.replace("\\\\", "").replace('\\"', "").split('"')[::2]:
        opened = part.count("[") + part.count("{")
        if depth + opened > 50:
            return False
        depth += opened - part.count("]") - part.count("}")
    return True


def _result(result: dict[str, Any], doubled: bool) -> tuple[list[Genome], Answer]:
    first, second = unimog.read(Text("", result["witness"]), "unimog")
    switches = ""
    if doubled:
        first, switches = _halved(first)
        second = Genome(second.name, tuple(_unlabelled(c.genes, c) for c in second.chromosomes))
    numbers = float(result["distance"]), float(result["lower_bound"])
    return [first, second], Answer(parse_k(str(result["k"])), *numbers, switches, result["witness"])


def _halved(doubling: Genome) -> tuple[Genome, str]:
    """A doubling lists each chromosome of S twice, or once if it is a circle of double length."""
    chromosomes = []
    switches: list[str] = []
    rows = iter(doubling.chromosomes)
    for row in rows:
        genes, size = row.genes, len(row.genes)
        if size > 1 and family(genes[0])[:-2] == family(genes[size // 2])[:-2]:
            size //= 2
        elif next(rows, None) is None:
            raise InputError("a chromosome lacks its copy")
        following = genes[1:] + (genes[:1] if row.circular else genes[-1:])
        switches += ("01"[genes[i][-1] != following[i][-1]] for i in range(size))
        chromosomes.append(_unlabelled(genes[:size], row))
    return Genome(doubling.name, tuple(chromosomes)), "".join(switches)


def _unlabelled(genes: tuple[str, ...], like: Chromosome) -> Chromosome:
    if not all(family(gene)[:-2] and gene.endswith(("_a", "_b")) for gene in genes):
        raise InputError("a gene lacks its label")
    return Chromosome(tuple(gene[:-2] for gene in genes), like.circular)


def _named(genome: Genome, names: list[str]) -> Genome:
    pairs = zip(genome.chromosomes, names or [""] * len(genome.chromosomes), strict=True)
    return Genome(genome.name, tuple(Chromosome(c.genes, c.circular, str(n)) for c, n in pairs))
