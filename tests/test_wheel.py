"""The wheel holds the whole product and nothing else, and works away from the checkout."""

import json
import os
import shutil
import site
import subprocess
import sys
import zipfile

from tests.folders import ROOT

INSTALLED_AS = {
    "ontologic": "ontologic",
    "adapters": "ontologic/adapters",
    "rules": "ontologic/rules",
}


def test_the_wheel(tmp_path):
    source, expected = tmp_path / "source", set()
    for folder, target in INSTALLED_AS.items():
        shutil.copytree(
            ROOT / folder, source / folder, ignore=shutil.ignore_patterns("__pycache__")
        )
        files = [path for path in (source / folder).rglob("*") if path.is_file()]
        expected |= {f"{target}/{path.relative_to(source / folder)}" for path in files}
    for name in "pyproject.toml", "README.md", "LICENSE":
        shutil.copy(ROOT / name, source)
    build = [
        sys.executable,
        "-m",
        "build",
        "--wheel",
        "--no-isolation",
        "--outdir",
        tmp_path,
        source,
    ]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert {name for name in wheel.namelist() if ".dist-info/" not in name} == expected
        wheel.extractall(tmp_path / "site")

    # -S leaves out the .pth file that points at the checkout.
    path = os.pathsep.join([str(tmp_path / "site"), *site.getsitepackages()])
    command = [sys.executable, "-S", "-m", "ontologic", "check", ROOT / "examples/clinic.obo"]
    run = subprocess.run(
        [*command, "--only", "redundant-is-a", "--format", "json"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": path},
        capture_output=True,
        check=True,
    )
    assert json.loads(run.stdout)["summary"]["findings"] == {"redundant-is-a": 2}
