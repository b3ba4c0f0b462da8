"""Gains, losses and their causes, against the closures of both versions."""

import json
import random
from pathlib import Path

import pytest

import ontologic
from ontologic.ontology.owl.render import functional


def ofn(name, axioms):
    Path(name).write_text("Prefix(:=<http://e/>)\nOntology(\n" + "\n".join(axioms) + "\n)\n")
    return name


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def random_axiom(rng, part):
    a, b, c = (f":C{part}_{n}" for n in rng.sample(range(9), 3))
    r, s = rng.sample([f":r{part}", f":s{part}"], 2)
    low, high = sorted((a, b), reverse=True)
    some = f"ObjectSomeValuesFrom({r} {c})"
    return rng.choice(
        [
            *[f"SubClassOf({low} {high})"] * 8,
            *[f"SubClassOf({a} {some})"] * 4,
            *[f"EquivalentClasses({a} ObjectIntersectionOf({b} {some}))"] * 2,
            *[f"SubClassOf({some} {b})"] * 2,
            f"SubClassOf({a} {b})",
            f"DisjointClasses({a} {b})",
            f"SubObjectPropertyOf({r} {s})",
            f"TransitiveObjectProperty({r})",
        ]
    )


def entailed(name):
    taxonomy = ontologic.classify(name, engine="clingo")
    return set(taxonomy.pairs("closure")), set(taxonomy.unsatisfiable)


@pytest.mark.parametrize("seed", range(2))
def test_random_edits(seed):
    """Each ontology has 40 unrelated parts, each with an edit of its own."""
    rng, old, new = random.Random(seed), [], []
    for part in range(40):
        axioms = list(dict.fromkeys(random_axiom(rng, part) for _ in range(14)))
        old += axioms
        new += rng.sample(axioms, len(axioms) - rng.randrange(3))
        new += [random_axiom(rng, part) for _ in range(rng.randrange(4))]
    diff = ontologic.diff(ofn("a.ofn", old), ofn("b.ofn", new), checks=False, engine="clingo")
    (before, was_empty), (after, is_empty) = entailed("a.ofn"), entailed("b.ofn")

    assert set(diff.gained.subsumptions) == after - before
    assert set(diff.lost.subsumptions) == before - after
    assert set(diff.gained.unsatisfiable.column(0)) == is_empty - was_empty
    assert set(diff.lost.unsatisfiable.column(0)) == was_empty - is_empty
    assert diff.summary["unattributed"] == 0
    for cause in diff.causes:
        changed = {*new} - {*old} if cause.change.added else {*old} - {*new}
        assert functional(cause.change.axiom) in changed
    moved = {child for child, _ in before ^ after} | was_empty ^ is_empty
    assert {name for cause in diff.causes for name in cause.classes} == moved
    sizes = [len(cause.classes) for cause in diff.causes]
    assert sizes == sorted(sizes, reverse=True)


def causes_of(cli, old, new):
    status, out, err = cli(
        *("diff", ofn("a.ofn", old), ofn("b.ofn", new)),
        *("--no-checks", "--engine", "clingo", "--format", "json"),
    )
    assert status == 0, err
    result = json.loads(out)
    return {(each["change"], each["axiom"]): each for each in result["causes"]}, result


def test_the_line_that_moves_most_comes_first_with_its_count(cli):
    kept = ["SubClassOf(:Top :Root)", *(f"SubClassOf(:Leaf{n} :High)" for n in range(4))]
    old = ["SubClassOf(:Lone :Root)", "SubClassOf(:High :Top)", *kept]
    status, out, _ = cli("diff", ofn("a.ofn", old), ofn("b.ofn", kept), "--no-checks")
    first = out.split("largest first (2)\n")[1].split("\n")
    assert status == 0 and first[0] == "  - a.ofn:4: :High SubClassOf :Top"
    assert first[1] == "    moves 5 classes: 10 subsumptions lost"


def test_an_inferred_edge_is_owed_to_the_changed_axioms_of_its_justification_alone(cli):
    old = [
        "EquivalentClasses(:Part ObjectSomeValuesFrom(:of :Whole))",
        "SubClassOf(:A ObjectSomeValuesFrom(:of :B))",
        "SubClassOf(:Under :A)",
    ]
    new = ["SubClassOf(:B :C)", "SubClassOf(:C :Whole)", "SubClassOf(:A ObjectHasSelf(:s))", *old]
    causes, _ = causes_of(cli, old, new)
    assert set(causes) == {("added", each) for each in new[:2]}
    cause = causes["added", new[0]]
    assert cause["classes"] == [":A", ":B", ":Under"] and cause["gained"]["subsumptions"] == 4
    assert cause["gained"]["edges"] == [[":A", ":Part"], [":B", ":C"]]


def test_an_added_axiom_is_the_cause_of_what_unsatisfiable_classes_lose(cli):
    old = ["SubClassOf(:A :B)", "SubClassOf(:A :C)", "SubClassOf(:D :A)"]
    clash = "DisjointClasses(:B :C)"
    causes, result = causes_of(cli, old, [*old, clash])
    assert result["became_unsatisfiable"] == [":A", ":D"]
    assert causes["added", clash]["lost"]["subsumptions"] == 5
    causes, result = causes_of(cli, [*old, clash], old)
    assert result["no_longer_unsatisfiable"] == [":A", ":D"]
    assert causes["removed", clash]["gained"]["subsumptions"] == 5


def test_an_inconsistency_moves_every_class(cli):
    old = ["DisjointClasses(:A :B)", "SubClassOf(:C :A)", "ClassAssertion(:B :i)"]
    causes, _ = causes_of(cli, old, [*old, "ClassAssertion(:C :i)"])
    assert [each["gained"]["unsatisfiable"] for each in causes.values()] == [[":A", ":B", ":C"]]


def test_equivalences_have_causes(cli):
    new = ["SubClassOf(:A :B)", "SubClassOf(:B :A)", "SubClassOf(owl:Thing :All)"]
    causes, result = causes_of(cli, new[:1], new)
    assert causes["added", new[1]]["gained"]["equivalences"] == [[":A", ":B"]]
    assert causes["added", new[2]]["gained"]["equivalences"] == [[":All", "owl:Thing"]]
    assert result["unattributed"] == []


def test_what_no_changed_axiom_explains_is_counted(cli):
    old = ["SubClassOf(owl:Thing :All)"]
    causes, result = causes_of(cli, old, [*old, "Declaration(Class(:New))"])
    assert not causes and result["summary"]["unattributed"] == 1
    assert result["unattributed"] == [[":New", ":All"]]
