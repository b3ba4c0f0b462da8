"""OWL 2 functional syntax."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ontologic.loading.protocols import Reader

if TYPE_CHECKING:
    from ontologic.loading.options import LoadOptions
    from ontologic.loading.source import Source
    from ontologic.ontology.model import Ontology

_START = re.compile(r"(?:\s|#.*+)*+(?:Prefix|Ontology)\s*\(")


class FunctionalReader(Reader):
    """The reader of OWL 2 functional syntax."""

    def recognises(self, source: "Source") -> bool:
        return _START.match(source.head) is not None

    def read(
        self, sources: Sequence["Source"], ontology: "Ontology", options: "LoadOptions"
    ) -> None:
        from .document import read_document

        for source in sources:
            read_document(source, ontology)
