"""The blocks of D against S: the chains of their anchors, cut down to the copies of D."""

from typing import NamedTuple

from .anchors import Anchors
from .chains import CollinearChain, Divider
from .cover import within_copies
from .older import left_from_older
from .scoring import scoring_for


class FoundBlocks(NamedTuple):
    """The blocks of D, and what they were found from."""

    anchors: Anchors
    min_block: int
    blocks: list[CollinearChain]  # in the order of D
    older: int  # how many more were left out, as remains of an older polyploidy


def find_blocks(divider: Divider, *, min_block: int, copies: int) -> FoundBlocks:
    """Blocks of at least `min_block` anchors, with each gene of S in at most `copies` anchors."""
    chains = divider.chains(scoring_for(min_block))
    blocks = within_copies(chains, divider.line, min_block=min_block, copies=copies)
    older = left_from_older(blocks, divider.anchors, divider.line, copies)
    kept = [block for number, block in enumerate(blocks) if number not in older]
    return FoundBlocks(divider.anchors, min_block, kept, older=len(older))
