"""A linked set of rules, and the views of it that engines and services need."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from ontologic.datalog.language.syntax import Header, Rule, SolverRule
from ontologic.datalog.language.traversal import body_atoms, rename_predicates
from ontologic.support.graphs import components

# Starts the name of an input to which users' rules add, where it means just the facts as read.
AS_READ = "as_read__"


class Stratum(NamedTuple):
    """Predicates that depend on each other, with the rules that define them."""

    predicates: tuple[str, ...]
    rules: tuple[Rule, ...]
    recursive: bool


@dataclass(frozen=True)
class Program:
    """A linked set of rules, with the arity of each predicate.

    A predicate that no rule defines is an input.
    """

    rules: tuple[Rule, ...]
    arities: Mapping[str, int]
    solver_rules: tuple[SolverRule, ...] = ()
    headers: tuple[Header, ...] = ()
    # A user's predicate that hides a built-in one goes by another name inside the program.
    own_names: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def dependencies(self) -> dict[str, list[str]]:
        """For each defined predicate, those that its rules read."""
        graph: dict[str, list[str]] = {}
        for rule in self.rules:
            uses = graph.setdefault(rule.head.predicate, [])
            uses.extend(atom.predicate for atom, _ in body_atoms(rule.body))
        for statement in self.solver_rules:
            # A constraint or an objective bears on every choice in its file.
            bears_on = statement.defines or [
                atom
                for other in self.solver_rules
                if other.span.file == statement.span.file
                for atom in other.defines
            ]
            for head in bears_on:
                uses = graph.setdefault(head.predicate, [])
                uses.extend(atom.predicate for atom in statement.uses + statement.defines)
        return graph

    @cached_property
    def inputs(self) -> list[str]:
        return [name for name in self.arities if name not in self.dependencies]

    @cached_property
    def strata(self) -> list[Stratum]:
        """The defined predicates, each stratum after those that it reads."""
        rules_of: dict[str, list[Rule]] = {}
        for rule in self.rules:
            rules_of.setdefault(rule.head.predicate, []).append(rule)
        return [
            Stratum(
                tuple(sorted(group)),
                tuple(rule for name in sorted(group) for rule in rules_of.get(name, ())),
                len(group) > 1 or group[0] in self.dependencies[group[0]],
            )
            for group in components(self.dependencies)
        ]

    def needed_for(self, outputs: Iterable[str]) -> "Program":
        """Only the rules and inputs that the outputs depend on."""
        needed = self._reachable(outputs)
        files = {rule.span.file for rule in self.rules if rule.head.predicate in needed}
        files |= {
            s.span.file for s in self.solver_rules for a in s.defines if a.predicate in needed
        }
        kept = tuple(
            each
            for each in self.solver_rules
            if any(atom.predicate in needed for atom in each.defines)
            or (not each.defines and each.span.file in files)
        )
        needed |= self._reachable(atom.predicate for each in kept for atom in each.uses)
        return replace(
            self,
            rules=tuple(rule for rule in self.rules if rule.head.predicate in needed),
            arities={name: arity for name, arity in self.arities.items() if name in needed},
            solver_rules=tuple(
                each
                for each in self.solver_rules
                if each in kept or any(atom.predicate in needed for atom in each.defines)
            ),
        )

    def with_rules(self, rules: Iterable[Rule]) -> "Program":
        """Add rules that are already in the normal form. New body predicates become inputs."""
        added = tuple(rules)
        atoms = [a for rule in added for a in (rule.head, *(a for a, _ in body_atoms(rule.body)))]
        arities = {**self.arities, **{atom.predicate: len(atom.arguments) for atom in atoms}}
        return replace(self, rules=self.rules + added, arities=arities)

    def given(self, predicates: Iterable[str]) -> "Program":
        """Drop the rules of these predicates, so that they come from the facts."""
        names = set(predicates)
        return replace(self, rules=tuple(r for r in self.rules if r.head.predicate not in names))

    def redirect(self, old: str, new: str) -> "Program":
        """Make rules read `new` where they read `old`, but for those that `new` depends on."""
        upstream = self._reachable([new])
        names = {old: new}
        return replace(
            self,
            rules=tuple(
                rule if rule.head.predicate in upstream else rename_predicates(rule, names)
                for rule in self.rules
            ),
            solver_rules=tuple(rename_predicates(each, names) for each in self.solver_rules),
        )

    def _reachable(self, start: Iterable[str]) -> set[str]:
        found, waiting = set[str](), list(start)
        while waiting:
            name = waiting.pop()
            if name not in found:
                found.add(name)
                waiting.extend(self.dependencies.get(name, ()))
        return found
