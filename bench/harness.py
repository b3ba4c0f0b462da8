"""Runs whole processes side by side, and keeps their figures for the table at the end."""

import gzip
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median
from typing import NamedTuple

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"
WORK = Path(
    os.environ.get("ONTOLOGIC_BENCH_DATA") or Path(tempfile.gettempdir(), "ontologic-bench")
)
ROUNDS = int(os.environ.get("ONTOLOGIC_BENCH_ROUNDS", "3"))
REPORT = []


class Run(NamedTuple):
    seconds: float
    megabytes: float
    phases: dict  # load, compile, reason, write, where the program gives them
    out: str


# A process inherits the peak memory of the one that starts it, so a small one must do that.
LAUNCHER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ), 0)
figures = os.waitstatus_to_exitcode(status), time.perf_counter() - start, usage.ru_maxrss
print("\\n", *figures, end="", file=sys.stderr)
"""


def run(*command, statuses=(0,), environment=None):
    # An installed package has its bytecode, so a checkout must be allowed to write it.
    variables = os.environ | {"PYTHONDONTWRITEBYTECODE": ""} | (environment or {})
    launch = [sys.executable, "-S", "-c", LAUNCHER, *map(str, command)]
    with tempfile.TemporaryFile("w+") as out:
        done = subprocess.run(launch, stdout=out, stderr=subprocess.PIPE, text=True, env=variables)
        out.seek(0)
        printed = out.read()
    complaints, _, figures = done.stderr.rpartition("\n")
    status, seconds, peak = map(float, figures.split())
    assert status in statuses, f"{command} gave {status:g}: {complaints[-2000:]}"
    last_lines = complaints.splitlines()[-1:] + printed.splitlines()[-1:]
    phases = next((json.loads(line) for line in last_lines if line.startswith('{"load"')), {})
    return Run(seconds, peak / (2**20 if sys.platform == "darwin" else 2**10), phases, printed)


def ontologic(*arguments, environment=None):
    """One run of the command. Pass --timings to get its phases."""
    command = sys.executable, "-m", "ontologic", *arguments
    return run(*command, statuses=(0, 1), environment=environment)


def peer(*arguments):
    """One run of `robot …` or `elk INPUT OUTPUT`. ROBOT's report exits 1 on findings."""
    return run(shared("tools/peer"), *arguments, statuses=(0, 1) if "report" in arguments else (0,))


def measure(benchmark, once, rounds=ROUNDS, warm_up=True):
    """The medians of several Runs of `once`. Warming up caches the compiled code."""
    if warm_up:
        once()
    runs = []
    benchmark.pedantic(lambda: runs.append(once()), rounds=rounds)
    return typical(runs)


def typical(runs):
    phases = {name: median(each.phases[name] for each in runs) for name in runs[0].phases}
    return Run(
        median(r.seconds for r in runs), median(r.megabytes for r in runs), phases, runs[0].out
    )


def compare(title, ours, theirs, target=None, unit="s"):
    """Notes our figure beside theirs, with the ratio of the two."""
    ratio = theirs / ours
    verdict = (
        "" if target is None else f" (target {target:g}: {'met' if ratio >= target else 'SHORT'})"
    )
    note(f"{title}: {ours:.4g} {unit} against {theirs:.4g} {unit}, {ratio:.2f} times{verdict}")


def note(line):
    REPORT.append(line)


def shared(path):
    if not (SHARED / path).exists():
        pytest.skip(f"../shared/{path} is absent")
    return SHARED / path


def made(name, make):
    """A file in the work folder, which `make(path)` writes if it is not there yet."""
    path = WORK / name
    if not path.exists():
        WORK.mkdir(parents=True, exist_ok=True)
        draft = WORK / f"draft-{name}"
        make(draft)
        draft.replace(path)
    return path


def real(name):
    """A file of ../shared/data/real, unzipped, as the peers need it."""

    def unzip(path):
        with gzip.open(shared(f"data/real/{name}.gz")) as source, path.open("wb") as target:
            shutil.copyfileobj(source, target)

    return made(name, unzip)


def clinical_shape(scale=1.0, seed=1):
    """The synthetic workload. It is not SNOMED CT."""
    tool = shared("tools/clinical_shape.py")
    return made(
        f"clinical-shape-{scale:g}-{seed}.ofn",
        lambda path: run(sys.executable, tool, path, "--scale", scale, "--seed", seed),
    )


def synthetic_release(concepts, seed=1):
    arguments = "generate", "clinical", "--concepts", concepts, "--seed", seed
    return made(f"synthetic-{concepts}-{seed}.zip", lambda path: ontologic(*arguments, "-o", path))
