"""All the story's figures, by the names that `data-figure` gives them in its text."""

from ..play.frames import StoryFigure
from . import choices, graphs, real_genomes, teams

_WIDTHS = {"narrow": 350, "wide": 600}  # the page takes the set that suits its window


def figures() -> dict[str, dict[str, StoryFigure]]:
    """The content of story.json: for each of the two sizes, every figure by its name."""
    return {size: _figures(width) for size, width in _WIDTHS.items()}


def _figures(width: int) -> dict[str, StoryFigure]:
    return {
        "doubling": graphs.doubling(width),
        "flips": graphs.flips(width),
        "ends": graphs.ends(width),
        "untangling": graphs.untangling(width),
        "healing": graphs.healing(width),
        "paths": graphs.paths(width),
        "cut-off": graphs.cut_off(width),
        "one-square": choices.game("[1 2]", "[2] [1 2] [1]", width),
        "two-squares": choices.game("[1 2 3]", "[1 2 -3 1] [-3 2]", width),
        "greedy": choices.greedy(width),
        "beat-greedy": choices.beat_greedy(width),
        "players": teams.players(width),
        "rivals": teams.rivals(width),
        "team": teams.team(width),
        "line": teams.line(),
        "sweep": teams.sweep(),
        "losses": real_genomes.losses(width),
        "proof": real_genomes.proof(),
        "matchings": real_genomes.matchings(width),
        "halvings": real_genomes.ancestors(width, guide=""),
        "guided": real_genomes.ancestors(width, guide="[1 -3 -2] [4]"),
    }
