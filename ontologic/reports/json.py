"""For programs: the summary, and every finding on a line of its own."""

import json
from typing import TextIO

from ontologic.checking.findings import Findings
from ontologic.checking.report import Report
from ontologic.reports.json_text import coded, objects, optional, quoted, write_items


def write(report: Report, stream: TextIO) -> None:
    stream.write(f'{{"summary": {json.dumps(report.summary, indent=2)},\n"findings": ')
    write_items(stream, (_items(each) for _, shown in report.shown() for each in shown.batches()))
    stream.write("}\n")


def _items(findings: Findings) -> list[str]:
    check, symbols = findings.check, findings.facts.symbols
    files, lines = findings.locations()
    shape = {
        "rule": check.id,
        "severity": check.severity,
        "subject": list(map(quoted, findings.subjects())),
        "label": optional(findings.labels()),
        "message": list(map(quoted, findings.messages())),
        "file": optional(files),
        "line": optional(lines),
        "arguments": {n: coded(symbols, findings.named_codes(n)[1]) for n in check.parameters},
        "details": {each.name: _arrays(findings, each.name) for each in check.details},
    }
    if findings.proofs:
        shape["explanation"] = list(map(json.dumps, findings.explanations()))
    return objects(shape, len(findings))


def _arrays(findings: Findings, detail: str) -> list[str]:
    owners, codes = findings.named_codes(detail)
    lists = findings.grouped(owners, coded(findings.facts.symbols, codes))
    return [f"[{', '.join(each)}]" for each in lists]
