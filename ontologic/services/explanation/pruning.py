"""A program less the rules that cannot fire on some facts.

Few modules have every construct. The rest of the completion rules compile in a fraction of the
time, and a small run has less to set up.
"""

from dataclasses import replace
from typing import NamedTuple

from ontologic.datalog.facts import Facts
from ontologic.datalog.language.program import Program
from ontologic.datalog.language.syntax import Constant, Rule
from ontologic.datalog.language.traversal import nodes
from ontologic.datalog.symbols import Value
from ontologic.datalog.tracing.backward import positive_atoms


class Present(NamedTuple):
    """What facts may hold: the relations with a row, and those of a program's constants in use."""

    predicates: frozenset[str] = frozenset()
    constants: frozenset[Value] = frozenset()


class Pruner:
    """The rules of a program that can fire on any of the facts that it has been shown."""

    def __init__(self, program: Program) -> None:
        self._program, self._inputs = program, program.inputs
        self._constants = _constants([rule.body for rule in program.rules])
        self._present = Present()

    def admit(self, facts: Facts) -> bool:
        """Takes in more facts. Returns whether they hold something that no earlier ones did."""
        before = self._present
        self._present = Present(
            before.predicates.union(name for name in self._inputs if len(facts.table(name))),
            before.constants | self._constants.intersection(facts.symbols.values),
        )
        return self._present != before

    def pruned(self) -> Program:
        """The program that derives from those facts all that the whole one does."""
        predicates, constants = set(self._present.predicates), set(self._present.constants)

        def can_fire(rule: Rule) -> bool:
            atoms = positive_atoms(rule.body)
            return {a.predicate for a in atoms} <= predicates and _constants(atoms) <= constants

        rules: tuple[Rule, ...] = ()
        while len(grown := tuple(filter(can_fire, self._program.rules))) > len(rules):
            rules = grown
            predicates.update(rule.head.predicate for rule in rules)
            constants.update(_constants([rule.head for rule in rules]))
        return replace(self._program, rules=rules)


def _constants(syntax: object) -> frozenset[Value]:
    return frozenset(each.value for each in nodes(syntax, Constant) if isinstance(each.value, str))
