"""The JSON data of the HTML report, in columns. page/findings.js reads it."""

from typing import Any

import numpy as np

from ontologic.reports.findings.html.hierarchies import hierarchies
from ontologic.reports.findings.html.pictures import picture_data
from ontologic.reports.findings.html.values import Values
from ontologic.reports.findings.paths import shared_folder
from ontologic.services.checks.definition import Placeholder
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.report import Report
from ontologic.support.text import printable


def page_data(report: Report) -> dict[str, Any]:
    """Every check with its listed findings, and the texts that they refer to."""
    values = Values(report.knowledge)
    shown = {group.check.id: listed for group, listed in report.shown() if len(listed)}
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
        "edge": printable(report.knowledge.hierarchy.edge),
        "folder": printable(shared_folder(report.ontology)),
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
        "message": list(map(_segment, check.template)),
        "files": [printable(path or "") for path in files],
        "file": [files[path] for path in paths] if len(files) > 1 else [],
        "line": [line or 0 for line in lines],
        "proofs": {row: list(map(printable, proof)) for row, proof in enumerate(proofs) if proof},
    }


def _segment(segment: str | Placeholder) -> str | dict[str, object]:
    if isinstance(segment, str):
        return printable(segment)
    return {"column": segment.name, "labelled": segment.labelled}
