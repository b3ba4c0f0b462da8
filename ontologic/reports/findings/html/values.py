"""The page's table of values: each term, text and number once, referred to by position."""

from typing import Any

import numpy as np

from ontologic.datalog.joins import distinct, ranks
from ontologic.datalog.symbols import Codes
from ontologic.facts.lookups import are_terms, described, labels_of
from ontologic.knowledge.base import KnowledgeBase
from ontologic.support.text import printable

_WITHOUT_IRIS = {"umls", "discovery"}  # formats whose ids only look like those of OBO


class Values:
    """A collector of the values that the page shows."""

    def __init__(self, knowledge: KnowledgeBase) -> None:
        self._facts, self._ontology = knowledge.facts, knowledge.ontology
        self._pending: list[tuple[Codes, list[int]]] = []

    def positions(self, codes: Codes) -> list[int]:
        """A list for the positions of the codes, empty until `finish` has sorted all values."""
        self._pending.append((codes.ravel(), []))
        return self._pending[-1][1]

    def finish(self) -> dict[str, Any]:
        """The texts and their labels, sorted so that every engine gives the same page."""
        used = np.concatenate([np.empty(0, np.int32), *(codes for codes, _ in self._pending)])
        wide, at = distinct(used)
        found = wide.astype(np.int32)
        rank = ranks(self._facts.symbols, found)
        start = 0
        for codes, positions in self._pending:
            positions += rank[at[start : start + len(codes)]].tolist()
            start += len(codes)
        found = found[np.argsort(rank)]
        return {
            "texts": list(map(printable, described(self._facts, found, labelled=False))),
            "labels": [printable(str(each or "")) for each in labels_of(self._facts, found)],
            **self._links(found),
        }

    def _links(self, codes: Codes) -> dict[str, Any]:
        """For each term on the web, how its name and its IRI start; the rest is the same in both.

        `link` counts in `starts` from 1, and is 0 for other values.
        """
        starts: dict[tuple[str, str], int] = {}
        link = [0] * len(codes)
        if not {document.format for document in self._ontology.documents} <= _WITHOUT_IRIS:
            terms = np.flatnonzero(are_terms(self._facts, codes))
            names = described(self._facts, codes[terms], labelled=False)
            for at, name in zip(terms.tolist(), names, strict=True):
                iri = self._ontology.prefixes.expand(name)
                if iri.startswith(("http://", "https://")) and (iri + name).isprintable():
                    local = name.partition(":")[2]
                    rest = local if iri.endswith(local) else ""
                    start = name.removesuffix(rest), iri.removesuffix(rest)
                    link[at] = starts.setdefault(start, len(starts) + 1)
        return {"starts": list(starts), "link": link}
