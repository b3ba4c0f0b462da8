"""Compares audited versions."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Symbols, Value
from ontologic.datalog.table import Table
from ontologic.knowledge.compiled import compiled
from ontologic.services.evolution.versions import Version, VersionFile, audit_versions

REVERSALS = (
    "added_then_removed",
    "removed_then_restored",
    "reversed_redundant",
    "reversed_segment",
)
_CHANGES = ("edge_added", "edge_removed", "redundant_added", "redundant_removed")


class Change(NamedTuple):
    """`rate` is the share of both versions' edges that only one of them has."""

    added: Table
    removed: Table
    rate: float


class FindingsChange(NamedTuple):
    appeared: set[tuple[Value, ...]]
    went: set[tuple[Value, ...]]


class Step(NamedTuple):
    """`findings` has the checks that ran on both versions."""

    old: str
    new: str
    edges: Change
    redundant: Change
    findings: dict[str, FindingsChange]


class Share(NamedTuple):
    reversed: int
    of: int

    @property
    def percent(self) -> float:
        return 100 * self.reversed / self.of if self.of else 0.0


@dataclass
class Evolution:
    """`reversed_edges` has a table for each of REVERSALS."""

    versions: list[Version]
    steps: list[Step]
    reversed_edges: dict[str, Table]
    reversals: dict[str, Share]


def study_evolution(files: Sequence[VersionFile], options: RunOptions) -> Evolution:
    versions = list(audit_versions(files, options))
    with options.monitor.phase("load"):
        facts = _version_facts(versions)
    outputs = (*_CHANGES, *REVERSALS, "reversed_edge", "edges_ever")
    found = compiled(outputs, options).run(facts, options)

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
    edges, redundant = (~found["edges_ever"].codes[0]).tolist()
    reversals = {
        "all": Share(len(found["reversed_edge"]), edges),
        "redundant": Share(len(found["reversed_redundant"]), redundant),
        "segments": Share(len(found["reversed_segment"]), redundant),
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
    rows = table.codes.reshape(-1, 3)
    return Table(rows[rows[:, 2] == table.symbols.encode(version), :2], table.symbols)
