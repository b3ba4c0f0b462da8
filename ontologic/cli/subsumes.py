"""`ontologic subsumes`"""

from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.options import Output, format_option
from ontologic.cli.setup import with_setup
from ontologic.cli.sides import Sub, Super, files_and_sides
from ontologic.reports.formats import choose_format

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup

_USAGE = "give FILE GENERAL SPECIFIC, or FILE with --super and --sub"


@with_setup()
def command(
    arguments: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[FILE]... [GENERAL SPECIFIC]",
            help="Ontology files, then the superclass and the subclass in Manchester syntax.",
        ),
    ] = None,
    sub: Sub = None,
    sup: Super = None,
    format: Annotated[str | None, format_option("text", "json")] = None,
    output: Output = None,
    *,
    setup: "Setup",
) -> int:
    """Say whether GENERAL subsumes SPECIFIC. Exits with 1 if it does not."""
    from ontologic.reports.subsumption import FORMATS, write_subsumption
    from ontologic.services.classification.subsumption import subsumes

    format = choose_format(format, output, FORMATS)
    files, sup, sub = files_and_sides(
        arguments or [], (sup, sub), bool(setup.project.inputs), _USAGE
    )
    answer = subsumes(setup.knowledge(files), sup, sub)
    with setup.monitor.phase("write"):
        write_subsumption(answer, output, format)
    return 0 if answer else 1
