"""Discovery JSON, the syntax of the Discovery information model."""

import re
from collections.abc import Sequence

from ontologic.loading.options import LoadOptions
from ontologic.loading.protocols import Reader
from ontologic.loading.source import Source
from ontologic.ontology.model import Ontology

# A JSON-LD context may define the term Ontology too.
_SIGN = re.compile(
    r'"Ontology"\s*:\s*\{(?!\s*"@)|"(Namespace|Class|(Object|Data)Property)"\s*:\s*\['
)


class DiscoveryReader(Reader):
    """The reader of Discovery JSON."""

    def recognises(self, source: Source) -> bool:
        return source.head.lstrip().startswith("{") and _SIGN.search(source.head) is not None

    def read(self, sources: Sequence[Source], ontology: Ontology, options: LoadOptions) -> None:
        from .document import read_document

        for source in sources:
            read_document(source, ontology)
