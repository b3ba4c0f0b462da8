import pytest


@pytest.fixture(autouse=True)
def empty_project(tmp_path, monkeypatch):
    """Each test works in a repository of its own, so that no ontologic.toml is found above it."""
    (tmp_path / ".git").mkdir()
    monkeypatch.chdir(tmp_path)
