"""SNOMED CT: what each concept's own axioms state, as parents and groups of attributes."""

import numpy as np

from ontologic.datalog.symbols import Symbols, number_codes
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology


def _input(signature: str, meaning: str) -> Input:
    name, *arguments = signature.split()
    return Input(name, tuple(arguments), meaning, public=False)


INPUTS = (
    _input("concept_axiom Concept Kind", 'An axiom other than a GCI; Kind is like "SubClassOf".'),
    _input("axiom_parent Concept Parent", "A named conjunct, or a superproperty."),
    _input("axiom_group Concept Position Group", "A concept's groups, in positions from 0."),
    _input("axiom_nesting Concept", "An axiom says what no relationship can, such as a nesting."),
    _input("group_kind Group Kind", 'Kind is "grouped", "ungrouped" or "either".'),
    _input("group_attribute Group Attribute", "Groups and attributes are numbered from 1."),
    _input("attribute_value Attribute Type Value", "Value is a concept or a concrete value."),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The relations. They are empty for a release whose inferred rows stand in for axioms."""
    from ontologic.facts.stated_groups import StatedGroups

    stated = StatedGroups(ontology)
    groups = placed_table(symbols, stated.owners, 1)
    numbers = number_codes(np.array(stated.positions, np.int32).reshape(-1, 2))
    kinds = [(number, kind) for (kind, _), number in stated.groups.items()]
    members = [(number, each) for (_, group), number in stated.groups.items() for each in group]
    attributes = [(number, *pair) for pair, number in stated.attributes.items()]
    return {
        "concept_axiom": placed_table(symbols, stated.kinds, 2),
        "axiom_parent": placed_table(symbols, stated.parents, 2),
        "axiom_group": Table(np.column_stack([groups.codes, numbers]), symbols, groups.places),
        "axiom_nesting": placed_table(symbols, stated.nested, 1),
        "group_kind": Table(symbols.encode_rows(kinds, 2), symbols),
        "group_attribute": Table(number_codes(np.array(members, np.int32).reshape(-1, 2)), symbols),
        "attribute_value": Table(symbols.encode_rows(attributes, 3), symbols),
    }
