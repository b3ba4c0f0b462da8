"""Findings as SARIF 2.1.0, which code-scanning services and editors read."""

import json
import re
from pathlib import Path
from typing import Any, TextIO
from urllib.parse import quote

from ontologic import __version__
from ontologic.reports.columnar import json_string, write_records
from ontologic.reports.findings.paths import relative_path
from ontologic.services.checks.definition import Check
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.report import Report
from ontologic.services.checks.text_columns import escaped, one_each

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)
_LEVELS = {"error": "error", "warning": "warning", "info": "note"}


def write(report: Report, stream: TextIO) -> None:
    """Write a log of one run, with a rule for each check and a result for each finding."""
    rules = [_rule(group.check) for group in report.groups.values()]
    tool = {"driver": {"name": "ontologic", "version": __version__, "rules": rules}}
    stream.write(f'{{"$schema": "{_SCHEMA}", "version": "2.1.0", "runs": [{{\n')
    stream.write(f'"tool": {json.dumps(tool, indent=2)},\n')
    if report.caveat:
        notes = [{"level": "warning", "message": {"text": _plain(report.caveat)}}]
        run = {"executionSuccessful": True, "toolExecutionNotifications": notes}
        stream.write(f'"invocations": {json.dumps([run])},\n')
    stream.write(f'"properties": {json.dumps({"summary": report.summary})},\n"results": ')
    numbers = {name: number for number, name in enumerate(report.groups)}
    batches = (batch for _, shown in report.shown() for batch in shown.batches())
    shapes = ((_shape(each, numbers[each.check.id], report), len(each)) for each in batches)
    write_records(stream, shapes)
    stream.write("}]}\n")


def _rule(check: Check) -> dict[str, Any]:
    return {
        "id": check.id,
        "shortDescription": {"text": check.id.replace("-", " ").capitalize()},
        "fullDescription": {"text": check.problem or check.id},
        "help": {"text": check.advice or check.id},
        "defaultConfiguration": {"level": _LEVELS[check.severity]},
    }


def _shape(findings: Findings, rule_number: int, report: Report) -> dict[str, object]:
    subject, _, file, line = findings.subject_columns(lambda value: str(value or ""))
    uris = {name: _uri(name or "ontology") for name in set(file.texts)}
    location = {
        "physicalLocation": {
            "artifactLocation": {
                "uri": json_string([file._replace(texts=[uris[n] for n in file.texts])])
            },
            # Code scanning needs a line, so a finding about a whole file stands at the top.
            "region": {"startLine": line._replace(texts=[text or "1" for text in line.texts])},
        },
        "logicalLocations": [{"name": json_string([subject])}],
    }
    is_later = findings.check.id in report.later_checks  # code scanning gates on the level
    return {
        "ruleId": findings.check.id,
        "ruleIndex": rule_number,
        "level": "note" if is_later else _LEVELS[findings.check.severity],
        "message": {"text": json_string(escaped(findings.message_segments(), _plain))},
        "locations": [location],
        "partialFingerprints": {"ontologic/v1": json_string([one_each(findings.fingerprints())])},
    }


def _plain(text: str) -> str:
    """Escaped text: in a SARIF message `[text](target)` is a link, and `{0}` a placeholder."""
    if "](" in text:
        text = re.sub(r"[\\\[\]]", r"\\\g<0>", text)
    return text.replace("{", "{{").replace("}", "}}")


def _uri(file: str) -> str:
    path = relative_path(file)
    return (
        Path(path).as_uri() if Path(path).is_absolute() else quote(path, errors="surrogateescape")
    )
