import ontologic

AXIOMS = """Prefix(:=<http://example.org/>)
Ontology(
SubClassOf(:A :B)
SubClassOf(ObjectSomeValuesFrom(:r :C) :D)
EquivalentClasses(ObjectUnionOf(:G :F) :E)
SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t)
ObjectPropertyAssertion(:r :one _:blank)
HasKey(:K (:r) ())
)"""


def test_each_axiom_belongs_to_a_named_term(tmp_path):
    (tmp_path / "a.ofn").write_text(AXIOMS)
    facts = ontologic.load(tmp_path / "a.ofn").facts
    assert set(facts.table("axiom_link")) == {
        (":A", "SubClassOf", ":B"),
        (":one", "ObjectPropertyAssertion", ":r"),
    }
    assert {row for row in facts.table("refers_to") if row[0] != row[1]} == {
        *[(":C", ":r"), (":C", ":D"), (":E", ":F"), (":E", ":G")],
        *[(":t", ":r"), (":t", ":s"), (":K", ":r")],
    }
    assert list(facts.table("defined_by")) == [(":E", "ObjectUnionOf", "ObjectUnionOf(:F :G)")]
