"""`ontologic module`"""

import re
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.options import Output
from ontologic.cli.setup import with_setup
from ontologic.support.errors import UsageError
from ontologic.support.files import binary_output

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup

_FORMATS = {"functional": "functional", "ofn": "functional", "turtle": "turtle", "ttl": "turtle"}


@with_setup()
def command(
    file: Annotated[str, typer.Argument(metavar="FILE", help="An ontology file.")],
    terms: Annotated[
        list[str] | None, typer.Argument(metavar="TERM...", help="Ids, IRIs or labels.")
    ] = None,
    term_file: Annotated[
        Path | None, typer.Option(help="A file with a term on each line; # starts a comment.")
    ] = None,
    merge: Annotated[
        list[str] | None, typer.Option(metavar="FILE", help="Another ontology file to read.")
    ] = None,
    format_name: Annotated[
        str | None, typer.Option("--format", help="functional (the default) or turtle.")
    ] = None,
    output: Output = None,
    *,
    setup: "Setup",
) -> None:
    """Write the axioms that can bear on the superclasses of the terms, as an ontology."""
    loading, running = setup.loading, setup.options
    from ontologic.loading.load import load_files
    from ontologic.services.explanation.modules import Modules
    from ontologic.support.plugins import adapter

    suffix = output.suffix[1:].lower() if output else ""
    if format_name and format_name not in _FORMATS:
        raise UsageError(f"unknown format {format_name!r}; there are: functional, turtle")
    if not format_name and suffix in ("obo", "json", "omn", "owx", "rdf", "nt"):
        raise UsageError(f"a module cannot be written as .{suffix}; use .ofn or .ttl")
    terms = [*(terms or ()), *(_listed(term_file) if term_file else ())]
    if not terms:
        raise UsageError("name at least one term")
    files = [file, *(merge or ())]
    module = Modules(load_files(files, loading, running.monitor), running).extract(terms)
    writer = adapter("writers", _FORMATS.get(format_name or suffix, "functional"))
    with running.monitor.phase("write"), binary_output(output) as stream:
        writer.write(module, stream)


def _listed(path: Path) -> list[str]:
    from ontologic.loading.source import read_text

    lines = (re.sub(r"(^|\s)#.*", "", line).strip() for line in read_text(path).splitlines())
    return list(filter(None, lines))
