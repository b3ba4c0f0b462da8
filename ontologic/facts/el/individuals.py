"""The individuals and literals that the rules beyond EL work on.

Those rules start from these facts, so they do no work in an ontology that has no use for them.
"""

from ontologic.facts.el.literals import is_exact
from ontologic.facts.el.roles import Roles, built_with

_NEED_NAMES = ("el_key",)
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
