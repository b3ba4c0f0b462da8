"""The sdist holds the examples. The wheel holds just the product, and works on its own."""

import json
import os
import shutil
import subprocess
import sys
import tarfile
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
    for name in "pyproject.toml", "README.md", "LICENSE", "MANIFEST.in":
        shutil.copy(ROOT / name, source)
    shutil.copytree(ROOT / "examples", source / "examples")
    # This builds the sdist, and then the wheel from the sdist.
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, source]
    subprocess.run(build, check=True, capture_output=True)
    with tarfile.open(next(tmp_path.glob("*.tar.gz"))) as sdist:
        packed = {name.partition("/")[2] for name in sdist.getnames()}
    assert {f"examples/{path.name}" for path in (ROOT / "examples").iterdir()} <= packed
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert {name for name in wheel.namelist() if ".dist-info/" not in name} == expected
        wheel.extractall(tmp_path / "site")

    # -S leaves out the .pth file that points at the checkout.
    path = os.pathsep.join(
        [str(tmp_path / "site"), *(each for each in sys.path if each.endswith("site-packages"))]
    )
    command = [sys.executable, "-S", "-m", "ontologic", "check", ROOT / "examples/clinic.obo"]
    run = subprocess.run(
        [*command, "--only", "redundant-is-a", "--format", "json"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": path},
        capture_output=True,
        check=True,
    )
    assert json.loads(run.stdout)["summary"]["findings"] == {"redundant-is-a": 2}
