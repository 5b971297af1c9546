"""Each format gives the same pair of three, or of six, copies."""

import re

import pytest

from doubledist import double_distance, read_pair
from tests.annotations import features, hit, rows
from tests.test_other_tools import OF_THE_SITE, anchors, mart, table

FAMILIES = range(1, 31)
OUT = [("chr1", 1000 * i, 1000 * i + 900, f"ow{i}", "+") for i in FAMILIES]


def files_by_format(copies):
    """The files, by name. The last copy in D has its middle third inverted."""
    letters = "ABCDEF"[:copies]
    inverted = *FAMILIES[:10], *range(-20, -10), *FAMILIES[20:]
    orders = dict.fromkeys(letters, FAMILIES) | {letters[-1]: inverted}
    pairs = [
        (
            OUT[abs(gene) - 1],
            (f"chr1{x}", 1000 * i, 1000 * i + 900, f"pq{x}{abs(gene)}", "+" if gene > 0 else "-"),
        )
        for x, order in orders.items()
        for i, gene in enumerate(order, 1)
    ]
    poly = [d for _, d in pairs]
    beds = {"out.bed": rows(OUT), "poly.bed": rows(poly)}
    ids = table(*((s[3], d[3]) for s, d in pairs))
    lines = [" ".join(map(str, order)) for order in orders.values()]
    parts = {f"poly{x}.bed": rows([d for d in poly if d[0][-1] == x]) for x in letters}
    homologs = {s: [d for own, d in pairs if own == s] for s in OUT}
    groups = [[f"OG{s[3]}", s[3], ", ".join(d[3] for d in ds)] for s, ds in homologs.items()]
    mcscanx = rows(OUT, "ou{0}\t{3}\t{1}\t{2}") + rows(poly, "po{0}\t{3}\t{1}\t{2}")
    blocks = "".join(f"  0-{i:3}:\t{s[3]}\t{d[3]}\t  7e-15\n" for i, (s, d) in enumerate(pairs))

    def synmap(genome, gene):
        return genome, "{}||{}||{}||{}||{}1".format(*gene).replace("+", "")

    def busco(genes, state):
        form = "{3}at1\t" + state + "\t{0}\t{1}\t{2}\t{4}\t99.5\t300"
        return "# BUSCO version is: 5.4.3\n" + rows(genes, form)

    as_in_s = [(*d[:3], s[3], d[4]) for s, d in pairs]
    infercars = (
        f">{s[3]}\n" + rows([s], "out.{0}:{1}-{2} {4}") + rows(ds, "poly.{0}:{1}-{2} {4}")
        for s, ds in homologs.items()
    )
    hits = (hit(s[3], d[3], 900 - i) for i, (s, d) in enumerate(pairs))
    return {
        "unimog": {"pair": f">S\n{lines[0]} |\n>D\n" + "".join(f"{x} |\n" for x in lines)},
        "grimm": {"pair": ">D\n" + "".join(f"{x} $\n" for x in lines) + f">S\n{lines[0]} $\n"},
        "brackets": {"pair": f"S = [{lines[0]}]  D = " + "".join(f"[{x}]" for x in lines)},
        "iags": {"poly": "".join(f"s {x}\n" for x in lines), "out": f"s {lines[0]}\n"},
        "infercars": {"pair": "".join(infercars)},
        "pairs of ids": beds | {"ids": ids},
        "OrthoFinder": beds | {"groups": table(["Orthogroup", "out", "poly"], *groups)},
        "hits": beds | {"hits": "".join(hits)},
        "a file for each subgenome": {"out.bed": rows(OUT), **parts, "ids": ids},
        "MCScanX": {"all.gff": mcscanx, "all.collinearity": "## Alignment 0: plus\n" + blocks},
        "SynMap": {"pair": table(*([*synmap("a1", s), *synmap("b2", d)] for s, d in pairs))},
        "AnchorWave": {"pair": anchors(pairs)},
        "AnchorWave from D": {"pair": anchors([pair[::-1] for pair in pairs])},
        "BioMart": {"pair": mart(OF_THE_SITE, pairs)},
        "BUSCO": {"out": busco(OUT, "Complete"), "poly": busco(as_in_s, "Duplicated")},
        "Liftoff": {"out": features(OUT, "gene ID=#"), "poly": features(as_in_s, "gene ID=#")},
    }


def test_a_saved_result_keeps_the_positions_also_without_losses(run, tmp_path):
    for name, content in files_by_format(3)["pairs of ids"].items():
        (tmp_path / name).write_text(content)
    given = "solve", *sorted(tmp_path.iterdir()), "--copies", 3
    written = run(*given, "--json")
    table = run(*given, "--orthologs", "-", "-o", tmp_path / "summary")
    assert "\tpqA1\tchr1A\t1000" in table
    assert run("solve", "-", "--orthologs", "-", "-o", tmp_path / "summary", stdin=written) == table


@pytest.mark.parametrize("copies", [3, 6])
@pytest.mark.parametrize("format", files_by_format(3))
def test_one_inversion_is_found_in_each_format(tmp_path, format, copies):
    files = files_by_format(copies)[format]
    for name, content in files.items():
        (tmp_path / name).write_text(content)
    parts = [name.removesuffix(".bed") for name in files if re.fullmatch("poly[A-F].bed", name)]
    pair = read_pair(
        *(tmp_path / name for name in files), copies=copies, duplicated=",".join(parts) or None
    )
    assert list(pair.duplicated.families().values()) == [copies] * len(FAMILIES)
    assert double_distance(pair.singular, pair.duplicated, "dcj").distance == 1
