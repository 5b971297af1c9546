"""A small example of each idea, found by searching and shrinking random pairs."""

import math
from typing import Any, NamedTuple

from ..library.simulation.tables import noisy_tables
from ..model.measure import k_to_json

FIRST_COMPONENT = 6  # the step of sigma_6 that shows the first ambiguous component


class _Simulation(NamedTuple):
    file: str  # of D
    families: int
    chromosomes: int
    operations: int


_SIMULATED = {  # by the copies of D
    2: _Simulation("Simulated_polyploid.bed", families=6000, chromosomes=7, operations=60),
    3: _Simulation("Simulated_hexaploid.bed", families=2000, chromosomes=4, operations=20),
}


class Example(NamedTuple):
    """Two genomes, what to `notice` in them, and the place in the page that they open at."""

    id: str
    title: str
    singular: str
    duplicated: str
    notice: str
    view: str = "steps"
    step: int = FIRST_COMPONENT
    k: float = 6
    copies: int = 2
    losses: bool = False
    is_simulated: bool = False  # its files are `simulated_files`

    def as_json(self) -> dict[str, Any]:
        """Its fields, with k as text, and the file by which the page knows a simulated one."""
        file = _SIMULATED[self.copies].file if self.is_simulated else None
        return self._asdict() | {"k": str(k_to_json(self.k)), "file": file}


GALLERY = (
    Example(
        "paper",
        "The paper's example",
        "[1 2 3]",
        "[1 2 -3 1] [-3 2]",
        "The more the two genomes have in common, the more pieces their graph has. "
        "Lower k, and the longer paths stop scoring.",
        view="graph",
        step=0,
    ),
    Example(
        "canonical",
        "Two singular genomes",
        "(1 2) [3 -4]",
        "(1 -3 2) [4]",
        "With no duplication there is nothing to choose, and one breakpoint graph. "
        "Its 2-cycle and 0-path are what the two genomes share.",
        view="graph",
        step=0,
        copies=1,
    ),
    Example(
        "circle",
        "A circle has two doublings",
        "(1 2)",
        "(1 2 1 2)",
        "A circular chromosome doubles into two circles, or into one of twice the length. "
        "Switch square 2 to get the long circle of D. Square 1 makes another, and scores less.",
        view="squares",
        step=0,
    ),
    Example(
        "symmetric",
        "The three symmetric squares",
        "[1 2 3 4]",
        "[-3 -1 2 -2 1 4 4 3]",
        "One square has a D-edge between paralogs, one has two D-telomeres, and one leads to two "
        "S-telomeres. Switching any of them changes no score.",
        step=3,
    ),
    Example(
        "co-optimal",
        "Co-optimal 4-cycles",
        "(1 2)",
        "[-2 1 -2 1]",
        "Two 4-cycles intersect, so only one of them can stay. "
        "For k = 4 it does not matter which, and that is why greedy works.",
        step=4,
        k=4,
    ),
    Example(
        "saturated-triplet",
        "Saturated triplet",
        "(1 2 3)",
        "(-2 -3 1 -2 -3 1)",
        "Three squares hold eight 6-cycles, and every D-edge is in four of them. "
        "Only two can stay together.",
    ),
    Example(
        "unsaturated-triplet",
        "Unsaturated triplet",
        "(1 2 3)",
        "[-2 -3 1 -2 -3 1]",
        "Cut one D-edge of the saturated triplet, and four 6-cycles are left. "
        "They all share one D-edge, so only one can stay.",
    ),
    Example(
        "balanced-bubble",
        "Balanced bubble",
        "(1 2)",
        "(-1 2 -1 2)",
        "Four cycles intersect in a ring. "
        "The straight solution and the complementary one keep two each.",
    ),
    Example(
        "unbalanced-bubble",
        "Unbalanced bubble",
        "(1 2 3)",
        "(2 -1 -1 3 2 -3)",
        "The straight solution and the complementary one keep different numbers of cycles. "
        "Both must be counted before one is chosen.",
    ),
    Example(
        "cycle-line",
        "Cycle-line",
        "(1 2 3 4)",
        "[-2 3 -2 -4 1 4 3 1]",
        "Each 6-cycle shares one D-edge with the next. "
        "This is the only kind of bubble that can grow without bound.",
    ),
    Example(
        "odd-ring",
        "Odd ring",
        "(1 2 3 4 5)",
        "(-1 -2 4 -2 -5 1 3 -5 -3 4)",
        "Five cycles close into a ring, where taking every other one runs into itself. "
        "The paper's straight algorithm does not cover this; a sweep does.",
    ),
    Example(
        "double-line",
        "Double-line",
        "[1 2 3]",
        "[2 -1 2 -1 -3 -3]",
        "Two lines of 4-paths are joined rung by rung, at shared D-edges. "
        "Its two best solutions zigzag, and are equally good.",
    ),
    Example(
        "balanced-link",
        "Balanced link",
        "[1 2 3 4]",
        "[2 4 2 -1] [3 1] [4 3]",
        "A double-line lies between two path-lines, and each of its solutions blocks one of them. "
        "So it passes a choice on, as if the two lines were one.",
    ),
    Example(
        "unbalanced-link",
        "Unbalanced link",
        "[1 2 3 4]",
        "[-3 4 -1 -3 -1 2 -4] [-2]",
        "One solution of this double-line leaves both of its neighbours free. "
        "It can be fixed at once.",
    ),
    Example(
        "greedy-fails",
        "Greedy fails for σ₆",
        "(1 2 3)",
        "(2 -1 -1 3 3 2)",
        "Taking the shortest cycle first is right for k = 4. "
        "Here that 4-cycle blocks two other cycles, which together score more.",
    ),
    Example(
        "sigma8",
        "σ₈ beats σ₆",
        "(1 2 3)",
        "[2 -1 1 3 2 -3]",
        "The best doubling for k = 8 closes an 8-cycle, which k = 6 cannot see. "
        "From here on, finding the best takes a search.",
        view="profile",
        step=0,
        k=8,
    ),
    Example(
        "history",
        "A history of rearrangements",
        "[1 2 3 4 5 6] [7 8 9 10]",
        "[1 2 -5 -4 -3 6] [1 2 3 9 10] [7 8 4 5 6 7 -9 -8 10]",
        "Four operations turn the doubled genome into D. "
        "Play them, and watch each one heal a breakpoint or two.",
        view="scenario",
        step=0,
        k=math.inf,
    ),
    Example(
        "interleaved",
        "Two copies interleave",
        "[1 2 3 4 5 6 7]",
        "[1 3 4 6 7] [1 2 5 7]",
        "Neither chromosome of D looks like S, yet nothing has moved. "
        "Each copy has lost genes, and together they spell S.",
        view="chromosomes",
        step=0,
        k=math.inf,
        losses=True,
    ),
    Example(
        "hidden-inversion",
        "Single genes show an inversion",
        "[1 2 3 4 5 6]",
        "[1 -4 -3 6] [1 2 5 6]",
        "Genes 3 and 4 were inverted on the one copy that kept them. "
        "Keep only the genes that D has twice, and the distance drops from 1 to 0.",
        view="chromosomes",
        step=0,
        k=math.inf,
        losses=True,
    ),
    Example(
        "simulated",
        "A genome of realistic size",
        "simulated: 6,000 families",
        "60 rearrangements",
        "Over each part of S lie two lines: the mark of a duplication. The faint dots are homologs "
        "in no block, such as stray copies. Click a cell to zoom, then try Ribbons and Karyotype.",
        view="dotplot",
        step=0,
        k=math.inf,
        losses=True,
        is_simulated=True,
    ),
    Example(
        "triplication",
        "A triplication",
        "[1 2 3]",
        "[2 3] [1 2 -3] [1 2 3 1]",
        "Each of the two adjacencies of S has six matchings, where a square has two. "
        "Of the 36 triplings, only this one comes within 3 of D.",
        view="graph",
        step=0,
        copies=3,
    ),
    Example(
        "third-copy",
        "Losses hide a third copy",
        "[1 2 3 4 5 6]",
        "[1 2 4 5] [1 3 4 6] [2 3 5 6]",
        "D has each gene twice, so it looks doubled, and as such it is 5 rearrangements from S. "
        "But each chromosome is S with genes lost: as a tripled one, nothing has moved.",
        view="chromosomes",
        step=0,
        k=math.inf,
        copies=3,
        losses=True,
    ),
    Example(
        "simulated-triplication",
        "Three subgenomes",
        "simulated: 2,000 families",
        "20 rearrangements",
        "Over each part of S lie three lines: the mark of a triplication, as in bread wheat. "
        "Choose 2 copies, and a warning says that the data does not fit.",
        view="dotplot",
        step=0,
        k=math.inf,
        copies=3,
        losses=True,
        is_simulated=True,
    ),
    Example(
        "halvings",
        "A genome with several halvings",
        "",
        "[1 2 3 4] [1 -3 -2 4]",
        "One copy was inverted, but which? [1 2 3 4] and [1 −3 −2 4] are each one step from D, "
        "and D alone cannot tell them apart.",
        view="ancestor",
        step=0,
        k=math.inf,
    ),
    Example(
        "guide-decides",
        "A guide decides",
        "[1 -3 -2] [4]",
        "[1 2 3 4] [1 -3 -2 4]",
        "The same D, with a relative as its guide. The guide has broken in two, but it shares "
        "1 −3 with one copy, and that settles the order.",
        view="ancestor",
        step=0,
        k=math.inf,
    ),
)


def simulated_files(copies: int = 2) -> dict[str, str]:
    """Gene tables and orthogroups, with lost genes and the noise of real annotations."""
    file, families, chromosomes, operations = _SIMULATED[copies]
    names = "Simulated_outgroup.bed", file, "Simulated_orthogroups.tsv"
    tables = noisy_tables(families, chromosomes, operations, seed=1, copies=copies, spacing=30)
    return dict(zip(names, (tables.singular, tables.duplicated, tables.homologs), strict=True))


EXAMPLES = {example.id: example for example in GALLERY}
CHAPTERS = {
    "Genomes and their graph": ("paper", "canonical", "history"),
    "Which copy is which?": ("circle", "symmetric", "co-optimal", "greedy-fails", "sigma8"),
    "Cycles in conflict": (
        "saturated-triplet",
        "unsaturated-triplet",
        "balanced-bubble",
        "unbalanced-bubble",
        "cycle-line",
        "odd-ring",
    ),
    "Paths in conflict": ("double-line", "balanced-link", "unbalanced-link"),
    "Real genomes": ("interleaved", "hidden-inversion", "simulated"),
    "More than two copies": ("triplication", "third-copy", "simulated-triplication"),
    "The ancestor": ("halvings", "guide-decides"),
}
