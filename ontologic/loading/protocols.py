"""What the core asks of adapters. Each is a class with no constructor arguments."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, BinaryIO, Protocol

if TYPE_CHECKING:
    from ontologic.loading.options import LoadOptions
    from ontologic.loading.source import Source
    from ontologic.ontology.model import Ontology


class Reader(Protocol):
    def recognises(self, source: "Source") -> bool:
        """Whether the content is in this format. Quick, and imports nothing heavy."""

    def read(
        self, sources: Sequence["Source"], ontology: "Ontology", options: "LoadOptions"
    ) -> None:
        """Add the sources to the ontology. All those of one format come together, in order."""


class Writer(Protocol):
    def write(self, ontology: "Ontology", stream: BinaryIO) -> None: ...
