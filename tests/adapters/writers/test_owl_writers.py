import pytest
import rdflib

from ontologic.ontology.owl.grammar import MAX_NESTING
from tests.adapters.readers.owl.support import EVERY_CONSTRUCT, read, statements, written

pytestmark = pytest.mark.parametrize("writer", ["functional", "turtle"])


def test_every_constructor_survives(writer):
    ontology = read(EVERY_CONSTRUCT.read_text(encoding="utf-8"))
    copy = read(written(ontology, writer))
    assert statements(copy) == statements(ontology)
    assert not copy.skipped
    for field in ("iri", "version_iri", "annotations"):
        assert getattr(copy.documents[0], field) == getattr(ontology.documents[0], field)
    for kind, names in ontology.declared.items():
        assert copy.declared[kind].keys() == names.keys()


def test_undeclared_properties_keep_their_kind(writer):
    ontology = read("Ontology(SubObjectPropertyOf(<a:r> <a:s>) SubDataPropertyOf(<a:p> <a:q>))")
    assert statements(read(written(ontology, writer))) == statements(ontology)


def test_awkward_ids_stay_single_names(writer):
    ontology = read('child\tparent\nx> . <y\thttp://e/a b"c\nrdfs:a.\tGO:1\n')
    text = written(ontology, writer)
    assert len(read(text).axioms) == 2
    if writer == "turtle":
        assert len(list(rdflib.Graph().parse(data=text)[: rdflib.RDFS.subClassOf :])) == 2


def test_the_deepest_expression_survives(writer):
    depth = MAX_NESTING - 1
    ontology = read(
        f"Ontology(SubClassOf(<a:A> {'ObjectUnionOf(<a:B> ' * depth}<a:C>{')' * depth}))"
    )
    assert read(written(ontology, writer)).axioms.items == ontology.axioms.items
