"""Gene tables as spreadsheets save them, and as tools write them that repeat a gene."""

import pytest

from doubledist import InputError, read_pair
from tests.annotations import (
    GROUPS,
    OUT,
    POLY,
    features,
    is_the_papers,
    read_files,
    reading_of,
    rows,
)

FIRST = [("chrA", 100, 900, "pq1", "+"), *POLY[1:]]  # one gene lies below 1,000


def written(genes, form):
    return [(name, form(start), form(end), *rest) for name, start, end, *rest in genes]


def as_gff(genes):
    return features(genes, "gene ID=#")


def papers(poly, homologs=GROUPS):
    return read_files(out=rows(OUT), poly=poly, homologs=homologs)


@pytest.mark.parametrize("table", [rows, as_gff])
@pytest.mark.parametrize(
    "form",
    [
        lambda x: f"{x:,}",
        lambda x: f"{x:,}".replace(",", "."),
        lambda x: f"{x:.3f}",
        lambda x: f"{x:.3f}".replace(".", ","),
        lambda x: f"{x:,.2f}",
        lambda x: f"{x:.6f}",
        lambda x: f"{x // 100}e2",
        lambda x: f"{x:.4E}".replace(".", ","),
    ],
)
def test_positions_are_read_for_what_they_are(table, form):
    _, poly = reading_of(out=rows(OUT), poly=table(written(FIRST, form)), homologs=GROUPS).tables
    assert [gene[1:4] for gene in poly.genes.values()] == [gene[:3] for gene in FIRST]


@pytest.mark.parametrize("table", [rows, as_gff])
@pytest.mark.parametrize("how_many", [1, 6])
def test_a_fraction_is_named_as_the_cause(table, how_many):
    poly = table(written(POLY[:how_many], lambda x: f"{x}.5") + POLY[how_many:])
    with pytest.raises(InputError, match=r"must be a whole number, and '1000\.5' is none"):
        papers(poly)
    with pytest.raises(InputError, match="must be a whole number"):
        read_pair(poly.encode(), poly.encode(), GROUPS.encode())


def test_positions_that_a_spreadsheet_has_rounded_are_told():
    pair = papers(rows(written(POLY, "{:.2E}".format)))
    assert any("such as 1.00E+03 have been rounded" in note for note in pair.notes)


@pytest.mark.parametrize("rest", ["#\t1", "#\t0", "#\t.", "#\t812\tkinase", "0\t1\t#", "#\t1\t1"])
@pytest.mark.parametrize("signs", [("+", "-"), ("1", "-1")])
def test_strands_beside_the_usual_column(rest, signs):
    genes = [(*place, signs["+-".index(strand)]) for *place, strand in POLY]
    assert is_the_papers(papers(rows(genes, "{0}\t{1}\t{2}\t{3}\t" + rest.replace("#", "{4}"))))
