"""Walks the stanzas of OBO files and fills the ontology."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from ontologic.loading.options import LoadOptions
from ontologic.loading.source import Source
from ontologic.ontology.model import (
    DEPRECATED,
    IRI,
    LABEL,
    STRING,
    Document,
    Ontology,
    WrittenClause,
)
from ontologic.support.errors import InputError

from .annotations import AnnotationDecoder, without_sound_annotations
from .header import read_header, read_identity
from .logic import LogicTranslator
from .names import Names
from .stanzas import Stanza, join_continued_lines, stanzas
from .tags import BOOLEAN, DEFERRED, DEFERRED_PROPERTIES, KNOWN, LOGICAL, REPLACED_BY
from .values import Flaw, described, ignore, is_plain, unquoted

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
        self.text = join_continued_lines(source.text())
        self.names = Names(ontology.prefixes)
        self.decoder = AnnotationDecoder(self.names, self._warn)
        self.logic = LogicTranslator(ontology, self.decoder)
        self.unknown: set[str] = set()
        self.merged: list[tuple[str, str, int]] = []  # alt_id, its term, line
        with self.located_errors():
            self.header, *self.stanzas = stanzas(without_sound_annotations(self.text), self._warn)
            read_identity(self.header.clauses, self.document, self.names)

    @contextmanager
    def located_errors(self) -> Iterator[None]:
        try:
            yield
        except Flaw as flaw:
            raise InputError(flaw.cause, self.document.path, flaw.line) from None

    def read_typedefs(self) -> None:
        typedefs = [stanza for stanza in self.stanzas if stanza.kind == "Typedef"]
        for stanza in typedefs:
            identifier, line = _identifier(stanza)
            if ":" not in identifier and (name := self._expansion(stanza)):
                self.names.shorthands[identifier] = name
                self.ontology.aliases.setdefault(identifier, name)
                shorthand = ("oboInOwl:shorthand", identifier, STRING)
                self.ontology.annotations.add(name, shorthand, self.start + line)
        for stanza in typedefs:
            name = self._name(stanza)[0]
            flags = {
                t for t, value, _ in stanza.clauses if unquoted(value, ignore)[0].lower() == "true"
            }
            if "is_metadata_tag" in flags:
                self.logic.metadata.setdefault(name, self.start + stanza.line)
            if "is_class_level" in flags:
                self.logic.class_level.add(name)

    def read_stanzas(self, options: LoadOptions) -> None:
        own = {_identifier(stanza)[0] for stanza in self.stanzas if stanza.kind == "Typedef"}
        for alias, name in self.ontology.aliases.items():
            if ":" not in alias and alias not in own:
                self.names.shorthands[alias] = name
        read_header(self.header.clauses, self.ontology, self.start, self.decoder, options)
        for stanza in self.stanzas:
            if stanza.kind in _KINDS:
                self._read_stanza(stanza)
            else:
                self.ontology.skipped[f"[{stanza.kind}] stanza"] += 1
        self.stanzas.clear()
        self.logic.finish()
        self._retire_merged_ids()
        self.ontology.annotations.defer(DEFERRED_PROPERTIES, self._read_deferred)

    def _read_stanza(self, stanza: Stanza) -> None:
        name, id_line = self._name(stanza)
        start, translate = self.start, self.logic.translate[stanza.kind]
        if stanza.kind != "Typedef" or name not in self.logic.metadata:
            self.ontology.declared[_KINDS[stanza.kind]].setdefault(name, start + id_line)
        for tag, value, line in stanza.clauses:
            if tag in LOGICAL:
                try:
                    translate(name, tag, value, start + line)
                except Flaw as flaw:
                    raise Flaw(f"{tag}: {flaw.cause}", line) from None
            elif tag == "name" and is_plain(value):  # the common case, quickly
                self.ontology.annotations.add(name, (LABEL, value, STRING), start + line)
            elif tag != "id":
                self._read_annotation(name, tag, value, line)
            elif line != id_line:
                raise Flaw("a second id in one stanza; is a [Term] line missing?", line)

    def _read_annotation(self, name: str, tag: str, value: str, line: int) -> None:
        if tag == "name" and "!" in value:
            self.ontology.clauses.append(WrittenClause(name, tag, value.strip(), self.start + line))
        decoded = self.decoder.decode(tag, value, line)
        if decoded and tag not in DEFERRED:
            self.ontology.annotations.add(name, decoded[0], self.start + line, decoded[1])
            if tag == "alt_id":
                self.merged.append((decoded[0][1], name, line))
            elif tag not in KNOWN and tag not in self.unknown:
                self.unknown.add(tag)
                self._warn(line, f"the unknown tag {tag!r} is kept as an annotation")

    def _read_deferred(self) -> None:
        self.decoder.warn = _already_warned
        add, decode = self.ontology.annotations.add, self.decoder.decode
        default = [c for c in self.header.clauses if c[0] == "default-namespace"][:1]
        fallback = decode("namespace", *default[0][1:]) if default else None
        for stanza in stanzas(self.text, _already_warned):
            if stanza.kind not in _KINDS:
                continue
            name, id_line = self._name(stanza)
            namespace = fallback
            for tag, value, line in stanza.clauses:
                if tag in DEFERRED and (decoded := decode(tag, value, line)):
                    add(name, decoded[0], self.start + line, decoded[1])
                    if tag == "namespace":
                        namespace = None
            if namespace:
                add(name, namespace[0], self.start + id_line)
        self.text = ""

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

    def _name(self, stanza: Stanza) -> tuple[str, int]:
        identifier, line = _identifier(stanza)
        try:
            return self.names[identifier], line
        except Flaw as flaw:
            raise Flaw(f"id: {flaw.cause}", line) from None

    def _warn(self, line: int, cause: str) -> None:
        self.ontology.warn(self.start + line, cause)


def _identifier(stanza: Stanza) -> tuple[str, int]:
    for tag, value, line in stanza.clauses:
        if tag == "id":
            return value if is_plain(value) else unquoted(value, ignore)[0], line
    raise Flaw(f"this [{stanza.kind}] has no id", stanza.line)


def _already_warned(line: int, cause: str) -> None:
    """Drops a warning of the second pass: the first has met every flaw."""
