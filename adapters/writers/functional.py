"""Writes an ontology in OWL 2 functional syntax, one statement a line."""

from collections.abc import Iterator
from typing import BinaryIO

from ontologic.loading.protocols import Writer
from ontologic.ontology.model import IRI, Annotation, Ontology
from ontologic.ontology.owl.render import functional
from ontologic.ontology.owl.spelling import PortableNames, Speller, bracketed, quoted_literal

from .owl_header import header_of


class FunctionalWriter(Writer):
    """The writer of OWL 2 functional syntax."""

    def write(self, ontology: Ontology, stream: BinaryIO) -> None:
        stream.writelines(f"{line}\n".encode(errors="replace") for line in _lines(ontology))


def _lines(ontology: Ontology) -> Iterator[str]:
    names = PortableNames(ontology.prefixes)
    spell = names.__getitem__
    header = header_of(ontology)
    for prefix, namespace in names.namespaces.items():
        yield f"Prefix({prefix}:={bracketed(namespace)})"
    iris = [header.iri, header.version_iri] if header.iri else []
    yield "\nOntology(" + " ".join(map(bracketed, filter(None, iris)))
    for iri, _ in header.imports:
        yield f"Import({bracketed(iri)})"
    for annotation in header.annotations:
        yield _annotations((annotation,), spell).rstrip()
    for kind, declared in ontology.declared.items():
        for name in declared:
            yield f"Declaration({kind}({spell(name)}))"
    for number, axiom in enumerate(ontology.axioms.items):
        about = _annotations(ontology.axioms.annotations.get(number, ()), spell)
        yield functional(axiom, spell).replace("(", "(" + about, 1)
    notes = ontology.annotations
    rows = zip(notes.subjects, notes.properties, notes.values, notes.types, strict=True)
    for number, (subject, predicate, value, kind) in enumerate(rows):
        about = _annotations(notes.annotations.get(number, ()), spell)
        value = _value(value, kind, spell)
        yield f"AnnotationAssertion({about}{spell(predicate)} {spell(subject)} {value})"
    yield ")"


def _annotations(annotations: tuple[Annotation, ...], spell: Speller) -> str:
    return "".join(
        f"Annotation({spell(predicate)} {_value(value, kind, spell)}) "
        for predicate, value, kind in annotations
    )


def _value(value: str, kind: str, spell: Speller) -> str:
    return spell(value) if kind == IRI else quoted_literal(value, kind, spell)
