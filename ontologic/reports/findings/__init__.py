"""The findings of `check`. Each format is a module of this package with `write(report, stream)`."""

from importlib import import_module
from typing import TYPE_CHECKING

from ontologic.support.files import File, text_output

if TYPE_CHECKING:
    from ontologic.services.checks.report import Report

FORMATS = ("text", "json", "tsv", "csv", "markdown", "sarif", "github", "html")


def write_report(report: "Report", output: File | None, format: str) -> None:
    with text_output(output) as stream:
        import_module(f"{__name__}.{format}").write(report, stream)
