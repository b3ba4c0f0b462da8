"""`ontologic evolution`"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.help import OUTPUT
from ontologic.cli.options import (
    WRITTEN,
    Inferred,
    Output,
    Relation,
    Rules,
    checks_option,
    format_option,
    listed,
)
from ontologic.cli.setup import with_setup
from ontologic.reports.formats import choose_format

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup


@with_setup()
def command(
    files: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[VERSION]...", help="A file a version, oldest first. Default: the configured."
        ),
    ] = None,
    date: Annotated[
        list[str] | None,
        typer.Option(metavar="DATE,...", help="RF2: take the versions from one Full release."),
    ] = None,
    only: Annotated[list[str] | None, checks_option("Compare only these checks.")] = None,
    skip: Annotated[list[str] | None, checks_option("Leave out these checks.")] = None,
    rules: Rules = None,
    inferred: Inferred = None,
    relation: Relation = None,
    format: Annotated[str | None, format_option("text", "json", "tsv", "svg")] = None,
    output: Output = None,
    details: Annotated[
        bool,
        typer.Option(
            "--details",
            help="List the edges and findings behind each count.",
            rich_help_panel=OUTPUT,
        ),
    ] = False,
    chart: Annotated[
        Path | None,
        typer.Option(help="Also draw the versions in this SVG file.", rich_help_panel=OUTPUT),
        WRITTEN,
    ] = None,
    *,
    setup: "Setup",
) -> None:
    """Compare versions: their redundancy, change rates, revision reversals and findings."""
    from ontologic.reports.evolution import FORMATS, require_fitting, write_evolution
    from ontologic.services.checks.options import CheckOptions
    from ontologic.services.evolution.study import plan_versions, study_evolution

    format = choose_format(format, output, FORMATS)
    checking = CheckOptions(
        rules=rules or (),
        only=listed(only, "--only"),
        skip=listed(skip, "--skip"),
        inferred=inferred,
        relation=relation,
    )
    versions = plan_versions(setup, files or (), listed(date, "--date"), checking)
    require_fitting(format, len(versions), details)
    if chart:
        require_fitting(choose_format(None, chart, ["svg"]), len(versions))
    evolution = study_evolution(setup, versions)
    with setup.monitor.phase("write"):
        write_evolution(evolution, output, format, details)
        if chart:
            write_evolution(evolution, chart, "svg")
