"""Recognises a transitive closure, and makes it grow by one edge at a time, at either end."""

from dataclasses import replace
from typing import NamedTuple

from ontologic.datalog.language.program import Stratum
from ontologic.datalog.language.syntax import Argument, Atom, Comparison, Rule, Variable
from ontologic.datalog.language.traversal import is_anonymous, rewrite, substituted

from .draft import Draft


class Link(NamedTuple):
    """A rule `path(X, Z) :- first(X, Y), second(Y, Z)`, which may also have `X != Z`."""

    rule: Rule
    first: Atom
    second: Atom
    ends: tuple[Variable, Variable, Variable]

    def joining(self, first: Atom, second: Atom) -> Rule:
        """The rule with other atoms. The recursive one leads."""
        atoms = sorted([first, second], key=lambda a: a.predicate != self.rule.head.predicate)
        tests = [each for each in self.rule.body if not isinstance(each, Atom)]
        return replace(self.rule, body=(*atoms, *tests))


def with_linear_closures(draft: Draft) -> Draft:
    """Joining a closure with itself finds each path once for every way to split it."""
    for stratum in draft.program.strata:
        if not (link := _link(stratum)):
            continue
        if link.first.predicate != link.second.predicate:
            draft.replace_rules([link.rule], [oriented(stratum, 0)[link.rule]])
            continue
        (start, _, end), path = link.ends, link.rule.head
        name = draft.new_name(path.predicate, "step", has_its_rows=False)
        bases = [rule for rule in stratum.rules if rule is not link.rule]
        if bases:
            draft.replace_rules(
                stratum.rules,
                [
                    *(replace(rule, head=replace(rule.head, predicate=name)) for rule in bases),
                    Rule(path, (Atom(name, (start, end)),), bases[0].span),
                    link.joining(link.first, replace(link.second, predicate=name)),
                ],
            )
    return draft


def oriented(stratum: Stratum, fixed: int) -> dict[Rule, Rule]:
    """What to put for each rule, so that a closure keeps the value in one of its two columns."""
    rules, link = {rule: rule for rule in stratum.rules}, _link(stratum)
    bases = [rule for rule in stratum.rules if link and rule is not link.rule]
    if not link or len(bases) != 1 or not (base := _shape(bases[0])) or len(base[2]) != 1:
        return rules
    (start, middle, end), (source, target, (edge,)) = link.ends, base

    def step(one: Variable, other: Variable) -> Atom:
        return substituted(edge, {source.name: one, target.name: other})

    def path(*ends: Argument) -> Atom:
        return replace(link.rule.head, arguments=ends)

    forms = (path(start, middle), step(middle, end)), (step(start, middle), path(middle, end))
    if {source.name, target.name} == _named(edge) and any(
        _alike(first, link.first) and _alike(second, link.second) for first, second in forms
    ):
        rules[link.rule] = link.joining(*forms[fixed])
    return rules


def _link(stratum: Stratum) -> Link | None:
    """The stratum's one recursive rule, if it has that form."""
    if not stratum.recursive or len(stratum.predicates) > 1:
        return None
    (path,) = stratum.predicates
    rule, *others = (
        rule
        for rule in stratum.rules
        if any(isinstance(each, Atom) and each.predicate == path for each in rule.body)
    )
    if others or not (shape := _shape(rule)) or len(shape[2]) != 2:
        return None
    start, end, atoms = shape
    first, second = atoms if start in atoms[0].arguments else atoms[::-1]
    if len(middles := _named(first) - {start.name, end.name}) != 1:
        return None
    middle = Variable(middles.pop())
    for atom, ends in (first, (start, middle)), (second, (middle, end)):
        if _named(atom) != {each.name for each in ends} or (
            atom.predicate == path and atom.arguments != ends
        ):
            return None
    return Link(rule, first, second, (start, middle, end))


def _shape(rule: Rule) -> tuple[Variable, Variable, list[Atom]] | None:
    """The two variables of a rule's head, and its atoms, if all else says that the two differ."""
    match rule.head.arguments:
        case Variable() as one, Variable() as other if one != other:
            differ = Comparison("!=", one, other), Comparison("!=", other, one)
            atoms = [each for each in rule.body if isinstance(each, Atom)]
            if all(isinstance(each, Atom) or each in differ for each in rule.body):
                return one, other, atoms
    return None


def _named(atom: Atom) -> set[str]:
    return {a.name for a in atom.arguments if isinstance(a, Variable) and not is_anonymous(a.name)}


def _alike(one: Atom, other: Atom) -> bool:
    """Whether two atoms differ at most in the numbers of their `_`s."""

    def plain(atom: Atom) -> object:
        return rewrite(atom, Variable, lambda each: None if is_anonymous(each.name) else each)

    return plain(one) == plain(other)
