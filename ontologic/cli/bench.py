"""`ontologic bench`"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ontologic.cli.help import OUTPUT, RULES
from ontologic.cli.options import WRITTEN, Output, format_option, listed
from ontologic.cli.setup import with_setup
from ontologic.reports.formats import choose_format

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup


def _rules(*names: str, help: str) -> Any:
    return typer.Option(*names, help=help, rich_help_panel=RULES)


def _also(what: str) -> Any:
    return typer.Option(help=f"Also write {what} to this file.", rich_help_panel=OUTPUT)


@with_setup()
def command(
    files: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[FILE]...", help="Ontology files. Default: the configured, or a synthetic one."
        ),
    ] = None,
    engines: Annotated[
        str, typer.Option(help="With commas. Default: all, but postgres needs --database.")
    ] = "",
    tasks: Annotated[
        str, typer.Option(help="Of closure, redundancy, lattice, hierarchy and classification.")
    ] = "",
    concepts: Annotated[
        int | None, typer.Option(min=100, help="Size of the synthetic ontology. Default: 500.")
    ] = None,
    repeats: Annotated[int, typer.Option(min=1, help="Runs of each engine on each task.")] = 3,
    rules: Annotated[list[Path] | None, _rules(help="Time these rules as a task.")] = None,
    show: Annotated[
        list[str] | None, _rules(help="An output of --rules. Default: all that they define.")
    ] = None,
    inferred: Annotated[bool, _rules("--inferred", help="Use the inferred is-a.")] = False,
    format: Annotated[str | None, format_option("text", "markdown", "json", "svg")] = None,
    output: Output = None,
    json: Annotated[Path | None, _also("JSON"), WRITTEN] = None,
    chart: Annotated[Path | None, _also("an SVG chart"), WRITTEN] = None,
    *,
    setup: "Setup",
) -> int:
    """Compare engines on the same rules, each in its own process.

    Answers are compared before any time is given. --timeout (default: 60) and --max-memory cap
    each run.
    """
    from ontologic.reports.benchmark import FORMATS, write_benchmark
    from ontologic.services.benchmark.benchmark import BenchmarkOptions, run_benchmark

    outputs = [(output, choose_format(format, output, FORMATS))]
    for path, name in (json, "json"), (chart, "svg"):
        if path:
            outputs.append((path, choose_format(None, path, [name])))
    engines = engines or setup.options.engine or ""
    asked = BenchmarkOptions(
        engines=listed(engines.split(), "--engines"),
        tasks=listed(tasks.split(), "--tasks"),
        rules=rules or (),
        show=show or (),
        inferred=inferred,
        concepts=concepts,
        repeats=repeats,
    )
    benchmark = run_benchmark(setup, files or (), asked)
    with setup.monitor.phase("write"):
        for path, name in outputs:
            write_benchmark(benchmark, path, name)
    return 3 if benchmark.failed else 0
