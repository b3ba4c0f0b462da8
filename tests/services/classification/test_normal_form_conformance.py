"""The changes that SNOMED International's OWL toolkit expects for its miniature releases."""

import re

import pytest

import ontologic

pytestmark = [pytest.mark.corpus, pytest.mark.filterwarnings("ignore::ontologic.OntologicWarning")]


def as_listed(row):
    text = f"id={row.id or '-'} active={row.active:d} source={row.source} target={row.value}"
    return f"{text} group={row.group} type={row.type}".replace("SCTID:", "")


def is_met(expectation, changes):
    key, _, value = expectation.partition(": ")
    listed = list(map(as_listed, changes.rows))
    counts = {
        "relationship rows": sum(not row.is_concrete for row in changes.rows),
        "concrete rows": sum(row.is_concrete for row in changes.rows),
        "equivalence rows": sum(map(len, changes.equivalents)),
    }
    if key in counts:
        return counts[key] == int(value)
    if key == "one new row in group 1 and one in group 2":
        # The toolkit's test counts changed rows, and that of group 1 is one that is retired.
        return sorted(row.group for row in changes.rows if row.group) == [1, 2]
    return {"row": value in listed, "absent": value not in listed}[key]


def test_every_expectation_is_met_and_the_changes_settle(data, tmp_path):
    text = (data / "conformance/normal-form/expected.txt").read_text()
    cases = re.findall(r"^(\S+)\n  input: (.*)\n((?:  .*\n?)+)", text, re.MULTILINE)
    assert len(cases) == text.count("input:") == 28
    unmet = []
    for name, inputs, expectations in cases:
        files = [data / f"conformance/rf2/SnomedCT_MiniRF2_{each}" for each in inputs.split(" + ")]
        changes = ontologic.relationship_changes(files, no_cache=True)
        lines = expectations.strip().split("\n  ")
        unmet += [(name, line) for line in lines if not is_met(line, changes)]
        ontologic.write(changes, tmp_path / "changes.zip")
        applied = ontologic.load(*files, tmp_path / "changes.zip", no_cache=True)
        unmet += [(name, as_listed(row)) for row in ontologic.relationship_changes(applied).rows]
    assert not unmet, "\n".join(map(str, unmet))
