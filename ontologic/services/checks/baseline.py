"""A file of accepted findings, so that only new ones are reported.

It lists the identity of each finding, one a line and sorted, so that it reads well in a diff.
It also lists the built-in checks that existed, so that a release with more does not break a gate.
"""

import json
from collections import Counter
from collections.abc import Collection, Iterable
from os import PathLike
from pathlib import Path
from typing import NamedTuple, TypeAlias

import numpy as np

from ontologic.datalog.joins import Mask
from ontologic.datalog.language.library import library_checks
from ontologic.datalog.symbols import Value
from ontologic.loading.source import read_text
from ontologic.ontology.model import THING
from ontologic.services.checks.definition import Check
from ontologic.services.checks.findings import Findings
from ontologic.support.errors import InputError
from ontologic.support.files import text_output

FORMAT, VERSION = "ontologic-baseline", 2
Identities: TypeAlias = Counter[tuple[str, ...]]
# Version 1 lists no checks. These are those of the only release that wrote it.
_CHECKS_OF_VERSION_1 = """
    annotation-whitespace cycle dangling-reference deprecated-boolean-datatype
    deprecated-class-reference deprecated-property-reference duplicate-definition
    duplicate-exact-synonym duplicate-label duplicate-label-synonym duplicate-scoped-synonym
    equivalent-class-axiom-no-genus equivalent-pair illegal-use-of-built-in-vocabulary
    implied-relation inferred-equivalence invalid-entity-uri invalid-xref label-formatting
    label-whitespace lowercase-definition missing-concept missing-definition missing-is-a
    missing-label missing-obsolete-label missing-ontology-description missing-ontology-license
    missing-ontology-title missing-subset-declaration missing-superclass
    missing-synonymtype-declaration misused-obsolete-label misused-replaced-by
    multiple-definitions multiple-equivalent-class-definitions multiple-equivalent-classes
    multiple-labels non-lattice obsolete-term-use redundant-is-a released-is-a unsatisfiable
"""


class Baseline(NamedTuple):
    """The accepted findings of each check, and the ids of the built-in checks that it knows."""

    findings: dict[str, Identities]
    checks: set[str]

    def predates(self, check: Check) -> bool:
        """Whether a built-in check came later, so that its findings could not be accepted."""
        return check.built_in and check.id not in self.checks


def identities_of(findings: Findings) -> list[tuple[str, ...]]:
    """A cycle is known by all its members, so that accepting it accepts no larger one."""
    rows, fault = findings.identities(), findings.check.fault
    if fault and fault.kind == "cycle":
        members = findings.detail(fault.arguments[0])
        rows = [(*row, *each) for row, each in zip(rows, members, strict=True)]
    return _as_text(rows)


def _as_text(rows: Iterable[Iterable[Value]]) -> list[tuple[str, ...]]:
    return [tuple(map(str, row)) for row in rows]


def accepted_findings(findings: Findings, accepted: Identities) -> tuple[Mask, int]:
    """The findings that are accepted, and how many accepted ones have gone.

    Findings may share an identity. If it has more than were accepted, all are reported, since
    nothing tells which are new.
    """
    identities = identities_of(findings)
    if findings.check.fault:  # version 1 knew a cycle by its first member
        both = zip(_as_text(findings.identities()), identities, strict=True)
        identities = [short if short in accepted else whole for short, whole in both]
    now = Counter(identities)
    known = np.array([now[each] <= accepted[each] for each in identities], np.bool_)
    if findings.check.fault:  # an inconsistency hides every other logical error, new ones too
        known &= findings.table.codes[:, 0] != findings.facts.symbols.encode(THING)
    return known, (accepted - now).total()


def earlier_findings(findings: Findings, earlier: Findings) -> Mask:
    """The findings that an earlier version of the ontology has too."""
    rows = set() if findings.check.fault else set(earlier.table)
    unchanged = np.array([row in rows for row in findings.table], np.bool_)
    return unchanged | accepted_findings(findings, Counter(identities_of(earlier)))[0]


def read_baseline(path: str | PathLike[str]) -> Baseline:
    name = str(path)
    if not Path(path).exists():
        raise InputError("there is no such baseline; make it with --write-baseline", name)
    try:
        stored = json.loads(read_text(path))
    except json.JSONDecodeError as error:
        raise InputError(f"not a baseline: {error.msg}", name, error.lineno) from None
    except RecursionError:
        stored = None
    if not isinstance(stored, dict) or stored.get("format") != FORMAT:
        raise InputError(f'not a baseline: it lacks "format": "{FORMAT}"', name)
    if (version := stored.get("version")) not in range(1, VERSION + 1):
        cause = f"the baseline has version {json.dumps(version)}; this release reads 1 to {VERSION}"
        raise InputError(cause, name)
    checks = _CHECKS_OF_VERSION_1.split() if version == 1 else stored.get("checks", "")
    if not _is_listing([checks]):
        raise InputError('"checks" must be a list of the ids that the baseline knows', name)
    findings = stored.get("findings")
    if not isinstance(findings, dict) or not all(map(_is_listing, findings.values())):
        raise InputError('"findings" must give each check a list of lists of strings', name)
    accepted = {rule: Counter(map(tuple, rows)) for rule, rows in findings.items()}
    return Baseline(accepted, set(checks))


def _is_listing(rows: object) -> bool:
    return isinstance(rows, list) and all(
        isinstance(row, list) and all(isinstance(each, str) for each in row) for row in rows
    )


def write_baseline(path: str | PathLike[str], groups: Collection[Findings]) -> None:
    """An existing baseline stays as it is for the checks that did not run."""
    target = Path(path)
    exists = target.is_file() and target.stat().st_size
    accepted, known = read_baseline(path) if exists else ({}, set(library_checks()))
    known |= {group.check.id for group in groups if group.check.built_in}
    accepted |= {group.check.id: Counter(identities_of(group)) for group in groups}
    encode = json.JSONEncoder(ensure_ascii=False).encode
    sections = [
        f"    {encode(rule)}: [\n      "
        + ",\n      ".join(map(encode, sorted(accepted[rule].elements())))
        + "\n    ]"
        for rule in sorted(accepted)
        if accepted[rule]
    ]
    with text_output(target) as stream:
        stream.write(f'{{\n  "format": "{FORMAT}",\n  "version": {VERSION},\n')
        stream.write(
            '  "checks": [\n    ' + ",\n    ".join(map(encode, sorted(known))) + "\n  ],\n"
        )
        stream.write('  "findings": {\n')
        stream.write(",\n".join(sections) + "\n  }\n}\n")
