import pytest

import ontologic
from ontologic.support.errors import InputError

pytestmark = pytest.mark.filterwarnings("ignore::ontologic.OntologicWarning")

EDIT = """Prefix(x:=<http://x.org/>)
Prefix(rdfs:=<http://www.w3.org/2000/01/rdf-schema#>)
Ontology(
Declaration(Class(x:a)) AnnotationAssertion(rdfs:label x:a "arm")
Declaration(Class(x:b)) AnnotationAssertion(rdfs:label x:b "Broca's area and more")
Declaration(ObjectProperty(x:p)) AnnotationAssertion(rdfs:label x:p "part of")
Declaration(ObjectProperty(x:q)) Declaration(DataProperty(x:w)) Declaration(NamedIndividual(x:i))
Declaration(AnnotationProperty(x:n)) AnnotationAssertion(rdfs:label x:n "editor note")
%s)"""


@pytest.fixture
def read(tmp_path):
    """Loads a template, in which `;` stands for a tab, beside an ontology."""

    def load(strings, *rows):
        header = ";".join(f"c{at}" for at in range(strings.count(";") + 1))
        (tmp_path / "t.tsv").write_text("\n".join([header, strings, *rows]).replace(";", "\t"))
        (tmp_path / "edit.ofn").write_text(EDIT % "")
        return ontologic.load(tmp_path / "t.tsv", tmp_path / "edit.ofn", no_cache=True)

    return load


def content(ontology):
    axioms, notes = ontology.axioms, ontology.annotations
    return {(each, axioms.annotations.get(at)) for at, each in enumerate(axioms.items)} | {
        (each, notes.annotations.get(at))
        for at, each in enumerate(zip(*notes.columns(), strict=True))
    }


@pytest.mark.parametrize(
    ("strings", "row", "axioms"),
    [
        ("SC % SPLIT=|", "arm| Broca's area and more", "SubClassOf(x:t x:a) SubClassOf(x:t x:b)"),
        ("SC 'part of' some %", "x:z", "SubClassOf(x:t ObjectSomeValuesFrom(x:p x:z))"),
        ("SC %", "(q value i)", "SubClassOf(x:t ObjectHasValue(x:q x:i))"),
        ("SC %", '""Broca\'s area and more""', "SubClassOf(x:t x:b)"),
        (
            "SC w some %",
            "xsd:decimal[> 5]",
            "SubClassOf(x:t DataSomeValuesFrom(x:w"
            ' DatatypeRestriction(xsd:decimal xsd:minExclusive "5"^^xsd:decimal)))',
        ),
        (
            "EC %;EC q only %",
            "arm;arm",
            "EquivalentClasses(x:t ObjectIntersectionOf(x:a ObjectAllValuesFrom(x:q x:a)))",
        ),
        ("DC % SPLIT=,", "arm,x:b", "DisjointClasses(x:t x:a) DisjointClasses(x:t x:b)"),
        ("CLASS_TYPE;C %", "equivalent;arm", "EquivalentClasses(x:t x:a)"),
        ("CLASS_TYPE;CI", ";x:a", "SubClassOf(x:t x:a)"),
        ("SC %;;>AI editor note", "arm;;x:z", "SubClassOf(Annotation(x:n x:z) x:t x:a)"),
        (
            "LABEL;>AL comment@fr",
            "leg ;oui",
            'AnnotationAssertion(Annotation(rdfs:comment "oui"@fr) rdfs:label x:t "leg ")',
        ),
        (
            "AT owl:deprecated^^xsd:boolean",
            "TRUE",
            'AnnotationAssertion(owl:deprecated x:t "true"^^xsd:boolean)',
        ),
        ("A dc:source", "s", 'AnnotationAssertion(<http://purl.org/dc/terms/source> x:t "s")'),
        (
            "AP SPLIT=|",
            "x:n 'a b'@en|editor note x:a",
            'AnnotationAssertion(x:n x:t "a b"@en) AnnotationAssertion(x:n x:t x:a)',
        ),
        (
            "TYPE;CHARACTERISTIC SPLIT=|;SP %;IP %;DOMAIN",
            "object property;transitive|inverse functional;part of;q;arm",
            "TransitiveObjectProperty(x:t) InverseFunctionalObjectProperty(x:t)"
            " SubObjectPropertyOf(x:t x:p) InverseObjectProperties(x:t x:q)"
            " ObjectPropertyDomain(x:t x:a)",
        ),
        (
            "TYPE;PROPERTY_TYPE;P %;RANGE",
            "owl:DataProperty;disjoint;w;xsd:string",
            "DisjointDataProperties(x:t x:w) DataPropertyRange(x:t xsd:string)",
        ),
        ("TYPE;SP %", "annotation property;editor note", "SubAnnotationPropertyOf(x:t x:n)"),
        (
            "TYPE;TI %;I part of;I w;DI %",
            "arm;x:b;i;5^^xsd:integer;i",
            "ClassAssertion(x:a x:t) ClassAssertion(x:b x:t) ObjectPropertyAssertion(x:p x:t x:i)"
            ' DataPropertyAssertion(x:w x:t "5"^^xsd:integer) DifferentIndividuals(x:t x:i)',
        ),
    ],
)
def test_template_strings(read, tmp_path, strings, row, axioms):
    (tmp_path / "whole.ofn").write_text(EDIT % axioms)
    ontology = read(f"ID;{strings}", f"x:t;{row}")
    assert content(ontology) == content(ontologic.load(tmp_path / "whole.ofn", no_cache=True))
    assert ontology.warnings == []


def test_a_row_may_name_its_term_by_label(read):
    assert read("LABEL;SC %", "arm;x:b").axioms.items == [("SubClassOf", "x:a", "x:b")]


@pytest.mark.parametrize(
    ("strings", "row", "line", "cause"),
    [
        ("ID;SC%", "x:t;arm", 2, "column 'c1': the template string 'SC%' is unknown"),
        ("ID;LABEL;SUB", "x:t;a;arm", 2, "'SUB' is unknown"),
        ("ID;>A comment", "x:t;a", 2, "no axiom to its left"),
        ("ID;TYPE;TYPE", "x:t;;", 2, "the TYPE already"),
        ("ID;AL comment", "x:t;a", 3, "lacks @"),
        ("ID;SC %", "t;arm", 3, "'t' is not a CURIE"),
        ("ID;SC %", "x:t;Arm", 3, "no term has the label 'Arm'"),
        ("ID;SC %", "x:t;part of", 3, "is an object property, not a class"),
        ("ID;SC %", "x:t;arm|x:b|", 3, "several values need SPLIT"),
        ("ID;SC %", "x:t;arm # or leg", 3, "cannot read"),
        ("ID;SC arm", "x:t;x:b", 3, "has no %"),
        ("ID;CLASS_TYPE;C %", "x:t;equivalant;arm", 3, "did you mean equivalent"),
        ("ID;SC %", "x:t;leg\nx:u;toe", 3, r"'leg'\n.*t.tsv:4: .*'toe'"),
    ],
)
def test_refusals(read, strings, row, line, cause):
    with pytest.raises(InputError, match=cause) as raised:
        read(strings, row)
    assert raised.value.line == line


@pytest.mark.parametrize(
    ("strings", "rows", "said"),
    [
        ("ID;LABEL;", "x:t;a;b", "2: ignored 1 column: 'c2'"),
        ("ID;LABEL", "x:t;a\n;b\n;c", "4: ignored 2 rows with nothing in the column 'c0'"),
        ("ID;SP %", "x:t;q\nx:u;q", "3: ignored the cell in the column 'c1'.* 1 more row"),
        ("ID;LABEL;>A comment", "x:t;;a", "3: ignored the cell in the column 'c2'"),
        ("ID;LABEL;SC %", "x:t;arm;\nx:u;;arm", "4: 'arm' is read as x:t, as ROBOT does"),
    ],
)
def test_what_is_left_out_or_doubtful_is_said_once(read, strings, rows, said):
    with pytest.warns(match=f"t.tsv:{said}"):
        assert len(read(strings, rows).warnings) == 1


def test_findings_about_a_batch_point_to_its_rows(read):
    ontology = read("ID;LABEL;SC %;DC %", "x:t;leg;arm;arm", "x:b;elbow;x:typo;")
    found = {(f.rule, f.line) for f in ontologic.check(ontology) if f.file.endswith("t.tsv")}
    assert found >= {("unsatisfiable", 3), ("multiple-labels", 4), ("dangling-reference", 4)}
