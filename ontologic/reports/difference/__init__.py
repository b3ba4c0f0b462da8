"""The result of `diff`, in each format. A format's module is imported only when it is used."""

from importlib import import_module
from typing import TYPE_CHECKING

from ontologic.reports.caveats import result_output
from ontologic.support.files import File

if TYPE_CHECKING:
    from ontologic.services.diff.compare import Diff

FORMATS = ("text", "markdown", "json", "html")


def write_diff(diff: "Diff", output: File | None, format: str) -> None:
    """Write what changed to a file, or to standard output."""
    with result_output(output, format, diff.caveat) as stream:
        import_module(f"{__name__}.{format}").write(diff, stream)
