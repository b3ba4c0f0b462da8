"""Reads a store's archive back into an ontology, which may already hold other files."""

import json
from typing import Any

from ontologic.loading.options import LoadOptions
from ontologic.ontology.model import IRI, Annotation, Axiom, Document, Ontology, WrittenClause
from ontologic.ontology.owl.grammar import FORMS, LITERAL
from ontologic.ontology.places import file_of, place_of
from ontologic.ontology.prefixes import Prefixes
from ontologic.support.errors import InputError

from ..database import Database
from .opening import Settings


class _Names(dict[str, str]):
    """What the ontology calls each name in the store. Earlier files may have other prefixes."""

    def __init__(self, saved: dict[str, Any], ontology: Ontology) -> None:
        self.stored, self.prefixes = Prefixes(), ontology.prefixes
        self.earlier = len(ontology.documents)
        self.stored.restore(saved)
        if not self.earlier:
            self.prefixes.restore(saved)
        for prefix, namespace in saved["namespaces"].items():
            self.prefixes.declare(prefix, namespace)

    def __missing__(self, name: str) -> str:
        iri = self.stored.expand(name)
        if name.startswith("_:"):
            new = f"{name}.store{self.earlier}" if self.earlier else name
        elif name in self.stored.bound:
            new = self.prefixes.bind(name, iri)
        else:
            new = self.prefixes.contract(iri)  # so that later files give the IRI this name too
        if not self.earlier:
            new = self.prefixes.names[iri] = name
        self[name] = new
        return new

    def expression(self, parts: list[Any]) -> Axiom:
        if parts[0] == LITERAL:
            return LITERAL, parts[1], self.datatype(parts[2])
        if parts[0] and not FORMS[parts[0]].takes(len(parts) - 1):
            raise ValueError(f"{parts[0]} has the wrong number of arguments")
        renamed = [
            self[part]
            if type(part) is str
            else part
            if type(part) is int
            else self.expression(part)
            for part in parts[1:]
        ]
        return parts[0], *renamed

    def annotation(self, name: str, value: str, kind: str) -> Annotation:
        if kind == IRI:
            return self[name], self[value], IRI
        return self[name], value, self.datatype(kind)

    def annotations(self, text: str | None) -> tuple[Annotation, ...]:
        return tuple([self.annotation(*each) for each in json.loads(text)]) if text else ()

    def datatype(self, kind: str) -> str:
        return kind if kind.startswith("@") else self[kind]


def restore(
    database: Database, settings: Settings, ontology: Ontology, options: LoadOptions, imported: bool
) -> None:
    names, first = _Names(settings["prefixes"], ontology), len(ontology.documents)

    def rows(table: str, columns: str) -> list[tuple[Any, ...]]:
        found = database.rows(f"SELECT {columns} FROM {table} ORDER BY id")
        if len(found) != (written := settings["rows"][table]):
            cause = f"{table} has {len(found):,} rows, and {written:,} were written"
            raise InputError(f"the store is damaged: {cause}", str(database.location))
        return found

    for (text,) in rows("ontologic_document", "header"):
        document = Document(**json.loads(text), stored=True)
        document.imported |= imported
        document.imports = [(iri, line) for iri, line in document.imports]
        document.annotations = [names.annotation(*each) for each in document.annotations]
        ontology.add_document(document)
    place = f"(CAST(document AS BIGINT) + {first}) * {place_of(1)} + line"
    for kind, name, at in rows("ontologic_declaration", f"kind, code, {place}"):
        ontology.declared[kind].setdefault(names[name], at)
    for released, text, own, at in rows(
        "ontologic_axiom", f"released, axiom, annotations, {place}"
    ):
        axioms = ontology.released if released else ontology.axioms
        axioms.add(names.expression(json.loads(text)), at, names.annotations(own))
    columns = f"subject, property, value, type, exact_value, annotations, {place}"
    for subject, name, value, kind, exact, own, at in rows("ontologic_annotation", columns):
        note = names.annotation(name, json.loads(exact) if exact else value, kind)
        ontology.annotations.add(names[subject], note, at, names.annotations(own))

    places = [ontology.axioms.places, ontology.released.places, ontology.annotations.places]
    for each in (*places, *map(dict.values, ontology.declared.values())):
        if file_of(max(each, default=0)) >= len(ontology.documents):
            raise ValueError("a row names a document that is not in ontologic_document")
    # The stores of release 0.1.0 have neither of these.
    for subject, tag, value, at in settings.get("clauses", ()):
        clause = WrittenClause(subject and names[subject], tag, value, at + place_of(first))
        ontology.clauses.append(clause)
    for number, iris in enumerate(settings.get("ignored_imports", ()), first):
        ontology.documents[number].ignored_imports = iris
    for alias, name in settings["aliases"].items():
        ontology.aliases.setdefault(alias, names[name])
    ontology.warnings += settings["warnings"]
    ontology.skipped.update(settings["skipped"])
    ontology.prefers_released |= settings["prefers_released"] and not options.stated
    ontology.language = ontology.language or settings["language"]
