"""The intersection graph: a vertex for each player, an edge where two players share a vertex."""

from ...graph.players import Player


def intersection_graph(players: list[Player], d: list[int]) -> list[list[int]]:
    """For each player, those that it intersects. Two that share a vertex share its D-edge."""
    conflicts: list[list[int]] = [[] for _ in players]
    users: list[tuple[int, ...]] = [()] * len(d)  # of each D-edge or D-telomere, at its higher end
    for i, player in enumerate(players):
        others = conflicts[i]
        for v in player[::2]:
            if d[v] > v:
                v = d[v]
            for j in users[v]:
                if j not in others:
                    others.append(j)
                    conflicts[j].append(i)
            users[v] += (i,)
    return conflicts


def connected_components(conflicts: list[list[int]]) -> list[list[int]]:
    """The components of two or more players, each in breadth-first order."""
    components = []
    seen = bytearray(len(conflicts))
    for start, others in enumerate(conflicts):
        if others and not seen[start]:
            seen[start] = 1
            component = [start]
            for i in component:
                for j in conflicts[i]:
                    if not seen[j]:
                        seen[j] = 1
                        component.append(j)
            components.append(component)
    return components
