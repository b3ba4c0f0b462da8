"""Worker processes for `--jobs`, which exchange pickles with us over their standard streams.

multiprocessing would either fork our threads or run the caller's main script again.
"""

import os
import pickle
import subprocess
import sys
import traceback
from collections import deque
from collections.abc import Generator, Iterable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from queue import SimpleQueue
from threading import Thread
from typing import Any

from ontologic.datalog.options import RunOptions
from ontologic.datalog.parallel import Outcome, Task
from ontologic.support.errors import ResourceError


class _Worker:
    def __init__(self) -> None:
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
            start_new_session=True,  # Ctrl-C is for us, and we end the workers
        )

    def run(self, task: Task[Any]) -> Outcome:
        assert self.process.stdin and self.process.stdout
        message = pickle.dumps(task, pickle.HIGHEST_PROTOCOL)
        try:
            pickle.dump(message, self.process.stdin, pickle.HIGHEST_PROTOCOL)
            self.process.stdin.flush()
            reply: Outcome | Exception = pickle.load(self.process.stdout)
        except (BrokenPipeError, EOFError, pickle.UnpicklingError):
            raise ResourceError(
                f"a worker process ended with status {self.process.wait()}; "
                "if it ran out of memory, lower --jobs"
            ) from None
        if isinstance(reply, Exception):
            raise reply
        return reply


class ProcessRunner:
    """Runs tasks on `count` worker processes, which end with the run."""

    def __init__(self, count: int) -> None:
        self.count = count

    def run(
        self, tasks: Iterable[Task[Any]], options: RunOptions
    ) -> Generator[Outcome, None, None]:
        workers = [_Worker() for _ in range(self.count)]
        idle: SimpleQueue[_Worker] = SimpleQueue()
        for worker in workers:
            idle.put(worker)

        def on_idle_worker(task: Task[Any]) -> Outcome:
            worker = idle.get()
            try:
                return worker.run(task)
            finally:
                idle.put(worker)

        def result(future: Future[Outcome]) -> Outcome:
            if not wait([future], options.deadline.remaining()).done:
                raise ResourceError(options.deadline.message)
            return future.result()

        threads = ThreadPoolExecutor(self.count)
        running: deque[Future[Outcome]] = deque()
        try:
            for task in tasks:
                running.append(threads.submit(on_idle_worker, task))
                if len(running) > 2 * self.count:
                    yield result(running.popleft())
            while running:
                yield result(running.popleft())
        finally:
            for worker in workers:
                worker.process.kill()
            threads.shutdown(cancel_futures=True)
            for worker in workers:
                with suppress(OSError), worker.process:  # closes the pipes and reaps it
                    pass


def _receive(messages: SimpleQueue[bytes]) -> None:
    """Reads beside the work, so that the worker ends as soon as its parent has gone."""
    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            messages.put(pickle.load(sys.stdin.buffer))
    os._exit(0)


def _serve() -> None:
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a task prints must not end up among the replies
    messages: SimpleQueue[bytes] = SimpleQueue()
    Thread(target=_receive, args=(messages,), daemon=True).start()
    while True:
        try:
            reply = pickle.dumps(pickle.loads(messages.get()).run(), pickle.HIGHEST_PROTOCOL)
        except Exception as error:
            error.add_note(f"In a worker process:\n{traceback.format_exc()}")
            reply = pickle.dumps(error)
        replies.write(reply)
        replies.flush()


if __name__ == "__main__":
    _serve()
