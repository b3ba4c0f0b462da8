"""What the hierarchy audits need to know about roles."""

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import string_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology

ABOUT_AXIOMS = True
INPUTS = (
    Input("named_role", ("Role",), "A declared object property.", public=False),
    Input("transitive_role", ("Role",), "A role that is stated to be transitive."),
    Input("stated_sub_role", ("Role", "Broader"), "A stated edge between named roles."),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The declared roles, the transitive ones, and the edges between roles."""
    transitive, narrower, broader = [], [], []
    for axiom in ontology.facts.plain.others:
        kind = axiom[0]
        if kind == "TransitiveObjectProperty" and isinstance(axiom[1], str):
            transitive.append(axiom[1])
        elif kind == "SubObjectPropertyOf" and isinstance(axiom[2], str):
            if isinstance(axiom[1], str):
                narrower.append(axiom[1])
                broader.append(axiom[2])
            elif axiom[1] == ("ObjectPropertyChain", axiom[2], axiom[2]):
                transitive.append(axiom[2])
        elif kind == "EquivalentObjectProperties":
            named = [role for role in axiom[1:] if isinstance(role, str)]
            narrower += named
            broader += named[1:] + named[:1]
    return {
        "named_role": string_table(symbols, [list(ontology.declared["ObjectProperty"])]),
        "transitive_role": string_table(symbols, [transitive]),
        "stated_sub_role": string_table(symbols, [narrower, broader]),
    }
