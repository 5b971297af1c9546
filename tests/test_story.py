"""The story says what is true, and no word comes before its meaning.

A test of a claim quotes it with `claims`, and so fails once the story no longer has that sentence.
Examples are read back from the figures or from the quotes, and scored by tests/reference.py.
"""

import itertools
import math
import re
from collections import Counter
from functools import cache
from xml.etree import ElementTree

import pytest

from doubledist import double_distance, format_genomes, parse_genomes, simulate
from doubledist.graph.breakpoint import breakpoint_graph
from doubledist.page.site.assets import WEB
from doubledist.teaching.glossary import GLOSSARY
from doubledist.teaching.homework.hardness import greedy_scores
from doubledist.teaching.play.squares import Doublings, are_rivals
from doubledist.teaching.questions import TOPICS
from doubledist.teaching.story import teams
from doubledist.teaching.story.figures import figures
from tests import reference
from tests.support import seeded

HTML = (WEB / "story/story.html").read_text()
FIGURES = figures()["wide"]
CHECKED = set()  # the figures that a test makes claims of


def claims(figure, *quotes):
    """The test checks these sentences, which stand in the chapter of this figure."""
    CHECKED.add(figure)

    def checking(test):
        def run():
            (section,) = (each for each in HTML.split("<section") if f'figure="{figure}"' in each)
            for quote in quotes:
                assert quote in re.sub(r"<.*?>", "", section), "the story no longer says this"
            test({frame["key"]: frame for frame in FIGURES[figure]["frames"]})

        return run

    return checking


def text_of(singular, duplicated):
    return format_genomes(parse_genomes(f"S = {singular}\nD = {duplicated}".replace("−", "-")))


def joints_of(singular, other):
    return [reference.joints(genome) for genome in reference.read(text_of(singular, other))]


def last_number(frame):
    return float(re.findall(r"\d+(?:\.5)?", frame["says"])[-1])


def having(svg, name):
    """The elements of a picture that have this class."""
    elements = svg.iter() if not isinstance(svg, str) else ElementTree.fromstring(svg).iter()
    return [each for each in elements if name in each.get("class", "").split()]


def chromosomes_in(svg):
    """For each genome of a picture of genes, its chromosomes in brackets."""
    found = []
    for layer in ElementTree.fromstring(svg).iter():
        genes = [each for each in layer if "gene" in each.get("class", "").split()]
        rows = {}
        for gene in genes:
            x, y = map(float, re.findall(r"[\d.]+", gene.get("transform")))
            sign = "-" if gene[1].get("transform") == "rotate(180)" else ""
            rows.setdefault(y, {})[x] = sign + gene.get("data-gene")
        if genes:
            found.append(" ".join(in_brackets(row) for _, row in sorted(rows.items())))
    return found


def in_brackets(row):
    """The genes of a line, by their x. A gap wider than a gene and a half ends a chromosome."""
    xs = sorted(row)
    joints = ("] [" if b - a > 70 else " " for a, b in itertools.pairwise(xs))
    return "[" + "".join(row[x] + joint for x, joint in zip(xs, (*joints, "]"), strict=True))


def drawn_shapes(frame, glowing=False):
    """The cycles and paths that a picture of squares draws: all, or those with a glow."""
    svg = frame["svgs"][-1]
    edges = {"s": [], "d": []}
    for group in ElementTree.fromstring(svg).iter():
        if key := group.get("data-link"):
            halo, line = (each.get("class").split() for each in group)
            if "on" in halo if glowing else line in (["s-edge"], ["d-edge"]):
                edges[key[0]].append(tuple(map(int, key[1:].split("-"))))
    ends = {v for edge in edges["s"] + edges["d"] for v in edge}
    if not glowing:
        ends |= {int(vertex.get("data-vertex")) for vertex in having(svg, "vertex")}
    return reference.shapes([*edges["s"], *((v,) for v in ends)], edges["d"])


def score_of(shapes, k):
    return sum(
        count * (1 if kind == "cycle" else 0.5)
        for (kind, length), count in shapes.items()
        if length % 2 == 0 and length <= (k if kind == "cycle" else k - 2)
    )


def linear_pair(rng, families):
    genes = [rng.choice(("", "-")) + str(f + 1) for f in range(families) for _ in "ab"]
    rng.shuffle(genes)
    cuts = [0, *sorted(rng.sample(range(1, len(genes)), rng.randrange(3))), len(genes)]
    singular = [([str(f + 1) for f in range(families)], False)]
    return reference.write(singular, [(genes[i:j], False) for i, j in itertools.pairwise(cuts)])


def graph_of(text):
    return breakpoint_graph(*parse_genomes(text), 2)


@claims("doubling", "a whole genome is copied, and the offspring keep both copies")
def test_the_duplication(frames):
    drawn = [chromosomes_in(frame["svgs"][0]) for frame in frames.values()]
    assert drawn == [["[1 2 3]"], ["[1 2 3] [1 2 3]"]]
    assert all(g in frame["says"] for (g,), frame in zip(drawn, frames.values(), strict=True))


@claims(
    "flips",
    "[1 2 3] can become [1 −3 −2]",
    "turning all of it changes nothing",
    "the fewest rearrangements that turn two copies of S into D",
)
def test_the_distances_of_the_readers_inversions(_):
    distances = FIGURES["flips"]["distances"]
    assert (distances["1 -3 -2|1 2 3"], distances["-3 -2 -1|1 2 3"]) == (1, 0)
    for rows, distance in list(distances.items())[::7]:
        text = text_of("[1 2 3]", f"[{rows.replace('|', '] [')}]")
        assert reference.brute_force(text, math.inf) == distance


def genomes_in_rows(frame):
    """S₁ and S₂ of a picture with two rows of vertices, each as its ends from left to right."""
    lower, upper = (
        ["".join(each.itertext()) for _, each in sorted(placed(layer))]
        for layer in having(frame["svgs"][0], "layer")[3:5]
    )
    return upper, lower


def placed(layer):
    return [(float(re.search(r"[\d.]+", each.get("transform"))[0]), each) for each in layer]


@claims(
    "ends",
    "we give each gene two ends",
    "An end that touches nothing is a telomere, and gets a heavy or a double rim.",
    "Both rows have the same eight vertices",
)
def test_the_ends_of_genes(frames):
    upper, lower = genomes_in_rows(frames["Edges"])
    assert sorted(upper) == sorted(lower) == [gene + end for gene in "1234" for end in "ht"]
    for row, rim in (upper, "s-telomere"), (lower, "d-telomere"):
        rimmed = {"".join(each.itertext()) for each in having(frames["Edges"]["svgs"][0], rim)}
        assert rimmed == {row[0], row[-1]}


@claims(
    "untangling",
    "with four edges, it is a 4-cycle",
    "A 2-cycle is an adjacency that the two genomes share, and a 0-path is a telomere that they",
)
def test_the_untangled_graph(frames):
    first, second = (
        [(row[0],), (row[-1],), *map(tuple, map(sorted, zip(row[1:-1:2], row[2::2], strict=True)))]
        for row in genomes_in_rows(frames["Two rows"])
    )
    shapes = reference.shapes(first, second)
    labels = Counter(each.text for each in having(frames["Untangle"]["svgs"][0], "label"))
    assert labels == {f"{length}-{kind}": count for (kind, length), count in shapes.items()}
    shared = Counter(map(len, set(first) & set(second)))
    assert (labels["2-cycle"], labels["0-path"], labels["4-cycle"]) == (shared[2], shared[1], 1)


@claims(
    "healing",
    "Here S₁ is [1 2 3 4]. Undo two inversions in S₂, and count the cycles.",
    "Equal genomes score as many points as they have genes.",
    "Until the genomes are equal, some DCJ always gains one.",
    "distance = number of genes − score",
)
def test_each_undone_inversion_gains_a_cycle(frames):
    genomes = [chromosomes_in(frame["svgs"][0])[0] for frame in frames.values()]
    assert genomes == ["[1 -2 -3 4]", "[1 2 -3 4]", "[1 2 3 4]"]
    for cycles, (genome, frame) in enumerate(zip(genomes, frames.values(), strict=True), 1):
        shapes = reference.shapes(*joints_of("[1 2 3 4]", genome))
        assert frame["says"].startswith(f"{cycles} cycle")
        assert last_number(frame) == 4 - score_of(shapes, math.inf) == 3 - cycles


@claims(
    "paths",
    "Longer paths appear when something happens at the end of a chromosome.",
    "Here are three genomes, each against [1 2 3].",
    "A path with an odd number of edges scores nothing.",
)
def test_longer_paths(frames):
    genomes = "[-1 2 3]", "[1 2] [3]", "[-1 2] [3]"
    for genome, frame in zip(genomes, frames.values(), strict=True):
        assert chromosomes_in(frame["svgs"][0]) == [genome]
        shapes = reference.shapes(*joints_of("[1 2 3]", genome))
        assert any(kind == "path" and length > 0 for kind, length in shapes)
        assert last_number(frame) == 3 - score_of(shapes, math.inf)
        words = " ".join(each.text for each in having(frame["svgs"][1], "label"))
        assert words.count("1-path scores nothing") == shapes["path", 1]


@claims(
    "cut-off",
    "let a cycle score only if it has at most k edges",
    "it can make the distance larger, and never smaller",
)
def test_a_small_k(frames):
    for k, distance in (2, 5), (4, 4), (6, 3):
        frame = frames[f"k = {k}"]
        assert last_number(frame) == 6 - score_of(drawn_shapes(frame), k) == distance


def check_game(frames, singular, duplicated):
    """Each caption has the distance of what is drawn, and praises only the best."""
    text = text_of(singular, duplicated)
    best = reference.brute_force(text, math.inf)
    genes = 2 * len(singular.split())
    for frame in frames.values():
        shapes = drawn_shapes(frame)
        assert last_number(frame) == genes - score_of(shapes, math.inf) >= best
        assert ("No doubling does better" in frame["says"]) == (last_number(frame) == best)
        even = {shape: n for shape, n in shapes.items() if shape[1] > 0 and shape[1] % 2 == 0}
        assert drawn_shapes(frame, glowing=True) == even
    assert min(map(last_number, frames.values())) == best < last_number(next(iter(frames.values())))


@claims(
    "one-square",
    "Take S = [1 2].",
    "did 1a lie beside 2a, or beside 2b?",
    "Each cycle or path that scores is given a coloured glow.",
    "The thin edges of D stay as they are, but the cycles change.",
)
def test_one_square(frames):
    check_game(frames, "[1 2]", "[2] [1 2] [1]")
    straight, crossed = (
        [e.get("d") for e in having(f["svgs"][1], "d-edge")] for f in frames.values()
    )
    assert straight == crossed
    assert [drawn_shapes(frame)["cycle", 2] for frame in frames.values()] == [0, 1]


@claims(
    "two-squares",
    "Here are two, of S = [1 2 3].",
    "Its DCJ distance from D is the double distance.",
    "Two squares give four doublings.",
    "Subtract the best score from 6, the number of genes in D.",
)
def test_two_squares(frames):
    assert len(frames) == 4
    check_game(frames, "[1 2 3]", chromosomes_in(frames["00"]["svgs"][0])[1])


@claims(
    "greedy",
    "With 300 squares there are more than atoms in the universe",
    "just three things score: a 2-cycle, a 2-path and a 4-cycle",
    "Follow it on three squares",
    "That took three steps, where there are eight doublings, and none of the eight scores more.",
)
def test_greedy_step_by_step(frames):
    assert 2**300 > 10**82  # the usual estimates are from 10**78 to that
    assert list(frames) == ["Start", "2-cycle", "2-path", "4-cycle"]
    glowing, still_open = Counter(), {"1", "2", "3"}
    for key, frame in frames.items():
        if key != "Start":
            length, kind = key.split("-")
            glowing[kind, int(length)] += 1
            still_open.remove(re.search(r"Set square (\d)", frame["says"])[1])
        assert drawn_shapes(frame, glowing=True) == glowing
        squares = having(frame["svgs"][0], "square")
        assert {"".join(s.itertext()) for s in squares if having(s, "open-edge")} == still_open
    best = reference.brute_force(text_of("[1 2 3 4]", "[-1 2 4 3 1 -2 3 4]"), 4)
    assert last_number(frame) == 8 - score_of(drawn_shapes(frame), 4) == best


@claims("greedy", "for k = 2 and k = 4, greedy always finds the best score")
def test_greedy_is_right_for_small_k(_):
    for rng, k in itertools.product(seeded(60), (2, 4)):
        text = linear_pair(rng, 4)
        assert greedy_scores(graph_of(text), k) == {2 * (8 - reference.brute_force(text, k))}


TRAP = "Here S is [1 2 3] and D is [−1 −3 1 −3 2 2]."
TRAP_TEXT = text_of(*re.findall(r"\[.*?\]", TRAP))


@claims(
    "beat-greedy",
    TRAP,
    "The shortest thing that can score is a 2-path, and greedy has set square 2 for it.",
    "Switch square 1, and back: either way, nothing else scores.",
    "With both squares set well, the 2-path is gone, and two 4-paths are there in its place.",
    "Greedy scores ½, and the best doubling scores 1.",
)
def test_where_greed_fails(frames):
    start = next(iter(frames))
    for key, frame in frames.items():
        glowing = drawn_shapes(frame, glowing=True)
        assert score_of(glowing, 6) == score_of(drawn_shapes(frame), 6) == last_number(frame)
        if key[1] == start[1]:
            assert glowing == {("path", 2): 1}
        else:
            assert set(glowing) <= {("path", 4)}
        assert ("That beats greedy" in frame["says"]) == (glowing == {("path", 4): 2})
    assert greedy_scores(graph_of(TRAP_TEXT), 6) == {1}  # doubled
    assert max(map(last_number, frames.values())) == 6 - reference.brute_force(TRAP_TEXT, 6) == 1


def lit_edges(frame):
    groups = ElementTree.fromstring(frame["svgs"][-1]).iter()
    return {
        each.get("data-link") for each in groups if each.get("data-link") and having(each, "on")
    }


def ends_of(edges):
    return {v for edge in edges for v in edge[1:].split("-")}


@cache
def edges_of_players():
    return {frame["key"][-1]: lit_edges(frame) for frame in FIGURES["players"]["frames"]}


@claims(
    "players",
    "Call a cycle or path a player if it would score with its squares set its way.",
    "The last chapter's example has three players.",
)
def test_the_players(frames):
    doublings = [lit_edges(frame) for frame in FIGURES["beat-greedy"]["frames"]]
    players = edges_of_players().values()
    assert len(players) == 3
    assert all(any(player <= lit for lit in doublings) for player in players)
    for lit in doublings:  # nothing else ever scores
        assert lit == set().union(*(player for player in players if player <= lit))
    for frame in frames.values():
        ((kind, length),) = drawn_shapes(frame, glowing=True)
        assert f"is a {length}-{kind}, and would score 0.5" in frame["says"]
        for square in having(frame["svgs"][0], "square"):
            needed = frame["says"].count(f"one side of square {''.join(square.itertext())}")
            assert len(having(square, "on")) == needed


@claims("rivals", "two players that need the same vertex cannot both be there. They are rivals.")
def test_the_rivals(frames):
    doublings = [lit_edges(frame) for frame in FIGURES["beat-greedy"]["frames"]]
    assert len(frames) == 3
    for key, frame in frames.items():
        one, other = (edges_of_players()[letter] for letter in key.split(" and "))
        ringed = {each.get("data-vertex") for each in having(frame["svgs"][0], "ringed")}
        assert ringed == ends_of(one) & ends_of(other)
        can_be_together = any(one | other <= lit for lit in doublings)
        assert ("They are rivals" in frame["says"]) == bool(ringed) == (not can_be_together)


def best_teams(svg):
    """By trying all: the best score of the badges in a picture, and the teams that have it."""
    badges = having(svg, "player")
    rivals = [set(map(int, each.get("data-rivals").split())) for each in badges]
    scores = {
        "".join(badges[p][1].text for p in team): sum(
            float(badges[p].get("data-weight")) for p in team
        )
        for size in range(len(badges) + 1)
        for team in itertools.combinations(range(len(badges)), size)
        if all(rivals[p].isdisjoint(team) for p in team)
    }
    best = max(scores.values())
    return best, [team for team, score in scores.items() if score == best]


@claims("team", "Greedy picked B, the rival of both others. The best team is A and C.")
def test_the_best_team(frames):
    svg = frames[""]["svgs"][0]
    assert lit_edges(FIGURES["beat-greedy"]["frames"][0]) == edges_of_players()["B"]
    badges = having(svg, "player")
    assert [each.get("data-rivals") for each in badges] == ["1", "0 2", "1"]
    assert [set(each.get("data-links").split()) for each in badges] == [
        *edges_of_players().values()
    ]
    assert best_teams(svg) == (6 - reference.brute_force(TRAP_TEXT, 6), ["AC"])
    assert float(having(svg, "players")[0].get("data-best")) == 1


@claims("team", "The squares can be set for any team. So to find the best doubling, find the best")
def test_any_team_has_a_doubling(_):
    for rng in seeded(60):
        doublings = Doublings(graph_of(linear_pair(rng, 4)), 6)
        team = []
        for player in rng.sample(doublings.players, len(doublings.players)):
            if not any(are_rivals(player, other) for other in team):
                team.append(player)
        found = doublings.team(doublings.key_of(team))
        assert set(map(frozenset, team)) == set(map(frozenset, found))


@claims("line", "Taking every other player is not enough.")
def test_the_line(frames):
    svg = frames[""]["svgs"][0]
    weights = [float(each.get("data-weight")) for each in having(svg, "player")]
    best, _ = best_teams(svg)
    assert max(sum(weights[::2]), sum(weights[1::2])) < best
    assert float(having(svg, "players")[0].get("data-best")) == best


@claims(
    "sweep",
    "Skip the player, and keep the last number.",
    "add its score to the number from two places back. Go from A to F.",
    "Write down the larger of the two. The last number is the best score.",
)
def test_the_sweep(frames):
    assert "".join(frames) == "ABCDEF"
    written = [0, 0]
    for weight, frame in zip(teams.LINE, frames.values(), strict=True):
        skip, own, two_back, take, best = map(float, re.findall(r"\d(?:\.5)?", frame["says"]))
        assert (skip, own, two_back, take) == (written[-1], weight / 2, written[-2], own + two_back)
        written.append(max(skip, take))
        chosen = [each[2].text for each in having(frame["svgs"][0], "chosen")]
        assert best == written[-1] == chosen.count("1") + chosen.count("½") / 2
    assert written[-1] == best_teams(FIGURES["line"]["frames"][0]["svgs"][0])[0]


@claims(
    "losses",
    "We could ignore the genes that are left single, but then we miss what happened to them.",
    "let the doubling lose the same genes, for free",
)
def test_losses(frames):
    whole, lossy, twice = (chromosomes_in(frame["svgs"][0])[1] for frame in frames.values())
    for before, after in zip(*(re.findall(r"\[(.*?)\]", g) for g in (whole, lossy)), strict=True):
        assert [gene for gene in before.split() if gene in after.split()] == after.split()
    assert re.sub(r" -?(\d)", lambda m: m[0] if lossy.count(m[1]) == 2 else "", lossy) == twice
    pairs = ("[1 2 3 4 5 6]", whole), ("[1 2 3 4 5 6]", lossy), ("[1 6]", twice)
    distances = [
        reference.brute_force_with_losses(text_of(*p), [math.inf])[math.inf] for p in pairs
    ]
    assert list(map(last_number, frames.values())) == distances == [1, 1, 0]


@claims("proof", "Drag through a real search.", "When the two meet, the answer is optimal")
def test_the_bounds_close_in(_):
    lower, upper = zip(*FIGURES["proof"]["points"], strict=True)
    assert [*lower, *upper[::-1]] == sorted(lower + upper)
    assert lower[0] < lower[-1] == upper[-1] < upper[0]
    genomes = simulate(40, 2, 400, seed=1)
    witness = double_distance(*genomes, "dcj").witness
    assert reference.rescore(format_genomes(genomes), witness, math.inf) == upper[-1]


@claims(
    "matchings",
    "Take S = [1 2] once more.",
    "an adjacency has 3 × 2 × 1 = 6 ways to pair off its copies",
    "A button here names the genes 2 that follow 1a, 1b and 1c.",
    f"m! matchings: {math.factorial(3)} for three copies, {math.factorial(4)} for four, and "
    f"{math.factorial(6)} for six.",
)
def test_matchings(frames):
    assert list(frames) == [" ".join(each) for each in itertools.permutations("abc")]
    d = [(genes.split(), False) for genes in ("2_a", "1_a 2_b", "1_b 2_c", "1_c")]
    for key, frame in frames.items():
        assert chromosomes_in(frame["svgs"][0])[1] == "[2] [1 2] [1 2] [1]"
        tripling = [([f"1_{a}", f"2_{b}"], False) for a, b in zip("abc", key.split(), strict=True)]
        assert last_number(frame) == reference.sigma_distance(
            *map(reference.joints, (tripling, d)), math.inf
        )
        shared = sum(chromosome in d for chromosome in tripling)
        assert f"It shares {shared} adjacenc" in frame["says"]
    assert [key for key, frame in frames.items() if last_number(frame) < 2] == ["b c a"]


@claims("matchings", "a rearrangement that happened between them counts twice")
def test_an_inversion_between_two_doublings_counts_twice(_):
    between = "[1 2 3] [1 -2 3]"
    assert reference.brute_force(text_of("[1 2 3]", between), math.inf) == 1
    text = text_of("[1 2 3]", f"{between} {between}")
    result = double_distance(*parse_genomes(text), "dcj", copies=4)
    assert result.optimal
    assert reference.rescore(text, result.witness, math.inf, copies=4) == 2


HALVED = "[1 2 3 4] [1 -3 -2 4]"


@claims(
    "halvings",
    "which has the least double distance from D?",
    "Try three.",
    "Two of them tie. One copy was inverted, and D cannot say which.",
)
def test_the_halvings(frames):
    distances = [reference.brute_force(text_of(key, HALVED), math.inf) for key in frames]
    assert list(map(last_number, frames.values())) == distances == [1, 1, 3]
    assert " ".join(list(frames)[:2]).replace("−", "-") == HALVED
    assert reference.least_total(text_of("[1 2 3 4]", HALVED), math.inf, guided=False) == 1


@claims(
    "guided",
    "A relative breaks them, as a guide: add its distance from the ancestor to the double",
    "The best ancestor mostly follows two of them against the third.",
)
def test_the_guide_decides(frames):
    guide = "[1 -3 -2] [4]"
    totals = [
        reference.brute_force(text_of(key, HALVED), math.inf)
        + reference.sigma_distance(*joints_of(key, guide), math.inf)
        for key in frames
    ]
    assert list(map(last_number, frames.values())) == totals == [3, 2, 3]
    assert reference.least_total(text_of(guide, HALVED), math.inf) == 2
    best, of_guide = joints_of(list(frames)[1], guide)
    _, of_d = joints_of(guide, HALVED)
    majority = {joint for joint, witnesses in (of_guide + of_d).items() if witnesses >= 2}
    assert majority <= set(best)
    assert len(majority) == len(best) - 1


def test_every_figure_has_its_claims_and_every_chapter_its_question():
    assert set(re.findall(r'data-figure="(.*?)"', HTML)) == set(FIGURES) == CHECKED
    asked = [re.findall(r'data-question="(.*?)"', each) for each in HTML.split("<section")[1:]]
    assert asked == [[topic] for topic in TOPICS]


@pytest.mark.parametrize(
    ("link", "subject"),
    [*enumerate(("Doubled", "graph", "cycles", "copy", "Choosing", "Real", "ancestor"), 1)],
)
def test_an_old_link_keeps_its_subject(link, subject):
    assert subject in re.search(rf'id="story-{link}".*>\s*<h3.*?>(.*?)</h3>', HTML)[1]


def test_the_chapters_are_numbered_in_order():
    numbers = re.findall(r"<h3.*?>(\d+)\. ", HTML)
    assert list(map(int, numbers)) == list(range(1, HTML.count("<section") + 1))
    assert len(set(re.findall(r'<section id="story-\d+"', HTML))) == len(numbers)


def test_no_term_is_used_before_it_is_defined():
    story = re.sub(r"<h3.*?</h3>|<figure.*?</figure>|<div.*?>", "", HTML.partition("<section")[2])
    for term in re.findall(r"<dfn>(.*?)</dfn>", story):
        first = re.search(rf"(?<![\w-]){re.escape(term)}s?(?![\w₁₂])", story).start()
        # The sentence that defines it may use it.
        assert not re.search(r"[.:] |</p>", story[first : story.index(f"<dfn>{term}<")]), term


def test_the_glossary_has_the_terms_that_the_tool_uses():
    names = " ".join(term.name for term in GLOSSARY).split()
    wanted = "S D k DCJ doubling tail head telomere 0-path score square player"
    assert set(wanted.split()) <= set(names)
