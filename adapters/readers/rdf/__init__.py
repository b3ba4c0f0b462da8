"""OWL and SKOS in RDF: RDF/XML, Turtle, N-Triples, JSON-LD, or an rdflib.Graph."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ontologic.loading.protocols import Reader

from ..discovery import DiscoveryReader
from ..obographs import OboGraphsReader
from .syntax import JSON_LD, syntax_of

if TYPE_CHECKING:
    from ontologic.loading.options import LoadOptions
    from ontologic.loading.source import Source
    from ontologic.ontology.model import Ontology

_KEYWORD = re.compile(r'"@(?:context|graph|id)"\s*:')


class RdfReader(Reader):
    """The reader of RDF/XML, Turtle, N-Triples, JSON-LD and rdflib graphs."""

    def recognises(self, source: "Source") -> bool:
        syntax = syntax_of(source.head)
        if syntax != JSON_LD:
            return source.graph is not None or syntax is not None
        # OBO Graphs may have a context too.
        if OboGraphsReader().recognises(source) or DiscoveryReader().recognises(source):
            return False
        return bool(_KEYWORD.search(source.head)) or ".jsonld" in source.path.suffixes

    def read(
        self, sources: Sequence["Source"], ontology: "Ontology", options: "LoadOptions"
    ) -> None:
        from .document import RdfDocument

        for source in sources:
            # What a triple means depends on declarations, which may be in an import.
            ontology.after_imports.append(RdfDocument(source, ontology).add_statements)
