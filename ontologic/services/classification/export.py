"""A taxonomy as OWL axioms, and as an ontology for the writers."""

from collections.abc import Iterator

from ontologic.facts.el.relations import BOTTOM_DATA_ROLE, BOTTOM_ROLE
from ontologic.ontology.axioms import Axioms
from ontologic.ontology.model import LABEL, NOTHING, THING, Axiom, Ontology
from ontologic.services.classification.taxonomy import Taxonomy


def inferred_axioms(taxonomy: Taxonomy) -> Iterator[Axiom]:
    """The axioms that state a taxonomy."""
    if not taxonomy.consistent:
        yield "SubClassOf", THING, NOTHING
    yield from (("SubClassOf", *pair) for pair in taxonomy.pairs("parents"))
    for one, other in taxonomy.pairs("equivalents"):
        if one < other or other == THING:
            yield "EquivalentClasses", one, other
    yield from (("EquivalentClasses", name, NOTHING) for name in taxonomy.unsatisfiable)
    data = {name for name, kind in _properties(taxonomy) if kind == "DataProperty"}
    for one, other in taxonomy.pairs("property_parents"):
        yield "SubDataPropertyOf" if one in data else "SubObjectPropertyOf", one, other
    for one, other in taxonomy.pairs("property_equivalents"):
        if one < other:
            yield f"Equivalent{'Data' if one in data else 'Object'}Properties", one, other
    for name in taxonomy.names("empty_properties"):
        if name not in (BOTTOM_ROLE, BOTTOM_DATA_ROLE):
            kind, bottom = ("Data", BOTTOM_DATA_ROLE) if name in data else ("Object", BOTTOM_ROLE)
            yield f"Equivalent{kind}Properties", name, bottom
    yield from (("ClassAssertion", kind, name) for name, kind in taxonomy.pairs("types"))


def inferred_ontology(taxonomy: Taxonomy, with_stated: bool) -> Ontology:
    """The inferred view with declarations and labels, or added to all that was stated."""
    stated = taxonomy.ontology
    view = _like(taxonomy)
    if with_stated:
        view.documents, view.annotations = stated.documents, stated.annotations
        view.axioms = stated.axioms.copy()
    else:
        view.annotations = stated.annotations.select({LABEL})
    known = set(view.axioms.items)
    for axiom in inferred_axioms(taxonomy):
        if axiom not in known:
            view.axioms.add(axiom, 0)
    return view


def released_ontology(taxonomy: Taxonomy) -> Ontology:
    """All that was stated, with the inferred edges as its released view."""
    stated = taxonomy.ontology
    view = _like(taxonomy)
    view.documents, view.annotations = stated.documents, stated.annotations
    view.axioms, view.released = stated.axioms, Axioms()
    for axiom in inferred_axioms(taxonomy):
        if axiom[0].startswith("Sub"):
            view.released.add(axiom, 0)
    return view


def _properties(taxonomy: Taxonomy) -> Iterator[tuple[str, str]]:
    return ((str(name), str(kind)) for name, kind in taxonomy.ontology.facts.table("el_property"))


def _like(taxonomy: Taxonomy) -> Ontology:
    """An ontology that declares the same entities, and those that were only mentioned."""
    stated, view = taxonomy.ontology, Ontology()
    view.prefixes, view.aliases = stated.prefixes, stated.aliases
    view.declared = {kind: dict(names) for kind, names in stated.declared.items()}
    for name, kind in [*((name, "Class") for name in taxonomy.classes), *_properties(taxonomy)]:
        if not name.startswith("owl:"):
            view.declared[kind].setdefault(name, 0)
    return view
