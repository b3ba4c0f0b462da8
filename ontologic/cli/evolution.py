"""`ontologic evolution`."""

from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.options import Output
from ontologic.cli.setup import with_setup
from ontologic.support.errors import UsageError
from ontologic.support.files import text_output

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup

Format = StrEnum("Format", ["text", "json", "tsv", "svg"])


@with_setup()
def command(
    files: Annotated[
        list[str], typer.Argument(metavar="VERSION...", help="A file a version, oldest first.")
    ],
    date: Annotated[
        list[str] | None,
        typer.Option(metavar="DATE,...", help="RF2: take the versions from one Full release."),
    ] = None,
    inferred: Annotated[bool, typer.Option("--inferred", help="Classify each first.")] = False,
    relation: Annotated[
        str | None, typer.Option(metavar="ROLE", help="Use this transitive role in place of is-a.")
    ] = None,
    only: Annotated[
        list[str] | None, typer.Option(metavar="ID,...", help="Compare only these checks.")
    ] = None,
    skip: Annotated[
        list[str] | None, typer.Option(metavar="ID,...", help="Leave out these checks.")
    ] = None,
    rules: Annotated[
        list[str] | None, typer.Option(metavar="PATH", help="A file or folder of your own rules.")
    ] = None,
    details: Annotated[
        bool, typer.Option("--details", help="List the edges and findings behind each count.")
    ] = False,
    format: Annotated[
        Format | None, typer.Option(help="Default: by the suffix of --output, or else text.")
    ] = None,
    chart: Annotated[
        Path | None, typer.Option(help="Also write the change rates to this SVG file.")
    ] = None,
    output: Output = None,
    *,
    setup: "Setup",
) -> None:
    """Compare versions: their redundancy, change rates, revision reversals and findings."""
    loading, running = setup.loading, setup.options
    from ontologic.reports.evolution import WRITERS, write_chart
    from ontologic.services.checks.options import CheckOptions
    from ontologic.services.evolution.study import study_evolution
    from ontologic.services.evolution.versions import VersionFile

    suffix = output.suffix[1:].lower() if output else ""
    form = format or (suffix if suffix in WRITERS else "text")
    checking = CheckOptions(
        rules=rules or (),
        only=_items(only),
        skip=_items(skip),
        inferred=inferred,
        relation=relation,
    )
    if date and (len(files) > 1 or loading.as_of):
        raise UsageError("--date takes the versions from one Full release, with no --as-of")
    versions = [
        VersionFile(day, files[0], replace(loading, as_of=day), checking) for day in _items(date)
    ] or [
        VersionFile(name, file, loading, checking)
        for name, file in zip(_short_names(files), files, strict=True)
    ]
    if len(versions) < 2 and (chart or form == "svg"):
        raise UsageError("a chart of change rates needs two versions or more")
    if details and form not in ("text", "json"):
        raise UsageError("--details goes with text or json")

    with text_output(output) as stream:
        evolution = study_evolution(versions, running)
        with running.monitor.phase("write"):
            WRITERS[form](stream, evolution, details)
            if chart:
                with text_output(chart) as picture:
                    write_chart(picture, evolution, details)


def _items(given: list[str] | None) -> list[str]:
    return [item.strip() for each in given or () for item in each.split(",") if item.strip()]


def _short_names(files: list[str]) -> list[str]:
    """The files' own names, where these tell them apart."""
    from ontologic.loading.source import Source

    shown = [Source(file).name for file in files]  # a URL's password is masked
    names = [Path(each).name or each for each in shown]
    return names if len(set(names)) == len(set(shown)) else shown
