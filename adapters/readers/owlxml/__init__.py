"""OWL/XML."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ontologic.loading.protocols import Reader

from ..xml_input import root_element

if TYPE_CHECKING:
    from ontologic.loading.options import LoadOptions
    from ontologic.loading.source import Source
    from ontologic.ontology.model import Ontology


class OwlXmlReader(Reader):
    """The reader of OWL/XML."""

    def recognises(self, source: "Source") -> bool:
        name, attributes = root_element(source.head) or ("", "")
        return name.rpartition(":")[2] == "Ontology" and "rdf:about" not in attributes

    def read(
        self, sources: Sequence["Source"], ontology: "Ontology", options: "LoadOptions"
    ) -> None:
        from .document import OwlXmlDocument

        for source in sources:
            OwlXmlDocument(source, ontology).read()
