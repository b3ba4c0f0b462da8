"""The steps that evaluate a stage."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TypeAlias

from ontologic.datalog.language.program import Program, Stratum
from ontologic.datalog.language.syntax import Atom, Rule

from .join_order import join_order, lookups


@dataclass(frozen=True)
class Create:
    """Make an empty relation."""

    relation: str
    arity: int


@dataclass(frozen=True)
class Drop:
    """Delete a relation."""

    relation: str
    arity: int


@dataclass(frozen=True)
class Index:
    """Index a relation, if the back end gains by it.

    Later steps look rows up by these columns: in every round, if `repeatedly`.
    """

    relation: str
    columns: tuple[int, ...]
    repeatedly: bool


@dataclass(frozen=True)
class Derive:
    """Add the rules' heads to `relation`, but for those in a `known` relation.

    With a `group` function there is one rule, as Core describes it.
    """

    relation: str
    arity: int
    rules: tuple[Rule, ...]
    known: tuple[str, ...] = ()
    group: str | None = None


@dataclass(frozen=True)
class Recurse:
    """One recursive query: `step` starts with the only recursive atom of the stratum."""

    relation: str
    arity: int
    rules: tuple[Rule, ...]
    step: Rule


@dataclass(frozen=True)
class Copy:
    """Add all rows of `source` to `relation`."""

    relation: str
    arity: int
    source: str


@dataclass(frozen=True)
class Rounds:
    """Semi-naive evaluation. Each relation in turn derives from the rows that were new last time.

    A rule starts with the atom that reads those rows, or else it is not recursive and runs once.
    """

    derives: tuple[Derive, ...]


Step: TypeAlias = Create | Drop | Index | Derive | Recurse | Copy

# SQLite and DuckDB both limit the branches of a UNION.
MOST_RULES_A_STEP = 100


def plan(program: Program, groups: Mapping[str, str], recurse: bool) -> Iterator[Step | Rounds]:
    """The steps that follow the loading of the inputs. `recurse` allows Recurse steps."""
    indexed: set[Index] = set()

    def indexes(rules: Iterable[Rule], repeatedly: bool) -> Iterator[Index]:
        for relation, columns in (lookup for rule in rules for lookup in lookups(rule)):
            if columns and (index := Index(relation, columns, repeatedly)) not in indexed:
                indexed.add(index)
                yield index

    for stratum in program.strata:
        derives = []
        for name in stratum.predicates:
            yield Create(name, program.arities[name])
            own = [rule for rule in stratum.rules if rule.head.predicate == name]
            rules = tuple(variant for rule in own for variant in _variants(rule, stratum))
            derives.append(Derive(name, program.arities[name], rules, group=groups.get(name)))
        first, rules = derives[0], tuple(rule for derive in derives for rule in derive.rules)
        steps = [rule for rule in rules if leading_relation(rule) in stratum.predicates]
        exits = tuple(rule for rule in rules if leading_relation(rule) not in stratum.predicates)
        if not steps:
            yield from indexes(rules, False)
            yield first
        elif recurse and len(derives) == len(steps) == 1 and 0 < len(exits) < MOST_RULES_A_STEP:
            yield from indexes(exits, False)
            yield from indexes(steps, True)
            yield Recurse(first.relation, first.arity, exits, steps[0])
        else:
            yield from indexes(exits, False)
            yield from indexes(steps, True)
            yield from indexes((Rule(rule.head, (rule.head, rule.head)) for rule in steps), True)
            yield Rounds(tuple(replace(each, known=(each.relation,)) for each in derives))


def leading_relation(rule: Rule) -> str | None:
    return rule.body[0].predicate if rule.body and isinstance(rule.body[0], Atom) else None


def reading_from(rule: Rule, relation: str) -> Rule:
    """The rule with its leading atom read from another relation."""
    first, *rest = rule.body
    assert isinstance(first, Atom)
    return replace(rule, body=(Atom(relation, first.arguments), *rest))


def batches(derive: Derive, size: int = MOST_RULES_A_STEP) -> Iterator[Derive]:
    for start in range(0, len(derive.rules), size):
        known = (*derive.known, derive.relation) if start else derive.known
        yield replace(derive, rules=derive.rules[start : start + size], known=known)


def _variants(rule: Rule, stratum: Stratum) -> list[Rule]:
    """One for each recursive atom."""
    return [
        join_order(rule, position)
        for position, literal in enumerate(rule.body)
        if isinstance(literal, Atom) and literal.predicate in stratum.predicates
    ] or [join_order(rule)]
