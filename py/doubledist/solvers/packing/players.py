"""The players of a remainder, and a list of the short ones.

A player is a cycle or an even path that would score. In a remainder it alternates between links and
open S-edges. Some resolution has a given set of players exactly when no two of them share a link,
since S-edges of one junction that share no vertex can always be completed to a matching.

Only players that arrive at each side at most once are looked for. Any other splits, at that side,
into a cycle and a shorter player, so a best resolution can do without it.
"""

import math
from collections.abc import Iterable
from typing import NamedTuple

from ...graph import CYCLE_SCORE, PATH_SCORE
from ..searching.clock import Clock
from .bundles import Bundles
from .remainder import D_END, DEAD, OPEN, S_END, Join, Remainder

_WALKS_PER_LINK = 64  # about as many are tried for the short players: six S-edges, for two copies

# The S-edges of a walk, in order. Each is the vertex where it enters a junction and where it
# leaves.
SEdges = tuple[Join, ...]


class ContractedPlayer(NamedTuple):
    """A player, as the open S-edges that it needs. It is a column of the packing LP."""

    weight: int  # CYCLE_SCORE or PATH_SCORE
    edges: SEdges

    def links(self) -> list[int]:
        """A vertex of each link that it runs through."""
        leaving = [v for _, v in self.edges]
        if self.weight == CYCLE_SCORE:
            return leaving
        first_entry, _ = self.edges[0]  # a path has a link before its first S-edge too
        return [first_entry, *leaving]

    def within(self, remainder: Remainder) -> "ContractedPlayer | None":
        """What is left of it after the joins made since; None if they rule it out or close it."""
        link, mate = remainder.link, remainder.mate
        edges = []
        for u, v in self.edges:
            if mate[u] == mate[v] == OPEN:
                if DEAD in (link[u], link[v]):
                    return None
                edges.append((u, v))
            elif mate[u] != v:
                return None
        return ContractedPlayer(self.weight, tuple(edges)) if edges else None


def edges_along(links: list[int], link: list[int], *, is_cycle: bool) -> SEdges:
    """The S-edges between these links, which are given as by `ContractedPlayer.links`."""
    if is_cycle:
        exits, first_entry = links, link[links[-1]]
    else:
        first_entry, *exits = links
    entries = first_entry, *(link[v] for v in exits[:-1])
    return tuple(zip(entries, exits, strict=True))


def joins_for(players: Iterable[ContractedPlayer], bundles: Bundles) -> list[Join]:
    """S-edges that make these players, each from links of its own, as far as there are any."""
    link, side, free = bundles.remainder.link, bundles.remainder.side, bundles.remainder.free
    taken: set[int] = set()  # the vertices of the links in use
    joins: list[Join] = []
    for player in players:
        own: set[int] = set()
        twins = []
        for v in player.links():
            unused = (w for w in free[side[v]] if w not in taken and w not in own)
            twin = next((w for w in unused if bundles.of.get(w) == bundles.of[v]), None)
            if twin is None:
                break
            twins.append(twin)
            own |= {twin, link[twin]}
        else:
            taken |= own
            joins += edges_along(twins, link, is_cycle=player.weight == CYCLE_SCORE)
    return joins


class ShortPlayers(NamedTuple):
    players: list[ContractedPlayer]  # each once
    most_edges: int  # every player with no more S-edges than this is among them


def short_players(bundles: Bundles, clock: Clock) -> ShortPlayers:
    """The more ways there are through a junction, the shorter they are. So the time is linear."""
    ways = [len(arcs) for arcs in bundles.arcs]
    ways_on = sum(count * count for count in ways) / max(1, sum(ways))  # of a walk, on average
    lister = _Lister(bundles, most_edges=round(math.log(_WALKS_PER_LINK, max(2, ways_on))))
    link = bundles.remainder.link
    path_starts = [v for v in bundles.first if link[v] == S_END]
    cycle_starts = [v for v in bundles.first if link[v] >= 0]
    for start in path_starts + cycle_starts:
        clock.check()
        lister.add_players_through(start)
    return ShortPlayers(lister.players, lister.most_edges)


class _Lister:
    """Lists the short players bundle by bundle. Each is found at the first of its bundles."""

    def __init__(self, bundles: Bundles, most_edges: int) -> None:
        self.players: list[ContractedPlayer] = []
        self.most_edges = most_edges
        self._bundles = bundles
        self._room = bundles.sizes.copy()  # by bundle: 0 once all its players are listed

    def add_players_through(self, start: int) -> None:
        """Add those that arrive at `start` by its link, and use no bundle that was taken before.

        They are paths if that link comes from an S-telomere, and otherwise cycles.
        """
        remainder, arcs, room = self._bundles.remainder, self._bundles.arcs, self._room
        link, side = remainder.link, remainder.side
        origin, own = link[start], self._bundles.of[start]
        is_path = origin == S_END
        longest = remainder.k - 2 if is_path else remainder.k

        # Depth first. A walk is the vertex that it has arrived at, its length, its S-edges, and its
        # bundles. These are plain tuples for speed.
        walks: list[tuple[int, int, SEdges, tuple[int, ...]]]
        walks = [(start, remainder.length[start], (), (own,))]
        while walks:
            u, so_far, edges, used = walks.pop()
            if side[u] ^ 1 == side[origin]:
                if so_far >= 0:  # not ghosts alone
                    self.players.append(ContractedPlayer(CYCLE_SCORE, (*edges, (u, origin))))
                continue
            for v, bundle, place, length in arcs[side[u] ^ 1]:
                if used.count(bundle) >= room[bundle]:
                    continue
                longer = so_far + 1 + length
                if place == D_END and is_path and longer <= longest:
                    self.players.append(ContractedPlayer(PATH_SCORE, (*edges, (u, v))))
                elif place >= 0 and longer < longest and len(edges) + 1 < self.most_edges:
                    walks.append((link[v], longer, (*edges, (u, v)), (*used, bundle)))
        room[own] = 0
