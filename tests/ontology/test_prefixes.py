import json

import pytest

from ontologic.ontology.prefixes import OBO, Prefixes


@pytest.mark.parametrize(
    "name", ["GO:1", "a b/c", "12", "NIF_x:a_1", "x:a b", "owl:Thing", "a:b:c"]
)
def test_an_id_keeps_its_spelling_and_has_an_iri(name):
    prefixes = Prefixes()
    assert prefixes.adopt(name) == name
    assert " " not in prefixes.expand(name)
    assert prefixes.contract(prefixes.expand(name)) == name


def test_a_later_prefix_does_not_change_what_a_name_means():
    prefixes = Prefixes()
    prefixes.adopt("GO:1")
    prefixes.declare("GO", "http://example.org/")
    assert prefixes.expand("GO:1") == f"{OBO}GO_1"
    assert prefixes.contract("http://example.org/1") != "GO:1"


def test_saved_prefixes_give_the_same_names():
    prefixes, restored = Prefixes(), Prefixes()
    prefixes.contract("http://example.org/early")
    prefixes.declare("ex", "http://example.org/")
    prefixes.contract("http://example.org/late")
    prefixes.bind("part_of", f"{OBO}t#part_of")
    restored.restore(json.loads(json.dumps(prefixes.saved())))
    assert {iri: restored.contract(iri) for iri in prefixes.names} == prefixes.names
