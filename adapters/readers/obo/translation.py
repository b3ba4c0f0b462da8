"""Walks the stanzas of OBO files and fills the ontology."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

import numpy as np

from ontologic.loading.options import LoadOptions
from ontologic.loading.source import Source
from ontologic.ontology.model import (
    DEPRECATED,
    IRI,
    LABEL,
    STRING,
    Annotation,
    Document,
    Ontology,
    WrittenClause,
)
from ontologic.support.arrays import Mask, marked, objects
from ontologic.support.errors import InputError

from .annotations import AnnotationDecoder
from .columns import AnnotationColumns
from .edges import Edges
from .header import read_header, read_identity
from .logic import LogicTranslator
from .names import Names
from .stanzas import Lines, Stanza, Stanzas, text_of
from .tags import BOOLEAN, DEFERRED, KNOWN, LOGICAL, NAMESPACE, REPLACED_BY
from .values import Flaw, described, ignore, is_plain, take_plain_text, unquoted

_KINDS = {"Term": "Class", "Typedef": "ObjectProperty", "Instance": "NamedIndividual"}


def read_documents(sources: Sequence[Source], ontology: Ontology, options: LoadOptions) -> None:
    """Adds what some OBO files say.

    Typedefs come first, since they decide what the ids and clauses of every file mean.
    """
    documents = [_Translation(source, ontology) for source in sources]
    for document in documents:
        with document.located_errors():
            document.read_typedefs()
    for document in documents:
        with document.located_errors():
            document.read_stanzas(options)


class _Translation:
    """The translation of one file, in passes: typedefs, stanzas, deferred annotations."""

    def __init__(self, source: Source, ontology: Ontology) -> None:
        self.ontology = ontology
        self.document = Document(source.name, "obo", source.imported)
        self.start = ontology.add_document(self.document)
        self.names = Names(ontology.prefixes)
        self.decoder = AnnotationDecoder(self.names, self._warn)
        self.logic = LogicTranslator(ontology, self.decoder)
        self.unknown: set[str] = set()
        self.merged: list[tuple[str, str, int]] = []  # alt_id, its term, line
        with self.located_errors():
            self.stanzas = Stanzas(text_of(source), self._warn)
            self.header = self.stanzas[0]
            read_identity(self.header.clauses, self.document, self.names)
        kinds = enumerate(self.stanzas.kinds)
        self.typedefs = [self.stanzas[number] for number, kind in kinds if kind == "Typedef"]

    @contextmanager
    def located_errors(self) -> Iterator[None]:
        try:
            yield
        except Flaw as flaw:
            raise InputError(flaw.cause, self.document.path, flaw.line) from None

    def read_typedefs(self) -> None:
        for stanza in self.typedefs:
            identifier, line = _identifier(stanza)
            if ":" not in identifier and (name := self._expansion(stanza)):
                self.names.shorthands[identifier] = name
                self.ontology.aliases.setdefault(identifier, name)
                shorthand = ("oboInOwl:shorthand", identifier, STRING)
                self.ontology.annotations.add(name, shorthand, self.start + line)
        for stanza in self.typedefs:
            name = self._name(*_identifier(stanza))
            flags = {
                t for t, value, _ in stanza.clauses if unquoted(value, ignore)[0].lower() == "true"
            }
            if "is_metadata_tag" in flags:
                self.logic.metadata.setdefault(name, self.start + stanza.line)
            if "is_class_level" in flags:
                self.logic.class_level.add(name)

    def read_stanzas(self, options: LoadOptions) -> None:
        own = {_identifier(stanza)[0] for stanza in self.typedefs}
        for alias, name in self.ontology.aliases.items():
            if ":" not in alias and alias not in own:
                self.names.shorthands[alias] = name
        read_header(self.header.clauses, self.ontology, self.start, self.decoder, options)
        stanzas, axioms, (subjects, id_lines) = self.stanzas, self.ontology.axioms, self._declare()
        default = self._default_namespace()
        columns = AnnotationColumns(stanzas, subjects, self.names, self.start, default)
        edges, since = Edges(stanzas, subjects, self.logic), len(axioms)
        is_left = np.zeros(len(stanzas.stanza_of), np.bool_)
        is_left[stanzas.lines(stanzas.tags - DEFERRED)] = is_left[columns.unusual] = True
        is_left[edges.lines] = False
        second_ids = np.setdiff1d(stanzas.lines({"id"}), id_lines, assume_unique=True)
        self._read_clauses(is_left[: min(second_ids, default=None)], subjects, columns)
        if len(second_ids):
            raise Flaw("a second id in one stanza; is a [Term] line missing?", int(second_ids[0]))
        axioms.add_trees(edges.subclasses[0], self.start + edges.subclasses[1], since)
        since = len(axioms)
        self.logic.finish()
        axioms.add_trees(edges.definitions[0], self.start + edges.definitions[1], since)
        self._retire_merged_ids()
        self.ontology.annotations.defer(columns)

    def _declare(self) -> tuple[list[str], Lines]:
        """Declares each stanza's entity. Returns their names, and the lines of their ids."""
        stanzas, kinds = self.stanzas, objects(self.stanzas.kinds)
        others = np.flatnonzero(~marked(stanzas.kinds, _KINDS.__contains__)).tolist()
        self.ontology.skipped.update(f"[{kinds[number]}] stanza" for number in others[1:])
        stanzas.leave_out(others)
        lines = stanzas.lines({"id"})
        lines = lines[np.diff(stanzas.stanza_of[lines], prepend=-1) > 0]
        numbers, subjects = stanzas.stanza_of[lines], objects([""] * len(kinds))
        subjects[numbers] = names = objects(self._names_in(lines))
        is_metadata = marked(names.tolist(), self.logic.metadata.__contains__)
        for kind, entity in _KINDS.items():
            rows = (kinds[numbers] == kind) & ~(is_metadata & (kind == "Typedef"))
            self.ontology.declare(entity, names[rows].tolist(), (self.start + lines[rows]).tolist())
        if len(numbers) + len(others) < len(subjects):
            raise _without_id(stanzas[min({*range(len(subjects))} - {*numbers.tolist(), *others})])
        return subjects.tolist(), lines

    def _names_in(self, id_lines: Lines) -> list[str]:
        scan = self.stanzas.scan(id_lines)
        ids = take_plain_text(scan)
        scan.expect(b"\n")
        if scan.fits.all():
            with suppress(Flaw):
                return list(map(self.names.__getitem__, scan.text.pieces(ids)))
        return [
            self._name(_id_in(value), line) for _, value, line in self.stanzas.clauses(id_lines)
        ]

    def _read_clauses(self, is_left: Mask, subjects: list[str], columns: AnnotationColumns) -> None:
        """Reads some lines one by one, but for the runs of plain names between them."""
        stanzas, start, translate = self.stanzas, self.start, self.logic.translate
        scan = stanzas.scan(named := stanzas.lines({"name"}))
        labels = take_plain_text(scan)
        scan.expect(b"\n")
        named, texts = named[scan.fits], scan.text.pieces(labels.where(scan.fits))
        about, places = (
            objects(subjects)[stanzas.stanza_of[named]].tolist(),
            (start + named).tolist(),
        )

        def add_labels(first: int, end: int) -> None:
            kinds = [LABEL] * (end - first), texts[first:end], [STRING] * (end - first)
            self.ontology.annotations.extend(about[first:end], *kinds, (), places[first:end])

        lines, done = np.setdiff1d(np.flatnonzero(is_left), named, assume_unique=True), 0
        rows = stanzas.stanza_of[lines].tolist(), named.searchsorted(lines).tolist()
        for number, before, (tag, value, line) in zip(*rows, stanzas.clauses(lines), strict=True):
            if done < before:
                add_labels(done, done := before)
            name = subjects[number]
            if tag in LOGICAL:
                try:
                    translate[stanzas.kinds[number]](name, tag, value, start + line)
                except Flaw as flaw:
                    raise Flaw(f"{tag}: {flaw.cause}", line) from None
            elif tag not in DEFERRED:
                self._read_annotation(name, tag, value, line)
            elif decoded := self.decoder.decode(tag, value, line):
                columns.decoded[line] = decoded
        add_labels(done, len(texts))

    def _read_annotation(self, name: str, tag: str, value: str, line: int) -> None:
        if tag == "name" and "!" in value:
            self.ontology.clauses.append(WrittenClause(name, tag, value.strip(), self.start + line))
        decoded = self.decoder.decode(tag, value, line)
        if decoded:
            self.ontology.annotations.add(name, decoded[0], self.start + line, decoded[1])
            if tag == "alt_id":
                self.merged.append((decoded[0][1], name, line))
            elif tag not in KNOWN and tag not in self.unknown:
                self.unknown.add(tag)
                self._warn(line, f"the unknown tag {tag!r} is kept as an annotation")

    def _default_namespace(self) -> Annotation | None:
        """The namespace of the stanzas that have none."""
        given = (value for tag, value, _ in self.header.clauses if tag == "default-namespace")
        text = unquoted(next(given, ""), ignore)[0]
        return (NAMESPACE, text, STRING) if text else None

    def _retire_merged_ids(self) -> None:
        """Makes each alt_id an alias of its term, and obsolete if anything still uses it."""
        used = {old for old, _, _ in self.merged if old in self.names}
        for old, name, line in self.merged:
            if ":" in old:
                self.ontology.aliases.setdefault(old, name)
            if old in used and old != name:
                for note in (
                    (DEPRECATED, "true", BOOLEAN),
                    (REPLACED_BY, name, IRI),
                    ("IAO:0000231", "IAO:0000227", IRI),  # the reason: terms merged
                ):
                    self.ontology.annotations.add(self.names[old], note, self.start + line)

    def _expansion(self, typedef: Stanza) -> str | None:
        """The name that a shorthand stands for: its last xref to RO or BFO, or else its first."""
        chosen = None
        for tag, value, _ in typedef.clauses:
            xref = described(value, ignore)[0] if tag == "xref" else ""
            if ":" in xref and (not chosen or xref.startswith(("RO", "BFO"))):
                with suppress(Flaw):
                    chosen = self.names[xref]
        return chosen

    def _name(self, identifier: str, line: int) -> str:
        try:
            return self.names[identifier]
        except Flaw as flaw:
            raise Flaw(f"id: {flaw.cause}", line) from None

    def _warn(self, line: int, cause: str) -> None:
        self.ontology.warn(self.start + line, cause)


def _identifier(stanza: Stanza) -> tuple[str, int]:
    for tag, value, line in stanza.clauses:
        if tag == "id":
            return _id_in(value), line
    raise _without_id(stanza)


def _id_in(value: str) -> str:
    return value if is_plain(value) else unquoted(value, ignore)[0]


def _without_id(stanza: Stanza) -> Flaw:
    return Flaw(f"this [{stanza.kind}] has no id", stanza.line)
