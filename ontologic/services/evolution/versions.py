"""Audits each version as an independent part."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ontologic.datalog.engine import evaluate
from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.language.library import library_predicates
from ontologic.datalog.language.program import AS_READ, Program
from ontologic.datalog.options import RunOptions
from ontologic.datalog.parallel import run_parts
from ontologic.datalog.serialise import Portable, portable
from ontologic.datalog.symbols import Codes, Value
from ontologic.datalog.table import Table
from ontologic.facts.el.coverage import incompleteness_warning
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.hierarchy import Hierarchy
from ontologic.knowledge.rules import read_rule_files
from ontologic.loading.load import load_files
from ontologic.loading.options import LoadOptions
from ontologic.ontology.model import Ontology
from ontologic.services.checks.definition import Check
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.options import CheckOptions, choose_checks
from ontologic.services.evolution.figures import Figures, added_up, measure
from ontologic.services.project.configuration import Configuration

_OWN_OUTPUTS = ("studied_edge", "class_count")
_OWN_INPUTS = ("source", "entity", "label")  # the last two tell terms from text in findings


class VersionFile(NamedTuple):
    name: str
    file: str
    loading: LoadOptions
    checking: CheckOptions


@dataclass
class Version:
    """`edges` holds the tables "all", "redundant" and "segments"."""

    figures: Figures
    sources: list[Figures]
    edges: Portable
    findings: dict[str, set[tuple[Value, ...]]]


@dataclass(frozen=True)
class _Loaded:
    name: str
    program: Program
    checks: list[Check]
    facts: Facts


def audit_versions(files: Sequence[VersionFile], options: RunOptions) -> Iterator[Version]:
    """Local workers read their own files. A cluster has no shared disk, and is sent the facts."""
    if options.scheduler:
        return run_parts(_audit, (_detached(_load(each, options)) for each in files), options)
    return run_parts(_load_and_audit, files, options, small=_are_small(files))


def _are_small(files: Sequence[VersionFile]) -> bool:
    paths = [Path(each.file) for each in files]
    # Standard input and pipes can be read only by this process.
    if not all(path.is_dir() or path.is_file() for path in paths):
        return True
    if any(path.is_relative_to("/dev") for path in paths):
        return True
    return all(path.is_file() and path.stat().st_size < 1_000_000 for path in paths)


def _load_and_audit(version: VersionFile, options: RunOptions) -> Version:
    return _audit(_load(version, options), options)


def _load(version: VersionFile, options: RunOptions) -> _Loaded:
    ontology = load_files([version.file], version.loading, options.monitor)
    checking = version.checking
    texts = read_rule_files(checking.rules)
    hierarchy = Hierarchy(bool(checking.inferred), checking.relation)
    knowledge = KnowledgeBase(ontology, options, texts, {}, hierarchy)
    checks = choose_checks(checking, Configuration(), texts).checks_for(knowledge)
    built_in = [check.predicate for check in checks if check.predicate in library_predicates()]
    program = knowledge.link([*_OWN_OUTPUTS, *built_in])
    checks = [
        check
        if check.built_in
        else replace(check, predicate=program.own_names.get(check.predicate, check.predicate))
        for check in checks
    ]
    program = program.needed_for(_outputs(checks))
    if "el_sub" in program.inputs and (warning := incompleteness_warning(ontology.facts)):
        options.monitor.warn(f"{version.name}: {warning}")
    return _Loaded(version.name, program, checks, knowledge.facts)


def _outputs(checks: list[Check]) -> list[str]:
    return [*_OWN_OUTPUTS, *(check.predicate for check in checks)]


def _detached(loaded: _Loaded) -> _Loaded:
    names = {name.removeprefix(AS_READ) for name in (*loaded.program.inputs, *_OWN_INPUTS)}
    tables = {name: loaded.facts.table(name) for name in sorted(names)}
    return replace(loaded, facts=GivenFacts(tables, symbols=loaded.facts.symbols))


def _audit(loaded: _Loaded, options: RunOptions) -> Version:
    facts = loaded.facts
    found = evaluate(loaded.program, facts, _outputs(loaded.checks), options)
    edges = found["studied_edge"].codes.reshape(-1, 2)
    classes = int(str(found["class_count"].column(0)[0]))
    sources = list(_by_source(edges, facts))
    figures, redundant, segments = zip(
        *(measure(*each, options) for each in sources or [(loaded.name, classes, edges)]),
        strict=True,
    )
    kept = {
        "all": edges,
        "redundant": np.concatenate(redundant),
        "segments": np.concatenate(segments),
    }
    findings = {}
    for check in loaded.checks:
        rows = found[check.predicate].codes.reshape(-1, len(check.parameters))
        group = Findings(check, Ontology(), facts, rows, {}, in_order=True)
        findings[check.id] = set(group.identities())
    return Version(
        added_up(loaded.name, classes, figures),
        list(figures) if sources else [],
        portable({name: Table(rows, facts.symbols) for name, rows in kept.items()}, facts.symbols),
        findings,
    )


def _by_source(edges: Codes, facts: Facts) -> Iterator[tuple[str, int, Codes]]:
    """Each source vocabulary's name, size and edges; nothing unless they split the hierarchy."""
    rows = facts.table("source").codes.reshape(-1, 2)
    source_of = np.zeros(len(facts.symbols), np.int32)
    source_of[rows[:, 0]] = rows[:, 1]
    of_child, of_parent = source_of[edges].T
    if of_child.all() and np.array_equal(of_child, of_parent):
        codes, sizes = np.unique(rows[:, 1], return_counts=True)
        names = map(str, facts.symbols.decode_all(codes))
        for name, code, size in sorted(zip(names, codes.tolist(), sizes.tolist(), strict=True)):
            yield name, size, edges[of_child == code]
