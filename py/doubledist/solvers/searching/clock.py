"""How a search stops: at its time limit or at Ctrl-C, and always with its best result so far.

Both arrive as exceptions. `Clock.check` raises `OutOfTime`, and Python raises `KeyboardInterrupt`
between any two steps. So a search keeps its best result valid at every moment, and is run by
`run_until_stopped`, which catches the two.
"""

import time
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

Item = TypeVar("Item")

QUICK_STEPS_PER_CHECK = 4096  # steps of some microseconds each
_SECONDS_BETWEEN_REPORTS = 0.2
# A report takes time linear in the genomes. The next one waits this many times as long as the last
# one took, so that on large input the search still gets most of the time.
_WAIT_PER_REPORT = 10


class OutOfTime(Exception):
    """The time limit has passed. What the search has recorded so far is valid."""


class Clock:
    """A deadline on `time.monotonic`. Every loop that can run long calls `check`."""

    def __init__(self, deadline: float) -> None:
        self.report: Callable[[], None] | None = None  # tells the user how the search is going
        self._deadline = deadline
        self._next_report = 0.0

    def check(self) -> float:
        """Return the seconds that are left, or raise `OutOfTime`. Report, if a report is due."""
        now = time.monotonic()
        if now >= self._deadline:
            raise OutOfTime
        self.beat()
        return self._deadline - now

    @property
    def is_over(self) -> bool:
        return time.monotonic() >= self._deadline

    def checking(self, items: Iterable[Item]) -> Iterator[Item]:
        """The same items, with a `check` now and then: for a long loop of quick steps."""
        for done, item in enumerate(items, start=1):
            if done % QUICK_STEPS_PER_CHECK == 0:
                self.check()
            yield item

    def beat(self) -> None:
        """Call `report`, unless it was called only a moment ago."""
        if not self.report:
            return
        began = time.monotonic()
        if began >= self._next_report:
            self.report()
            took = time.monotonic() - began
            self._next_report = began + max(_SECONDS_BETWEEN_REPORTS, _WAIT_PER_REPORT * took)


class ImpatientClock(Clock):
    """It runs out `early` for a search that has gained nothing in the latter half of its time."""

    def __init__(self, deadline: float, early: float) -> None:
        super().__init__(deadline)
        self.score: Callable[[], int] | None = None  # of the search; until it is set, none stalls
        self._early = early
        self._began = self._gained_at = time.monotonic()
        self._last_score: int | None = None

    def check(self) -> float:
        if self.score:
            now, score = time.monotonic(), self.score()
            if score != self._last_score:
                self._last_score, self._gained_at = score, now
            if now >= self._early and now - self._gained_at > self._gained_at - self._began:
                self._deadline = now
        return super().check()


def run_until_stopped(work: Callable[[], object]) -> bool:
    """Do the work until it ends, time runs out or Ctrl-C is pressed. Return True for Ctrl-C.

    >>> run_until_stopped(Clock(deadline=0).check)
    False
    """
    try:
        work()
    except OutOfTime:
        return False
    except KeyboardInterrupt:
        return True
    return False
