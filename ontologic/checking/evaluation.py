"""Evaluates a set of checks in one run, so that they share what they have in common."""

from collections.abc import Sequence
from dataclasses import replace

from ontologic.checking.definition import Check
from ontologic.checking.findings import Findings
from ontologic.checking.linking import link_checks, outputs_of
from ontologic.checking.report import Report
from ontologic.checking.sources import can_split, derive_by_source
from ontologic.checking.stored import recall_or_derive
from ontologic.querying.derivation import Derivation
from ontologic.table import Table

_SIZES = {"classes": "class_count", "is_a": "is_a_count", "closure": "closure_count"}
_SOURCE_SIZES = "source_size"


def evaluate_checks(derivation: Derivation, checks: Sequence[Check]) -> Report:
    """A report of all that the checks find."""
    request = [check.id for check in checks if not check.rows]
    tables = recall_or_derive(derivation, request, lambda: _derive(derivation, checks))
    groups = {check.id: _findings(check, derivation, tables) for check in checks}
    # A run in parts gives a row for each.
    totals = {key: sum(map(int, map(str, tables[p].column(0)))) for key, p in _SIZES.items()}
    return Report(derivation, groups, totals, tables.get(_SOURCE_SIZES))


def _derive(derivation: Derivation, checks: Sequence[Check]) -> dict[str, Table]:
    """The sizes by predicate, and the checks' tables by the keys of `outputs_of`."""
    by_source = any(document.format == "umls" for document in derivation.ontology.documents)
    sizes = [*_SIZES.values(), *[_SOURCE_SIZES] * by_source]
    program, checks = link_checks(derivation, checks, sizes)
    outputs = {name: name for name in sizes}
    outputs |= {key: name for check in checks for key, name in outputs_of(check).items()}
    tables: dict[str, Table] = {}
    if by_source and _goes_in_parts(derivation):
        local = [p for c in checks if c.within_hierarchy for p in outputs_of(c).values()]
        tables = derive_by_source(program, derivation.facts, sizes + local, derivation.running)
    if rest := [name for name in outputs.values() if name not in tables]:
        tables |= derivation.derive(program, rest)
    return {key: tables[name] for key, name in outputs.items()}


def _goes_in_parts(derivation: Derivation) -> bool:
    if not derivation.running.scheduler:
        return False
    if derivation.texts or derivation.inferred or derivation.relation:
        return False  # any of these may join the sources
    return can_split(derivation.facts)


def _findings(check: Check, derivation: Derivation, tables: dict[str, Table]) -> Findings:
    ontology, facts, arity = derivation.ontology, derivation.facts, len(check.parameters)
    if check.rows:
        with derivation.running.monitor.phase("reason"):
            codes = facts.symbols.encode_rows(set(map(tuple, check.rows(ontology))), arity)
    else:
        codes = tables[check.id].codes.reshape(-1, arity)
    if derivation.relation and check.within_hierarchy:
        role = derivation.relation.replace("{", "{{").replace("}", "}}")
        message = check.message.replace("an is-a", "a is-a").replace("is-a", role)
        check = replace(check, message=message)
    details = {each.name: tables[f"{check.id} {each.name}"] for each in check.details}
    return Findings(check, ontology, facts, codes, details)
