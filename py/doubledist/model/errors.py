"""The exceptions that cross from one layer to another."""


class InputError(ValueError):
    """The input cannot be used. The text names the cause and, where known, the place.

    >>> print(InputError("this bracket is never closed", source="pair.txt", line=2))
    pair.txt, line 2: this bracket is never closed
    """

    def __init__(self, message: str, *, source: str = "", line: int | None = None) -> None:
        place = ", ".join(filter(None, [source, f"line {line}" if line else ""]))
        super().__init__(f"{place}: {message}" if place else message)
        self.headline = str(self).partition("\n")[0]  # further lines name command-line options
        self.source = source
        self.line = line
        self.assumptions: tuple[str, ...] = ()  # made while reading; one may be the real cause


class Incomplete(InputError):
    """What was given can be read, but it takes another file to make a pair."""


class NoBlocks(InputError):
    """No collinear block is as long as was asked."""


class OutdatedAncestor(InputError):
    """It was found for blocks that an earlier release made of the same files."""


class HighsNotLoaded(Exception):
    """In the browser: load HiGHS, which only JavaScript can wait for, and ask again."""
