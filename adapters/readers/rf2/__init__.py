"""SNOMED CT releases in Release Format 2."""

from collections.abc import Sequence

from ontologic.loading.options import LoadOptions
from ontologic.loading.protocols import Reader
from ontologic.loading.source import Source
from ontologic.ontology.model import Ontology

from .layout import holds_release


class Rf2Reader(Reader):
    """The reader of SNOMED CT releases in RF2."""

    def recognises(self, source: Source) -> bool:
        return holds_release(source)

    def read(self, sources: Sequence[Source], ontology: Ontology, options: LoadOptions) -> None:
        from .release import read_release

        read_release(sources, ontology, options)
