"""Hierarchies that are very deep or very wide."""

from ontologic.knowledge.base import KnowledgeBase
from ontologic.reports.taxonomy.text import tree_lines
from ontologic.services.classification.classify import classify
from tests.services.classification.support import ontology_of


def taxonomy_of(axioms):
    relations = ["parents", "equivalents", "unsatisfiable"]
    return classify(KnowledgeBase(ontology_of(axioms)), relations)


def test_a_chain_5000_deep():
    edges = {(f"c:{n + 1}", f"c:{n}") for n in range(5000)}
    taxonomy = taxonomy_of([("SubClassOf", *edge) for edge in edges])
    assert set(taxonomy.table("parents")) == edges
    assert list(tree_lines(taxonomy, str, [], None))[-1] == "  " * 5000 + "c:5000"


def test_a_deep_chain_that_is_all_inferred():
    steps = range(500)
    axioms = [("SubClassOf", f"c:{n + 1}", f"c:{n}") for n in steps[:-1]]
    axioms += [
        ("EquivalentClasses", f"d:{n}", ("ObjectSomeValuesFrom", "r", f"c:{n}")) for n in steps
    ]
    expected = {(f"{kind}:{n + 1}", f"{kind}:{n}") for kind in "cd" for n in steps[:-1]}
    assert set(taxonomy_of(axioms).table("parents")) == expected


def test_a_parent_with_200000_children():
    edges = {(f"c:{n}", "c:parent") for n in range(200_000)}
    assert set(taxonomy_of([("SubClassOf", *edge) for edge in edges]).table("parents")) == edges
