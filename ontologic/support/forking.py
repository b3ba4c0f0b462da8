"""Work on a second core, in a child process that has all our data without its being sent."""

import os
import pickle
import signal
import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import TypeVar

_Result = TypeVar("_Result")


class Bystander(threading.Thread):
    """A thread that takes no lock which other work needs, and so does not forbid a fork."""


@contextmanager
def in_child(work: Callable[[], _Result]) -> Iterator[Callable[[], _Result | None]]:
    """Starts some work in a fork, and gives a function that waits for its result.

    That gives None if the work failed or could not start. The caller then does the work itself, and
    so meets any error where it can be reported. The child does not outlive the block.
    """
    receiving, sending = os.pipe()
    child = _fork()
    if child == 0:
        try:
            os.close(receiving)
            warnings.simplefilter("error")  # only the parent can show one
            with open(sending, "wb") as pipe:
                pickle.dump(work(), pipe, pickle.HIGHEST_PROTOCOL)
        finally:
            os._exit(0)
    os.close(sending)
    with open(receiving, "rb") as stream:

        def result() -> _Result | None:
            with suppress(EOFError, pickle.UnpicklingError):
                delivered: _Result = pickle.load(stream)
                return delivered
            return None

        try:
            yield result
        finally:
            if child:
                with suppress(ProcessLookupError, ChildProcessError):
                    os.kill(child, signal.SIGKILL)
                    os.waitpid(child, 0)


def _is_alone() -> bool:
    return sum(not isinstance(each, Bystander) for each in threading.enumerate()) == 1


def _fork() -> int | None:
    """As `os.fork`, but None where there is no room, or another thread might hold a lock."""
    if _is_alone():
        with suppress(OSError), warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)  # of numpy's idle threads
            return os.fork()
    return None
