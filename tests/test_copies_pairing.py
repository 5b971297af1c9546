"""Gene orders with three to six copies: simulating, filtering and refusing them."""

import pytest

from doubledist import InputError, format_genomes, parse_genomes, read_pair, simulate
from doubledist.formats.reading import read
from doubledist.formats.source import Source
from doubledist.pairing import prepare
from doubledist.pairing.copy_numbers import OtherCopies, Unpaired
from doubledist.pairing.options import Options
from tests.test_synteny import order

EVERY = range(2, 7)


def prepared(*texts, **options):
    return prepare(read([Source("", text) for text in texts]), Options(**options))


def refusal(text, **options):
    with pytest.raises(Unpaired) as caught:
        prepared(text, **options)
    return caught.value


def simulated(copies, losses=0, families=600):
    return format_genomes(simulate(families, 3, 10, copies=copies, losses=losses))


def test_a_seed_keeps_its_genomes_of_two_copies():
    _, duplicated = simulate(12, 2, 4, seed=3, losses=0.5)
    assert str(duplicated) == "[8 9 10 11] [4 5 6] [-6 -7] [-9 -8 -2 -1 11 12] (2 3 7)"


@pytest.mark.parametrize("copies", EVERY)
def test_a_simulated_family_keeps_one_gene_at_least(copies):
    for losses, sizes in (0, {copies}), (0.5, set(range(1, copies + 1))), (1, {1}):
        singular, duplicated = simulate(300, 3, 20, copies=copies, losses=losses)
        assert duplicated.families().keys() == singular.families().keys()
        assert set(duplicated.families().values()) == sizes


@pytest.mark.parametrize("copies", [1, 7, 2.5])
def test_other_copies_are_not_simulated(copies):
    with pytest.raises(InputError, match="2 to 6"):
        simulate(5, copies=copies)


@pytest.mark.parametrize("true", EVERY)
def test_a_refusal_offers_the_copies_that_fit(true):
    text = simulated(true, families=8)
    assert prepared(text, copies=true).warnings == ()
    for asked in set(EVERY) - {true}:
        error = refusal(text, copies=asked)
        assert error.fits.copies == true
        assert f"1:{true} data" in error.headline
        assert f"Use --copies {true} " in str(error)
    error = refusal(text, copies=1)
    assert error.fits.copies == true
    assert ("`doubledist solve`" if true == 2 else f"solve --copies {true}`") in str(error)


def test_one_slip_does_not_hide_the_offer():
    assert refusal("S = [1 2 3 4]  D = [1 2 3 4] [1 2 3 4] [1 2 3 x]").fits.copies == 3


def test_seven_copies_get_no_offer():
    error = refusal("S = [1 2]  D = " + "[1 2] " * 7)
    assert error.fits is None
    assert "1:7 data: more copies than the 6" in error.headline
    assert "--copies" not in str(error)


@pytest.mark.parametrize("losses", [0.2, 0.5])
@pytest.mark.parametrize("true", EVERY)
def test_losses_do_not_hide_the_copies(true, losses):
    text = simulated(true, losses, families=2000)
    for asked in EVERY:
        pair = prepared(text, copies=asked, losses=True)
        if asked == true:
            assert (pair.warnings, pair.suggested_copies) == ((), None)
        else:
            assert pair.suggested_copies == true
            assert pair.warnings[0].startswith(f"This looks like 1:{true} data")
            assert pair.warnings[0].endswith(f"--copies {true}.")


def test_six_copies_that_lost_so_much_that_no_family_is_whole_are_not_doubted():
    pair = prepared(simulated(6, losses=0.8, families=200), copies=6, losses=True)
    assert max(pair.duplicated.genome.families().values()) < 6
    assert pair.warnings == ()


def test_a_few_stray_third_genes_are_no_triplication():
    text = f"S = [{order((1, 200))}] D = [{order((1, 200))}] [{order((1, 100))}] [3 50 70]"
    assert prepared(text, losses=True).suggested_copies is None


def test_the_summary_and_the_notes_count_each_size_of_family():
    text = "D = [1 2 3 4 5] [1 2 2 3 5] [1 5 5]  S = [1 2 3 4 5]"
    pair = prepared(text, copies=3, losses=True)
    assert pair.summary == (
        "9 of the 13 genes of D, in 2 families that it has 3 times, 1 that it has twice and "
        "1 that it has once"
    )
    assert "families kept as 1:3 or 1:2 or 1:1: 4 of 5; dropped: 1" in pair.notes
    assert any(note.startswith("1 family has two of its copies as neigh") for note in pair.notes)
    pair = prepared(text, copies=3, drop_unpaired=True)
    assert pair.summary == "6 of the 13 genes of D, in the 2 families that it has 3 times"
    assert refusal(text, copies=3).has_losses


@pytest.mark.parametrize("marks", [("a", "b", "c"), ("_A", "_B", "_D"), ("", "'", "''"), "abcdef"])
def test_labels_are_read_for_every_copy(marks):
    text = "S = [1 2] D = " + " ".join(f"[1{mark} -2{mark}]" for mark in marks)
    pair = read_pair(text.encode(), copies=len(marks))
    assert pair.duplicated == parse_genomes("D = " + "[1 -2]" * len(marks))[0]
    assert refusal(text).fits.copies == len(marks)


def test_three_subgenomes_are_joined():
    text = "S = [1 2 3]  A = [1 2 3]  B = [1 -2 3]  D = [3 1 2]"
    pair = prepared(text, duplicated="A,B,D", copies=3)
    assert [each.name for each in pair.duplicated.genome.chromosomes] == ["1_A", "1_B", "1_D"]
    assert pair.notes[0].startswith("A, B and D are the parts of one genome")
    assert refusal(text, duplicated="A,B,D").fits.copies == 3


def test_four_haplotypes_are_four_copies_if_those_are_asked_for():
    def text(*names):
        return ">S\n1 2 |\n>D\n" + "".join(f"// chromosome {name}\n1 2 |\n" for name in names)

    assert prepared(text("hap1", "hap2", "hap3", "hap4"), copies=4).warnings == ()
    (warning,) = prepared(text("A_hap1", "A_hap2", "B_hap1", "B_hap2"), copies=4).warnings
    assert "two haplotypes" in warning


@pytest.mark.parametrize(("dcjs", "is_warned"), [(0, True), (300, False)])
def test_scaffolds_are_weighed_against_the_breaks_where_few_families_are_whole(dcjs, is_warned):
    singular, duplicated = simulate(4000, 2, dcjs, copies=6, losses=0.75)
    longest, *others = sorted(duplicated.chromosomes, key=lambda each: -len(each.genes))
    pieces = [f"[{gene}]" for gene in longest.genes[:15]] + [f"[{' '.join(longest.genes[15:])}]"]
    text = f"S = {singular} D = {' '.join([*pieces, *map(str, others)])}"
    warnings = prepared(text, copies=6, losses=True).warnings
    assert any("scaffolds" in warning for warning in warnings) == is_warned


@pytest.mark.parametrize("option", ["losses", "drop_unpaired"])
def test_with_two_copies_a_third_label_is_a_family_of_its_own(option):
    """So a command that was written for two copies keeps its number."""
    pair = read_pair(b"S = [1 2]  D = [1a 2a] [1b -2b] [1c]", **{option: True})
    assert str(pair.duplicated) == "[1 2] [1 -2]"
    assert "dropped with 0:1 copies: 1 (such as 1c)" in pair.notes


def test_one_gene_too_many_is_not_taken_for_another_copy():
    assert refusal("S = [1 2 3]  D = [1 2 3] [1 -2 3 3]").fits is None
    tripled = "S = [1 2 3 4]  D = [1 2 3 4] [1 -2 3 4] [1 2 2 4 3]"
    assert refusal(tripled).fits.copies == 3
    error = refusal(tripled, copies=3)
    assert error.fits is None and "the family 2 occurs" in error.headline


def test_a_small_pair_with_losses_is_told_the_copies_that_keep_every_gene():
    error = refusal("S = [1 2 3 4 5]  D = [1 2 4 5] [1 -3 4] [1 2 5]")
    assert error.fits == OtherCopies(3, needs_losses=True, is_likely=False)
    assert "Use --copies 3 --losses " in str(error) and "looks like" not in str(error)
