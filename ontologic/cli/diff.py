"""`ontologic diff`"""

import sys
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.help import OUTPUT
from ontologic.cli.options import Constants, Output, Rules, checks_option, format_option, listed
from ontologic.cli.setup import with_setup
from ontologic.reports.difference import FORMATS, write_diff
from ontologic.reports.formats import choose_format
from ontologic.support.errors import UsageError

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup


@with_setup()
def command(
    old: Annotated[
        str, typer.Argument(metavar="OLD", help="A file, a git revision, or REVISION:PATH.")
    ],
    new: Annotated[
        list[str] | None,
        typer.Argument(metavar="[NEW]...", help="Ontology files, merged. Default: the configured."),
    ] = None,
    only: Annotated[list[str] | None, checks_option("Compare only these checks.")] = None,
    enable: Annotated[list[str] | None, checks_option("Also compare these checks.")] = None,
    skip: Annotated[list[str] | None, checks_option("Do not compare these checks.")] = None,
    no_checks: Annotated[bool, typer.Option("--no-checks", help="Compare no findings.")] = False,
    fail_on: Annotated[
        str, typer.Option(metavar="LEVEL", help="Exit with 1 for a new error, warning or info.")
    ] = "none",
    rules: Rules = None,
    constants: Constants = None,
    format: Annotated[str | None, format_option(*FORMATS)] = None,
    output: Output = None,
    limit: Annotated[
        int | None,
        typer.Option(min=0, metavar="N", help="Show N entries of a list.", rich_help_panel=OUTPUT),
    ] = None,
    show_all: Annotated[
        bool, typer.Option("--all", help="Show every entry.", rich_help_panel=OUTPUT)
    ] = False,
    *,
    setup: "Setup",
) -> int:
    """Show what changed from OLD to NEW, and what follows from it."""
    from ontologic.datalog.language.parameters import parse_parameters
    from ontologic.services.checks.options import CheckOptions
    from ontologic.services.diff.compare import diff
    from ontologic.services.project.severity import NEVER, failure_level

    format, level = choose_format(format, output, FORMATS), failure_level(fail_on)
    if no_checks and (only or enable or rules or level != NEVER):
        raise UsageError("--no-checks cannot go with --only, --enable, --rules or --fail-on")
    options = CheckOptions(
        rules=rules or (),
        only=listed(only, "--only"),
        enable=listed(enable, "--enable"),
        skip=listed(skip, "--skip"),
        parameters=parse_parameters(constants or ()),
    )
    result = diff(setup, old, new, None if no_checks else options)
    result.limit = sys.maxsize if show_all else limit
    with setup.monitor.phase("write"):
        write_diff(result, output, format)
    return int(level != NEVER and result.fails(level))
