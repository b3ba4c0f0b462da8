"""What must fail whatever the options, and what must not be reported at all."""

import json
from pathlib import Path

import pytest

import ontologic
from ontologic.services.checks import blame
from ontologic.services.checks.baseline import read_baseline
from tests.services.checks.support import obo, report_of, subjects_of, write

IMPORT = "Import(<http://e.org/y>)"
PREFIXES = "Prefix(X:=<http://e.org/X_>) Prefix(Y:=<http://e.org/Y_>)"
LABEL = 'AnnotationAssertion(rdfs:label X:A "a")'


def ofn(*axioms, name="x"):
    """Each axiom on a line of its own, from line 2."""
    lines = [f"{PREFIXES} Ontology(<http://e.org/{name}>", *axioms, ")"]
    return write(f"{name}.ofn", "\n".join(lines))


def imported(*axioms):
    ofn(*axioms, name="y")
    write("catalog-v001.xml", '<catalog><uri name="http://e.org/y" uri="y.ofn"/></catalog>')


def rules_of(cli, *arguments):
    return [each["rule"] for each in report_of(cli, *arguments)["findings"]]


def baseline(findings, version=1, **others):
    stored = {"format": "ontologic-baseline", "version": version, "findings": findings}
    return "--baseline", write("b.json", json.dumps(stored | others))


@pytest.mark.parametrize(
    ("rule", "theirs", "ours"),
    [
        ("unsatisfiable", "DisjointClasses(Y:A Y:B)", "SubClassOf(Y:A Y:B)"),
        ("unsatisfiable", "SubClassOf(Y:A owl:Nothing)", "ClassAssertion(Y:A Y:i)"),
        ("unsatisfiable-property", "SubClassOf(ObjectSomeValuesFrom(Y:r owl:Thing) owl:Nothing)",
         None),
        ("cycle", "SubClassOf(Y:A Y:B)", "SubClassOf(Y:B Y:A)"),
        ("inferred-equivalence", "EquivalentClasses(Y:A ObjectIntersectionOf(Y:B Y:C))",
         "SubClassOf(Y:B Y:C)"),
    ],
)  # fmt: skip
def test_a_logical_error_on_imported_terms_names_its_axioms(cli, rule, theirs, ours):
    imported(theirs)
    file = ofn(IMPORT, LABEL, ours or "")
    finding = report_of(cli, file, "--only", "logic", "--base-iri", "X:")["findings"][0]
    assert finding["rule"] == rule
    if ours:
        assert (finding["file"], finding["line"]) == ("x.ofn", 4)
        assert finding["message"].endswith("; own axioms take part at x.ofn:4")
        assert [each[:8] for each in finding["details"]["axioms"]] == ["x.ofn:4:"]
    else:
        assert finding["message"].endswith("; the fault is wholly in an import, at y.ofn:2")


def test_only_root_causes_are_justified_and_only_so_many(monkeypatch):
    monkeypatch.setattr(blame, "MOST_JUSTIFIED", 1)
    roots = "SubClassOf(X:A owl:Nothing)", "SubClassOf(X:B owl:Nothing)"
    report = ontologic.check(ofn(*roots, "SubClassOf(X:C X:A)"), only=["unsatisfiable"])
    assert [(each.subject, each.line, *each.details["blame"]) for each in report] == [
        ("X:A", 2, "own axioms take part at x.ofn:2"),
        ("X:B", 3, "`ontologic explain` shows the axioms"),
        ("X:C", 4, "own axioms take part at x.ofn:2"),
    ]


def test_unsatisfiable_properties_are_classified_and_explained(cli):
    file = ofn("ObjectPropertyRange(X:r owl:Nothing)", "DataPropertyDomain(X:d owl:Nothing)")
    assert "Unsatisfiable properties (2):\n  X:d\n  X:r\n" in cli("classify", file).out
    explained = json.loads(cli("explain", file, "--unsatisfiable", "--format", "json").out)
    assert [(each["property"], *each["justifications"]) for each in explained["properties"]] == [
        ("X:d", ["DataPropertyDomain(X:d owl:Nothing)"]),
        ("X:r", ["ObjectPropertyRange(X:r owl:Nothing)"]),
    ]


@pytest.mark.parametrize("accepting", [("--baseline", "b.json"), ("--since", "old.obo")])
def test_accepting_a_cycle_accepts_no_other(cli, accepting):
    cli("check", obo("old.obo", "A<B B<A"), "--only", "cycle", "--write-baseline", "b.json")
    for edges, status in ("A<B B<A", 0), ("A<B B<C C<A", 1), ("A<C C<A", 1):
        assert cli("check", obo("x.obo", edges), "--only", "cycle", *accepting).status == status


def test_a_cycle_in_a_baseline_of_version_1_stays_accepted(cli):
    accepting = baseline({"cycle": [["X:A"]]})
    assert cli("check", obo("x.obo", "A<B B<A"), "--only", "cycle", *accepting).status == 0


def test_an_inconsistency_is_never_accepted(cli):
    file, accepting = ofn("SubClassOf(owl:Thing owl:Nothing)"), {"unsatisfiable": [["owl:Thing"]]}
    assert cli("check", file, "--only", "unsatisfiable", *baseline(accepting)).status == 1
    assert cli("check", file, "--only", "unsatisfiable", "--since", file).status == 1


def test_later_checks_are_shown_and_fail_only_once_accepted(cli):
    run = "check", obo("x.obo", "B<A C<B C<A"), "--only", "redundant-is-a", "--fail-on", "warning"
    accepting = baseline({}, 2, checks=["cycle"])
    for name in "text", "markdown", "github", "html", "tsv", "json", "sarif":
        status, out, err = cli(*run, *accepting, "--format", name)
        assert status == 0 and "X:C" in out
        assert "--only redundant-is-a --write-baseline b.json" in out + err
    assert json.loads(out)["runs"][0]["results"][0]["level"] == "note"
    cli(*run, "--write-baseline", "b.json")
    assert json.loads(Path("b.json").read_text())["checks"] == ["cycle", "redundant-is-a"]
    obo("x.obo", "B<A C<B C<A D<B D<A")
    assert cli(*run, *accepting).status == 1


def test_logical_errors_and_own_checks_are_never_later():
    file, (_, path) = obo("x.obo", "A<B B<A"), baseline({}, 2, checks=[])
    write("own.lp", "%! check: own\n%! severity: error\nown(C) :- class(C).")
    for name in "cycle", "own":
        assert ontologic.check(file, only=[name], rules=["own.lp"], baseline=path).fails()


def test_version_1_knows_the_checks_of_the_first_release():
    surface = (Path(__file__).parents[2] / "released/0.1.0/surface.txt").read_text().splitlines()
    released = {line.split()[1] for line in surface if line.startswith("check ")}
    assert read_baseline(baseline({})[1]).checks == released


@pytest.mark.parametrize(
    ("rule", "theirs", "ours"),
    [
        ("duplicate-label", "rdfs:label", "rdfs:label"),
        ("duplicate-definition", *["<http://purl.obolibrary.org/obo/IAO_0000115>"] * 2),
        ("duplicate-exact-synonym", *["<http://purl.obolibrary.org/obo/IAO_0000118>"] * 2),
        ("duplicate-label-synonym", "rdfs:label", "<http://purl.obolibrary.org/obo/IAO_0000118>"),
    ],
)
def test_a_text_may_be_shared_with_an_imported_term(cli, rule, theirs, ours):
    imported("Declaration(Class(Y:A))", f'AnnotationAssertion({theirs} Y:A "same")')
    own = "Declaration(Class(X:A))", f'AnnotationAssertion({ours} X:A "same")'
    assert rules_of(cli, ofn(IMPORT, *own), "--only", rule) == []
    assert rule in rules_of(cli, "x.ofn", "--only", rule, "--include-imports")
    rival = f'AnnotationAssertion({theirs} X:B "same")'
    assert rule in rules_of(cli, ofn(IMPORT, *own, rival), "--only", rule)


def test_own_terms_clash_in_a_crowd_whose_first_is_imported(cli):
    terms = ["X:0", *(f"Y:{number}" for number in range(60))]
    file = ofn(*(f'AnnotationAssertion(rdfs:label {term} "same")' for term in terms))
    assert subjects_of(cli, file, "--only", "duplicate-label", "--base-iri", "Y:") == sorted(
        terms[1:]
    )


def test_a_genus_or_an_equivalent_gives_a_superclass(cli):
    file = ofn(
        *(f'Declaration(Class(X:{c})) AnnotationAssertion(rdfs:label X:{c} "{c}")' for c in "ABCD"),
        "EquivalentClasses(X:B ObjectIntersectionOf(X:A ObjectSomeValuesFrom(X:r X:A)))",
        "EquivalentClasses(X:C X:B)",
        "EquivalentClasses(X:D ObjectUnionOf(X:A X:B))",
    )
    assert subjects_of(cli, file, "--only", "missing-superclass") == ["X:A", "X:D"]


def test_references_into_an_ignored_import_are_one_line(cli):
    edges = [f"SubClassOf(X:A {parent})" for parent in ("Y:A", "Y:B", "X:Typo")]
    only = "--only", "dangling-reference", "--ignore-imports"
    for _ in "read", "cached":
        out = cli("check", ofn(IMPORT, LABEL, *edges), *only).out
        assert "dangling-reference (1)" in out and "X:Typo" in out
        assert "Not counted: 2 about terms that the ignored imports may declare." in out
    imported()
    assert len(rules_of(cli, "x.ofn", *only)) == 3


def note(key, text, term="X:B"):
    key = f"<http://purl.obolibrary.org/obo/{key}>" if key.startswith("IAO") else key
    return f"AnnotationAssertion({key} {term} {text})"


NAME, TEXT = note("rdfs:label", '"b"'), note("IAO_0000115", '"B."')
PARENT = "SubClassOf(X:B X:A)"
OBSOLETE = "Declaration(Class(X:C))", note("owl:deprecated", '"true"^^xsd:boolean', "X:C")
DEFINED = "EquivalentClasses(X:B ObjectIntersectionOf(X:A ObjectHasSelf({})))"


@pytest.mark.parametrize(
    ("rule", "axioms"),
    [
        ("cycle", [NAME, TEXT, PARENT, "SubClassOf(X:A X:B)"]),
        ("label-whitespace", [note("rdfs:label", '"b\t"'), TEXT, PARENT]),
        ("annotation-whitespace", [NAME, note("IAO_0000115", '" B."'), PARENT]),
        ("deprecated-class-reference", [NAME, TEXT, "SubClassOf(X:B X:C)", *OBSOLETE]),
        (
            "misused-obsolete-label",
            [note("rdfs:label", '"obsolete b"'), note("IAO_0100001", "X:A")],
        ),
        (
            "multiple-equivalent-class-definitions",
            [NAME, TEXT, *map(DEFINED.format, ["X:r", "X:s"])],
        ),
    ],
)
def test_one_fault_gives_one_finding(cli, rule, axioms):
    sound = [
        *(f"Declaration({each})" for each in ("Class(X:A)", "Class(X:B)")),
        *(f"Declaration(ObjectProperty(X:{each}))" for each in "rs"),
        *(LABEL, note("IAO_0000115", '"A."', "X:A"), "SubClassOf(X:A owl:Thing)"),
    ]
    findings = report_of(cli, ofn(*sound, *axioms), "--only", "obo,logic")["findings"]
    assert [each["rule"] for each in findings if "ontology" not in each["rule"]] == [rule]


def test_a_finding_never_gives_way_to_a_milder_one():
    only = ["cycle", "inferred-equivalence"]
    write("o.toml", 'version = 1\n[severity]\ncycle = "info"')
    report = ontologic.check(obo("x.obo", "A<B B<A"), only=only, config="o.toml")
    assert sorted(each.rule for each in report) == only


CYCLES = [
    ("cycle", "SubClassOf({} {})"),
    ("relation-cycle", "SubClassOf({} ObjectSomeValuesFrom(Y:r {}))"),
    ("relation-cycle", "SubClassOf({} ObjectSomeValuesFrom(Y:narrow {}))"),
    (
        "replacement-cycle",
        "AnnotationAssertion(<http://purl.obolibrary.org/obo/IAO_0100001> {} {})",
    ),
]
ROLES = "TransitiveObjectProperty(Y:r) SubObjectPropertyOf(Y:narrow Y:r)"


@pytest.mark.parametrize(("rule", "edge"), CYCLES)
def test_a_cycle_is_located_at_one_of_its_edges(cli, rule, edge):
    edges = [edge.format(f"X:{a}", f"X:{b}") for a, b in ("AZ", "AB", "BA")]
    file = ofn(ROLES, *edges)
    for _ in "derived", "cached":
        assert [each["line"] for each in report_of(cli, file, "--only", rule)["findings"]] == [4]


@pytest.mark.parametrize(("rule", "edge"), CYCLES[1:])
def test_a_cycle_of_imported_terms_counts_if_an_own_edge_is_on_it(cli, rule, edge):
    def found(theirs, ours):
        labels = [f'AnnotationAssertion(rdfs:label Y:{each} "{each}")' for each in "ABCZ"]
        imported(ROLES, *labels, *(edge.format(f"Y:{a}", f"Y:{b}") for a, b in theirs.split()))
        file = ofn(IMPORT, LABEL, edge.format(*(f"Y:{each}" for each in ours)))
        return [(x["file"], x["line"]) for x in report_of(cli, file, "--only", rule)["findings"]]

    assert found("AB BC", "CA") == [("x.ofn", 4)]
    assert found("AB BC CA", "AZ") == []


def test_a_relation_cycle_is_located_at_an_own_edge_of_a_narrower_relation(cli):
    edge = "SubClassOf(Y:{} ObjectSomeValuesFrom(Y:{} Y:{}))".format
    labels = [f'AnnotationAssertion(rdfs:label Y:{each} "{each}")' for each in "AB"]
    imported(ROLES, *labels, edge("A", "r", "B"))
    file = ofn(IMPORT, LABEL, edge("B", "other", "A"), edge("B", "narrow", "A"))
    (finding,) = report_of(cli, file, "--only", "relation-cycle")["findings"]
    assert (finding["file"], finding["line"]) == ("x.ofn", 5)


def test_several_labels_are_located_at_one_of_the_rivals(cli):
    labels = [f"AnnotationAssertion(rdfs:label X:A {x})" for x in ('"a"@de', '"b"@en', '"c"@en')]
    (finding,) = report_of(cli, ofn(*labels), "--only", "multiple-labels")["findings"]
    assert finding["line"] == 3
