import random

import pytest

import ontologic
from ontologic.adapters.readers.obo.stanzas import Stanzas
from ontologic.ontology.prefixes import OBO
from ontologic.support.errors import InputError

PART_OF = "[Typedef]\nid: part_of\nxref: BFO:0000050\n"
SOME = ("ObjectSomeValuesFrom", "BFO:0000050", "X:2")
ONLY = ("ObjectAllValuesFrom", "BFO:0000050", "X:2")


@pytest.fixture
def read(tmp_path):
    def load(*texts):
        paths = [tmp_path / f"{number}.obo" for number in range(len(texts))]
        for path, text in zip(paths, texts, strict=True):
            path.write_text(text)
        return ontologic.load(*paths, no_cache=True)

    return load


def term(*clauses):
    """The first clause is on line 3."""
    return "\n".join(["[Term]", "id: X:1", *clauses, "", PART_OF])


def notes(ontology, subject="X:1"):
    every = ontology.annotations
    return [
        (name, value, kind, *every.annotations.get(row, ()))
        for row, (term, name, value, kind) in enumerate(zip(*every.columns(), strict=True))
        if term == subject and name != "oboInOwl:id"
    ]


@pytest.mark.parametrize(
    ("clauses", "axiom"),
    [
        ("is_a: X:2 ! two {braces}", ("SubClassOf", "X:1", "X:2")),
        ("  is_a:X:2\t", ("SubClassOf", "X:1", "X:2")),
        (f"is_a: {OBO}X_2", ("SubClassOf", "X:1", "X:2")),
        ("disjoint_from: X:2", ("DisjointClasses", "X:1", "X:2")),
        ("equivalent_to: X:2", ("EquivalentClasses", "X:1", "X:2")),
        ("relationship: part_of X:2", ("SubClassOf", "X:1", SOME)),
        ('relationship: part_of X:2 {all_only="true"}', ("SubClassOf", "X:1", ONLY)),
        (
            'relationship: part_of X:2 {all_only="true", all_some="true"}',
            ("SubClassOf", "X:1", ("ObjectIntersectionOf", SOME, ONLY)),
        ),
        (
            "relationship: part_of X:2 {cardinality=2}",
            ("SubClassOf", "X:1", ("ObjectExactCardinality", 2, *SOME[1:])),
        ),
        (
            'relationship: part_of X:2 {minCardinality="1"}',
            ("SubClassOf", "X:1", ("ObjectMinCardinality", 1, *SOME[1:])),
        ),
        (
            'relationship: part_of X:2 {maxCardinality="0"}',
            ("SubClassOf", "X:1", (*ONLY[:2], ("ObjectComplementOf", "X:2"))),
        ),
        (
            'is_a: X:3 {gci_relation="part_of", gci_filler="X:2"}',
            ("SubClassOf", ("ObjectIntersectionOf", "X:1", SOME), "X:3"),
        ),
        (
            "intersection_of: X:3\n[Term]\nid: X:1\nintersection_of: part_of X:2",
            ("EquivalentClasses", "X:1", ("ObjectIntersectionOf", "X:3", SOME)),
        ),
        (
            "union_of: X:2\nunion_of: X:3",
            ("EquivalentClasses", "X:1", ("ObjectUnionOf", "X:2", "X:3")),
        ),
    ],
)
def test_logical_clauses_of_a_term(read, clauses, axiom):
    ontology = read(term(clauses))
    assert ontology.axioms.items == [axiom]
    assert ontology.locate(ontology.axioms.places[0]).line == 3
    assert not ontology.warnings


def test_typedefs_and_instances(read):
    ontology = read(
        "ontology: t\n[Typedef]\nid: r\nis_a: s\ninverse_of: s\ndomain: X:1\nrange: X:2\n"
        "transitive_over: s\nholds_over_chain: s s\nis_reflexive: true\nis_transitive: false\n"
        "union_of: s\n[Instance]\nid: I:1\ninstance_of: X:1\nrelationship: r I:2\n[Other]\nid: z\n"
    )
    assert ontology.axioms.items == [
        ("SubObjectPropertyOf", "r", "s"),
        ("InverseObjectProperties", "r", "s"),
        ("ObjectPropertyDomain", "r", "X:1"),
        ("ObjectPropertyRange", "r", "X:2"),
        ("SubObjectPropertyOf", ("ObjectPropertyChain", "r", "s"), "r"),
        ("SubObjectPropertyOf", ("ObjectPropertyChain", "s", "s"), "r"),
        ("ReflexiveObjectProperty", "r"),
        ("ClassAssertion", "X:1", "I:1"),
        ("ObjectPropertyAssertion", "r", "I:1", "I:2"),
    ]
    assert ontology.prefixes.expand("r") == f"{OBO}t#r"
    assert ontology.skipped.total() == 2


def test_a_metadata_tag_gives_an_annotation(read):
    ontology = read(term("relationship: part_of X:2") + "is_metadata_tag: true\n")
    assert (ontology.axioms.items, notes(ontology)) == ([], [("BFO:0000050", "X:2", "iri")])


def test_a_shorthand_reaches_across_files(read):
    ontology = read("[Term]\nid: X:1\nrelationship: part_of X:2\n", PART_OF)
    assert ontology.axioms.items == [("SubClassOf", "X:1", SOME)]
    assert ontology.aliases == {"part_of": "BFO:0000050"}


def test_header(read):
    ontology = read(
        "format-version: 1.4\nontology: t\ndata-version: 2\ndefault-namespace: home\n"
        "idspace: X http://example.org/x/\n"
        f"owl-axioms: Ontology(\\nSubClassOf(<http://example.org/x/1> <{OBO}Y_1>)\\n)\n" + term()
    )
    (document,) = ontology.documents
    assert (document.iri, document.version_iri) == (f"{OBO}t.owl", f"{OBO}t/2/t.owl")
    assert ontology.prefixes.expand("X:1") == "http://example.org/x/1"
    assert ontology.axioms.items == [("SubClassOf", "X:1", "Y:1")]
    assert ontology.locate(ontology.axioms.places[0]).line == 6
    assert notes(ontology) == [("oboInOwl:hasOBONamespace", "home", "xsd:string")]


def string(name, value):
    return name, value, "xsd:string"


def xref(value):
    return string("oboInOwl:hasDbXref", value)


@pytest.mark.parametrize(
    ("clause", "expected"),
    [
        (r"name: a\! \{b} ! comment", string("rdfs:label", "a! {b}")),
        ("name: 2-{[x]}ol", string("rdfs:label", "2-{[x]}ol")),
        ("name: one \\\ntwo", string("rdfs:label", "one two")),
        ('name: a {by="b, c"}', (*string("rdfs:label", "a"), string("oboInOwl:by", "b, c"))),
        (
            r'def: "a \"b\"!\nc" [A:1, B:2\,3 "d, ]"]',
            (*string("IAO:0000115", 'a "b"!\nc'), xref("A:1"), xref("B:2,3")),
        ),
        ('synonym: "a " NARROW []', string("oboInOwl:hasNarrowSynonym", "a ")),
        ('synonym: "a" []', string("oboInOwl:hasRelatedSynonym", "a")),
        ('exact_synonym: "a" []', string("oboInOwl:hasExactSynonym", "a")),
        ('xref: A:1 "b" ! c', (*xref("A:1"), string("rdfs:label", "b"))),
        ("is_obsolete: true", ("owl:deprecated", "true", "xsd:boolean")),
        ("replaced_by: X:2", ("IAO:0100001", "X:2", "iri")),
        ('property_value: P:1 "3" xsd:integer', ("P:1", "3", "xsd:integer")),
        ("property_value: P:1 X:2", ("P:1", "X:2", "iri")),
    ],
)
def test_annotations(read, clause, expected):
    ontology = read(term(clause))
    assert (notes(ontology), ontology.warnings) == ([expected], [])


@pytest.mark.parametrize(
    ("clause", "cause", "kept"),
    [
        ('def: "a "b" c" []', "not escaped", ['a "b" c']),
        ('def: "a []', "not closed", ["a []"]),
        ("def: a", "not in quotes", ["a"]),
        ('synonym: "a" EXCAT []', "not a scope", ["a"]),
        ("is_obsolete: yes", "true or false", []),
        ("name:", "no value", []),
        ("colour: red", "unknown tag", ["red"]),
        ("a stray line", "ignored a line", []),
    ],
)
def test_a_flawed_annotation_is_warned_of_at_once_and_only_once(read, clause, cause, kept):
    ontology = read(term(clause))
    (warning,) = ontology.warnings
    assert ".obo:3: " in warning and cause in warning
    assert [note[1] for note in notes(ontology)] == kept
    assert ontology.warnings == [warning]


@pytest.mark.parametrize(
    "clause",
    [
        "is_a:",
        "is_a: X:2 two",
        "is_a: X:",
        "is_a X:2",
        "isa: X:2",
        "Is_A: X:2",
        'is_a: X:2 {source="a}',
        'is_a: X:2 {gci_relation="part_of"}',
        "relationship: X:2",
        "relationship: part_of X:2 {cardinality=many}",
        "domain: X:2",
        "id: X:2",
        "[Term",
        "[Term]\nname: no id",
        "<<<<<<< HEAD",
    ],
)
def test_a_flawed_logical_clause_is_an_error(read, clause):
    with pytest.raises(InputError) as raised:
        read(term(clause))
    assert raised.value.line == 3


def test_a_backslash_does_not_swallow_the_next_clause(read):
    assert len(read(term("comment: C:\\", "is_a: X:2")).axioms) == 1


def test_an_alt_id_is_obsolete_only_where_it_is_used(read):
    ontology = read(term("alt_id: X:8", "alt_id: X:9", "[Term]", "id: X:2", "is_a: X:9"))
    assert list(ontology.facts.table("obsolete")) == [("X:9",)]
    assert ontology.terms.resolve("X:8") == "X:1"


@pytest.mark.corpus
@pytest.mark.parametrize(
    ("name", "edges", "warnings"),
    [
        ("go-2013-07-13", 62_183, 0),
        ("go-2014-10-27", 69_226, 0),
        ("go-basic-2021", 70_759, 0),
        ("envo", 7_874, 1),
        ("fly_anatomy", 9_478, 0),
        ("uberon-edit-2009", 3_679, 1),
    ],
)
def test_real_files(data, name, edges, warnings):
    ontology = ontologic.load(data / f"real/{name}.obo.gz", no_cache=True)
    assert len(set(ontology.facts.table("is_a"))) == edges
    assert len(ontology.warnings) == warnings


def test_an_alt_id_that_keeps_its_stanza_is_obsolete(read):
    ontology = read(term("alt_id: X:9", "[Term]", "id: X:9"))
    assert list(ontology.facts.table("obsolete")) == [("X:9",)]


@pytest.mark.parametrize("truth", ["TRUE", "true! yes", 'true{source="x"}'])
def test_a_metadata_tag_gives_no_axiom_however_true_is_spelt(read, truth):
    ontology = read(term("relationship: part_of X:2") + f"is_metadata_tag: {truth}\n")
    assert ontology.axioms.items == []


def test_a_comment_in_the_header_is_kept(read):
    ontology = read("format-version: 1.4\ncomment: kept\n\n" + term())
    assert ("rdfs:comment", "kept", "xsd:string") in ontology.documents[0].annotations


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("seed", range(3))
def test_clauses_mean_the_same_in_columns_and_one_by_one(read, monkeypatch, seed):
    generator = random.Random(seed)
    annotating = [
        'def: "A \\"b\\" c." [A:1, B:2\\,3]',
        'synonym: "é" EXACT [A:1 , ,B:2]',
        'synonym: "t" NARROW kind []',
        'exact_synonym: "s" BROAD []',
        *('xref: A:1 "a\\nb"', "xref: A:2", "xref_analog: A:1", "subset: slim", "comment: a b"),
        *("namespace: own", "name: a b", "name: é", "alt_id: Y:1", "relationship: see Y:2"),
    ]
    logical = ["is_a: Y:1 ! y", "is_a: Y:2", "relationship: r Y:1 ! y", "relationship: value Y:3"]
    logical += ["intersection_of: Y:1", "intersection_of: r Y:2 ! y", "union_of: Y:4"] * 2
    edits = ["", "", " ", "\t", "\\", '"', "[", "]", ",", "!", "{", '{a="b"}', "\u00a0"]
    start = "default-namespace: all\n[Typedef]\nid: see\nis_metadata_tag: true\nis_a: Y:1\n"
    start += "[Typedef]\nid: value\nis_class_level: true\n"

    def edited(clause):
        at = generator.randint(clause.index(":") + 1, len(clause))
        return f"{clause[:at]}{generator.choice(edits)}{clause[at:]}\n"

    def stanza(edits_logic):
        clauses = [edited(each) for each in generator.choices(annotating[:-1], k=3)]
        clauses += [f"{each}\n" for each in generator.choices(logical + annotating[-1:], k=3)]
        clauses += [edited(generator.choice(logical))] * edits_logic
        generator.shuffle(clauses)
        return f"[Term]\nid: X:{generator.randrange(200)}\n{''.join(clauses)}\n"

    def content(text):
        try:
            ontology = read(start + text)
        except InputError as error:
            return str(error)
        facts = [list(ontology.facts.table(name)) for name in ("typed_annotation", "synonym_type")]
        notes, axioms = ontology.annotations, ontology.axioms
        assert facts[0] == list(zip(*notes.columns(), strict=True))
        stated = axioms.items, axioms.places, axioms.annotations, ontology.declared
        return facts, notes.places, notes.annotations, stated, ontology.warnings

    texts = ["".join(stanza(False) for _ in range(200)), *(stanza(True) for _ in range(40))]
    in_columns, scan = list(map(content, texts)), Stanzas.scan

    def unfit(stanzas, lines):
        found = scan(stanzas, lines)
        found.fits[:] = False
        return found

    monkeypatch.setattr(Stanzas, "scan", unfit)
    assert not isinstance(in_columns[0], str) and in_columns == list(map(content, texts))
