"""SWRL rules are the same axioms in every syntax, and survive every writer and the store."""

import pytest

import ontologic
from ontologic.ontology.owl.render import manchester
from ontologic.ontology.owl.signature import signature
from ontologic.support.errors import InputError
from tests.adapters.readers.owl.support import read

BUILT_IN = "http://www.w3.org/2003/11/swrlb#"
FUNCTIONAL = f"""Prefix(:=<http://e/>) Ontology(
DLSafeRule(Annotation(rdfs:comment "why")
  Body(ObjectPropertyAtom(:r Variable(<urn:swrl:var#x>) :a)
    DataPropertyAtom(:d Variable(<urn:swrl:var#x>) Variable(:n))
    BuiltInAtom(<{BUILT_IN}lessThan> Variable(:n) "1"^^xsd:integer)
    DataRangeAtom(xsd:integer Variable(:n)) DifferentIndividualsAtom(:a :b))
  Head(ClassAtom(ObjectSomeValuesFrom(:r :B) :a) SameIndividualAtom(:a :c)))
DLSafeRule(Body(ClassAtom(:A Variable(:n))) Head()))"""
MANCHESTER = """Prefix: : <http://e/> Ontology: ObjectProperty: r DataProperty: d
Rule: r(?x, a), d(?x, ?<http://e/n>), lessThan(?<http://e/n>, 1), xsd:integer(?<http://e/n>),
  DifferentFrom (a, b) -> (r some B)(a), SameAs (a, c)
Rule: A(?<http://e/n>) ->"""
X, N = '<Variable IRI="urn:swrl:var#x"/>', '<Variable abbreviatedIRI=":n"/>'
A, B, C = (f'<NamedIndividual IRI="{name}"/>' for name in "abc")
R, INTEGER = '<ObjectProperty IRI="r"/>', "http://www.w3.org/2001/XMLSchema#integer"
XML = f"""<Ontology xml:base="http://e/"><Prefix name="" IRI="http://e/"/>
<DLSafeRule><Body><ObjectPropertyAtom>{R}{X}{A}</ObjectPropertyAtom>
  <DataPropertyAtom><DataProperty IRI="d"/>{X}{N}</DataPropertyAtom>
  <BuiltInAtom IRI="{BUILT_IN}lessThan">{N}<Literal datatypeIRI="{INTEGER}">1</Literal>
  </BuiltInAtom><DataRangeAtom><Datatype IRI="{INTEGER}"/>{N}</DataRangeAtom>
  <DifferentIndividualsAtom>{A}{B}</DifferentIndividualsAtom></Body>
  <Head><ClassAtom><ObjectSomeValuesFrom>{R}<Class IRI="B"/></ObjectSomeValuesFrom>{A}</ClassAtom>
  <SameIndividualAtom>{A}{C}</SameIndividualAtom></Head></DLSafeRule>
<DLSafeRule><Body><ClassAtom><Class IRI="A"/>{N}</ClassAtom></Body><Head/></DLSafeRule>
</Ontology>"""


def rules_of(ontology):
    return [axiom for axiom in ontology.axioms.items if axiom[0] == "DLSafeRule"]


def test_shape_signature_and_text():
    long, short = rules_of(read(FUNCTIONAL))
    assert short == ("DLSafeRule", ("Body", ("ClassAtom", ":A", ("Variable", ":n"))), ("Head",))
    names = {":r", ":d", ":a", ":b", ":c", ":B", "xsd:integer"}
    assert {name for _, name in signature(long)} == names
    assert manchester(long).startswith("Rule: :r(?x, :a), :d(?x, ?n), ")
    assert manchester(long).endswith(" -> (:r some :B)(:a), SameAs(:a, :c)")


@pytest.mark.parametrize("text", [MANCHESTER, XML], ids=["manchester", "owlxml"])
def test_every_syntax_gives_the_same_rules(text):
    assert rules_of(read(text)) == rules_of(read(FUNCTIONAL))


@pytest.mark.parametrize(
    "command",
    [
        "classify in.ofn --with-stated --format functional -o out",
        "classify in.ofn --with-stated --format turtle -o out",
        "store in.ofn --database out.db",
    ],
)
def test_rules_are_written_and_read_back(cli, tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in.ofn").write_text(FUNCTIONAL)
    assert cli(*command.split()).status == 0
    again = ontologic.load(command.split()[-1])
    assert rules_of(again) == rules_of(read(FUNCTIONAL))
    assert list(again.axioms.annotations.values()) == [(("rdfs:comment", "why", "xsd:string"),)]
    assert not again.skipped


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Prefix(:=<http://e/>) Ontology(\nSubClassOf(Variable(:x) :A))", "class expression"),
        ('Prefix(:=<http://e/>) Ontology(\nDLSafeRule(Body(ClassAtom(:A "x")) Head()))', "indiv"),
        ("Prefix: : <http://e/> Ontology:\nRule: A(?x) B(?x)", "'->'"),
        ("Prefix: : <http://e/> Ontology:\nRule: r(?x, a) -> B(?x)", "no declared property"),
    ],
)
def test_a_malformed_rule_is_an_error_with_its_line(text, cause):
    with pytest.raises(InputError, match=f":2: .*{cause}"):
        read(text)
