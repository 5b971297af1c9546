"""What the page asks of an input with more than two copies."""

import json
import math
from base64 import b64encode

import pytest

from doubledist import format_genomes, parse_genomes, simulate
from doubledist.library.simulation.tables import noisy_tables
from doubledist.page.bridge import Bridge, given
from tests import reference

TRIPLED = ["[1 2 3]", "[2 3] [1 2 -3] [1 2 3 1]"]
DRAWING = {"points": [], "export": False, "gene": "", "moves": []}


def asker(bridge=None, *, texts=("", ""), files=(), **options):
    bridge = bridge or Bridge()
    packed = [{"name": name, "data": b64encode(text.encode()).decode()} for name, text in files]
    fields = {"texts": texts, "files": packed, "format": "", "names": ["", ""], "drop": False}
    bridge.set_input(json.dumps(fields | options))

    def ask(op, **request):
        reply = json.loads(bridge.handle(json.dumps({"op": op, **request}), lambda _: None))
        return reply.get("value", reply)

    return ask


def tables(copies):
    texts = noisy_tables(300, 2, 3, copies=copies)[:3]
    return list(zip(("out.bed", "poly.bed", "groups.tsv"), texts, strict=True))


@pytest.mark.parametrize("copies", [3, 4, 5, 6])
def test_any_worker_has_the_witness_of_an_answer(copies):
    text = format_genomes(simulate(8, 2, 6, seed=copies, copies=copies))
    answer = asker(texts=[text, ""], copies=copies)("solve", k="dcj", timeLimit=60)
    other = asker(texts=[text, ""], copies=copies)
    witness = other("witness", answer=answer)["text"]
    assert reference.rescore(text, witness, math.inf, copies) == answer["distance"] <= 6
    assert sum(len(each["genes"]) for each in answer["doubled"]) == answer["genes"] == 8 * copies
    assert bool(other("read")["oneMultiplication"]) == (copies in (4, 6))

    saved = other("save", answers=[answer])["text"]
    reading = asker(files=[("saved.json", saved)], copies=2)("read")
    assert (reading["copies"], reading["saved"]) == (copies, [answer])


@pytest.mark.parametrize(
    ("duplicated", "asked", "fits", "with_losses"),
    [
        (TRIPLED[1], 2, 3, False),
        (TRIPLED[1], 1, 3, False),
        (TRIPLED[1], 4, 3, False),
        ("[1 2 3] [1 3] [-1 3]", 2, 3, True),
        ("[1 2 3] [1 2 3]", 3, 2, False),
    ],
)
def test_a_typed_pair_is_offered_copies_that_solve_it(duplicated, asked, fits, with_losses):
    texts = ["[1 2 3]", duplicated]
    problem = asker(texts=texts, copies=asked)("read")["problem"]
    assert (problem["fits"]["copies"], problem["fits"]["losses"]) == (fits, with_losses)
    assert "--" not in problem["message"]
    reading = asker(texts=texts, copies=fits, losses=with_losses)("read")
    assert reading["genomes"][1]["genes"] == len(list(parse_genomes(duplicated)[0].genes()))


def test_tables_are_offered_their_copies_and_are_not_read_again(monkeypatch):
    bridge, files = Bridge(), tables(copies=3)
    ask = asker(bridge, files=files, copies=2, minBlock="auto")
    reading = ask("read")
    assert reading["offer"] == 3
    assert "Solve it with 3 copies." in reading["warnings"][0]  # as web/views/basis.js finds it
    saved = ask("save", answers=[ask("solve", k="2", timeLimit=60)])["text"]
    assert asker(files=[("saved.json", saved)], copies=2)("read")["offer"] is None

    afresh = asker(files=files, copies=3, minBlock="auto")("read")
    monkeypatch.delattr(given, "read")
    monkeypatch.delattr("doubledist.pairing.from_tables.Matched")
    monkeypatch.delattr("doubledist.pairing.synteny.find_anchors")
    reading = asker(bridge, files=files, copies=3, minBlock="auto")("read")
    assert (reading["copies"], reading["offer"], reading["warnings"]) == (3, None, [])
    assert reading == afresh
    assert reading["roles"][1] == "gene table of D (poly)"


def test_what_is_about_squares_says_that_it_needs_two_copies():
    ask = asker(texts=TRIPLED, copies=3)
    answer = ask("solve", k="6", timeLimit=60)
    refusals = [
        ask("draw", view="squares", answer=answer, **DRAWING),
        ask("draw", view="steps", answer=answer, **DRAWING),
        ask("halve", k="dcj", timeLimit=60),
        ask("homework", task="hand in", k="6", moves=[]),
    ]
    assert all("two copies" in each["problem"]["message"] for each in refusals)
    assert ask("to label") == {"chromosomes": []}
    assert not asker(texts=["", "[1 2] [1 2] [1]"], copies=3)("read")["problem"]["canHalve"]
