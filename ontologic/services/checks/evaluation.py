"""Evaluates a set of checks in one run, so that they share what they have in common."""

from collections.abc import Iterator, Sequence

from ontologic.datalog.facts import Facts
from ontologic.datalog.table import Table
from ontologic.facts.el.coverage import classifies
from ontologic.knowledge.base import Coverage, KnowledgeBase
from ontologic.services.checks.definition import Check
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.linking import link_checks, outputs_of
from ontologic.services.checks.report import Report
from ontologic.services.checks.result_cache import Batch, batches, recall, store
from ontologic.services.checks.umls_sources import can_split, derive_by_source

_SIZES = {"classes": "class_count", "is_a": "is_a_count", "closure": "closure_count"}
_SOURCE_SIZES = "source_size"


def evaluate_checks(knowledge: KnowledgeBase, checks: Sequence[Check]) -> Report:
    """A report of all that the checks find. What the cache holds is not derived again."""
    monitor = knowledge.monitor
    by_source = any(document.format == "umls" for document in knowledge.ontology.documents)
    sizes = [*_SIZES.values(), *[_SOURCE_SIZES] * by_source]
    tables: dict[str, Table] = {}
    groups = {check.id: _findings(check, knowledge, {}) for check in checks if check.rows}
    missing = []
    with monitor.phase("load"):
        for batch in batches(knowledge, [check for check in checks if not check.rows], sizes):
            if recalled := recall(batch, knowledge):
                tables |= recalled[0]
                groups |= {c.id: _findings(c, knowledge, *recalled) for c in batch.checks}
            else:
                missing.append(batch)
    for batch, derived, is_classified in _derive(knowledge, missing) if missing else ():
        tables |= derived
        found = [_findings(check, knowledge, derived) for check in batch.checks]
        groups |= {group.check.id: group for group in found}
        with monitor.phase("write"):
            coverage = knowledge.coverage if is_classified else Coverage()
            store(batch, knowledge.facts, derived, found, coverage)
    warned = [tables[f"{check.id}!"] for check in checks if check.warning]
    for text in sorted({str(text) for table in warned for (text,) in table}):
        monitor.warn(text)
    # A run that is split by source gives a row for each.
    totals = {name: int(tables[p].numbers().sum(dtype=int)) for name, p in _SIZES.items()}
    ordered = {check.id: groups[check.id] for check in checks}
    return Report(knowledge, ordered, totals, tables.get(_SOURCE_SIZES))


def _derive(
    knowledge: KnowledgeBase, wanted: Sequence[Batch]
) -> Iterator[tuple[Batch, dict[str, Table], bool]]:
    """Each batch with its tables, by the keys of `outputs_of`, and whether it classifies."""
    sizes = [name for batch in wanted for name in batch.sizes]
    program, checks = link_checks(knowledge, [c for batch in wanted for c in batch.checks], sizes)
    outputs = {name: name for name in sizes}
    outputs |= {key: name for check in checks for key, name in outputs_of(check).items()}
    tables: dict[str, Table] = {}
    if _SOURCE_SIZES in sizes and _is_split_by_source(knowledge):
        local = [p for c in checks if c.within_hierarchy for p in outputs_of(c).values()]
        tables = derive_by_source(program, knowledge.facts, sizes + local, knowledge.options)
    if rest := [name for name in outputs.values() if name not in tables]:
        tables |= knowledge.evaluate(program, rest)
    for batch in wanted:
        keys = [*batch.sizes, *(key for check in batch.checks for key in outputs_of(check))]
        needed = program.needed_for(map(outputs.__getitem__, keys))
        yield batch, {key: tables[outputs[key]] for key in keys}, classifies(needed)


def _is_split_by_source(knowledge: KnowledgeBase) -> bool:
    if not knowledge.options.scheduler:
        return False
    if knowledge.texts or knowledge.hierarchy.inferred or knowledge.hierarchy.relation:
        return False  # any of these may join the sources
    return can_split(knowledge.facts)


def _findings(
    check: Check, knowledge: KnowledgeBase, tables: dict[str, Table], excerpt: Facts | None = None
) -> Findings:
    ontology, facts, arity = knowledge.ontology, knowledge.facts, len(check.parameters)
    if check.rows:
        with knowledge.monitor.phase("reason"):
            codes = facts.symbols.encode_rows(set(map(tuple, check.rows(ontology))), arity)
    else:
        codes = tables[check.id].codes.reshape(-1, arity)
    if knowledge.hierarchy.relation and check.within_hierarchy:
        check = check.about_role(knowledge.hierarchy.relation)
    details = {each.name: tables[f"{check.id} {each.name}"] for each in check.details}
    ranked = tables.get(f"{check.id}#")
    return Findings(check, ontology, facts, codes, details, excerpt=excerpt, ranked=ranked)
