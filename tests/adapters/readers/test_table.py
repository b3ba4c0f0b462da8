import pytest

import ontologic
from ontologic.support.errors import InputError

pytestmark = pytest.mark.filterwarnings("ignore::ontologic.OntologicWarning")


@pytest.fixture
def read(tmp_path):
    def load(text, name="edges.txt"):
        (tmp_path / name).write_text(text)
        return ontologic.load(tmp_path / name, no_cache=True)

    return load


@pytest.mark.parametrize(
    "text",
    [
        "child,parent\nX:1,X:2\nX:2,X:3\n",
        "X:1\tX:2\nX:2\tX:3",
        "X:1\tX:2\t\nX:2\tX:3\t\n",
        "# edges\nX:1,X:2\n# more\nX:2,X:3\n",
        "Parent ID;Child ID\nX:2;X:1\n;\n\nX:3;X:2\n",
        'Our "edges, 2024\n\n"CHILD", "PARENT",\n"X:1", X:2 ,\nX:2,X:3,,\n',
        'sep=;\nid;note;is_a\nX:1;"two\nlines";X:2\nX:2;;X:3\nX:3\n',
        "child|parent\nX:1|X:2\nchild|parent\nX:2|http://purl.obolibrary.org/obo/X_3\n",
    ],
)
def test_ways_to_save_one_table(read, text):
    ontology = read(text)
    assert list(ontology.facts.table("is_a")) == [("X:1", "X:2"), ("X:2", "X:3")]
    assert len(ontology.facts.table("class")) == 3


def test_labels_lines_and_bare_ids(read):
    ontology = read("child,label,parent\n\nheart disease,Cardiopathy,007\n007,,\n")
    assert ontology.axioms.items == [("SubClassOf", "heart disease", "007")]
    assert ontology.locate(ontology.axioms.places[0]).line == 3
    assert ontology.terms.labels == {"heart disease": "Cardiopathy"}


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("from,to\na,b\n", None, "add a header"),
        ("level1,level2\nX:1,X:2\n", None, "add a header"),
        ("child,parent\n", None, "no rows"),
        ("child,parent\n,b\n", 2, "no child"),
        ("child,parent\na,b,c\n", 2, "3 cells"),
        ("child,parent\na;b\n", 2, "separated by"),
        ('child,parent\na,"b\nc,d\n', 2, "quote"),
        ("child,parent\n1.23E+17,1\n", 2, "spreadsheet"),
        ("id,parent\n1,1.2345678901234568e+17\n", 2, "spreadsheet"),
        ("id,label,parent\na,x,\nb,x,\nc,y,x\n", 4, "ambiguous: it is the label of a, b"),
        ("id,parent\n1,\n2,1\n3,2.0\n", 4, "2.0 is ambiguous"),
        ("id,parent\nX:1|X:3,X:2\n", 2, "several ids"),
        ("id,relation,parent\na,is_a|part_of,b|c\n", 2, "several relations"),
        ("id,code,parent\na,b,c\n", 1, "'id' and 'code' could each be the id"),
    ],
)
def test_refusals(read, text, line, cause):
    with pytest.raises(InputError, match=cause) as raised:
        read(text, "edges.csv")
    assert raised.value.line == line


def test_the_error_of_a_table_with_no_parents_names_its_columns(read):
    with pytest.raises(InputError, match="found 'id', 'label', 'Oberbegriff'.*--column"):
        read("id,label,Oberbegriff\nX:1,a,X:2\n", "t.csv")


TERMS = 'id,label,parent\nX:1,limb,\nX:2,"arm, left",\n'


@pytest.mark.parametrize(
    ("cell", "parents"),
    [
        ("limb", "X:1"),
        ("Limb", "X:1"),
        ("arm, left", "X:2"),
        ("X:1 ! limb", "X:1"),
        ("X:1|X:2", "X:1 X:2"),
        ("limb | arm, left|", "X:1 X:2"),
        ("limb; arm, left", "X:1 X:2"),
        ("X:1,X:2", "X:1 X:2"),
        ("X:1;X:9", "X:1 X:9"),
        ("X:1 X:2", "X:1 X:2"),
        ("X:1\nX:2", "X:1 X:2"),
        ("['X:1', 'X:2']", "X:1 X:2"),
        ("[]", ""),
        ("http://x.org/a,b", "http://x.org/a,b"),
    ],
)
def test_parents_in_a_cell(read, cell, parents):
    ontology = read(f'{TERMS}X:3,hand,"{cell}"\n')
    assert ontology.axioms.items == [("SubClassOf", "X:3", each) for each in parents.split()]
    assert ontology.warnings == []


@pytest.mark.parametrize(
    ("text", "edges", "labels"),
    [
        ("id,parent,Parent 2,parent.3\na,b,c,d", "ab ac ad", {}),
        ("id,parent,parent\na,b,c", "ab ac", {}),
        ("child,child_id,parent,parent_id\nA,a,B,b", "ab", {"a": "A", "b": "B"}),
        ("id,term,parent name\na,A,B\nb,B,", "ab", {"a": "A", "b": "B"}),
        ("id,code,parent code\n1,a,b", "ab", {}),
        ('id,"the\nnote","parent\nid"\na,,b', "ab", {}),
        ("name,parent\na,b", "ab", {}),
        ("id,subject,predicate,object\ne1,a,biolink:subclass_of,b", "ab", {}),
        ("child,type,parent\na,is_a,b\nb,part_of,c", "ab", {}),
        ("child,relation,parent\na,,b\nc,skos:narrower,b", "ab bc", {}),
        ("id,parent\n1,\n2,1.0\n3,2.0", "21 32", {}),
        ("Text\n```md\n| id | parent |\n|:--|--|\n| a | b |\n```\nMore, text", "ab", {}),
        ("```\nX:1,X:2\n```", [("X:1", "X:2")], {}),
        ('id\tlabel\tparent\na\t"Big" toe\tb', "ab", {"a": '"Big" toe'}),
        ('id,label,parent\na,"one\n# two",b', "ab", {"a": "one\n# two"}),
        ("id,parent\nID,US\nUS,NA\nNA,", [("ID", "US"), ("US", "NA")], {}),
        ("id,parent\n250.01,250.0\n250.1,250\n250,", [("250.01", "250.0"), ("250.1", "250")], {}),
    ],
)
def test_layouts(read, text, edges, labels):
    ontology = read(text)
    wanted = list(map(tuple, edges.split())) if isinstance(edges, str) else edges
    assert sorted(ontology.facts.table("is_a")) == wanted
    assert ontology.terms.labels == labels


def test_a_very_long_cell(read):
    ontology = read(f"id,definition,parent\na,{'x' * 300_000},b\n")
    assert ontology.annotations.values == ["x" * 300_000]


def test_definitions_synonyms_and_obsolescence(read):
    ontology = read(
        "Class ID,Preferred Label,Synonyms,Definitions,Obsolete,Parents,exact synonym\n"
        "X:1,limb,leg|arm,One.|Two.,FALSE,,member\nX:2,limb,,,true,,\nX:3,arm,,,,limb,\n"
    )
    assert ontology.axioms.items == [("SubClassOf", "X:3", "X:1")]
    assert {row for row in ontology.facts.table("annotation") if row[1] != "rdfs:label"} == {
        ("X:1", "IAO:0000115", "One."),
        ("X:1", "IAO:0000115", "Two."),
        ("X:1", "oboInOwl:hasRelatedSynonym", "leg"),
        ("X:1", "oboInOwl:hasRelatedSynonym", "arm"),
        ("X:1", "oboInOwl:hasExactSynonym", "member"),
        ("X:2", "owl:deprecated", "true"),
    }


def test_an_export_of_robot(read):
    ontology = read(
        "ID,LABEL,SubClass Of,Equivalent Class,Type\nX:9,part of,,,Object property\n"
        "X:1,body part,,,Class\nX:2,arm,'part of' some 'body part'|body part,,Class\n"
        "X:3,hand,,'body part' and ('part of' some arm),Class\n"
    )
    part = "ObjectSomeValuesFrom", "X:9"
    assert ontology.axioms.items == [
        ("SubClassOf", "X:2", (*part, "X:1")),
        ("SubClassOf", "X:2", "X:1"),
        ("EquivalentClasses", "X:3", ("ObjectIntersectionOf", "X:1", (*part, "X:2"))),
    ]
    assert list(ontology.declared["Class"]) == ["X:1", "X:2", "X:3"]


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("id,note,parent,empty,\na,x,b,,y", 1, "ignored 2 columns: 'note', number 5;"),
        ("Terms\nid,parent\na,b", 1, "ignored 1 row above the header"),
        ("id,parent\na,b\n#1,b\n# a remark", 3, "ignored 1 row that a # makes a comment"),
        ("```\nid,parent\na,b\n```\nc,d", 5, "ignored 1 line after the table"),
        ("id,label,parent\nX:1,a,lmb", 2, "'lmb' is no term's id or label"),
        ("id,parent\na,\nb,a; c", 3, "'a; c' is read as one term"),
        ("id,label,parent\na,b,\nb,c,\nd,e,b", 4, "'b' is read as an id, though it is the label"),
        ("id;parent\n2;250,1", 2, "'250,1' is read as one term"),
        ("id,parent,obsolete\na,b,maybe", 2, "'maybe' is neither true nor false"),
        ('id,definition,parent\na,"x,b\nc,y,d\ne,z",f', 2, "a quoted cell holds a line"),
        ("id,parent id,parent\na,b|c,B|C\nd,b|c,B|C", 2, "ignored the parents' labels"),
        ("child,relation,parent\na,PAR,b", 1, "no row is an is-a"),
    ],
)
def test_what_is_left_out_or_doubtful_is_said_once(read, text, line, said):
    (warning,) = read(text).warnings
    assert f"edges.txt:{line}: {said}" in warning


def test_labels_and_relations_of_other_files(tmp_path):
    (tmp_path / "t.csv").write_text("child,relation,parent\nhand,part_of,arm\nX:3,is a,arm\n")
    (tmp_path / "o.ttl").write_text(
        "@prefix X: <http://x.org/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n"
        "X:1 rdfs:label 'arm' . X:2 rdfs:label 'hand' . X:9 rdfs:label 'part of' .\n"
    )
    ontology = ontologic.load(tmp_path / "t.csv", tmp_path / "o.ttl")
    assert list(ontology.facts.table("relation")) == [("X:2", "X:9", "X:1")]
    assert list(ontology.facts.table("is_a")) == [("X:3", "X:1")]
    assert ontology.prefixes.expand("X:3") == "http://x.org/3"


def test_columns_are_named_alike_everywhere_and_are_in_the_cache_key(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "t.csv").write_text("Nr,Over,Under,parent\na,b,c,d\n")
    for heading, parent in ("Over", "b"), ("under", "c"):
        ontology = ontologic.load("t.csv", column={"id": "Nr", "parent": heading})
        assert list(ontology.facts.table("is_a")) == [("a", parent)]
    query = "query", "t.csv", "--show", "is_a", "--format", "tsv"
    assert "a\tb" in cli(*query, "--column", "child=Nr", "--column", "parent=Over").out
    (tmp_path / "ontologic.toml").write_text('[load]\ncolumn = ["id=Nr", "parent=Under"]\n')
    assert "a\tc" in cli(*query).out
    assert "did you mean parent?" in cli(*query, "--column", "parnt=Over").err
    assert "did you mean Over?" in cli(*query, "--column", "id=Nr", "--column", "label=Ovr").err


def test_mistakes_are_warnings_unless_the_check_is_named(tmp_path):
    (tmp_path / "t.csv").write_text(f"{TERMS}X:1,leg,\nX:3,,X:9\n")
    found = {(f.rule, f.severity, f.line) for f in ontologic.check(tmp_path / "t.csv")}
    rules = {"multiple-labels": 4, "unlabelled-row": 5, "dangling-reference": 5}
    assert found == {(rule, "warning", line) for rule, line in rules.items()}
    assert ontologic.check(tmp_path / "t.csv", only="multiple-labels").fails()
    (tmp_path / "t.csv").write_text("child,parent\na,b\n")
    assert list(ontologic.check(tmp_path / "t.csv")) == []
