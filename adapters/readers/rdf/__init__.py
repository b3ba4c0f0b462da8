"""OWL and SKOS in RDF: RDF/XML, Turtle, N-Triples, or an rdflib.Graph."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ontologic.loading.protocols import Reader

from .syntax import syntax_of

if TYPE_CHECKING:
    from ontologic.loading.options import LoadOptions
    from ontologic.loading.source import Source
    from ontologic.ontology.model import Ontology


class RdfReader(Reader):
    """The reader of RDF/XML, Turtle, N-Triples and rdflib graphs."""

    def recognises(self, source: "Source") -> bool:
        return source.graph is not None or syntax_of(source.head) is not None

    def read(
        self, sources: Sequence["Source"], ontology: "Ontology", options: "LoadOptions"
    ) -> None:
        from .document import RdfDocument

        for source in sources:
            # What a triple means depends on declarations, which may be in an import.
            ontology.after_imports.append(RdfDocument(source, ontology).add_statements)
