"""One run of one engine, in a process of its own under caps on time and memory.

The workers of datalog/processes.py do not serve here: a trial needs a fresh process, watched from
outside, whose clock starts only once the engine's libraries are imported.
"""

import os
import pickle
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil

from ontologic.datalog.options import RunOptions
from ontologic.services.benchmark.workloads import Workload

FINISHED, TIME_OUT, OUT_OF_MEMORY, REFUSED, FAILED = (
    "finished",
    "time-out",
    "out of memory",
    "refused",
    "failed",
)
JOB, STARTED, STOPPED, RESULT = "job", "started", "stopped", "result"
_POLL_SECONDS = 0.1
_GRACE_SECONDS = 0.5  # for the engine to stop by itself


@dataclass(frozen=True)
class Trial:
    """The outcome of one run. `answers` holds each output's number of rows and fingerprint."""

    status: str
    seconds: float = 0.0
    compile_seconds: float = 0.0
    peak_memory: int = 0
    answers: dict[str, tuple[int, str]] = field(default_factory=dict)
    message: str = ""


def run_trial(workload: Workload, options: RunOptions) -> Trial:
    """Runs a workload in a new process, which is killed if it passes a cap."""
    with TemporaryDirectory(prefix="ontologic-bench-") as name:
        folder = Path(name)
        # Each trial has the whole timeout, and a monitor cannot be pickled.
        settings = {k: v for k, v in vars(options).items() if k not in ("monitor", "deadline")}
        (folder / JOB).write_bytes(pickle.dumps((workload, settings)))
        with (folder / "log").open("w+", errors="replace") as log:
            worker = subprocess.Popen(
                [sys.executable, "-P", "-m", f"{__package__}.worker", name],
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                env={**os.environ, "TMPDIR": name},  # a killed engine leaves no file behind
            )
            try:
                if broken := _watch(worker, folder, options):
                    return Trial(broken)
            finally:
                worker.kill()
                worker.wait()
            if worker.returncode:
                log.seek(0)
                last_words = log.read().strip().rpartition("\n")[2]
                return Trial(FAILED, message=last_words or f"exit status {worker.returncode}")
        trial: Trial = pickle.loads((folder / RESULT).read_bytes())
        return trial


def _watch(worker: "subprocess.Popen[bytes]", folder: Path, options: RunOptions) -> str | None:
    """Waits for the worker to end, or else gives the cap that it broke."""
    process, started = psutil.Process(worker.pid), time.monotonic()
    while True:
        with suppress(subprocess.TimeoutExpired):
            worker.wait(_POLL_SECONDS)
            return None
        if not (folder / STARTED).exists():
            started = time.monotonic()
        elif not (folder / STOPPED).exists():
            if options.timeout and time.monotonic() - started > options.timeout + _GRACE_SECONDS:
                return TIME_OUT
            with suppress(psutil.Error):
                # A forked child counts its parent's pages as its own.
                used = max(each.memory_info().rss for each in (process, *process.children()))
                if options.max_memory and used > options.max_memory:
                    return OUT_OF_MEMORY
