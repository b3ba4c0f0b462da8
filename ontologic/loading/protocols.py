"""The protocols of readers and writers. Each adapter is a class with no constructor arguments."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, BinaryIO, Protocol

from ontologic.support.plugins import Adapters

if TYPE_CHECKING:
    from ontologic.loading.options import LoadOptions
    from ontologic.loading.source import Source
    from ontologic.ontology.model import Ontology


class Reader(Protocol):
    """An adapter that adds files of one format to an ontology."""

    def recognises(self, source: "Source") -> bool:
        """Whether the content is in this format. Quick, and imports nothing heavy."""

    def read(
        self, sources: Sequence["Source"], ontology: "Ontology", options: "LoadOptions"
    ) -> None:
        """Add the sources to the ontology. All those of one format come together, in order."""


class Writer(Protocol):
    """An adapter that serialises an ontology in one format."""

    def write(self, ontology: "Ontology", stream: BinaryIO) -> None:
        """Write the whole ontology, and leave the stream open."""


READERS = Adapters[Reader]("readers")
WRITERS = Adapters[Writer]("writers")
