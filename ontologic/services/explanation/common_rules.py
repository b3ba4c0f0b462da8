"""The completion rules less those for constructs that few modules have.

They compile in a fraction of the time, and a small run has less to set up.
"""

from dataclasses import replace

from ontologic.datalog.facts import Facts
from ontologic.datalog.language.program import Program
from ontologic.datalog.language.syntax import Constant, Rule
from ontologic.datalog.language.traversal import nodes
from ontologic.datalog.tracing.backward import positive_atoms
from ontologic.facts.el.relations import BOTTOM_DATA_ROLE, BOTTOM_ROLE, TOP_ROLE

RARE_INPUTS = frozenset(
    f"el_{name}"
    for name in ("disjoint", "range", "successor", "member", "cases", "self", "value", "nominal")
)
RARE_ROLES = frozenset({TOP_ROLE, BOTTOM_ROLE, BOTTOM_DATA_ROLE})


def is_common(facts: Facts) -> bool:
    """Whether `common_rules` derive from a normal form all that the full rules do."""
    rare = any(len(facts.table(name)) for name in RARE_INPUTS)
    return not rare and RARE_ROLES.isdisjoint(facts.table("el_role").column(0))


def common_rules(program: Program) -> Program:
    """Only the rules that can fire with no rare input and no rare role."""
    possible = set(program.inputs) - RARE_INPUTS

    def can_fire(rule: Rule) -> bool:
        atoms = positive_atoms(rule.body)
        constants = (each.value for each in nodes(atoms, Constant))
        return possible.issuperset(a.predicate for a in atoms) and RARE_ROLES.isdisjoint(constants)

    while True:
        rules = tuple(filter(can_fire, program.rules))
        if possible.issuperset(rule.head.predicate for rule in rules):
            return replace(program, rules=rules)
        possible.update(rule.head.predicate for rule in rules)
