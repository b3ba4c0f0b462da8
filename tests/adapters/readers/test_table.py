import pytest

import ontologic
from ontologic.support.errors import InputError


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
    ],
)
def test_refusals(read, text, line, cause):
    with pytest.raises(InputError, match=cause) as raised:
        read(text, "edges.csv")
    assert raised.value.line == line
