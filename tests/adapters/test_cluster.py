"""A real scheduler and two worker processes, on loopback."""

import json
import os
import socket
import subprocess
import sys
import time
from typing import NamedTuple

import pytest

from ontologic.adapters import cluster as adapter
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import Monitor, RunOptions
from ontologic.datalog.parallel import run_tasks
from ontologic.services.lattice import direct
from ontologic.services.lattice.counts import count_pairs
from ontologic.support.errors import InputError, ResourceError
from tests.folders import ROOT
from tests.hierarchies import random_edges, write_obo
from tests.lattices import knowledge_of
from tests.part_functions import refuse, square

distributed = pytest.importorskip("distributed")


class Cluster(NamedTuple):
    address: str
    workers: list


@pytest.fixture(scope="module")
def start(tmp_path_factory):
    """Starts a scheduler and its workers, in a folder that holds none of our files."""
    processes = []

    def launch(folder, program, *arguments):
        command = [sys.executable, "-m", f"distributed.cli.dask_{program}", *arguments]
        command += ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        with open(folder / "log", "ab") as log:
            environment = os.environ | {"PYTHONPATH": str(ROOT), "TMPDIR": str(folder)}
            processes.append(subprocess.Popen(command, cwd=folder, env=environment, stderr=log))
        return processes[-1]

    def cluster(workers):
        folder = tmp_path_factory.mktemp("cluster")
        file = folder / "scheduler.json"
        scheduler = launch(folder, "scheduler", "--port", "0", "--scheduler-file", file)
        while not (file.exists() and file.read_text().endswith("}")):
            assert scheduler.poll() is None, (folder / "log").read_text()
            time.sleep(0.05)
        address = json.loads(file.read_text())["address"]
        started = [
            launch(folder, "worker", address, "--nthreads", "1", "--no-nanny")
            for _ in range(workers)
        ]
        if workers:
            with distributed.Client(address, set_as_default=False) as client:
                client.wait_for_workers(workers, timeout=120)
        return Cluster(address, started), scheduler

    yield cluster
    for process in processes:
        process.kill()
        process.wait()


@pytest.fixture(scope="module")
def cluster(start):
    return start(2)[0]


def timeless(content):
    if isinstance(content, dict):
        return {key: timeless(value) for key, value in content.items() if key != "seconds"}
    return list(map(timeless, content)) if isinstance(content, list) else content


def test_both_workers_take_parts_and_errors_come_back(cluster):
    options = RunOptions(scheduler=cluster.address)
    squares, processes = zip(*run_tasks(square, range(12), options), strict=True)
    assert squares == tuple(number**2 for number in range(12))
    assert set(processes) == {worker.pid for worker in cluster.workers}
    with pytest.raises(InputError, match="file.obo:3: no good"):
        list(run_tasks(refuse, [3], options))


@pytest.mark.parametrize(
    "arguments",
    [
        ["lattice", "1.obo"],
        ["lattice", "1.obo", "--approach", "direct"],
        ["evolution", "1.obo", "2.obo", "3.obo", "--details", "--only", "non-lattice,cycle"],
    ],
)
def test_commands_give_the_local_answer(cli, cluster, arguments, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for seed in (1, 2, 3):
        write_obo(tmp_path / f"{seed}.obo", random_edges(seed, size=40))
    local = cli(*arguments, "--format", "json")
    remote = cli(*arguments, "--format", "json", "--scheduler", cluster.address)
    assert (remote.status, remote.err) == (0, "")
    assert timeless(json.loads(remote.out)) == timeless(json.loads(local.out))


def test_a_worker_is_killed_midway(start, monkeypatch):
    (address, (victim, _)), _ = start(2)
    monkeypatch.setattr(direct, "SLICE_PAIRS", 8000)
    facts = GivenFacts({"is_a": random_edges(4, size=400)})
    slices_after = []

    def progress(activity):
        if activity.startswith("slice 3 of"):
            victim.kill()
            victim.wait()
        elif activity.startswith("slice") and victim.returncode:
            slices_after.append(activity)

    local = count_pairs(knowledge_of(facts, RunOptions(jobs=1)), "direct").total
    options = RunOptions(scheduler=address, monitor=Monitor(progress))
    remote = count_pairs(knowledge_of(facts, options), "direct").total
    assert len(slices_after) > 5 and local.non_lattice_pairs
    assert timeless(remote.as_json()) == timeless(local.as_json())


def test_a_cluster_with_no_worker_and_then_no_scheduler(start, monkeypatch):
    (address, _), scheduler = start(0)
    with monkeypatch.context() as patch, pytest.raises(ResourceError, match="no worker"):
        patch.setattr(adapter, "WORKER_SECONDS", 1)
        list(run_tasks(square, [1], RunOptions(scheduler=address)))
    monkeypatch.setattr(adapter, "CONNECT_SECONDS", 2)
    options = RunOptions(scheduler=address, monitor=Monitor(lambda activity: scheduler.kill()))
    with pytest.raises(ResourceError, match="lost the connection"):
        list(run_tasks(square, [1], options))


def test_an_address_with_no_scheduler(cli, monkeypatch):
    monkeypatch.setattr(adapter, "CONNECT_SECONDS", 0.5)
    with socket.socket() as held:  # bound and not listening, so it is ours and refuses
        held.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{held.getsockname()[1]}"
        outcome = cli("lattice", ROOT / "examples/specimen.obo", "--scheduler", address)
    assert outcome.status == 2 and "cannot reach a Dask scheduler" in outcome.err
