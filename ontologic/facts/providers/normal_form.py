"""The logical axioms in the normal form that the completion rules read."""

import numpy as np

from ontologic.datalog.symbols import Symbols, natural_numbers
from ontologic.datalog.table import Table
from ontologic.facts.el.relations import RELATIONS, STATED
from ontologic.ontology.model import Ontology

ABOUT_AXIOMS = True
INPUTS = RELATIONS


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The relations of the normal form. A stated row has the place of its axiom."""
    from ontologic.facts.el.normalise import normalise

    plain, declared, logic = ontology.facts.plain, ontology.declared, ontology.logic
    tables = normalise(
        plain.others,
        plain.other_numbers,
        declared=declared,
        symbols=symbols,
        logic=logic,
        plain=plain,
    ).tables
    places = np.array(ontology.axioms.places, np.int64)
    for relation in STATED:
        codes = tables[relation.name].codes
        tables[relation.name] = Table(codes, symbols, places[natural_numbers(codes[:, -1])])
    return tables
