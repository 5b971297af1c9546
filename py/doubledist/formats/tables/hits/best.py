"""The best hits of each gene in each other genome.

A pair has the highest score of its rows, whichever gene was the query. It is kept if

- it is the best of either gene. So every copy in D keeps its gene of S, however short it is; or
- it is among the `MOST_HITS` best of both, and scores at least half the best of one.

Asking the second of both genes keeps a common domain from giving one gene hundreds of partners.
"""

from array import array
from typing import NamedTuple

from .genomes import NO_GENE, Searched
from .scores import Scores

MOST_HITS = 6  # room for the copies of a hexaploid that has doubled again
_SLACK = 3  # a gene gathers so many times the hits that it keeps, before the worse ones are dropped

_Top = dict[int, dict[int, int]]  # of a gene: by genome, its partners' scores from the best down


class BestPairs(NamedTuple):
    """The pairs of genes that are kept, and the number of hits that stayed within a genome."""

    pairs: list[tuple[int, int]]  # sorted
    within: int


def best_pairs(scores: Scores, searched: Searched) -> BestPairs:
    """Takes time nearly linear in the hits."""
    ranking = _Ranking(searched)
    within = ranking.add_all(scores)
    kept = set[tuple[int, int]]()
    offered: dict[tuple[int, int], bool] = {}  # by their first gene, and whether strong for it
    for gene in range(len(searched.genomes)):
        for partners in ranking.top(gene).values():
            first, best = next(iter(partners.items()))
            kept.add((min(gene, first), max(gene, first)))
            for other, score in partners.items():
                is_strong = 2 * score >= best
                if gene < other:
                    offered[gene, other] = is_strong
                elif (other, gene) in offered and (offered.pop((other, gene)) or is_strong):
                    kept.add((other, gene))
    return BestPairs(sorted(kept), within)


class _Ranking:
    """For each gene, those of its hits that may be among the best.

    For memory and speed, a hit is one number that sorts by score: score * genes + the other gene.
    """

    def __init__(self, searched: Searched) -> None:
        self._searched = searched
        self._genes = len(searched.genomes)
        self._places = MOST_HITS * (searched.genome_count - 1)
        self._hits = [array("Q") for _ in range(self._genes)]
        self._floors = array("I", [0]) * self._genes  # no lower score can be among the best

    def add_all(self, scores: Scores) -> int:
        """Give each hit to both its genes. Returns how many are within a genome, and left out."""
        # This loop runs for millions of hits. Arrays keep what it looks up close together.
        searched, floors, add = self._searched, self._floors, self._add
        genomes = array("I", searched.genomes)
        queries = map(array("i", searched.as_query).__getitem__, scores.queries)
        subjects = map(array("i", searched.as_subject).__getitem__, scores.subjects)
        within = 0
        for query, subject, score in zip(queries, subjects, scores.tenths, strict=True):
            if query == NO_GENE or subject == NO_GENE:
                continue
            if genomes[query] == genomes[subject]:
                within += 1
                continue
            if score >= floors[query]:
                add(query, subject, score)
            if score >= floors[subject]:
                add(subject, query, score)
        return within

    def _add(self, gene: int, other: int, score: int) -> None:
        hits = self._hits[gene]
        hits.append(score * self._genes + other)
        if len(hits) > _SLACK * self._places:
            best = [pair for partners in self.top(gene).values() for pair in partners.items()]
            hits[:] = array("Q", [score * self._genes + other for other, score in best])
            if len(best) == self._places:
                self._floors[gene] = min(hits) // self._genes

    def top(self, gene: int) -> _Top:
        """Of equal scores, that of the gene with the higher number counts as better."""
        genomes = self._searched.genomes
        top: _Top = {}
        places_left = self._places
        for hit in sorted(self._hits[gene], reverse=True):
            score, other = divmod(hit, self._genes)
            partners = top.setdefault(genomes[other], {})
            if len(partners) < MOST_HITS and other not in partners:
                partners[other] = score
                places_left -= 1
                if not places_left:
                    break
        return top
