import pytest

from ontologic import load
from tests.adapters.readers.owl.support import read, statements, written

pytestmark = pytest.mark.corpus


def test_the_syntaxes_of_one_module_agree(data):
    functional, xml, turtle = (
        statements(load(data / f"formats/go-nucleus.{end}")) for end in ("ofn", "owl", "owl.ttl")
    )
    assert xml == turtle
    # The files themselves spell the property of three axiom annotations differently.
    assert (functional - xml).total() == 3
    assert {statement for statement, _ in functional} == {statement for statement, _ in xml}


@pytest.mark.parametrize(
    ("name", "axioms", "assertions"),
    [
        ("CoreOntology.ofn", 1305, 4642),
        ("cl-edit.ofn", 6199, 16554),
        ("cl-blood_and_immune_upper_slim.owl", 3667, 12512),
        ("galen-el.nt", 36547, 0),
    ],
)
def test_real_files_load_whole(data, name, axioms, assertions):
    ontology = load(data / f"real/{name}.gz", ignore_imports=True)
    assert (len(ontology.axioms), len(ontology.annotations)) == (axioms, assertions)
    assert not ontology.skipped


@pytest.mark.parametrize("writer", ["functional", "turtle"])
def test_an_obo_file_survives_being_written(data, writer):
    ontology = load(data / "formats/go-nucleus.obo")
    assert statements(read(written(ontology, writer))).keys() == statements(ontology).keys()
