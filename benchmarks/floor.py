"""The floor: read clean UniMoG into adjacency lists in plain Python, and count what is common.

It checks nothing and gives no witness. No double distance can be had for less.
"""


def floor(text):
    blocks = [block.splitlines()[1:] for block in text.split(">")[1:]]
    number = {}
    for row in blocks[0]:
        for gene in row.split()[:-1]:
            number[gene.lstrip("-")] = len(number)
    s, d = (_mates(rows, number) for rows in blocks)
    return sum(1 for v, w in enumerate(d) if v < w and s[v & ~1] == w & ~1)


def _mates(rows, number):
    mates, seen = [-1] * (4 * len(number)), [0] * len(number)
    for row in rows:
        *genes, terminator = row.split()
        start = previous = -1
        for gene in genes:
            f = number[gene.lstrip("-")]
            v = 4 * f + 2 * (gene[0] == "-") + seen[f]
            seen[f] += 1
            if previous < 0:
                start = v
            else:
                mates[previous], mates[v] = v, previous
            previous = v ^ 2
        if terminator == ")":
            mates[previous], mates[start] = start, previous
    return mates
