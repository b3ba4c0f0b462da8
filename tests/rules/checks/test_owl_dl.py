import re

import pytest

import ontologic
from tests.dl_profile import RandomRoles, document

SEEDS = range(300)


def findings(path, *only, **options):
    return list(ontologic.check(path, only=list(only or ["owl-dl"]), **options))


def test_simplicity_and_regularity_agree_with_brute_force(tmp_path):
    """All the ontologies share a file, each with properties of its own."""
    cases = {seed: RandomRoles(seed) for seed in SEEDS}
    axioms = [re.sub(r":r\d", rf"\g<0>_{n}", a) for n, case in cases.items() for a in case.axioms]
    (path := tmp_path / "roles.ofn").write_text(document(axioms))
    found = findings(path, "non-simple-property", "irregular-chain")

    non_simple = {f"{name}_{seed}" for seed, case in cases.items() for name in case.non_simple()}
    irregular = {seed for seed, case in cases.items() if not case.is_regular()}
    assert 30 < len(irregular) < 270
    assert {f.subject for f in found if f.rule == "non-simple-property"} == non_simple
    assert {int(f.subject[4:]) for f in found if f.rule == "irregular-chain"} == irregular
    # The cited lines alone have every fault.
    cited = {int(line) for f in found for line in re.findall(r"\(line (\d+)\)", f.message)}
    lines = path.read_text().split("\n")
    path.write_text(document(lines[line - 1] for line in sorted(cited)))
    again = findings(path, "non-simple-property", "irregular-chain")
    assert {f.subject for f in again if f.rule == "non-simple-property"} == non_simple
    assert {int(f.subject[4:]) for f in again if f.rule == "irregular-chain"} == irregular


def test_literals_are_judged_as_xml_schema_does(tmp_path):
    sound = {
        "xsd:long": ["-9223372036854775808", "+0009223372036854775807"],
        "xsd:unsignedByte": ["255", "-0"],
        "xsd:double": ["-INF", "NaN", ".5e-3", "1."],
        "xsd:dateTime": ["2024-02-29T24:00:00", "-0044-03-15T12:00:00.5+14:00"],
        "xsd:base64Binary": ["", "YQ==", "YWI="],
        "owl:rational": ["-1/3"],
    }
    unsound = {
        "xsd:long": ["9223372036854775808", "1 ", "", "١"],
        "xsd:unsignedByte": ["256", "-1"],
        "xsd:double": ["inf", "1e", "."],
        "xsd:dateTime": ["2023-02-29T00:00:00", "2024-04-31T00:00:00", "2024-01-01T00:00"],
        "xsd:dateTimeStamp": ["2024-01-01T00:00:00"],
        "xsd:base64Binary": ["YQ=", "Y"],
        "owl:rational": ["1/0"],
        "owl:real": ["1"],
    }
    good, bad = ({(t, d) for d, texts in each.items() for t in texts} for each in (sound, unsound))
    axioms = (f'DataPropertyAssertion(:d :i "{text}"^^{kind})' for text, kind in good | bad)
    (path := tmp_path / "literals.ofn").write_text(document(axioms), "utf-8")
    assert {(f.arguments["Text"], f.arguments["Datatype"]) for f in findings(path)} == bad


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("x.obo", "[Term]\nid: X:1\nis_a: X:2\nrelationship: near X:3\ncreated_by: ann\n"),
        ("x.tsv", "child\tparent\nX:1\tX:2\n"),
    ],
)
def test_formats_without_declarations_need_none(tmp_path, name, text):
    (path := tmp_path / name).write_text(text)
    assert findings(path) == []


def test_an_ignored_import_may_hold_the_declarations(tmp_path):
    text = document(["SubClassOf(:A <http://example.com/Other>)"])
    (path := tmp_path / "x.ofn").write_text(text)
    assert [each.rule for each in findings(path)] == ["undeclared-entity"]
    path.write_text(text.replace("/o>", "/o> Import(<http://example.com/other>)"))
    with pytest.warns(Warning, match="ignored"):
        assert findings(ontologic.load(path, ignore_imports=True)) == []


def test_an_own_axiom_that_breaks_an_imported_one_is_reported(tmp_path):
    prefix = "Prefix(:=<http://example.com/>) Ontology("
    (tmp_path / "other.ofn").write_text(
        f"{prefix}<http://example.com/other.ofn>\n"
        'Declaration(ObjectProperty(:r)) AnnotationAssertion(rdfs:label :r "r")\n'
        "FunctionalObjectProperty(:r))"
    )
    (path := tmp_path / "own.ofn").write_text(
        f"{prefix}Import(<other.ofn>)\nTransitiveObjectProperty(:r))"
    )
    (found,) = findings(path)
    assert found.details == {
        "use": ["Functional: r (line 3 of http://example.com/other.ofn)"],
        "reason": ["Transitive: r (line 2)"],
    }
