"""Hierarchies that are very deep or very wide."""

from ontologic.datalog.options import RunOptions
from ontologic.reports.taxonomy.text import tree_lines
from ontologic.services.classification.classify import derive_taxonomy
from tests.services.classification.support import ontology_of


def taxonomy_of(axioms):
    parts = ["parents", "equivalents", "unsatisfiable"]
    return derive_taxonomy(ontology_of(axioms), parts, RunOptions())


def test_a_chain_5000_deep():
    edges = {(f"c:{n + 1}", f"c:{n}") for n in range(5000)}
    taxonomy = taxonomy_of([("SubClassOf", *edge) for edge in edges])
    assert set(taxonomy.parts["parents"]) == edges
    assert list(tree_lines(taxonomy, str, [], None))[-1] == "  " * 5000 + "c:5000"


def test_a_deep_chain_that_is_all_inferred():
    steps = range(500)
    axioms = [("SubClassOf", f"c:{n + 1}", f"c:{n}") for n in steps[:-1]]
    axioms += [
        ("EquivalentClasses", f"d:{n}", ("ObjectSomeValuesFrom", "r", f"c:{n}")) for n in steps
    ]
    expected = {(f"{kind}:{n + 1}", f"{kind}:{n}") for kind in "cd" for n in steps[:-1]}
    assert set(taxonomy_of(axioms).parts["parents"]) == expected


def test_a_parent_with_200000_children():
    edges = {(f"c:{n}", "c:parent") for n in range(200_000)}
    assert set(taxonomy_of([("SubClassOf", *edge) for edge in edges]).parts["parents"]) == edges
