"""The UMLS Metathesaurus in Rich Release Format: MRREL.RRF and MRCONSO.RRF."""

from collections.abc import Sequence

from ontologic.loading.options import LoadOptions
from ontologic.loading.protocols import Reader
from ontologic.loading.source import Source
from ontologic.ontology.model import Ontology

from .layout import holds_metathesaurus


class UmlsReader(Reader):
    """The reader of the UMLS Metathesaurus in RRF."""

    def recognises(self, source: Source) -> bool:
        return holds_metathesaurus(source)

    def read(self, sources: Sequence[Source], ontology: Ontology, options: LoadOptions) -> None:
        from .metathesaurus import read_metathesaurus

        read_metathesaurus(sources, ontology, options)
