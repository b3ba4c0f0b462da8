"""Finds the local file of an import, through OASIS XML catalogs as Protégé and ROBOT write them."""

import os
from collections.abc import Sequence
from urllib.parse import unquote, urlsplit

from ontologic.loading.source import Source
from ontologic.support.errors import InputError
from ontologic.support.files import note_input

CATALOG = "catalog-v001.xml"
_EXACT = {"uri": "name", "system": "systemId"}
_REWRITES = {"rewriteURI": "uriStartString", "rewriteSystem": "systemIdStartString"}


class Catalog:
    """An XML catalog, with those that it chains to: a mapping from IRIs to files.

    Targets are local paths: an entry that points at a server is left out.
    """

    def __init__(self, path: str) -> None:
        self.exact: dict[str, str] = {}
        self.rewrites: dict[str, str] = {}
        self._seen: set[str] = set()
        self._read(path)

    def find(self, iri: str) -> str | None:
        """The path that the catalog gives for an IRI, whether or not there is such a file."""
        if iri in self.exact:
            return self.exact[iri]
        start = max(filter(iri.startswith, self.rewrites), key=len, default=None)
        return None if start is None else self.rewrites[start] + unquote(iri[len(start) :])

    def _read(self, path: str) -> None:
        from xml.parsers import expat

        self._seen.add(os.path.realpath(path))
        bases: list[str | None] = [path]
        later: list[str] = []

        def start(tag: str, attributes: dict[str, str]) -> None:
            tag = tag.rpartition(":")[2]
            if len(bases) == 1 and tag != "catalog":
                raise InputError(f"not an XML catalog: its root is <{tag}>", path)
            base = attributes.get("xml:base")
            bases.append(local_path(base, bases[-1]) if base else bases[-1])
            targets = (attributes.get(key) for key in ("uri", "rewritePrefix", "catalog"))
            target = local_path(next(filter(None, targets), ""), bases[-1])
            if target and _EXACT.get(tag) in attributes:
                self.exact.setdefault(attributes[_EXACT[tag]], target)
            elif target and _REWRITES.get(tag) in attributes:
                self.rewrites.setdefault(attributes[_REWRITES[tag]], target)
            elif target and tag == "nextCatalog":
                later.append(target)

        def refuse_entity(*declaration: object) -> None:
            raise InputError("a catalog may not define entities", path, parser.CurrentLineNumber)

        parser = expat.ParserCreate()
        parser.StartElementHandler = start
        parser.EndElementHandler = lambda tag: bases.pop()
        parser.EntityDeclHandler = refuse_entity
        try:
            parser.Parse(Source(path).utf8().lstrip(), True)
        except expat.ExpatError as error:
            cause = f"not a well-formed XML catalog: {expat.ErrorString(error.code)}"
            raise InputError(cause, path, error.lineno) from None
        for each in later:
            if os.path.isfile(each) and os.path.realpath(each) not in self._seen:
                self._read(each)


def local_path(reference: str, base: str | None) -> str | None:
    """The path that a reference in the file `base` means, unless it is on another machine."""
    try:
        parts = urlsplit(reference)
    except ValueError:
        return None
    if base is None or parts.scheme not in ("", "file") or parts.netloc not in ("", "localhost"):
        return None
    return os.path.join(os.path.dirname(base), unquote(parts.path)) if parts.path else None


def _is_file(path: str) -> bool:
    note_input(path)  # one that is absent matters too: it may be made while the run is watched
    return os.path.isfile(path)


class ImportFinder:
    """Finds the file of an import.

    Asks the chosen catalog, the one beside the importing file, and those beside the roots.
    """

    def __init__(self, chosen: str | None, roots: Sequence[str]) -> None:
        self.chosen = [Catalog(chosen)] if chosen else []
        self.roots = roots
        self._catalogs: dict[str, Catalog] = {}

    def candidates(self, iri: str, importer: str) -> list[str]:
        """The paths at which an import may be, best first."""
        beside = [os.path.join(os.path.dirname(each), CATALOG) for each in (importer, *self.roots)]
        catalogs = self.chosen + [self._catalog(path) for path in beside if _is_file(path)]
        paths = [catalog.find(iri) for catalog in catalogs] + [local_path(iri, importer)]
        return [os.path.normpath(path) for path in paths if path]

    def find(self, iri: str, importer: str) -> str | None:
        """The first candidate that is a file."""
        return next(filter(_is_file, self.candidates(iri, importer)), None)

    def _catalog(self, path: str) -> Catalog:
        if path not in self._catalogs:
            self._catalogs[path] = Catalog(path)
        return self._catalogs[path]
