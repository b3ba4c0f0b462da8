"""The page's table of values: each term, text and number once, referred to by position."""

from typing import Any

import numpy as np

from ontologic.datalog.facts import Facts
from ontologic.datalog.joins import distinct, ranks
from ontologic.datalog.symbols import Codes
from ontologic.facts.lookups import described, labels_of
from ontologic.support.text import printable


class Values:
    """A collector of the values that the page shows."""

    def __init__(self, facts: Facts) -> None:
        self._facts = facts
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
        }
