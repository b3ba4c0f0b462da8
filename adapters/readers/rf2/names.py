"""One string for each concept, however many rows mention it."""

import numpy as np

from ontologic.ontology import sctid

from ..delimited import Numbers


class Names:
    """The names of a release's concepts, by SCTID."""

    def __init__(self, concepts: Numbers) -> None:
        self.ids = np.sort(concepts)
        self.names = np.array(list(map(sctid.term, self.ids.tolist())), object)

    def of(self, identifiers: Numbers) -> list[str]:
        """The name of each identifier. One that is no concept's gets a string of its own."""
        positions = np.searchsorted(self.ids, identifiers)
        names: list[str] = self.names.take(positions, mode="clip").tolist()
        for row in np.flatnonzero(self.ids.take(positions, mode="clip") != identifiers).tolist():
            names[row] = sctid.term(int(identifiers[row]))
        return names
