"""Logical clauses as OWL axioms. A flaw here is an error."""

from collections.abc import Callable

from ontologic.ontology.model import IRI, Annotation, Axiom, Expression, Ontology, WrittenClause
from ontologic.ontology.places import Place

from .annotations import AnnotationDecoder
from .tags import BOOLEAN, CHARACTERISTICS
from .values import Flaw, Qualifiers, words

_LOGICAL_QUALIFIERS = frozenset(
    {"cardinality", "minCardinality", "maxCardinality", "all_some", "all_only"}
    | {"gci_relation", "gci_filler"}
)
_CLASS_AXIOMS = {
    "is_a": "SubClassOf",
    "equivalent_to": "EquivalentClasses",
    "disjoint_from": "DisjointClasses",
}
_DEFINITIONS = {"intersection_of": "ObjectIntersectionOf", "union_of": "ObjectUnionOf"}
_PROPERTY_AXIOMS = {
    "is_a": "SubObjectPropertyOf",
    "equivalent_to": "EquivalentObjectProperties",
    "disjoint_from": "DisjointObjectProperties",
    "inverse_of": "InverseObjectProperties",
    "domain": "ObjectPropertyDomain",
    "range": "ObjectPropertyRange",
}
_METADATA_AXIOMS = {
    "is_a": "SubAnnotationPropertyOf",
    "domain": "AnnotationPropertyDomain",
    "range": "AnnotationPropertyRange",
}


class LogicTranslator:
    """Translates logical clauses, such as `is_a`, into axioms.

    `translate[stanza kind](subject, tag, value, place)` adds what one clause says.
    """

    def __init__(self, ontology: Ontology, decoder: AnnotationDecoder) -> None:
        self.ontology = ontology
        self.names = decoder.names
        self.decoder = decoder
        self.class_level: set[str] = set()
        self.metadata = ontology.declared["AnnotationProperty"]
        self.translate: dict[str, Callable[[str, str, str, Place], None]] = {
            "Term": self._term,
            "Typedef": self._typedef,
            "Instance": self._instance,
        }
        self._definitions: dict[
            tuple[Expression, str], tuple[Place, list[Expression], list[tuple[str, str]]]
        ] = {}

    def finish(self) -> None:
        """Adds the definitions, whose clauses may be spread over several stanzas."""
        for (subject, tag), (place, operands, qualifiers) in self._definitions.items():
            whole: Expression = (_DEFINITIONS[tag], *operands)
            if len(operands) == 1:
                self.ontology.warn(place, f"a single {tag} is read as equivalent_to")
                whole = operands[0]
                name = subject if isinstance(subject, str) else subject[1]
                self.ontology.clauses.append(WrittenClause(name, tag, "", place))
            self._add(("EquivalentClasses", subject, whole), place, qualifiers)
        self._definitions.clear()

    def _term(self, name: str, tag: str, value: str, place: Place) -> None:
        ids, qualifiers = words(value)
        subject = self._subject(name, dict(qualifiers)) if qualifiers else name
        if tag in _CLASS_AXIOMS:
            self._add((_CLASS_AXIOMS[tag], subject, self._single(ids)), place, qualifiers)
        elif tag == "relationship":
            role, filler = self._pair(ids)
            if role in self.metadata:
                self._annotate(name, (role, filler, IRI), place, qualifiers)
            else:
                restriction = self._restriction(role, filler, qualifiers)
                self._add(("SubClassOf", subject, restriction), place, qualifiers)
        elif tag in _DEFINITIONS:
            _, operands, noted = self._definitions.setdefault((subject, tag), (place, [], []))
            if len(ids) == 1:
                operands.append(self.names[ids[0]])
            else:
                operands.append(self._restriction(*self._pair(ids), qualifiers))
            noted += qualifiers
        else:
            raise Flaw("this tag does not belong in a [Term]")

    def _typedef(self, name: str, tag: str, value: str, place: Place) -> None:
        ids, qualifiers = words(value)
        binary = _METADATA_AXIOMS if name in self.metadata else _PROPERTY_AXIOMS
        if tag in binary:
            self._add((binary[tag], name, self._single(ids)), place, qualifiers)
        elif tag in CHARACTERISTICS:
            truth = " ".join(ids).lower()
            if truth not in ("true", "false"):
                raise _expected("true or false", ids)
            if truth == "true" and name not in self.metadata:
                self._add((CHARACTERISTICS[tag], name), place, qualifiers)
            else:
                self._annotate(name, (f"oboInOwl:{tag}", truth, BOOLEAN), place, qualifiers)
        elif tag == "relationship":
            self._annotate(name, (*self._pair(ids), IRI), place, qualifiers)
        elif tag == "instance_of":
            raise Flaw("this tag does not belong in a [Typedef]")
        elif name in self.metadata or tag in _DEFINITIONS:
            self.ontology.skipped[f"{tag} of a [Typedef], which OWL cannot express"] += 1
        else:
            chain = [name, self._single(ids)] if tag == "transitive_over" else self._chain(ids)
            axiom = ("SubObjectPropertyOf", ("ObjectPropertyChain", *chain), name)
            self._add(axiom, place, qualifiers)

    def _instance(self, name: str, tag: str, value: str, place: Place) -> None:
        ids, qualifiers = words(value)
        if tag == "instance_of":
            self._add(("ClassAssertion", self._single(ids), name), place, qualifiers)
        elif tag == "relationship":
            role, target = self._pair(ids)
            if role in self.metadata:
                self._annotate(name, (role, target, IRI), place, qualifiers)
            else:
                self._add(("ObjectPropertyAssertion", role, name, target), place, qualifiers)
        else:
            raise Flaw("this tag does not belong in an [Instance]")

    def _subject(self, name: str, qualifiers: dict[str, str]) -> Expression:
        ids = [qualifiers[key] for key in ("gci_relation", "gci_filler") if key in qualifiers]
        if not ids:
            return name
        if len(ids) == 1:
            raise Flaw("gci_relation and gci_filler go together")
        return ("ObjectIntersectionOf", name, self._restriction(*self._pair(ids), ()))

    def _restriction(self, role: str, filler: str, qualifiers: Qualifiers) -> Expression:
        some = ("ObjectSomeValuesFrom", role, filler)
        if qualifiers:
            given = dict(qualifiers)
            exact, least, most = (
                _count(given, key) for key in ("cardinality", "minCardinality", "maxCardinality")
            )
            if exact:
                return ("ObjectExactCardinality", exact, role, filler)
            if 0 in (exact, most):
                return ("ObjectAllValuesFrom", role, ("ObjectComplementOf", filler))
            bounds = (("ObjectMinCardinality", least), ("ObjectMaxCardinality", most))
            operands: list[Expression] = [
                (kind, n, role, filler) for kind, n in bounds if n is not None
            ]
            if not operands and given.get("all_only") == "true":
                operands = [some] if given.get("all_some") == "true" else []
                operands.append(("ObjectAllValuesFrom", role, filler))
            if operands:
                return operands[0] if len(operands) == 1 else ("ObjectIntersectionOf", *operands)
        return ("ObjectHasValue", role, filler) if role in self.class_level else some

    def _single(self, ids: list[str]) -> str:
        if len(ids) != 1:
            raise _expected("one id", ids)
        return self.names[ids[0]]

    def _pair(self, ids: list[str]) -> tuple[str, str]:
        if len(ids) != 2:
            raise _expected("a relation and an id", ids)
        return self.names[ids[0]], self.names[ids[1]]

    def _chain(self, ids: list[str]) -> list[str]:
        if len(ids) < 2:
            raise _expected("two relations", ids)
        return [self.names[each] for each in ids]

    def _add(self, axiom: Axiom, place: Place, qualifiers: Qualifiers) -> None:
        self.ontology.axioms.add(axiom, place, self._notes(qualifiers) if qualifiers else ())

    def _annotate(self, name: str, note: Annotation, place: Place, qualifiers: Qualifiers) -> None:
        self.ontology.annotations.add(name, note, place, self._notes(qualifiers))

    def _notes(self, qualifiers: Qualifiers) -> tuple[Annotation, ...]:
        plain = [pair for pair in qualifiers if pair[0] not in _LOGICAL_QUALIFIERS]
        return self.decoder.of_qualifiers(list(dict.fromkeys(plain)))


def _expected(what: str, ids: list[str]) -> Flaw:
    return Flaw(f"expected {what}, not {' '.join(ids)[:60]!r}" if ids else f"expected {what}")


def _count(qualifiers: dict[str, str], key: str) -> int | None:
    text = qualifiers.get(key)
    if text is not None and not (text.isdecimal() and len(text) < 10):
        raise Flaw(f"{key} must be a whole number, not {text[:40]!r}")
    return None if text is None else int(text)
