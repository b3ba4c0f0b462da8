"""Runs the cases in each folder's cases.toml.

A case is a shell script, `run`, in a fresh copy of its folder. It passes if it ends with the status
`exit` (0 by default), and its output matches every pattern of `says` and none of `never`.
"""

import re
import shutil
import tomllib
from pathlib import Path

import pytest

from tests.shell import run_command

CASES = [
    pytest.param(path.parent, case, id=f"{path.parent.name}: {case['name']}")
    for path in sorted(Path(__file__).parent.glob("*/cases.toml"))
    for case in tomllib.loads(path.read_text("utf-8"))["case"]
]


@pytest.mark.parametrize(("folder", "case"), CASES)
def test_case(folder, case, tmp_path, monkeypatch, cli):
    monkeypatch.chdir(shutil.copytree(folder, tmp_path / "case"))
    status, output = run_command(case["run"], cli)
    assert status == case.get("exit", 0), output
    for pattern in case.get("says", []):
        assert re.search(pattern, output, re.MULTILINE), output
    for pattern in [*case.get("never", []), "Traceback"]:
        assert not re.search(pattern, output, re.MULTILINE), output
