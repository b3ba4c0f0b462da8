"""The evolution study: audited versions compared, step by step."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.symbols import Symbols, Value
from ontologic.datalog.table import Table
from ontologic.knowledge.base import KnowledgeBase
from ontologic.loading.source import Source
from ontologic.ontology.model import Document, Ontology
from ontologic.services.checks.options import CheckOptions, choose_checks
from ontologic.services.evolution.versions import Version, VersionTask, audit_versions
from ontologic.services.project.setup import Setup
from ontologic.support.errors import UsageError
from ontologic.support.files import File
from ontologic.support.text import counted

REVERSALS = (
    "added_then_removed",
    "removed_then_restored",
    "reversed_redundant",
    "reversed_segment",
)
_CHANGES = ("edge_added", "edge_removed", "redundant_added", "redundant_removed")


class Change(NamedTuple):
    """The edges that a version added and removed.

    `rate` is the share of both versions' edges that only one of them has.
    """

    added: Table
    removed: Table
    rate: float


class FindingsChange(NamedTuple):
    """The findings of one check that appeared and went, each as its identifying terms."""

    appeared: set[tuple[Value, ...]]
    went: set[tuple[Value, ...]]


class Step(NamedTuple):
    """What changed from one version to the next. `findings` has the checks that ran on both."""

    old: str
    new: str
    edges: Change
    redundant: Change
    findings: dict[str, FindingsChange]


class ReversalShare(NamedTuple):
    """How many of some edges had their addition or removal undone."""

    reversed: int
    of: int

    @property
    def percent(self) -> float:
        return 100 * self.reversed / self.of if self.of else 0.0


@dataclass
class Evolution:
    """The versions of an ontology, the steps between them, and the changes that were undone.

    `reversed_edges` has a table for each of REVERSALS.
    """

    versions: list[Version]
    steps: list[Step]
    reversed_edges: dict[str, Table]
    reversals: dict[str, ReversalShare]

    def __repr__(self) -> str:
        return f"<Evolution of {counted(len(self.versions), 'version')}>"

    @property
    def caveat(self) -> str:
        """Why the figures of some versions may be incomplete, or "" if they are not."""
        doubted = [each for each in self.versions if each.caveat]
        return " ".join(f"{each.caveat[:-1]}, in {each.figures.name}." for each in doubted)

    @property
    def documents(self) -> list[Document]:
        """The files that were read."""
        return [document for version in self.versions for document in version.documents]


def plan_versions(
    setup: Setup, versions: Sequence[Ontology | File], dates: Sequence[str], checking: CheckOptions
) -> list[VersionTask]:
    """A task for each version, or for each date of one RF2 Full release.

    With no version named, the project's inputs are the one version or release.
    """
    sources = [each if isinstance(each, Ontology) else [str(each)] for each in versions]
    sources = sources or [setup.inputs(None)]
    if dates and (len(sources) > 1 or setup.loading.as_of or isinstance(sources[0], Ontology)):
        raise UsageError("--date takes the versions from one Full release, with no --as-of")
    texts = setup.rule_texts(checking.rules)
    choose_checks(checking, setup.project, texts)  # refuses a wrong id before any file is read
    shared = setup.project, checking, texts
    return [
        VersionTask(day, sources[0], replace(setup.loading, as_of=day), *shared) for day in dates
    ] or [
        VersionTask(name, source, setup.loading, *shared)
        for name, source in zip(_short_names(sources), sources, strict=True)
    ]


def _short_names(sources: Sequence[Ontology | list[str]]) -> list[str]:
    """The name of each version's first file, without its folder where that tells them apart."""
    shown = [
        # A Source's name masks the password in a URL.
        each.documents[0].path if isinstance(each, Ontology) else Source(each[0]).name
        for each in sources
    ]
    names = [Path(each).name or each for each in shown]
    return names if len(set(names)) == len(set(shown)) else shown


def study_evolution(setup: Setup, tasks: Sequence[VersionTask]) -> Evolution:
    """Audits the versions, oldest first, and compares each with the one before."""
    versions = list(audit_versions(tasks, setup.options))
    with setup.monitor.phase("load"):
        facts = _version_facts(versions)
    outputs = (*_CHANGES, *REVERSALS, "reversed_edge", "edges_ever")
    knowledge = KnowledgeBase(Ontology(), setup.options)
    found = knowledge.evaluate(knowledge.link(outputs), outputs, facts)

    def change(kind: str, version: int, both: int) -> Change:
        added, removed = (_of_version(found[f"{kind}_{n}"], version) for n in ("added", "removed"))
        return Change(added, removed, (len(added) + len(removed)) / both if both else 0.0)

    steps = [
        Step(
            old.figures.name,
            new.figures.name,
            change("edge", number, old.figures.is_a + new.figures.is_a),
            change("redundant", number, old.figures.redundant + new.figures.redundant),
            {
                check: FindingsChange(now - old.findings[check], old.findings[check] - now)
                for check, now in new.findings.items()
                if check in old.findings
            },
        )
        for number, (old, new) in enumerate(pairwise(versions), 1)
    ]
    edges, redundant = found["edges_ever"].numbers()[0].tolist()
    reversals = {
        "all": ReversalShare(len(found["reversed_edge"]), edges),
        "redundant": ReversalShare(len(found["reversed_redundant"]), redundant),
        "segments": ReversalShare(len(found["reversed_segment"]), redundant),
    }
    return Evolution(versions, steps, {name: found[name] for name in REVERSALS}, reversals)


def _version_facts(versions: list[Version]) -> GivenFacts:
    symbols = Symbols()
    tables = [version.edges.tables(symbols) for version in versions]

    def numbered(name: str) -> Table:
        rows = [
            np.insert(each[name].codes, 2, symbols.encode(number), axis=1)
            for number, each in enumerate(tables)
        ]
        return Table(np.concatenate(rows), symbols)

    segments = np.concatenate([each["segments"].codes for each in tables])
    return GivenFacts(
        {
            "version_number": [(number,) for number in range(len(versions))],
            "version_edge": numbered("all"),
            "version_redundant": numbered("redundant"),
            "version_segment": Table(segments, symbols),
        },
        symbols=symbols,
    )


def _of_version(table: Table, version: int) -> Table:
    rows = table.codes
    return Table(rows[rows[:, 2] == table.symbols.encode(version), :2], table.symbols)
