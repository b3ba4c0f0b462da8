"""`ontologic fix`"""

import os
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.options import Output
from ontologic.cli.setup import with_setup
from ontologic.reports.formats import choose_format
from ontologic.support.errors import UsageError

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup


@with_setup()
def command(
    file: Annotated[
        str | None,
        typer.Argument(
            metavar="[FILE]",
            help="OBO, functional syntax, RDF/XML or OWL/XML. Default: the configured.",
        ),
    ] = None,
    write: Annotated[bool, typer.Option("--write", help="Edit the file in place.")] = False,
    annotated: Annotated[
        bool,
        typer.Option("--annotated", help="Remove annotated edges too, with their annotations."),
    ] = False,
    output: Output = None,
    *,
    setup: "Setup",
) -> None:
    """Remove redundant is-a edges, and nothing else. Shows a diff unless --write is given."""
    from ontologic.reports.fix import FORMATS, summary, write_fix
    from ontologic.services.fixing.fix import plan_fix

    if file and output and os.path.realpath(file) == os.path.realpath(output):
        raise UsageError(f"-o would replace the input {file} with a diff; use --write to edit it")
    format = choose_format(None, output, FORMATS)
    fix = plan_fix(setup, file, annotated)
    with setup.monitor.phase("write"):
        if output or not write:
            write_fix(fix, output, format)
        if write:
            fix.apply()
    typer.echo(summary(fix), err=True)
