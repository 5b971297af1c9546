"""`check` against the reference: it accepts every witness, scores it alike, and accepts no more."""

import math
from collections import Counter
from itertools import product

import pytest

from doubledist import InputError, check, distance, double_distance, parse_genomes, read_pair
from tests import reference
from tests.support import FORMATS, random_genome, random_pair, seeded, with_losses

S, D = parse_genomes("S = [1 2 3]  D = [1 2 -3 1] [-3 2]")
LABELLED = "D = [1_a 2_a -3_a 1_b] [-3_b 2_b]"


def flipped(genes):
    return [gene[1:] if gene[0] == "-" else f"-{gene}" for gene in reversed(genes)]


def respelled(rng, genome):
    """The same genome, with its chromosomes shuffled, turned round and rotated."""
    chromosomes = []
    for genes, circular in rng.sample(genome, len(genome)):
        start = rng.randrange(len(genes)) if circular else 0
        rotated = genes[start:] + genes[:start]
        chromosomes.append((rng.choice([rotated, flipped(rotated)]), circular))
    return chromosomes


def any_witness(rng, text, copies=2):
    """From the definition: multiply S, label each family at random, and delete what D lacks."""
    singular, duplicated = reference.read(text)
    names = [gene.lstrip("-") for genes, _ in singular for gene in genes]

    def labelled(genome):
        letters = {name: rng.sample("abcdef"[:copies], copies) for name in names}
        return [([f"{g}_{letters[g.lstrip('-')].pop()}" for g in genes], c) for genes, c in genome]

    multiple = []
    for genes, circular in singular:
        left = copies
        while left:  # the copies of a circle run into each other, in any partition
            rounds = rng.randint(1, left) if circular else 1
            multiple.append((genes * rounds, circular))
            left -= rounds
    duplicated = labelled(duplicated)
    present = {gene.lstrip("-") for genes, _ in duplicated for gene in genes}
    kept = [([g for g in genes if g.lstrip("-") in present], c) for genes, c in labelled(multiple)]
    return [chromosome for chromosome in kept if chromosome[0]], duplicated


@pytest.mark.parametrize("losses", [False, True])
def test_any_witness_in_any_spelling_scores_as_in_the_reference(losses):
    rescore = reference.rescore_with_losses if losses else reference.rescore
    for rng in seeded(200):
        text = with_losses(rng, random_pair(rng, rng.randint(1, 6)), 0.4 if losses else 0)
        witness, k = any_witness(rng, text), rng.choice([2, 4, 6, 8, math.inf])
        spelled = reference.write(*(respelled(rng, genome) for genome in witness))
        found = check(*parse_genomes(text), spelled, k, losses=losses)
        assert found and not found.reason, (text, spelled)
        assert found.distance == rescore(text, reference.write(*witness), k)
        assert found.score + found.distance == sum(len(genes) for genes, _ in witness[1])


@pytest.mark.parametrize("losses", [False, True])
def test_any_other_genome_of_the_same_genes_is_refused(losses):
    outcomes = Counter()
    for rng in seeded(120):
        text = with_losses(rng, random_pair(rng, rng.randint(1, 3)), 0.4 if losses else 0)
        singular, _ = reference.read(text)
        doubling, labelled = any_witness(rng, text)
        genes = [gene for genes, _ in doubling for gene in genes]
        i, j = rng.randrange(len(genes)), rng.randrange(len(genes))
        genes[i], genes[j] = genes[j], genes[i]
        rest = iter(genes)
        changed = [([next(rest) for _ in old], c != (rng.random() < 0.1)) for old, c in doubling]
        is_valid = reference.joints(changed) in all_doublings(singular, labelled)
        witness = reference.write(changed, labelled)
        assert check(*parse_genomes(text), witness, losses=losses).valid == is_valid, witness
        outcomes[is_valid] += 1
    assert min(outcomes[True], outcomes[False]) > 20


def all_doublings(singular, labelled):
    """The joints of each, with just the genes of this labelled D."""
    present = {gene.lstrip("-") for genes, _ in labelled for gene in genes}
    names = [gene.lstrip("-") for genes, _ in singular for gene in genes]
    for orders in product(["ab", "ba"], repeat=len(names)):
        order = dict(zip(names, orders, strict=True))
        ways = []
        for genes, circular in singular:
            a, b = ([f"{g}_{order[g.lstrip('-')][copy]}" for g in genes] for copy in (0, 1))
            a, b = ([gene for gene in copy if gene.lstrip("-") in present] for copy in (a, b))
            apart = [(copy, circular) for copy in (a, b) if copy]
            ways.append([apart, [(a + b, True)]] if circular else [apart])
        for way in product(*ways):
            yield reference.joints(chromosome for part in way for chromosome in part)


@pytest.mark.parametrize("losses", [False, True])
def test_a_result_is_a_witness_in_each_of_its_forms(losses):
    for rng in seeded(30):
        genomes = parse_genomes(with_losses(rng, random_pair(rng, 5), 0.4 if losses else 0))
        result = double_distance(*genomes, k=4, losses=losses)
        assert check(*genomes, result, losses=losses).k == 4
        for witness in result, result.witness, result.genomes, result.genomes[0]:
            assert check(*genomes, witness, 4, losses=losses).distance == result.distance


def test_two_singular_genomes_are_their_own_witness():
    for rng in seeded(30):
        pair = random_genome(rng, 5, 1), random_genome(rng, 5, 1)
        genomes = parse_genomes(reference.write(*pair))
        expected = reference.sigma_distance(*map(reference.joints, pair), 6)
        assert check(*genomes, distance(*genomes)).distance == expected
    first, second = parse_genomes("A = [1 2]  B = [1 -2]")
    assert "it has the chromosome '[1 2]'" in check(first, second, (first, first)).reason


@pytest.mark.parametrize("folder", ["signs-in-ids", "control-in-id"])
def test_a_pair_brings_its_losses_and_its_odd_ids(folder):
    homologs, d, s = sorted(
        (FORMATS.parent / "faults" / folder).iterdir(), key=lambda p: "hds".index(p.stem)
    )
    pair = read_pair(s, d, homologs=homologs, losses=True)
    result = double_distance(pair.singular, pair.duplicated, 2)
    assert check(pair.singular, pair.duplicated, result.witness, 2).distance == result.distance


def test_labels_as_people_write_them():
    assert check(S, D, "[1a 2a 3b] [\u22123a \u22122b \u22121b]").distance == 3


@pytest.mark.parametrize(
    ("witness", "reason"),
    [
        ("[1 2 3] [1 2 3]", "in the doubling, the gene '1' has no label"),
        ("[1_a 2_a 3_a] [1_b 2_b 9_b]", "'9_b' is no gene of S"),
        ("[1_a 2_a 3_a] [1_a 2_b 3_b]", "the doubling has the gene '1_a' more than once"),
        ("[1_a 2_a 3_a] [1_b 2_b]", "the doubling lacks the gene '3_b'"),
        ("[1_a 2_a 3_a] [1_b 2_b] [3_b]", "ends at '2^h', and none of S does"),
        ("(1_a 2_a 3_a) [1_b 2_b 3_b]", "joins '1^t' to '3^h', and S does not"),
        ("S = [1_a 2_a 3_a] [1_b 2_b 3_b] D = [1_a 2_a 3_a] [1_b 2_b 3_b]", "is not D"),
        (f"S = [1_a 2_a 3_a] [1_b 2_b 3_b] {LABELLED.replace('1_b', '1_a')}", "more than once"),
        (f"{LABELLED} {LABELLED} {LABELLED}", "not 3 genomes"),
        ("[1_a 2_a", "cannot be read: line 1: the bracket"),
        ("", "cannot be read"),
    ],
)
def test_the_reason_names_the_fault(witness, reason):
    found = check(S, D, witness)
    assert not found and found.score is found.distance is None
    assert reason in found.reason


def test_a_genome_with_the_adjacencies_of_d_need_not_be_d():
    genomes = parse_genomes("S = (1 2)  D = (1 2) (1 2)")
    assert "is not D" in check(*genomes, "S = (1a 2a 1b 2b)  D = (1a 2a 1b 2b)").reason


def test_a_loss_is_free_only_within_two_copies():
    genomes = parse_genomes("S = [1 2 3]  D = [1] [2] [3]")
    assert check(*genomes, "[1_a 3_a] [2_a]", losses=True)
    assert "more than two copies" in check(*genomes, "[1_a] [2_a] [3_a]", losses=True).reason


def test_bad_arguments_are_errors_and_not_verdicts():
    with pytest.raises(TypeError, match="witness must be a Result"):
        check(S, D, None)
    with pytest.raises(TypeError, match="duplicated must be a Genome"):
        check(S, "[1 1]", "")
    with pytest.raises(InputError, match="k must be"):
        check(S, D, "", k=3)
    with pytest.raises(InputError):
        check(*parse_genomes("S = [1 2]  D = [1 1 1 2]"), "")
