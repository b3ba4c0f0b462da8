"""`ontologic check`"""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from ontologic.cli.common import Output, shared_options
from ontologic.cli.rule_options import (
    Config,
    Constants,
    Inferred,
    NoConfig,
    ProjectFiles,
    Relation,
    Rules,
    complete_check,
    input_files,
    refuse_overwriting,
    rule_paths,
)
from ontologic.datalog.options import RunOptions
from ontologic.loading.options import LoadOptions
from ontologic.reports.formats import FORMATS, choose_format, write_report
from ontologic.support.errors import UsageError
from ontologic.support.files import text_output

_WITHOUT_PROOFS = ("tsv", "csv", "sarif", "github")


def _ids(text: str) -> Any:
    return typer.Option(metavar="ID,...", help=text, autocompletion=complete_check)


def _split(given: list[str] | None) -> list[str]:
    names = [name for each in given or () for name in each.replace(",", " ").split()]
    if given and not names:
        raise UsageError("--only, --enable and --skip need a check's id")
    return names


@shared_options
def command(
    files: ProjectFiles = None,
    only: Annotated[list[str] | None, _ids("Run only these checks.")] = None,
    enable: Annotated[list[str] | None, _ids("Also run these checks.")] = None,
    skip: Annotated[list[str] | None, _ids("Do not run these checks.")] = None,
    rules: Rules = None,
    sparql: Annotated[
        list[str] | None, typer.Option(metavar="FILE.rq", help="A query whose rows are errors.")
    ] = None,
    profile: Annotated[Path | None, typer.Option(help="A ROBOT report profile.")] = None,
    constants: Constants = None,
    inferred: Inferred = None,
    relation: Relation = None,
    base_iri: Annotated[
        list[str] | None, typer.Option(metavar="IRI", help="Own terms start with this.")
    ] = None,
    include_imports: Annotated[
        bool, typer.Option("--include-imports", help="Report on imported terms too.")
    ] = False,
    baseline: Annotated[Path | None, typer.Option(help="Leave out this file's findings.")] = None,
    write_baseline: Annotated[
        Path | None, typer.Option(help="Accept today's findings into this file.")
    ] = None,
    since: Annotated[
        list[str] | None,
        typer.Option(metavar="OLD_FILE", help="Leave out this version's findings."),
    ] = None,
    fail_on: Annotated[
        str | None,
        typer.Option(
            metavar="LEVEL", help="Exit with 1 from: error (default), warning, info, none."
        ),
    ] = None,
    format_name: Annotated[
        str | None,
        typer.Option("--format", help=f"{', '.join(FORMATS)}.", autocompletion=lambda: FORMATS),
    ] = None,
    output: Output = None,
    limit: Annotated[
        int | None, typer.Option(min=0, metavar="N", help="Show this many findings of each check.")
    ] = None,
    show_all: Annotated[bool, typer.Option("--all", help="Show every finding.")] = False,
    explain: Annotated[bool, typer.Option("--explain", help="Prove the findings shown.")] = False,
    config: Config = None,
    no_config: NoConfig = False,
    *,
    loading: LoadOptions,
    running: RunOptions,
) -> int:
    """Audit an ontology with the built-in checks and your own."""
    from dataclasses import replace

    from ontologic.datalog.language.parameters import parse_parameters
    from ontologic.loading.load import load_files
    from ontologic.reports.findings.wording import verdict
    from ontologic.services.checks import baseline as baselines
    from ontologic.services.checks.check import run_checks
    from ontologic.services.checks.configuration import NEVER, failure_level, find_configuration
    from ontologic.services.checks.project import Flags, check_options, is_whole_project

    monitor, project = running.monitor, find_configuration(config, no_config)
    files, loading = input_files(files, project.inputs), project.loading(loading)
    format_name = choose_format(format_name, output, FORMATS)
    level = failure_level(fail_on or project.fail_on)
    if explain and format_name in _WITHOUT_PROOFS:
        raise UsageError(
            f"{format_name} has no place for --explain; use text, markdown, json or html"
        )
    if write_baseline and since:
        raise UsageError("a baseline holds all findings, so --write-baseline cannot take --since")
    flags = Flags(
        rules=rule_paths(rules, project.rules),
        only=_split(only),
        enable=_split(enable),
        skip=_split(skip),
        parameters=parse_parameters(constants or ()),
        relation=relation,
        base_iris=base_iri or (),
        include_imports=include_imports,
        baseline=baseline,
        inferred=inferred,
        sparql=sparql or (),
        profile=profile,
    )
    with monitor.phase("compile"):
        options = check_options(flags, project)
    read = [*files, *(since or ()), *flags.rules, *flags.sparql, profile, project.path]
    refuse_overwriting(output, [*read, baseline, project.baseline])

    ontology = load_files(files, loading, monitor)
    if since:
        options = replace(options, since=load_files(since, loading, monitor))
    report = run_checks(
        ontology, replace(options, baseline=None) if write_baseline else options, running
    )
    if not is_whole_project(files, project):
        report.stale_suppressions.clear()
    for stale in report.stale_suppressions:
        monitor.warn(
            f"{stale.where}: stale suppression: no {stale.rule} finding is about {stale.term}"
        )
    report.limit = sys.maxsize if show_all else limit
    if explain:
        report.explain()
    with monitor.phase("write"):
        if write_baseline:
            baselines.write_baseline(write_baseline, report.groups.values())
        with text_output(output) as stream:
            write_report(report, stream, format_name)
    if write_baseline:
        typer.echo(f"Accepted {len(report):,} findings into {write_baseline}.", err=True)
        return 0
    if output and str(output) != "-":
        typer.echo(verdict(report), err=True)
    return int(level != NEVER and report.fails(level))
