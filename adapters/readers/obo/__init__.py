"""OBO 1.2 and 1.4, mapped to OWL as the OBO 1.4 specification and the OWL API do.

A flaw in a logical clause is an error, and one in an annotation a warning. Most of a file is
definitions, synonyms and xrefs, which many audits never read: they are taken apart in columns, and
become annotations when they are asked for.
"""

import re
from collections.abc import Sequence

from ontologic.loading.options import LoadOptions
from ontologic.loading.protocols import Reader
from ontologic.loading.source import Source
from ontologic.ontology.model import Ontology

_MARK = re.compile(r"^[ \t]*(?:format-version:|\[(?:Term|Typedef|Instance)\])", re.M | re.I)
_HEADER = re.compile(r"\s*(?:!.*\s*)*+(?:\[\w+\]|[a-z][\w-]*:\s)", re.I)


class OboReader(Reader):
    """The reader of OBO flat files."""

    def recognises(self, source: Source) -> bool:
        mark = _MARK.search(source.head)
        return bool(mark and (_HEADER.match(source.head) or mark[0].endswith(":")))

    def read(self, sources: Sequence[Source], ontology: Ontology, options: LoadOptions) -> None:
        from .translation import read_documents

        read_documents(sources, ontology, options)
