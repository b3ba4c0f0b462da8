"""A program less the rules that cannot fire on some facts.

Few modules have every construct. The engine skips a rule whose input is empty, but still sets it
up, and does not see that a constant is absent.
"""

from dataclasses import replace

from ontologic.datalog.facts import Facts
from ontologic.datalog.language.program import Program
from ontologic.datalog.language.syntax import Constant, Rule
from ontologic.datalog.language.traversal import nodes
from ontologic.datalog.symbols import Value
from ontologic.datalog.tracing.backward import positive_atoms


class Pruned:
    """The rules of a program that can fire, given which tables of some facts are empty."""

    def __init__(self, whole: Program, facts: Facts) -> None:
        self._empty = {name for name in whole.inputs if not len(facts.table(name))}
        read = _constants([rule.body for rule in whole.rules])
        self._absent = read.difference(facts.symbols.values)
        predicates, constants = set(whole.inputs) - self._empty, set(read - self._absent)

        def can_fire(rule: Rule) -> bool:
            atoms = positive_atoms(rule.body)
            return {a.predicate for a in atoms} <= predicates and _constants(atoms) <= constants

        rules: tuple[Rule, ...] = ()
        while len(grown := tuple(filter(can_fire, whole.rules))) > len(rules):
            rules = grown
            predicates.update(rule.head.predicate for rule in rules)
            constants.update(_constants([rule.head for rule in rules]))
        self.program = replace(whole, rules=rules)

    def serves(self, facts: Facts) -> bool:
        """Whether these rules derive from other facts, too, all that the whole program does."""
        filled = any(len(facts.table(name)) for name in self._empty)
        return not filled and self._absent.isdisjoint(facts.symbols.values)


def _constants(syntax: object) -> frozenset[Value]:
    return frozenset(each.value for each in nodes(syntax, Constant) if isinstance(each.value, str))
