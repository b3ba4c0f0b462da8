"""Evaluates a set of checks in one run, so that they share what they have in common."""

from collections.abc import Sequence
from dataclasses import replace

from ontologic.checking.definition import Check
from ontologic.checking.findings import Findings
from ontologic.checking.report import Report
from ontologic.checking.sources import can_split, derive_by_source
from ontologic.checking.stored import derive_or_recall
from ontologic.errors import did_you_mean
from ontologic.facts.schema import inputs
from ontologic.language.diagnostics import rule_error
from ontologic.language.library import library_predicates
from ontologic.language.program import Program
from ontologic.querying.derivation import Derivation
from ontologic.table import Table

_SIZES = {"classes": "class_count", "is_a": "is_a_count", "closure": "closure_count"}
_SOURCE_SIZES = "source_size"


def evaluate_checks(derivation: Derivation, checks: Sequence[Check]) -> Report:
    """A report of all that the checks find."""
    by_source = any(document.format == "umls" for document in derivation.ontology.documents)
    sizes = [*_SIZES.values(), *[_SOURCE_SIZES] * by_source]
    built_in = library_predicates().keys() | inputs().keys()
    wanted = [name for check in checks for name in _predicates(check) if name in built_in]
    program = derivation.link([*sizes, *wanted])
    checks = [_linked(check, program) for check in checks]

    outputs = list(dict.fromkeys([*sizes, *(p for check in checks for p in _predicates(check))]))
    tables: dict[str, Table] = {}
    if by_source and _goes_in_parts(derivation):
        local = [p for check in checks if check.within_hierarchy for p in _predicates(check)]
        tables = derive_by_source(program, derivation.facts, sizes + local, derivation.running)
    if rest := [name for name in outputs if name not in tables]:
        tables |= derive_or_recall(derivation, program, rest)

    groups = {check.id: _findings(check, derivation, tables) for check in checks}
    totals = {key: sum(map(int, map(str, tables[p].column(0)))) for key, p in _SIZES.items()}
    return Report(derivation, program, groups, totals, tables.get(_SOURCE_SIZES))


def _predicates(check: Check) -> list[str]:
    return [] if check.rows else [check.predicate, *(each.predicate for each in check.details)]


def _goes_in_parts(derivation: Derivation) -> bool:
    if not derivation.running.scheduler:
        return False
    if derivation.texts or derivation.inferred or derivation.relation:
        return False  # any of these may join the sources
    return can_split(derivation.facts)


def _linked(check: Check, program: Program) -> Check:
    """The check, under the names that its predicates have in the program."""
    names = {} if check.built_in else program.own_names
    details = []
    for detail in check.details:
        name = names.get(detail.predicate, detail.predicate)
        if name not in program.arities:
            hint = did_you_mean(name, {*program.arities, *library_predicates()})
            raise rule_error(detail.span, f"unknown predicate {name}{hint}")
        if program.arities[name] != detail.arity:
            message = f"{detail.predicate} takes {program.arities[name]} arguments"
            raise rule_error(detail.span, f"{message}, not {detail.arity}")
        details.append(detail._replace(predicate=name))
    predicate = names.get(check.predicate, check.predicate)
    return replace(check, predicate=predicate, details=tuple(details))


def _findings(check: Check, derivation: Derivation, tables: dict[str, Table]) -> Findings:
    ontology, facts, arity = derivation.ontology, derivation.facts, len(check.parameters)
    if check.rows:
        with derivation.running.monitor.phase("reason"):
            codes = facts.symbols.encode_rows(set(map(tuple, check.rows(ontology))), arity)
    else:
        codes = tables[check.predicate].codes.reshape(-1, arity)
    if derivation.relation and check.within_hierarchy:
        role = derivation.relation.replace("{", "{{").replace("}", "}}")
        check = replace(check, message=check.message.replace("is-a", role))
    details = {each.name: tables[each.predicate] for each in check.details}
    return Findings(check, ontology, facts, codes, details)
