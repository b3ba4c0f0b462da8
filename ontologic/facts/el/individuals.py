"""The individuals and literals that ranges, and the rules beyond EL, work on.

Those rules start from these facts, so they do no work in an ontology that has no use for them.
"""

from itertools import product

from ontologic.facts.el.literals import is_exact
from ontologic.facts.el.roles import Roles, built_with

_NEED_NAMES = ("el_key", "el_if_class", "el_if_role", "el_if_same", "el_if_different")
_READ_VALUES = (*_NEED_NAMES, "el_functional", "el_disjoint_roles", "el_at_most_one")
_BEAR_ON_INDIVIDUALS = (*_READ_VALUES, "el_only", "el_inverse", "el_range")


def add_individuals(roles: Roles) -> None:
    """Adds the facts that the constructs in use call for."""
    draft = roles.draft

    def uses(relations: tuple[str, ...]) -> bool:
        return any(draft.rows[name] for name in relations)

    if uses(_BEAR_ON_INDIVIDUALS):
        draft.add("el_individual", *draft.rows["el_nominal"][::2])
    if uses(_NEED_NAMES):
        for nominal, individual in draft.read("el_nominal"):
            if not str(draft.expression(individual)).startswith("_:"):
                draft.add("el_named", nominal)
    if uses(_READ_VALUES):
        for value in dict.fromkeys(draft.rows["el_value"][2::3]):
            if built_with(literal := draft.expression(value), "Literal"):
                draft.add("el_literal", value)
                if is_exact(literal):
                    draft.add("el_exact", value)
    # A SWRL rule may give any literal to the data property in its head.
    concluded = dict.fromkeys(draft.rows["el_then_value"][1::3])
    for role, value in product(concluded, draft.rows["el_literal"]):
        some = draft.code(("DataHasValue", draft.expression(role), draft.expression(value)))
        draft.add("el_value", some, role, value)
