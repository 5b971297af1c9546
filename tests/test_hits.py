"""Tables of BLAST's hits, of which each gene's best are kept."""

import gzip
import math
import random
import re
from base64 import b64decode

import pytest

from doubledist import InputError, double_distance, read_pair
from doubledist.formats import source, text
from doubledist.library.simulation.tables import noisy_tables
from doubledist.page.bridge.large import condense
from tests.annotations import (
    OUT,
    PAIRS,
    POLY,
    all_against_all,
    features,
    hit,
    is_the_papers,
    read_files,
    reading_of,
    rows,
)
from tests.support import plain, seeded

TRUE = [(*pair.split(), 1200) for pair in PAIRS.splitlines()]
IDS = [gene[3] for gene in OUT + POLY]
# Each gene is closer to its own genome, and to ten genes of a third, than to its orthologs.
OTHERS = [(a, b, 3000 if a[0] == b[0] else 45.5) for a in IDS for b in IDS]
OTHERS += [(a, f"zz{i}", 2000) for a in IDS for i in range(10)]
HITS = "".join(hit(*each) for each in OTHERS + TRUE)


def bed(names, chromosome="chr1"):
    return rows((chromosome, 10 * i, 10 * i + 5, name, "+") for i, name in enumerate(names))


def kept(hits, **tables):
    homology = reading_of(homologs="".join(hit(*each) for each in hits), **tables).homology
    return {frozenset(filter(None, cells)) for _, cells in homology.rows()}


def by_the_rule(hits, genome_of):
    scores = {}
    for query, subject, score in hits:
        if genome_of(query) != genome_of(subject):
            pair = frozenset((query, subject))
            scores[pair] = max(score, scores.get(pair, 0))

    def rivals(gene, other):
        of_gene = [(score, *(pair - {gene})) for pair, score in scores.items() if gene in pair]
        return sorted(each for each in of_gene if genome_of(each[1]) == genome_of(other))[::-1]

    def is_kept(pair):
        views = [(other, rivals(gene, other)) for gene, other in (sorted(pair), sorted(pair)[::-1])]
        ranks = [best.index((scores[pair], other)) for other, best in views]
        is_strong = any(2 * scores[pair] >= best[0][0] for _, best in views)
        return min(ranks) == 0 or (max(ranks) < 6 and is_strong)

    return set(filter(is_kept, scores))


@pytest.mark.parametrize("species", ["ab", "abc"])
@pytest.mark.parametrize("in_one_table", [False, True])
def test_what_is_kept_follows_the_rule_in_any_order(species, in_one_table):
    names = {letter: [f"{letter}{i:02}" for i in range(25)] for letter in species}
    tables = {letter: bed(names[letter], f"{letter}x1") for letter in species}
    if in_one_table:
        tables = {"all": "".join(tables.values())}
    every = [name for each in names.values() for name in each]
    for rng in seeded(4):
        highest = rng.choice([8, 900])
        hits = [(*rng.choices(every, k=2), rng.randint(1, highest)) for _ in range(3000)]
        expected = by_the_rule(hits, genome_of=lambda name: name[0])
        assert kept(hits, **tables) == expected
        assert kept(sorted(hits, key=lambda each: each[2]), **tables) == expected


def test_a_gene_has_room_for_six_copies_whatever_their_isoforms():
    copies = [f"d{i}" for i in range(7)]
    genes = [("chr1", 10 * i, 10 * i + 5, name, "+") for i, name in enumerate(copies)]
    poly = features(genes, "gene ID=#", *(f"mRNA ID=#.t{i};Parent=#" for i in range(8)))
    hits = [("s1", f"{name}.t{i}", 800 - 10 * int(name[1])) for name in copies for i in range(8)]
    hits += [("s2", f"{name}.t0", 900) for name in copies]  # a paralog is the best hit of each
    found = kept(hits, out=bed(["s1", "s2"]), poly=poly)
    assert {min(pair) for pair in found if "s1" in pair} == {f"d{i}.t0" for i in range(6)}


@pytest.mark.parametrize(
    "saved",
    [
        lambda hits: hits,
        lambda hits: hits.replace("\t", ","),
        lambda hits: hits.replace("\t", "  "),
        lambda hits: hits.replace("\t", ";").replace(".", ",").replace("1200", "1.200"),
        lambda hits: hits.replace("1200", "1.200e+03").replace("\t45.5", "\t 45.5"),
        lambda hits: re.sub(r"[^\t\n]+", r'"\g<0>"', hits),
        lambda hits: hits.replace("\n", "\t350\t400\n"),
        lambda hits: re.sub(r"(?m)^(?=.)", "# Query: next\n", hits),
        lambda hits: "qseqid\tsseqid\tpident\n" + hits.replace("\n", "\n\n"),
    ],
)
def test_forms_of_the_table(saved):
    pair = read_files(out=rows(OUT), poly=rows(POLY), hits=saved(HITS))
    assert is_the_papers(pair)
    notes = str(pair.notes)
    assert "6 pairs are kept of 177 hits" in notes
    assert "hits within one genome are not used: 45" in notes
    assert "ids of no gene table, whose hits are not used: 10 (such as zz0)" in notes


@pytest.mark.parametrize(
    ("in_hits", "in_table"),
    [("#.1.p", "#"), ("lcl|NC_1.1_prot_#_17", "#"), ("Maize#", "#"), ("#_P001", "#_T001")],
)
def test_ids_may_be_spelled_otherwise(in_hits, in_table):
    def spelled(content, form):
        return re.sub(r"pq\d", lambda name: form.replace("#", name[0]), content)

    poly, hits = spelled(rows(POLY), in_table), spelled(HITS, in_hits)
    assert is_the_papers(read_files(out=rows(OUT), poly=poly, homologs=hits))


def test_genomes_with_the_same_ids():
    tables = {name: re.sub("ow|pq", "g", rows(g)) for name, g in (("out", OUT), ("poly", POLY))}
    one_way = "".join(hit(*each) for each in TRUE)
    assert is_the_papers(read_files(homologs=re.sub("ow|pq", "g", one_way), **tables))
    with_prefixes = HITS.replace("ow", "out|g").replace("pq", "poly|g")
    assert is_the_papers(read_files(homologs=with_prefixes, **tables))


@pytest.mark.parametrize(
    ("hits", "words"),
    [
        (HITS + "ow1\tpq1\t87.5\n", "line 178: a hit has twelve columns"),
        (HITS + hit("ow1", "pq1", "N/A"), "line 178: a hit has twelve columns"),
        (hit("ow1", "ow2", 90) + hit("pq1", "pq2", 90), "no hit joins genes of two genomes"),
        (hit("ow1", "ow2", 90), "no id matches a gene of poly"),
        ("#doubledist hits 1\nid\tow1\n0\t1\t900\n", "line 3: this table is damaged"),
    ],
    ids=["short", "no score", "within", "one genome", "condensed"],
)
def test_hits_that_cannot_serve(hits, words, monkeypatch):
    monkeypatch.setattr(text, "_BATCH", 500)
    with pytest.raises(InputError, match=words):
        read_files(out=rows(OUT), poly=rows(POLY), homologs=hits)


def test_hits_alone_are_known_for_a_homology_table():
    with pytest.raises(InputError, match="this is a homology table"):
        reading_of(hits=HITS)


def test_a_gene_table_with_many_numbers_is_no_table_of_hits():
    poly = "id\tchr\tstart\tend\n" + rows(POLY, "{3}\t{0}\t{1}\t{2}" + "\t7" * 8)
    assert reading_of(out=rows(OUT), poly=poly, homologs=PAIRS).formats[1] == "table"


def test_what_the_page_has_stored_still_reads():
    stored = "#doubledist hits 1\nnote\t5%25\nid\tow1\nid\tpq1\nid\tpq%34\n0\t1 2 0\t640 500 710\n"
    reading = reading_of(out=rows(OUT), poly=rows(POLY), hits=stored)
    assert [cells for _, cells in reading.homology.rows()] == [["ow1", "pq1"], ["ow1", "pq4"]]
    assert reading.notes[0] == "5%"


@pytest.mark.parametrize("pack", [bytes, gzip.compress], ids=["plain", "gzip"])
def test_streamed_and_condensed_hits_give_what_the_orthogroups_do(pack, monkeypatch):
    singular, duplicated, groups, _ = noisy_tables(150, 2, 3)
    tables = singular.encode(), duplicated.encode()
    hits = "".join(["My search\n", *all_against_all(groups, 10_000, random.Random(0))]).encode()
    whole = read_pair(*tables, hits, min_block=5)
    of_groups = read_pair(*tables, groups.encode(), min_block=5)
    assert double_distance_of(whole) == double_distance_of(of_groups) == 3

    monkeypatch.setattr(source, "_PIECE", 5000)
    monkeypatch.setattr(text, "_HEAD", 30_000)
    monkeypatch.setattr(text, "MAX_BYTES", 50_000)
    data = pack(hits)
    request = {"name": "", "size": len(data), "columns": ""}
    condensed = b64decode(condense(request, lambda a, b: data[a:b], lambda _: None)["data"])
    assert len(condensed) < len(hits) / 10
    for form in data, condensed:
        for pair in (
            read_pair(*tables, form, min_block=5),
            read_pair(*tables, homologs=form, min_block=5),
        ):
            assert (plain(pair), pair.notes) == (plain(whole), whole.notes)


def double_distance_of(pair):
    return double_distance(pair.singular, pair.duplicated, math.inf).distance
