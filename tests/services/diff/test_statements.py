"""Terms, axioms and findings that changed, and what is no change."""

import json
import re
from html import unescape
from pathlib import Path

import pytest

import ontologic
from tests.services.checks.support import obo, write


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def compared(old, new, **options):
    return ontologic.diff(old, new, **{"checks": False} | options)


def test_terms():
    obo("a.obo", "B<A C<A D<A", {"A": "root"})
    obo("b.obo", "B<A E<A", {"A": "top", "C": "obsolete term C\nis_obsolete: true"})
    diff = compared("a.obo", "b.obo")
    assert diff.terms == {
        "added": ["X:E"],
        "removed": ["X:D"],
        "obsoleted": ["X:C"],
        "restored": [],
        "relabelled": ["X:A"],
    }
    assert [each.text for each in diff.by_term["X:A"]] == ['rdfs:label "root"', 'rdfs:label "top"']
    assert compared("b.obo", "a.obo").terms["restored"] == ["X:C"]


def test_prefixes_order_and_anonymous_names_are_no_difference():
    write(
        "a.ofn",
        """Prefix(:=<http://e/>) Prefix(x:=<http://other/>) Ontology(<http://e/o>
        SubClassOf(Annotation(:p "1") Annotation(:p :B) :A ObjectIntersectionOf(:B x:C))
        DisjointClasses(:B :D) ClassAssertion(:A _:one)
        AnnotationAssertion(:p :A "a"^^x:type) AnnotationAssertion(rdfs:label x:C "c"))""",
    )
    new = """Prefix(x:=<http://e/>) Ontology(<http://e/o> DisjointClasses(x:D x:B)
        AnnotationAssertion(rdfs:label <http://other/C> "c") ClassAssertion(x:A _:two)
        SubClassOf(Annotation(x:p x:B) Annotation(x:p "1") x:A
            ObjectIntersectionOf(<http://other/C> x:B))
        AnnotationAssertion(x:p x:A "a"^^<http://other/type>))"""
    assert not compared("a.ofn", write("b.ofn", new), checks=True, only="missing-label")
    assert compared("a.ofn", write("b.ofn", new.replace("<http://other/C>", "x:C"))).causes


def test_what_a_conversion_from_obo_adds_is_no_difference():
    write("a.obo", "format-version: 1.4\n\n[Term]\nid: X:1\nalt_id: X:2\n")
    write(
        "b.ofn",
        """Prefix(obo:=<http://purl.obolibrary.org/obo/>)
        Prefix(o:=<http://www.geneontology.org/formats/oboInOwl#>)
        Ontology(Annotation(o:hasOBOFormatVersion "1.2") Declaration(AnnotationProperty(o:id))
        Declaration(Class(obo:X_1)) Declaration(Class(obo:X_2))
        AnnotationAssertion(rdfs:label o:id "id") AnnotationAssertion(o:id obo:X_1 "X:1")
        AnnotationAssertion(o:hasAlternativeId obo:X_1 "X:2")
        AnnotationAssertion(owl:deprecated obo:X_2 "true"^^xsd:boolean)
        AnnotationAssertion(obo:IAO_0100001 obo:X_2 obo:X_1))""",
    )
    assert not compared("a.obo", "b.ofn") and not compared("b.ofn", "a.obo")


def test_an_axiom_that_is_still_stated_in_another_order_is_no_cause():
    text = "Prefix(:=<http://e/>) Ontology(EquivalentClasses(:A :B) {})"
    new = text.format("EquivalentClasses(:B :A) SubClassOf(:C :A)")
    diff = compared(write("a.ofn", text.format("")), write("b.ofn", new))
    assert [each.change.functional for each in diff.causes] == ["SubClassOf(:C :A)"]


def test_a_changed_annotation_on_an_axiom_is_shown_and_causes_nothing():
    obo("a.obo", "B<A")
    write("b.obo", Path("a.obo").read_text().replace("is_a: X:A", 'is_a: X:A {source="me"}'))
    diff = compared("a.obo", "b.obo")
    assert not diff.causes and [each.functional for each in diff.changes] == [
        "SubClassOf(X:B X:A)",
        'SubClassOf(Annotation(oboInOwl:source "me") X:B X:A)',
    ]


@pytest.mark.corpus
@pytest.mark.parametrize("suffix", ["owl.ttl", "ofn"])
def test_two_syntaxes_of_a_real_ontology(data, suffix):
    diff = compared(data / "formats/go-nucleus.owl", data / f"formats/go-nucleus.{suffix}")
    # That file in functional syntax has another property on three axioms.
    assert all("0000233" in each.functional for each in diff.changes)
    assert bool(diff) == (suffix == "ofn") and not diff.causes


def test_findings_that_came_and_went(cli):
    obo("a.obo", "B<A C<B C<A D<C E<C E<A")
    obo("b.obo", "E<C E<A B<A C<B D<C D<A")
    command = "diff", "a.obo", "b.obo", "--only", "redundant-is-a"
    status, out, _ = cli(*command, "--format", "json")
    came, went = (json.loads(out)[f"findings_{each}"] for each in ("came", "went"))
    assert [(each["subject"], each["file"]) for each in came + went] == [
        ("X:D", "b.obo"),
        ("X:C", "a.obo"),
    ]
    assert [cli(*command, "--fail-on", each).status for each in ("error", "warning")] == [0, 1]
    assert status == 0


def test_a_second_core_gives_the_same_findings_and_warnings(monkeypatch):
    obo("a.obo", "B<A C<B C<A"), obo("b.obo", "B<A C<B D<C D<A")
    options = {"checks": True, "only": "redundant-is-a", "rules": write("r.lp", "p(1).")}
    with pytest.warns(ontologic.OntologicWarning, match="hold no check"):
        alone = compared("a.obo", "b.obo", jobs=1, **options).findings
    monkeypatch.setattr("ontologic.knowledge.two_cores.FORKED_SIZES", range(100))
    with pytest.warns(ontologic.OntologicWarning, match="hold no check"):
        assert compared("a.obo", "b.obo", jobs=2, **options).findings == alone
    assert len(alone.came) == len(alone.went) == 1


def test_checks_of_changes_see_the_old_version():
    obo("a.obo", "B<A C<A"), obo("b.obo", "B<A")
    came, went = compared("a.obo", "b.obo", checks=True, only="vanished-term").findings
    assert [each.subject for each in came] == ["X:C"] and not went


def test_users_text_stays_text():
    label = "<img src=x> *a* @b [c](d) `e` \x1b"
    obo("a.obo", "B<A"), obo("b.obo", "B<A C<A", {"C": label})
    diff = compared("a.obo", "b.obo")
    for name in "out.txt", "out.md", "out.html":
        ontologic.write(diff, name)
        assert "\x1b" not in Path(name).read_text()
    page, comment = Path("out.html").read_text(), Path("out.md").read_text()
    assert "<img" not in page + comment and label[:-1] in unescape(page)
    assert not re.search(r"(?<!\\)(\*a|@b|\[c|`e)", comment)


def test_markdown_fits_a_comment_unless_all_is_asked_for(cli):
    labels = {f"T{n}": f"{n} " + "é<" * 400 for n in range(60)}
    obo("a.obo", "B<A"), obo("b.obo", " ".join(f"{each}<A" for each in labels), labels)
    command = "diff", "a.obo", "b.obo", "--no-checks", "--format", "markdown"
    out = cli(*command).out
    assert len(out.encode()) <= 65_536 and "more\n" in out and out.endswith("</details>\n")
    assert cli(*command, "--all").out.count("**moves 1 class") == 61
