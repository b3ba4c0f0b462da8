"""Findings are the same whichever process derives them."""

import os
import threading

import pytest

import ontologic
from ontologic.facts.providers import normal_form
from ontologic.knowledge import two_cores
from ontologic.knowledge.rules import link
from ontologic.support import forking

TEXT = """format-version: 1.4

[Term]
id: X:1
name: one
is_a: X:2
is_a: X:3
relationship: part_of X:3 {maxCardinality="2"}

[Term]
id: X:2
name: one
disjoint_from: X:3
"""


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setattr(two_cores, "FORKED_SIZES", range(100))
    monkeypatch.setattr(forking, "_is_alone", lambda: True)  # pytest-xdist has threads
    monkeypatch.setenv("ONTOLOGIC_CACHE", str(tmp_path / "cache"))
    (tmp_path / "x.obo").write_text(TEXT)
    return tmp_path / "x.obo"


def outcome(path, **options):
    with pytest.warns(ontologic.OntologicWarning) as warned:
        findings = list(ontologic.check(path, only=["unsatisfiable", "duplicate-label"], **options))
    return findings, [str(each.message) for each in warned]


@pytest.mark.parametrize("no_cache", [True, False])
@pytest.mark.parametrize("child_fails", [False, True])
def test_the_findings_are_those_of_one_process(path, monkeypatch, no_cache, child_fails):
    expected, parent, provide = (
        outcome(path, jobs=1, no_cache=True),
        os.getpid(),
        normal_form.provide,
    )
    assert {each.rule for each in expected[0]} == {"unsatisfiable", "duplicate-label"}

    def noted(*arguments):
        if os.getpid() != parent:
            (path.parent / "forked").touch()
            assert not child_fails
        return provide(*arguments)

    monkeypatch.setattr(normal_form, "provide", noted)
    assert outcome(path, jobs=2, no_cache=no_cache) == expected
    assert (path.parent / "forked").exists()


def test_nothing_is_classified_twice():
    rules = {"a.lp": "named(C) :- unsatisfiable_class(C), label(C, _)."}
    program = link(["unsatisfiable_class", "duplicate_label"], rules)
    two = ["unsatisfiable_class"], ["duplicate_label"]
    assert two_cores.halves(program, [*two[0], *two[1]]) == two
    assert two_cores.halves(program, ["unsatisfiable_class", "named"]) is None


def test_a_child_does_not_outlive_an_error_in_its_block(path):
    receiving, sending = os.pipe()
    with pytest.raises(ZeroDivisionError), forking.in_child(lambda: os.read(receiving, 1)):
        raise ZeroDivisionError
    os.close(receiving)
    with pytest.raises(BrokenPipeError):
        os.write(sending, b"x")
    os.close(sending)


@pytest.mark.parametrize("kind", [threading.Thread, forking.Bystander])
def test_only_a_bystander_allows_a_fork(monkeypatch, kind):
    monkeypatch.setattr(threading, "enumerate", lambda: [threading.current_thread(), kind()])
    with forking.in_child(lambda: "done") as result:
        assert result() == ("done" if kind is forking.Bystander else None)
