"""`ontologic suggest`"""

from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.options import Constants, Files, Inferred, Output, format_option
from ontologic.cli.setup import with_setup
from ontologic.reports.formats import choose_format

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup


@with_setup()
def command(
    files: Files = None,
    limit: Annotated[
        int, typer.Option(min=0, metavar="N", help="Show the best N, or all for 0.")
    ] = 100,
    constants: Constants = None,
    inferred: Inferred = None,
    format: Annotated[str | None, format_option("text", "tsv", "json", "template")] = None,
    output: Output = None,
    *,
    setup: "Setup",
) -> None:
    """Rank the is-a edges that may be missing, each with its reasons."""
    from ontologic.datalog.language.parameters import parse_parameters
    from ontologic.reports.suggestions import FORMATS, write_suggestions
    from ontologic.services.suggestions.suggest import suggest

    format, parameters = choose_format(format, output, FORMATS), parse_parameters(constants or ())
    knowledge = setup.knowledge(files, setup.hierarchy(inferred), {}, parameters)
    found = suggest(knowledge, limit)
    with setup.monitor.phase("write"):
        write_suggestions(found, output, format)
