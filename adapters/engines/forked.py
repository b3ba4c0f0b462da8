"""Runs work that cannot be interrupted in a child process, which can be killed.

The child is a fork, so it has the facts and users' @functions without their being sent.
"""

import ctypes
import os
import signal
import warnings
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection, Pipe
from typing import NoReturn, TypeAlias, TypeVar

from ontologic.datalog.language.clingo_values import CLINGO_LOCK
from ontologic.datalog.language.syntax import Span
from ontologic.datalog.limits import Limits, exhausted
from ontologic.datalog.options import RunOptions
from ontologic.support.errors import OntologicError

Result = TypeVar("Result")
Reporter: TypeAlias = Callable[[Span], None]  # says which rule is starting
_SET_PARENT_DEATH_SIGNAL = 1


def run_forked(work: Callable[[Reporter], Result], options: RunOptions) -> Result:
    """The result of the work. The child is killed once it passes a limit, or on Ctrl-C."""
    limits, rule = Limits(options), None
    # The lock also keeps `sender` from another thread's child, which would hide this one's death.
    with CLINGO_LOCK, warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # Python's, on forking with threads
        receiver, sender = Pipe(duplex=False)
        child = os.fork()
        if not child:
            receiver.close()
            _serve(work, sender)
        sender.close()
    try:
        while True:
            if not receiver.poll(0.02):
                if cause := limits.exceeded(child):
                    raise exhausted(cause, rule)
                continue
            try:
                kind, content = receiver.recv()
            except (EOFError, OSError):
                raise exhausted("the engine's process died", rule) from None
            if kind == "rule":
                rule = content
            elif kind == "result":
                result: Result = content
                return result
            else:
                raise exhausted(limits.out_of_memory, rule) if kind == "memory" else content
    finally:
        receiver.close()
        with suppress(ProcessLookupError, ChildProcessError):
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)


def _serve(work: Callable[[Reporter], object], sender: Connection) -> NoReturn:
    try:
        _end_with_parent()
        sender.send(("result", work(lambda span: sender.send(("rule", span)))))
    except MemoryError:
        sender.send(("memory", None))
    except Exception as error:
        # clingo re-raises a callback's exception as a new one around the first.
        cause = error.args[0] if error.args and isinstance(error.args[0], Exception) else error
        ours = isinstance(cause, OntologicError)
        sender.send(("error", cause if ours else RuntimeError(str(cause))))
    finally:
        os._exit(0)


def _end_with_parent() -> None:
    with suppress(AttributeError):  # only Linux has this
        ctypes.CDLL(None).prctl(_SET_PARENT_DEATH_SIGNAL, signal.SIGKILL)
