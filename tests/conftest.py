import os
import shutil
import tempfile
from typing import NamedTuple

import pytest

from ontologic.cli.app import run
from ontologic.datalog.language.functions import functions
from tests.folders import CORPUS, Corpus


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


def pytest_configure(config):
    if "ONTOLOGIC_CACHE" not in os.environ:
        folder = os.environ["ONTOLOGIC_CACHE"] = tempfile.mkdtemp(prefix="ontologic-test-cache-")
        config.add_cleanup(lambda: shutil.rmtree(folder, ignore_errors=True))
    os.environ["ONTOLOGIC_DEBUG"] = "1"
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each subprocess compiles all our source


def pytest_runtest_setup(item):
    if item.get_closest_marker("corpus") and not CORPUS.is_dir():
        pytest.skip("no third-party data: see docs/contributing.md")
    if item.get_closest_marker("postgres") and not os.environ.get("ONTOLOGIC_TEST_POSTGRES"):
        pytest.skip("no PostgreSQL server: set ONTOLOGIC_TEST_POSTGRES to its URL")
    if item.get_closest_marker("browser") and not shutil.which("chromium"):
        pytest.skip("chromium is not on PATH")


@pytest.fixture(autouse=True)
def forget_registered_functions():
    known = dict(functions())
    yield
    functions().clear()
    functions().update(known)


@pytest.fixture
def data():
    """Tests that use it carry the marker `corpus`."""
    return Corpus()


@pytest.fixture
def cli(capsys):
    """Runs a command line in this process."""

    def invoke(*arguments):
        status = run([str(argument) for argument in arguments])
        return Outcome(status, *capsys.readouterr())

    return invoke
