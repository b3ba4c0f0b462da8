"""Holds a back end to the time and memory that a run may take."""

import os
import signal
import socket
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from ontologic.datalog.limits import Limits, resident_bytes
from ontologic.datalog.options import RunOptions
from ontologic.support.errors import OntologicError, ResourceError

from ..forked import run_forked

Result = TypeVar("Result")
_POLL_SECONDS = 0.05


class Watch(Limits):
    """Limits, with three ways to enforce them: between steps, by killing, and by interrupting."""

    def __init__(self, options: RunOptions) -> None:
        super().__init__(options)
        self._options = options

    def check(self) -> None:
        if cause := self.exceeded(os.getpid()):
            raise ResourceError(cause)

    def room(self) -> int:
        """The bytes that this process may still take."""
        return self.memory - resident_bytes(os.getpid())

    def forked(self, work: Callable[[], Result]) -> Result:
        """Runs work that cannot be interrupted in a child process."""
        return run_forked(lambda _: work(), self._options)

    @contextmanager
    def interrupting(self, interrupt: Callable[[], None]) -> Iterator[None]:
        """After Ctrl-C, or once a limit is passed, call `interrupt` until the block ends."""
        done, causes = threading.Event(), list[str]()

        def watch() -> None:
            while not done.wait(_POLL_SECONDS):
                if cause := self.exceeded(os.getpid()):
                    causes.append(cause)
                if causes or pressed():
                    interrupt()

        with _control_c() as pressed:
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


@contextmanager
def _control_c() -> Iterator[Callable[[], bool]]:
    """Lets another thread see Ctrl-C, which must wait while a driver has the main one."""
    usual = signal.getsignal(signal.SIGINT) is signal.default_int_handler
    if not usual or threading.current_thread() is not threading.main_thread():
        yield lambda: False
        return
    reader, writer = socket.socketpair()

    def pressed() -> bool:
        try:
            return signal.SIGINT in reader.recv(4096, socket.MSG_PEEK | socket.MSG_DONTWAIT)
        except BlockingIOError:
            return False

    with reader, writer:
        writer.setblocking(False)
        earlier = signal.set_wakeup_fd(writer.fileno(), warn_on_full_buffer=False)
        try:
            yield pressed
        finally:
            signal.set_wakeup_fd(earlier)
