"""The paper's definitions, written naively. Nothing here imports the package."""

import itertools
import math
from collections import Counter


def read(text):
    """Clean UniMoG or GRIMM text as genomes: lists of (genes, circular)."""
    genomes = []
    for line in text.splitlines():
        if line.startswith(">"):
            genomes.append([])
        elif line.strip():
            *genes, end = line.split()
            assert end in ("|", "$", ")", "@")
            genomes[-1].append((genes, end in ")@"))
    return genomes


def write(*genomes):
    return "".join(
        f">{name}\n" + "".join(f"{' '.join(g)} {')' if c else '|'}\n" for g, c in genome)
        for name, genome in zip("SD", genomes, strict=True)
    )


def ends(gene):
    name = gene.removeprefix("-")
    return ((name, "h"), (name, "t")) if gene.startswith("-") else ((name, "t"), (name, "h"))


def joints(genome):
    """The multiset of adjacencies (sorted pairs of extremities) and telomeres (tuples of one)."""
    found = Counter()
    for genes, circular in genome:
        row = [end for gene in genes for end in ends(gene)]
        inner = [(row[i], row[i + 1]) for i in range(1, len(row) - 1, 2)]
        outer = [(row[0], row[-1])] if circular else [(row[0],), (row[-1],)]
        found.update(tuple(sorted(joint)) for joint in inner + outer)
    return found


def shapes(first, second):
    """The components of a canonical pair's breakpoint graph, as counts of (kind, length)."""
    neighbours = {end: [] for joint in first for end in joint}
    for joint in itertools.chain(first, second):
        if len(joint) == 2:
            neighbours[joint[0]].append(joint[1])
            neighbours[joint[1]].append(joint[0])
    found = Counter()
    while neighbours:
        stack, vertices, degrees = [neighbours.popitem()[1]], 0, 0
        while stack:
            around = stack.pop()
            vertices, degrees = vertices + 1, degrees + len(around)
            stack += [neighbours.pop(end) for end in around if end in neighbours]
        found["cycle" if degrees == 2 * vertices else "path", degrees // 2] += 1
    return found


def sigma_distance(first, second, k):
    genes = sum(map(len, first)) / 2
    return genes - sum(
        count * (length <= k) if kind == "cycle" else count * (length <= k - 2) / 2
        for (kind, length), count in shapes(first, second).items()
        if length % 2 == 0
    )


def brute_force(text, k):
    """The double distance, by trying every labelled doubling."""
    singular, duplicated = read(text)
    seen = Counter()

    def label(gene):
        seen[gene.removeprefix("-")] += 1
        return f"{gene}_{'ab'[seen[gene.removeprefix('-')] - 1]}"

    labelled = joints([([label(gene) for gene in genes], c) for genes, c in duplicated])

    def copies(joint, *indices):
        return [
            tuple((f"{name}_{i}", end) for (name, end), i in zip(joint, index, strict=False))
            for index in indices
        ]

    ways = [
        [copies(joint, "aa", "bb"), copies(joint, "ab", "ba")][: len(joint)]
        for joint in joints(singular)
    ]
    return min(
        sigma_distance([joint for pair in way for joint in pair], labelled, k)
        for way in itertools.product(*ways)
    )


def rescore(text, witness, k, copies=2):
    """The distance that a witness has, once it is checked to be a doubling of S and then D."""
    singular, duplicated = read(text)
    doubling, labelled = read(witness)
    expected = sorted(
        f"{gene.removeprefix('-')}_{i}"
        for genes, _ in singular
        for gene in genes
        for i in "abcdef"[:copies]
    )
    for genome in doubling, labelled:
        assert sorted(g.removeprefix("-") for genes, _ in genome for g in genes) == expected

    def unlabelled(genome):
        return [([gene[:-2] for gene in genes], circular) for genes, circular in genome]

    assert joints(unlabelled(doubling)) == joints(singular * copies)
    assert unlabelled(labelled) == duplicated
    return sigma_distance(joints(doubling), joints(labelled), k)


def as_k(key):
    return math.inf if key == "dcj" else int(key)


def _partitions(total):
    for parts in range(1, total + 1):
        for sizes in itertools.combinations_with_replacement(range(1, total + 1), parts):
            if sum(sizes) == total:
                yield sizes


def _folds(genes, circular, letters):
    """A chromosome's m-folds, as lists of chromosomes of (gene, copy). Circles may run on."""
    for sizes in _partitions(len(letters)) if circular else [[1] * len(letters)]:
        spans = itertools.pairwise([0, *itertools.accumulate(sizes)])
        yield [([(g, copy) for copy in letters[i:j] for g in genes], circular) for i, j in spans]


def brute_force_with_losses(text, ks, copies=2):
    """From the definition: every labelling of D, against every m-fold less what D lacks."""
    singular, duplicated = read(text)
    letters = "abcdef"[:copies]
    sizes = Counter(gene.removeprefix("-") for genes, _ in duplicated for gene in genes)
    best = dict.fromkeys(ks, math.inf)
    for orders in itertools.product(*(itertools.permutations(letters, n) for n in sizes.values())):
        labels = {name: iter(order) for name, order in zip(sizes, orders, strict=True)}
        labelled = [
            ([f"{gene}_{next(labels[gene.removeprefix('-')])}" for gene in genes], circular)
            for genes, circular in duplicated
        ]
        present = {gene.removeprefix("-") for genes, _ in labelled for gene in genes}
        for parts in itertools.product(*(_folds(*c, letters) for c in singular)):
            doubling = [
                ([f"{g}_{i}" for g, i in genes if f"{g.removeprefix('-')}_{i}" in present], c)
                for part in parts
                for genes, c in part
            ]
            first, second = joints(c for c in doubling if c[0]), joints(labelled)
            best = {k: min(best[k], sigma_distance(first, second, k)) for k in ks}
    return best


def rescore_with_losses(text, witness, k, copies=2):
    """As `rescore`, where the doubling is so many subsequences of S with just the genes of D."""
    singular, duplicated = read(text)
    doubling, labelled = read(witness)
    assert [([g[:-2] for g in genes], circular) for genes, circular in labelled] == duplicated
    first, second = (
        sorted(g.removeprefix("-") for genes, _ in genome for g in genes)
        for genome in (doubling, labelled)
    )
    assert first == second == sorted(set(first))
    places = {g: (c, i) for c, (genes, _) in enumerate(singular) for i, g in enumerate(genes)}
    turns = Counter()  # how often the doubling runs through each chromosome of S
    for genes, circular in doubling:
        (origin,) = {places[gene[:-2]][0] for gene in genes}
        order = [places[gene[:-2]][1] for gene in genes]
        steps_back = sum(b <= a for a, b in itertools.pairwise(order + order[:circular]))
        assert circular == singular[origin][1] == bool(steps_back)
        turns[origin] += steps_back or 1
    assert sorted(turns) == list(range(len(singular)))
    assert max(turns.values()) <= copies
    return sigma_distance(joints(doubling), joints(labelled), k)


def linear_genomes(families):
    """Every singular genome of linear chromosomes, several times over."""
    for order in itertools.permutations(families):
        for signs in itertools.product(["", "-"], repeat=len(order)):
            for ends in itertools.product([" ", " | "], repeat=len(order) - 1):
                genes = map("".join, zip(signs, order, [*ends, ""], strict=True))
                yield [(part.split(), False) for part in "".join(genes).split("|")]


def least_total(text, k, losses=False, guided=True):
    """Of a linear ancestor, by trying them all."""
    guide, duplicated = read(text)
    families = [gene.lstrip("-") for genes, _ in guide for gene in genes]
    distinct = {frozenset(joints(each)): each for each in linear_genomes(families)}

    def total(ancestor):
        pair = write(ancestor, duplicated)
        double = brute_force_with_losses(pair, [k])[k] if losses else brute_force(pair, k)
        return double + guided * sigma_distance(joints(ancestor), joints(guide), k)

    return min(map(total, distinct.values()))
