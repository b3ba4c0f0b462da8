"""A file of accepted findings, so that only new ones are reported.

It lists the identity of each finding, one a line and sorted, so that it reads well in a diff.
"""

import json
from collections import Counter
from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import TypeAlias

import numpy as np

from ontologic.datalog.joins import Mask
from ontologic.datalog.symbols import Value
from ontologic.loading.source import read_text
from ontologic.services.checks.findings import Findings
from ontologic.support.errors import InputError
from ontologic.support.files import text_output

FORMAT, VERSION = "ontologic-baseline", 1
Identities: TypeAlias = Counter[tuple[str, ...]]


def identities_of(findings: Findings) -> list[tuple[str, ...]]:
    return _as_text(findings.identities())


def _as_text(rows: Iterable[Iterable[Value]]) -> list[tuple[str, ...]]:
    return [tuple(map(str, row)) for row in rows]


def accepted_findings(findings: Findings, accepted: Identities) -> tuple[Mask, int]:
    """The findings that are accepted, and how many accepted ones have gone.

    Findings may share an identity. If it has more than were accepted, all are reported, since
    nothing tells which are new.
    """
    identities = identities_of(findings)
    now = Counter(identities)
    known = [now[each] <= accepted[each] for each in identities]
    return np.array(known, np.bool_), (accepted - now).total()


def earlier_findings(findings: Findings, earlier: Findings) -> Mask:
    """The findings that an earlier version of the ontology has too."""
    rows = set(earlier.table)
    unchanged = np.array([row in rows for row in findings.table], np.bool_)
    return unchanged | accepted_findings(findings, Counter(identities_of(earlier)))[0]


def read_baseline(path: str | PathLike[str]) -> dict[str, Identities]:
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
    if stored.get("version") != VERSION:
        found = json.dumps(stored.get("version"))
        raise InputError(f"the baseline has version {found}; this release reads {VERSION}", name)
    findings = stored.get("findings")
    if not isinstance(findings, dict) or not all(map(_is_listing, findings.values())):
        raise InputError('"findings" must give each check a list of lists of strings', name)
    return {rule: Counter(map(tuple, rows)) for rule, rows in findings.items()}


def _is_listing(rows: object) -> bool:
    return isinstance(rows, list) and all(
        isinstance(row, list) and all(isinstance(each, str) for each in row) for row in rows
    )


def write_baseline(path: str | PathLike[str], groups: Iterable[Findings]) -> None:
    """An existing baseline keeps its entries for the checks that did not run."""
    target = Path(path)
    accepted = read_baseline(path) if target.is_file() and target.stat().st_size else {}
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
        stream.write(f'{{\n  "format": "{FORMAT}",\n  "version": {VERSION},\n  "findings": {{\n')
        stream.write(",\n".join(sections) + "\n  }\n}\n")
