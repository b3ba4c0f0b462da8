"""Runs work that cannot be interrupted in a child process, which can be killed."""

import ctypes
import os
import pickle
import select
import signal
import sys
import warnings
from collections.abc import Callable
from typing import NoReturn, TypeVar

from ontologic.errors import ResourceError

from .watch import POLL_SECONDS, Watch

Result = TypeVar("Result")
_PR_SET_PDEATHSIG = 1


def forked(work: Callable[[], Result], watch: Watch) -> Result:
    reading, writing = os.pipe()
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        child = os.fork()  # Python warns of other threads, but the child takes none of their locks
    if not child:
        _serve(work, writing)
    try:
        os.close(writing)
        reply = bytearray()
        while True:
            if not select.select([reading], [], [], POLL_SECONDS)[0]:
                watch.check(child)
            elif block := os.read(reading, 1 << 20):
                reply += block
            else:
                break
    finally:
        os.close(reading)
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)
    try:
        outcome: Result | Exception = pickle.loads(reply)
    except (EOFError, pickle.UnpicklingError):
        raise ResourceError("the engine's process died, perhaps for lack of memory") from None
    if isinstance(outcome, Exception):
        raise outcome
    return outcome


def _serve(work: Callable[[], object], descriptor: int) -> NoReturn:
    try:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides
        if sys.platform == "linux":
            ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
        try:
            outcome = work()
        except Exception as error:
            outcome = error
        with open(descriptor, "wb") as stream:
            pickle.dump(outcome, stream)
    finally:
        os._exit(0)
