"""A solution as tables: its blocks, and the orthologs of each gene."""

from collections.abc import Callable, Iterable, Iterator

from .genome import survey_of
from .graph.blocks import blocks
from .graph.breakpoint import BreakpointGraph
from .survey import Locus

Row = tuple[object, ...]
_SIDE = "chromosome", "start", "end", "first_gene", "last_gene"


def line(cells: Iterable[object]) -> str:
    """A spreadsheet would run a name like =1+1, unless an apostrophe comes first."""
    texts = (" ".join(str(cell).split()) for cell in cells)
    runs = "=", "+", "-", "@", '"'
    return "\t".join("'" * (t.startswith(runs) and t not in "+-") + t for t in texts) + "\n"


def _blocks(graph: BreakpointGraph) -> Iterator[Row]:
    def side(first: Locus, last: Locus) -> Row:
        return first.chromosome, first.start, last.end, first.name, last.name

    s, d = survey_of(graph.singular), survey_of(graph.duplicated)
    places = (f"{genome}_{column}" for genome in ("singular", "duplicated") for column in _SIDE)
    yield "block", *places, "orientation", "copy", "genes"
    for number, block in enumerate(blocks(graph), 1):
        families = block.families[:: -1 if block.backwards else 1]
        in_s = side(s.loci[s.used[families[0]]], s.loci[s.used[families[-1]]])
        in_d = side(d.loci[d.used[block.in_d[0]]], d.loci[d.used[block.in_d[-1]]])
        yield number, *in_s, *in_d, "+-"[block.backwards], block.copy + 1, len(families)


def _orthologs(graph: BreakpointGraph) -> Iterator[Row]:
    s, d = survey_of(graph.singular), survey_of(graph.duplicated)
    found = {
        (s.used[family], block.copy): d.loci[d.used[position]]
        for block in blocks(graph)
        for family, position in zip(block.families, block.in_d, strict=True)
    }
    sides = "singular", "copy_1", "copy_2"
    yield tuple(f"{side}_{column}" for side in sides for column in ("gene", "chromosome", "start"))
    for i, own in enumerate(s.loci):
        loci = own, found.get((i, 0)), found.get((i, 1))
        yield tuple(cell for locus in loci for cell in (locus[:3] if locus else ("",) * 3))


TABLES: dict[str, Callable[[BreakpointGraph], Iterator[Row]]] = {
    "blocks": _blocks,
    "orthologs": _orthologs,
}
