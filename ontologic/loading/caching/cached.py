"""An ontology and its facts, each part taken from the cache when it is first needed."""

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from typing import TypeVar

from ontologic.datalog.serialise import MALFORMED, from_bytes, to_bytes
from ontologic.datalog.table import Table
from ontologic.facts.ontology_facts import OntologyFacts
from ontologic.facts.schema import provider_of
from ontologic.loading.caching import ontology_bytes as parts
from ontologic.ontology.model import Annotations, Axioms, Ontology
from ontologic.ontology.places import Place
from ontologic.support.cache import digest, read_entry, write_entry
from ontologic.support.gc import collector_paused

KIND = "ontologies"
T = TypeVar("T")


def save_part(ontology: Ontology, name: str, content: bytes) -> None:
    write_entry(KIND, digest(str(ontology.cache_key), name), content)


def _part(
    ontology: Ontology,
    name: str,
    compute: Callable[[], T],
    pack: Callable[[T], bytes],
    unpack: Callable[[bytes], T],
) -> T:
    with collector_paused():
        if content := read_entry(KIND, digest(str(ontology.cache_key), name)):
            with suppress(*MALFORMED):
                return unpack(content)
        value = compute()
        save_part(ontology, name, pack(value))
        return value


class CachedFacts(OntologyFacts):
    def provide(self, predicate: str) -> dict[str, Table]:
        return _part(
            self.ontology,
            provider_of(predicate).__name__,
            lambda: OntologyFacts.provide(self, predicate),
            lambda tables: to_bytes(tables, self.symbols),
            lambda content: from_bytes(content, self.symbols)[0],
        )


class CachedOntology(Ontology):
    """`read` reads the files again, for a part that the cache does not hold."""

    def __init__(self, read: Callable[[], Ontology]) -> None:
        super().__init__()
        del self.axioms, self.released, self.annotations, self.declared
        self._read = read
        self.facts = CachedFacts(self)

    @cached_property
    def _fresh(self) -> Ontology:
        return self._read()

    @cached_property
    def axioms(self) -> Axioms:  # type: ignore[override]
        return self._axioms("axioms")

    @cached_property
    def released(self) -> Axioms:  # type: ignore[override]
        return self._axioms("released")

    @cached_property
    def declared(self) -> dict[str, dict[str, Place]]:  # type: ignore[override]
        return _part(
            self,
            "declared",
            lambda: self._fresh.declared,
            parts.pack_declared,
            parts.unpack_declared,
        )

    @cached_property
    def annotations(self) -> Annotations:  # type: ignore[override]
        return _part(
            self,
            "annotations",
            self._fresh_annotations,
            lambda notes: parts.pack_annotations(notes, self.prefixes),
            lambda content: parts.unpack_annotations(content, self.prefixes),
        )

    def _fresh_annotations(self) -> Annotations:
        notes = self._fresh.annotations
        notes.columns()
        self.prefixes.restore(self._fresh.prefixes.saved())
        return notes

    def _axioms(self, name: str) -> Axioms:
        return _part(
            self, name, lambda: getattr(self._fresh, name), parts.pack_axioms, parts.unpack_axioms
        )
