"""The output formats. Each is a module of this package with `write(report, stream)`."""

from collections.abc import Collection
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

from ontologic.support.errors import UsageError, did_you_mean

if TYPE_CHECKING:
    from ontologic.services.checks.report import Report

FORMATS = ("text", "json", "tsv", "csv", "markdown", "sarif", "github", "html")


def choose_format(given: str | None, output: Path | None, known: Collection[str]) -> str:
    """The format that was asked for, or else that of the output's suffix, or else text."""
    name = (given or (output.suffix[1:] if output else "")).lower()
    name = {"md": "markdown"}.get(name, name)
    if given and name not in known:
        hint = did_you_mean(name, known) or f"; there are: {', '.join(known)}"
        raise UsageError(f"unknown format {given!r}{hint}")
    return name if name in known else "text"


def write_report(report: "Report", stream: TextIO, format_name: str = "text") -> None:
    name = choose_format(format_name, None, FORMATS)
    import_module(f"ontologic.reports.findings.{name}").write(report, stream)
