"""From any prices on the links to a proven bound on the score, in whole numbers.

Put a price on each link, and let a player cost the sum over its links. Suppose that no player is
*too cheap*: each costs at least its weight. The players of a resolution share no link, so together
they weigh no more than all the links cost. Such prices are therefore called a *proof*.

The LP only suggests prices. They are checked here against every player, listed or not, and raised
where one is too cheap, so no floating-point error can make a bound false.
"""

from ...graph import CYCLE_SCORE, PATH_SCORE
from ..searching.clock import Clock
from .bundles import Bundles
from .players import ContractedPlayer, ShortPlayers
from .remainder import D_END, OPEN, Remainder
from .walks import Prices, WalkFinder

UNIT = 1 << 20  # the price of one point of score: so large that rounding a price costs little
_CYCLE_PRICE = CYCLE_SCORE * UNIT  # the least that a cycle must cost
_PATH_PRICE = PATH_SCORE * UNIT

LinkPrices = dict[int, int]  # by vertex: a form of the prices that outlasts the bundles


def first_proof(bundles: Bundles, short: ShortPlayers, clock: Clock) -> LinkPrices:
    """A proof that needs no LP, from the list of all short players.

    Each of them spreads its weight evenly over its links, and a link costs the largest share that
    it gets. Any other player has more links than they have S-edges, and a least price covers it.
    """
    prices = [_CYCLE_PRICE // (short.most_edges + 1) + 1] * len(bundles.sizes)
    for player in clock.checking(short.players):
        links = player.links()
        share = player.weight * UNIT // len(links) + 1
        for v in links:
            bundle = bundles.of[v]
            prices[bundle] = max(prices[bundle], share)
    return by_link(bundles, prices)


def by_link(bundles: Bundles, prices: Prices) -> LinkPrices:
    return {v: prices[bundle] for v, bundle in bundles.of.items()}


def inherited_proof(proof: LinkPrices, parent: Remainder, child: Bundles, clock: Clock) -> Prices:
    """The parent's proof, for a child in which more S-edges are chosen.

    A link of the child is a row of links of the parent, and costs their sum, or as much as a twin.
    So no player costs less than it did. No link needs to cost more than a whole cycle.
    """
    mate = child.remainder.mate
    prices = [0] * len(child.sizes)
    for v, bundle in clock.checking(child.of.items()):
        total, w = proof[v], parent.link[v]
        while w >= 0 and mate[w] != OPEN:
            total += proof[mate[w]]
            w = parent.link[mate[w]]
        prices[bundle] = max(prices[bundle], min(total, _CYCLE_PRICE))
    return prices


def raise_to_proof(bundles: Bundles, prices: Prices, clock: Clock) -> list[ContractedPlayer]:
    """Raise the prices, in place, until they are a proof. Return players that were too cheap.

    Find the cheapest player through a link, and add what it lacks to that link. Then no player
    through the link is too cheap, nor will be later, as prices only rise. That takes a few searches
    for a cheapest walk at each junction.
    """
    finder = WalkFinder(bundles, prices)  # it sees each price as it is raised
    # Paths must come first: the search for cycles takes out links that paths still use.
    paths = _raise_paths(bundles, prices, finder, clock)
    finder.leave_out_paths()
    return paths + _raise_cycles(bundles, prices, finder, clock)


def _raise_paths(
    bundles: Bundles, prices: Prices, finder: WalkFinder, clock: Clock
) -> list[ContractedPlayer]:
    """Every even path has a link that ends at a D-telomere."""
    too_cheap = []
    for bundle, v in enumerate(bundles.first):
        if bundles.remainder.link[v] == D_END:
            clock.check()
            if path := finder.cheapest_path(v, budget=_PATH_PRICE):
                prices[bundle] += _PATH_PRICE - path.cost
                too_cheap.append(ContractedPlayer(PATH_SCORE, path.edges))
    return too_cheap


def _raise_cycles(
    bundles: Bundles, prices: Prices, finder: WalkFinder, clock: Clock
) -> list[ContractedPlayer]:
    """Every cycle leaves some side by one of its `ways_out`."""

    def cheapest_way_out(side: int) -> int:
        return min(prices[arc.bundle] for arc in bundles.arcs[side])

    too_cheap = []
    sides = [side for side, arcs in enumerate(bundles.arcs) if arcs]
    # Dear sides first: their searches are short, and each takes a junction out of the later ones.
    for side in sorted(sides, key=cheapest_way_out, reverse=True):
        while ways := finder.ways_out(side):
            clock.check()
            if cycle := finder.cheapest_cycle(side, budget=_CYCLE_PRICE):
                _, way_out = cycle.edges[0]
                prices[bundles.of[way_out]] += _CYCLE_PRICE - cycle.cost
                too_cheap.append(ContractedPlayer(CYCLE_SCORE, cycle.edges))
                # A cycle costs the same backwards, so this bundle is now settled both ways.
                ways = [arc for arc in ways if arc.vertex == way_out]
            finder.take_out(ways)
    return too_cheap
