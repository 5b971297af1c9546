"""The copies of blocks, against the subgenomes that they are known to lie on."""

import json
from collections import Counter, defaultdict
from itertools import product

import pytest

from doubledist import double_distance, read_pair
from doubledist.pairing.subgenomes.assignment import Piece, assigned
from tests import reference
from tests.support import DURUM, needs_real, random_genome, rows_of, seeded
from tests.test_synteny import files, noisy, order


def solved(*given, k=2, **options):
    pair = read_pair(*given, **options)
    return double_distance(pair.singular, pair.duplicated, k), pair


def share_on_known_subgenome(result, known):
    """Copies are named for each chromosome of S, so each is matched to the known ones by itself."""
    genes = defaultdict(Counter)
    for row in rows_of(result.tsv("blocks")):
        is_alike = (row["copy"] == "1") == known(row["duplicated_chromosome"])
        genes[row["singular_chromosome"]][is_alike] += int(row["genes"])
    return sum(max(each.values()) for each in genes.values()) / sum(
        map(Counter.total, genes.values())
    )


def note_of(pair):
    (note,) = (note for note in pair.notes if note.startswith("subgenomes"))
    return note


def test_a_shortest_history_swaps_the_copies_and_the_subgenomes_do_not():
    # Each chromosome has its own inversion. One exchange between the two would make both.
    one, other = order((1, 20), (-40, -21), (41, 60)), order((1, 20), (-60, -41), (21, 40))
    text = f"S = [{order((1, 60))}] D = [{one}] [{other}]"
    for k in 2, "dcj":
        result, _ = solved(text.encode(), min_block=5, k=k)
        assert share_on_known_subgenome(result, lambda name: name == "1") == 1


def test_copy_1_is_the_better_retained_and_both_shares_are_given():
    poor = " ".join(map(str, range(1, 201, 2)))
    for d in f"[{poor}] [{order((1, 200))}]", f"[{order((1, 200))}] [{poor}]":
        result, pair = solved(f"S = [{order((1, 200))}] D = {d}".encode(), min_block=5)
        assert {(row["copy"], row["genes"]) for row in rows_of(result.tsv())} == {
            ("1", "200"),
            ("2", "100"),
        }
        assert note_of(pair).endswith("100% of the genes of S in blocks, and copy 2 retains 50%")


@pytest.mark.parametrize("seed", range(3))
def test_copies_that_lose_genes_alike_are_too_close_to_call(seed):
    pair = read_pair(*files(noisy(3000, 4, 35, seed, spacing=25)), min_block=5)
    assert note_of(pair).endswith("too close to call")


def test_one_false_block_does_not_turn_half_a_chromosome():
    # The piece 96 to 105 of the second copy lies on the first chromosome too.
    first = order((1, 90), (96, 105), (91, 200))
    second = order((1, 95), (106, 200))
    result, _ = solved(f"S = [{order((1, 200))}] D = [{first}] [{second}]".encode(), min_block=5)
    assert share_on_known_subgenome(result, lambda name: name == "1") >= 0.97


def test_no_gene_of_s_has_two_orthologs_on_one_copy():
    for rng in seeded(80):
        text = reference.write(*(random_genome(rng, 10, copies) for copies in (1, 2)))
        result, pair = solved(text.encode(), min_block=1)
        rows = rows_of(result.tsv("orthologs"))
        kept = [sum(1 for row in rows if row[f"copy_{copy}_gene"]) for copy in (1, 2)]
        assert sum(kept) == len(list(pair.duplicated.genes()))
        assert kept[0] >= kept[1]


def test_the_cost_is_mostly_the_least():
    def cost(pieces, copies):
        homes = defaultdict(Counter)
        for number, piece in pieces.items():
            homes[piece.home][copies[number]] += len(piece.genes)
        clashes = sum(
            genes
            for number, piece in pieces.items()
            for other, genes in piece.shared.items()
            if other < number and copies[other] == copies[number]
        )
        return 4 * clashes + sum(min(each[0], each[1]) for each in homes.values())

    least = 0
    for rng in seeded(100):
        pieces = {}
        spans = []
        for _ in range(2):  # each copy of a chromosome of 100 genes, in four blocks
            cuts = [0, *sorted(rng.sample(range(1, 100), 3)), 100]
            spans += (range(cuts[i], cuts[i + 1]) for i in range(4))
        for number, span in enumerate(spans):
            shared = {
                n: len(set(span) & set(other)) for n, other in enumerate(spans) if n != number
            }
            home = rng.randrange(4) if rng.random() < 0.2 else 2 * (number // 4) + rng.randrange(2)
            pieces[number] = Piece(span, home, +Counter(shared))
        best = min(cost(pieces, copies) for copies in product((0, 1), repeat=8))
        least += cost(pieces, assigned(pieces, copies=2)) == best
    assert least >= 90


def test_blocks_that_do_not_add_up_are_damage(run, tmp_path):
    path = tmp_path / "pair.txt"
    path.write_text(f"S = [{order((1, 20))}] D = [{order((1, 20))}] [{order((1, 20))}]")
    saved = json.loads(run("solve", path, "--min-block", 5, "--json"))
    saved["input"]["blocks"] = [20, 19]
    path.write_text(json.dumps(saved))
    assert "damaged" in run("solve", path, status=1)


@pytest.mark.slow
@needs_real
def test_durum_wheat():
    result, pair = solved(*DURUM, min_block=5)
    assert share_on_known_subgenome(result, lambda name: name.endswith("A")) >= 0.98
    assert "too close to call" in note_of(pair)
