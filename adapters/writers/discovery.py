"""Writes Discovery JSON: stated axioms under their entities, and the inferred view as `IsA`."""

import json
import warnings
from collections import Counter
from typing import Any, BinaryIO

from ontologic.loading.protocols import Writer
from ontologic.ontology.model import (
    IRI,
    NOTHING,
    STRING,
    THING,
    Annotation,
    Axiom,
    Expression,
    Ontology,
)
from ontologic.ontology.owl.render import functional
from ontologic.ontology.owl.signature import signature
from ontologic.ontology.owl.spelling import PortableNames

from ..readers.discovery import vocabulary
from ..readers.discovery.vocabulary import AXIOMS, BOUNDS, IS_A, LISTS, QUANTIFIERS, SECTIONS
from .owl_header import header_of

Json = dict[str, Any]
_KEY_OF = {
    constructor: (kind, key, follows)
    for kind, keys in AXIOMS.items()
    for key, (constructor, follows) in keys.items()
}
_KIND_OF_IS_A = {constructor: kind for kind, constructor in IS_A.items()}
_LIST_KEYS = {constructor: key for key, constructor in LISTS.items()}
_QUANTIFIER_WORDS = {ending: word for word, ending in QUANTIFIERS.items()}
_SINGLE = {"InversePropertyOf", "IsType"}  # keys that hold one value, not a list


class _NoKeyError(Exception):
    """The format has no key for this, so it is written in functional syntax."""


class DiscoveryWriter(Writer):
    """The writer of Discovery JSON. It warns of what the format cannot hold."""

    def write(self, ontology: Ontology, stream: BinaryIO) -> None:
        document = _Document(ontology)
        text = json.dumps({"Ontology": document.build()}, indent=2, ensure_ascii=False)
        stream.write(text.encode(errors="replace") + b"\n")
        if lost := [f"{what} ({count:,})" for what, count in (+document.left_out).items()]:
            warnings.warn(f"Discovery JSON has no place for: {', '.join(lost)}", stacklevel=2)


class _Document:
    """The JSON of one ontology, built entity by entity."""

    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology
        self.names = PortableNames(ontology.prefixes)
        self.entities: dict[str, dict[str, Json]] = {kind: {} for kind in SECTIONS.values()}
        self.others: list[Json] = []
        self.left_out = Counter[str]()
        self.text_keys = {name: key for key, name in vocabulary.TEXTS.items()} | {
            ontology.prefixes.contract(vocabulary.NAMESPACE + local): key
            for key, local in vocabulary.OWN_TEXTS.items()
        }

    def build(self) -> Json:
        ontology, axioms = self.ontology, self.ontology.axioms
        for kind, names in ontology.declared.items():
            for name in names:
                self._entity(kind, name)
        for axiom in (*axioms.items, *ontology.released.items):
            for kind, name in signature(axiom):
                if name not in (THING, NOTHING) and kind != "Datatype":
                    self._entity(kind, name)
        self._add_annotations()
        for number, axiom in enumerate(axioms.items):
            self._add_axiom(axiom, self._notes(axioms.annotations.get(number, ())))
        self._add_inferred()
        header = header_of(ontology)
        self.left_out["annotations of the ontology"] = len(header.annotations)
        document = {
            "iri": header.iri,
            "EntailmentType": "Inferred" if len(ontology.released) else "Asserted",
            "Namespace": [{"prefix": f"{p}:", "iri": n} for p, n in self.names.namespaces.items()],
            "Import": [iri for iri, _ in header.imports],
            **{key: list(self.entities[kind].values()) for key, kind in SECTIONS.items()},
            vocabulary.OTHER_AXIOMS: self.others,
        }
        return {key: value for key, value in document.items() if value}

    def _name(self, name: Expression) -> str:
        if not isinstance(name, str) or name.startswith("_:"):
            raise _NoKeyError
        return self.names[name].strip("<>")

    def _entity(self, kind: str, name: Expression) -> Json:
        iri = self._name(name)
        return self.entities[kind].setdefault(str(name), {"iri": iri})

    def _annotation(self, annotation: Annotation) -> Json:
        name, value, kind = annotation
        return {
            "Property": self._name(name),
            "Value": self.names[value].strip("<>") if kind == IRI else value,
        }

    def _add_annotations(self) -> None:
        notes = self.ontology.annotations
        self.left_out["annotations of annotations"] = sum(map(len, notes.annotations.values()))
        for subject, *row in zip(
            notes.subjects, notes.properties, notes.values, notes.types, strict=True
        ):
            entity = next((of[subject] for of in self.entities.values() if subject in of), None)
            if entity is None:
                self.left_out["annotations of what is no entity"] += 1
            else:
                self._annotate(entity, (row[0], row[1], row[2]), self.text_keys.get(row[0]))

    def _annotate(self, owner: Json, annotation: Annotation, key: str | None) -> None:
        if annotation[2] not in (IRI, STRING):
            self.left_out["languages and datatypes"] += 1
        if key and key not in owner and annotation[2] != IRI:
            owner[key] = annotation[1]
        else:
            owner.setdefault("Annotation", []).append(self._annotation(annotation))

    def _notes(self, annotations: tuple[Annotation, ...]) -> Json:
        notes: Json = {}
        for each in annotations:
            self._annotate(notes, each, "id" if self.text_keys.get(each[0]) == "id" else None)
        return notes

    def _add_inferred(self) -> None:
        for constructor, child, parent in self.ontology.released.items:
            if isinstance(parent, str):
                kind = _KIND_OF_IS_A[constructor]
                described = self.entities[kind].get(parent, {})
                named = {"name": described["name"]} if "name" in described else {}
                edges = self._entity(kind, child).setdefault("IsA", [])
                edges.append({"iri": self._name(parent), **named})

    def _add_axiom(self, axiom: Axiom, notes: Json) -> None:
        try:
            entity, key, value = self._placed(axiom)
            is_single = key in _SINGLE or value == {}
            if (is_single and key in entity) or (notes and isinstance(value, str)):
                raise _NoKeyError
        except _NoKeyError:
            self.others.append({**notes, "Functional": functional(axiom, self.names.__getitem__)})
            return
        value = value if isinstance(value, str) else notes | value
        if is_single:
            entity[key] = value
        else:
            entity.setdefault(key, []).append(value)

    def _placed(self, axiom: Axiom) -> tuple[Json, str, Json | str]:
        """The entity that an axiom goes under, its key and its value."""
        match axiom:
            case "SubObjectPropertyOf", ("ObjectPropertyChain", *chain), role:
                links = {"Property": list(map(self._name, chain))}
                return self._entity("ObjectProperty", role), "SubPropertyChain", links
            case "ClassAssertion", kind, individual:
                return self._entity("NamedIndividual", individual), "IsType", self._name(kind)
            case "DataPropertyAssertion", role, individual, literal:
                value = {"Property": self._name(role), **self._literal(literal, "Value")}
                return self._entity("NamedIndividual", individual), "PropertyDataValue", value
            case constructor, subject, *rest if constructor in _KEY_OF:
                kind, key, follows = _KEY_OF[constructor]
                if len(rest) == (0 if follows == vocabulary.FLAG else 1):
                    return self._entity(kind, subject), key, self._value(follows, *rest)
        raise _NoKeyError

    def _value(self, follows: str, part: Expression = "") -> Json | str:
        match follows:
            case vocabulary.EXPRESSION:
                return self._expression(part)
            case vocabulary.RANGE:
                return {"DataType": self._name(part)}
            case vocabulary.PROPERTY:
                return {"Property": self._name(part)}
            case vocabulary.NAME:
                return self._name(part)
        return {}

    def _expression(self, expression: Expression) -> Json:
        match expression:
            case str():
                return {"Class": self._name(expression)}
            case constructor, *members if constructor in _LIST_KEYS:
                return {_LIST_KEYS[constructor]: list(map(self._expression, members))}
            case "ObjectComplementOf", operand:
                return {"ComplementOf": self._expression(operand)}
            case "ObjectOneOf", *members:
                return {"ObjectOneOf": list(map(self._name, members))}
            case "ObjectHasValue", role, individual:
                return {"PropertyObject": self._role(role) | {"Individual": self._name(individual)}}
            case "DataHasValue", role, literal:
                return {"PropertyData": self._role(role) | self._literal(literal, "ExactValue")}
        return self._restriction(expression)

    def _restriction(self, expression: Axiom) -> Json:
        constructor, *parts = expression
        family = "Data" if constructor.startswith("Data") else "Object"
        ending = constructor.removeprefix(family).removesuffix("Cardinality")
        if ending in BOUNDS:
            quantity = {ending: parts.pop(0)}
        elif ending in _QUANTIFIER_WORDS:
            quantity = {"Quantification": _QUANTIFIER_WORDS[ending]}
        else:
            raise _NoKeyError
        role, filler = parts
        inner = {"DataType": self._name(filler)} if family == "Data" else self._expression(filler)
        return {f"Property{family}": self._role(role) | quantity | inner}

    def _role(self, role: Expression) -> Json:
        if isinstance(role, str):
            return {"Property": self._name(role)}
        return {"InverseOf": self._name(role[1])}

    def _literal(self, literal: Expression, key: str) -> Json:
        if literal[2].startswith("@"):
            raise _NoKeyError
        return {"DataType": self._name(literal[2]), key: literal[1]}
