import csv
import gzip
from collections import defaultdict

import pytest

import ontologic

# Not among ROBOT's checks.
OURS = {"cycle", "redundant-is-a", "non-lattice", "implied-relation", "obsolete-term-use"}
OURS |= {"doubled-space"}


@pytest.mark.corpus
def test_go_has_the_subjects_of_robots_report(data):
    expected = defaultdict(set)
    with gzip.open(data / "expected/go-2014-10-27.robot-report.tsv.gz", "rt") as report:
        for row in csv.DictReader(report, delimiter="\t"):
            expected[row["Level"], row["Rule Name"].replace("_", "-")].add(row["Subject"])
    # The documented difference: standard vocabulary and synonym types need no definition.
    undefined = expected["WARN", "missing-definition"]
    undefined -= {each for each in undefined if each.startswith(("oboInOwl:", "IAO:", "obo:go#"))}

    levels = {"error": "ERROR", "warning": "WARN", "info": "INFO"}
    found = {
        (levels[findings.check.severity], name): set(findings.subjects())
        for name, findings in ontologic.check(data / "real/go-2014-10-27.obo.gz").groups.items()
        if len(findings) and name not in OURS
    }
    assert found == expected
