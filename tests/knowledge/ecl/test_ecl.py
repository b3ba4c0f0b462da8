"""ECL: the specification's examples, random expressions against brute force, and each refusal."""

import os
import re
import subprocess
import sys

import pytest

import ontologic
from ontologic.adapters.engines.native import prepared
from ontologic.knowledge.ecl.parse import parse
from ontologic.knowledge.ecl.substrate import Substrate
from ontologic.knowledge.ecl.translation import Translation
from ontologic.ontology import sctid
from ontologic.support.errors import RuleError, UsageError
from tests.every_engine import TRANSLATING, running_on
from tests.random_ecl import RandomEcl, random_release
from tests.rf2_files import Release

pytestmark = pytest.mark.filterwarnings("ignore::ontologic.OntologicWarning")
SEEDS = int(os.environ.get("ONTOLOGIC_TEST_SEEDS", "0"))
CLINIC = "examples/clinic.obo"


def matches(source, text, **options):
    names = (
        name.removeprefix("SCTID:") for (name,) in ontologic.query(source, ecl=text, **options)
    )
    return {int(name) if name.isdigit() else name for name in names}


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    return ontologic.load(random_release(0).write(tmp_path_factory.mktemp("ecl")))


@pytest.mark.corpus
def test_the_examples_of_the_specification_parse_and_translate(data, tmp_path):
    texts = [path.read_text() for path in (data / "conformance/ecl/examples").rglob("*.txt")]
    assert len(texts) == 121
    rows = random_release(0)
    known = {row[0] for row in rows.rows["concept"]}
    for id in {int(id) for text in texts for id in re.findall(r"\d{6,}", text)} - known:
        rows.concept(id, sctid.ROOT)
        rows.add("simple", id, sctid.ROOT)
    for dialect in sctid.DIALECTS.values():
        rows.add("language", dialect, rows.rows["description"][0][0], sctid.PREFERRED)
    translation = Translation(Substrate(ontologic.load(rows.write(tmp_path)), inferred=False))
    for text in texts:
        assert parse(text)
        if "LOINC#" not in text:
            translation.add(text)
    assert len(translation.writer.rules()) > len(texts)


@pytest.mark.parametrize(("engine", "count"), [("native", 80), ("clingo", 40)])
def test_random_expressions_agree_with_brute_force(tmp_path, monkeypatch, engine, count):
    monkeypatch.setattr(prepared, "ROWS_WORTH_KEEPING", 10)  # so that queries share indexes
    sizes = set()
    for seed in range(SEEDS or count):
        if seed % 40 == 0:
            rows = random_release(seed)
            release = ontologic.load(rows.write(tmp_path / str(seed)))
        text, expected = RandomEcl(rows, seed).expression(1 + seed % 3)
        assert matches(release, text, engine=engine) == expected, text
        sizes.add(len(expected))
    assert len(sizes) > 10


@pytest.mark.parametrize("engine", TRANSLATING)
def test_every_engine_runs_the_rules(release, engine):
    text = '(< 100001 {{ term = "hea" }} : [1..2] { 300001 = * }, 300004 > #0.5) MINUS ^ 400001'
    options = {"engine": engine, "database": running_on(engine).database}
    assert matches(release, text, **options) == matches(release, text, engine="clingo") != set()


@pytest.mark.parametrize(
    ("text", "message", "marked"),
    [
        ("<< ", "expected a concept, but found the end", " "),
        ("100001 100002", "expected an operator or the end", "100002"),
        ("100001 AND 100002 OR 100003", "OR after AND needs brackets", "OR"),
        ("* MINUS 100002 minus 100003", "MINUS after MINUS needs brackets", "minus"),
        ("* : 300001 = *, 300002 = * OR 300003 = *", "OR after AND", "OR"),
        ("* : 300001 = * MINUS 300002 = *", "MINUS joins expressions", "MINUS"),
        ("100001 |open", "this term is not closed", "|"),
        ("* : [2..1] 300001 = *", "below the minimum", "1"),
        ("* : [0..99999999999] 300001 = *", "at most", "99999999999"),
        ("<< 999999", "no concept 999999", "999999"),
        ("<< LOINC#1-8", "alternate identifier", "LOINC#1-8"),
        ("* : 300001 < 100001", "compares only numbers", "<"),
        ("* : { R 300001 = * }", "reverse attribute in a group", "300001"),
        ("* : R 300004 = #1", "reverse attribute has concepts", "#1"),
        ("* : { 300001 = *, { 300002 = * } }", "cannot hold another", "{"),
        ("^ 100001", "no row has the refset", "100001"),
        (f"^ {sctid.US_ENGLISH}", "reference set of concepts", str(sctid.US_ENGLISH)),
        ("^ [*] 400002", "several fields", "^"),
        ("^ [mapTarget] 400002", "selecting the field mapTarget", "^"),
        ('^ 400002 {{ M mapTargt = "J" }}', "did you mean mapTarget", "mapTargt"),
        ('^ 400002 {{ M mapGroup = "1" }}', "holds numbers", '"1"'),
        ("^ 400002 {{ M mapTarget = 100001 }}", "mapTarget holds no concepts", "100001"),
        ("400002 {{ M active = 1 }}", "member filter must directly follow", "active"),
        ('* {{ C term = "a" }}', "unknown C filter term", "term"),
        ("* {{ term = heart }}", "search term in double quotes", "heart"),
        ("* {{ dialect = en-au }}", "no row of this dialect", "en-au"),
        ("* {{ dialect = xx-yy }}", "unknown dialect", "xx-yy"),
        ("* {{ type = fsn (prefer) }}", "only a dialect", "prefer"),
        ('* {{ C effectiveTime = "20201301" }}', "expected a date", '"20201301"'),
        ("<(" * 2000 + "*" + ")" * 2000, "nested too deeply", "<"),
    ],
    ids=lambda value: value[:30],
)
def test_an_error_names_its_cause_above_a_caret(release, text, message, marked):
    with pytest.raises(UsageError) as raised:
        matches(release, text)
    cause, source, carets = str(raised.value).split("\n")
    assert message in cause
    assert source[carets.index("^") : len(carets)] == marked


@pytest.mark.parametrize(
    ("text", "feature"),
    [
        ("^ heart", "member-of"),
        ("heart {{ + HISTORY }}", "history supplement"),
        ("* : { part_of = * }", "attribute group"),
        ("* {{ dialect = en-us }}", "dialect filter"),
        ("* {{ C definitionStatus = defined }}", "definitionStatus filter"),
    ],
)
def test_what_obo_cannot_serve_is_refused_by_name(cli, text, feature):
    outcome = cli("query", CLINIC, "--ecl", text)
    assert outcome.status == 2 and f"{feature} needs" in outcome.err


def test_a_search_term_stays_text(tmp_path):
    term = 'a"). x(1). % \\ @f [(?'
    rows = Release()
    rows.concept(sctid.ROOT)
    for id, text in ((100001, term), (100002, "a")):
        rows.concept(id, sctid.ROOT)
        rows.add("description", id, "en", sctid.SYNONYM, text, sctid.CASE_INSENSITIVE)
    escaped = term.replace("\\", "\\\\").replace('"', '\\"')
    for technique in ("wild", "match"):
        text = f'* {{{{ term = {technique}:"{escaped}" }}}}'
        assert matches(rows.write(tmp_path), text, engine="clingo") == {100001}


OWL = """Prefix(:=<http://e/>) Ontology(
SubClassOf(:Wall :Organ) SubClassOf(:Sore :Disease) SubObjectPropertyOf(:in :at)
EquivalentClasses(:Itis ObjectIntersectionOf(:Disease ObjectSomeValuesFrom(:in :Organ)))
SubClassOf(:Sore ObjectSomeValuesFrom(:in :Wall)) SubClassOf(:Bad :Sore)
SubClassOf(:Bad DataHasValue(:size "2.50"^^xsd:decimal))
AnnotationAssertion(rdfs:label :Bad "bad sore")
AnnotationAssertion(owl:deprecated :Old "true"^^xsd:boolean))"""


@pytest.mark.parametrize(
    ("text", "stated", "inferred"),
    [
        ("<! Disease", "Itis Sore", "Itis"),
        ("* : << at = << <http://e/Organ>", "Itis Sore", "Bad Itis Sore"),
        ("'bad sore' . in", "", "Wall"),
        ("* : size > #2.4", "Bad", "Bad"),
        ('* {{ term = "sor" }}', "Bad", "Bad"),
        ("* {{ C active = 0 }}", "Old", "Old"),
    ],
)
def test_owl_is_read_as_stated_or_as_classified(tmp_path, text, stated, inferred):
    (tmp_path / "o.ofn").write_text(OWL)
    for names, flag in ((stated, False), (inferred, True)):
        found = matches(tmp_path / "o.ofn", text, inferred=flag, engine="clingo")
        assert {re.split("[:/]", name)[-1] for name in found} == set(names.split())


def test_a_release_has_three_views(tmp_path):
    rows = Release()
    rows.concept(sctid.ROOT)
    for id in (100001, 100002, 100003, 300001, sctid.ROLE_GROUP):
        rows.concept(id, sctid.ROOT)
    rows.relate(100003, 300001, sctid.ROOT, 1)
    group = f"ObjectSomeValuesFrom(:{sctid.ROLE_GROUP} ObjectSomeValuesFrom(:300001 :100003))"
    for id, parent in ((100001, group), (100002, ":100001")):
        rows.add("owl", sctid.OWL_AXIOM_REFSET, id, f"SubClassOf(:{id} {parent})")
    views = [{}, {"stated": True}, {"inferred": True}]
    found = [
        matches(rows.write(tmp_path), "* : { 300001 = * }", engine="clingo", **v) for v in views
    ]
    assert found == [{100003}, {100001}, {100001, 100002}]
    assert matches(tmp_path, f"^ {sctid.OWL_AXIOM_REFSET}", engine="clingo") == {100001, 100002}


def test_rules_can_ask_for_ecl():
    def rows(text):
        return list(ontologic.query(CLINIC, text=text, engine="clingo"))

    children = {(name,) for name in matches(CLINIC, "<! disease", engine="clingo")}
    assert set(rows('p(C) :- ecl_match("<! disease", C).')) == children != set()
    given = 'e("<! disease"). e("<! )"). p(C) :- e(E), ecl_match(E, C).'
    with pytest.raises(UsageError, match="expected a concept"):
        rows(given)
    found = rows(f"{given} p(Cause) :- e(E), ecl_error(E, Cause).")
    assert set(found) == {*children, ("expected a concept, but found ')', at character 4",)}
    with pytest.raises(RuleError, match="unknown term"):
        rows('p(C) :- ecl_match("<! nonesuch", C).')
    with pytest.raises(RuleError, match="does not rest on ECL"):
        rows("p(C) :- ecl_match(_, C).")


def test_rules_with_ecl_are_not_exported_without_it(cli, tmp_path):
    (tmp_path / "p.lp").write_text('p(C) :- ecl_match("*", C).')
    outcome = cli("rules", "translate", tmp_path / "p.lp", "--to", "sql")
    assert outcome.status == 2 and "use ECL" in outcome.err


def test_the_parser_is_imported_only_for_an_expression():
    code = (
        "import ontologic, sys;"
        "ontologic.check('rules/checks/examples/grouped-is-a.release', only='mrcm');"
        "sys.exit('lark' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0
