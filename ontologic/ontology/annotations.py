"""The annotation assertions of an ontology."""

from array import array
from collections.abc import Callable, Iterable, Sequence, Set
from itertools import compress, count
from typing import Any, NamedTuple, Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ontologic.ontology.filling import FILLING
from ontologic.ontology.places import Place
from ontologic.support.arrays import Numbers, objects
from ontologic.support.gc import collector_paused

Annotation: TypeAlias = tuple[str, str, str]  # property, value, type
Own: TypeAlias = tuple[Annotation, ...]  # those on an axiom or an assertion


class Coded(NamedTuple):
    """A column whose rows hold `texts[numbers[row]]`."""

    texts: list[str]
    numbers: Numbers

    @staticmethod
    def of(texts: list[str]) -> "Coded":
        return Coded(texts, np.arange(len(texts)))

    def rows(self) -> list[str]:
        found: list[str] = objects(self.texts)[self.numbers].tolist()
        return found


class CodedAssertions(NamedTuple):
    """Assertions in coded columns. `own(only_notable)` gives the annotations on them, by row.

    The notable ones are each synonym type, and the first use of each property.
    """

    columns: Sequence[Coded]  # subjects, properties, values and types
    places: NDArray[np.int64]
    own: Callable[[bool], dict[int, Own]]


class Deferred(Protocol):
    """Assertions that a reader has put off, which have only some `properties`."""

    @property
    def properties(self) -> Set[str]: ...

    def coded(self) -> CodedAssertions: ...


class Annotations:
    """Annotation assertions in parallel columns. A type is a datatype, "@" + language, or IRI.

    A reader may defer some properties, which are then decoded when they are first asked for.
    """

    def __init__(self) -> None:
        self._subjects: list[str] = []
        self._properties: list[str] = []
        self._values: list[str] = []
        self._types: list[str] = []
        self._places = array("q")
        self._annotations: dict[int, tuple[Annotation, ...]] = {}
        self._deferred: list[Deferred] = []

    def __len__(self) -> int:
        return len(self.subjects)

    @property
    def subjects(self) -> list[str]:
        """The entity that each assertion is about."""
        return self._decoded()._subjects

    @property
    def properties(self) -> list[str]:
        """The annotation property of each assertion."""
        return self._decoded()._properties

    @property
    def values(self) -> list[str]:
        """The text or name that each assertion gives."""
        return self._decoded()._values

    @property
    def types(self) -> list[str]:
        """The type of each value."""
        return self._decoded()._types

    @property
    def places(self) -> "array[int]":
        """The place of each assertion."""
        return self._decoded()._places

    @property
    def annotations(self) -> dict[int, tuple[Annotation, ...]]:
        """The annotations on assertions, by row."""
        return self._decoded()._annotations

    def add(
        self,
        subject: str,
        annotation: Annotation,
        place: Place,
        annotations: tuple[Annotation, ...] = (),
    ) -> None:
        """Appends an assertion."""
        if annotations:
            self._annotations[len(self._subjects)] = annotations
        self._subjects.append(subject)
        self._properties.append(annotation[0])
        self._values.append(annotation[1])
        self._types.append(annotation[2])
        self._places.append(place)

    def extend(
        self,
        subjects: Iterable[str],
        properties: Iterable[str],
        values: Iterable[str],
        types: Iterable[str],
        annotations: Sequence[Any],
        places: Iterable[Place],
    ) -> None:
        """Appends assertions, given in columns. One with no annotations has None or ()."""
        numbered = enumerate(annotations, len(self._subjects))
        self._annotations.update(compress(numbered, annotations))
        self._subjects += subjects
        self._properties += properties
        self._values += values
        self._types += types
        self._places.extend(places)

    def defer(self, assertions: Deferred) -> None:
        """Appends assertions, which are decoded when they are first asked for."""
        self._deferred.append(assertions)

    def coded(self) -> list[CodedAssertions]:
        """All the assertions, in order. Those that were put off take no work for each row."""
        with FILLING:
            columns = self._subjects, self._properties, self._values, self._types
            places, own = np.array(self._places, np.int64), self._annotations
            known = CodedAssertions([Coded.of(each[:]) for each in columns], places, lambda _: own)
            return [known, *(each.coded() for each in self._deferred)]

    def columns(self) -> tuple[list[str], list[str], list[str], list[str]]:
        """The subjects, properties, values and types."""
        return self.subjects, self.properties, self.values, self.types

    def select(self, properties: Set[str]) -> "Annotations":
        """The assertions of some properties. Decodes nothing that cannot hold any."""
        with FILLING:
            if any(not properties.isdisjoint(each.properties) for each in self._deferred):
                self._decoded()
            rows = list(compress(count(), map(properties.__contains__, self._properties)))
        columns = self._subjects, self._properties, self._values, self._types
        subjects, names, values, types = (map(each.__getitem__, rows) for each in columns)
        own, places = list(map(self._annotations.get, rows)), map(self._places.__getitem__, rows)
        selected = Annotations()
        selected.extend(subjects, names, values, types, own, places)
        return selected

    def _decoded(self) -> "Annotations":
        if self._deferred:
            with FILLING, collector_paused():
                while self._deferred:
                    self._add_all_or_none(self._deferred[0].coded())
                    del self._deferred[0]  # only now may other threads pass without the lock
        return self

    def _add_all_or_none(self, coded: CodedAssertions) -> None:
        """An interruption leaves nothing behind, so that the next use can start again."""
        size = len(self._places)
        try:
            subjects, names, values, types = map(Coded.rows, coded.columns)
            self.extend(subjects, names, values, types, (), array("q", coded.places.tobytes()))
            self._annotations.update({size + row: own for row, own in coded.own(False).items()})
        except BaseException:
            for column in self._subjects, self._properties, self._values, self._types:
                del column[size:]
            del self._places[size:]
            self._annotations = {row: own for row, own in self._annotations.items() if row < size}
            raise
