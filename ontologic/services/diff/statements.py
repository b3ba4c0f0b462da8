"""The axioms and annotations that one version states and the other does not."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from itertools import compress, count, filterfalse
from typing import Any, NamedTuple

import numpy as np

from ontologic.ontology.annotations import CodedAssertions
from ontologic.ontology.model import IRI, Annotation, Axiom, Location, Ontology
from ontologic.ontology.owl.grammar import LITERAL
from ontologic.ontology.owl.render import functional, manchester
from ontologic.ontology.owl.signature import signature
from ontologic.ontology.places import Place, place_of
from ontologic.services.diff.conversion import Conversion
from ontologic.support.arrays import Numbering, Numbers, first_equal

ASSERTION, HEADER = "AnnotationAssertion", "Annotation"
_SETS = {
    *("EquivalentClasses", "EquivalentObjectProperties", "EquivalentDataProperties"),
    *("DisjointClasses", "DisjointObjectProperties", "DisjointDataProperties"),
    *("ObjectIntersectionOf", "ObjectUnionOf", "ObjectOneOf"),
    *("DataIntersectionOf", "DataUnionOf", "DataOneOf"),
    *("InverseObjectProperties", "SameIndividual", "DifferentIndividuals", "Body", "Head", ""),
}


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
            parts = parts[1:]  # the class or property comes before the subject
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


def stated_changes(old: Ontology, new: Ontology, conversion: Conversion) -> tuple[Stated, Stated]:
    """What was removed, and what was added."""
    versions = old, new
    headers = _unshared([dict(_header(each, conversion)) for each in versions], _canonical)
    axioms = _unshared(list(map(_axioms, versions)), _axiom_key)
    assertions = _unshared(_unlike_assertions(versions), _assertion_key)

    def stated(added: bool) -> Stated:
        own, other = versions[added], versions[not added]
        logical = _changed_logic(own, other, {axiom for (axiom, _), _ in axioms[added]})
        found = [(line, None, place) for line, place in headers[added]]
        found += [(axiom, notes, place) for (axiom, notes), place in axioms[added]]
        found += [
            ((ASSERTION, name, subject, _value(value, kind)), notes, place)
            for (subject, name, value, kind, notes), place in assertions[added]
            if not conversion.adds(name, subject)
        ]
        changes = [Change(added, axiom, notes or (), own, place) for axiom, notes, place in found]
        first = {each.axiom: each for each in reversed(changes) if each.axiom[0] != ASSERTION}
        return Stated(changes, {number: first[own.axioms.items[number]] for number in logical})

    return stated(False), stated(True)


def _unshared(
    versions: Sequence[Mapping[Any, Place]], key: Callable[[Any], Hashable]
) -> list[list[tuple[Any, Place]]]:
    """For each version, the statements that the other lacks, each with its place.

    Keys are slow, so they are made only for what is not in both versions as it is.
    """
    old, new = versions
    left = [
        {s: key(s) for s in filterfalse(b.__contains__, a)} for a, b in ((old, new), (new, old))
    ]
    shared = set(left[0].values()).intersection(left[1].values())
    return [
        [(each, places[each]) for each, its_key in own.items() if its_key not in shared]
        for own, places in zip(left, versions, strict=True)
    ]


def _changed_logic(own: Ontology, other: Ontology, suspects: set[Axiom]) -> list[int]:
    """The numbers of the suspects that the other version lacks, with whatever annotations."""
    if not suspects:
        return []
    starts = set(map(_start, suspects))
    known = {_canonical(each) for each in other.axioms.items if _start(each) in starts}
    changed = {each for each in suspects if _canonical(each) not in known}
    return list(compress(count(), map(changed.__contains__, own.axioms.items)))


def _start(axiom: Axiom) -> str:
    """Something quick to find that equal axioms share, in whatever order they are written."""
    return axiom[1] if axiom[0] == "SubClassOf" and type(axiom[1]) is str else axiom[0]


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


def _axiom_key(statement: tuple[Axiom, tuple[Annotation, ...] | None]) -> Hashable:
    return _canonical(statement[0]), _annotations_key(statement[1])


def _assertion_key(row: tuple[Any, ...]) -> Hashable:
    subject, name, value, kind, own = row
    value = _canonical(value) if kind == IRI else value
    return _canonical(subject), name, value, kind, _annotations_key(own)


def _annotations_key(own: tuple[Annotation, ...] | None) -> Hashable:
    return own and frozenset((p, _canonical(v) if kind == IRI else v, kind) for p, v, kind in own)


def _axioms(ontology: Ontology) -> dict[Any, Place]:
    axioms = ontology.axioms
    rows = zip(axioms.items, map(axioms.annotations.get, count()), strict=False)
    return dict(zip(rows, axioms.places, strict=True))


def _unlike_assertions(versions: Sequence[Ontology]) -> list[dict[Any, Place]]:
    """For each version, the annotation assertions that the other lacks as they are written."""
    fields = [Numbering[Any]() for _ in range(4)] + [Numbering[Any](None)]
    tables, places = [], []
    for version in versions:
        parts = version.annotations.coded()
        tables.append(np.concatenate([_numbered(part, fields) for part in parts], axis=1))
        places.append(np.concatenate([part.places for part in parts]))
    groups = np.split(first_equal(*np.concatenate(tables, axis=1)), [len(places[0])])
    values, found = list(map(list, fields)), []
    for table, at, own, other in zip(tables, places, groups, groups[::-1], strict=True):
        rows = ~np.isin(own, other)
        columns = (
            map(v.__getitem__, c) for v, c in zip(values, table[:, rows].tolist(), strict=True)
        )
        found.append(dict(zip(zip(*columns, strict=True), at[rows].tolist(), strict=True)))
    return found


def _numbered(part: CodedAssertions, fields: Sequence[Numbering[Any]]) -> Numbers:
    """The columns of some assertions and of their own annotations, as numbers."""
    table, own = np.zeros((len(fields), len(part.places)), np.int32), part.own(False)
    for at, column in enumerate(part.columns):
        table[at] = fields[at].of(column.texts)[column.numbers]
    table[-1, np.fromiter(own, np.intp)] = fields[-1].of(list(own.values()))
    return table


def _header(ontology: Ontology, conversion: Conversion) -> Iterator[tuple[Axiom, Place]]:
    for number, document in enumerate(ontology.documents):
        if iris := list(filter(None, (document.iri, document.version_iri))):
            yield ("Ontology", *iris), place_of(number)
        for iri, line in document.imports:
            yield ("Import", iri), place_of(number, line)
        for each in document.annotations:
            if not conversion.adds(each[0]):
                yield _as_axiom(each), place_of(number)


def _as_axiom(annotation: Annotation) -> Axiom:
    return HEADER, annotation[0], _value(*annotation[1:])


def _value(value: str, kind: str) -> str | tuple[str, str, str]:
    return value if kind == IRI else (LITERAL, value, kind)
