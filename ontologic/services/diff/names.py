"""Gives two versions the same name for each IRI, whatever prefixes their files declare."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ontologic.ontology.annotations import Coded
from ontologic.ontology.axioms import Axioms
from ontologic.ontology.model import IRI, Annotation, Ontology
from ontologic.ontology.owl.grammar import LITERAL
from ontologic.support.arrays import first_uses, marked


def in_names_of(old: Ontology, new: Ontology) -> Ontology:
    """The old ontology itself if the names agree, or else a copy with the new one's."""
    if old.prefixes.names_like(new.prefixes):
        return old
    taken = _names(new)
    by_iri = {new.prefixes.expand(name): name for name in taken}
    iris = {name: old.prefixes.expand(name) for name in _names(old)}
    names = {name: by_iri.get(iri, iri if name in taken else name) for name, iri in iris.items()}
    renaming = {name: other for name, other in names.items() if name != other}
    if not renaming:
        return old
    copy = _renamed(old, renaming)
    copy.prefixes.restore(old.prefixes.saved())
    copy.prefixes.bound |= {other: iris[name] for name, other in renaming.items()}
    copy.prefixes.names |= {iris[name]: other for name, other in renaming.items()}
    return copy


def _names(ontology: Ontology) -> set[str]:
    names = set(map(str, ontology.facts.table("entity").column(0)))
    nested = set(ontology.axioms.annotations.values())
    for part in ontology.annotations.coded():
        subjects, properties, values, types = part.columns
        is_name = marked(types.texts, IRI.__eq__)[types.numbers]
        for column in subjects, properties, types, Coded(values.texts, values.numbers[is_name]):
            names.update(Coded(column.texts, first_uses(column.numbers)).rows())
        nested.update(part.own(False).values())
    for annotations in *nested, *(each.annotations for each in ontology.documents):
        for name, value, kind in annotations:
            names.update((name, value if kind == IRI else kind))
    for axiom in ontology.axioms.items:
        if "Annotation" in axiom[0]:
            names.update(axiom[1:])
    return {name for name in names if name != IRI and not name.startswith(("@", "_:"))}


def _renamed(ontology: Ontology, renaming: Mapping[str, str]) -> Ontology:
    def name(given: str) -> str:
        return renaming.get(given, given)

    def expression(item: Any) -> Any:
        if type(item) is not tuple:
            return name(item)
        if item[0] == LITERAL:
            return *item[:2], name(item[2])
        return item[0], *map(expression, item[1:])

    def annotation(given: Annotation) -> Annotation:
        return name(given[0]), name(given[1]) if given[2] == IRI else given[1], name(given[2])

    def axioms(given: Axioms) -> Axioms:
        result = Axioms()
        for number, axiom in enumerate(given.items):
            own = tuple(map(annotation, given.annotations.get(number, ())))
            result.add(expression(axiom), given.places[number], own)
        return result

    copy, notes = Ontology(), ontology.annotations
    for field in "warnings", "skipped", "language", "logic", "prefers_released", "release":
        setattr(copy, field, getattr(ontology, field))
    copy.documents = [
        replace(each, annotations=list(map(annotation, each.annotations)))
        for each in ontology.documents
    ]
    copy.declared = {
        kind: {name(each): place for each, place in places.items()}
        for kind, places in ontology.declared.items()
    }
    copy.axioms, copy.released = axioms(ontology.axioms), axioms(ontology.released)
    for row, (subject, *given) in enumerate(zip(*notes.columns(), strict=True)):
        own = tuple(map(annotation, notes.annotations.get(row, ())))
        copy.annotations.add(name(subject), annotation(tuple(given)), notes.places[row], own)  # type: ignore[arg-type]
    copy.aliases = {alias: name(each) for alias, each in ontology.aliases.items()}
    copy.clauses = [each._replace(subject=name(each.subject)) for each in ontology.clauses]
    return copy
