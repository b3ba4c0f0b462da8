import json
import tomllib
from pathlib import Path

import pytest

EDIT = "format-version: 1.2\nontology: zz\n\n[Term]\nid: ZZ:0000001\nname: pot\n"
RANGES = """Prefix: idrange:=<http://example.org/idrange/>
Prefix: obo: <http://purl.obolibrary.org/obo/>
Ontology: <http://example.org/zz-idranges.owl>
Annotations: obo:IAO_0000598 "ZZ", obo:IAO_0000599 "http://purl.obolibrary.org/obo/ZZ_"
annotationproperty: obo:IAO_0000597
Datatype: idrange:1 Annotations: obo:IAO_0000597 "a" EquivalentTo: xsd:integer[>= 0, < 10]
Datatype: idrange:2 Annotations: obo:IAO_0000597 "b" EquivalentTo: xsd:integer[>= 10, < 20]
"""
QUERY = "SELECT ?x { ?x <urn:p> ?y }"


@pytest.fixture
def init(cli, tmp_path, monkeypatch):
    """Runs `init` at the root of a repository with some more YAML and files."""
    monkeypatch.chdir(tmp_path)

    def run(yaml="", files=()):
        given = {"zz-odk.yaml": f"id: zz\nedit_format: obo\n{yaml}\n", "zz-edit.obo": EDIT}
        for name, text in (given | dict(files)).items():
            path = Path("src/ontology", name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text)
        return cli("init")

    return run


def settings():
    return tomllib.loads(Path("ontologic.toml").read_text())


def test_by_default_no_check_of_the_report_fails(init, cli):
    init()
    obo = "http://purl.obolibrary.org/obo/"
    assert settings()["base-iri"] == [f"{obo}ZZ_", f"{obo}zz"]
    outcome = cli("check", "--only", "missing-ontology-title")
    assert (outcome.status, "has no title" in outcome.out) == (0, True)


@pytest.mark.parametrize(
    ("level", "expected"),
    [
        ("None", {"missing-label": "warning"}),
        ("ERROR", {}),
        ("WARN", {"invalid-xref": "error"}),
        ("INFO", {"invalid-xref": "error", "missing-superclass": "error"}),
    ],
)
def test_errors_are_the_checks_on_which_the_report_fails(init, level, expected):
    profile = "ERROR\tmissing_label\nWARN\tinvalid_xref\nINFO\tmissing_superclass\n"
    init(f"robot_report: {{fail_on: {level}, custom_profile: true}}", {"profile.txt": profile})
    others = "inferred-equivalence", "chained-equivalence", "owl-dl", "unreadable-datatype"
    assert settings()["severity"] == dict.fromkeys(others, "error") | expected
    assert "base-iri" not in settings()
    assert "redundant-is-a" in settings()["enable"]


@pytest.mark.parametrize(
    ("allowed", "others", "status"),
    [("all", "23", 0), ("asserted-only", "23", 1), ("asserted-only", "2", 0), ("none", "2", 1)],
)
def test_allowed_equivalents_hold_for_foreign_terms(init, cli, allowed, others, status):
    stanza = "\n[Term]\nid: YY:1\n" + "".join(f"equivalent_to: YY:{n}\n" for n in others)
    init(f"allow_equivalents: {allowed}", {"zz-edit.obo": EDIT + stanza})
    chosen = [name for name in settings()["enable"] if name.endswith("-equivalence")]
    assert cli("check", "--only", ",".join(["inferred-equivalence", *chosen])).status == status


def test_the_makefiles_say_what_the_yaml_does_not(init):
    custom = (
        "SPARQL_VALIDATION_CHECKS += \\\n  two absent\n"
        "test: mine\nmine: zz.obo\nzz.obo:\n\t$(ROBOT) convert -f obo -o $@\n"
        "$(EDIT_PREPROCESSED): $(SRC)\n\tcp $< $@\n"
    )
    files = {
        "Makefile": "SPARQL_VALIDATION_CHECKS = one\ntest: sparql_test\n",
        "zz.Makefile": custom,
        "zz-idranges.owl": RANGES,
        "../sparql/one-violation.sparql": QUERY,
        "../sparql/two-violation.sparql": QUERY,
    }
    said = init("use_dosdps: true\nreasoner: HermiT", files).out
    assert settings()["sparql"] == [f"src/sparql/{n}-violation.sparql" for n in ("one", "two")]
    assert not {"owl-dl", "id-ranges"} & settings()["severity"].keys()
    assert settings()["severity"]["repeated-tag"] == "error"
    for left_out in "HermiT", "DOSDP", "`test`: mine", "$(EDIT_PREPROCESSED)", "absent-violation":
        assert left_out in said


def test_from_the_ontology_folder(init, cli, monkeypatch):
    init()
    monkeypatch.chdir("src/ontology")
    assert cli("init").status == 0
    assert settings()["inputs"] == ["zz-edit.obo"]


@pytest.mark.parametrize(
    ("yaml", "cause"),
    [
        ("robot_report: [", "zz-odk.yaml:4: not valid YAML"),
        ("robot_report: yes", "zz-odk.yaml:3: robot_report: expected a mapping"),
        ("robot_report:\n  fail_on: often", "zz-odk.yaml:4: fail_on: cannot fail on"),
        ("allow_equivalents: some", "zz-odk.yaml:3: allow_equivalents: expected"),
        ("components: {products: [a]}", "zz-odk.yaml:3: components: each component"),
        ("robot_report: {custom_profile: true}", "profile.txt: no such file"),
    ],
)
def test_bad_settings_write_nothing(init, yaml, cause):
    outcome = init(yaml)
    assert (outcome.status, Path("ontologic.toml").exists()) == (2, False)
    assert cause in outcome.err


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("", "", []),
        (">= 10", ">= 9", [("overlapping-id-ranges", 7)]),
        ("< 10]", "< 10", [("invalid-id-range", 7)]),
        ("< 10]", "< 0]", [("invalid-id-range", 6)]),
    ],
)
def test_id_ranges_are_findings_in_their_own_file(init, cli, old, new, expected):
    init(files={"zz-idranges.owl": RANGES.replace(old, new)})
    outcome = cli("check", "--only", "id-ranges", "--format", "json")
    findings = json.loads(outcome.out)["findings"]
    assert [(each["rule"], each["line"]) for each in findings] == expected
    assert all(each["file"] == "src/ontology/zz-idranges.owl" for each in findings)
    assert outcome.status == len(expected)
    page = cli("check", "--only", "id-ranges", "--format", "html").out
    assert all(each["subject"] in page for each in findings)


def test_robot_commands_point_to_ours(cli):
    outcome = cli("validate-profile", "--profile", "DL")
    assert (outcome.status, "ontologic check FILE --only owl-dl" in outcome.err) == (2, True)
