"""The one clock of `--timeout`."""

import time

from ontologic.support.errors import ResourceError


class Deadline:
    """The time that all runs of one request may take together. With no `seconds`, there is no end.

    The clock starts when it is first read, so that loading does not count.
    """

    def __init__(self, seconds: float | None) -> None:
        self.seconds = seconds
        self._start: float | None = None

    @property
    def message(self) -> str:
        return f"out of time (--timeout is {self.seconds:g} s)"

    def start_with(self, seconds_left: float) -> None:
        """Carries on the clock of another process, on which so much time is left."""
        self._start = time.monotonic() + seconds_left - (self.seconds or 0)

    def left(self) -> float | None:
        """The seconds that are left, which are negative once the deadline has passed."""
        if self.seconds is None:
            return None
        if self._start is None:
            self._start = time.monotonic()
        return self._start + self.seconds - time.monotonic()

    def has_passed(self) -> bool:
        left = self.left()
        return left is not None and left <= 0

    def remaining(self) -> float | None:
        """The seconds that are left. Raises ResourceError if there are none."""
        if self.has_passed():
            raise ResourceError(self.message)
        return self.left()
