"""An ontology and its facts, each entry taken from the cache when it is first needed."""

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property, partial
from typing import Any, TypeVar, cast

from ontologic.datalog.serialise import MALFORMED
from ontologic.datalog.table import Table
from ontologic.facts.ontology_facts import OntologyFacts
from ontologic.facts.schema import provider_of
from ontologic.loading.caching import ontology_bytes
from ontologic.ontology.annotations import Annotations
from ontologic.ontology.axioms import Axioms
from ontologic.ontology.filling import FILLING
from ontologic.ontology.model import Ontology
from ontologic.ontology.places import Place
from ontologic.ontology.release_rows import ReleaseRows
from ontologic.support.cache import digest, read_entry, write_entry
from ontologic.support.gc import collector_paused

KIND = "ontologies"
T = TypeVar("T")


def save_entry(ontology: Ontology, name: str, content: bytes) -> None:
    """Writes one of an ontology's entries, such as its axioms or a group of its facts."""
    write_entry(KIND, digest(str(ontology.cache_key), name), content)


def _cached(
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
        save_entry(ontology, name, pack(value))
        return value


class CachedFacts(OntologyFacts):
    """Input relations that are read from the cache, or computed and written to it."""

    def provide(self, predicate: str) -> dict[str, Table]:
        """The whole group that the predicate is in."""
        name, compute = provider_of(predicate).__name__, partial(super().provide, predicate)
        return _cached(self.ontology, name, compute, self.pack, self.unpack)


class CachedOntology(Ontology):
    """An ontology whose axioms, declarations and annotations stay in the cache until they are used.

    For one that the cache lacks, it calls `read`, which runs the readers again.
    """

    def __init__(self, read: Callable[[], Ontology]) -> None:
        super().__init__()
        del self.axioms, self.released, self.annotations, self.declared, self.release
        self._read = read

    def __getstate__(self) -> dict[str, Any]:
        """All its content, since a pickle outlives the cache and the files."""
        for name in ("axioms", "released", "annotations", "declared", "release"):
            getattr(self, name)
        return {name: each for name, each in vars(self).items() if name not in ("_read", "_fresh")}

    @cached_property
    def axioms(self) -> Axioms:  # type: ignore[override]
        return self._field("axioms", ontology_bytes.pack_axioms, ontology_bytes.unpack_axioms)

    @cached_property
    def released(self) -> Axioms:  # type: ignore[override]
        return self._field("released", ontology_bytes.pack_axioms, ontology_bytes.unpack_axioms)

    @cached_property
    def declared(self) -> dict[str, dict[str, Place]]:  # type: ignore[override]
        return self._field("declared", ontology_bytes.pack_declared, ontology_bytes.unpack_declared)

    @cached_property
    def annotations(self) -> Annotations:  # type: ignore[override]
        pack, unpack = ontology_bytes.pack_annotations, ontology_bytes.unpack_annotations
        return self._field("annotations", pack, unpack)

    @cached_property
    def release(self) -> ReleaseRows | None:  # type: ignore[override]
        if all(document.format != "rf2" for document in self.documents):
            return None
        with FILLING:
            return self._fresh.release

    @cached_property
    def _fresh(self) -> Ontology:
        return self._read()

    def _field(self, name: str, pack: Callable[[T], bytes], unpack: Callable[[bytes], T]) -> T:
        fields: dict[str, Any] = vars(self)
        with FILLING:
            if name not in fields:
                fields[name] = _cached(self, name, lambda: getattr(self._fresh, name), pack, unpack)
            return cast(T, fields[name])
