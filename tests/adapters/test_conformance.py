import tomllib

from ontologic.adapters import conformance
from tests.folders import ROOT


def test_mypy_sees_every_entry_point():
    groups = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["entry-points"]
    for group, targets in groups.items():
        listed = getattr(conformance, group.removeprefix("ontologic.").upper())
        assert {each.__name__ for each in listed} == {t.split(":")[1] for t in targets.values()}
