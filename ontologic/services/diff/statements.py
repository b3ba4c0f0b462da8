"""The axioms and annotations that one version states and the other does not."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import compress, count
from operator import not_
from typing import Any, NamedTuple

from ontologic.ontology.model import IRI, Annotation, Axiom, Location, Ontology
from ontologic.ontology.owl.grammar import LITERAL
from ontologic.ontology.owl.render import functional, manchester
from ontologic.ontology.owl.signature import signature
from ontologic.ontology.places import Place, place_of

ASSERTION, HEADER = "AnnotationAssertion", "Annotation"
_SETS = {
    *("EquivalentClasses", "EquivalentObjectProperties", "EquivalentDataProperties"),
    *("DisjointClasses", "DisjointObjectProperties", "DisjointDataProperties"),
    *("ObjectIntersectionOf", "ObjectUnionOf", "ObjectOneOf"),
    *("DataIntersectionOf", "DataUnionOf", "DataOneOf"),
    *("InverseObjectProperties", "SameIndividual", "DifferentIndividuals", "Body", "Head", ""),
}
# How OBO spelt an id or itself, which converters to OWL write down and say nothing by.
_SPELLING = ("oboInOwl:id", "oboInOwl:hasOBOFormatVersion")


class Change(NamedTuple):
    """An axiom, an annotation or a line of the header that was added or removed."""

    added: bool
    axiom: Axiom
    annotations: tuple[Annotation, ...]  # those on the axiom
    ontology: Ontology  # the version that states it
    place: Place

    @property
    def term(self) -> str | None:
        """The term that it is about, or None for the header."""
        kind, *parts = self.axiom
        if kind in (HEADER, "Import", "Ontology"):
            return None
        if kind.endswith("Assertion"):
            parts = parts[1:]
        named = (each for each in parts if isinstance(each, str))
        return next(named, None) or next((name for _, name in signature(self.axiom)), None)

    @property
    def location(self) -> Location:
        return self.ontology.locate(self.place)

    @property
    def functional(self) -> str:
        """It in OWL functional syntax."""
        own = (_as_axiom(each) for each in self.annotations)
        return functional((self.axiom[0], *own, *self.axiom[1:]))

    @property
    def text(self) -> str:
        """It in Manchester syntax, with labels. An annotation goes without its subject."""
        labels = self.ontology.terms.labels

        def pair(axiom: Axiom) -> str:
            return f"{manchester(axiom[1], labels)} {manchester(axiom[-1], labels)}"

        is_pair = self.axiom[0] in (ASSERTION, HEADER)
        text = pair(self.axiom) if is_pair else manchester(self.axiom, labels)
        own = ", ".join(pair(_as_axiom(each)) for each in self.annotations)
        return f"{text} {{{own}}}" if own else text


class Stated(NamedTuple):
    """What just one version states. `logical` has those, by number, whose logic the other lacks."""

    changes: list[Change]
    logical: dict[int, Change]


def stated_changes(old: Ontology, new: Ontology) -> tuple[Stated, Stated]:
    """What was removed, and what was added."""
    versions = old, new
    results = Stated([], {}), Stated([], {})
    axioms = [_with_annotations(each.axioms.items, each.axioms.annotations) for each in versions]
    bare = _unshared([each.axioms.items for each in versions], _canonical, _start)
    annotated = _unshared(axioms, _statement_key, lambda each: _start(each[0]))
    notes = [_assertions(each) for each in versions]
    asserted = _unshared(notes, _assertion_key, _subject)
    headers = [dict(_header(each)) for each in versions]
    for added, (ontology, (changes, logical)) in enumerate(zip(versions, results, strict=True)):
        found: list[tuple[Axiom, tuple[Annotation, ...] | None, Place]] = [
            (line, (), place)
            for line, place in headers[added].items()
            if line not in headers[not added]
        ]
        places = ontology.axioms.places
        found += [(*axioms[added][n], places[n]) for n in annotated[added]]
        for row in asserted[added]:
            subject, name, value, kind, own = notes[added][row]
            if name not in _SPELLING:
                axiom = ASSERTION, name, subject, _value(value, kind)
                found.append((axiom, own, ontology.annotations.places[row]))
        once = {(axiom, own): place for axiom, own, place in reversed(found)}
        changes += (
            Change(bool(added), axiom, own or (), ontology, place)
            for (axiom, own), place in reversed(once.items())
        )
        for n in bare[added]:
            axiom, own = axioms[added][n]
            logical[n] = Change(bool(added), axiom, own or (), ontology, places[n])
    return results


def _unshared(
    versions: Sequence[Sequence[Any]],
    key: Callable[[Any], Hashable],
    group: Callable[[Any], Hashable],
) -> list[list[int]]:
    """For each of two lists, the positions of the items whose key the other does not have.

    Keys are slow, so they are made only for what is not in both lists as it is, and for the items
    of the same `group`, which alone can have the same key.
    """
    result = []
    for own, other in versions, versions[::-1]:
        left = list(compress(count(), map(not_, map(set(other).__contains__, own))))
        groups = {group(own[at]) for at in left}
        near = compress(other, map(groups.__contains__, map(group, other))) if left else ()
        keys = set(map(key, near))
        result.append([at for at in left if key(own[at]) not in keys])
    return result


def _start(axiom: Axiom) -> Hashable:
    return axiom[1] if axiom[0] == "SubClassOf" and type(axiom[1]) is str else None


def _subject(row: tuple[Any, ...]) -> Hashable:
    return None if row[0][:2] == "_:" else row[0]


def _canonical(item: Any) -> Hashable:
    """An axiom or expression, less the order of its sets and the names of anonymous individuals."""
    if type(item) is not tuple:
        return "_:" if type(item) is str and item.startswith("_:") else item
    if item[0] == LITERAL:
        return item
    parts = list(map(_canonical, item[1:]))
    if item[0] == "DisjointUnion":
        return item[0], parts[0], frozenset(parts[1:])
    return (item[0], frozenset(parts)) if item[0] in _SETS else (item[0], *parts)


def _statement_key(statement: tuple[Axiom, tuple[Annotation, ...] | None]) -> Hashable:
    return _canonical(statement[0]), _annotations_key(statement[1])


def _assertion_key(row: tuple[Any, ...]) -> Hashable:
    subject, name, value, kind, own = row
    return _canonical(subject), name, _canonical(_value(value, kind)), _annotations_key(own)


def _annotations_key(own: tuple[Annotation, ...] | None) -> Hashable:
    return own and frozenset(_canonical(_as_axiom(each)) for each in own)


def _with_annotations(
    axioms: Sequence[Axiom], own: dict[int, tuple[Annotation, ...]]
) -> list[tuple[Axiom, tuple[Annotation, ...] | None]]:
    return list(zip(axioms, map(own.get, count()), strict=False))


def _assertions(ontology: Ontology) -> list[tuple[Any, ...]]:
    notes = ontology.annotations
    return list(zip(*notes.columns(), map(notes.annotations.get, count()), strict=False))


def _header(ontology: Ontology) -> Iterator[tuple[Axiom, Place]]:
    for number, document in enumerate(ontology.documents):
        if iris := list(filter(None, (document.iri, document.version_iri))):
            yield ("Ontology", *iris), place_of(number)
        for iri, line in document.imports:
            yield ("Import", iri), place_of(number, line)
        for each in document.annotations:
            if each[0] not in _SPELLING:
                yield _as_axiom(each), place_of(number)


def _as_axiom(annotation: Annotation) -> Axiom:
    return HEADER, annotation[0], _value(*annotation[1:])


def _value(value: str, kind: str) -> str | tuple[str, str, str]:
    return value if kind == IRI else (LITERAL, value, kind)
