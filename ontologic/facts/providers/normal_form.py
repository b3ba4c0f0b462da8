"""The logical axioms in the normal form that the completion rules read."""

import numpy as np

from ontologic.model import Ontology
from ontologic.normalisation.relations import RELATIONS, STATED
from ontologic.symbols import Symbols
from ontologic.table import Table

INPUTS = RELATIONS


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    from ontologic.normalisation.normalise import normalise

    tables = normalise(ontology.axioms.items, declared=ontology.declared, symbols=symbols).tables
    places = np.array(ontology.axioms.places, np.int64)
    for relation in STATED:
        codes = tables[relation.name].codes
        tables[relation.name] = Table(codes, symbols, places[~codes[:, -1]])
    return tables
