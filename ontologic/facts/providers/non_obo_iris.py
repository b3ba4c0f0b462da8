"""The IRIs that are no OBO PURLs. Checks read these, to spare the symbols of all the others."""

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology
from ontologic.ontology.prefixes import OBO

INPUTS = (Input("non_obo_iri", ("Term", "IRI"), "A row of iri that is no OBO PURL.", public=False),)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """Each declared term whose IRI is no OBO PURL, with that IRI."""
    fields = [
        field
        for declared in ontology.declared.values()
        for name, place in declared.items()
        if not (iri := ontology.prefixes.expand(name)).startswith(OBO)
        for field in (name, iri, place)
    ]
    return {"non_obo_iri": placed_table(symbols, fields, 2)}
