"""A student's own labels a and b for the genes of D."""

import json

import pytest

import doubledist
from doubledist.page.bridge import Bridge
from doubledist.views import VIEWS
from tests import reference
from tests.support import random_pair, seeded

PAIR = "S = [1 2 3]  D = [1 2 -3 1] [-3 2]"
DRAWING = {"op": "draw", "points": [], "export": False, "gene": "", "moves": []}


def asker(text, labels, **options):
    bridge = Bridge()
    fields = {"texts": [text, ""], "files": [], "copies": 2, "format": "", "names": ["", ""]}
    bridge.set_input(json.dumps(fields | {"drop": False, "labels": labels} | options))

    def ask(**request):
        reply = json.loads(bridge.handle(json.dumps({"timeLimit": 60} | request), lambda _: None))
        return reply.get("value") or reply["problem"]

    return ask


def genes_of_d(text):
    return [gene.removeprefix("-") for genes, _ in reference.read(text)[1] for gene in genes]


def labelled_pair(rng):
    text = random_pair(rng, rng.randint(1, 5))
    letters = {name: rng.sample("ab", 2) for name in genes_of_d(text)}
    return text, "".join(letters[name].pop() for name in genes_of_d(text))


def test_any_labelling_has_the_same_distance_and_is_in_the_witness():
    for rng in seeded(60):
        text, labels = labelled_pair(rng)
        ask, k = asker(text, labels), rng.choice(["2", "4", "6", "8", "dcj"])
        answer = ask(op="solve", k=k)
        witness = ask(op="witness", answer=answer)["text"]
        assert "".join(gene[-1] for gene in genes_of_d(witness)) == labels
        assert reference.rescore(text, witness, reference.as_k(k)) == answer["distance"]
        assert answer["distance"] == reference.brute_force(text, reference.as_k(k))


def test_the_squares_start_by_joining_a_to_a_under_any_labels():
    for rng in seeded(20):
        ask = asker(*labelled_pair(rng))
        witness = ask(op="witness", answer=ask(op="solve", k="6"), moves=[])["text"]
        doubling, _ = reference.read(witness)
        assert all(len({gene[-1] for gene in genes}) == 1 for genes, _ in doubling)


def test_what_is_saved_under_own_labels_opens_again():
    for rng in seeded(15):
        text, labels = labelled_pair(rng)
        ask = asker(text, labels)
        answer, ancestor = ask(op="solve", k="dcj"), ask(op="halve", k="dcj")
        saved = ask(op="save", answers=[answer], ancestors=[ancestor])["text"]
        reading = asker(saved, "")(op="read")
        assert [each["distance"] for each in reading["saved"]] == [answer["distance"]]
        assert [each["total"] for each in reading["ancestors"]] == [ancestor["total"]]


@pytest.mark.parametrize("view", [name for name in VIEWS if name not in ("ancestor", "resolution")])
def test_every_view_draws_own_labels(view):
    ask = asker(PAIR, "babaab")
    picture = ask(**DRAWING, view=view, answer=ask(op="solve", k="dcj"))
    assert picture["svg"].startswith("<svg")


def test_the_genes_to_label_are_those_of_d_as_it_was_typed():
    (_, duplicated), chromosomes = doubledist.parse_genomes(PAIR), asker(PAIR, "")(op="to label")
    assert [tuple(each["genes"]) for each in chromosomes["chromosomes"]] == [
        chromosome.genes for chromosome in duplicated.chromosomes
    ]
    assert asker("S = [1 2] D = [1 2 1]", "", losses=True)(op="to label") == {"chromosomes": []}


@pytest.mark.parametrize(
    ("text", "labels", "options", "words"),
    [
        (PAIR, "aab", {}, "D has 6 genes, but the number of labels is 3"),
        (PAIR, "aaabbc", {}, "Gene number 6 of D has the label 'c'"),
        (PAIR, "aaabab", {}, "Both genes 3 of D have the label a"),
        ("S = [1 2] D = [1 2 1]", "aab", {"losses": True}, "each family twice"),
        ("A = [1 2] B = [2 1]", "ab", {"copies": 1}, "each family twice"),
    ],
)
def test_bad_labels_are_refused(text, labels, options, words):
    assert words in asker(text, labels, **options)(op="read")["message"]
