"""OBO Graphs JSON, mapped back to the OWL axioms that it was made from."""

import re
from collections.abc import Sequence

from ontologic.loading.options import LoadOptions
from ontologic.loading.protocols import Reader
from ontologic.loading.source import Source
from ontologic.ontology.model import Ontology

_MARK = re.compile(r'\s*\{.*?"graphs"\s*:\s*\[', re.S)


class OboGraphsReader(Reader):
    """The reader of OBO Graphs JSON."""

    def recognises(self, source: Source) -> bool:
        return bool(_MARK.match(source.head))

    def read(self, sources: Sequence[Source], ontology: Ontology, options: LoadOptions) -> None:
        from ..json_input import json_document
        from .graph import read_graph
        from .record import Record

        for source in sources:
            with json_document(source, Record) as root:
                if not root.children("graphs"):
                    raise root.error("graphs is missing or empty")
                for graph in root.children("graphs"):
                    read_graph(graph, source, ontology)
