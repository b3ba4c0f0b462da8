"""OBO Graphs JSON, mapped back to the OWL axioms that it was made from."""

import re
from collections.abc import Sequence

from ontologic.loading.options import LoadOptions
from ontologic.loading.source import Source
from ontologic.ontology.model import Ontology

_MARK = re.compile(r'\s*\{.*?"graphs"\s*:\s*\[', re.S)


class OboGraphsReader:
    def recognises(self, source: Source) -> bool:
        return bool(_MARK.match(source.head))

    def read(self, sources: Sequence[Source], ontology: Ontology, options: LoadOptions) -> None:
        from .graph import read_graph
        from .record import parse

        for source in sources:
            graphs = parse(source).records("graphs", required=True)
            for graph in graphs:
                read_graph(graph, source, ontology)
