"""Other species' rows and ids, scaffolds with no prefix, and a genome against itself."""

import pytest

from doubledist import InputError, double_distance, read_pair

GENES = range(1, 41)


def bed(chromosome, ids):
    return "".join(f"{chromosome}\t{i}000\t{i}900\t{name}\t0\t-\n" for i, name in enumerate(ids, 1))


def ids(form, start=0):
    return [form.format(start + i) for i in GENES]


def pairs(*columns):
    return "".join("\t".join(row) + "\n" for row in zip(*columns, strict=True))


S, A, B = ids("ow{}"), ids("pq{}"), ids("pq{}", 100)
OUT, POLY = bed("chr1", S), bed("chr1", A) + bed("chr2", B)
TRUE_PAIRS = pairs(S, A) + pairs(S, B)


@pytest.fixture
def prepared(tmp_path):
    def prepared(homologs, tables=None, **options):
        files = {
            f"{name}.bed": text for name, text in (tables or {"out": OUT, "poly": POLY}).items()
        }
        for name, text in (files | {"h.tsv": homologs}).items():
            (tmp_path / name).write_text(text)
        paths = [tmp_path / name for name in files]
        return read_pair(*paths, homologs=tmp_path / "h.tsv", min_block=5, **options)

    return prepared


def is_perfect(pair):
    genes = len(list(pair.duplicated.genes()))
    return genes == 2 * len(GENES) and double_distance(pair.singular, pair.duplicated).distance == 0


def by_species(**orthologs):
    """OrthoFinder's orthologs of S."""
    rows = (
        f"OG{i}\t{species}\t{own}\t{', '.join(genes)}\n"
        for species, columns in orthologs.items()
        for i, (own, *genes) in enumerate(zip(S, *columns, strict=True))
    )
    return "Orthogroup\tSpecies\tout\tOrthologs\n" + "".join(rows)


@pytest.mark.parametrize(
    "homologs",
    [
        by_species(third=[ids("zz{}")], poly=[A, B]),
        by_species(third=[ids("pq{}", 500)], Poly_pep=[A, B]),
        by_species(third=[A[::-1], B[::-1]], poly=[A, B]),  # its genes are counted alike
        TRUE_PAIRS + pairs(S, ids("zz{}")),
        TRUE_PAIRS + pairs(S[:30], ids("zz{}")[:30]) + pairs(ids("zz{}"), A),
        TRUE_PAIRS + pairs(A, S) + pairs(S, ids("zz{}")),
    ],
    ids=range(6),
)
def test_rows_of_other_species_raise_no_alarm(prepared, homologs):
    pair = prepared(homologs)
    assert is_perfect(pair)
    assert "match no gene" not in " ".join(pair.notes)


def test_the_column_of_orthologs_can_still_be_named(prepared):
    assert is_perfect(prepared(by_species(poly=[A, B]), homolog_columns="3,4"))


def test_a_third_gene_table_claims_its_ids(prepared):
    third = ids("pq{}", 500)
    tables = {"out": OUT, "poly": POLY, "third": bed("chr1", third)}
    pair = prepared(TRUE_PAIRS + pairs(S, third), tables, singular="out", duplicated="poly")
    assert not pair.warnings


@pytest.mark.parametrize(
    "homologs",
    [
        TRUE_PAIRS + pairs(S, ids("pq{}", 500)),
        pairs(S, A) + pairs(S, B[:15] + ids("zz{}")[15:]),
        "Orthogroup\tout\tpoly\n" + pairs(ids("OG{}"), S, [f"{a}, zz{a}9x" for a in A]),
        by_species(poly=[A, B[:15] + ids("zz{}")[15:]]),
    ],
    ids=range(4),
)
def test_ids_of_the_wrong_annotation_still_do(prepared, homologs):
    assert (
        "of the ids of poly in the homology table match no gene" in prepared(homologs).warnings[0]
    )


@pytest.mark.parametrize("form", ["{}", "g{}"], ids=["own ids", "ids of one kind"])
@pytest.mark.parametrize("options", [{}, {"singular": "ou", "duplicated": "po"}])
def test_scaffolds_with_no_prefix_go_to_their_species(prepared, form, options):
    s, a, b = (S, A, B) if form == "{}" else (ids(form, start) for start in (0, 100, 200))
    table = bed("ou1", s[:30]) + bed("scaffold_1", s[30:]) + bed("po1", a)
    table += bed("po2", b[10:]) + bed("chrUn", b[:10])
    pair = prepared(pairs(s, a) + pairs(s, b) + pairs(a, b), {"all": table}, **options)
    assert [each.name for each in pair.singular.chromosomes] == ["ou1", "scaffold_1"]
    assert [each.name for each in pair.duplicated.chromosomes] == ["chrUn", "po1", "po2"]
    assert "sequences with no prefix that go to po by their genes: 1 (chrUn)" in pair.notes


def test_a_draft_assembly_with_ids_of_its_own_is_a_genome(prepared):
    table = bed("scaffold_1", S) + bed("po1", A) + bed("po2", B)
    assert is_perfect(prepared(TRUE_PAIRS, {"all": table}))


@pytest.mark.parametrize("stray", ["scaffold_9", "Un", "Mt", "NW_0123.1", "HiC_scaffold_12"])
def test_one_genome_with_its_scaffolds_is_refused(prepared, stray):
    with pytest.raises(InputError, match="one genome"):
        prepared(pairs(A, B), {"all": bed("pt1", A) + bed(stray, B)})


def test_one_genome_twice_is_refused(prepared):
    with pytest.raises(InputError, match="one genome"):
        prepared(pairs(A, B), {"poly": POLY, "again": POLY})
    cells = "{0}6807_1\t1||{1}00||{1}90||g{1}||1\t{1}00\t{1}90"
    synmap = "".join(f"{cells.format('a', i)}\t{cells.format('b', i + 30)}\n" for i in GENES)
    with pytest.raises(InputError, match="one genome"):
        read_pair(synmap.encode())


def test_old_ids_give_way_to_another_genome_s_own(prepared):
    def wgdi(chromosome, new, old):
        rows = enumerate(zip(new, old, strict=True), 1)
        return "".join(f"{chromosome}\t{n}\t{i}000\t{i}900\t+\t{i}\t{o}\n" for i, (n, o) in rows)

    tables = {"out": wgdi("1", S, A), "poly": wgdi("1", A, S) + wgdi("2", B, ids("old{}"))}
    for homologs in pairs(S, A, B), pairs(S, A) + pairs(B, S):
        assert is_perfect(prepared(homologs, tables))


@pytest.mark.parametrize("has_names", [True, False])
def test_jgi_s_protein_numbers(prepared, has_names):
    def gff(portal, chromosome, numbers):
        if not has_names:
            return bed(chromosome, map(str, numbers))
        return "".join(
            f"{chromosome}\t.\tgene\t{n}000\t{n}900\t.\t+\t.\tID=gene_{n};"
            f"Name=jgi.p|{portal}|{n};proteinId={n};transcriptId={n + 3}\n"
            for n in numbers
        )

    tables = {
        "out": gff("Out1", "c1", range(101, 141)),
        "poly": gff("Pol1", "c1", range(101, 141)) + gff("Pol1", "c2", range(141, 181)),
    }
    cells = ids("jgi|Out1|{0}|gw1.{0}", 100), ids("jgi|Pol1|{0}|x, jgi|Pol1|", 100)
    in_d = [f"{start}{140 + i}|e_gw1.7" for i, start in enumerate(cells[1], 1)]
    homologs = "Orthogroup\tout\tpoly\n" + pairs(ids("OG{}"), cells[0], in_d)
    assert is_perfect(prepared(homologs, tables))
