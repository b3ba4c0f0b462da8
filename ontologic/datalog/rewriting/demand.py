"""Pushes constants into recursions, by the magic-set transformation.

If every rule that reads a stratum fixes an argument, each way of reading it gets its own copy of
the stratum's rules. A constant that a recursion passes on unchanged is put in its place. Otherwise
a "wanted" relation collects the values that the recursion asks about, and guards the copy.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal as Mark
from typing import NamedTuple, TypeAlias

from ontologic.datalog.language.program import Program, Stratum
from ontologic.datalog.language.syntax import (
    Aggregate,
    Assignment,
    Atom,
    Comparison,
    Constant,
    Literal,
    Rule,
    Variable,
)
from ontologic.datalog.language.traversal import (
    body_atoms,
    rewrite,
    substituted,
    variable_names,
)

from .closures import oriented
from .draft import Draft

MOST_RULES, MOST_COPIES = 12, 32  # of one stratum
Pattern: TypeAlias = tuple[Constant | Mark["wanted", "free"], ...]


class _NeedsAll(Exception):
    """The stratum is better derived whole."""


class _Copy(NamedTuple):
    """The names of a predicate's copy for one pattern, and of the values wanted from it."""

    name: str
    wanted: str


def with_constants_pushed(draft: Draft, outputs: Sequence[str]) -> Draft:
    """Constants go through rules that are not recursive only if that brings them to a recursion."""
    direct, reached = _pushed(draft, outputs, set())
    leading = set[str]()
    for stratum in draft.program.strata:
        reads = (draft.program.dependencies[name] for name in stratum.predicates)
        if stratum.recursive or any(not leading.isdisjoint(each) for each in reads):
            leading.update(stratum.predicates)
    deep, more = _pushed(draft, outputs, leading)
    return deep if more > reached else direct


def _pushed(draft: Draft, outputs: Sequence[str], also: set[str]) -> tuple[Draft, int]:
    """The draft with recursions, and `also` some predicates, copied; and how many recursions."""
    strata, draft, recursions = draft.program.strata, Draft(draft.program, dict(draft.origins)), 0
    facts = {s.predicates[0] for s in strata if not any(rule.body for rule in s.rules)}
    readers = _readers(draft.program)
    for stratum in reversed(strata):
        names = set(stratum.predicates)
        suits = sum(1 for rule in stratum.rules if rule.body) <= MOST_RULES
        if suits and (stratum.recursive or names <= also) and names.isdisjoint(outputs):
            found = {id(rule): rule for name in names for rule in readers.get(name, ())}
            outside = [rule for rule in found.values() if rule.head.predicate not in names]
            try:
                new = _Copies(stratum, draft, facts).rules_for(outside)
            except _NeedsAll:
                continue
            draft.replace_rules([*outside, *stratum.rules], new)
            readers = _readers(draft.program)
            recursions += int(stratum.recursive)
    return draft, recursions


def _readers(program: Program) -> dict[str, list[Rule]]:
    readers: dict[str, list[Rule]] = {}
    for rule in program.rules:
        for atom, _ in body_atoms(rule.body):
            readers.setdefault(atom.predicate, []).append(rule)
    return readers


class _Copies:
    """The copies of one stratum. `facts` are the predicates that rule files list the rows of."""

    def __init__(self, stratum: Stratum, draft: Draft, facts: set[str]) -> None:
        self.stratum, self.draft, self.facts = stratum, draft, facts
        self.copies: dict[tuple[str, Pattern], _Copy] = {}
        self.rules: list[Rule] = []

    def rules_for(self, readers: list[Rule]) -> list[Rule]:
        """The rules that take the place of the stratum and of its readers."""
        for rule in readers:
            self.rules.append(self._reader(rule))
        return self.rules

    def _reader(self, rule: Rule) -> Rule:
        listed = [x for x in rule.body if isinstance(x, Atom) and x.predicate in self.facts]
        fixed = {
            variable.name: value
            for test in rule.body
            if isinstance(test, Comparison) and test.operator == "="
            for variable, value in ((test.left, test.right), (test.right, test.left))
            if isinstance(variable, Variable) and isinstance(value, Constant)
        } | {
            each.variable.name: each.value
            for each in rule.body
            if isinstance(each, Assignment) and isinstance(each.value, Constant)
        }

        copies = {}
        for atom, _ in body_atoms(rule.body):
            if atom.predicate in self.stratum.predicates:
                before = [each for each in listed if variable_names(each) & variable_names(atom)]
                name = self._ask(substituted(atom, fixed) if fixed else atom, before, rule)
                copies[atom] = replace(atom, predicate=name)
        return replace(rule, body=rewrite(rule.body, Atom, lambda atom: copies.get(atom, atom)))

    def _ask(self, atom: Atom, before: Sequence[Atom], rule: Rule) -> str:
        """The copy that answers an atom, where some atoms come before it."""
        bound = set() if _has_constant(atom) else variable_names(list(before))
        pattern: Pattern = tuple(
            each if isinstance(each, Constant) else "wanted" if each.name in bound else "free"
            for each in atom.arguments
        )
        copy = self.copies.get((atom.predicate, pattern)) or self._copy(atom.predicate, pattern)
        if "wanted" in pattern and (head := _wanted(copy, atom, pattern)) not in before:
            self.rules.append(Rule(head, tuple(before), rule.span))
        return copy.name

    def _copy(self, predicate: str, pattern: Pattern) -> _Copy:
        fixed = [column for column, each in enumerate(pattern) if each != "free"]
        if not fixed or len(self.copies) == MOST_COPIES:
            raise _NeedsAll
        copy = self.copies[predicate, pattern] = _Copy(
            self.draft.new_name(predicate, "asked", has_its_rows=True),
            self.draft.new_name(predicate, "wanted", has_its_rows=False),
        )
        forms = oriented(self.stratum, min(fixed[0], 1))
        own = [forms[rule] for rule in self.stratum.rules if rule.head.predicate == predicate]
        rules = [self._guarded(x, copy, pattern) for r in own if (x := _matched(r, pattern))]
        never = Comparison("=", Constant(0), Constant(1))
        empty = Rule(Atom(copy.name, (Constant(0),) * len(pattern)), (never,), own[0].span)
        self.rules += rules or [empty]
        return copy

    def _guarded(self, rule: Rule, copy: _Copy, pattern: Pattern) -> Rule:
        """Bindings pass from the wanted values, through the atoms that they join, to the others."""
        guard = [_wanted(copy, rule.head, pattern)] if "wanted" in pattern and rule.body else []
        before, body = list(guard), list(rule.body)
        waiting = {n: each for n, each in enumerate(body) if isinstance(each, Atom)}
        while any(atom.predicate in self.stratum.predicates for atom in waiting.values()):
            bound = variable_names(before)
            joined = [n for n, a in waiting.items() if variable_names(a) & bound]
            joined += [n for n, a in waiting.items() if _has_constant(a)]
            if not joined:
                raise _NeedsAll
            own = (n for n in joined if waiting[n].predicate in self.stratum.predicates)
            atom = waiting.pop(position := next(own, joined[0]))
            if atom.predicate in self.stratum.predicates:
                atom = body[position] = replace(atom, predicate=self._ask(atom, before, rule))
            before.append(atom)
        return replace(rule, head=replace(rule.head, predicate=copy.name), body=(*guard, *body))


def _has_constant(atom: Atom) -> bool:
    return Constant in map(type, atom.arguments)


def _wanted(copy: _Copy, atom: Atom, pattern: Pattern) -> Atom:
    columns = zip(atom.arguments, pattern, strict=True)
    return Atom(copy.wanted, tuple(argument for argument, mark in columns if mark == "wanted"))


def _matched(rule: Rule, pattern: Pattern) -> Rule | None:
    """The rule with a pattern's constants in its head, or None if it cannot have them."""
    computed = {x.variable.name for x in rule.body if isinstance(x, Assignment | Aggregate)}
    values, tests = dict[str, Constant](), list[Literal]()
    for argument, value in zip(rule.head.arguments, pattern, strict=True):
        if not isinstance(value, Constant):
            continue
        if isinstance(argument, Variable) and argument.name in computed:
            tests.append(Comparison("=", argument, value))
        elif value != (
            values.setdefault(argument.name, value) if isinstance(argument, Variable) else argument
        ):
            return None
    return substituted(replace(rule, body=(*rule.body, *tests)), values)
