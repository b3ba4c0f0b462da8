"""Holds a back end to the time and memory that a run may take."""

import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from ontologic.errors import OntologicError, ResourceError
from ontologic.limits import Limits, resident_bytes

POLL_SECONDS = 0.05


class Watch(Limits):
    def check(self, process: int | None = None) -> None:
        if cause := self.exceeded(process or os.getpid()):
            raise ResourceError(cause)

    def room(self) -> int:
        """The bytes that this process may still take."""
        return self.memory - resident_bytes(os.getpid())

    @contextmanager
    def interrupting(self, interrupt: Callable[[], None]) -> Iterator[None]:
        """Once a limit is passed, call `interrupt` until the block ends."""
        done, causes = threading.Event(), list[str]()

        def watch() -> None:
            while not done.wait(POLL_SECONDS):
                if cause := self.exceeded(os.getpid()):
                    causes.append(cause)
                    interrupt()

        watcher = threading.Thread(target=watch, daemon=True)
        watcher.start()
        try:
            yield
        except OntologicError:
            if causes:
                raise ResourceError(causes[0]) from None
            raise
        finally:
            done.set()
            watcher.join()
