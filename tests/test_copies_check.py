"""`check` and the tables, for more than two copies."""

import math
from collections import Counter

import pytest

from doubledist import InputError, check, distance, double_distance, parse_genomes, read_pair
from tests import reference
from tests.support import rows_of, seeded
from tests.test_check import any_witness, respelled
from tests.test_copies_saved import TRIPLED, small_pair

RESCORE = {False: reference.rescore, True: reference.rescore_with_losses}


@pytest.mark.parametrize("losses", [False, True])
def test_any_witness_in_any_spelling_scores_as_in_the_reference(losses):
    for rng in seeded(80):
        copies, k = rng.randint(3, 6), rng.choice([2, 4, 6, 8, math.inf])
        text = small_pair(rng, copies, losses)
        witness = any_witness(rng, text, copies)
        spelled = reference.write(*(respelled(rng, genome) for genome in witness))
        found = check(*parse_genomes(text), spelled, k, copies=copies, losses=losses)
        assert found, (text, spelled, found.reason)
        assert found.distance == RESCORE[losses](text, reference.write(*witness), k, copies)


@pytest.mark.parametrize("losses", [False, True])
def test_a_changed_witness_is_valid_only_if_the_reference_takes_it(losses):
    outcomes = Counter()
    for rng in seeded(120):
        copies = rng.randint(3, 6)
        text = small_pair(rng, copies, losses)
        multiple, labelled = any_witness(rng, text, copies)
        genes = [gene for genes, _ in multiple for gene in genes]
        i, j = rng.randrange(len(genes)), rng.randrange(len(genes))
        genes[i], genes[j] = genes[j], genes[i]
        rest = iter(genes)
        changed = [([next(rest) for _ in old], c != (rng.random() < 0.05)) for old, c in multiple]
        witness = reference.write(changed, labelled)
        try:
            expected = RESCORE[losses](text, witness, 6, copies)
        except (AssertionError, ValueError):
            expected = None
        found = check(*parse_genomes(text), witness, copies=copies, losses=losses)
        assert found.distance == expected, (text, witness)
        outcomes[found.valid] += 1
    assert min(outcomes[True], outcomes[False]) > 20


def test_a_result_and_a_pair_know_their_copies():
    genomes, pair = parse_genomes(TRIPLED), read_pair(TRIPLED.encode(), copies=3)
    result = double_distance(*genomes, copies=3)
    assert check(*genomes, result).distance == result.distance
    for witness in result.witness, result.genomes, result.genomes[0]:
        assert check(pair.singular, pair.duplicated, witness).distance == result.distance
    assert (result.copies, distance(genomes[0], genomes[0]).copies) == (3, 1)
    with pytest.raises(InputError, match="must occur once and twice"):
        check(*genomes, result.witness)
    with pytest.raises(InputError, match="7 copies are too many"):
        check(*genomes, result, copies=7)


@pytest.mark.parametrize(
    ("witness", "reason"),
    [
        ("[1a 2a 3a] [1b 2b 3b] [1c 2c 3c]", ""),
        ("[1a 2a 3a] [1b 2b 3b] [1d 2d 3d]", "'1d' is no gene of S with a label _a, _b or _c"),
        ("[1a 2a 3a] [1b 2b 3b]", "the tripling lacks the gene '1_c'"),
        ("[1a 2a 3a] [1b 2b 3b] [1c -2c 3c]", "the tripling joins '1^h' to '2^h'"),
    ],
)
def test_the_reason_speaks_of_three_copies(witness, reason):
    found = check(*parse_genomes(TRIPLED), witness, copies=3)
    assert reason in found.reason and found.valid == (not reason)


def test_a_loss_is_free_only_within_the_copies():
    genomes = parse_genomes("S = (1 2)  D = (1 1 1) (2)")
    assert check(*genomes, "(1a 1b 2a) (1c)", copies=3, losses=True)
    too_many = check(*genomes, "(1a 1b) (1c) (2a)", copies=3, losses=True)
    assert "more than 3 copies" in too_many.reason
    assert check(*genomes, "(1a 1b) (1c) (2a)", copies=4, losses=True)


@pytest.mark.parametrize("losses", [False, True])
def test_the_tables_hold_each_gene_of_d_once(losses):
    for rng in seeded(20):
        copies = rng.randint(3, 6)
        genomes = parse_genomes(small_pair(rng, copies, losses))
        result = double_distance(*genomes, 2, copies=copies, losses=losses, time_limit=0)
        orthologs, blocks = rows_of(result.tsv("orthologs")), rows_of(result.tsv("blocks"))
        assert len(orthologs[0]) == 3 * (1 + copies)
        by_copy = Counter(
            copy for row in orthologs for copy in range(1, copies + 1) if row[f"copy_{copy}_gene"]
        )
        assert by_copy.total() == genomes[1].families().total()
        assert by_copy == Counter(
            int(row["copy"]) for row in blocks for _ in range(int(row["genes"]))
        )


@pytest.mark.parametrize("duplicated", ["[1 2 3] [1 3]", "[1 2 3] [1 -2 3] [1 3]"])
def test_a_result_tells_that_genes_were_lost(duplicated):
    genomes = parse_genomes(f"S = [1 2 3]  D = {duplicated}")
    result = double_distance(*genomes, "dcj", copies=duplicated.count("["), losses=True)
    assert check(*genomes, result).distance == result.distance
