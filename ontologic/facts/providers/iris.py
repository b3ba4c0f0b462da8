"""The IRIs of declared terms."""

from dataclasses import replace

import numpy as np

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology

INPUTS = (Input("iri", ("Term", "IRI"), "The IRI of a declared term."),)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """Each declared term with its IRI."""
    terms = ontology.facts.table("declared")
    iris = symbols.encode_strings([ontology.prefixes.expand(str(name)) for name in terms.column(0)])
    return {"iri": replace(terms, codes=np.column_stack([terms.codes, iris]))}
