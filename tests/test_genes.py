"""Finding a gene, and what the page's panel tells of it."""

import json
from base64 import b64encode
from collections import Counter
from functools import cache

import pytest

from doubledist import InputError, double_distance, read_pair
from doubledist.formats.reading import read
from doubledist.formats.source import Source
from doubledist.library.analysis import analyse
from doubledist.library.simulation.tables import noisy_tables
from doubledist.page.bridge import Bridge
from doubledist.pairing.options import Options
from doubledist.views.genes.reasons import why_left_out
from doubledist.views.genes.search import CataloguedGene, GeneSearch


def gff(*chromosomes):
    """A gene is written as its id, or as id=name."""
    return "".join(
        f"chr{number}\t.\tgene\t{100 * i}\t{100 * i + 50}\t.\t+\t.\t"
        f"ID={gene.replace('=', ';Name=')}\n"
        for number, genes in enumerate(chromosomes, 1)
        for i, gene in enumerate(genes.split(), 1)
    )


# Copy b has lost gene 3, a2t is a tandem copy, b6 has left its place, and both have an id "same".
FILES = {
    "out.gff3": gff("Os1 Os2=ACT1 Os3=ADH1 Os4 Os5 Os6 Os10 same"),
    "poly.gff3": gff("Za1 Za2=Act1 Za2t Za3 Za4 Za5 Za6", "Zb1 Zb2 same Zb4 Zb5", "Zb6"),
    "pairs.tsv": "".join(
        f"Os{gene[2]}\t{gene}\n"
        for gene in "Za1 Za2 Za2t Za3 Za4 Za5 Za6 Zb1 Zb2 Zb4 Zb5 Zb6".split()  # noqa: SIM905
    ),
}


def searcher(files=(), texts=("", ""), **options):
    """Gives the page's reply to a search."""
    bridge = Bridge()
    packed = [{"name": name, "data": b64encode(text.encode()).decode()} for name, text in files]
    fields = {"copies": 2, "format": "", "names": ["", ""], "drop": False} | options
    bridge.set_input(json.dumps(fields | {"texts": texts, "files": packed}))

    def ask(**request):
        return json.loads(bridge.handle(json.dumps(request), lambda _: None))["value"]

    answer = ask(op="solve", k="dcj", timeLimit=60)
    drawing = {"op": "draw", "view": "dotplot", "answer": answer, "points": [], "export": False}

    def search(gene, **more):
        return ask(**drawing | more, gene=gene)

    search.saved = lambda: ask(op="save", answers=[answer])["text"]
    return search


@cache
def in_tables():
    return searcher(FILES.items(), minBlock=3)


def details(gene, search=None):
    return (search or in_tables())(gene)["found"]["details"]


def ids(genes):
    return " ".join(gene["id"] for gene in genes)


@pytest.mark.parametrize(
    ("text", "chosen", "family", "offered"),
    [
        ("Os1", "Os1", "Os1", "Os1"),  # and not Os10
        ("zB4", "Zb4", "Os4", "Zb4"),
        ("s10", "Os10", "", "Os10"),
        ("adh", "Os3", "Os3", "Os3"),
        ("act1", "Os2", "Os2", "Os2 Za2"),  # orthologs, so there is no doubt of the family
        ("same", "same", "", "same same"),
        ("zb", None, "", "Zb1 Zb2 Zb4 Zb5 Zb6"),
        ("Zc", None, "", ""),
    ],
)
def test_a_gene_is_found_by_its_id_its_name_or_a_part(text, chosen, family, offered):
    reply = in_tables()(text)
    found = reply["found"]
    assert (found["details"] and found["details"]["gene"]["id"]) == chosen
    assert (reply["gene"], ids(found["offers"])) == (family, offered)


def test_an_id_that_both_genomes_have_is_told_apart():
    keys = [gene["key"] for gene in in_tables()("same")["found"]["offers"]]
    assert [details(key)["gene"]["where"] for key in keys] == ["S chr1", "D chr2"]


def test_the_panel_has_orthologs_blocks_and_the_neighbours_on_each_copy():
    about = details("Za3")
    assert about["place"] == "D, chr1, 400 to 450 bp, forward"
    assert (ids(about["orthologs"]), about["leftOut"]) == ("Os3", "")
    in_s, kept, lost = about["rows"]
    assert (ids(in_s["genes"]), in_s["at"]) == ("Os1 Os2 Os3 Os4 Os5", 2)
    assert (ids(kept["genes"]), kept["note"]) == ("Za2 Za2t Za3 Za4 Za5", "In block 1 (6 genes).")
    assert [gene["id"] for gene in kept["genes"] if not gene["isUsed"]] == ["Za2t"]
    assert (ids(lost["genes"]), lost["at"]) == ("Zb2 Zb4", None)
    assert "No ortholog" in lost["note"] and "block 2" in lost["note"]


def test_a_gene_that_is_left_out_says_why():
    assert "no homolog" in details("Os10")["leftOut"]
    assert "tandem" in details("Za2t")["leftOut"] + details("Za2")["leftOut"]
    assert details("D:same")["rows"][0]["note"] == "Within block 2 (4 genes)."
    stray = details("Zb6")
    assert "no block of at least 3 genes" in stray["leftOut"]
    assert (ids(stray["strays"]), stray["rows"][0]["note"]) == ("Os6", "Outside all blocks.")
    assert 'class="sought"' in in_tables()("Zb2")["svg"]
    assert 'class="sought" d="M0 ' in in_tables()("D:same")["svg"]


def test_a_saved_result_says_only_what_it_knows():
    search = searcher([("saved.json", in_tables().saved())])
    assert "no block of at least 3" in details("Zb6", search)["leftOut"]
    assert "does not say which" in details("Os10", search)["leftOut"]


def test_without_blocks_copy_numbers_are_the_reason():
    assert "S has once and D twice" in details("Za3", searcher(FILES.items()))["leftOut"]
    search = searcher(texts=["[1 2 3]", "[1a 2a 3a] [1b 3b]"], drop=True)
    assert "copy numbers: 1 in S and 1 in D" in details("2", search)["leftOut"]


def test_the_genes_of_a_sequence_that_was_taken_out_are_still_found():
    sources = [Source(name, text) for name, text in FILES.items()]
    more = Source("poly.gff3", FILES["poly.gff3"] + gff("", "", "", "Zu1=COX1"))
    analysis = analyse(read(sources), Options(min_block=3))
    search = GeneSearch(analysis.comparison, analysis.graph, read([sources[0], more, sources[2]]))
    why = why_left_out(analysis.comparison, search, search.find("cox1").chosen)
    assert why == "It lies on chr4, a sequence that is excluded."


def test_on_a_circle_the_neighbours_go_round_and_a_hidden_answer_has_no_details():
    search = searcher(texts=["(1 2 3 4)", "(1 2 3 4) [1 2 3 4]"])
    assert ids(details("1", search)["rows"][0]["genes"]) == "4 1 2 3"
    reply = search("1", view="squares", moves=[], hidden=True)
    assert (reply["gene"], reply["found"]["details"]) == ("1", None)


def test_every_gene_finds_itself_and_the_reasons_add_up_to_the_notes():
    reading = read([Source(f"{i}", text) for i, text in enumerate(noisy_tables(200, 2, 3)[:3])])
    analysis = analyse(reading, Options(min_block=5))
    comparison = analysis.comparison
    search = GeneSearch(comparison, analysis.graph, reading)
    for catalogue in search.s, search.d:
        genes = [CataloguedGene(catalogue, number) for number in range(len(catalogue.loci))]
        assert all(search.find(search.key(gene)).chosen == gene for gene in genes)
        reasons = Counter(why_left_out(comparison, search, gene) for gene in genes)
        start = f"genes of {catalogue.member.name}: "
        (note,) = (note for note in comparison.notes if note.startswith(start))
        counts = [int(part.split()[0]) for part in note.removeprefix(start).split(", ")]
        assert sorted(reasons.values()) == sorted(counts) and len(counts) > 2


def test_a_figure_takes_a_match_that_is_clear_and_explains_the_others():
    pair = read_pair(*(text.encode() for text in FILES.values()), min_block=3)
    result = double_distance(pair.singular, pair.duplicated, losses=True)
    assert result.svg("dotplot", gene="B4") == result.svg("dotplot", gene="Os4")
    assert result.svg("dotplot", gene="B4") != result.svg("dotplot")
    for gene, words in ("zb", "5 genes match 'zb'; choose one of Zb1, "), ("s10", "no homolog"):
        with pytest.raises(InputError, match=words):
            result.svg("dotplot", gene=gene)


@pytest.mark.parametrize("format", ["gff3", "table"])
def test_a_name_that_both_homoeologs_have_finds_them(run, tmp_path, format):
    def annotation(rows):
        if format == "gff3":
            line = "{0}\t.\tgene\t{1}00\t{1}50\t.\t+\t.\tID={2};gene={3}\n"
            return "##gff-version 3\n" + "".join(line.format(*row) for row in rows)
        header = "Chromosome\tStart\tEnd\tStrand\tGene stable ID\tGene name\n"
        return header + "".join("{0}\t{1}00\t{1}50\t+\t{2}\t{3}\n".format(*row) for row in rows)

    (tmp_path / "s").write_text(annotation([("1", 1, "s1", "one"), ("1", 2, "s2", "two")]))
    rows = [(c, i, f"{c}{i}", name) for c in "ab" for i, name in ((1, "ACT1"), (2, f"x{c}"))]
    (tmp_path / "d").write_text(annotation(rows))
    (tmp_path / "h").write_text("s1\ta1\ns1\tb1\ns2\ta2\ns2\tb2\n")
    command = (
        "draw",
        tmp_path / "s",
        tmp_path / "d",
        "--homologs",
        tmp_path / "h",
        "--view",
        "dotplot",
    )
    assert run(*command, "--gene", "act1") == run(*command, "--gene", "s1") != run(*command)
