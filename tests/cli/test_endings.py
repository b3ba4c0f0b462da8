"""A closed pipe, a full disk, an unusable cache and Ctrl-C, in whole processes."""

import os
import resource
import signal
import subprocess
import sys

import pytest

from tests.folders import EXAMPLES

CLINIC = EXAMPLES / "clinic.obo"
ONTOLOGIC = [sys.executable, "-m", "ontologic"]
COMMANDS = {
    "check": ["check", CLINIC, "--only", "redundant-is-a", "--format", "json"],
    "classify": ["classify", CLINIC, "--format", "turtle"],
    "lattice": ["lattice", CLINIC],
}
EACH = pytest.mark.parametrize("command", COMMANDS.values(), ids=COMMANDS)


def run(command, **options):
    return subprocess.run([*ONTOLOGIC, *command], stderr=subprocess.PIPE, text=True, **options)


@EACH
def test_a_closed_pipe_ends_quietly(command):
    reader, writer = os.pipe()
    os.close(reader)
    done = run(command, stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, "")


@EACH
def test_a_full_disk_leaves_the_earlier_file(command, tmp_path):
    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20))

    target = tmp_path / "out"
    target.write_text("earlier")
    done = run([*command, "-o", target], preexec_fn=little_room)
    assert (done.returncode, done.stderr) == (3, f"error: {target}: File too large\n")
    assert (list(tmp_path.iterdir()), target.read_text()) == ([target], "earlier")


def test_a_cache_that_cannot_be_written_changes_nothing():
    usual = run(COMMANDS["check"], stdout=subprocess.PIPE)
    environment = os.environ | {"ONTOLOGIC_CACHE": str(CLINIC / "cache")}
    done = run(COMMANDS["check"], stdout=subprocess.PIPE, env=environment)
    assert (done.returncode, done.stdout, done.stderr) == (0, usual.stdout, "")


def test_ctrl_c_writes_nothing(tmp_path):
    (tmp_path / "a.obo").write_text("[Term]\nid: X:1\nstray line\n")
    (tmp_path / "endless.lp").write_text("p(X) :- X = 1..2000000000, Y = 1..2000000000, X + Y = 0.")
    command = [*ONTOLOGIC, "query", "a.obo", "--rules", "endless.lp", "--show", "p", "-o", "out"]
    with subprocess.Popen(
        command,
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        assert "warning" in process.stderr.readline()  # so it is past starting up
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read().strip()) == (130, "")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.obo", "endless.lp"]


def test_what_a_format_cannot_hold_is_counted(cli):
    outcome = cli("classify", CLINIC, "--format", "discovery")
    assert "warning: Discovery JSON has no place for: " in outcome.err
    assert "annotations of the ontology (" in outcome.err
