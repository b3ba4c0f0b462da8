"""Short names for IRIs. In one ontology an IRI has exactly one name, whatever file it came from."""

import re
from itertools import islice
from typing import Any
from urllib.parse import quote, unquote

OBO = "http://purl.obolibrary.org/obo/"
BARE = "urn:ontologic:term:"  # the namespace of ids with no prefix, as in a table
WELL_KNOWN = {
    "owl": "http://www.w3.org/2002/07/owl#",
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "dc": "http://purl.org/dc/elements/1.1/",
    "dcterms": "http://purl.org/dc/terms/",
    "foaf": "http://xmlns.com/foaf/0.1/",
    "oboInOwl": "http://www.geneontology.org/formats/oboInOwl#",
    "SCTID": "http://snomed.info/id/",
}
_OBO_ID = re.compile(r"([A-Za-z][A-Za-z0-9]*)_([^#/_]+)|([A-Za-z][A-Za-z0-9_]*)_(\d+)")
_PLAIN_ID = re.compile(r"([A-Za-z][A-Za-z0-9]*):[A-Za-z0-9.-]+")
_ABSOLUTE = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*://|urn:|mailto:|file:|_:")


class Prefixes:
    """The two-way mapping between an ontology's IRIs and their names.

    A name is an OBO id, a CURIE under a declared prefix, or else the IRI itself. Threads may
    share one: it only grows, the first name of an IRI stays, and loops run over copies.
    """

    def __init__(self) -> None:
        self.namespaces = dict(WELL_KNOWN)
        self.names: dict[str, str] = {}  # IRI → name, for all that were contracted or bound
        self.bound: dict[str, str] = {}  # name → IRI, where no prefix gives it
        self._prefix_of = {namespace: prefix for prefix, namespace in WELL_KNOWN.items()}
        self._id_spaces: set[str] = set()  # prefixes that are in use with their OBO meaning
        self._settled = 0  # so many names were given before the last prefix was declared

    def declare(self, prefix: str, namespace: str) -> None:
        """Offer a prefix. The first meaning of a prefix, and the first for a namespace, stay."""
        taken = prefix in self._id_spaces and namespace != f"{OBO}{prefix}_"
        if prefix not in self.namespaces and not taken:
            self._settled = len(self.names)
            self.namespaces[prefix] = namespace
            self._prefix_of.setdefault(namespace, prefix)

    def bind(self, name: str, iri: str) -> str:
        """Ask for a name that no prefix gives, such as OBO's `part_of`; returns the IRI's name."""
        if iri not in self.names and self.bound.setdefault(name, iri) == iri:
            self.names.setdefault(iri, name)
        return self.contract(iri)

    def adopt(self, identifier: str) -> str:
        """The name of a CURIE, IRI or bare id from a file that need not declare its prefixes."""
        plain = _PLAIN_ID.fullmatch(identifier)
        if plain and plain[1] not in self.namespaces and identifier not in self.bound:
            self._id_spaces.add(plain[1])
            if not _ABSOLUTE.match(identifier):
                return identifier
        prefix, colon, local = identifier.partition(":")
        if not colon or prefix in self.namespaces or _ABSOLUTE.match(identifier):
            return self.contract(self.expand(identifier))
        separator = "#_" if "_" in local else "_"  # as the OWL API spells non-canonical ids
        iri = OBO + quote(prefix) + separator + quote(local, safe="/:()+,")
        return self.bind(identifier, self.bound.get(identifier, iri))

    def is_id_space(self, prefix: str) -> bool:
        """Whether `adopt` has taken a prefix in its OBO meaning, and so keeps its plain ids."""
        is_plain = prefix.isalnum() and not _ABSOLUTE.match(f"{prefix}:")
        return is_plain and prefix in self._id_spaces and prefix not in self.namespaces

    def names_all_in(self, prefix: str) -> bool:
        """Whether no IRI with a plain local name under a prefix has been given another name."""
        namespace, size = self.namespaces[prefix], len(self.namespaces[prefix])
        return all(
            name == f"{prefix}:{iri[size:]}"
            for iri, name in self.names.copy().items()
            if iri.startswith(namespace) and iri[size:].isalnum()
        )

    def contract(self, iri: str) -> str:
        """The name of an IRI."""
        name = self.names.get(iri)
        if name is None:
            name = self.names.setdefault(iri, self._shorten(iri))
        return name

    def expand(self, name: str) -> str:
        """The IRI of a name."""
        if name in self.bound:
            return self.bound[name]
        prefix, colon, local = name.partition(":")
        if colon and prefix in self.namespaces:
            return self.namespaces[prefix] + local
        if not (local.isdigit() and prefix.isupper()) and _ABSOLUTE.match(name):  # ids, quickly
            return name
        return f"{OBO}{prefix}_{local}" if colon else BARE + quote(name, safe="")

    def saved(self) -> dict[str, Any]:
        """Plain data from which `restore` gives every IRI the same name."""
        early = islice(self.names.copy().items(), self._settled)
        return {
            "names": {iri: name for iri, name in early if self._shorten(iri) != name},
            "namespaces": self.namespaces.copy(),
            "bound": self.bound.copy(),
        }

    def names_like(self, other: "Prefixes") -> bool:
        """Whether every IRI has the same name under other prefixes."""
        ours, theirs = self.saved(), other.saved()
        for saved in ours, theirs:
            saved["names"] = {iri: name for name, iri in saved["bound"].items()} | saved["names"]
        return ours == theirs

    def restore(self, saved: dict[str, Any]) -> None:
        """Takes over the prefixes and names that `saved` gave."""
        for prefix, namespace in saved["namespaces"].items():
            self.declare(prefix, namespace)
        self.bound.update(saved["bound"])
        self.names.update({iri: name for name, iri in saved["bound"].items()} | saved["names"])
        self._settled = len(self.names)

    def _shorten(self, iri: str) -> str:
        if iri.startswith(BARE) and ":" not in (name := unquote(iri[len(BARE) :])):
            return name if self.expand(name) == iri else iri
        if iri.startswith(OBO) and (match := _OBO_ID.fullmatch(iri, len(OBO))):
            prefix = match[1] or match[3]
            name = f"{prefix}:{match[2] or match[4]}"
            if self.namespaces.get(prefix, f"{OBO}{prefix}_") == f"{OBO}{prefix}_":
                self._id_spaces.add(prefix)
                return name
        for separators in ("#/", "_:"):
            cut = max(iri.rfind(separators[0]), iri.rfind(separators[1])) + 1
            known = self._prefix_of.get(iri[:cut])
            if known is not None:
                return f"{known}:{iri[cut:]}"
        if not _ABSOLUTE.match(iri):
            self.bound[iri] = iri
        return iri
