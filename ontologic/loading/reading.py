"""Reads sources, and all that they import, into one Ontology."""

import os
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ontologic.datalog.options import Monitor
from ontologic.loading.catalog import CATALOG, ImportFinder
from ontologic.loading.file_types import choose_reader
from ontologic.loading.options import LoadOptions
from ontologic.loading.protocols import READERS
from ontologic.loading.source import Source
from ontologic.ontology.axioms import Axioms
from ontologic.ontology.model import Ontology
from ontologic.ontology.owl.repeats import warn_of_repeated_operands
from ontologic.ontology.places import Place, file_of, place_of
from ontologic.ontology.prefixes import OBO
from ontologic.support.errors import InputError
from ontologic.support.gc import collector_paused


class Lookup(NamedTuple):
    """An import or a JSON-LD context that was looked for, and the file that was found."""

    iri: str
    importer: str
    source: Source | None


class Reading:
    """One run of the readers. `ontology` is the result; the rest says what it depends on.

    `resolved` gives the source for each pair of an import's IRI and its importer, so that an
    earlier run can be repeated without looking at catalogs or folders.
    """

    def __init__(
        self,
        roots: Sequence[Source],
        options: LoadOptions,
        monitor: Monitor,
        resolved: Mapping[tuple[str, str], Source | None] | None = None,
    ) -> None:
        self.roots, self.options, self.monitor = roots, options, monitor
        self.ontology = Ontology()
        self.ontology.language = options.language
        self.lookups: list[Lookup] = []
        self.import_stamps: dict[Source, str] = {}  # from before they were read
        self.reader_modules: set[str] = set()
        self._resolved = resolved
        self._queued = set(roots)
        catalog = options.catalog if resolved is None else None
        self._finder = ImportFinder(catalog, [source.name for source in roots])
        self._sources = {os.path.realpath(source.path): source for source in roots}
        with collector_paused():
            self._read(roots, options.input_format)
            self._follow_imports()
            while self.ontology.after_imports:
                self.ontology.after_imports.pop(0)()
            if type(self.ontology.axioms) is Axioms:  # others are not parsed until they are used
                warn_of_repeated_operands(self.ontology)
        monitor.progress("")

    def _read(self, sources: Sequence[Source], chosen: str | None = None) -> None:
        by_format: dict[str, list[Source]] = {}
        for source in sources:
            name, content = choose_reader(source, chosen)
            content.find_file = self._depend_on
            by_format.setdefault(name, []).append(content)
        for name, group in by_format.items():
            self.monitor.progress(f"reading {group[0].name}")
            reader = READERS.new(name)
            self.reader_modules.add(type(reader).__module__)
            earlier = len(self.ontology.warnings)
            reader.read(group, self.ontology, self.options)
            for source in group:
                vars(source).pop("find_file", None)  # or a kept source would keep this whole run
            files = [file for source in group for file in source.members or [source]]
            self.ontology.warnings[earlier:earlier] = [w for file in files for w in file.warnings]

    def _follow_imports(self) -> None:
        documents, done = self.ontology.documents, 0
        missing: list[tuple[str, Place]] = []
        while done < len(documents):
            found: list[Source] = []
            loaded = self._loaded()
            for number in range(done, len(documents)):
                for iri, line in () if documents[number].stored else documents[number].imports:
                    if _identity(iri) not in loaded and not self._look_up(iri, number, found):
                        missing.append((iri, place_of(number, line)))
            done = len(documents)
            self._read(found)
        loaded = self._loaded()  # a later import may have brought what an earlier one lacked
        self._report([(iri, place) for iri, place in missing if _identity(iri) not in loaded])

    def _loaded(self) -> set[str]:
        documents = self.ontology.documents
        return {_identity(iri) for d in documents for iri in (d.iri, d.version_iri) if iri}

    def _look_up(self, iri: str, number: int, new: list[Source]) -> bool:
        source = self._depend_on(iri, self.ontology.documents[number].path)
        if source and source not in self._queued:
            self._queued.add(source)
            new.append(source)
        return source is not None

    def _depend_on(self, iri: str, importer: str) -> Source | None:
        """The file of an IRI, noted as something that the result depends on."""
        source = self._find(iri, importer)
        if source and source not in self.roots and source not in self.import_stamps:
            self.import_stamps[source] = source.stamp()
        self.lookups.append(Lookup(iri, importer, source))
        return source

    def _find(self, iri: str, importer: str) -> Source | None:
        if self._resolved is not None:
            return self._resolved[iri, importer]
        path = self._finder.find(iri, importer)
        if path is None:
            return None
        source = Source(path, self.options.encoding, imported=True)
        return self._sources.setdefault(os.path.realpath(path), source)

    def _report(self, missing: list[tuple[str, Place]]) -> None:
        if missing and not self.options.ignore_imports:
            iri, place = missing[0]
            where = self.ontology.locate(place)
            absent = self._finder.candidates(iri, where.file)
            others = [each for each in dict(missing) if each != iri]
            raise InputError(
                f"cannot resolve the import {iri}"
                + (f" (there is no file {absent[0]})" if absent else "")
                + "".join(f"\n  nor {each}" for each in others)
                + f"\nImports are never downloaded. Map them to files in {CATALOG} or with"
                " --catalog, name the files too, or go on with --ignore-imports.",
                *where,
            )
        for iri, place in missing:
            self.ontology.warn(place, f"ignored the unresolved import {iri}")
            self.ontology.documents[file_of(place)].ignored_imports.append(iri)


def _identity(iri: str) -> str:
    """An ontology's IRI in the form in which imports are compared.

    An OBO ontology is one, whether it is called `go`, `…/go.obo` or `…/go.owl`.
    """
    if ":" not in iri and "." not in iri:
        return OBO + iri
    return iri.removesuffix(".obo").removesuffix(".owl") if iri.startswith(OBO) else iri
