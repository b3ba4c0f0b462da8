"""Checks under `ulimit -v 2500000`, with as many threads as a cluster node gives."""

import resource
import subprocess
import sys

import pytest

from tests.folders import EXAMPLES

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="macOS ignores the limit")


def summary_of(file):
    def limit():
        resource.setrlimit(resource.RLIMIT_AS, (2_500_000 << 10,) * 2)

    command = sys.executable, "-m", "ontologic", "check", file, "--no-cache", "--jobs", "64"
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=limit)
    assert done.returncode == 1, done.stderr
    return done.stdout + done.stderr


def test_a_small_file():
    assert "errors" in summary_of(EXAMPLES / "clinic.obo")


@pytest.mark.corpus
def test_go(data):
    assert "errors" in summary_of(data / "real/go-2014-10-27.obo.gz")
