"""The time and memory that one run may take."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import psutil

from ontologic.errors import OntologicError, ResourceError
from ontologic.options import RunOptions

POLL_SECONDS = 0.05


class Limits:
    def __init__(self, options: RunOptions) -> None:
        self.memory: int = options.max_memory or psutil.virtual_memory().total * 3 // 4
        self._timeout = options.timeout
        self._start = time.monotonic()

    def check_time(self) -> None:
        if self._is_late():
            raise ResourceError(f"out of time: reasoning passed --timeout ({self._timeout:g} s)")

    def check_memory(self, used: int) -> None:
        if used > self.memory:
            size = f"{self.memory / 2**20:.0f}M"
            raise ResourceError(f"out of memory: reasoning passed --max-memory ({size})")

    @contextmanager
    def interrupting(self, interrupt: Callable[[], None]) -> Iterator[None]:
        """Once time is up, call `interrupt` until the block fails."""
        done = threading.Event()

        def watch() -> None:
            while not done.wait(POLL_SECONDS):
                if self._is_late():
                    interrupt()

        watcher = threading.Thread(target=watch, daemon=True)
        watcher.start()
        try:
            yield
        except OntologicError:
            self.check_time()
            raise
        finally:
            done.set()
            watcher.join()

    def _is_late(self) -> bool:
        return self._timeout is not None and time.monotonic() - self._start > self._timeout
