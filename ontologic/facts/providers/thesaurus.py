"""Statements in SKOS, whether they were read as annotations or, with its schema, as axioms."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import IRI, Ontology
from ontologic.ontology.places import Place

INPUTS = (
    Input(
        "skos_link",
        ("Term", "Property", "Other"),
        'SKOS: a link, such as "skos:related". Broader and narrower concepts are in is_a.',
    ),
    Input(
        "skos_text",
        ("Term", "Property", "Text", "Type"),
        "SKOS: a label, also in SKOS-XL, a notation or a note. Type is a language or a datatype.",
    ),
    Input("stated_type", ("Individual", "Class"), "A named class assertion.", public=False),
)

_XL = "http://www.w3.org/2008/05/skos-xl#"
_XL_LABELS = {_XL + name: f"skos:{name}" for name in ("prefLabel", "altLabel", "hiddenLabel")}


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The links and texts of SKOS properties, and the classes of individuals."""
    statements, expand = list(_statements(ontology)), cache(ontology.prefixes.expand)
    forms = defaultdict(list)
    for subject, key, value, kind, _ in statements:
        if expand(key) == _XL + "literalForm":
            forms[subject].append((value, kind))
    links: list[str | Place] = []
    texts: list[str | Place] = []
    types: list[str | Place] = []
    for subject, key, value, kind, place in statements:
        if subject.startswith("_:"):
            continue
        if key == "rdf:type":
            types += subject, value, place
        elif key.startswith("skos:") and kind == IRI:
            links += subject, key, value, place
        elif key.startswith("skos:"):
            texts += subject, key, value, kind, place
        elif plain := _XL_LABELS.get(expand(key)):
            texts += [field for form in forms[value] for field in (subject, plain, *form, place)]
    return {
        "skos_link": placed_table(symbols, links, 3),
        "skos_text": placed_table(symbols, texts, 4),
        "stated_type": placed_table(symbols, types, 2),
    }


def _statements(ontology: Ontology) -> Iterator[tuple[str, str, str, str, Place]]:
    """The subject, property, value, type and place of each annotation and assertion."""
    yield from zip(*ontology.annotations.columns(), ontology.annotations.places, strict=True)
    plain = ontology.facts.plain
    for axiom, place in zip(plain.others, plain.other_places, strict=True):
        match axiom:
            case "ClassAssertion", str(kind), subject:
                yield subject, "rdf:type", kind, IRI, place
            case "ObjectPropertyAssertion", str(key), subject, value:
                yield subject, key, value, IRI, place
            case "DataPropertyAssertion", key, subject, (_, value, kind):
                yield subject, key, value, kind, place
