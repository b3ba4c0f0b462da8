"""Runs the examples in every docstring of the source."""

import doctest
from importlib import import_module

import pytest

from tests.folders import ROOT

MODULES = [
    ".".join(["ontologic", *path.relative_to(ROOT).with_suffix("").parts])
    .replace("ontologic.ontologic", "ontologic")
    .removesuffix(".__init__")
    for folder in ("ontologic", "adapters")
    for path in sorted((ROOT / folder).rglob("*.py"))
    if ">>> " in path.read_text("utf-8")
]


@pytest.mark.parametrize("name", MODULES)
def test_doctests(name):
    failed, attempted = doctest.testmod(import_module(name))
    assert attempted and not failed
