"""Input relations are the same whichever process derives them."""

import os
import threading

import pytest

import ontologic
from ontologic.facts import ontology_facts
from ontologic.facts.providers import hierarchy
from ontologic.facts.schema import inputs
from ontologic.support import forking

TEXT = """format-version: 1.4

[Term]
id: X:1
name: one
subset: slim
is_a: X:2
relationship: part_of X:3
"""


def rows(facts, name):
    table = facts.table(name)
    return list(table), None if table.places is None else table.places.tolist()


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setattr(ontology_facts, "FORKED_SIZES", range(100))
    monkeypatch.setattr(forking, "_is_alone", lambda: True)  # pytest-xdist has threads
    monkeypatch.setenv("ONTOLOGIC_CACHE", str(tmp_path / "cache"))
    (tmp_path / "x.obo").write_text(TEXT)
    return tmp_path / "x.obo"


def forbid(monkeypatch, allowed):
    provide = hierarchy.provide
    monkeypatch.setattr(hierarchy, "provide", lambda *a: provide(*a) if allowed() else 1 / 0)


@pytest.mark.parametrize("no_cache", [True, False])
@pytest.mark.parametrize("child_fails", [False, True])
def test_the_relations_are_those_of_one_process(path, monkeypatch, no_cache, child_fails):
    alone, parent = ontologic.load(path, no_cache=True).facts, os.getpid()
    expected = {name: rows(alone, name) for name in inputs()}
    forbid(monkeypatch, lambda: (os.getpid() == parent) == child_fails)
    facts = ontologic.load(path, no_cache=no_cache).facts
    with facts.on_two_cores(inputs().keys() - {"is_a_like"}):
        pass
    assert {name: rows(facts, name) for name in inputs()} == expected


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
