"""Whatever is done to a file, it is read into well-formed axioms or refused with a message."""

import os
import random
import re

import pyoxigraph
import pytest

from ontologic.ontology.owl.manchester_expression import parse_expression
from ontologic.ontology.owl.render import manchester
from ontologic.support.errors import InputError, UsageError
from tests.adapters.readers.owl.support import EVERY_CONSTRUCT, as_owl_xml, read, written

ROUNDS = int(os.environ.get("ONTOLOGIC_TEST_ROUNDS", 100))
READERS = {
    "functional": "functional",
    "manchester": "manchester",
    "owlxml": "owlxml",
    "turtle": "rdf",
    "nt": "rdf",
    "rdf": "rdf",
}


@pytest.fixture(scope="module")
def zoo():
    return read(EVERY_CONSTRUCT.read_text(encoding="utf-8"))


def sample(zoo, syntax):
    if syntax == "manchester":
        return EVERY_CONSTRUCT.with_suffix(".omn").read_text(encoding="utf-8")
    if syntax == "owlxml":
        return as_owl_xml(zoo)
    if syntax in ("functional", "turtle"):
        return written(zoo, syntax)
    triples = pyoxigraph.parse(written(zoo, "turtle"), pyoxigraph.RdfFormat.TURTLE)
    text = pyoxigraph.serialize(
        triples, format=pyoxigraph.RdfFormat.from_extension(syntax)
    ).decode()
    labels = {}
    return re.sub(
        "[0-9a-f]{26,}", lambda found: f"b{labels.setdefault(found[0], len(labels))}", text
    )


def damaged(text, rng):
    parts = re.split(rng.choice([r"(\s)", r"(\W)", r"(\n)", r'(")', r"(<[^<>]*>)"]), text)
    for _ in range(rng.randint(1, 3)):
        noise = rng.choice(["", "_:x", "()", "é", *"()<>[]{}\"'\\#&;:,.^@\t\r\n0"])
        position = rng.randrange(len(parts))
        parts[position] = rng.choice([noise, parts[rng.randrange(position % 2, len(parts), 2)]])
    return "".join(parts[: rng.randrange(len(parts))] if rng.random() < 0.05 else parts)


@pytest.mark.parametrize("syntax", READERS)
def test_documents(zoo, syntax):
    text, rng, accepted = sample(zoo, syntax), random.Random(syntax), 0
    assert len(read(text).axioms) == len(zoo.axioms)
    for _ in range(ROUNDS):
        try:
            ontology = read(damaged(text, rng), input_format=READERS[syntax], ignore_imports=True)
        except InputError as error:
            assert error.file == "file0"
            continue
        accepted += 1
        assert all(map(manchester, ontology.axioms.items))
        assert len(read(written(ontology, "functional")).axioms) == len(ontology.axioms)
    assert 0 < accepted < ROUNDS


def test_expressions(zoo):
    rng = random.Random(0)
    texts = [manchester(axiom[2]) for axiom in zoo.axioms.items if axiom[0] == "SubClassOf"]
    for _ in range(ROUNDS * 5):
        try:
            assert manchester(
                parse_expression(damaged(" and ".join(rng.sample(texts, 2)), rng), zoo)
            )
        except UsageError as error:
            assert str(error).endswith("^")
