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

from tests.folders import ROOT, Corpus

WORK = Path(os.environ.get("ONTOLOGIC_BENCH_DATA") or ROOT / "build/bench")
ROBOT = WORK / "robot.jar"  # with ELK, HermiT and the OWL API
JAVA = "java", "-Xmx12g", "-XX:+UseParallelGC"
CLINICAL_CONCEPTS = 350_000
ROUNDS = int(os.environ.get("ONTOLOGIC_BENCH_ROUNDS", "3"))
REPORT = []


class Run(NamedTuple):
    seconds: float
    megabytes: float
    phases: dict  # load, compile, reason, write, where the program gives them
    out: str
    spread: str = "one run"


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


def robot_jar():
    if not ROBOT.exists():
        pytest.skip("no ROBOT: run `make corpus`")
    return ROBOT


def robot(*arguments):
    """One run of ROBOT, whose report exits 1 on findings. It would download a file's imports."""
    statuses = (0, 1) if "report" in arguments else (0,)
    return run(*JAVA, "-jar", robot_jar(), *arguments, statuses=statuses)


def elk(file, output):
    """One run of ELK through the OWL API. It writes what `classify --format tsv --iris` does."""
    return run(*JAVA, "-cp", f"{robot_jar()}{os.pathsep}{WORK}", "ElkTaxonomy", file, output)


def konclude(file, output):
    """One run of Konclude, on all cores. It writes the taxonomy as OWL/XML."""
    if not shutil.which("Konclude"):
        pytest.skip("no Konclude: run `make corpus`")
    command = "Konclude", "classification", "-w", "AUTO", "-i", file, "-o", output
    return run("timeout", 600, *command)  # it sometimes never ends


def measure(benchmark, once, rounds=ROUNDS, warm_up=True):
    """The medians of several Runs of `once`. Warming up caches the compiled code."""
    if warm_up:
        once()
    runs = []
    benchmark.pedantic(lambda: runs.append(once()), rounds=rounds)
    return typical(runs)


def measure_around(benchmark, once, peer):
    """Our runs, half before and half after one long run of a peer, against drift."""
    once()
    runs, theirs = [once() for _ in range(ROUNDS)], peer()
    benchmark.pedantic(lambda: runs.append(once()), rounds=ROUNDS)
    return typical(runs), theirs


def typical(runs):
    phases = {name: median(each.phases[name] for each in runs) for name in runs[0].phases}
    times = sorted(each.seconds for each in runs)
    spread = f"{times[0]:.2f} to {times[-1]:.2f} s in {len(runs)}"
    return Run(median(times), median(r.megabytes for r in runs), phases, runs[0].out, spread)


def compare(title, ours, theirs, unit="s"):
    """Notes our figure beside theirs, with the ratio of the two."""
    note(f"{title}: {ours:.4g} {unit} against {theirs:.4g} {unit}, {theirs / ours:.2f} times")


def compare_processes(title, ours, theirs):
    compare(f"{title}, process", ours.seconds, theirs.seconds)
    compare(f"{title}, memory", ours.megabytes, theirs.megabytes, "MB")
    note(f"  ranges: {ours.spread} against {theirs.spread}; our phases: {ours.phases}")


def note(line):
    REPORT.append(line)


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
    """A real ontology of the corpus, unzipped, as the peers need it."""

    def unzip(path):
        with gzip.open(Corpus() / f"real/{name}.gz") as source, path.open("wb") as target:
            shutil.copyfileobj(source, target)

    return made(name, unzip)


def converted(name, extension):
    """A real ontology in another syntax, as ROBOT writes it."""
    return made(
        f"{Path(name).stem}.{extension}",
        lambda path: robot("convert", "--input", real(name), "--output", path),
    )


def synthetic_release(concepts, seed=1, extension="zip"):
    """The terminology of `ontologic generate clinical`, as RF2 by default. It is not SNOMED CT."""
    arguments = "generate", "clinical", "--concepts", concepts, "--seed", seed
    name = f"synthetic-{concepts}-{seed}.{extension}"
    return made(name, lambda path: ontologic(*arguments, "-o", path))


def clinical(scale=1.0, seed=1):
    """The same in functional syntax."""
    return synthetic_release(round(CLINICAL_CONCEPTS * scale), seed, "ofn")
