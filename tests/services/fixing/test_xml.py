import pytest

from tests.services.fixing.test_fix import both

RDF = """<?xml version="1.0"?>
<!DOCTYPE rdf:RDF [<!ENTITY e "http://e.org/o#">
  <!ENTITY edge '<rdfs:subClassOf rdf:resource="#A"/>'>]>
<rdf:RDF xml:base="http://e.org/o" xmlns:owl="http://www.w3.org/2002/07/owl#"
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#">
  <!-- é 𝄞 <rdfs:subClassOf rdf:resource="#A"/> -->
  <owl:Class rdf:about="#A"><rdfs:label>première > 1</rdfs:label></owl:Class>
  <owl:Class rdf:about="#B"><rdfs:subClassOf rdf:resource="#A"/></owl:Class>
  <owl:Class rdf:about="#Other"/>
  <owl:Class rdf:ID="C">
    <rdfs:subClassOf rdf:resource="&e;B"/>
{}  </owl:Class>
{}</rdf:RDF>
"""
EDGE = '    <rdfs:subClassOf rdf:resource="&e;A"/>\n'
NOTE = """  <owl:Axiom{}>
    <owl:annotatedSource rdf:resource="#C"/>
    <owl:annotatedProperty rdf:resource="http://www.w3.org/2000/01/rdf-schema#subClassOf"/>
    <owl:annotatedTarget rdf:resource="#{}"/>
    <rdfs:comment>why</rdfs:comment>
  </owl:Axiom>
"""
NESTED_NOTE = """  <owl:Annotation>
    {}
    <owl:annotatedProperty rdf:resource="http://www.w3.org/2000/01/rdf-schema#comment"/>
    <owl:annotatedTarget>why</owl:annotatedTarget>
    <rdfs:comment>who</rdfs:comment>
  </owl:Annotation>
"""
A, OTHER = '<rdf:Description rdf:about="#A"/>', '<rdf:Description rdf:about="#Other"/>'
OPEN = '<owl:Class><owl:intersectionOf rdf:parseType="Collection">'
CLOSE = "</owl:intersectionOf></owl:Class>"
OWX = """<Ontology xmlns="http://www.w3.org/2002/07/owl#" ontologyIRI="http://e.org/o">
  <!-- é <SubClassOf/> -->
  <SubClassOf><Class IRI="#B"/><Class IRI="#A"/></SubClassOf>
  <SubClassOf><Class IRI="#C"/><Class IRI="#B"/></SubClassOf>
{}</Ontology>
"""
OWX_A, OWX_C, OWX_D = (f'<Class IRI="#{name}"/>' for name in "ACD")


def above(expression):
    return f"    <rdfs:subClassOf>{expression}</rdfs:subClassOf>\n"


def assert_fixed(run, marked, *options):
    before, after = both(marked)
    assert run(before.encode(), *options).decode() == after


@pytest.mark.parametrize(
    ("inside", "outside"),
    [
        (f"«{EDGE}»", ""),
        (f"«{EDGE}»", f'<rdf:Description rdf:about="#C">\n«{EDGE}»</rdf:Description>'),
        (f"«{above(A)}»", ""),
        ("«" + above('<owl:Class rdf:about="#A"/>') + "»", ""),
        (f"«<rdfs:subClassOf>»<!-- stays -->«{A}</rdfs:subClassOf>»\n", ""),
        (above(f'{OPEN}«{A}»{OTHER}<rdf:Description rdf:about="#More"/>{CLOSE}'), ""),
        (above(f"«{OPEN}{A}»{OTHER}«{CLOSE}»"), ""),
        (f"«{EDGE}»", NOTE.format("", "B")),
        (f"«{EDGE}»", "<owl:Class rdf:about='#D'/><rdf:Description><rdf:type rdf:resource='#D'/>"
         "<rdfs:label>anonymous</rdfs:label></rdf:Description>"),
        # These say more than the edge, or cannot be cut out.
        (EDGE, NOTE.format("", "A")),
        (above('<owl:Class rdf:about="#A"><rdfs:comment>c</rdfs:comment></owl:Class>'), ""),
        ("&edge;\n", ""),
    ],
)  # fmt: skip
def test_rdf_xml_loses_only_the_edge(fixed, inside, outside):
    assert_fixed(fixed, RDF.format(inside, outside))


@pytest.mark.parametrize(
    "notes",
    [
        NOTE.format("", "A") * 2,
        NESTED_NOTE.format(f"<owl:annotatedSource>{NOTE.format('', 'A')}</owl:annotatedSource>"),
        NOTE.format(' rdf:nodeID="n"', "A")
        + NESTED_NOTE.format('<owl:annotatedSource rdf:nodeID="n"/>'),
    ],
    ids=["twice", "nested", "by-node-id"],
)
def test_annotations_go_with_their_edge(fixed, notes):
    assert_fixed(fixed, RDF.format(f"«{EDGE}»", f"«{notes}»{NOTE.format('', 'B')}"), "--annotated")


@pytest.mark.parametrize(
    "axiom",
    [
        f"«  <SubClassOf>\n    {OWX_C}\n    {OWX_A}\n  </SubClassOf>\n»",
        f"<SubClassOf>{OWX_C}«<ObjectIntersectionOf>{OWX_A}»{OWX_D}«</ObjectIntersectionOf>»"
        "</SubClassOf>\n",
        '<SubClassOf><Annotation><AnnotationProperty IRI="#p"/><Literal>why</Literal></Annotation>'
        f"{OWX_C}{OWX_A}</SubClassOf>\n",
    ],
    ids=["axiom", "conjunct", "annotated"],
)
def test_owl_xml_loses_only_the_edge(fixed, axiom):
    assert_fixed(fixed, OWX.format(axiom))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_the_encoding_and_line_ends_stay(fixed, encoding):
    before, after = both(RDF.format(f"«{EDGE}»", "").replace("\n", "\r\n"))
    assert fixed(before.encode(encoding)) == after.encode(encoding)
