"""Workflow commands, which GitHub Actions shows as annotations on the lines of a change."""

from typing import TextIO

from ontologic.reports.findings import wording
from ontologic.reports.findings.paths import relative_path
from ontologic.services.checks.report import Report
from ontologic.support.text import printable

_SHOWN = 50
_COMMANDS = {"error": "error", "warning": "warning", "info": "notice"}


def write(report: Report, stream: TextIO) -> None:
    """Write an annotation for each of the first findings of each check, and then the verdict."""
    for group, shown in report.shown(_SHOWN):
        command, name = _COMMANDS[group.check.severity], group.check.id
        if name in report.later_checks:
            command, name = "notice", name + wording.later_mark(report, name)
        for file, line, message in zip(*shown.locations(), shown.messages(), strict=True):
            given = {"file": file and relative_path(file), "line": line, "title": name}
            properties = ",".join(f"{key}={_property(str(v))}" for key, v in given.items() if v)
            stream.write(f"::{command} {properties}::{_data(message)}\n")
        if len(shown) < len(group):
            rest = f"{len(group) - len(shown):,} more findings are not annotated"
            stream.write(f"::{command} title={_property(name)}::{rest}\n")
    if report.caveat:
        stream.write(f"::notice title=incomplete::{_data(report.caveat)}\n")
    stream.writelines(f"{line}\n" for line in (wording.verdict(report), *wording.remarks(report)))


def _data(text: str) -> str:
    return printable(text).replace("%", "%25")


def _property(text: str) -> str:
    return _data(text).replace(":", "%3A").replace(",", "%2C")
