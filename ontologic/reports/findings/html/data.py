"""What the page knows, as columns. page/findings.js reads it."""

from typing import Any

import numpy as np

from ontologic.reports.findings.html.hierarchies import hierarchies
from ontologic.reports.findings.html.pictures import picture_data
from ontologic.reports.findings.html.values import Values
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.headers import PLACEHOLDER
from ontologic.services.checks.report import Report
from ontologic.support.text import printable


def page_data(report: Report) -> dict[str, Any]:
    values = Values(report.knowledge.facts)
    shown = {group.check.id: part for group, part in report.shown() if len(part)}
    checks = []
    for name, group in report.groups.items():
        check = group.check
        entry = {
            "id": printable(name),
            "severity": check.severity,
            "about": {key: printable(text) for key, text in check.paragraphs.items()},
            "found": len(group),
            "size": 0,
        }
        if name in shown:
            entry |= _columns(shown[name], values)
            entry |= picture_data(report, shown[name], values)
        checks.append(entry)
    return {
        "checks": checks,
        "edge": printable(report.knowledge.hierarchy.relation or "is-a"),
        "hierarchies": hierarchies(report, list(shown.values()), values),
        **values.finish(),
    }


def _columns(findings: Findings, values: Values) -> dict[str, Any]:
    check = findings.check
    columns: dict[str, Any] = {
        name: {"values": values.positions(findings.named_codes(name)[1])}
        for name in check.parameters
    }
    for detail in check.details:
        owners, codes = findings.named_codes(detail.name)
        columns[detail.name] = {
            "values": values.positions(codes),
            "sizes": np.bincount(owners, minlength=len(findings)).tolist(),
            "separator": " → " if detail.is_sequence else ", ",
        }
    paths, lines = findings.locations()
    files = {path: number for number, path in enumerate(dict.fromkeys(paths))}
    proofs = findings.explanations() if findings.proofs else []
    return {
        "size": len(findings),
        "subject": check.parameters[0],
        "columns": columns,
        "message": _message(findings),
        "files": [printable(path or "") for path in files],
        "file": [files[path] for path in paths] if len(files) > 1 else [],
        "line": [line or 0 for line in lines],
        "proofs": {row: list(map(printable, proof)) for row, proof in enumerate(proofs) if proof},
    }


def _message(findings: Findings) -> list[str | dict[str, object]]:
    """Fixed text, and the columns that go between."""
    check, end = findings.check, 0
    parts: list[str | dict[str, object]] = []
    for found in PLACEHOLDER.finditer(check.message):
        parts.append(printable(check.message[end : found.start()]))
        if written := found[1]:
            name = written if written in check.parameters else written.removesuffix(".id")
            parts.append({"column": name, "labelled": name == written})
        else:
            parts.append(found[0][0])
        end = found.end()
    return list(filter(None, [*parts, printable(check.message[end:])]))
