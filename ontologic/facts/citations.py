"""Places as text in facts, so that one finding can point at several lines."""

from ontologic.ontology.model import Ontology
from ontologic.ontology.places import Place, file_of, line_of


def cited(text: str, place: Place, ontology: Ontology) -> str:
    """A text with its line: `… (line 12)`, or `… (line 12 of IRI)` outside the first file.

    A file goes by its IRI because facts are cached by content, whatever the path.
    """
    file, line = file_of(place), line_of(place)
    where = [f"line {line}"] if line else []
    if file:
        where.append(ontology.documents[file].iri or f"file {file + 1}")
    return f"{text} ({' of '.join(where)})" if where else text
