"""The time limit. Every loop that can run long checks it."""

import time


class OutOfTime(Exception):
    """The search stops where it is; what it has recorded so far is valid."""


class Clock:
    def __init__(self, deadline: float) -> None:
        self._deadline = deadline

    def check(self) -> float:
        """The seconds that are left, unless there are none."""
        left = self._deadline - time.monotonic()
        if left <= 0:
            raise OutOfTime
        return left
