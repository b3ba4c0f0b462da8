"""OWL 2 Manchester syntax."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ontologic.loading.protocols import Reader

if TYPE_CHECKING:
    from ontologic.loading.options import LoadOptions
    from ontologic.loading.source import Source
    from ontologic.ontology.model import Ontology

_START = re.compile(
    r"(?:\s|#.*+)*+"
    r"(?:Prefix:\s*[\w.-]*:\s*=?\s*<|(?:Ontology|Class|(?:Object|Data)Property|Individual):(?:\s|$))"
)


class ManchesterReader(Reader):
    """The reader of OWL 2 Manchester syntax."""

    def recognises(self, source: "Source") -> bool:
        return _START.match(source.head) is not None

    def read(
        self, sources: Sequence["Source"], ontology: "Ontology", options: "LoadOptions"
    ) -> None:
        from .frames import Frames

        for source in sources:
            # A restriction's meaning depends on declarations, which may be in an import.
            ontology.after_imports.append(Frames(source, ontology).read_frames)
