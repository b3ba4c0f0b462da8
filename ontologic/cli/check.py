"""`ontologic check`"""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ontologic.cli.help import OUTPUT
from ontologic.cli.options import (
    UPDATED,
    Constants,
    Files,
    Inferred,
    Output,
    Relation,
    Rules,
    checks_option,
    format_option,
    listed,
)
from ontologic.cli.setup import with_setup
from ontologic.reports.findings import FORMATS, write_report
from ontologic.reports.formats import choose_format
from ontologic.support.errors import UsageError

if TYPE_CHECKING:
    from ontologic.services.checks.report import Report
    from ontologic.services.project.setup import Setup

_WITHOUT_PROOFS = ("tsv", "csv", "sarif", "github")
_WITHOUT_REMARKS = ("tsv", "csv", "sarif", "json")


def _gate(*names: str, **settings: Any) -> Any:
    return typer.Option(*names, **settings, rich_help_panel="Which findings count")


def _shown(*names: str, **settings: Any) -> Any:
    return typer.Option(*names, **settings, rich_help_panel=OUTPUT)


@with_setup()
def command(
    files: Files = None,
    only: Annotated[list[str] | None, checks_option("Run only these checks.")] = None,
    enable: Annotated[list[str] | None, checks_option("Also run these checks.")] = None,
    skip: Annotated[list[str] | None, checks_option("Do not run these checks.")] = None,
    sparql: Annotated[
        list[str] | None, typer.Option(metavar="FILE.rq", help="A query whose rows are errors.")
    ] = None,
    profile: Annotated[Path | None, typer.Option(help="A ROBOT report profile.")] = None,
    rules: Rules = None,
    constants: Constants = None,
    inferred: Inferred = None,
    relation: Relation = None,
    base_iri: Annotated[
        list[str] | None, _gate(metavar="IRI", help="Own terms start with this.")
    ] = None,
    include_imports: Annotated[
        bool, _gate("--include-imports", help="Report on imported terms too.")
    ] = False,
    baseline: Annotated[Path | None, _gate(help="Leave out this file's findings.")] = None,
    write_baseline: Annotated[
        Path | None, _gate(help="Accept today's findings into this file."), UPDATED
    ] = None,
    since: Annotated[
        list[str] | None, _gate(metavar="OLD_FILE", help="Leave out this version's findings.")
    ] = None,
    fail_on: Annotated[
        str | None,
        _gate(metavar="LEVEL", help="Exit with 1 from: error (default), warning, info, none."),
    ] = None,
    format: Annotated[str | None, format_option(*FORMATS)] = None,
    output: Output = None,
    limit: Annotated[
        int | None, _shown(min=0, metavar="N", help="Show this many findings of each check.")
    ] = None,
    show_all: Annotated[bool, _shown("--all", help="Show every finding.")] = False,
    explain: Annotated[bool, _shown("--explain", help="Prove the findings shown.")] = False,
    watch: Annotated[
        bool, typer.Option("--watch", help="Run at each save, and show what came and went.")
    ] = False,
    *,
    new_setup: Callable[[], "Setup"],
) -> int:
    """Audit an ontology with the built-in checks and your own."""
    from ontologic.datalog.language.parameters import parse_parameters
    from ontologic.reports.findings.wording import later_remarks, verdict
    from ontologic.services.checks.check import check
    from ontologic.services.checks.options import CheckOptions
    from ontologic.services.project.severity import NEVER, failure_level

    format = choose_format(format, output, FORMATS)
    if explain and format in _WITHOUT_PROOFS:
        raise UsageError(f"{format} has no place for --explain; use text, markdown, json or html")
    options = CheckOptions(
        rules=rules or (),
        sparql=sparql or (),
        profile=profile,
        only=listed(only, "--only"),
        enable=listed(enable, "--enable"),
        skip=listed(skip, "--skip"),
        parameters=parse_parameters(constants or ()),
        inferred=inferred,
        relation=relation,
        base_iris=base_iri or (),
        include_imports=include_imports,
        baseline=baseline,
        write_baseline=write_baseline,
        since=since or None,
    )

    def run(setup: "Setup") -> "Report":
        report = check(setup, files, options)
        for stale in report.stale_suppressions:
            setup.monitor.warn(
                f"{stale.where}: stale suppression: no {stale.rule} finding is about {stale.term}"
            )
        report.limit = sys.maxsize if show_all else limit
        fails_on_info = failure_level(fail_on or setup.project.fail_on) == "info"
        report.lists_info = bool(only) or explain or fails_on_info
        return report

    if watch:
        from ontologic.cli.watch import keep_checking

        if output or format != "text" or write_baseline or explain or "-" in (files or ()):
            raise UsageError(
                "--watch shows text about saved files, so it cannot go with -o, --format,"
                " --write-baseline, --explain or standard input"
            )
        return keep_checking(lambda: run(new_setup()))
    setup = new_setup()
    level = failure_level(fail_on or setup.project.fail_on)
    report = run(setup)
    if explain:
        report.explain()
    with setup.monitor.phase("write"):
        write_report(report, output, format)
    if write_baseline:
        typer.echo(f"Accepted {len(report):,} findings into {write_baseline}.", err=True)
        return 0
    to_file = output and str(output) != "-"
    if to_file:
        typer.echo(verdict(report), err=True)
    if to_file or format in _WITHOUT_REMARKS:
        for line in later_remarks(report):
            typer.echo(line, err=True)
    return int(level != NEVER and report.fails(level))
