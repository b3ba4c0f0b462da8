"""Findings as JSON: the summary, and every finding on a line of its own."""

import json
from typing import TextIO

from ontologic.reports.columnar import json_scalar, json_string, json_values, write_records
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.report import Report
from ontologic.services.checks.text_columns import Column, one_each


def write(report: Report, stream: TextIO) -> None:
    """Write one object with the keys `summary` and `findings`."""
    stream.write(f'{{"summary": {json.dumps(report.summary, indent=2)},\n"findings": ')
    batches = (batch for _, shown in report.shown() for batch in shown.batches())
    write_records(stream, ((_shape(batch), len(batch)) for batch in batches))
    stream.write("}\n")


def _shape(findings: Findings) -> dict[str, object]:
    check, symbols = findings.check, findings.facts.symbols
    subject, label, file, line = findings.subject_columns(json_scalar)

    def detail(name: str) -> Column:
        owners, codes = findings.named_codes(name)
        return json_values(symbols, codes)._replace(owners=owners)

    shape: dict[str, object] = {
        "rule": check.id,
        "severity": check.severity,
        "subject": subject,
        "label": label,
        "message": json_string(findings.message_segments()),
        "file": file,
        "line": line,
        "arguments": {
            n: json_values(symbols, findings.named_codes(n)[1]) for n in check.parameters
        },
        "details": {each.name: detail(each.name) for each in check.details},
    }
    if findings.proofs:
        shape["explanation"] = one_each(list(map(json.dumps, findings.explanations())))
    return shape
