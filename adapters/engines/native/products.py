"""Finds the rules that no order can save from a cross product."""

from ontologic.datalog.language.syntax import Atom, Rule
from ontologic.datalog.language.traversal import global_variables, variable_names

from .ordering import Pending, pending
from .statistics import Statistics

FEW_ROWS = 10


def has_cross_product(rule: Rule, statistics: Statistics) -> bool:
    """Whether, from whichever atom it starts, the rule must pair rows that nothing joins."""
    body = pending(rule.body, global_variables(rule.head, rule.body))
    atoms = [each.literal for each in body if isinstance(each.literal, Atom)]
    results = variable_names(rule.head)

    def is_stuck(given: set[str]) -> bool:
        return all(_leaves_some(body, given | variable_names(atom), results) for atom in atoms)

    finished = (atom for atom in atoms if atom.predicate in statistics.sizes)
    few = (atom for atom in finished if statistics.profile(atom).rows <= FEW_ROWS)
    return len(atoms) > 1 and is_stuck(set()) and is_stuck(variable_names(list(few)))


def _leaves_some(body: list[Pending], bound: set[str], results: set[str]) -> bool:
    """Whether joins from the bound variables miss one that is a result or is tested with them."""

    def follows(each: Pending) -> bool:
        return bool(each.names & bound) if isinstance(each.literal, Atom) else each.is_ready(bound)

    while reached := list(filter(follows, body)):
        body = [each for each in body if each not in reached]
        bound = bound.union(*(each.gives for each in reached))
    return bool(results - bound) or any(each.names & bound for each in body)
