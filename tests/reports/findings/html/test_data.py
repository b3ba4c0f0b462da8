import json
import re

from tests.folders import EXAMPLES
from tests.services.checks.support import STRUCTURAL


def test_every_engine_gives_the_same_page(cli):
    arguments = "check", EXAMPLES / "clinic.obo", "--only", STRUCTURAL, "--format", "html"
    native, clingo = (cli(*arguments, "--engine", name).out for name in ("native", "clingo"))
    assert native == clingo
    data = json.loads(re.search('type="application/json">(.*?)</script>', native)[1])
    assert data["labels"][data["texts"].index("CLINIC:0000107")] == "viral pneumonia"
