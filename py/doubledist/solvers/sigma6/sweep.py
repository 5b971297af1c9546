"""One exact sweep along each component, in place of the paper's list of cases.

Past a bounded size, a component is a line, a ladder, or a chain or ring of those. In breadth-first
order a player therefore meets only players a bounded number of places ahead, and all that the
past means to the future is which of those are blocked. The sweep keeps the best weight for each
such set. That covers the straight and the complementary solution of a bubble, and odd rings too.
"""

# Pairs of (blocked players ahead as a bit mask, weight lost against the best pair).
Table = tuple[tuple[int, int], ...]
# For each pair of a table: the pair of the table before that led to it, and whether by a choice.
Origins = tuple[tuple[int, bool], ...]


class Sweep:
    """A long component repeats a few steps over and over, so each is worked out only once."""

    def __init__(self, conflicts: list[list[int]], weights: list[int]) -> None:
        self._conflicts = conflicts
        self._weights = weights
        self._tables: list[Table] = [((0, 0),)]
        self._numbers = {self._tables[0]: 0}
        self._steps: dict[tuple[int, int, int], tuple[int, Origins]] = {}

    def best(self, components: list[list[int]]) -> list[int]:
        """A heaviest set of players that do not intersect."""
        order = [i for component in components for i in component]
        place = [0] * len(self._conflicts)
        for here, i in enumerate(order):
            place[i] = here

        table, history = 0, []
        for here, i in enumerate(order):
            blocks = 0
            for j in self._conflicts[i]:
                if place[j] > here:
                    blocks |= 1 << place[j] - here
            key = table, blocks, self._weights[i]
            table, origins = self._steps.get(key) or self._step(*key)
            history.append(origins)

        chosen, pair = [], 0  # nothing is ahead of the last player, so one pair is left
        for i, origins in zip(reversed(order), reversed(history), strict=True):
            pair, taken = origins[pair]
            if taken:
                chosen.append(i)
        return chosen

    def _step(self, number: int, blocks: int, weight: int) -> tuple[int, Origins]:
        """Skip or take the player at bit 0."""
        best: dict[int, tuple[int, int, bool]] = {}
        for pair, (blocked, loss) in enumerate(self._tables[number]):
            moves = [(blocked >> 1, loss, False)]
            if not blocked & 1:
                moves.append(((blocked | blocks) >> 1, loss - weight, True))
            for ahead, new_loss, taken in moves:
                if ahead not in best or new_loss < best[ahead][0]:
                    best[ahead] = new_loss, pair, taken
        least = min(loss for loss, _, _ in best.values())
        masks = sorted(best)
        table = tuple((mask, best[mask][0] - least) for mask in masks)
        if table not in self._numbers:
            self._numbers[table] = len(self._tables)
            self._tables.append(table)
        step = self._numbers[table], tuple(best[mask][1:] for mask in masks)
        self._steps[number, blocks, weight] = step
        return step
