"""Audits each version of an ontology as an independent task."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.language.program import AS_READ, Program
from ontologic.datalog.options import RunOptions
from ontologic.datalog.parallel import run_tasks
from ontologic.datalog.serialise import Portable, portable
from ontologic.datalog.symbols import Codes, Value
from ontologic.datalog.table import Table
from ontologic.facts.el.coverage import (
    beyond_logic,
    caveat,
    classifies,
    incompleteness_warning,
)
from ontologic.knowledge.base import Coverage, KnowledgeBase
from ontologic.loading.options import LoadOptions
from ontologic.ontology.model import Document, Ontology
from ontologic.services.checks.definition import Check
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.linking import link_checks
from ontologic.services.checks.options import CheckOptions, choose_checks
from ontologic.services.evolution.figures import Figures, added_up, measure
from ontologic.services.project.configuration import Configuration
from ontologic.services.project.setup import Setup
from ontologic.support.text import counted

_OWN_OUTPUTS = ("studied_edge", "class_count")
_OWN_INPUTS = ("source", "entity", "label")  # the last two tell terms from text in findings


class VersionTask(NamedTuple):
    """One version to audit, with all that a worker process needs to read and check it."""

    name: str
    source: Ontology | list[str]
    loading: LoadOptions
    project: Configuration
    checking: CheckOptions
    texts: Mapping[str, str]


@dataclass
class Version:
    """An audited version: its figures, its findings by check, and the files that were read.

    `edges` holds the tables "all", "redundant" and "segments".
    """

    figures: Figures
    sources: list[Figures]
    edges: Portable
    findings: dict[str, set[tuple[Value, ...]]]
    documents: list[Document]
    caveat: str = ""

    def __repr__(self) -> str:
        return f"<Version {self.figures.name}: {counted(self.figures.is_a, 'edge')}>"


@dataclass(frozen=True)
class _Loaded:
    """A version as a linked program and facts. `queried` holds the rows of checks with no rules."""

    name: str
    program: Program
    checks: list[Check]
    facts: Facts
    queried: dict[str, set[tuple[Value, ...]]]
    documents: list[Document]
    caveat: str


def audit_versions(tasks: Sequence[VersionTask], options: RunOptions) -> Iterator[Version]:
    """Audits each version, in parallel where that pays.

    Local workers read their own files. A cluster has no shared disk, and is sent the facts.
    """
    if options.scheduler:
        return run_tasks(_audit, (_detached(_load(each, options)) for each in tasks), options)
    return run_tasks(_load_and_audit, tasks, options, small=_are_small(tasks))


def _are_small(tasks: Sequence[VersionTask]) -> bool:
    """Whether to stay in this process, which alone has loaded ontologies, pipes and stdin."""
    paths: list[Path] = []
    for task in tasks:
        if isinstance(task.source, Ontology):
            return True
        paths += map(Path, task.source)
    if not all(path.is_dir() or path.is_file() for path in paths):
        return True
    if any(path.is_relative_to("/dev") for path in paths):
        return True
    return all(path.is_file() and path.stat().st_size < 1_000_000 for path in paths)


def _load_and_audit(task: VersionTask, options: RunOptions) -> Version:
    return _audit(_load(task, options), options)


def _load(task: VersionTask, options: RunOptions) -> _Loaded:
    setup = Setup(task.project, task.loading, options)
    hierarchy = setup.hierarchy(task.checking.inferred, task.checking.relation)
    knowledge = setup.knowledge(task.source, hierarchy, task.texts)
    ontology, facts = knowledge.ontology, knowledge.facts
    chosen = choose_checks(task.checking, task.project, task.texts).checks_for(knowledge)
    program, checks = link_checks(knowledge, [c for c in chosen if not c.rows], _OWN_OUTPUTS)
    program = program.needed_for(_outputs(checks))
    warning = incompleteness_warning(facts) if classifies(program) else None
    if warning:
        knowledge.note(Coverage(beyond_logic(facts), f"{task.name}: {warning}"))
    queried = {}
    for check in chosen:
        if check.rows:
            rows = set(map(tuple, check.rows(ontology)))
            codes = facts.symbols.encode_rows(rows, len(check.parameters))
            queried[check.id] = _identities(check, facts, codes)
    doubt = caveat(ontology, warning)
    return _Loaded(task.name, program, checks, facts, queried, ontology.documents, doubt)


def _identities(check: Check, facts: Facts, rows: Codes) -> set[tuple[Value, ...]]:
    return set(Findings(check, Ontology(), facts, rows, {}, in_order=True).identities())


def _outputs(checks: list[Check]) -> list[str]:
    return [*_OWN_OUTPUTS, *(check.predicate for check in checks)]


def _detached(loaded: _Loaded) -> _Loaded:
    """The version with just the facts that its program reads, to send to a cluster."""
    names = {name.removeprefix(AS_READ) for name in (*loaded.program.inputs, *_OWN_INPUTS)}
    tables = {name: loaded.facts.table(name) for name in sorted(names)}
    return replace(loaded, facts=GivenFacts(tables, symbols=loaded.facts.symbols))


def _audit(loaded: _Loaded, options: RunOptions) -> Version:
    facts = loaded.facts
    knowledge = KnowledgeBase(Ontology(), options)  # on a cluster there are only the facts
    found = knowledge.compile(loaded.program, _outputs(loaded.checks)).run(facts)
    edges = found["studied_edge"].codes
    classes = int(found["class_count"].numbers()[0, 0])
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
    findings = {c.id: _identities(c, facts, found[c.predicate].codes) for c in loaded.checks}
    return Version(
        added_up(loaded.name, classes, figures),
        list(figures) if sources else [],
        portable({name: Table(rows, facts.symbols) for name, rows in kept.items()}, facts.symbols),
        findings | loaded.queried,
        loaded.documents,
        loaded.caveat,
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
