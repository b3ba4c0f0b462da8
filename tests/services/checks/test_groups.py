import json

import pytest

from ontologic.cli.options import complete_check
from ontologic.datalog.language.library import library_groups
from ontologic.services.checks.catalogue import Catalogue
from ontologic.services.checks.options import CheckOptions, choose_checks
from ontologic.services.project.configuration import Configuration
from tests.services.checks.support import obo, report_of, write

LOGIC = {"cycle", "inferred-equivalence", "unsatisfiable", "unsatisfiable-property"}
OWN = "%! check: leaf\n%! group: house, logic\nleaf(C) :- class(C), not is_a(_, C).\n"


def test_the_index_of_groups_agrees_with_the_headers():
    catalogue = Catalogue({})
    checks = [catalogue[name] for name in catalogue.ids]
    indexed = {(group, name) for group, names in library_groups().items() for name in names}
    assert indexed == {(group, check.id) for check in checks for group in check.groups}
    faults = {check.id for check in checks if check.fault and check.on_by_default}
    assert faults == set(library_groups()["logic"]) == LOGIC
    assert {each.check for check in checks for each in check.repeats} <= set(catalogue.ids)


@pytest.mark.parametrize(
    ("options", "project", "expected"),
    [
        ({"only": ["logic"], "skip": ["cycle"]}, {}, LOGIC - {"cycle"}),
        ({"only": ["cycle"], "skip": ["logic"]}, {}, {"cycle"}),
        ({"only": ["logic"], "skip": ["logic"]}, {}, set()),
        ({"only": ["logic"]}, {"skip": ["cycle"]}, LOGIC - {"cycle"}),
        ({"only": ["logic"]}, {"skip": ["logic"]}, LOGIC),
        ({}, {"only": ["cycle"], "skip": ["logic"]}, {"cycle"}),
        ({"skip": ["logic"]}, {"only": ["cycle", "non-lattice"]}, {"non-lattice"}),
    ],
)
def test_an_id_wins_over_its_group_and_options_over_the_project(options, project, expected):
    selection = choose_checks(CheckOptions(**options), Configuration(**project), {})
    assert selection.only - selection.skip == expected


def test_groups_in_a_project(cli):
    write("leaf.lp", OWN)
    write(
        "ontologic.toml",
        'version = 1\nrules = ["leaf.lp"]\nonly = ["house", "cycle"]\n'
        '[severity]\nleaf = "error"\nlogic = "info"\n'
        '[[suppress]]\nrule = "house"\nterm = "X:B"\nreason = "meant"\n',
    )
    report = report_of(cli, obo("x.obo", "B<A C<A P<Q Q<P"))
    found = [(each["rule"], each["severity"], each["subject"]) for each in report["findings"]]
    assert found == [("leaf", "error", "X:C"), ("cycle", "info", "X:P")]
    assert report["summary"]["stale_suppressions"] == []


def test_the_rules_commands_take_groups(cli):
    listed = json.loads(cli("rules", "list", "logic", "--format", "json").out)
    assert {each["id"] for each in listed} == LOGIC
    assert cli("rules", "show", "logic").out.count("%! check:") == len(LOGIC)
    rules = "--rules", write("leaf.lp", OWN)
    assert "leaf" in cli("rules", "translate", "house", "--to", "sql", *rules).out
    assert "0 passed, 1 failed" in cli("rules", "test", "house", *rules).out
    assert complete_check("cycle,owl") == ["cycle,owl-dl"]


def test_a_misspelt_group_is_refused(cli):
    assert "did you mean logic?" in cli("check", obo("x.obo", "B<A"), "--only", "logik").err
