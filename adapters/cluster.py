"""Runs tasks on a Dask scheduler. A task carries all its input, so workers need no shared disk."""

import logging
import os
import pickle
import warnings
from collections import deque
from collections.abc import Generator, Iterable
from concurrent.futures import CancelledError
from contextlib import suppress
from dataclasses import replace
from threading import Lock
from typing import Any

from ontologic import __version__
from ontologic.datalog.options import RunOptions
from ontologic.datalog.parallel import Outcome, Task
from ontologic.support.errors import ResourceError, UsageError

CONNECT_SECONDS = 10
WORKER_SECONDS = 60  # how long the cluster may be without any worker

# A worker's threads go to the engine, so it takes one task at a time.
_ONE_AT_A_TIME = Lock()


def _run_on_worker(version: str, message: bytes) -> bytes:
    from distributed import get_worker

    if version != __version__:
        raise UsageError(f"a Dask worker has ontologic {__version__}, but this is {version}")
    task: Task[Any] = pickle.loads(message)
    task = replace(task, settings=task.settings | {"jobs": get_worker().state.nthreads})
    with _ONE_AT_A_TIME:
        return pickle.dumps(task.run(), pickle.HIGHEST_PROTOCOL)


class DaskRunner:
    """Runs tasks on the cluster that `options.scheduler` names."""

    def run(
        self, tasks: Iterable[Task[Any]], options: RunOptions
    ) -> Generator[Outcome, None, None]:
        running: deque[Any] = deque()
        with _connect(str(options.scheduler)) as client:
            for task in tasks:
                # Sent through the scheduler and not scattered: a lost worker then loses no input.
                with warnings.catch_warnings():
                    warnings.filterwarnings("ignore", "Sending large graph")
                    message = pickle.dumps(task, pickle.HIGHEST_PROTOCOL)
                    key = f"ontologic-{os.urandom(12).hex()}"
                    running.append(client.submit(_run_on_worker, __version__, message, key=key))
                if len(running) > 2 * max(1, _worker_count(client)):
                    yield _outcome(running.popleft(), client, options)
            while running:
                yield _outcome(running.popleft(), client, options)


def _connect(address: str) -> Any:
    try:
        import distributed
    except ImportError:
        raise UsageError("--scheduler needs Dask: pip install 'ontologic[cluster]'") from None
    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    dask: Any = distributed
    try:
        return dask.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise UsageError(f"cannot reach a Dask scheduler at {address}: {error}") from None


def _worker_count(client: Any) -> int:
    try:
        return len(client.nthreads())
    except (OSError, AttributeError, RuntimeError):  # a client that has closed has no scheduler
        raise ResourceError("lost the connection to the Dask scheduler") from None


def _outcome(future: Any, client: Any, options: RunOptions) -> Outcome:
    from distributed import KilledWorker

    seconds_without_worker = 0
    while seconds_without_worker < WORKER_SECONDS:
        options.deadline.remaining()
        try:
            with suppress(TimeoutError):
                outcome: Outcome = pickle.loads(future.result(timeout=1))
                return outcome
        except KilledWorker:
            raise ResourceError(
                "a task ended each Dask worker that it ran on; they may need more memory"
            ) from None
        except CancelledError:
            raise ResourceError("lost the connection to the Dask scheduler") from None
        except ModuleNotFoundError as error:
            raise UsageError(f"the Dask cluster lacks {error.name}; install it there") from None
        seconds_without_worker = 0 if _worker_count(client) else seconds_without_worker + 1
        if seconds_without_worker == 1:
            options.monitor.progress("waiting for a Dask worker")
    raise ResourceError(f"the Dask scheduler has had no worker for {WORKER_SECONDS} seconds")
