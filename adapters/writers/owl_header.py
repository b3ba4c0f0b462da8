"""The header of an ontology that is written as one OWL document."""

from dataclasses import replace

from ontologic.ontology.model import Document, Ontology


def header_of(ontology: Ontology) -> Document:
    """The first file's header, less its imports if their content has been merged in."""
    if not ontology.documents:
        return Document("", "")
    first = ontology.documents[0]
    return replace(first, imports=[]) if len(ontology.documents) > 1 else first
