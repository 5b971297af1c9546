"""The one glossary, for the story, the page and docs/glossary.md."""

from typing import NamedTuple


class Term(NamedTuple):
    """A word of the glossary, and what it means."""

    name: str
    meaning: str
    pattern: str = ""  # how else it is written, as a regular expression that JavaScript reads too


GLOSSARY = (
    Term(
        "chromosome", "A row of genes. It has two ends, written [1 2 3], or is a circle: (1 2 3)."
    ),
    Term("genome", "All the chromosomes of an organism."),
    Term(
        "reversed",
        "A gene has a direction. One that points backwards along its chromosome is written −2.",
    ),
    Term(
        "family",
        "Genes that come from the same ancestral gene. Here they have the same name.",
        "families",
    ),
    Term("S", "The singular genome: it has one gene of each family, as before the duplication."),
    Term(
        "D",
        "The duplicated genome: it was doubled and then rearranged, so it has genes twice. It may "
        "also have been multiplied into three to six copies.",
    ),
    Term(
        "doubling",
        "S with every chromosome copied, and a guess at which gene of D lay on which copy.",
        "S doubled|doubled S",
    ),
    Term(
        "a and b",
        "Labels that tell apart the two genes of a family: a is the first in D, unless you "
        "choose in an exercise. They say nothing of which copy of the chromosome a gene came from.",
    ),
    Term("triplication", "A whole genome becomes three copies, labelled a, b and c in D."),
    Term(
        "tripling",
        "What a doubling is for two copies, for three. For m copies it is an m-fold of S.",
        r"quadrupling|\d-fold of S",
    ),
    Term("paralog", "Another gene of the same family in D, or the same end of it."),
    Term(
        "ortholog", "The gene of the other genome that comes from the same place in their ancestor."
    ),
    Term("inversion", "A stretch of a chromosome is cut out, turned round and put back."),
    Term("translocation", "Two chromosomes swap their ends."),
    Term(
        "DCJ",
        "Double cut and join: cut the genome in two places, and join the ends another way. "
        "Inversions and translocations are DCJs, and so are joining and breaking chromosomes.",
    ),
    Term(
        "double distance",
        "How far D is from the doubling of S that is closest to it. For DCJ, it is the fewest "
        "rearrangements that turn the one into the other.",
    ),
    Term(
        "tail and head",
        "The two ends of a gene, t and h. A gene points from its tail to its head.",
        "tail|head",
    ),
    Term("adjacency", "Two gene ends that touch on a chromosome.", "adjacencies"),
    Term(
        "telomere",
        "A gene end that touches no other, as it ends a chromosome.",
        "[SD][₁₂]?-telomeres?",
    ),
    Term("breakpoint", "An adjacency or telomere that one genome has and the other has not."),
    Term("vertex", "A point of a graph. Here, each is the tail or the head of a gene.", "vertices"),
    Term(
        "edge",
        "A line between two vertices, for an adjacency. S-edges are those of the doubling, and "
        "D-edges those of D.",
        "[SD][₁₂]?-edges?",
    ),
    Term(
        "breakpoint graph",
        "A vertex for each end of each gene, with the edges of both genomes.",
    ),
    Term(
        "cycle",
        "Edges that lead round to where they began. A 2-cycle has two: an adjacency that both "
        "genomes share.",
        r"\d+-cycles?",
    ),
    Term(
        "path",
        "Edges that lead from one telomere to another. It is even if their number is even.",
        r"even paths?|[1-9]\d*-paths?",
    ),
    Term(
        "0-path", "A vertex with no edge: a telomere that both genomes share. It is an even path."
    ),
    Term(
        "k",
        "The most edges that a cycle may have and still count. With k = 2 the distance counts "
        "breakpoints; with no limit it counts DCJs. The distance for k is written σ with k below.",
        "σ[₀-₉]+",
    ),
    Term(
        "score",
        "1 for each cycle of up to k edges, and ½ for each even path of up to k − 2. The distance "
        "is the number of genes in D less the score.",
        "scoring",
    ),
    Term(
        "square",
        "An adjacency of S, with its two ways to be doubled: a to a and b to b, or crossed.",
    ),
    Term(
        "matching",
        "One way to pair off the copies of the two gene ends of an adjacency of S. With m copies "
        "there are m!, and with two they are the settings of its square.",
    ),
    Term(
        "greedy", "Taking the shortest cycle or path that can still score, and never looking back."
    ),
    Term(
        "player",
        "A cycle or even path that would score, if its squares were set its way. Two players that "
        "share a vertex are rivals: only one can stay.",
        "rivals?",
    ),
    Term("team", "A choice of players with no rivals among them. The squares can be set for it."),
    Term("intersection graph", "A point for each player, and a line between each two rivals."),
    Term("sweep", "One pass along a line of rivals that keeps the best score so far."),
    Term("ghost", "A gene that D has lost. A cycle passes through it, and gets no longer."),
    Term("collinear block", "A run of genes that are in the same order in both genomes."),
    Term("lower bound", "A distance that no doubling can be under, shown without trying them all."),
    Term(
        "optimal", "Proven the least possible: the doubling that was found meets the lower bound."
    ),
    Term("ancestor", "The genome just before it was doubled. It has each gene once."),
    Term("halving", "Finding an ancestor with the least double distance from D."),
    Term(
        "guide", "A relative whose distance from the ancestor is added, to choose among halvings."
    ),
)


def as_markdown() -> str:
    """The content of docs/glossary.md."""
    rows = "".join(f"| {term.name} | {term.meaning} |\n" for term in GLOSSARY)
    about = "Each term uses only those above it. `make format` writes this page from `glossary.py`."
    return f"# Glossary\n\n{about}\n\n| term | meaning |\n|---|---|\n{rows}"
