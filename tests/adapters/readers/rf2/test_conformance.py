import pytest

from ontologic.datalog.engine import evaluate
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.rules import link
from ontologic.ontology import sctid
from tests.adapters.readers.rf2.support import read, rows

pytestmark = pytest.mark.corpus
EDITIONS = ("int-snapshot", "us-snapshot", "us-delta")


@pytest.fixture
def mini(data):
    return lambda *names: [data / f"conformance/rf2/SnomedCT_MiniRF2_{name}" for name in names]


def derived(ontology, predicate):
    table = evaluate(link([predicate]), ontology.facts, [predicate], RunOptions())[predicate]
    return {tuple(int(name[6:]) for name in row) for row in table}


def test_every_miniature_release_loads(data, mini):
    folders = sorted((data / "conformance/rf2").glob("SnomedCT_*"))
    assert len(folders) == 37
    for folder in folders:
        alone = "_Base_" in folder.name and folder.name.endswith("snapshot")
        ontology = read(*([] if alone else mini("Base_snapshot")), folder)
        assert (sctid.MODEL_COMPONENT, sctid.ROOT) in rows(ontology, "is_a")
        assert (sctid.MODEL_COMPONENT, sctid.ROOT) in rows(ontology, "stated_is_a")
    editions = [data / "conformance/rf2/duplicate-axiom-test" / name for name in EDITIONS]
    assert len(read(*editions).axioms) == 11


def test_general_inclusions_find_the_secondary_diabetes(mini):
    ontology = read(*mini("Base_snapshot", "Secondary_Diabetes_GCI_delta"))
    assert {(100103001, 8801005), (100104001, 8801005)} <= derived(ontology, "inferred_is_a")


def test_stated_relationships_and_the_owl_reference_set_say_the_same(mini):
    old, new = read(*mini("Base_snapshot")), read(*mini("Base_CompleteOwl_snapshot"))
    assert set(old.axioms.items) == set(new.axioms.items)
    assert derived(new, "classified_edge") == rows(new, "released_is_a")


def test_a_concrete_value_replaces_a_concept_that_stood_for_a_number(mini):
    names = "Base_with_Concepts_as_numbers_snapshot", "Concrete_Domain_conversion_delta"
    ontology = read(*mini(*names))
    value = ("DataHasValue", "SCTID:100000001001", ("Literal", "1", "xsd:integer"))
    stated = [axiom[2] for axiom in ontology.axioms.items if axiom[1] == "SCTID:871788009"]
    assert stated == [("ObjectIntersectionOf", "SCTID:138875005", value)]
    assert list(ontology.declared["DataProperty"]) == ["SCTID:100000001001", "SCTID:762706009"]


def test_a_concept_comes_back_when_it_is_reactivated(mini):
    assert (404684003,) in rows(read(*mini("Concept_Inactivation_snapshot")), "obsolete")
    ontology = read(*mini("Concept_Inactivation_snapshot", "Concept_Reactivation_delta"))
    assert (404684003,) in rows(ontology, "class") - rows(ontology, "obsolete")
