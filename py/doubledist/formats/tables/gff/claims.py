"""The names that the genes of an annotation claim, and who gets one that several want.

Such a name is ambiguous, unless all its claimants but one lie on `alternates`.
"""

import re

from .. import alternates
from ..table import AMBIGUOUS, GeneTable

# What NCBI says of a scaffold, and of one that belongs to a stretch of a chromosome.
_IS_SCAFFOLD = "genome=genomic"
_HAS_PLACE = re.compile(r"(?!.*map=unlocalized).*\bchromosome=(?!Unknown)")
# Ids that unlike genes may share: of equal proteins in bacteria, and of tRNAs, which are counted.
_OF_UNLIKE_GENES = re.compile(r"WP_|.*-\d+$")


class Claims:
    """Adds aliases and symbols to a table. `settle` them once it has all its genes."""

    def __init__(self, table: GeneTable) -> None:
        self._table = table
        self._scaffolds: dict[str, bool] = {}  # whether each has a place on a chromosome
        # For a name that several genes claim, those genes.
        self._rival_aliases: dict[str, set[str]] = {}
        self._rival_symbols: dict[str, set[str]] = {}

    def alias(self, name: str, gene: str) -> None:
        """Let the id of a transcript or a protein lead to a gene."""
        if self._table.aliases.setdefault(name, gene) != gene:
            _contest(self._table.aliases, self._rival_aliases, name, gene)

    def symbol(self, name: str, gene: str) -> None:
        """Let a name such as adh1 lead to a gene."""
        if self._table.symbols.setdefault(name, gene) != gene:
            _contest(self._table.symbols, self._rival_symbols, name, gene)

    def describe(self, sequence: str, attributes: str) -> None:
        """Take in what the row of a region says of its sequence."""
        if _IS_SCAFFOLD in attributes:
            self._scaffolds[sequence] = bool(_HAS_PLACE.match(attributes))

    def settle(self) -> None:
        """Set the alternate loci aside, and give a name to its claimant if only one is left."""
        table = self._table
        rivals = [
            self._genes_behind(claimants)
            for alias, claimants in self._rival_aliases.items()
            if not _OF_UNLIKE_GENES.match(alias)
        ]
        alternates.set_aside(table, rivals, self._scaffolds)
        contested = (table.aliases, self._rival_aliases), (table.symbols, self._rival_symbols)
        for names, claimants_of in contested:
            for name, claimants in claimants_of.items():
                genes = self._genes_behind(claimants)
                if len(genes) == 1:
                    names[name] = genes.pop()
                elif names is table.symbols:
                    table.namesakes.update(dict.fromkeys(sorted(genes), name))

    def _genes_behind(self, claimants: set[str]) -> set[str]:
        """A claimant may have turned out to be a transcript, or an alternate of another gene."""
        return set(map(self._table.gene_called, claimants)) - {""}


def _contest(names: dict[str, str], rivals: dict[str, set[str]], name: str, gene: str) -> None:
    rivals.setdefault(name, {names[name]}).add(gene)
    names[name] = AMBIGUOUS
