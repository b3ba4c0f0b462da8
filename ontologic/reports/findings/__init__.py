"""The findings of `check`, in each format. A format's module is imported only when it is used."""

from importlib import import_module
from typing import TYPE_CHECKING

from ontologic.reports.caveats import result_output
from ontologic.support.files import File

if TYPE_CHECKING:
    from ontologic.services.checks.report import Report

FORMATS = ("text", "json", "tsv", "csv", "markdown", "sarif", "github", "html")
_SEPARATORS = {"tsv": "\t", "csv": ","}


def write_report(report: "Report", output: File | None, format: str) -> None:
    """Write the findings to a file, or to standard output."""
    # The other formats have it among their remarks.
    caveat = report.caveat if format in _SEPARATORS else ""
    with result_output(output, format, caveat) as stream:
        if format in _SEPARATORS:
            from ontologic.reports.findings import delimited

            delimited.write(report, stream, _SEPARATORS[format])
        else:
            import_module(f"{__name__}.{format}").write(report, stream)
